import BinStretch.ByValue
import BinStretch.ByWeight

/-!
# Every failed run has one of the three endings

This file finds the final bin and the critical bin, and chooses between Claims 5, 11 and 12.
-/

namespace BinStretch

variable {l : List Slot} {f : Rat}

/-- The final bin is the last bin without a huge item, or the first bin if all have one. -/
theorem find_final (notNil : l ≠ []) :
    ∃ A F H, l = A ++ F :: H ∧ (∀ B ∈ H, B.HasHuge) ∧ (A = [] ∨ ¬F.HasHuge) := by
  induction l with
  | nil => contradiction
  | cons B l ih =>
    by_cases all : ∀ B ∈ l, B.HasHuge
    · exact ⟨[], B, l, rfl, all, .inl rfl⟩
    · obtain ⟨A, F, H, rfl, huge, final⟩ := ih (by grind)
      exact ⟨B :: A, F, H, rfl, huge, by grind⟩

/-- The critical bin is the first bin of size at most 12, if there is one. -/
theorem find_critical (A : List Slot) :
    (∀ B ∈ A, 12 < B.s) ∨ ∃ early C between, A = early ++ C :: between ∧ (∀ B ∈ early, 12 < B.s) ∧ C.s ≤ 12 := by
  cases found : A.find? (·.s ≤ 12) with
  | none => exact .inl (by simpa [Rat.not_le] using found)
  | some C =>
    have ⟨critical, early, between, split, above⟩ := List.find?_eq_some_iff_append.1 found
    exact .inr ⟨early, C, between, split, by simpa [Rat.not_le] using above, by simpa using critical⟩

theorem Stuck.exceeds_in_huge_phase (stuck : Stuck l f) (phase : HugePhase l) (notNil : l ≠ []) : Exceeds l f := by
  obtain ⟨A, F, rfl⟩ : ∃ A F, l = A ++ [F] := ⟨_, _, (List.dropLast_concat_getLast notNil).symm⟩
  rcases find_critical A with above | ⟨early, C, between, rfl, _, critical⟩
  · exact .inl (claim5_ending_by_size stuck (by decide) above)
  · exact .inr (.inr (claim12_ending_by_value stuck (by simp) (by simp) critical (phase F (by simp))))

theorem Stuck.exceeds_in_main_phase (stuck : Stuck l f) (main : MainPhase l) (notNil : l ≠ []) : Exceeds l f := by
  obtain ⟨A, F, H, rfl, huge, final⟩ := find_final notNil
  rcases find_critical A with above | ⟨early, C, between, rfl, above, critical⟩
  · exact .inl (claim5_ending_by_size stuck (claim4_huge_end stuck main huge).1 above)
  by_cases low : F.Low
  · exact .inr (.inl (claim11_ending_by_weight stuck main above critical low (by simpa using final) huge))
  · have := (stuck.good F (by simp)).notComplete
    exact .inr (.inr (claim12_ending_by_value stuck huge (by simp) critical
      (by cases h : F.type <;> simp [h, Slot.Low] at this low ⊢)))

/-- If `f` fits nowhere, the list and `f` exceed their share of a budget. -/
theorem Stuck.exceeds (stuck : Stuck l f) (phase : MainPhase l ∨ HugePhase l) : Exceeds l f := by
  by_cases nil : l = []
  · exact .inl (by have := stuck.valid; grind)
  · exact phase.elim (stuck.exceeds_in_main_phase · nil) (stuck.exceeds_in_huge_phase · nil)

end BinStretch
