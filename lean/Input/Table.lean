import BinStretch.Table.Algorithm
import Input.Sizes

/-!
# Reading a table

Nothing is proved about this reader. The theorem holds for whatever table it gives to the checker.
-/

open BinStretch

def parseNext (word : String) : Option (Option Nat) := if word = "-" then some none else word.toNat?.map some

def parseAnswer (game : Game) (word : String) : Except String Answer := do
  let fault _ := s!"'{word}' is not an answer such as 3:0:5:-"
  let [itemClass, bin, high, low] := word.splitOn ":" | throw (fault ())
  let some answer := do return Answer.mk (← itemClass.toNat?) (← bin.toNat?) (← parseNext high) (← parseNext low)
    | throw (fault ())
  unless 1 ≤ answer.itemClass ∧ answer.itemClass ≤ game.capacity do
    throw s!"the class in '{word}' must be from 1 to {game.capacity}"
  unless answer.bin < game.bins do throw s!"the bin in '{word}' must be below {game.bins}"
  return answer

def parseState (game : Game) (state : Nat) (words : List String) : Except String (List Answer) := do
  unless words.head?.bind String.toNat? = some state do throw s!"the line must begin with its state, {state}"
  let answers ← words.tail.mapM (parseAnswer game)
  unless (answers.map (·.itemClass)).Nodup do throw "a class has two answers"
  return answers

/-- Blank lines, comments and a byte order mark are skipped. -/
def parseTable (game : Game) (text : String) : Except String Table := do
  let mut table : Table := #[]
  let mut number := 0
  for line in (text.dropPrefix '\uFEFF').split '\n' do
    number := number + 1
    let words := wordsOf line.copy
    if words.head?.all (·.startsWith "#") then continue
    table := table.push (← (parseState game table.size words).mapError (s!"line {number}: {·}"))
  if table.isEmpty then throw "the table has no states"
  for answers in table do
    for answer in answers do
      for next in answer.high.toList ++ answer.low.toList do
        if next ≥ table.size then throw s!"state {next} has no line"
  return table
