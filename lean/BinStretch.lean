import BinStretch.Online
import BinStretch.Run

/-!
# The results

The three statements at the end of `BinStretch/Algorithm.lean` are true.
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

end BinStretch
