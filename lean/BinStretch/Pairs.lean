import BinStretch.Stuck

/-!
# Claims 6 and 7: the bins before the final bin

From here on the phase is the main phase, and the final bin `F` is a tiny, regular or empty bin. A new item that
did not fit an earlier bin gives a lower bound on the two bins together.
-/

namespace BinStretch

variable {A H : List Slot} {B B' C F : Slot} {f : Rat}

/-- Parts (a) to (c) of Claim 6, for one bin. -/
structure BeforeFinal (B : Slot) : Prop where
  good : B.Good
  hasNew : B.Low → ∃ n, n ∈ B.new
  noHuge : ∀ n ∈ B.new, n ≤ 9
  excess : -3 < B.x

/-- The bin holds two new items that are larger than 6. -/
def Slot.TwoBig (B : Slot) : Prop := ∃ n n' rest, B.new = n :: n' :: rest ∧ 6 < n ∧ 6 < n'

/-- No new item of `B'` fits into `B`. -/
def Refuses (B B' : Slot) : Prop := ∀ n ∈ B'.new, 18 < B.s + n

theorem Stuck.has_new {l : List Slot} (stuck : Stuck l f) (member : B ∈ l) (low : B.Low) : ∃ n, n ∈ B.new := by
  have := (stuck.good B member).low low
  have := stuck.full B member
  have := stuck.valid
  exact List.exists_mem_of_ne_nil _ (by grind [Slot.s])

/-- **Claim 6**, parts (a) to (c). -/
theorem claim6_bins_before_final (stuck : Stuck (A ++ F :: H) f) (main : MainPhase (A ++ F :: H))
    (low : F.Low) (noHuge : ¬F.HasHuge) (member : B ∈ A) : BeforeFinal B where
  good := stuck.good B (by simp [member])
  hasNew := stuck.has_new (by simp [member])
  noHuge n inBin := Rat.not_lt.1 fun huge =>
    noHuge ((List.pairwise_append.1 main.hugeAtEnd).2.2 B member F (by simp) ⟨n, inBin, huge⟩ low)
  excess := by
    have ⟨n, inBin⟩ := stuck.has_new (by simp) low
    have : n ≤ 9 := Rat.not_lt.1 fun huge => noHuge ⟨n, inBin, huge⟩
    have := ((List.pairwise_append.1 stuck.precedes).2.2 B member F (by simp)).didNotFit n inBin
    grind [Slot.x]

/-- Claim 6(d): an empty bin between the critical and the final bin holds two large items. -/
theorem claim6_two_large (inner : BeforeFinal B) (empty : B.type = .empty) (big : ∀ n ∈ B.new, 6 < n) :
    B.TwoBig := by
  have := inner.good.old_size.1 empty
  have excess := inner.excess
  have noHuge := inner.noHuge
  rcases h : B.new with _ | ⟨n, _ | ⟨n', rest⟩⟩ <;> simp [h, Slot.x, Slot.s] at excess noHuge big
  · grind
  · grind
  · exact ⟨n, n', rest, h, big.1, big.2.1⟩

theorem BeforeFinal.refuses (inner : BeforeFinal B') (precedes : Precedes B B') : Refuses B B' :=
  fun n member => precedes.didNotFit n member (inner.noHuge n member)

theorem BeforeFinal.x_le_w (inner : BeforeFinal B) (low : B.Low) (big : ∀ n ∈ B.new, 6 < n) : B.x ≤ B.w :=
  have ⟨n, member⟩ := inner.hasNew low
  Slot.x_le_w_of_big member (big n member)

theorem Slot.TwoBig.x_lt_w (two : B.TwoBig) : B.x + 1 ≤ B.w := by
  have ⟨n, n', rest, items, _, _⟩ := two
  have := size_le_weight rest
  have := size_le_weight B.old
  grind [Slot.x, Slot.s, Slot.w, itemWeight]

/-- **Claim 7**, part (a): a bin and a new item of a later bin together exceed 18. -/
theorem claim7_pairs (inner : BeforeFinal B') (low : B'.Low) (precedes : Precedes B B') :
    size B'.old - 6 < B.x + B'.x := by
  have ⟨n, member⟩ := inner.hasNew low
  have := inner.refuses precedes n member
  have := inner.good.valid.le_size member
  grind [Slot.x, Slot.s]

/-- Claim 7(a) for a regular bin. -/
theorem claim7_regular_pair (inner : BeforeFinal B') (regular : B'.type = .regular) (precedes : Precedes B B') :
    -2 < B.x + B'.x + B'.loss := by
  have := claim7_pairs inner (.inr (.inl regular)) precedes
  have := Slot.four_le regular
  grind

/-- Claim 7(b): a regular bin after the critical bin. -/
theorem claim7_lone_regular (inner : BeforeFinal B) (regular : B.type = .regular) (precedes : Precedes C B)
    (critical : C.s ≤ 12) : -2 < B.x + B.loss := by
  have := claim7_regular_pair inner regular precedes
  grind [Slot.x]

/-- Claim 7(c): one of two regular bins has an excess above −1. -/
theorem claim7_one_of_two (inner : BeforeFinal B') (regular : B.type = .regular) (regular' : B'.type = .regular)
    (precedes : Precedes B B') : -1 < B.x ∨ -1 < B'.x := by
  have := claim7_pairs inner (.inr (.inl regular')) precedes
  have := precedes.secondRegular regular regular'
  grind

/-- Claim 7(d): a bin with two new items above 6 makes up for none, one or two earlier bins. -/
theorem claim7_two_items (valid : Valid B'.new) (two : B'.TwoBig) :
    size B'.old < B'.x ∧ (∀ B, Refuses B B' → size B'.old < B.x + B'.x) ∧
    ∀ B₁ B₂, Refuses B₁ B' → Refuses B₂ B' → size B'.old < B₁.x + B₂.x + B'.x := by
  have ⟨n, n', rest, items, _, _⟩ := two
  rw [items, valid_cons, valid_cons] at valid
  have := valid.2.2.size_nonneg
  simp only [Refuses, Slot.x, Slot.s, items, List.forall_mem_cons, size_cons]
  refine ⟨by grind, fun B ⟨_, _⟩ => by grind, fun B₁ B₂ ⟨_, _⟩ ⟨_, _, _⟩ => by grind⟩

end BinStretch
