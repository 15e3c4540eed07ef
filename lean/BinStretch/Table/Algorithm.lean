import BinStretch.Algorithm

/-!
# A table's algorithm, and what is claimed about it

In order to trust the theorem about tables, read this file, and `Guarantee` and `IsPacking` in
`BinStretch/Algorithm.lean`, which also explains the notation. You need not read the checker.
-/

namespace BinStretch

/-! ## The rounded game -/

/-- The items fit into `bins` bins of size `capacity`, and the algorithm may fill a bin up to `limit`. -/
structure Game where
  bins : Nat
  capacity : Nat
  limit : Nat

/-- An item's class is its size rounded up, and a bin's level is its load rounded up. -/
def roundUp (x : Rat) : Nat := x.ceil.toNat

/-- The levels are in ascending order. The volume is a whole number that stands in for the items' total size. -/
structure Position where
  levels : List Nat
  volume : Nat

def insertLevel (level : Nat) : List Nat → List Nat
  | [] => [level]
  | lowest :: others => if level ≤ lowest then level :: lowest :: others else lowest :: insertLevel level others

/-- The sum of `n - 1` over a list of classes or levels. In `Nat`, `0 - 1` is 0. -/
def floorSum : List Nat → Nat
  | [] => 0
  | n :: others => n - 1 + floorSum others

/-- By how much an item of class `c` can raise a bin's level. `bin` is an index into the levels. -/
def Position.rises (p : Position) (c bin : Nat) : List Nat :=
  if p.levels[bin]! > 0 ∧ c > 1 then [c, c - 1] else [c]

namespace Game

variable (game : Game)

def start : Position := { levels := List.replicate game.bins 0, volume := 0 }

def maxVolume : Nat := game.bins * (game.capacity - 1)

/-- The position after an item of class `c` has raised a bin's level by `rise`. -/
def after (p : Position) (c bin rise : Nat) : Position :=
  let levels := insertLevel (p.levels[bin]! + rise) (p.levels.eraseIdx bin)
  { levels, volume := max (p.volume + (c - 1)) (floorSum levels - (game.bins - 1)) }

/-- The classes from 1 to the capacity for which the volume leaves room. -/
def classes (p : Position) : List Nat := List.range' 1 (min game.capacity (game.maxVolume + 1 - p.volume))

def withinLimit (p : Position) : Bool := p.levels.all (· ≤ game.limit)

/-- The first bin in which every rise is safe, or needs more volume than there is. -/
def safeBin (safe : Position → Bool) (p : Position) (c : Nat) : Option Nat :=
  (List.range game.bins).find? fun bin => (p.rises c bin).all fun rise =>
    let next := game.after p c bin rise
    next.volume > game.maxVolume || safe next

/-- The algorithm wins in fewer than this many moves, even if only the volume limits the adversary. -/
def safeWithin : (moves : Nat) → Position → Bool
  | 0, _ => false
  | moves + 1, p => game.withinLimit p && (game.classes p).all fun c => (game.safeBin (safeWithin moves) p c).isSome

/-- Every move raises a level, so no game that the algorithm wins has more than `bins * limit` moves. -/
def safe : Position → Bool := game.safeWithin (game.bins * game.limit + 1)

end Game

/-! ## The algorithm -/

/-- The bin for a class, and the next states after the higher and the lower rise. `none` leaves the table. -/
structure Answer where
  itemClass : Nat
  bin : Nat
  high : Option Nat
  low : Option Nat

def Answer.next (answer : Answer) (rise : Nat) : Option Nat :=
  if rise = answer.itemClass then answer.high else answer.low

/-- The answers of each state. State 0 is the start. -/
abbrev Table := Array (List Answer)

namespace Game

variable (game : Game) (safe : Position → Bool) (table : Table)

/-- The table's answer if it has one, and otherwise the first safe bin. -/
def answer (state : Option Nat) (p : Position) (c : Nat) : Option Answer :=
  (state.bind fun state => (table.getD state []).find? (·.itemClass = c))
  <|> (game.safeBin safe p c).map fun bin => { itemClass := c, bin, high := none, low := none }

/-- The bins that the remaining items go to. The list stops short at an item that has no answer. -/
def run (loads : List Rat) (state : Option Nat) (p : Position) : (items : List Rat) → List Nat
  | [] => []
  | x :: later =>
    match game.answer safe table state p (roundUp x) with
    | none => []
    | some answer =>
      let level := p.levels[answer.bin]!
      let i := loads.findIdx (roundUp · = level)  -- the lowest-numbered bin of that level
      let load := loads[i]! + x
      let rise := roundUp load - level
      if rise = 0 then i :: run (loads.set i load) state p later
      else i :: run (loads.set i load) (answer.next rise) (game.after p (roundUp x) answer.bin rise) later

/-- Runs the table from empty bins. Sizes come on the scale of 12, and are brought to that of the capacity. -/
def placeWith (items : List Rat) : List Nat :=
  game.run safe table (List.replicate game.bins 0) (some 0) game.start (items.map (game.capacity / 12 * ·))

/-- The table's algorithm. It answers with the number of each item's bin. -/
def place (items : List Rat) : List Nat := game.placeWith game.safe table items

/-! ## The statements -/

/-- Under the guarantee, the table's algorithm places every item, and stretches no bin by more than
`limit / capacity`. **The theorem** says that this holds for every table that the checker accepts. -/
def NeverFails : Prop :=
  ∀ items, Guarantee game.bins items →
    IsPacking game.bins (12 * game.limit / game.capacity) items (game.place table items)

/-- The table's algorithm is online: later items do not change where the earlier ones go. -/
def IsOnline : Prop :=
  ∀ items later, game.place table items <+: game.place table (items ++ later)

end Game

end BinStretch
