import BinStretch.Table.Checker
import Input.Table

/-!
# The checker and a table's algorithm as a command

`lake exe table check BINS CAPACITY LIMIT FILE` runs `Game.check` on the table in the file.

`lake exe table place BINS CAPACITY LIMIT FILE` runs the table's algorithm, without checking it. It reads lines of
sizes on the scale of 12, and answers as `Place.lean` does. `Memo.safe_right` shows that this is `Game.place`.
-/

open BinStretch

def parseNumber (name word : String) (most : Nat) : Except String Nat :=
  match word.toNat?.filter fun number => 1 ≤ number ∧ number ≤ most with
  | some number => pure number
  | none => throw s!"{name} must be a whole number from 1 to {most}, not '{word}'"

/-- Refuses a game in which the memo would pass a gigabyte, or one set of packings a million bits. -/
def parseGame (bins capacity limit : String) : Except String Game := do
  let game : Game :=
    { bins := ← parseNumber "BINS" bins 10
      capacity := ← parseNumber "CAPACITY" capacity 1000
      limit := ← parseNumber "LIMIT" limit 2000 }
  if game.slots > 10 ^ 9 then throw "the game is too large: BINS × (LIMIT + 1)^BINS may be at most 10^9"
  if game.placeValue game.bins > 10 ^ 6 then
    throw "the game is too large: (CAPACITY + 1)^(BINS - 1) may be at most 10^6"
  return game

def check (game : Game) (table : Table) : IO UInt32 := do
  match game.check table with
  | .ok () =>
    IO.println s!"Accepted: {table.size} states keep {game.bins} bins within {game.limit}/{game.capacity}."
    return 0
  | .error fault =>
    IO.println s!"Refused: {fault}."
    return 1

def place (game : Game) (table : Table) : IO UInt32 :=
  answerLines (placeWords (game.placeWith (Memo.full game).safe table))

def run (arguments : List String) : IO UInt32 := do
  let usage := IO.userError "the arguments are 'check' or 'place', and then BINS CAPACITY LIMIT FILE"
  let [action, bins, capacity, limit, file] := arguments | throw usage
  let some action := [("check", check), ("place", place)].lookup action | throw usage
  let game ← IO.ofExcept (parseGame bins capacity limit)
  action game (← IO.ofExcept (parseTable game (← IO.FS.readFile file)))

def main (arguments : List String) : IO UInt32 := do
  try run arguments
  catch error =>
    IO.eprintln s!"error: {error}"
    return 2
