import BinStretch.Items

/-!
# One bin in the first phase

What each type says about a bin, and which type the bin has after a rule has added an item.
-/

namespace BinStretch

variable {x : Rat} {bin : Bin}

/-- What the first phase knows about a bin of each type. -/
def Described (bin : Bin) : BinType → Prop
  | .empty => bin = []
  | .complete => 12 ≤ size bin ∧ size bin ≤ 18 ∧ 13 ≤ weight bin ∧ 3 ≤ value bin
  | .hugeItem => size bin < 12 ∧ ∃ x ∈ bin, 9 < x
  | .largeItem => ∃ x, bin = [x] ∧ 6 < x ∧ x ≤ 9
  | .mediumItem => 3 < size bin ∧ size bin < 13 ∧ ∀ x ∈ bin, 3 < x ∧ x ≤ 4
  | .tiny => 0 < size bin ∧ size bin ≤ 3
  | .regular => 3 < size bin ∧ size bin ≤ 6

/-- Claim 2(a) for one bin. -/
structure Sound (bin : Bin) : Prop where
  valid : Valid bin
  described : Described bin (typeOf bin)

theorem Sound.of_type {type : BinType} (sound : Sound bin) (h : typeOf bin = type) : Described bin type :=
  h ▸ sound.described

@[simp] theorem typeOf_nil : typeOf [] = .empty := rfl

theorem sound_nil : Sound [] := ⟨by simp, rfl⟩

theorem Sound.size_le (sound : Sound bin) : size bin ≤ 18 := by
  have := sound.described
  cases h : typeOf bin <;> simp only [h, Described] at this <;> grind

/-- The definition of `typeOf`, with the classes written as inequalities. -/
theorem typeOf_cons : typeOf (x :: bin) =
    if 12 ≤ x + size bin ∧ 13 ≤ weight (x :: bin) then .complete
    else if ∃ y ∈ x :: bin, 9 < y then .hugeItem
    else if bin = [] ∧ 6 < x ∧ x ≤ 9 then .largeItem
    else if ∀ y ∈ x :: bin, 3 < y ∧ y ≤ 4 then .mediumItem
    else if x + size bin ≤ 3 then .tiny
    else .regular := by
  have : ((x :: bin).length = 1 ∧ ∀ y ∈ x :: bin, 6 < y ∧ y ≤ 9) ↔ bin = [] ∧ 6 < x ∧ x ≤ 9 := by
    cases bin <;> simp
  simp only [typeOf, List.any_eq_true, List.all_eq_true, decide_eq_true_eq, class_huge, class_large,
    class_medium, this, size_cons, reduceCtorEq, if_false, ge_iff_le]
  congr

/-- A bin with a huge item is complete as soon as its size reaches 12. -/
theorem add_with_huge (valid : Valid (x :: bin)) (huge : ∃ y ∈ x :: bin, 9 < y) (fits : x + size bin ≤ 18) :
    Sound (x :: bin) ∧ typeOf (x :: bin) = if 12 ≤ x + size bin then .complete else .hugeItem := by
  have ⟨y, member, big⟩ := huge
  have := weight_of_big member (by grind)
  have := value_of_huge member big
  have type : typeOf (x :: bin) = if 12 ≤ x + size bin then .complete else .hugeItem := by
    rw [typeOf_cons, if_pos huge]; grind
  refine ⟨⟨valid, ?_⟩, type⟩
  rw [type]
  split
  · simp only [Described]; grind
  · exact ⟨by grind, huge⟩

/-- A regular item that leaves its bin within 6 makes the bin tiny or regular. -/
theorem add_regular (valid : Valid (x :: bin)) (regular : classOf x = .regular) (fits : x + size bin ≤ 6) :
    Sound (x :: bin) ∧ typeOf (x :: bin) = if x + size bin ≤ 3 then .tiny else .regular := by
  rw [class_regular] at regular
  have noHuge : ¬∃ y ∈ x :: bin, 9 < y := fun ⟨y, member, _⟩ => by have := valid.le_size member; grind
  have notMedium : ¬∀ y ∈ x :: bin, 3 < y ∧ y ≤ 4 := fun all => by have := all x (by simp); grind
  have type : typeOf (x :: bin) = if x + size bin ≤ 3 then .tiny else .regular := by
    rw [typeOf_cons, if_neg noHuge, if_neg notMedium]; grind
  refine ⟨⟨valid, ?_⟩, type⟩
  have := (valid_cons.1 valid).2.size_nonneg
  rw [type]
  split <;> simp only [Described] <;> grind

/-- A bin of medium items is complete at size 13, which takes at least four of them. -/
theorem add_medium (medium : ∀ y ∈ x :: bin, 3 < y ∧ y ≤ 4) (below : size bin < 13) :
    Sound (x :: bin) ∧ (typeOf (x :: bin) = .complete ∨ typeOf (x :: bin) = .mediumItem) := by
  have valid : Valid (x :: bin) := fun y member => by grind
  have measures (b : Bin) (medium : ∀ y ∈ b, 3 < y ∧ y ≤ 4) : weight b = size b ∧ size b ≤ 4 * value b := by
    induction b with
    | nil => grind
    | cons y b ih =>
      have := ih (by grind)
      have := medium y (by simp)
      grind [itemWeight, itemValue_eq]
  have := measures _ medium
  have := medium x (by simp)
  have := valid.le_size (x := x) (by simp)
  have noHuge : ¬∃ y ∈ x :: bin, 9 < y := by grind
  have type : typeOf (x :: bin) = if 13 ≤ x + size bin then .complete else .mediumItem := by
    rw [typeOf_cons, if_neg noHuge, if_pos medium]; grind
  refine ⟨⟨valid, ?_⟩, by grind⟩
  rw [type]
  split
  · simp only [Described]; grind
  · exact ⟨by grind, by grind, medium⟩

theorem one_large (large : 6 < x ∧ x ≤ 9) : Sound [x] ∧ typeOf [x] = .largeItem := by
  have type : typeOf [x] = .largeItem := by rw [typeOf_cons]; grind
  exact ⟨⟨by grind, type ▸ ⟨x, rfl, large⟩⟩, type⟩

theorem two_large {y : Rat} (large : 6 < x ∧ x ≤ 9) (also : 6 < y ∧ y ≤ 9) :
    Sound [x, y] ∧ typeOf [x, y] = .complete := by
  have := size_le_weight [y]
  have type : typeOf [x, y] = .complete := by rw [typeOf_cons, if_pos]; grind [itemWeight]
  refine ⟨⟨by grind, ?_⟩, type⟩
  simp only [type, Described]
  grind [itemWeight, itemValue_eq]

end BinStretch
