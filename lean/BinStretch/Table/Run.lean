import BinStretch.Budgets
import BinStretch.Table.Accepted
import BinStretch.Table.Rounding

/-!
# A whole run of a table

Items that keep the guarantee are brought to the game's scale. Their floors then fit into bins of `capacity - 1`,
so an accepted table wins against their classes.
-/

namespace BinStretch

variable {game : Game} {table : Table} {m : Nat} {items later : List Rat} {places : List Nat} {factor limit : Rat}

theorem size_contents_scaled (i : Nat) :
    size (contents (items.map (factor * ·)) places i) = factor * size (contents items places i) := by
  fun_induction contents items places i with
  | case1 | case2 => grind [contents]
  | case3 items places => cases items <;> cases places <;> grind [contents]

theorem isPacking_scaled (positive : 0 < factor) :
    IsPacking m (factor * limit) (items.map (factor * ·)) places ↔ IsPacking m limit items places := by
  simp only [IsPacking, List.length_map, size_contents_scaled, ← Rat.not_lt, Rat.mul_lt_mul_left positive]

theorem contents_outside {i : Nat} (unused : i ∉ places) : contents items places i = [] := by
  fun_induction contents items places i <;> grind

theorem fits_of_places {capacity : Nat} {loads : List Nat} (all : places.length = items.length)
    (inside : ∀ i ∈ places, i < loads.length)
    (each : ∀ i (_ : i < loads.length), loads[i] + floorSum ((contents items places i).map roundUp) ≤ capacity) :
    Fits capacity loads (floorsOf (items.map roundUp)) := by
  induction items generalizing places loads with
  | nil => exact fits_nil.2 fun i inside => Nat.le_of_add_right_le (each i inside)
  | cons x items ih =>
    obtain _ | ⟨first, places⟩ := places
    · simp at all
    rw [List.forall_mem_cons] at inside
    refine ⟨first, inside.1, ih (places := places) (by simpa using all) (by simpa using inside.2) fun i inside => ?_⟩
    have := each i (by simpa using inside)
    grind [contents, floorSum]

theorem floors_fit {capacity : Nat} (positive : ∀ x ∈ items, 0 < x) (packing : IsPacking m capacity items places) :
    Fits (capacity - 1) (List.replicate m 0) (floorsOf (items.map roundUp)) :=
  fits_of_places packing.1 (by simpa using packing.2.1) fun i _ => by
    simpa using floorSum_le (fun x h => Rat.le_of_lt (positive x (mem_of_mem_contents h))) (packing.2.2 i)

theorem start_describes (positive : ∀ x ∈ items, 0 < x) (packing : IsPacking game.bins game.capacity items places) :
    game.Describes game.start (List.replicate game.bins 0) items where
  length := List.length_replicate
  nonneg := by simp +contextual
  levels := by rw [List.map_replicate]; exact .refl _
  sizes x member :=
    have ⟨i, inBin⟩ := mem_contents packing.1 member
    ⟨positive x member, Rat.le_trans (le_size (fun y h => positive y (mem_of_mem_contents h)) inBin) (packing.2.2 i)⟩
  total := by
    have ⟨all, inside, each⟩ := packing
    simp only [size_eq_total] at each ⊢
    rw [total_zero (by simp +contextual), Rat.zero_add, total_by_bins id all inside]
    simpa [total_const, Rat.mul_comm] using
      total_le (g := fun _ => game.capacity) (l := List.range game.bins) fun i _ => each i
  volume := by simpa [sum_floorsOf, Game.start, Game.maxVolume] using (floors_fit positive packing).total

/-- The theorem, for sizes on the game's scale. -/
theorem run_packs (accepted : game.check table = .ok ()) (positive : ∀ x ∈ items, 0 < x)
    (packing : IsPacking game.bins game.capacity items places) :
    IsPacking game.bins game.limit items
      (game.run game.safe table (List.replicate game.bins 0) (some 0) game.start items) := by
  have ⟨all, inside, each⟩ :=
    run_completes (start_describes positive packing) (wins_of_check accepted (floors_fit positive packing))
  refine ⟨all, inside, fun i => ?_⟩
  by_cases real : i < game.bins
  · simpa [real, Rat.zero_add] using each i real
  · rw [contents_outside (mt (inside i) real)]
    exact Rat.natCast_nonneg

theorem place_packs (accepted : game.check table = .ok ()) (guarantee : Guarantee game.bins items) :
    IsPacking game.bins (12 * game.limit / game.capacity) items (game.place table items) := by
  have ⟨positive, _, packing⟩ := guarantee
  have capacity : (0 : Rat) < game.capacity :=
    Rat.natCast_pos.2 (Nat.pos_of_ne_zero fun zero => by simp [Game.check, zero] at accepted)
  have factor : (0 : Rat) < game.capacity / 12 := by grind
  rw [← isPacking_scaled factor] at packing ⊢
  rw [show (game.capacity / 12 * 12 : Rat) = game.capacity by grind] at packing
  rw [show (game.capacity / 12 * (12 * game.limit / game.capacity) : Rat) = game.limit by grind]
  exact run_packs accepted (List.forall_mem_map.2 fun x member => Rat.mul_pos factor (positive x member)) packing

theorem run_prefix {safe : Position → Bool} {loads : List Rat} {state : Option Nat} {p : Position} :
    game.run safe table loads state p items <+: game.run safe table loads state p (items ++ later) := by
  induction items generalizing loads state p with
  | nil => exact List.nil_prefix
  | cons x items ih =>
    simp only [List.cons_append, Game.run]
    split
    · exact List.nil_prefix
    · split <;> exact List.cons_prefix_cons.2 ⟨rfl, ih⟩

end BinStretch
