import BinStretch.Items

/-!
# Finding and filling bins

What `put`, `ofType` and `firstFit` do to a numbered row of bins.
-/

namespace BinStretch

variable {bins : List Bin} {i j : Nat} {x limit : Rat} {type : BinType}

@[simp] theorem length_put : (put bins i x).length = bins.length := by simp [put]

theorem get_put (inside : i < bins.length) : (put bins i x)[j]! = if j = i then x :: bins[i]! else bins[j]! := by
  grind [put]

theorem get_outside (outside : bins.length ≤ i) : bins[i]! = [] := by
  simp [outside]; rfl

theorem get_replicate {m : Nat} : (List.replicate m ([] : Bin))[i]! = [] := by
  by_cases h : i < m
  · simp [h]
  · exact get_outside (by simpa using h)

theorem mem_ofType : i ∈ ofType bins type ↔ i < bins.length ∧ typeOf bins[i]! = type := by
  simp only [ofType, List.mem_filter, List.mem_range, decide_eq_true_eq]

theorem inside_of_type (notEmpty : typeOf bins[i]! ≠ .empty) : i < bins.length :=
  Nat.lt_of_not_le fun outside => notEmpty (by rw [get_outside outside]; rfl)

theorem mem_ofType_of_type (h : typeOf bins[i]! = type) (notEmpty : type ≠ .empty) : i ∈ ofType bins type :=
  mem_ofType.2 ⟨inside_of_type (h ▸ notEmpty), h⟩

theorem nodup_ofType : (ofType bins type).Nodup := List.nodup_range.filter _

theorem first_some (found : (ofType bins type).head? = some i) : i < bins.length ∧ typeOf bins[i]! = type :=
  mem_ofType.1 (List.mem_of_head? found)

theorem first_none (missing : (ofType bins type).head? = none) (notEmpty : type ≠ .empty) (j : Nat) :
    typeOf bins[j]! ≠ type := fun h => by
  simpa [List.head?_eq_none_iff.1 missing] using mem_ofType_of_type h notEmpty

theorem firstFit_some {list : List Nat} (found : firstFit bins x limit list = some i) :
    i ∈ list ∧ size bins[i]! + x ≤ limit :=
  ⟨List.mem_of_find?_eq_some found, of_decide_eq_true (List.find?_eq_some_iff_append.1 found).1⟩

theorem firstFit_none {list : List Nat} (missing : firstFit bins x limit list = none) :
    ∀ j ∈ list, limit < size bins[j]! + x := fun j member => by
  have := List.find?_eq_none.1 missing j member
  grind

/-- The item fits no candidate before the one that First Fit finds. -/
theorem firstFit_first {list : List Nat} (nodup : list.Nodup) (found : firstFit bins x limit list = some i) :
    list.Pairwise fun a b => b = i → limit < size bins[a]! + x := by
  induction list with
  | nil => simp
  | cons a list ih =>
    rw [List.nodup_cons] at nodup
    rw [firstFit, List.find?_cons] at found
    split at found
    · exact .cons (by grind) (List.pairwise_of_forall_mem_list (by grind))
    · exact .cons (by grind) (ih nodup.2 found)

/-- One item changes the number of bins of a type by at most 1. -/
theorem count_put (inside : i < bins.length) (type : BinType) :
    (ofType (put bins i x) type).length ≤ (ofType bins type).length + 1 ∧
    (ofType bins type).length ≤ (ofType (put bins i x) type).length + 1 := by
  have close (p q : Nat → Bool) (same : ∀ j, j ≠ i → p j = q j) (m : Nat) :
      ((List.range m).filter p).length ≤ ((List.range m).filter q).length + if i < m then 1 else 0 := by
    induction m with
    | zero => simp
    | succ m ih => have := same m; simp only [List.range_succ, List.filter_append]; grind
  simp only [ofType, length_put]
  constructor <;> exact Nat.le_trans (close _ _ (fun j other => by rw [get_put inside, if_neg other]) _)
    (Nat.add_le_add_left (by split <;> omega) _)

/-- The sum of `f` over the items of all bins. -/
def packed (f : Rat → Rat) (bins : List Bin) : Rat := total (fun i => total f bins[i]!) (List.range bins.length)

theorem packed_put (inside : i < bins.length) (f : Rat → Rat) : packed f (put bins i x) = packed f bins + f x := by
  rw [packed, length_put, total_range_update (f := fun i => total f bins[i]!) inside
    (fun j other => by rw [get_put inside, if_neg other]), get_put inside, packed]
  grind

end BinStretch
