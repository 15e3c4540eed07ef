import BinStretch.Pairs

/-!
# Claim 9: the remainder

Without the groups and the bins before the critical bin `C`, the list is `C`, the special bins after `C`, at most
three regular bins, the final bin `F`, and the bins `H` with a huge item. The *front bins* are `C :: special`.
Claim 7 shows that this remainder, together with `f`, has a positive excess.
-/

namespace BinStretch

structure Remainder (C : Slot) (special regular : List Slot) (F : Slot) (H : List Slot) (f : Rat) : Prop where
  stuck : Stuck (C :: special ++ regular ++ F :: H) f
  critical : C.s ≤ 12
  main : C.type ≠ .hugeItem
  inner : ∀ B ∈ C :: special ++ regular, BeforeFinal B
  areSpecial : ∀ B ∈ special, B.type ≠ .regular ∧ B.type ≠ .empty
  areRegular : ∀ R ∈ regular, R.type = .regular
  few : regular.length ≤ 3
  fewer : F.type = .regular → regular.length ≤ 2
  low : F.Low
  noHuge : ¬F.HasHuge
  hugeEnd : 0 ≤ total Slot.x H + total Slot.loss H
  hugeEndAfterEmpty : F.type = .empty → 3 ≤ total Slot.x H + total Slot.loss H

/-- The bin is the large-item or the medium-item bin. -/
def Slot.LargeOrMedium (B : Slot) : Prop := B.type = .largeItem ∨ B.type = .mediumItem

/-- The total excess of the remainder, with `f` counted into `F`. -/
def remainderExcess (C : Slot) (special regular : List Slot) (F : Slot) (H : List Slot) (f : Rat) : Rat :=
  C.x + total Slot.x special + total Slot.x regular + (F.plus f).x + total Slot.x H

theorem Earlier.special {type later : BinType} (earlier : Earlier type later) (main : type ≠ .hugeItem)
    (special : later ≠ .regular ∧ later ≠ .empty) :
    (type = .largeItem ∨ type = .mediumItem) ∧ later = .tiny ∨ type = .largeItem ∧ later = .mediumItem := by
  cases type <;> grind [Earlier]

namespace Remainder

variable {B R C F : Slot} {special regular H : List Slot} {f : Rat} (rem : Remainder C special regular F H f)
include rem

theorem ordered : (C :: special ++ regular).Pairwise Precedes := (List.pairwise_append.1 rem.stuck.precedes).1

theorem before_final (member : B ∈ C :: special ++ regular) : Precedes B F :=
  (List.pairwise_append.1 rem.stuck.precedes).2.2 B member F (by simp)

theorem after_critical (member : B ∈ special ++ regular ++ F :: H) : Precedes C B :=
  List.rel_of_pairwise_cons rem.stuck.precedes member

/-- The front bins are `C` alone, or two of `L`, `M` and `T`, or all three. -/
theorem front : special = [] ∨
    (∃ S, special = [S] ∧ (C.LargeOrMedium ∧ S.type = .tiny ∨ C.type = .largeItem ∧ S.type = .mediumItem)) ∨
    ∃ M T, special = [M, T] ∧ C.type = .largeItem ∧ T.type = .tiny ∧ F.type ≠ .tiny := by
  have ordered := (List.pairwise_append.1 rem.ordered).1.imp Precedes.earlier
  have areSpecial := rem.areSpecial
  have main := rem.main
  rcases special with _ | ⟨a, _ | ⟨b, rest⟩⟩
  · exact .inl rfl
  · exact .inr (.inl ⟨a, rfl, ((List.pairwise_cons.1 ordered).1 a (by simp)).special main (areSpecial a (by simp))⟩)
  · simp only [List.pairwise_cons, List.forall_mem_cons] at ordered areSpecial
    have first := ordered.1.1.special main areSpecial.1
    have second := ordered.2.1.1.special (by grind) areSpecial.2.1
    have tiny : b.type = .tiny := by grind
    obtain rfl : rest = [] := List.eq_nil_iff_forall_not_mem.2 fun c member => by
      simpa [tiny] using (ordered.2.2.1 c member).special (by simp [tiny]) (areSpecial.2.2 c member)
    have := (rem.before_final (B := b) (by simp)).earlier
    exact .inr (.inr ⟨a, b, rfl, by grind, tiny, by grind [Earlier]⟩)

