import BinStretch.Algorithm
import Input.Sizes

/-!
# The algorithm as a command

`lake env lean --run Place.lean` reads lines such as `3 9/2 7 10`: the number of bins, then the sizes on the
scale of 12. For each line it prints the items' bins, counted from 0, and a final `-` if an item fits nowhere.
-/

/-- The answer to one line. A blank line gets a blank answer. -/
def answer (line : List String) : Except String String := do
  let first :: words := line | return ""
  let some bins := first.toNat? | throw s!"'{first}' is not a number of bins"
  placeWords (BinStretch.place bins) words

def main : IO UInt32 := answerLines answer
