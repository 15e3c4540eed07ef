import BinStretch.Table.Algorithm

/-!
# Winning the rounded game

`Wins` is where the two halves of the proof meet. The checker shows that the table wins against classes, and
`Rounding.lean` shows that it then packs the true sizes.
-/

namespace BinStretch

variable {game : Game} {p : Position} {c bin rise : Nat} {levels : List Nat}

/-- The table's algorithm stays within the limit on these classes, whichever rises the adversary chooses. -/
def Game.Wins (game : Game) (table : Table) (state : Option Nat) (p : Position) : (classes : List Nat) → Prop
  | [] => game.withinLimit p
  | c :: later =>
    c ∈ game.classes p → ∃ answer, game.answer game.safe table state p c = some answer ∧ answer.bin < game.bins ∧
      (c = 1 → game.Wins table state p later) ∧
      ∀ rise ∈ p.rises c answer.bin,
        (game.after p c answer.bin rise).volume + floorSum later ≤ game.maxVolume →
        game.Wins table (answer.next rise) (game.after p c answer.bin rise) later

theorem mem_classes : c ∈ game.classes p ↔ 1 ≤ c ∧ c ≤ game.capacity ∧ p.volume + (c - 1) ≤ game.maxVolume := by
  rw [Game.classes, List.mem_range'_1]
  omega

theorem mem_rises : rise ∈ p.rises c bin ↔ rise = c ∨ rise = c - 1 ∧ 0 < p.levels[bin]! ∧ 1 < c := by
  unfold Position.rises
  split <;> grind

theorem withinLimit_iff : game.withinLimit p ↔ ∀ level ∈ p.levels, level ≤ game.limit := by
  simp [Game.withinLimit]

theorem insertLevel_perm (level : Nat) (levels : List Nat) : (insertLevel level levels).Perm (level :: levels) := by
  fun_induction insertLevel level levels with
  | case1 | case2 => exact .refl _
  | case3 _ _ _ ih => exact (ih.cons _).trans (.swap ..)

theorem floorSum_perm {others : List Nat} (same : levels.Perm others) : floorSum levels = floorSum others := by
  induction same <;> grind [floorSum]

theorem perm_eraseIdx (inside : bin < levels.length) : levels.Perm (levels[bin]! :: levels.eraseIdx bin) := by
  induction levels generalizing bin with
  | nil => simp at inside
  | cons level levels ih =>
    cases bin with
    | zero => simp
    | succ bin => simpa using ((ih (by simpa using inside)).cons level).trans (.swap ..)

theorem after_perm : (game.after p c bin rise).levels.Perm ((p.levels[bin]! + rise) :: p.levels.eraseIdx bin) :=
  insertLevel_perm ..

theorem after_volume : (game.after p c bin rise).volume =
    max (p.volume + (c - 1)) (floorSum (game.after p c bin rise).levels - (game.bins - 1)) := rfl

theorem after_length (inside : bin < p.levels.length) : (game.after p c bin rise).levels.length = p.levels.length :=
  after_perm.length_eq.trans (perm_eraseIdx inside).length_eq.symm

theorem after_sum (inside : bin < p.levels.length) : (game.after p c bin rise).levels.sum = p.levels.sum + rise := by
  rw [after_perm.sum_nat, (perm_eraseIdx inside).sum_nat, List.sum_cons, List.sum_cons]
  omega

theorem sum_le_length_mul {bound : Nat} (each : ∀ level ∈ levels, level ≤ bound) :
    levels.sum ≤ levels.length * bound := by
  induction levels with
  | nil => simp
  | cons level levels ih =>
    rw [List.forall_mem_cons] at each
    have := ih each.2
    rw [List.sum_cons, List.length_cons, Nat.succ_mul]
    omega

end BinStretch
