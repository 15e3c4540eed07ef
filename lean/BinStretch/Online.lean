import BinStretch.Algorithm

/-!
# The algorithm does not look ahead

In both phases, further items only make the answer longer.
-/

namespace BinStretch

variable {bins : List Bin} {items later : List Rat}

theorem secondPhase_prefix {list : List Nat} {main : Bool} :
    secondPhase list main bins items <+: secondPhase list main bins (items ++ later) := by
  induction items generalizing bins with
  | nil => exact List.nil_prefix
  | cons x items ih =>
    rw [List.cons_append, secondPhase, secondPhase]
    split <;> simp [ih]

theorem firstPhase_prefix : firstPhase bins items <+: firstPhase bins (items ++ later) := by
  induction items generalizing bins with
  | nil => exact List.nil_prefix
  | cons x items ih =>
    rw [List.cons_append, firstPhase, firstPhase]
    split
    · split <;> simp [ih]
    · exact secondPhase_prefix

end BinStretch
