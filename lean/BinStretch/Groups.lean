import BinStretch.Pairs

/-!
# Claim 8: the groups

The bins between the critical and the final bin are some special bins, then groups, then some regular bins. A
group is an empty bin with the regular bins directly before it, and every group has a positive weight.
-/

namespace BinStretch

variable {l group : List Slot}

def IsGroup (group : List Slot) : Prop :=
  ∃ regular E, group = regular ++ [E] ∧ (∀ R ∈ regular, R.type = .regular) ∧ E.type = .empty

/-- The special bins come before the regular and the empty ones. -/
theorem split_special (precedes : l.Pairwise Precedes) (main : ∀ B ∈ l, B.type ≠ .hugeItem) :
    ∃ special rest, l = special ++ rest ∧ (∀ B ∈ special, B.type ≠ .regular ∧ B.type ≠ .empty) ∧
      ∀ B ∈ rest, B.type = .regular ∨ B.type = .empty := by
  induction l with
  | nil => exact ⟨[], [], by simp⟩
  | cons B l ih =>
    rw [List.pairwise_cons] at precedes
    by_cases inBlock : B.type = .regular ∨ B.type = .empty
    · refine ⟨[], B :: l, rfl, by simp, List.forall_mem_cons.2 ⟨inBlock, fun B' member => ?_⟩⟩
      have := (precedes.1 B' member).earlier
      grind [Earlier]
    · obtain ⟨special, rest, rfl, _, _⟩ := ih precedes.2 (by grind)
      exact ⟨B :: special, rest, rfl, by grind, ‹_›⟩

/-- Cutting after each empty bin gives the groups, and leaves some regular bins. -/
theorem split_groups (inBlocks : ∀ B ∈ l, B.type = .regular ∨ B.type = .empty) :
    ∃ (groups : List (List Slot)) (regular : List Slot), l = groups.flatten ++ regular ∧
      (∀ group ∈ groups, IsGroup group) ∧ ∀ R ∈ regular, R.type = .regular := by
  induction l with
  | nil => exact ⟨[], [], by simp⟩
  | cons B l ih =>
    rw [List.forall_mem_cons] at inBlocks
    obtain ⟨groups, regular, rfl, areGroups, areRegular⟩ := ih inBlocks.2
    rcases inBlocks.1 with type | type
    · obtain _ | ⟨group, groups⟩ := groups
      · exact ⟨[], B :: regular, rfl, areGroups, List.forall_mem_cons.2 ⟨type, areRegular⟩⟩
      · obtain ⟨⟨start, E, rfl, all, empty⟩, others⟩ := List.forall_mem_cons.1 areGroups
        exact ⟨(B :: start ++ [E]) :: groups, regular, rfl,
          List.forall_mem_cons.2 ⟨⟨B :: start, E, rfl, List.forall_mem_cons.2 ⟨type, all⟩, empty⟩, others⟩,
          areRegular⟩
    · exact ⟨[B] :: groups, regular, rfl, List.forall_mem_cons.2 ⟨⟨[], B, rfl, by simp, type⟩, areGroups⟩,
        areRegular⟩

/-- **Claim 8.** Every group has `w > 0`. -/
theorem claim8_groups (isGroup : IsGroup group) (balanced : Balanced Slot.type l) (part : group <:+: l)
    (precedes : group.Pairwise Precedes) (inner : ∀ B ∈ group, BeforeFinal B)
    (big : ∀ B ∈ group, ∀ n ∈ B.new, 6 < n) : 0 < total Slot.w group := by
  obtain ⟨regular, E, rfl, areRegular, empty⟩ := isGroup
  have few := balanced.regular_run ((List.prefix_append _ _).isInfix.trans part) areRegular
  have ⟨amongRegular, _, beforeE⟩ := List.pairwise_append.1 precedes
  have innerE := inner E (by simp)
  have two := claim6_two_large innerE empty (big E (by simp))
  have excess : -1 < total Slot.x regular + E.x := by
    have refuses R (member : R ∈ regular) := innerE.refuses (beforeE R member E (by simp))
    have oneOfTwo : regular.Pairwise fun R R' => -1 < R.x ∨ -1 < R'.x := amongRegular.imp_of_mem fun hR hR' =>
      claim7_one_of_two (inner _ (by simp [hR'])) (areRegular _ hR) (areRegular _ hR')
    have ⟨alone, withOne, withTwo⟩ := claim7_two_items innerE.good.valid two
    rw [innerE.good.old_size.1 empty] at alone withOne withTwo
    rcases regular with _ | ⟨a, _ | ⟨b, _ | ⟨c, _ | _⟩⟩⟩
    · grind
    · have := withOne a (refuses a (by simp)); grind
    · have := withTwo a b (refuses a (by simp)) (refuses b (by simp)); grind
    · have := withTwo a c (refuses a (by simp)) (refuses c (by simp))
      have := withTwo b c (refuses b (by simp)) (refuses c (by simp))
      have := (List.pairwise_cons.1 oneOfTwo).1 b (by simp)
      simp only [total_cons, total_nil]
      grind
    · simp at few
  have : total Slot.x regular ≤ total Slot.w regular := total_le fun R member =>
    (inner R (by simp [member])).x_le_w (.inr (.inl (areRegular R member))) (big R (by simp [member]))
  have := two.x_lt_w
  grind

end BinStretch
