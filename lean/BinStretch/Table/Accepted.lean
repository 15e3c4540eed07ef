import BinStretch.Table.Checker

/-!
# An accepted table wins the rounded game

The argument runs backwards through the checker's steps. When nothing is pending, all that is pending is won. A
position that the checker has visited is won if all its arrivals are.
-/

namespace BinStretch

variable {game : Game} {table : Table} {state packings c : Nat} {p : Position} {pending : Pending}

def floorsOf (classes : List Nat) : List Nat := classes.map (· - 1)

theorem sum_floorsOf (classes : List Nat) : (floorsOf classes).sum = floorSum classes := by
  induction classes <;> simp_all [floorsOf, floorSum]

/-- The table wins against all classes for which one of the packings has room. -/
def Game.Won (game : Game) (table : Table) (state : Nat) (p : Position) (packings : Nat) : Prop :=
  p.levels.length = game.bins →
    ∀ classes, game.Covers packings p.volume (floorsOf classes) → game.Wins table state p classes

def Game.AllWon (game : Game) (table : Table) (pending : Pending) : Prop :=
  ∀ state p, game.Won table state p (pending.getD (keyOf state p) 0)

def Game.ArrivalWon (game : Game) (table : Table) (arrival : Arrival) : Prop :=
  ∀ state, arrival.state = some state → game.Won table state arrival.position arrival.packings

theorem has_answer {floors : List Nat} (member : c ∈ game.classes p)
    (covers : game.Covers packings p.volume ((c - 1) :: floors))
    (checked : game.unanswered game.safe (game.masks game.bins) table state p packings = none) :
    ∃ answer, game.answer game.safe table state p c = some answer := by
  refine Option.ne_none_iff_exists'.1 fun missing => ?_
  have ⟨least, found⟩ := Option.isSome_iff_exists.1 <|
    (List.find?_isSome (p := fun c => (game.answer game.safe table state p c).isNone)).2 ⟨c, member, by simpa⟩
  have minimal := (List.find?_range'_eq_some.1 found).2.2 c (mem_classes.1 member).1
  have canCome := (covers.smaller (less := least - 1) (by grind)).add.nonempty
  simp [Game.unanswered, found, canCome] at checked

/-- The true packing is carried to one of the answer's arrivals. -/
theorem arrives {answer : Answer} {rise : Nat} {later : List Nat}
    (covers : game.Covers packings p.volume (floorsOf (answer.itemClass :: later)))
    (possible : rise ∈ p.rises answer.itemClass answer.bin)
    (room : (game.after p answer.itemClass answer.bin rise).volume + floorSum later ≤ game.maxVolume) :
    ∃ arrival ∈ game.arrivals (game.masks game.bins) p packings answer,
      arrival.state = answer.next rise ∧ arrival.position = game.after p answer.itemClass answer.bin rise ∧
      game.Covers arrival.packings arrival.position.volume (floorsOf later) := by
  have added : game.Covers _ (p.volume + (answer.itemClass - 1)) (floorsOf later) := covers.add
  have grows := Nat.add_sub_cancel' (show p.volume + (answer.itemClass - 1) ≤
    (game.after p answer.itemClass answer.bin rise).volume from Nat.le_max_left ..)
  have padded := added.pad (by rwa [grows, sum_floorsOf])
  rw [grows] at padded
  have nonempty := added.nonempty
  exact ⟨_, List.mem_filterMap.2 ⟨rise, possible, if_neg (not_or.2 ⟨nonempty, by omega⟩)⟩, rfl, rfl, padded⟩

/-- An item of class 1 has the floor 0. -/
theorem Game.Covers.skip {volume : Nat} {later : List Nat} (covers : game.Covers packings volume (0 :: later)) :
    game.Covers packings volume later :=
  have ⟨loads, length, sum, member, i, _, fits⟩ := covers
  ⟨loads, length, sum, member, List.modify_id i loads ▸ fits⟩

theorem visit_ok {arrivals : List Arrival} {safe : Position → Bool} {masks : Array Nat}
    (ok : game.visit safe masks table state p packings = .ok arrivals) :
    game.withinLimit p ∧ (∀ answer ∈ table.getD state [], answer.bin < game.bins) ∧
    game.unanswered safe masks table state p packings = none ∧
    arrivals = (table.getD state []).flatMap (game.arrivals masks p packings) ∧
    ∀ arrival ∈ arrivals, arrival.state = none → safe arrival.position := by
  unfold Game.visit at ok
  generalize table.getD state [] = answers at ok ⊢
  simp only at ok
  repeat' split at ok
  all_goals cases ok
  simp_all only [List.find?_eq_none]
  grind

theorem answer_some {answer : Answer} {safe : Position → Bool}
    (found : game.answer safe table (some state) p c = some answer) :
    answer ∈ table.getD state [] ∧ answer.itemClass = c ∨
      game.safeBin safe p c = some answer.bin ∧ ∀ rise, answer.next rise = none := by
  rw [Game.answer, Option.bind_some] at found
  cases listed : (table.getD state []).find? (·.itemClass = c) with
  | some first =>
    obtain rfl : first = answer := by rw [listed] at found; simpa using found
    exact .inl ⟨List.mem_of_find?_eq_some listed, by simpa using List.find?_some listed⟩
  | none =>
    obtain ⟨bin, isSafe, rfl⟩ : ∃ bin, game.safeBin safe p c = some bin ∧ ⟨c, bin, none, none⟩ = answer := by
      rw [listed] at found; simpa using found
    exact .inr ⟨isSafe, fun _ => ite_self _⟩

