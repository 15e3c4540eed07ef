import BinStretch.Items
import BinStretch.Table.Moves

/-!
# From the rounded game to true sizes

Every run on true sizes is a play of the rounded game, so a table that wins the game keeps the limit. The sizes in
this file are on the scale of the game's capacity.
-/

namespace BinStretch

variable {game : Game} {table : Table} {p : Position} {x load : Rat} {loads items : List Rat} {n i : Nat}

theorem roundUp_le : roundUp x ≤ n ↔ x ≤ n := by
  rw [roundUp, Int.toNat_le, Rat.ceil_le_iff, Rat.intCast_natCast]

theorem le_roundUp (x : Rat) : x ≤ roundUp x := roundUp_le.1 (Nat.le_refl _)

theorem roundUp_pos (positive : 0 < x) : 0 < roundUp x := by
  have := @roundUp_le x 0
  grind

/-- An item's floor is less than its size. -/
theorem floor_lt (positive : 0 < x) : (roundUp x - 1 : Nat) < x := by
  have := roundUp_pos positive
  exact Rat.not_le.1 (mt roundUp_le.2 (by omega))

/-- An item raises a level by its class or by 1 less, and an empty bin always by its class. -/
theorem roundUp_add (used : 0 ≤ load) (positive : 0 < x) :
    roundUp (load + x) = roundUp load + roundUp x ∨
      roundUp (load + x) + 1 = roundUp load + roundUp x ∧ 0 < roundUp load := by
  by_cases empty : load = 0
  · simp [empty, Rat.zero_add, show roundUp 0 = 0 from rfl]
  have loadPositive : 0 < load := by grind
  have upper : roundUp (load + x) ≤ roundUp load + roundUp x := by
    have := le_roundUp load
    have := le_roundUp x
    rw [roundUp_le, Rat.natCast_add]
    grind
  have lower : ¬roundUp (load + x) ≤ (roundUp load - 1) + (roundUp x - 1) := by
    have first := floor_lt loadPositive
    have second := floor_lt positive
    rw [roundUp_le, Rat.natCast_add]
    grind
  have := roundUp_pos loadPositive
  have := roundUp_pos positive
  omega

/-- The floors add up to less than the sizes, unless both sums are 0. -/
theorem floorSum_lt (nonneg : ∀ x ∈ items, 0 ≤ x) :
    floorSum (items.map roundUp) = 0 ∧ size items = 0 ∨ floorSum (items.map roundUp) < size items := by
  induction items with
  | nil => exact .inl ⟨rfl, rfl⟩
  | cons x items ih =>
    rw [List.forall_mem_cons] at nonneg
    have ih := ih nonneg.2
    rw [List.map_cons, floorSum, size_cons, Rat.natCast_add]
    by_cases empty : x = 0
    · simpa [empty, Rat.zero_add, show roundUp 0 = 0 from rfl] using ih
    · have := floor_lt (x := x) (by grind)
      generalize roundUp x - 1 = floor at *
      rcases ih with ⟨zero, _⟩ | _
      · rw [zero]; grind
      · grind

theorem floorSum_le (nonneg : ∀ x ∈ items, 0 ≤ x) (fits : size items ≤ n) : floorSum (items.map roundUp) ≤ n - 1 := by
  rcases floorSum_lt nonneg with ⟨_, _⟩ | less
  · omega
  · exact Nat.le_sub_one_of_lt (Rat.natCast_lt_natCast.1 (Std.lt_of_lt_of_le less fits))

theorem floorSum_append (first second : List Nat) : floorSum (first ++ second) = floorSum first + floorSum second := by
  induction first <;> simp [floorSum, Nat.add_assoc, *]

theorem size_set (inside : i < loads.length) : size (loads.set i (loads[i]! + x)) = size loads + x := by
  induction loads generalizing i with
  | nil => simp at inside
  | cons load loads ih =>
    cases i with
    | zero => simp; grind
    | succ i => have := ih (i := i) (by simpa using inside); simp at this ⊢; grind

/-- The position describes these loads, and the guarantee leaves room for the items that are still to come. -/
structure Game.Describes (game : Game) (p : Position) (loads items : List Rat) : Prop where
  length : loads.length = game.bins
  nonneg : ∀ load ∈ loads, 0 ≤ load
  levels : p.levels.Perm (loads.map roundUp)
  sizes : ∀ x ∈ items, 0 < x ∧ x ≤ game.capacity
  total : size loads + size items ≤ (game.bins * game.capacity : Nat)
  volume : p.volume + floorSum (items.map roundUp) ≤ game.maxVolume

namespace Game.Describes

/-- Some bin has the level that an answer names. -/
theorem find {bin : Nat} (describes : game.Describes p loads items) (inside : bin < game.bins)
    (first : loads.findIdx (roundUp · = p.levels[bin]!) = i) :
    i < loads.length ∧ roundUp loads[i]! = p.levels[bin]! := by
  have length := describes.levels.length_eq
  rw [List.length_map, describes.length] at length
  have member : p.levels[bin]! ∈ loads.map roundUp := describes.levels.subset (by simp [length, inside])
  have found : loads.findIdx (roundUp · = p.levels[bin]!) < loads.length :=
    List.findIdx_lt_length_of_exists (by simpa only [List.mem_map, decide_eq_true_eq] using member)
  subst first
  exact ⟨found, by rw [getElem!_pos loads _ found]; exact of_decide_eq_true (List.findIdx_getElem (w := found))⟩

