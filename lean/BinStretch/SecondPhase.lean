import BinStretch.TheList

/-!
# Claim 3: what First Fit leaves behind

Every step of the second phase keeps a record true: an item did not fit the bins that it passed over. When an item
fits nowhere, this record becomes the picture of a failed run.
-/

namespace BinStretch

variable {old bins : List Bin} {new : Nat → Bin} {main : Bool} {x : Rat} {i : Nat}

/-- Bin number `i`, split into its old and its new items. -/
def slot (old : List Bin) (new : Nat → Bin) (i : Nat) : Slot := ⟨old[i]!, new i⟩

/-- The second phase has turned the bins `old` into `bins` by adding the items `new i` to each bin `i`. -/
structure Record (old : List Bin) (main : Bool) (bins : List Bin) (new : Nat → Bin) : Prop where
  length : bins.length = old.length
  split : ∀ i : Nat, bins[i]! = new i ++ old[i]!
  valid : ∀ i, Valid (new i)
  didNotFit : (theList old).Pairwise fun i j => ∀ n ∈ new j, n ≤ 9 → 18 < (slot old new i).s + n
  hugeAtEnd : main → (theList old).Pairwise fun i j =>
    (slot old new i).HasHuge → (slot old new j).Low → (slot old new j).HasHuge

theorem record_start : Record old main old fun _ => [] where
  length := rfl
  split _ := rfl
  valid _ := by simp
  didNotFit := List.pairwise_of_forall (by simp)
  hugeAtEnd _ := List.pairwise_of_forall (by simp [slot, Slot.HasHuge])

theorem Record.size_eq (record : Record old main bins new) (i : Nat) : size bins[i]! = (slot old new i).s := by
  rw [record.split, size_append]; rfl

theorem Record.good (record : Record old main bins new) (ended : Ended old) (member : i ∈ theList old) :
    (slot old new i).Good := ⟨ended.sound i, (mem_theList.1 member).2, record.valid i⟩

theorem secondChoice_some {list : List Nat} (chosen : secondChoice list main bins x = some i) :
    i ∈ list ∧ size bins[i]! + x ≤ 18 := by
  unfold secondChoice at chosen
  split at chosen
  · exact (firstFit_some chosen).imp_left List.mem_reverse.1
  · exact firstFit_some chosen

/-- A huge item passes over a later low bin only if that bin already holds a huge item. Otherwise a new item of
the later bin, which is smaller, would have fit the huge item's bin. -/
theorem passed_over {B B' : Slot} (good : B'.Good) (low : B'.Low) (huge : 9 < x ∧ x ≤ 12) (fits : B.s + x ≤ 18)
    (passed : 18 < B'.s + x) (didNotFit : ∀ n ∈ B'.new, n ≤ 9 → 18 < B.s + n) : B'.HasHuge := by
  have := good.low low
  have ⟨n, member⟩ := List.exists_mem_of_ne_nil B'.new (by grind [Slot.s])
  exact ⟨n, member, by have := didNotFit n member; grind⟩

/-- **Claim 3**, as an invariant: a new item that is not huge did not fit the bins before its own. The same step
keeps the huge items at the end of the list, which Claim 6(b) needs. -/
theorem claim3_did_not_fit (ended : Ended old) (record : Record old main bins new) (valid : 0 < x ∧ x ≤ 12)
    (chosen : secondChoice (theList old) main bins x = some i) :
    Record old main (put bins i x) fun j => if j = i then x :: new j else new j := by
  have ⟨member, fits⟩ := secondChoice_some chosen
  have inside : i < bins.length := record.length ▸ (mem_theList.1 member).1
  simp only [secondChoice, class_huge] at chosen
  refine ⟨by simp [record.length], fun j => ?_, fun j => ?_, ?_, fun isMain => ?_⟩
  · rw [get_put inside]
    split
    · subst j; rw [record.split]; rfl
    · exact record.split j
  · have := record.valid j; grind
  · have first : (theList old).Pairwise fun a b => b = i → x ≤ 9 → 18 < size bins[a]! + x := by
      split at chosen
      · exact List.pairwise_of_forall (by grind)
      · exact (firstFit_first nodup_theList chosen).imp fun h same _ => h same
    refine (record.didNotFit.and first).imp fun {a b} ⟨before, first⟩ n inBin small => ?_
    have := before n
    simp only [record.size_eq, slot, Slot.s] at first this ⊢
    grind
  · have last : (theList old).Pairwise fun a b => a = i → 9 < x → 18 < size bins[b]! + x := by
      split at chosen
      · exact (List.pairwise_reverse.1 (firstFit_first ((List.reverse_perm _).nodup_iff.2 nodup_theList) chosen)).imp
          fun h same _ => h same
      · exact List.pairwise_of_forall (by grind)
    refine ((record.hugeAtEnd isMain).and (record.didNotFit.and last)).imp_of_mem
      fun {a b} _ hb ⟨atEnd, didNotFit, last⟩ ⟨n, inBin, huge⟩ low => ?_
    have ⟨n', inLater, huge'⟩ : (slot old new b).HasHuge := by
      obtain earlier | ⟨rfl, rfl⟩ : n ∈ new a ∨ a = i ∧ n = x := by grind [slot]
      · exact atEnd ⟨n, earlier, huge⟩ low
      · exact passed_over (record.good ended hb) low ⟨huge, valid.2⟩ (record.size_eq a ▸ fits)
          (record.size_eq b ▸ last rfl huge) didNotFit
    exact ⟨n', by grind [slot], huge'⟩

theorem Record.stuck (record : Record old main bins new) (ended : Ended old) (valid : 0 < x ∧ x ≤ 12)
    (nowhere : secondChoice (theList old) main bins x = none) : Stuck ((theList old).map (slot old new)) x where
  valid := valid
  good := List.forall_mem_map.2 fun _ => record.good ended
  full := List.forall_mem_map.2 fun i member => by
    rw [← record.size_eq]
    unfold secondChoice at nowhere
    split at nowhere <;> exact firstFit_none nowhere i (by simpa using member)
  precedes := List.pairwise_map.2 <| (ended.in_order.and (ended.second_regular.and record.didNotFit)).imp
    fun ⟨earlier, secondRegular, didNotFit⟩ => ⟨earlier, secondRegular, didNotFit⟩
  tinyAndRegular := List.forall_mem_map.2 fun i _ => List.forall_mem_map.2 fun j _ tiny regular =>
    (ended.compatible i j (by rintro rfl; simp [tiny] at regular)).2.2.1 tiny regular

theorem Record.phase (record : Record old (ofType old .hugeItem).isEmpty bins new) (ended : Ended old) :
    MainPhase ((theList old).map (slot old new)) ∨ HugePhase ((theList old).map (slot old new)) := by
  by_cases none : ofType old .hugeItem = []
  · refine .inl ⟨List.forall_mem_map.2 fun i _ huge => ?_, .map ended.balanced,
      List.pairwise_map.2 (record.hugeAtEnd (by simp [none]))⟩
    simpa [none] using mem_ofType_of_type (bins := old) (i := i) huge (by simp)
  · have ⟨h, huge⟩ := List.exists_mem_of_ne_nil _ none
    exact .inr (List.forall_mem_map.2 fun _ => ended.huge_phase huge)

end BinStretch