theorem won_of_visit {arrivals : List Arrival}
    (ok : game.visit game.safe (game.masks game.bins) table state p packings = .ok arrivals)
    (won : ∀ arrival ∈ arrivals, game.ArrivalWon table arrival) : game.Won table state p packings := by
  obtain ⟨within, binsExist, answered, rfl, leavesSafely⟩ := visit_ok ok
  intro length classes covers
  have stillAll {c bin rise} (inside : bin < game.bins) : (game.after p c bin rise).levels.length = game.bins :=
    (after_length (length ▸ inside)).trans length
  induction classes with
  | nil => exact within
  | cons c later ih =>
    intro member
    have ⟨answer, found⟩ := has_answer member covers answered
    have stays (tiny : c = 1) := ih (by subst tiny; exact covers.skip)
    obtain ⟨listed, rfl⟩ | ⟨isSafe, leaves⟩ := answer_some found
    · have inside := binsExist answer listed
      refine ⟨answer, found, inside, stays, fun rise possible room => ?_⟩
      have ⟨arrival, arrived, sameState, samePosition, covers⟩ := arrives covers possible room
      have arrived := List.mem_flatMap.2 ⟨answer, listed, arrived⟩
      have length := samePosition ▸ stillAll inside
      rw [← sameState, ← samePosition]
      cases next : arrival.state with
      | none => exact wins_of_safe later length (leavesSafely arrival arrived next)
      | some state => exact won arrival arrived state next length later covers
    · have ⟨inside, safe⟩ := safeBin_some isSafe
      refine ⟨answer, found, inside, stays, fun rise possible room => ?_⟩
      exact leaves rise ▸ wins_of_safe later (stillAll inside) (safe rise possible (by omega))

theorem won_before_add {arrival : Arrival} (won : game.AllWon table (pending.add arrival)) :
    game.AllWon table pending ∧ game.ArrivalWon table arrival := by
  obtain ⟨_, _ | next, position, packings⟩ := arrival
  · exact ⟨won, nofun⟩
  simp only [Game.AllWon, Pending.add, Std.TreeMap.getD_insert, Std.compare_eq_iff_eq] at won
  constructor
  · intro state p length classes covers
    refine won state p length classes ?_
    split
    next same => exact Game.Covers.of_union.2 (.inl (same ▸ covers))
    next => exact covers
  · rintro _ ⟨⟩ length classes covers
    exact won next position length classes (by simp [Game.Covers.of_union, covers])

theorem won_before_adding {arrivals : List Arrival} (won : game.AllWon table (arrivals.foldl Pending.add pending)) :
    game.AllWon table pending ∧ ∀ arrival ∈ arrivals, game.ArrivalWon table arrival := by
  induction arrivals generalizing pending with
  | nil => exact ⟨won, nofun⟩
  | cons arrival others ih =>
    have ⟨won, othersWon⟩ := ih won
    have ⟨won, firstWon⟩ := won_before_add won
    exact ⟨won, List.forall_mem_cons.2 ⟨firstWon, othersWon⟩⟩

theorem won_of_visitAll {steps : Nat}
    (ok : game.visitAll game.safe (game.masks game.bins) table pending steps = .ok ()) :
    game.AllWon table pending := by
  fun_induction Game.visitAll game game.safe (game.masks game.bins) table pending steps with
  | case1 | case4 | case5 => cases ok
  | case2 pending _ empty =>
    intro state p _ _ covers
    exact absurd (Std.TreeMap.getD_of_isEmpty (Std.TreeMap.minKey?_eq_none_iff.1 empty)) covers.nonempty
  | case3 pending _ sum first volume levels _ arrivals visited ih =>
    have ⟨othersWon, arrivalsWon⟩ := won_before_adding (ih ok)
    intro state p
    by_cases same : sum :: first :: volume :: levels = keyOf state p
    · cases same
      exact won_of_visit visited arrivalsWon
    · simpa only [Std.TreeMap.getD_erase, Std.compare_eq_iff_eq, if_neg same] using othersWon state p

theorem wins_of_check {classes : List Nat} (ok : game.check table = .ok ())
    (fits : Fits (game.capacity - 1) (List.replicate game.bins 0) (floorsOf classes)) :
    game.Wins table (some 0) game.start classes := by
  rw [Game.check, Memo.safe_right] at ok
  split at ok
  · cases ok
  have empty (bins : Nat) : game.bitOf (List.replicate bins 0) = 0 := by
    induction bins <;> simp [List.replicate_succ, Game.bitOf, *]
  exact (won_before_add (won_of_visitAll ok)).2 0 rfl List.length_replicate classes
    ⟨_, List.length_replicate, by simp [Game.start], by simp [empty], fits⟩

end BinStretch
