import BinStretch.Algorithm

/-!
# The algorithm as a command

`lake env lean --run Place.lean` reads lines such as `3 9/2 7 10`: the number of bins, then the sizes on the
scale of 12. For each line it prints the items' bins, counted from 0, and a final `-` if an item fits nowhere.
-/

/-- Reads a whole number or a fraction that is above 0 and at most 12. -/
def parseSize (word : String) : Except String Rat := do
  let size : Rat ← match (word.splitOn "/").map String.toNat? with
    | [some whole] => pure (whole : Rat)
    | [some numerator, some (denominator + 1)] => pure (mkRat numerator (denominator + 1))
    | _ => throw s!"'{word}' is not a size such as 7 or 9/2"
  if 0 < size ∧ size ≤ 12 then pure size else throw s!"the size {word} must be above 0 and at most 12"

/-- The answer to one line. A blank line gets a blank answer. -/
def answer (line : String) : Except String String := do
  let first :: words := (line.split Char.isWhitespace).toStringList.filter (· ≠ "") | return ""
  let some bins := first.toNat? | throw s!"'{first}' is not a number of bins"
  let items ← words.mapM parseSize
  let places := BinStretch.place bins items
  return " ".intercalate (places.map toString ++ if places.length < items.length then ["-"] else [])

def main : IO UInt32 := do
  let input ← IO.getStdin
  let mut number := 0
  repeat
    let line ← input.getLine
    if line.isEmpty then break
    number := number + 1
    match answer line with
    | .ok places => IO.println places
    | .error reason =>
      IO.eprintln s!"error: line {number}: {reason}"
      return 1
  return 0
