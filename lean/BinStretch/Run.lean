import BinStretch.Budgets
import BinStretch.Endings
import BinStretch.SecondPhase

/-!
# The whole run

An item that fits nowhere would exceed a budget. So, by induction over the items, both phases place every item as
long as the budgets hold.
-/

namespace BinStretch

variable {old bins : List Bin} {new : Nat → Bin} {main : Bool} {x : Rat} {i : Nat} {items : List Rat}

/-- The items in the bins and the items still to come stay within the budgets. -/
def Affordable (bins : List Bin) (items : List Rat) : Prop :=
  packed id bins + total id items ≤ 12 * bins.length ∧
  packed itemWeight bins + total itemWeight items ≤ 13 * bins.length ∧
  packed itemValue bins + total itemValue items ≤ 3 * bins.length

/-- `places` gives every item still to come a bin, and no bin ends above 18. -/
def Finishes (bins : List Bin) (items : List Rat) (places : List Nat) : Prop :=
  places.length = items.length ∧ (∀ p ∈ places, p < bins.length) ∧
    ∀ j : Nat, size bins[j]! + size (contents items places j) ≤ 18

theorem Affordable.put (affordable : Affordable bins (x :: items)) (inside : i < bins.length) :
    Affordable (put bins i x) items := by
  simp only [Affordable, packed_put inside, length_put, total_cons] at affordable ⊢
  grind

theorem finishes_nil (within : ∀ j : Nat, size bins[j]! ≤ 18) : Finishes bins [] [] :=
  ⟨rfl, by simp, fun j => by rw [contents, size_nil, Rat.add_zero]; exact within j; simp⟩

theorem Finishes.cons {places : List Nat} (later : Finishes (put bins i x) items places) (inside : i < bins.length) :
    Finishes bins (x :: items) (i :: places) := by
  have ⟨all, inRange, within⟩ := later
  refine ⟨by simp [all], by simpa [inside] using inRange, fun j => ?_⟩
  have := within j
  rw [get_put inside] at this
  grind [contents]

/-- The bins outside the list are complete, and use up at least their share `c` of a budget. So the list's excess
is a lower bound on the excess of all bins. -/
theorem Record.list_excess_le (record : Record old main bins new) (f : Rat → Rat) (c : Rat)
    (nonneg : ∀ x, 0 < x → 0 ≤ f x) (complete : ∀ i : Nat, typeOf old[i]! = .complete → c ≤ total f old[i]!) :
    total (fun B => total f B.new + total f B.old - c) ((theList old).map (slot old new)) ≤
      packed f bins - c * bins.length := by
  have perm : (theList old).Perm ((List.range bins.length).filter fun i => typeOf old[i]! ≠ .complete) :=
    (List.perm_ext_iff_of_nodup nodup_theList (List.nodup_range.filter _)).2 fun i => by
      simp only [mem_theList, List.mem_filter, List.mem_range, decide_eq_true_eq, record.length]
  rw [total_map, total_perm perm]
  refine Rat.le_trans (total_filter_le _ fun i _ outside => ?_) ?_
  · have := complete i (Decidable.not_not.1 (of_decide_eq_false outside))
    have := total_nonneg (f := f) (l := new i) fun x member => nonneg x (record.valid i x member).1
    simp only [slot]; grind
  · rw [total_sub, total_const, List.length_range]
    simp only [packed, record.split, total_append, slot, Rat.le_refl]

