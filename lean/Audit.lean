import BinStretch

/-!
# What the results rest on

Lean rejects this file unless each result proves its statement from Lean's three standard axioms alone. An
unfinished proof, an added axiom or a step that trusts the compiler would show up in the list below.
-/

open BinStretch

theorem results : NeverFails ∧ IsOnline ∧ Reaches18 := ⟨never_fails, is_online, reaches_18⟩

/-- info: 'results' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms results

theorem table_results (game : Game) (table : Table) :
    (game.check table = .ok () → game.NeverFails table) ∧ game.IsOnline table :=
  ⟨table_never_fails game table, table_is_online game table⟩

/-- info: 'table_results' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms table_results
