import BinStretch.Stuck

/-!
# Claims 4 and 5: the ending by size

The list is written `A ++ F :: H`. Here `F` is the final bin, `A` holds the bins before `F`, and `H` holds the bins
after `F`, which all have a huge item.
-/

namespace BinStretch

variable {A H : List Slot} {F : Slot} {f : Rat}

/-- With a huge item, a regular bin has excess at least 1 − δ, and an empty or tiny bin at least −3. -/
theorem excess_with_huge {B : Slot} (good : B.Good) (main : B.type ≠ .hugeItem) (huge : B.HasHuge) :
    credit B.type + (if B.type = .tiny then -3 else 0) ≤ B.x + B.loss := by
  have ⟨n, member, _⟩ := huge
  have := good.valid.le_size member
  have := good.old_size
  have := good.notComplete
  cases h : B.type <;> simp [h, credit, Slot.loss, Slot.x, Slot.s] at * <;> grind

/-- **Claim 4.** The excess of `H` is above −4. If `F` is a tiny, regular or empty bin, the excess is at least
−δ, and if `F` is an empty bin, at least 3 − δ. -/
theorem claim4_huge_end (stuck : Stuck (A ++ F :: H) f) (main : MainPhase (A ++ F :: H))
    (huge : ∀ B ∈ H, B.HasHuge) :
    -4 < total Slot.x H ∧ (F.Low → 0 ≤ total Slot.x H + total Slot.loss H) ∧
    (F.type = .empty → 3 ≤ total Slot.x H + total Slot.loss H) := by
  have stuckH : Stuck H f := stuck.sublist (by grind)
  have notHugeItem B (member : B ∈ H) := main.noHugeItemBin B (by simp [member])
  have sum := total_le fun B member => excess_with_huge (stuckH.good B member) (notHugeItem B member) (huge B member)
  rw [total_add, total_add, ← balance] at sum
  have oneTiny : -3 ≤ total (fun B => if B.type = .tiny then -3 else 0) H :=
    le_total_of_one_negative (by decide) (by grind)
      (stuckH.precedes.imp fun h => by have := h.earlier; grind [Earlier])
  have noTiny (low : F.Low) : total (fun B => if B.type = .tiny then -3 else 0) H = 0 :=
    total_zero fun B member => by
      have := (List.rel_of_pairwise_cons (List.pairwise_append.1 stuck.precedes).2.1 member).earlier
      grind [Earlier, Slot.Low]
  have fromF := main.balanced.drop.bounds
  have := main.balanced.drop.1.bounds
  have := stuckH.loss_lt_one
  rw [balance_cons] at fromF
  grind [credit, Slot.Low]

/-- **Claim 5.** If there is no critical bin, the size budget is exceeded. -/
theorem claim5_ending_by_size (stuck : Stuck (A ++ F :: H) f) (hugeEnd : -4 < total Slot.x H)
    (noCritical : ∀ B ∈ A, 12 < B.s) : 0 < total Slot.x (A ++ F :: H) + f := by
  have := total_nonneg (f := Slot.x) (l := A) (by grind [Slot.x])
  have : 6 < F.x + f := by have := stuck.full F (by simp); grind [Slot.x]
  grind

end BinStretch