/-- The levels after one bin's load has changed. -/
theorem levels_set {bin : Nat} (describes : game.Describes p loads items) (binInside : bin < game.bins)
    (inside : i < loads.length) (level : roundUp loads[i]! = p.levels[bin]!) :
    (roundUp load :: p.levels.eraseIdx bin).Perm ((loads.set i load).map roundUp) := by
  have length := describes.levels.length_eq
  rw [List.length_map, describes.length] at length
  have before := (perm_eraseIdx (bin := bin) (by omega)).symm.trans <|
    describes.levels.trans (perm_eraseIdx (bin := i) (by simpa))
  have after := perm_eraseIdx (levels := (loads.map roundUp).set i (roundUp load)) (bin := i) (by simpa)
  rw [show (loads.map roundUp)[i]! = p.levels[bin]! by rw [← level]; simp [inside]] at before
  rw [List.map_set]
  exact (before.cons_inv.cons _).trans (by simpa [inside, List.eraseIdx_set_eq] using after.symm)

/-- The next position describes the next loads. This is why the volume never passes `maxVolume`. -/
theorem put {next : Position} (describes : game.Describes p loads (x :: items)) (inside : i < loads.length)
    (levels : next.levels.Perm ((loads.set i (loads[i]! + x)).map roundUp))
    (volume : next.volume ≤ max (p.volume + (roundUp x - 1)) (floorSum next.levels - (game.bins - 1))) :
    game.Describes next (loads.set i (loads[i]! + x)) items := by
  have ⟨⟨positive, _⟩, sizes⟩ := List.forall_mem_cons.1 describes.sizes
  have nonneg : ∀ load ∈ loads.set i (loads[i]! + x), 0 ≤ load := fun load member => by
    have := describes.nonneg loads[i]! (by simp [inside])
    rcases List.mem_or_eq_of_mem_set member with old | new
    · exact describes.nonneg load old
    · grind
  have total : size (loads.set i (loads[i]! + x)) + size items ≤ (game.bins * game.capacity : Nat) := by
    simpa only [size_set inside, size_cons, Rat.add_assoc] using describes.total
  refine ⟨by simpa using describes.length, nonneg, levels, sizes, total, ?_⟩
  have floors := floorSum_le (List.forall_mem_append.2 ⟨nonneg, fun x h => Rat.le_of_lt (sizes x h).1⟩)
    (size_append ▸ total)
  rw [List.map_append, floorSum_append, ← floorSum_perm levels] at floors
  have before := describes.volume
  have := describes.length
  simp only [maxVolume, Nat.mul_sub_one, List.map_cons, floorSum] at before ⊢
  omega

end Game.Describes

/-- The places give every item a bin, and no bin passes the limit when the items are added to these loads. -/
def Game.Completes (game : Game) (loads items : List Rat) (places : List Nat) : Prop :=
  places.length = items.length ∧ (∀ i ∈ places, i < game.bins) ∧
    ∀ i < game.bins, loads[i]! + size (contents items places i) ≤ game.limit

theorem Game.Completes.cons {places : List Nat} (length : loads.length = game.bins) (inside : i < loads.length)
    (rest : game.Completes (loads.set i (loads[i]! + x)) items places) :
    game.Completes loads (x :: items) (i :: places) := by
  refine ⟨by simpa using rest.1, List.forall_mem_cons.2 ⟨by omega, rest.2.1⟩, fun j alsoInside => ?_⟩
  have := rest.2.2 j alsoInside
  grind [contents]

theorem run_completes {state : Option Nat} (describes : game.Describes p loads items)
    (wins : game.Wins table state p (items.map roundUp)) :
    game.Completes loads items (game.run game.safe table loads state p items) := by
  induction items generalizing loads state p with
  | nil =>
    refine ⟨rfl, nofun, fun i inside => ?_⟩
    have member : loads[i]! ∈ loads := by simp [describes.length, inside]
    have := withinLimit_iff.1 wins _ (describes.levels.mem_iff.2 (List.mem_map_of_mem member))
    simpa only [contents, size_nil, Rat.add_zero] using roundUp_le.1 this
  | cons x later ih =>
    have ⟨positive, small⟩ := describes.sizes x (by simp)
    have room := describes.volume
    rw [List.map_cons, floorSum] at room
    have ⟨answer, found, binInside, stays, moves⟩ :=
      wins (mem_classes.2 ⟨roundUp_pos positive, roundUp_le.2 small, by omega⟩)
    simp only [Game.run, found]
    generalize first : loads.findIdx _ = i
    have ⟨inside, level⟩ := describes.find binInside first
    have levels := describes.levels_set (load := loads[i]! + x) binInside inside level
    have rises := roundUp_add (describes.nonneg loads[i]! (by simp [inside])) positive
    have := roundUp_pos positive
    generalize risen : roundUp (loads[i]! + x) - p.levels[answer.bin]! = rise
    rw [show roundUp (loads[i]! + x) = p.levels[answer.bin]! + rise by omega] at levels
    split <;> apply Game.Completes.cons describes.length inside
    next unchanged =>
      have length := describes.levels.length_eq
      rw [List.length_map, describes.length] at length
      rw [unchanged] at levels
      exact ih (describes.put inside ((perm_eraseIdx (by omega)).trans levels) (by omega)) (stays (by omega))
    next =>
      have next := describes.put inside (after_perm.trans levels) (Nat.le_of_eq (after_volume (game := game)))
      exact ih next (moves rise (mem_rises.2 (by omega)) next.volume)

end BinStretch
