import BinStretch.Table.Memo
import BinStretch.Table.Packings
import Std.Data.TreeMap

/-!
# The checker

The checker goes through the positions that a table can reach, in order of the sum of their levels, and carries
the offline packings along. `Accepted.lean` proves that it accepts only tables that win.
-/

namespace BinStretch

/-- One way in which the play can go on after an answer. -/
structure Arrival where
  itemClass : Nat
  state : Option Nat
  position : Position
  packings : Nat

/-- The packings with which each state and position is reached. The keys come from `keyOf`. -/
abbrev Pending := Std.TreeMap (List Nat) Nat

/-- The sum of the levels comes first, so a position is visited after all that lead to it. -/
def keyOf (state : Nat) (p : Position) : List Nat := p.levels.sum :: state :: p.volume :: p.levels

def Pending.add (pending : Pending) (arrival : Arrival) : Pending :=
  match arrival.state with
  | none => pending
  | some state =>
    let key := keyOf state arrival.position
    pending.insert key (pending.getD key 0 ||| arrival.packings)

namespace Game

variable (game : Game) (safe : Position → Bool) (masks : Array Nat) (table : Table)

/-- Where an answer leads. It leads nowhere if its class cannot come. -/
def arrivals (p : Position) (packings : Nat) (answer : Answer) : List Arrival :=
  let c := answer.itemClass
  let volume := p.volume + (c - 1)
  let added := game.add masks packings p.volume (c - 1)
  (p.rises c answer.bin).filterMap fun rise =>
    let next := game.after p c answer.bin rise
    if added = 0 ∨ next.volume > game.maxVolume then none
    else some ⟨c, answer.next rise, next, game.pad masks added volume (next.volume - volume)⟩

/-- A class that can come but has no answer. If the smallest class without an answer cannot come, none can. -/
def unanswered (state : Nat) (p : Position) (packings : Nat) : Option Nat :=
  ((game.classes p).find? fun c => (game.answer safe table state p c).isNone).filter fun c =>
    game.add masks packings p.volume (c - 1) ≠ 0

/-- Checks one state in one position, and tells where its answers lead. -/
def visit (state : Nat) (p : Position) (packings : Nat) : Except String (List Arrival) :=
  let answers := table.getD state []
  if !game.withinLimit p then .error "a level passes the limit"
  else if answers.any (·.bin ≥ game.bins) then .error "an answer names a bin that does not exist"
  else match game.unanswered safe masks table state p packings with
  | some c => .error s!"class {c} can come, but has no answer and no safe bin"
  | none =>
    let arrivals := answers.flatMap (game.arrivals masks p packings)
    match arrivals.find? fun arrival => arrival.state.isNone && !safe arrival.position with
    | some arrival => .error s!"the answer to class {arrival.itemClass} leaves the table in an unsafe position"
    | none => .ok arrivals

/-- Visits the pending positions, lowest first. The count of steps shows Lean that this ends. -/
def visitAll (pending : Pending) : (steps : Nat) → Except String Unit
  | 0 => .error "the play does not end"
  | steps + 1 =>
    match pending.minKey? with
    | none => .ok ()
    | some key@(_ :: state :: volume :: levels) =>
      match game.visit safe masks table state ⟨levels, volume⟩ (pending.getD key 0) with
      | .ok arrivals => visitAll (arrivals.foldl Pending.add (pending.erase key)) steps
      | .error fault => .error s!"state {state}, with the levels {levels}: {fault}"
    | some _ => .error "a key names no position"

/-- Accepts the table, or says what is wrong with it. At the start, bit 0 stands for the empty packing. -/
def check : Except String Unit :=
  if game.capacity = 0 then .error "the capacity is 0"
  else game.visitAll (Memo.full game).safe (game.masks game.bins) table
    (Pending.add {} ⟨0, some 0, game.start, 1⟩) ((table.size + 1) * game.slots + 2)

end Game

end BinStretch
