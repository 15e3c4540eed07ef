import BinStretch.Stuck

/-!
# Claim 12: the ending by value

This ending covers the phase with huge-item bins, and the case that the final bin is the medium-item bin.
-/

namespace BinStretch

variable {l A H : List Slot} {C F : Slot} {f : Rat}

/-- A bin with a huge item has `v ≥ 0`, and the one large-item bin has `v ≥ −1`. -/
theorem value_without_medium (stuck : Stuck l f)
    (kinds : ∀ B ∈ l, B.type = .largeItem ∨ B.type = .hugeItem ∨ B.HasHuge) : -1 ≤ total Slot.v l := by
  have each B (member : B ∈ l) : -1 ≤ B.v ∧ (B.type ≠ .largeItem → 0 ≤ B.v) := by
    have := value_nonneg B.old
    have := value_nonneg B.new
    rcases kinds B member with large | hugeItem | ⟨n, inBin, huge⟩
    · have ⟨y, single, _⟩ := (stuck.good B member).sound.of_type large
      have : value B.old = 2 := by rw [single]; grind [itemValue_eq]
      grind [Slot.v]
    · have ⟨_, n, inBin, huge⟩ := (stuck.good B member).sound.of_type hugeItem
      have := value_of_huge inBin huge
      grind [Slot.v]
    · have := value_of_huge inBin huge
      grind [Slot.v]
  exact le_total_of_one_negative (by decide) (fun B member => (each B member).1)
    (stuck.precedes.imp_of_mem fun {B B'} hB hB' h => by
      have := h.earlier; have := each B hB; have := each B' hB'; grind [Earlier])

/-- The medium-item bin and `f` exceed 18 without a regular item, so their value is at least 5. -/
theorem value_of_medium (good : F.Good) (medium : F.type = .mediumItem) (big : ∀ n ∈ F.new, 6 < n)
    (valid : 6 < f ∧ f ≤ 12) (full : 18 < F.s + f) : 2 ≤ F.v + itemValue f := by
  have ⟨_, _, old⟩ := good.sound.of_type medium
  have new := good.valid
  have := size_le_value (bin := f :: F.new ++ F.old) (by grind [Valid])
  have := value_whole (f :: F.new ++ F.old) 4
  grind [Slot.v, Slot.s]

/-- **Claim 12.** Suppose that a critical bin exists, and that the phase has huge-item bins or `F` is the
medium-item bin. Then the value budget is exceeded. -/
theorem claim12_ending_by_value (stuck : Stuck (A ++ F :: H) f) (huge : ∀ B ∈ H, B.HasHuge)
    (member : C ∈ A) (critical : C.s ≤ 12) (notLow : F.type = .hugeItem ∨ F.type = .largeItem ∨ F.type = .mediumItem) :
    0 < total Slot.v (A ++ F :: H) + itemValue f := by
  have before B (member : B ∈ A) : Precedes B F :=
    (List.pairwise_append.1 stuck.precedes).2.2 B member F (by simp)
  have kinds B (member : B ∈ A) : B.type = .largeItem ∨ B.type = .hugeItem := by
    have := (before B member).earlier
    cases h : B.type <;> grind [Earlier]
  have big : 6 < f := by have := stuck.full C (by simp [member]); grind
  by_cases medium : F.type = .mediumItem
  · have := value_without_medium (l := A ++ H) (stuck.sublist (by simp)) (by grind)
    have := value_of_medium (stuck.good F (by simp)) medium (claim3_after_critical (before C member) critical)
      ⟨big, stuck.valid.2⟩ (stuck.full F (by simp))
    grind
  · have := value_without_medium stuck (by grind)
    have : 2 ≤ itemValue f := by grind [itemValue_eq]
    grind

end BinStretch
