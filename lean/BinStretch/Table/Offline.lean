import BinStretch.Table.Moves

/-!
# Offline packings of whole numbers

The checker follows the guarantee through the items' floors, which are their classes less 1.
-/

namespace BinStretch

variable {capacity floor : Nat} {loads floors : List Nat}

/-- The floors can be added to bins that have these loads, so that no bin exceeds the capacity. -/
def Fits (capacity : Nat) (loads : List Nat) : (floors : List Nat) → Prop
  | [] => ∀ load ∈ loads, load ≤ capacity
  | floor :: later => ∃ i < loads.length, Fits capacity (loads.modify i (· + floor)) later

theorem sum_modify {i : Nat} (inside : i < loads.length) : (loads.modify i (· + floor)).sum = loads.sum + floor := by
  induction loads generalizing i with
  | nil => simp at inside
  | cons load loads ih => cases i <;> simp at inside ⊢ <;> grind

theorem fits_nil : Fits capacity loads [] ↔ ∀ i (inside : i < loads.length), loads[i] ≤ capacity :=
  List.forall_mem_iff_forall_getElem

theorem Fits.so_far (fits : Fits capacity loads floors) : Fits capacity loads [] := by
  induction floors generalizing loads with
  | nil => exact fits
  | cons floor later ih =>
    have ⟨i, _, fits⟩ := fits
    have each := fits_nil.1 (ih fits)
    exact fits_nil.2 fun j inside => by have := each j (by simpa); grind

theorem Fits.smaller {less : Nat} (fits : Fits capacity loads (floor :: floors)) (smaller : less ≤ floor) :
    Fits capacity loads [less] := by
  have ⟨i, inside, fits⟩ := fits
  have each := fits_nil.1 fits.so_far
  exact ⟨i, inside, fits_nil.2 fun j inside => by have := each j (by simpa using inside); grind⟩

theorem Fits.total (fits : Fits capacity loads floors) : loads.sum + floors.sum ≤ loads.length * capacity := by
  induction floors generalizing loads with
  | nil => exact sum_le_length_mul fits
  | cons floor later ih =>
    have ⟨i, inside, fits⟩ := fits
    simpa [sum_modify inside, Nat.add_assoc] using ih fits

theorem exists_below_average (less : loads.sum < loads.length * capacity) : ∃ load ∈ loads, load < capacity := by
  induction loads with
  | nil => simp at less
  | cons load loads ih =>
    rw [List.sum_cons, List.length_cons, Nat.succ_mul] at less
    by_cases below : load < capacity
    · exact ⟨load, by simp, below⟩
    · have ⟨other, member, below⟩ := ih (by omega)
      exact ⟨other, by simp [member], below⟩

/-- If the bins will not be completely full, an item of size 1 can be added at once. -/
theorem Fits.one_more (fits : Fits capacity loads floors) (room : loads.sum + floors.sum < loads.length * capacity) :
    Fits capacity loads (1 :: floors) := by
  induction floors generalizing loads with
  | nil =>
    have ⟨load, member, _⟩ : ∃ load ∈ loads, load < capacity := exists_below_average room
    have ⟨i, inside, _⟩ := List.getElem_of_mem member
    have each := fits_nil.1 fits
    exact ⟨i, inside, fits_nil.2 (by grind)⟩
  | cons floor later ih =>
    have ⟨i, inside, fits⟩ := fits
    have ⟨j, alsoInside, fits⟩ := ih fits (by simpa [sum_modify inside, Nat.add_assoc] using room)
    have swap : (loads.modify j (· + 1)).modify i (· + floor) = (loads.modify i (· + floor)).modify j (· + 1) :=
      List.ext_getElem (by simp) (by grind)
    exact ⟨j, by simpa using alsoInside, i, by simpa, swap ▸ fits⟩

end BinStretch
