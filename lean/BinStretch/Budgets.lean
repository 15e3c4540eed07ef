import BinStretch.Items

/-!
# Claim 1: the three budgets

Items that keep the guarantee have a total size of at most `12m`, a total weight of at most `13m`, and a total
value of at most `3m`. The rest of the proof uses the guarantee only through these budgets.
-/

namespace BinStretch

variable {m : Nat} {bin : Bin} {items : List Rat} {places : List Nat}

def WithinBudgets (m : Nat) (items : List Rat) : Prop :=
  size items ≤ 12 * m ∧ weight items ≤ 13 * m ∧ value items ≤ 3 * m

/-- A bin of size at most 12 has room for only one item above 6. -/
theorem offline_weight (positive : ∀ x ∈ bin, 0 < x) (fits : size bin ≤ 12) : weight bin ≤ 13 := by
  suffices (size bin ≤ 6 → weight bin ≤ size bin) ∧ (size bin ≤ 12 → weight bin ≤ size bin + 1) by grind
  clear fits
  induction bin with
  | nil => grind
  | cons x bin ih =>
    have := ih (by grind)
    have := size_nonneg (bin := bin) (by grind)
    have := positive x (by simp)
    grind [itemWeight]

/-- Every item is larger than three times its value. -/
theorem offline_value (positive : ∀ x ∈ bin, 0 < x) (fits : size bin ≤ 12) : value bin ≤ 3 := by
  have : bin = [] ∨ 3 * value bin < size bin := by
    clear fits
    induction bin with
    | nil => simp
    | cons x bin ih =>
      have := ih (by grind)
      have : 3 * itemValue x < x := by have := positive x (by simp); grind [itemValue_eq]
      grind
  have := value_whole bin 3
  grind

theorem mem_of_mem_contents {x : Rat} {i : Nat} (member : x ∈ contents items places i) : x ∈ items := by
  fun_induction contents items places i <;> grind

theorem mem_contents {x : Rat} (all : places.length = items.length) (member : x ∈ items) :
    ∃ i, x ∈ contents items places i := by
  induction items generalizing places with
  | nil => simp at member
  | cons y items ih =>
    obtain _ | ⟨p, places⟩ := places
    · simp at all
    rcases List.mem_cons.1 member with rfl | later
    · exact ⟨p, by simp [contents]⟩
    · have ⟨i, _⟩ := ih (places := places) (by simpa using all) later
      exact ⟨i, by grind [contents]⟩

/-- A sum over all items can be taken bin by bin. -/
theorem total_by_bins (f : Rat → Rat) (all : places.length = items.length) (inside : ∀ p ∈ places, p < m) :
    total f items = total (fun i => total f (contents items places i)) (List.range m) := by
  induction items generalizing places with
  | nil => exact (total_zero (by simp [contents])).symm
  | cons x items ih =>
    obtain _ | ⟨p, places⟩ := places
    · simp at all
    rw [total_range_update (f := fun i => total f (contents items places i)) (inside p (by simp))
      (by grind [contents]), ← ih (by simpa using all) (by grind)]
    grind [contents]

theorem Guarantee.valid (guarantee : Guarantee m items) : Valid items := by
  have ⟨positive, places, all, _, fits⟩ := guarantee
  intro x member
  have ⟨i, inBin⟩ := mem_contents all member
  have := le_size (fun y h => positive y (mem_of_mem_contents h)) inBin
  exact ⟨positive x member, by grind⟩

/-- **Claim 1.** Items that keep the guarantee exceed no budget. -/
theorem claim1_budgets_hold (guarantee : Guarantee m items) : WithinBudgets m items := by
  have ⟨positive, places, all, inside, fits⟩ := guarantee
  have positive i : ∀ x ∈ contents items places i, 0 < x := fun x h => positive x (mem_of_mem_contents h)
  have addUp (f : Rat → Rat) (c : Rat) (each : ∀ i, total f (contents items places i) ≤ c) :
      total f items ≤ c * m := by
    rw [total_by_bins f all inside]
    simpa [total_const] using total_le (g := fun _ => c) (l := List.range m) fun i _ => each i
  refine ⟨?_, addUp _ _ fun i => offline_weight (positive i) (fits i),
    addUp _ _ fun i => offline_value (positive i) (fits i)⟩
  simp only [size_eq_total] at fits ⊢
  exact addUp _ _ fits

end BinStretch