/-- The final bin holds two items above 6: a new item of its own, and `f`. -/
theorem final_two : (F.plus f).TwoBig := by
  have ⟨n, member⟩ := rem.stuck.has_new (by simp) rem.low
  have big := claim3_after_critical (rem.after_critical (B := F) (by simp)) rem.critical
  have : 6 < f := by have := rem.stuck.full C (by simp); have := rem.critical; grind
  rcases h : F.new with _ | ⟨n, rest⟩
  · simp [h] at member
  · exact ⟨f, n, rest, by simp [Slot.plus, h], this, big n (by simp [h])⟩

theorem final_alone : 6 < (F.plus f).x := by
  have := rem.stuck.full F (by simp)
  rw [Slot.x_plus]; grind [Slot.x]

/-- Claim 7(d) for the final bin and one or two front bins. -/
theorem final_with {B₁ B₂ : Slot} (h₁ : B₁ ∈ C :: special) (h₂ : B₂ ∈ C :: special) :
    size F.old < B₁.x + (F.plus f).x ∧ size F.old < B₁.x + B₂.x + (F.plus f).x := by
  have refuses {B} (member : B ∈ C :: special) : Refuses B (F.plus f) :=
    have member : B ∈ C :: special ++ regular := List.mem_append_left _ member
    List.forall_mem_cons.2 ⟨rem.stuck.full B (List.mem_append_left _ member), fun n inBin =>
      (rem.before_final member).didNotFit n inBin (Rat.not_lt.1 fun huge => rem.noHuge ⟨n, inBin, huge⟩)⟩
  have ⟨_, withOne, withTwo⟩ := claim7_two_items (B' := F.plus f)
    (valid_cons.2 ⟨rem.stuck.valid, (rem.stuck.good F (by simp)).valid⟩) rem.final_two
  exact ⟨withOne _ (refuses h₁), withTwo _ _ (refuses h₁) (refuses h₂)⟩

theorem lone_front : ∀ B ∈ C :: special, -3 < B.x :=
  fun B member => (rem.inner B (List.mem_append_left _ member)).excess

theorem lone_regular : ∀ R ∈ regular, -2 < R.x + R.loss := fun R member =>
  claim7_lone_regular (rem.inner R (by simp [member])) (rem.areRegular R member)
    (rem.after_critical (by simp [member])) rem.critical

theorem pair : ∀ B ∈ C :: special, ∀ R ∈ regular, -2 < B.x + R.x + R.loss := fun B front R member =>
  claim7_regular_pair (rem.inner R (by simp [member])) (rem.areRegular R member)
    ((List.pairwise_append.1 rem.ordered).2.2 B front R member)

/-- The parts of the remainder are disjoint, so together they lose δ at most once. -/
theorem losses : total Slot.loss regular + F.loss + total Slot.loss H < 1 := by
  have := (rem.stuck.sublist (l' := regular ++ F :: H) (by grind)).loss_lt_one
  grind

theorem losses_lt_tiny (member : B ∈ C :: special ++ regular ++ F :: H) (tiny : B.type = .tiny) :
    total Slot.loss H < size B.old := by
  have := rem.stuck.loss_lt_tiny member tiny
  have := total_nonneg (l := C :: special ++ regular) fun B _ => B.loss_nonneg
  have := F.loss_nonneg
  grind

/-- Case 1: `F` is the tiny bin. -/
theorem final_tiny (tiny : F.type = .tiny) : C.LargeOrMedium ∧ 0 < remainderExcess C special regular F H f := by
  obtain rfl : regular = [] := List.eq_nil_iff_forall_not_mem.2 fun R member => by
    have := (rem.before_final (B := R) (by simp [member])).earlier
    simp [rem.areRegular R member, tiny, Earlier] at this
  have := (rem.before_final (B := C) (by simp)).earlier
  have := rem.main
  refine ⟨by cases h : C.type <;> grind [Earlier, Slot.LargeOrMedium], ?_⟩
  have : size F.old < C.x + total Slot.x special + (F.plus f).x := by
    rcases rem.front with rfl | ⟨S, rfl, _⟩ | ⟨_, _, _, _, _, notTiny⟩
    · have := rem.final_with (B₁ := C) (B₂ := C) (by simp) (by simp); grind
    · have := rem.final_with (B₁ := C) (B₂ := S) (by simp) (by simp); grind
    · contradiction
  have := rem.losses_lt_tiny (by simp) tiny
  have := rem.hugeEnd
  grind [remainderExcess]

/-- Case 2: `F` is a regular bin. -/
theorem final_regular (type : F.type = .regular) :
    (if special = [] then 2 else 0) < remainderExcess C special regular F H f := by
  have withC : -3 < C.x + total Slot.x regular + total Slot.loss regular := by
    have pair := rem.pair C (by simp)
    rcases regular with _ | ⟨a, _ | ⟨b, _ | _⟩⟩
    · have := rem.lone_front C (by simp); grind
    · have := pair a (by simp); grind
    · have := claim7_one_of_two (rem.inner b (by simp)) (rem.areRegular a (by simp)) (rem.areRegular b (by simp))
        (List.rel_of_pairwise_cons (List.pairwise_append.1 rem.ordered).2.1 (by simp))
      have := pair a (by simp)
      have := pair b (by simp)
      have := a.loss_nonneg
      have := b.loss_nonneg
      simp only [total_cons, total_nil]
      grind
    · simpa using rem.fewer type
  have withF : (if special = [] then 6 else 4) < total Slot.x special + (F.plus f).x + F.loss := by
    have := Slot.four_le type
    rcases rem.front with rfl | ⟨S, rfl, _⟩ | ⟨M, T, rfl, _⟩
    · have := rem.final_alone; have := F.loss_nonneg; grind
    · have := rem.final_with (B₁ := S) (B₂ := S) (by simp) (by simp); grind
    · have := rem.final_with (B₁ := M) (B₂ := T) (by simp) (by simp); grind
  have := rem.losses
  have := rem.hugeEnd
  grind [remainderExcess]

/-- Case 3: `F` is an empty bin. The front bins are paired with regular bins until one kind runs out. -/
theorem final_empty (type : F.type = .empty) (other : special.length ≤ 1 ∨ regular ≠ []) :
    (if special = [] then 2 else 0) < remainderExcess C special regular F H f := by
  have : (if special = [] then -6 else -8) <
      C.x + total Slot.x special + total Slot.x regular + total Slot.loss regular := by
    have pair := rem.pair
    have front := rem.lone_front
    have lone := rem.lone_regular
    have few := rem.few
    rcases rem.front with rfl | ⟨S, rfl, -⟩ | ⟨M, T, rfl, -⟩ <;>
      rcases regular with _ | ⟨a, _ | ⟨b, _ | ⟨c, _ | _⟩⟩⟩ <;>
      simp at pair front lone few other ⊢ <;> grind
  have := rem.final_alone
  have := rem.hugeEndAfterEmpty type
  have := rem.losses
  have := F.loss_nonneg
  grind [remainderExcess]

omit rem in
/-- Case 4: `F` is an empty bin, and only `L`, `M` and `T` are before it. -/
theorem final_empty_three {M T : Slot} (rem : Remainder C [M, T] [] F H f) (type : F.type = .empty)
    (tiny : T.type = .tiny) : 0 < remainderExcess C [M, T] [] F H f := by
  have := rem.lone_front C (by simp)
  have := claim7_pairs (B := M) (rem.inner T (by simp)) (.inl tiny)
    (List.rel_of_pairwise_cons rem.ordered.of_cons (by simp))
  have := rem.final_alone
  have := rem.hugeEndAfterEmpty type
  have := rem.losses_lt_tiny (by simp) tiny
  grind [remainderExcess]

end Remainder

/-- **Claim 9.** The remainder's excess is above 0, and above 2 if `C` is neither `L` nor `M`. -/
theorem claim9_remainder {C F : Slot} {special regular H : List Slot} {f : Rat}
    (rem : Remainder C special regular F H f) :
    0 < remainderExcess C special regular F H f ∧
    (¬C.LargeOrMedium → 2 < remainderExcess C special regular F H f) := by
  have alone : ¬C.LargeOrMedium → special = [] := by have := rem.front; grind [Slot.LargeOrMedium]
  rcases rem.low with type | type | type
  · have := rem.final_tiny type; grind
  · have := rem.final_regular type; grind
  · by_cases other : special.length ≤ 1 ∨ regular ≠ []
    · have := rem.final_empty type other; grind
    · obtain rfl : regular = [] := by grind
      rcases rem.front with rfl | ⟨S, rfl, _⟩ | ⟨M, T, rfl, _, tiny, _⟩
      · simp at other
      · simp at other
      · have := rem.final_empty_three type tiny; grind

end BinStretch
