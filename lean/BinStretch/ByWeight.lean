import BinStretch.BeforeCritical
import BinStretch.BySize
import BinStretch.Groups
import BinStretch.Remainder

/-!
# Claim 11: the ending by weight

The list is cut into the bins before the critical bin, the groups and the remainder. Claims 8 to 10 bound these
parts, and their weights add up to more than 0.
-/

namespace BinStretch

variable {C F : Slot} {early between special regular H : List Slot} {f : Rat}

/-- At most one bin of the remainder lacks an item above 6, and the final bin holds two. So `w ≥ x`. -/
theorem Remainder.weight (rem : Remainder C special regular F H f) (huge : ∀ B ∈ H, B.HasHuge) :
    remainderExcess C special regular F H f ≤
      C.w + total Slot.w special + total Slot.w regular + (F.plus f).w + total Slot.w H := by
  have low B (member : B ∈ special ++ regular) (low : B.Low) : B.x ≤ B.w :=
    (rem.inner B (List.mem_cons_of_mem _ member)).x_le_w low
      (claim3_after_critical (rem.after_critical (List.mem_append_left _ member)) rem.critical)
  have : C.x + total Slot.x special - 1 ≤ C.w + total Slot.w special := by
    have := C.x_le_w
    have := (rem.stuck.good C (by simp)).x_le_w_of_large
    rcases rem.front with rfl | ⟨S, rfl, _⟩ | ⟨M, T, rfl, _⟩
    · grind
    · have := S.x_le_w; have := low S (by simp); grind [Slot.Low]
    · have := M.x_le_w; have := low T (by simp); grind [Slot.Low]
  have : total Slot.x regular ≤ total Slot.w regular :=
    total_le fun R member => low R (by simp [member]) (.inr (.inl (rem.areRegular R member)))
  have : total Slot.x H ≤ total Slot.w H := total_le fun B member =>
    have ⟨n, inBin, _⟩ := huge B member
    Slot.x_le_w_of_big inBin (by grind)
  have := rem.final_two.x_lt_w
  grind [remainderExcess]

/-- **Claim 11.** Suppose that the phase is the main phase, that a critical bin exists, and that `F` is a tiny,
regular or empty bin. Then the weight budget is exceeded. -/
theorem claim11_ending_by_weight (stuck : Stuck (early ++ C :: between ++ F :: H) f)
    (main : MainPhase (early ++ C :: between ++ F :: H)) (above : ∀ B ∈ early, 12 < B.s) (critical : C.s ≤ 12)
    (low : F.Low) (noHuge : ¬F.HasHuge) (huge : ∀ B ∈ H, B.HasHuge) :
    0 < total Slot.w (early ++ C :: between ++ F :: H) + itemWeight f := by
  have inner B := claim6_bins_before_final (B := B) stuck main low noHuge
  have ⟨_, hugeEnd, hugeEndAfterEmpty⟩ := claim4_huge_end stuck main huge
  have before := claim10_bins_before_critical (l := early) (C := C) (stuck.sublist (by simp))
    (fun B member => main.noHugeItemBin B (by simp [member])) above
  have ⟨afterC, ordered⟩ := List.pairwise_cons.1
    (List.pairwise_append.1 (List.pairwise_append.1 stuck.precedes).1).2.1
  obtain ⟨special, rest, rfl, areSpecial, inBlocks⟩ :=
    split_special ordered fun B member => main.noHugeItemBin B (by simp [member])
  obtain ⟨groups, regular, rfl, areGroups, areRegular⟩ := split_groups inBlocks
  have inGroups : 0 ≤ total Slot.w groups.flatten := total_flatten_nonneg fun group member =>
    have part : group <:+: special ++ (groups.flatten ++ regular) :=
      (List.infix_of_mem_flatten member).trans ⟨special, regular, by simp⟩
    Rat.le_of_lt <| claim8_groups (areGroups group member) main.balanced
      (part.trans ⟨early ++ [C], F :: H, by simp⟩) (ordered.sublist part.sublist)
      (fun B h => inner B (List.mem_append_right _ (List.mem_cons_of_mem _ (part.subset h))))
      (fun B h => claim3_after_critical (afterC B (part.subset h)) critical)
  have part : (C :: special ++ regular).Sublist (early ++ C :: (special ++ (groups.flatten ++ regular))) :=
    List.sublist_append_of_sublist_right (by simp)
  have rem : Remainder C special regular F H f := {
    critical, areSpecial, areRegular, low, noHuge, hugeEndAfterEmpty
    stuck := stuck.sublist (part.append_right _)
    main := main.noHugeItemBin C (by simp)
    inner := fun B member => inner B (part.subset member)
    few := main.balanced.regular_run ⟨early ++ C :: special ++ groups.flatten, F :: H, by simp⟩ areRegular
    fewer := fun type => by
      have := main.balanced.regular_run (l' := regular ++ [F])
        ⟨early ++ C :: special ++ groups.flatten, H, by simp⟩ (List.forall_mem_append.2 ⟨areRegular, by simpa⟩)
      simpa using this
    hugeEnd := hugeEnd low }
  have excess := claim9_remainder rem
  have weight := rem.weight huge
  rw [Slot.w_plus] at weight
  simp only [total_append, total_cons]
  by_cases special : C.LargeOrMedium
  · have := before.2 special; grind
  · have := excess.2 special; grind

end BinStretch
