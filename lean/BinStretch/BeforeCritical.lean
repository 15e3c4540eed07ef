import BinStretch.Stuck

/-!
# Claim 10: the bins before the critical bin

Each of these bins exceeds 12, so has `w > −1`, and at most two of them have a negative `w`.
-/

namespace BinStretch

variable {l : List Slot} {B B' C : Slot} {f : Rat}

theorem large_not_negative (good : B.Good) (above : 12 < B.s) (large : B.type = .largeItem) : 0 ≤ B.w := by
  have := good.x_le_w_of_large large
  grind [Slot.x]

/-- After a bin with negative `w`, only the tiny bin can have a negative `w` again. -/
theorem second_negative (precedes : Precedes B B') (good : B.Good) (good' : B'.Good) (main : B.type ≠ .hugeItem)
    (above : 12 < B.s) (above' : 12 < B'.s) (negative : B.w < 0) (negative' : B'.w < 0) : B'.type = .tiny := by
  have below : B.s < 13 := by have := B.x_le_w; grind [Slot.x]
  have below' : B'.s < 13 := by have := B'.x_le_w; grind [Slot.x]
  have items n (member : n ∈ B'.new) : 5 < n ∧ n ≤ 6 := by
    have := precedes.didNotFit n member
    have := Slot.x_le_w_of_big member
    grind [Slot.x]
  have sizes : size B'.new ≤ 6 ∨ 10 < size B'.new ∧ size B'.new ≤ 12 ∨ 15 < size B'.new := by
    have valid := good'.valid
    rcases h : B'.new with _ | ⟨a, _ | ⟨b, _ | ⟨c, rest⟩⟩⟩ <;> simp [h] at items valid ⊢
    · grind
    · grind
    · grind
    · have := valid.2.2.2.size_nonneg; grind
  have types : B'.type = .tiny ∨ B'.type = .regular ∨ B'.type = .empty := by
    have := precedes.earlier
    have := large_not_negative good above
    cases h : B.type <;> grind [Earlier]
  have ⟨empty, _, regular, _⟩ := good'.old_size
  rw [Slot.s] at above' below'
  rcases types with h | h | h
  · exact h
  · have := regular h; grind
  · have := empty h; grind

theorem weight_above_12 (stuck : Stuck l f) (main : ∀ B ∈ l, B.type ≠ .hugeItem) (above : ∀ B ∈ l, 12 < B.s) :
    -2 ≤ total Slot.w l := by
  have each B (member : B ∈ l) : -1 ≤ B.w := by have := B.x_le_w; grind [Slot.x]
  induction l with
  | nil => grind
  | cons B l ih =>
    rw [List.forall_mem_cons] at main above each
    have tail := stuck.sublist (List.sublist_cons_self B l)
    by_cases negative : B.w < 0
    · have onlyTiny B' (member : B' ∈ l) := second_negative (List.rel_of_pairwise_cons stuck.precedes member)
        (stuck.good B (by simp)) (tail.good B' member) main.1 above.1 (above.2 B' member) negative
      have := le_total_of_one_negative (by decide) each.2 (tail.precedes.imp_of_mem fun {B₁ B₂} h₁ h₂ h => by
        have := h.earlier; have := onlyTiny B₁ h₁; have := onlyTiny B₂ h₂; grind [Earlier])
      grind
    · have := ih tail main.2 above.2 each.2
      grind

/-- **Claim 10.** The bins before `C` have `w ≥ −2`, and `w ≥ 0` if `C` is the large-item or medium-item bin. -/
theorem claim10_bins_before_critical (stuck : Stuck (l ++ [C]) f) (main : ∀ B ∈ l, B.type ≠ .hugeItem)
    (above : ∀ B ∈ l, 12 < B.s) :
    -2 ≤ total Slot.w l ∧ (C.type = .largeItem ∨ C.type = .mediumItem → 0 ≤ total Slot.w l) := by
  refine ⟨weight_above_12 (stuck.sublist (by simp)) main above, fun special => total_nonneg fun B member => ?_⟩
  have := ((List.pairwise_append.1 stuck.precedes).2.2 B member C (by simp)).earlier
  have := main B member
  exact large_not_negative (stuck.good B (by simp [member])) (above B member) (by cases h : B.type <;> grind [Earlier])

end BinStretch
