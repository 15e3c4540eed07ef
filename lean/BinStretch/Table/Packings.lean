import BinStretch.Table.Offline

/-!
# Sets of packings

A set of offline packings that have the same volume is one large number, with a bit for each packing. The bit's
index has the loads as its digits. The last load is left out, because it follows from the volume.

An item in one bin adds the same amount to every index, so it shifts the whole set. A mask then removes the
packings that have an overfull bin. The proof needs only that the true packing is never removed.
-/

namespace BinStretch

variable {game : Game} {set other volume floor : Nat} {loads floors : List Nat}

def union (count : Nat) (sets : Nat → Nat) : Nat := count.fold (init := 0) fun i _ all => all ||| sets i

theorem mem_union {count i bit : Nat} {sets : Nat → Nat} (inside : i < count) (member : (sets i).testBit bit) :
    (union count sets).testBit bit := by
  induction count with
  | zero => omega
  | succ count ih =>
    simp only [union, Nat.fold_succ, Nat.testBit_or] at ih ⊢
    grind

namespace Game

/-- The place value of a bin that has this many bins after it. The base is 2 more than the largest load, so a
carry makes the last load come out too large, and the mask removes that bit. -/
def placeValue (game : Game) : (binsAfter : Nat) → Nat
  | 0 => 0
  | binsAfter + 1 => (game.capacity + 1) ^ binsAfter

def bitOf (game : Game) : (loads : List Nat) → Nat
  | [] => 0
  | load :: others => load * game.placeValue others.length + game.bitOf others

/-- For each volume, the set of all packings into this many bins of `capacity - 1`. -/
def masks (game : Game) : (bins : Nat) → Array Nat
  | 0 => #[1]
  | bins + 1 =>
    let fewer := game.masks bins
    .ofFn (n := (bins + 1) * (game.capacity - 1) + 1) fun volume =>
      union (min (game.capacity - 1) volume + 1) fun load =>
        fewer.getD (volume - load) 0 <<< (load * game.placeValue bins)

/-- What packings of this volume can become when an item of size `floor` is added. -/
def add (game : Game) (masks : Array Nat) (set volume floor : Nat) : Nat :=
  union game.bins (fun bin => set <<< (floor * game.placeValue bin)) &&& masks.getD (volume + floor) 0

/-- Adds items of size 1. -/
def pad (game : Game) (masks : Array Nat) (set volume : Nat) : (count : Nat) → Nat
  | 0 => set
  | count + 1 => game.pad masks (game.add masks set volume 1) (volume + 1) count

/-- The set holds a packing of this volume that has room for the floors which are still to come. -/
def Covers (game : Game) (set volume : Nat) (floors : List Nat) : Prop :=
  ∃ loads : List Nat, loads.length = game.bins ∧ loads.sum = volume ∧ set.testBit (game.bitOf loads) ∧
    Fits (game.capacity - 1) loads floors

end Game

theorem mem_masks (fits : ∀ load ∈ loads, load ≤ game.capacity - 1) :
    ((game.masks loads.length).getD loads.sum 0).testBit (game.bitOf loads) := by
  induction loads with
  | nil => simp [Game.masks, Game.bitOf]
  | cons load loads ih =>
    have inside := Nat.lt_succ_of_le (sum_le_length_mul fits)
    rw [List.forall_mem_cons] at fits
    rw [List.length_cons] at inside ⊢
    rw [Game.masks, Array.getD_eq_getD_getElem?, Array.getElem?_ofFn, dif_pos inside, Option.getD_some]
    exact mem_union (i := load) (by simp; omega) (by simpa [Game.bitOf] using ih fits.2)

theorem bitOf_modify {i : Nat} (inside : i < loads.length) : ∃ bin < loads.length,
    game.bitOf (loads.modify i (· + floor)) = floor * game.placeValue bin + game.bitOf loads := by
  induction loads generalizing i with
  | nil => simp at inside
  | cons load loads ih =>
    cases i with
    | zero => exact ⟨loads.length, by simp, by simp [Game.bitOf]; grind⟩
    | succ i =>
      have ⟨bin, _, _⟩ := ih (i := i) (by simpa using inside)
      exact ⟨bin, by simp; omega, by simp [Game.bitOf]; omega⟩

namespace Game.Covers

theorem nonempty (covers : game.Covers set volume floors) : set ≠ 0 := by
  rintro rfl
  simp [Covers] at covers

theorem of_union : game.Covers (set ||| other) volume floors ↔
    game.Covers set volume floors ∨ game.Covers other volume floors := by
  simp only [Covers, Nat.testBit_or]
  grind

theorem add (covers : game.Covers set volume (floor :: floors)) :
    game.Covers (game.add (game.masks game.bins) set volume floor) (volume + floor) floors := by
  have ⟨loads, length, sum, member, i, inside, fits⟩ := covers
  have ⟨bin, _, shifted⟩ := bitOf_modify (game := game) (floor := floor) inside
  have inMask := mem_masks fits.so_far
  rw [List.length_modify, sum_modify inside, length, sum] at inMask
  refine ⟨_, by simpa, by rw [sum_modify inside, sum], ?_, fits⟩
  rw [Game.add, Nat.testBit_and, inMask, Bool.and_true]
  exact mem_union (i := bin) (by omega) (by simpa [shifted])

theorem smaller {less : Nat} (covers : game.Covers set volume (floor :: floors)) (smaller : less ≤ floor) :
    game.Covers set volume [less] :=
  have ⟨loads, length, sum, member, fits⟩ := covers
  ⟨loads, length, sum, member, fits.smaller smaller⟩

theorem pad {count : Nat} (covers : game.Covers set volume floors)
    (room : volume + count + floors.sum ≤ game.maxVolume) :
    game.Covers (game.pad (game.masks game.bins) set volume count) (volume + count) floors := by
  induction count generalizing set volume with
  | zero => exact covers
  | succ count ih =>
    have ⟨loads, length, sum, member, fits⟩ := covers
    have oneMore := add ⟨loads, length, sum, member, fits.one_more (by rw [length]; rw [maxVolume] at room; omega)⟩
    rw [show volume + (count + 1) = volume + 1 + count by omega]
    exact ih oneMore (by omega)

end Game.Covers

end BinStretch
