import BinStretch.Online
import BinStretch.Run
import BinStretch.Table.Run

/-!
# The results

The three statements at the end of `BinStretch/Algorithm.lean` are true, and so are the two at the end of
`BinStretch/Table/Algorithm.lean`.
-/

namespace BinStretch

theorem never_fails : NeverFails := fun _ _ guarantee =>
  places_within_budgets guarantee.valid (claim1_budgets_hold guarantee)

theorem is_online : IsOnline := fun _ _ _ => firstPhase_prefix

/-- With two bins, the algorithm separates 6 and 6, so a 12 must join one of them. -/
theorem reaches_18 : Reaches18 := by
  refine ⟨2, [6, 6, 12], 1, ⟨by decide, [0, 0, 1], rfl, by decide, fun i => ?_⟩, by decide +kernel⟩
  match i with
  | 0 | 1 => decide +kernel
  | _ + 2 => simp [contents]; decide

theorem table_never_fails (game : Game) (table : Table) (accepted : game.check table = .ok ()) :
    game.NeverFails table := fun _ => place_packs accepted

theorem table_is_online (game : Game) (table : Table) : game.IsOnline table := fun _ _ => by
  simp only [Game.place, Game.placeWith, List.map_append, run_prefix]

end BinStretch
