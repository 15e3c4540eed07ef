/-!
# Reading sizes

What the two commands share: each reads lines of sizes, and answers with the items' bins.
-/

def wordsOf (line : String) : List String := (line.split Char.isWhitespace).toStringList.filter (· ≠ "")

/-- Reads a whole number or a fraction that is above 0 and at most 12. -/
def parseSize (word : String) : Except String Rat := do
  let size : Rat ← match (word.splitOn "/").map String.toNat? with
    | [some whole] => pure (whole : Rat)
    | [some numerator, some (denominator + 1)] => pure (mkRat numerator (denominator + 1))
    | _ => throw s!"'{word}' is not a size such as 7 or 9/2"
  if 0 < size ∧ size ≤ 12 then pure size else throw s!"the size {word} must be above 0 and at most 12"

/-- The bins that `place` gives to the sizes in these words, and a final `-` if an item fits nowhere. -/
def placeWords (place : List Rat → List Nat) (words : List String) : Except String String := do
  let items ← words.mapM parseSize
  let places := place items
  return " ".intercalate (places.map toString ++ if places.length < items.length then ["-"] else [])

/-- Answers the words of each line of the input, until a line is bad. Returns the exit status. -/
def answerLines (answer : List String → Except String String) : IO UInt32 := do
  let input ← IO.getStdin
  let mut number := 0
  repeat
    let line ← input.getLine
    if line.isEmpty then break
    number := number + 1
    match answer (wordsOf line) with
    | .ok places => IO.println places
    | .error reason =>
      IO.eprintln s!"error: line {number}: {reason}"
      return 1
  return 0
