/-!
# The algorithm, and what is claimed about it

This is the only file that you have to read in order to trust the theorem. Lean checks the others.

How to read Lean: `f a b` applies the function `f` to `a` and `b`. `Nat` is 0, 1, 2, …, and `Rat` is the exact
fractions. `x :: rest` is the list that starts with `x` and goes on with `rest`, and `++` joins two lists. A dot
stands for a function's argument, so `items.all (· ≤ 3)` says that every item is at most 3. An `Option Nat` is
either `some i` or `none`, and `a <|> b` is `a` unless `a` is `none`. Bins are numbered from 0.
-/

namespace BinStretch

/-! ## Items and bins -/

inductive Class | regular | medium | large | huge
  deriving DecidableEq

def classOf (x : Rat) : Class :=
  if x ≤ 3 then .regular
  else if x ≤ 4 then .medium
  else if x ≤ 6 then .regular
  else if x ≤ 9 then .large
  else .huge

def itemWeight (x : Rat) : Rat := if x ≤ 6 then x else x + 1

/-- A bin is the list of the sizes of its items. -/
abbrev Bin := List Rat

def size (bin : Bin) : Rat := bin.sum

def weight (bin : Bin) : Rat := (bin.map itemWeight).sum

inductive BinType | empty | complete | hugeItem | largeItem | mediumItem | tiny | regular
  deriving DecidableEq

/-- A bin's type in the first phase. The proof shows that a bin in the last line never exceeds 6. -/
def typeOf (bin : Bin) : BinType :=
  if bin = [] then .empty
  else if size bin ≥ 12 ∧ weight bin ≥ 13 then .complete
  else if bin.any (classOf · = .huge) then .hugeItem
  else if bin.length = 1 ∧ bin.all (classOf · = .large) then .largeItem
  else if bin.all (classOf · = .medium) then .mediumItem
  else if size bin ≤ 3 then .tiny
  else .regular

/-- The numbers of the bins of one type, lowest first. `bins[i]!` is bin number `i`. -/
def ofType (bins : List Bin) (type : BinType) : List Nat :=
  (List.range bins.length).filter fun i => typeOf bins[i]! = type

/-- The first of the candidates that stays within the limit if the item `x` is added. -/
def firstFit (bins : List Bin) (x limit : Rat) (candidates : List Nat) : Option Nat :=
  candidates.find? fun i => size bins[i]! + x ≤ limit

/-- The bins after the item `x` is added to bin number `i`. -/
def put (bins : List Bin) (i : Nat) (x : Rat) : List Bin := bins.set i (x :: bins[i]!)

/-! ## The second phase -/

/-- Merges the regular and the empty bins so that exactly three regular bins follow each empty bin. -/
def blocks (regular : List Nat) : (empty : List Nat) → List Nat
  | [] => regular
  | first :: later =>
    let spare := regular.length - 3 * (later.length + 1)
    regular.take spare ++ first :: blocks (regular.drop spare) later

/-- The list of the second phase. If a huge-item bin exists, there is no tiny, regular or empty bin. -/
def theList (bins : List Bin) : List Nat :=
  let upTo4 := (ofType bins .regular).filter fun i => size bins[i]! ≤ 4
  let above4 := (ofType bins .regular).filter fun i => size bins[i]! > 4
  ofType bins .hugeItem ++ ofType bins .largeItem ++ ofType bins .mediumItem ++ ofType bins .tiny
    ++ blocks (upTo4 ++ above4) (ofType bins .empty)

/-- First Fit up to 18. The main phase is the second phase without huge-item bins. -/
def secondChoice (list : List Nat) (mainPhase : Bool) (bins : List Bin) (x : Rat) : Option Nat :=
  if mainPhase ∧ classOf x = .huge then firstFit bins x 18 list.reverse  -- rule 2r.2
  else firstFit bins x 18 list                                           -- rules 2r.3 and 2h.2

/-- The bins that the remaining items go to. The answer stops short at an item that fits nowhere. -/
def secondPhase (list : List Nat) (mainPhase : Bool) (bins : List Bin) : (items : List Rat) → List Nat
  | [] => []
  | x :: later =>
    match secondChoice list mainPhase bins x with
    | some i => i :: secondPhase list mainPhase (put bins i x) later
    | none => []

/-! ## The first phase -/

/-- The first rule that finds a bin is applied, and the lowest-numbered bin wins. -/
def firstChoice (bins : List Bin) (x : Rat) : Option Nat :=
  let first type := (ofType bins type).head?
  let within6 type := firstFit bins x 6 (ofType bins type)
  (match classOf x with
    | .regular => first .hugeItem <|> within6 .regular <|> within6 .tiny  -- rules 1.3, 1.4 and 1.5
    | .medium => first .mediumItem                                        -- rule 1.6
    | .large => first .largeItem                                          -- rule 1.7
    | .huge => first .regular <|> first .tiny)                            -- rules 1.9 and 1.10
  <|> first .empty                                                        -- rule 1.11

/-- The first phase lasts while there are fewer than three regular bins for each empty bin. -/
def firstPhase (bins : List Bin) : (items : List Rat) → List Nat
  | [] => []
  | x :: later =>
    if (ofType bins .regular).length < 3 * (ofType bins .empty).length then
      match firstChoice bins x with
      | some i => i :: firstPhase (put bins i x) later
      | none => []
    else secondPhase (theList bins) (ofType bins .hugeItem).isEmpty bins (x :: later)

/-- The algorithm: it starts with `m` empty bins, and answers with the number of each item's bin. -/
def place (m : Nat) (items : List Rat) : List Nat := firstPhase (List.replicate m []) items

/-! ## The statements -/

/-- The items that go to bin number `i`, if `places` lists the number of each item's bin. -/
def contents : (items : List Rat) → (places : List Nat) → (i : Nat) → Bin
  | x :: items, p :: places, i => if p = i then x :: contents items places i else contents items places i
  | _, _, _ => []

/-- `places` gives every item one of `m` bins, and no bin exceeds the capacity. -/
def IsPacking (m : Nat) (capacity : Rat) (items : List Rat) (places : List Nat) : Prop :=
  places.length = items.length ∧ (∀ p ∈ places, p < m) ∧ ∀ i, size (contents items places i) ≤ capacity

/-- The sizes are positive, and there is some way to pack the items into `m` bins of size 12. -/
def Guarantee (m : Nat) (items : List Rat) : Prop :=
  (∀ x ∈ items, x > 0) ∧ ∃ places, IsPacking m 12 items places

/-- **The theorem.** Under the guarantee, the algorithm places every item, and no bin exceeds 18. -/
def NeverFails : Prop :=
  ∀ m items, Guarantee m items → IsPacking m 18 items (place m items)

/-- The algorithm is online: later items do not change where the earlier ones go. `<+:` means "is a prefix of". -/
def IsOnline : Prop :=
  ∀ m items later, place m items <+: place m (items ++ later)

/-- The bound is tight: some items that keep the guarantee make the algorithm fill a bin to exactly 18. -/
def Reaches18 : Prop :=
  ∃ m items i, Guarantee m items ∧ size (contents items (place m items) i) = 18

end BinStretch
