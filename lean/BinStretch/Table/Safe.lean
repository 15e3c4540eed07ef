import BinStretch.Table.Moves

/-!
# Safe positions

The count of moves in the definition of `safe` never runs out, so from a safe position the first safe bin wins.
-/

namespace BinStretch

variable {game : Game} {table : Table} {p : Position} {c bin : Nat} {safe other : Position → Bool}

/-- Whether a position is safe, given that `safe` tells it for the positions one move later. -/
def Game.safeGiven (game : Game) (safe : Position → Bool) (p : Position) : Bool :=
  game.withinLimit p && (game.classes p).all fun c => (game.safeBin safe p c).isSome

theorem safeBin_some (found : game.safeBin safe p c = some bin) : bin < game.bins ∧ ∀ rise ∈ p.rises c bin,
    (game.after p c bin rise).volume ≤ game.maxVolume → safe (game.after p c bin rise) := by
  have inside := List.mem_of_find?_eq_some found
  have each := List.find?_some found
  grind

theorem safeGiven_congr (length : p.levels.length = game.bins)
    (same : game.withinLimit p → ∀ next : Position, next.levels.length = game.bins →
      p.levels.sum < next.levels.sum → safe next = other next) :
    game.safeGiven safe p = game.safeGiven other p := by
  have same within c (member : c ∈ game.classes p) bin (inside : bin < game.bins) rise
      (possible : rise ∈ p.rises c bin) :=
    same within (game.after p c bin rise) (by rw [after_length (by omega), length])
      (by rw [after_sum (by omega)]; rw [mem_rises] at possible; rw [mem_classes] at member; omega)
  rw [Bool.eq_iff_iff]
  simp only [Game.safeGiven, Game.safeBin, Bool.and_eq_true, List.all_eq_true, List.find?_isSome, List.mem_range]
  refine and_congr_right fun within => forall₂_congr fun c member => exists_congr fun bin => ?_
  exact and_congr_right fun inside => forall₂_congr fun rise possible => by
    rw [same within c member bin inside rise possible]

theorem sum_within_limit (length : p.levels.length = game.bins) (within : game.withinLimit p) :
    p.levels.sum ≤ game.bins * game.limit :=
  length ▸ sum_le_length_mul (withinLimit_iff.1 within)

/-- Once there are enough moves to pass the limit, one more changes nothing. -/
theorem safeWithin_succ {moves : Nat} (length : p.levels.length = game.bins)
    (enough : game.bins * game.limit < moves + p.levels.sum) :
    game.safeWithin moves p = game.safeWithin (moves + 1) p := by
  induction moves generalizing p with
  | zero =>
    have := sum_within_limit length
    grind [Game.safeWithin]
  | succ moves ih => exact safeGiven_congr length fun _ next length _ => ih length (by omega)

theorem safe_eq (length : p.levels.length = game.bins) : game.safe p = game.safeGiven game.safe p :=
  safeWithin_succ length (by omega)

/-- More volume leaves the adversary fewer moves. -/
theorem safeWithin_mono {moves less more : Nat} {levels : List Nat} (safe : game.safeWithin moves ⟨levels, less⟩)
    (grows : less ≤ more) : game.safeWithin moves ⟨levels, more⟩ := by
  induction moves generalizing levels less more with
  | zero => exact safe
  | succ moves ih =>
    simp only [Game.safeWithin, Game.safeBin, Bool.and_eq_true, List.all_eq_true, List.find?_isSome, mem_classes,
      Bool.or_eq_true, Game.after] at safe ⊢
    refine ⟨safe.1, fun c member => ?_⟩
    have ⟨bin, inside, each⟩ := safe.2 c (by omega)
    refine ⟨bin, inside, fun rise possible => (each rise possible).imp (fun tooMuch => ?_) (ih · (by omega))⟩
    have := of_decide_eq_true tooMuch
    exact decide_eq_true (by omega)

theorem wins_of_safe (classes : List Nat) (length : p.levels.length = game.bins) (safe : game.safe p) :
    game.Wins table none p classes := by
  have unfolded {p : Position} (length : p.levels.length = game.bins) (safe : game.safe p) :
      game.withinLimit p ∧ ∀ c ∈ game.classes p, (game.safeBin game.safe p c).isSome := by
    simpa only [safe_eq length, Game.safeGiven, Bool.and_eq_true, List.all_eq_true] using safe
  induction classes generalizing p with
  | nil => exact (unfolded length safe).1
  | cons c later ih =>
    intro member
    have ⟨bin, found⟩ := Option.isSome_iff_exists.1 ((unfolded length safe).2 c member)
    have ⟨inside, stays⟩ := safeBin_some found
    refine ⟨⟨c, bin, none, none⟩, by simp [Game.answer, found], inside, fun _ => ih length safe, ?_⟩
    intro rise possible room
    rw [Answer.next, ite_self]
    exact ih ((after_length (length ▸ inside)).trans length) (stays rise possible (Nat.le_of_add_right_le room))

end BinStretch
