import BinStretch.FirstPhase
import BinStretch.Stuck

/-!
# The list at the end of the first phase

The list holds each bin that is not complete exactly once, in the order that the later claims rely on.
-/

namespace BinStretch

variable {bins : List Bin} {i : Nat}

/-- The first phase has ended: the invariant holds, and so does part (e) of Claim 2. -/
structure Ended (bins : List Bin) : Prop extends Invariant bins where
  enough : 3 * (ofType bins .empty).length ≤ (ofType bins .regular).length
  few : (ofType bins .regular).length ≤ 3 * (ofType bins .empty).length + 3

/-- The regular bins in the order of the list. -/
def regularBins (bins : List Bin) : List Nat :=
  (ofType bins .regular).filter (fun i => size bins[i]! ≤ 4) ++ (ofType bins .regular).filter fun i => size bins[i]! > 4

theorem theList_eq : theList bins = ofType bins .hugeItem ++ ofType bins .largeItem ++ ofType bins .mediumItem ++
    ofType bins .tiny ++ blocks (regularBins bins) (ofType bins .empty) := rfl

theorem regularBins_perm : (regularBins bins).Perm (ofType bins .regular) := by
  simpa only [regularBins, ← decide_not, Rat.not_le] using
    List.filter_append_perm (fun i => size bins[i]! ≤ 4) (ofType bins .regular)

theorem mem_theList : i ∈ theList bins ↔ i < bins.length ∧ typeOf bins[i]! ≠ .complete := by
  simp only [theList_eq, List.mem_append, mem_blocks, regularBins_perm.mem_iff, mem_ofType]
  cases typeOf bins[i]! <;> simp

theorem nodup_theList : (theList bins).Nodup := by
  rw [theList_eq, ((blocks_perm.trans (regularBins_perm.append_right _)).append_left _).nodup_iff]
  simp only [List.nodup_append, nodup_ofType, List.mem_append, mem_ofType, true_and]
  grind

theorem Invariant.in_order (inv : Invariant bins) :
    (theList bins).Pairwise fun i j => Earlier (typeOf bins[i]!) (typeOf bins[j]!) := by
  have same (type) (single : type = .largeItem ∨ type = .mediumItem ∨ type = .tiny ∨ type = .hugeItem) :
      (ofType bins type).Pairwise fun i j => Earlier (typeOf bins[i]!) (typeOf bins[j]!) :=
    nodup_ofType.imp_of_mem fun {i j} hi hj different => by
      have := (inv.compatible i j different).2.1
      rw [(mem_ofType.1 hi).2, (mem_ofType.1 hj).2] at this ⊢
      rcases single with rfl | rfl | rfl | rfl <;> simp [Earlier] at this ⊢
  simp only [theList_eq, List.pairwise_append]
  refine ⟨⟨⟨⟨same _ (by simp), same _ (by simp), ?_⟩, same _ (by simp), ?_⟩, same _ (by simp), ?_⟩,
    List.pairwise_of_forall_mem_list ?_, ?_⟩
  all_goals
    intro i hi j hj
    simp only [List.mem_append, mem_blocks, regularBins_perm.mem_iff, mem_ofType] at hi hj
    generalize typeOf bins[i]! = type at *
    generalize typeOf bins[j]! = type' at *
    cases type <;> grind [Earlier]

/-- Only the first regular bin of the list can have a size of at most 4. -/
theorem Invariant.second_regular (inv : Invariant bins) : (theList bins).Pairwise fun i j =>
    typeOf bins[i]! = .regular → typeOf bins[j]! = .regular → 4 < size bins[j]! := by
  have other {type} (notRegular : type ≠ .regular) :
      ∀ i ∈ ofType bins type, decide (typeOf bins[i]! = .regular) = false :=
    fun i member => decide_eq_false ((mem_ofType.1 member).2 ▸ notRegular)
  have none {type} (notRegular : type ≠ .regular) : (ofType bins type).filter (typeOf bins[·]! = .regular) = [] :=
    List.filter_eq_nil_iff.2 fun i member => by rw [other notRegular i member]; simp
  have sorted : (regularBins bins).Pairwise fun _ j => 4 < size bins[j]! := by
    have above j (member : j ∈ (ofType bins .regular).filter fun i => size bins[i]! > 4) : 4 < size bins[j]! :=
      of_decide_eq_true (List.mem_filter.1 member).2
    refine List.pairwise_append.2 ⟨?_, List.pairwise_of_forall_mem_list fun _ _ => above, fun _ _ => above⟩
    refine (nodup_ofType.filter _).imp_of_mem fun {i j} hi hj different => ?_
    simp only [List.mem_filter, mem_ofType, decide_eq_true_eq] at hi hj
    exact ((inv.compatible i j different).2.2.2 hi.1.2 hj.1.2).resolve_left (Rat.not_lt.2 hi.2)
  have : ((theList bins).filter (typeOf bins[·]! = .regular)).Pairwise fun _ j => 4 < size bins[j]! := by
    simp (disch := decide) only [theList_eq, List.filter_append, none, List.nil_append]
    rw [blocks_filter (other (by simp))]
    exact sorted.filter _
  simpa only [List.pairwise_filter, decide_eq_true_eq] using this

theorem Ended.balanced (ended : Ended bins) : Balanced (fun i => typeOf bins[i]!) (theList bins) := by
  have := ended.enough
  have := ended.few
  have ⟨inBlocks, _⟩ := blocks_balanced (type := fun i => typeOf bins[i]!) (regular := regularBins bins)
    (empty := ofType bins .empty) (fun _ h => (mem_ofType.1 (regularBins_perm.subset h)).2)
    (fun _ h => (mem_ofType.1 h).2) ((ofType bins .regular).length - 3 * (ofType bins .empty).length) (by omega)
    (by rw [regularBins_perm.length_eq]; omega)
  refine inBlocks.prepend (by simp only [List.mem_append, mem_ofType]; grind) ?_
  rw [balance_append, balance, total_zero (by simp only [List.mem_append, mem_ofType]; grind [credit]), Rat.zero_add]
  exact inBlocks.bounds.2

/-- If a huge-item bin remains, there is no tiny, regular or empty bin. -/
theorem Ended.huge_phase (ended : Ended bins) {h : Nat} (huge : h ∈ ofType bins .hugeItem) (member : i ∈ theList bins) :
    typeOf bins[i]! = .hugeItem ∨ typeOf bins[i]! = .largeItem ∨ typeOf bins[i]! = .mediumItem := by
  have huge := (mem_ofType.1 huge).2
  have excluded (j : Nat) : typeOf bins[j]! ≠ .regular ∧ typeOf bins[j]! ≠ .tiny := by
    by_cases same : h = j
    · rw [← same, huge]; simp
    · exact (ended.compatible h j same).1 huge
  have noRegular : ofType bins .regular = [] :=
    List.eq_nil_iff_forall_not_mem.2 fun j member => (excluded j).1 (mem_ofType.1 member).2
  have noEmpty : ofType bins .empty = [] := by simpa [noRegular, Nat.mul_eq_zero] using ended.enough
  have ⟨inside, notComplete⟩ := mem_theList.1 member
  have notEmpty : typeOf bins[i]! ≠ .empty := fun h => by simpa [noEmpty] using mem_ofType.2 ⟨inside, h⟩
  have := excluded i
  generalize typeOf bins[i]! = type at *
  cases type <;> simp at this notComplete notEmpty ⊢

end BinStretch
