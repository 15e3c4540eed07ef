import BinStretch.Algorithm
import BinStretch.Sums

/-!
# Size, weight and value

The value of an item, which only the proof uses, and how the three measures of a bin bound each other.
-/

namespace BinStretch

variable {x : Rat} {bin other : Bin}

def itemValue (x : Rat) : Rat :=
  match classOf x with
  | .regular => 0
  | .medium => 1
  | .large => 2
  | .huge => 3

def value (bin : Bin) : Rat := total itemValue bin

/-- Every size is above 0 and at most 12. -/
def Valid (items : List Rat) : Prop := ∀ x ∈ items, 0 < x ∧ x ≤ 12

@[simp, grind =] theorem valid_nil : Valid [] = True := by simp [Valid]
@[simp, grind =] theorem valid_cons : Valid (x :: bin) ↔ (0 < x ∧ x ≤ 12) ∧ Valid bin := by simp [Valid]

theorem class_regular : classOf x = .regular ↔ x ≤ 3 ∨ 4 < x ∧ x ≤ 6 := by grind [classOf]
theorem class_medium : classOf x = .medium ↔ 3 < x ∧ x ≤ 4 := by grind [classOf]
theorem class_large : classOf x = .large ↔ 6 < x ∧ x ≤ 9 := by grind [classOf]
theorem class_huge : classOf x = .huge ↔ 9 < x := by grind [classOf]

theorem itemValue_eq :
    itemValue x = if 9 < x then 3 else if 6 < x then 2 else if 3 < x ∧ x ≤ 4 then 1 else 0 := by
  grind [itemValue, classOf]

theorem size_eq_total : size bin = total id bin := by simp [size, total]
theorem weight_eq_total : weight bin = total itemWeight bin := rfl

@[simp, grind =] theorem size_nil : size [] = 0 := rfl
@[simp, grind =] theorem weight_nil : weight [] = 0 := rfl
@[simp, grind =] theorem value_nil : value [] = 0 := rfl
@[simp, grind =] theorem size_cons : size (x :: bin) = x + size bin := rfl
@[simp, grind =] theorem weight_cons : weight (x :: bin) = itemWeight x + weight bin := rfl
@[simp, grind =] theorem value_cons : value (x :: bin) = itemValue x + value bin := rfl
@[simp, grind =] theorem size_append : size (bin ++ other) = size bin + size other := by simp [size_eq_total]
@[simp, grind =] theorem weight_append : weight (bin ++ other) = weight bin + weight other := total_append
@[simp, grind =] theorem value_append : value (bin ++ other) = value bin + value other := total_append

theorem size_nonneg (positive : ∀ x ∈ bin, 0 < x) : 0 ≤ size bin := by
  rw [size_eq_total]
  exact total_nonneg (by grind)

theorem le_size (positive : ∀ x ∈ bin, 0 < x) (member : x ∈ bin) : x ≤ size bin := by
  rw [size_eq_total]
  exact le_total (f := id) (by grind) member

theorem Valid.size_nonneg (valid : Valid bin) : 0 ≤ size bin :=
  BinStretch.size_nonneg fun x member => (valid x member).1

theorem Valid.le_size (valid : Valid bin) (member : x ∈ bin) : x ≤ size bin :=
  BinStretch.le_size (fun x member => (valid x member).1) member

theorem size_le_weight (bin : Bin) : size bin ≤ weight bin := by
  induction bin <;> grind [itemWeight]

/-- An item above 6 adds 1 to the weight. -/
theorem weight_of_big (member : x ∈ bin) (big : 6 < x) : size bin + 1 ≤ weight bin := by
  induction bin with
  | nil => grind
  | cons y bin ih => have := size_le_weight bin; grind [itemWeight]

theorem itemValue_nonneg (x : Rat) : 0 ≤ itemValue x := by grind [itemValue_eq]

theorem value_nonneg (bin : Bin) : 0 ≤ value bin := total_nonneg fun x _ => itemValue_nonneg x

theorem le_value (member : x ∈ bin) : itemValue x ≤ value bin := le_total (fun x _ => itemValue_nonneg x) member

theorem value_of_huge (member : x ∈ bin) (huge : 9 < x) : 3 ≤ value bin := by
  have := le_value member
  grind [itemValue_eq]

/-- A value is a whole number, so it does not lie strictly between `n` and `n + 1`. -/
theorem value_whole (bin : Bin) (n : Nat) : value bin ≤ n ∨ n + 1 ≤ value bin := by
  have ⟨k, whole⟩ : ∃ k : Nat, value bin = k := by
    induction bin with
    | nil => exact ⟨0, rfl⟩
    | cons x bin ih =>
      have ⟨k, whole⟩ := ih
      have : itemValue x = 0 ∨ itemValue x = 1 ∨ itemValue x = 2 ∨ itemValue x = 3 := by grind [itemValue_eq]
      rcases this with h | h | h | h
      · exact ⟨k, by grind⟩
      · exact ⟨k + 1, by grind⟩
      · exact ⟨k + 2, by grind⟩
      · exact ⟨k + 3, by grind⟩
  have := @Rat.natCast_le_natCast k n
  have := @Rat.natCast_le_natCast (n + 1) k
  grind

/-- An item that is not regular has a size of at most 4.5 times its value. -/
theorem size_le_value (notRegular : ∀ x ∈ bin, 3 < x ∧ x ≤ 4 ∨ 6 < x ∧ x ≤ 12) : 2 * size bin ≤ 9 * value bin := by
  induction bin with
  | nil => grind
  | cons x bin ih =>
    have := ih (by grind)
    have := notRegular x (by simp)
    grind [itemValue_eq]

end BinStretch
