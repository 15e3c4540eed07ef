import BinStretch.Blocks
import BinStretch.Types

/-!
# A picture of a failed run

Suppose that the item `f` fits nowhere in the second phase. This file collects what is then known about the bins
of the list. Claims 4 to 12 argue from these facts alone, and never look at the algorithm again.
-/

namespace BinStretch

/-- A bin of the list, with its old items from the first phase and its new items from the second. -/
structure Slot where
  old : Bin
  new : Bin

namespace Slot

/-- The type that the bin had when the first phase ended. -/
def type (B : Slot) : BinType := typeOf B.old

def s (B : Slot) : Rat := size B.new + size B.old

/-- `x`, `w` and `v` say by how much the bin exceeds its share of the budgets of size, weight and value. -/
def x (B : Slot) : Rat := B.s - 12
def w (B : Slot) : Rat := weight B.new + weight B.old - 13
def v (B : Slot) : Rat := value B.new + value B.old - 3

/-- The bin with the item `f` added. -/
def plus (B : Slot) (f : Rat) : Slot := { B with new := f :: B.new }

/-- How far a regular bin's old size falls short of 4. At most one bin has a loss, and that loss is called δ. -/
def loss (B : Slot) : Rat := if B.type = .regular ∧ size B.old < 4 then 4 - size B.old else 0

def HasHuge (B : Slot) : Prop := ∃ n ∈ B.new, 9 < n

/-- The first phase has left the bin within 6. -/
def Low (B : Slot) : Prop := B.type = .tiny ∨ B.type = .regular ∨ B.type = .empty

structure Good (B : Slot) : Prop where
  sound : Sound B.old
  notComplete : B.type ≠ .complete
  valid : Valid B.new

variable {B : Slot} {f n : Rat}

theorem Good.old_size (good : B.Good) :
    (B.type = .empty → size B.old = 0) ∧ (B.type = .tiny → 0 < size B.old ∧ size B.old ≤ 3) ∧
    (B.type = .regular → 3 < size B.old ∧ size B.old ≤ 6) ∧
    (B.type = .mediumItem → 3 < size B.old) ∧ (B.type = .largeItem → 6 < size B.old) := by
  refine ⟨fun h => ?_, good.sound.of_type, good.sound.of_type, fun h => (good.sound.of_type h).1, fun h => ?_⟩
  · rw [show B.old = [] from good.sound.of_type h]; rfl
  · have ⟨y, single, _⟩ := good.sound.of_type h
    rw [single]; grind

theorem Good.low (good : B.Good) (low : B.Low) : size B.old ≤ 6 := by
  have := good.old_size
  grind [Low]

theorem loss_nonneg (B : Slot) : 0 ≤ B.loss := by grind [loss]

theorem four_le (regular : B.type = .regular) : 4 ≤ size B.old + B.loss := by grind [loss]

theorem x_plus : (B.plus f).x = B.x + f := by grind [x, s, plus]
theorem w_plus : (B.plus f).w = B.w + itemWeight f := by grind [w, plus]
theorem v_plus : (B.plus f).v = B.v + itemValue f := by grind [v, plus]

theorem x_le_w (B : Slot) : B.x - 1 ≤ B.w := by
  have := size_le_weight B.new
  have := size_le_weight B.old
  grind [x, s, w]

theorem x_le_w_of_big (member : n ∈ B.new) (big : 6 < n) : B.x ≤ B.w := by
  have := weight_of_big member big
  have := size_le_weight B.old
  grind [x, s, w]

theorem Good.x_le_w_of_large (good : B.Good) (large : B.type = .largeItem) : B.x ≤ B.w := by
  have ⟨y, single, big, _⟩ := good.sound.of_type large
  have := weight_of_big (bin := B.old) (by simp [single]) big
  have := size_le_weight B.new
  grind [x, s, w]

end Slot

/-- The types that may come after each type in the list. -/
def Earlier : BinType → BinType → Prop
  | .hugeItem, _ => True
  | .largeItem, t => t = .mediumItem ∨ t = .tiny ∨ t = .regular ∨ t = .empty
  | .mediumItem, t => t = .tiny ∨ t = .regular ∨ t = .empty
  | _, t => t = .regular ∨ t = .empty

/-- What is known whenever `B` comes before `B'` in the list. -/
structure Precedes (B B' : Slot) : Prop where
  earlier : Earlier B.type B'.type
  secondRegular : B.type = .regular → B'.type = .regular → 4 < size B'.old
  didNotFit : ∀ n ∈ B'.new, n ≤ 9 → 18 < B.s + n

/-- The item `f` fits no bin of the list `l`. -/
structure Stuck (l : List Slot) (f : Rat) : Prop where
  valid : 0 < f ∧ f ≤ 12
  good : ∀ B ∈ l, B.Good
  full : ∀ B ∈ l, 18 < B.s + f
  precedes : l.Pairwise Precedes
  tinyAndRegular : ∀ T ∈ l, ∀ R ∈ l, T.type = .tiny → R.type = .regular → 6 < size T.old + size R.old

/-- The further facts of the second phase without huge-item bins. -/
structure MainPhase (l : List Slot) : Prop where
  noHugeItemBin : ∀ B ∈ l, B.type ≠ .hugeItem
  balanced : Balanced Slot.type l
  hugeAtEnd : l.Pairwise fun B B' => B.HasHuge → B'.Low → B'.HasHuge

/-- The further fact of the second phase with huge-item bins. -/
def HugePhase (l : List Slot) : Prop :=
  ∀ B ∈ l, B.type = .hugeItem ∨ B.type = .largeItem ∨ B.type = .mediumItem

/-- The list's items and `f` together exceed the list's share of one of the budgets. -/
def Exceeds (l : List Slot) (f : Rat) : Prop :=
  0 < total Slot.x l + f ∨ 0 < total Slot.w l + itemWeight f ∨ 0 < total Slot.v l + itemValue f

variable {l l' : List Slot} {f : Rat} {B C : Slot}

/-- The facts stay true when bins are left out. -/
theorem Stuck.sublist (stuck : Stuck l f) (part : l'.Sublist l) : Stuck l' f where
  valid := stuck.valid
  good B member := stuck.good B (part.subset member)
  full B member := stuck.full B (part.subset member)
  precedes := stuck.precedes.sublist part
  tinyAndRegular T hT R hR := stuck.tinyAndRegular T (part.subset hT) R (part.subset hR)

/-- δ is less than 1. -/
theorem Stuck.loss_lt_one (stuck : Stuck l f) : total Slot.loss l < 1 :=
  total_lt_of_one_positive (by decide)
    (fun B member => by have := (stuck.good B member).old_size; grind [Slot.loss])
    (stuck.precedes.imp fun h => by have := h.secondRegular; grind [Slot.loss])

/-- δ is less than the old size of the tiny bin. -/
theorem Stuck.loss_lt_tiny (stuck : Stuck l f) (member : B ∈ l) (tiny : B.type = .tiny) :
    total Slot.loss l < size B.old :=
  have positive := ((stuck.good B member).old_size.2.1 tiny).1
  total_lt_of_one_positive positive
    (fun R hR => by have := stuck.tinyAndRegular B member R hR tiny; grind [Slot.loss])
    (stuck.precedes.imp fun h => by have := h.secondRegular; grind [Slot.loss])

/-- The last part of Claim 3: all new items after a bin of size at most 12 are larger than 6. -/
theorem claim3_after_critical (precedes : Precedes C B) (critical : C.s ≤ 12) : ∀ n ∈ B.new, 6 < n :=
  fun n member => by have := precedes.didNotFit n member; grind

end BinStretch