/-- Within the budgets, the second phase finds a bin for the next item. -/
theorem Record.not_stuck (record : Record old (ofType old .hugeItem).isEmpty bins new) (ended : Ended old)
    (valid : Valid (x :: items)) (affordable : Affordable bins (x :: items)) :
    secondChoice (theList old) (ofType old .hugeItem).isEmpty bins x ≠ none := fun nowhere => by
  have ⟨validX, validLater⟩ := valid_cons.1 valid
  have exceeds := (record.stuck ended validX nowhere).exceeds (record.phase ended)
  have bySize := record.list_excess_le id 12 (by grind) fun i h => size_eq_total ▸ ((ended.sound i).of_type h).1
  simp only [← size_eq_total] at bySize
  have bySize : total Slot.x _ ≤ _ := bySize
  have byWeight : total Slot.w _ ≤ _ :=
    record.list_excess_le itemWeight 13 (by grind [itemWeight]) fun i h => ((ended.sound i).of_type h).2.2.1
  have byValue : total Slot.v _ ≤ _ :=
    record.list_excess_le itemValue 3 (fun x _ => itemValue_nonneg x) fun i h => ((ended.sound i).of_type h).2.2.2
  have laterSize := validLater.size_nonneg
  have laterWeight : 0 ≤ total itemWeight items := Rat.le_trans laterSize (size_le_weight items)
  have laterValue : 0 ≤ total itemValue items := value_nonneg items
  rw [size_eq_total] at laterSize
  simp only [Affordable, total_cons, id] at affordable
  rcases exceeds with h | h | h <;> grind

theorem secondPhase_finishes (ended : Ended old) (record : Record old (ofType old .hugeItem).isEmpty bins new)
    (within : ∀ j : Nat, size bins[j]! ≤ 18) (valid : Valid items) (affordable : Affordable bins items) :
    Finishes bins items (secondPhase (theList old) (ofType old .hugeItem).isEmpty bins items) := by
  induction items generalizing bins new with
  | nil => exact finishes_nil within
  | cons x items ih =>
    have ⟨i, chosen⟩ := Option.ne_none_iff_exists'.1 (record.not_stuck ended valid affordable)
    have ⟨member, fits⟩ := secondChoice_some chosen
    have inside : i < bins.length := record.length ▸ (mem_theList.1 member).1
    rw [valid_cons] at valid
    rw [secondPhase, chosen]
    have kept := claim3_did_not_fit ended record valid.1 chosen
    refine (ih kept (fun j => ?_) valid.2 (affordable.put inside)).cons inside
    rw [get_put inside]
    split
    · rw [size_cons, Rat.add_comm]; exact fits
    · exact within j

theorem firstPhase_finishes (inv : Invariant bins)
    (few : (ofType bins .regular).length ≤ 3 * (ofType bins .empty).length + 3)
    (valid : Valid items) (affordable : Affordable bins items) : Finishes bins items (firstPhase bins items) := by
  induction items generalizing bins with
  | nil => exact finishes_nil fun j => (inv.sound j).size_le
  | cons x items ih =>
    rw [firstPhase]
    split
    · rw [valid_cons] at valid
      have ⟨i, chosen, inside, kept, few⟩ := claim2_first_phase inv valid.1 ‹_›
      rw [chosen]
      exact (ih kept few valid.2 (affordable.put inside)).cons inside
    · exact secondPhase_finishes ⟨inv, by omega, few⟩ record_start (fun j => (inv.sound j).size_le) valid affordable

/-- The algorithm places any items of at most 12 that stay within the three budgets. -/
theorem places_within_budgets {m : Nat} (valid : Valid items) (budgets : WithinBudgets m items) :
    IsPacking m 18 items (place m items) := by
  have noRegular : ofType (List.replicate m []) .regular = [] :=
    List.eq_nil_iff_forall_not_mem.2 fun i => by rw [mem_ofType, get_replicate]; simp
  have nothing f : packed f (List.replicate m []) = 0 := total_zero fun i _ => by rw [get_replicate]; rfl
  have affordable : Affordable (List.replicate m []) items := by
    simp only [Affordable, nothing, Rat.zero_add, List.length_replicate, ← size_eq_total]
    exact budgets
  have := firstPhase_finishes (invariant_start m) (by simp [noRegular]) valid affordable
  simpa only [Finishes, IsPacking, place, get_replicate, size_nil, Rat.zero_add, List.length_replicate] using this

end BinStretch
