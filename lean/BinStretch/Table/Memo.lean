import BinStretch.Table.Safe

/-!
# Finding the safe positions quickly

The definition of `safe` takes exponential time. A memo holds its value for each position in one byte. The memo
carries the proof that its bytes are right, and a position that it lacks falls back on the definition. So the
order in which it is filled matters only for speed.
-/

namespace BinStretch

variable {game : Game} {p q : Position}

/-- The number that has these digits, lowest first. -/
def ofDigits (base : Nat) : List Nat → Nat
  | [] => 0
  | digit :: higher => digit + base * ofDigits base higher

theorem lowest_digit_unique {base a b x y : Nat} (ha : a < base) (hb : b < base)
    (same : a + base * x = b + base * y) : a = b ∧ x = y := by
  have digit : a = b := by simpa [Nat.mod_eq_of_lt ha, Nat.mod_eq_of_lt hb] using congrArg (· % base) same
  exact ⟨digit, Nat.eq_of_mul_eq_mul_left (Nat.zero_lt_of_lt ha) (by omega)⟩

theorem digits_unique {top : Nat} {a b : List Nat} (length : a.length = b.length) (ha : ∀ d ∈ a, d ≤ top)
    (hb : ∀ d ∈ b, d ≤ top) (same : ofDigits (top + 1) a = ofDigits (top + 1) b) : a = b := by
  induction a generalizing b with
  | nil => exact (List.eq_nil_of_length_eq_zero length.symm).symm
  | cons x a ih =>
    obtain _ | ⟨y, b⟩ := b
    · simp at length
    rw [List.forall_mem_cons] at ha hb
    have ⟨digit, higher⟩ := lowest_digit_unique (Nat.lt_succ_of_le ha.1) (Nat.lt_succ_of_le hb.1) same
    rw [digit, ih (by simpa using length) ha.2 hb.2 higher]

/-- A position's place in the memo. In play, the volume is less than `bins` below the levels' `floorSum`. -/
@[inline] def Game.slot (game : Game) (p : Position) : Option Nat :=
  let floors := floorSum p.levels
  if p.levels.length = game.bins ∧ game.withinLimit p ∧ p.volume ≤ floors ∧ floors - p.volume < game.bins then
    some (floors - p.volume + game.bins * ofDigits (game.limit + 1) p.levels)
  else none

def Game.slots (game : Game) : Nat := game.bins * (game.limit + 1) ^ game.bins

theorem slot_unique {slot : Nat} (hp : game.slot p = some slot) (hq : game.slot q = some slot) : p = q := by
  simp only [Game.slot, Option.ite_none_right_eq_some, Option.some.injEq, withinLimit_iff] at hp hq
  have ⟨_, digits⟩ := lowest_digit_unique hp.1.2.2.2 hq.1.2.2.2 (hp.2.trans hq.2.symm)
  have := digits_unique (by omega) hp.1.2.1 hq.1.2.1 digits
  cases p; cases q; grind

/-- A byte is 0 for unknown, 1 for unsafe and 2 for safe. -/
structure Memo (game : Game) where
  bytes : ByteArray
  right : ∀ p slot, game.slot p = some slot → bytes.get! slot ≠ 0 → (bytes.get! slot == 2) = game.safe p

namespace Memo

def empty (game : Game) : Memo game where
  bytes := game.slots.repeat (·.push 0) (.emptyWithCapacity game.slots)
  right _ slot _ known := by
    have zeros (count room : Nat) :
        (count.repeat (·.push 0) (ByteArray.emptyWithCapacity room)).data = Array.replicate count 0 := by
      induction count with
      | zero => rfl
      | succ count ih => simp [Nat.repeat, ih, Array.replicate_succ]
    refine absurd ?_ known
    simp only [ByteArray.get!, zeros]
    by_cases inside : slot < game.slots <;> simp [inside] <;> rfl

def safe (memo : Memo game) (p : Position) : Bool :=
  match game.slot p with
  | some slot => if memo.bytes.get! slot = 0 then game.safe p else memo.bytes.get! slot == 2
  | none => game.safe p

@[simp] theorem safe_right (memo : Memo game) : memo.safe = game.safe := by
  funext p
  have := memo.right p
  grind [safe]

def knowsSafe (memo : Memo game) (p : Position) : Bool := (game.slot p).any (memo.bytes.get! · == 2)

/-- Decides a position from those that are known. It is safe at once if it is safe with less volume. -/
def judge (memo : Memo game) (p : Position) : Bool :=
  memo.knowsSafe ⟨p.levels, p.volume - 1⟩ || game.safeGiven memo.safe p

theorem judge_right (memo : Memo game) (length : p.levels.length = game.bins) : memo.judge p = game.safe p := by
  rw [judge, safe_right, ← safe_eq length, Bool.or_eq_right_iff_imp, knowsSafe, Option.any_eq_true]
  intro ⟨slot, found, byte⟩
  have lessIsSafe := (memo.right _ slot found (by grind)).symm.trans byte
  exact safeWithin_mono lessIsSafe (Nat.sub_le ..)

def record (memo : Memo game) (p : Position) : Memo game :=
  match found : game.slot p with
  | none => memo
  | some slot =>
    { bytes := memo.bytes.set! slot (if memo.judge p then 2 else 1)
      right := fun q other there => by
        have old := memo.right q other there
        have same : other = slot → p = q := fun same => slot_unique found (same ▸ there)
        rw [memo.judge_right (by grind [Game.slot])]
        simp only [ByteArray.get!, ByteArray.set!] at old ⊢
        grind }

/-- Records the positions that have `count` more levels of at most `top` below the `higher` ones. High levels come
first, so the positions one move later are always known. -/
def fill (memo : Memo game) (top : Nat) (higher : List Nat) : (count : Nat) → Memo game
  | 0 => game.bins.foldRev (init := memo) fun below _ memo => memo.record ⟨higher, floorSum higher - below⟩
  | count + 1 => (top + 1).foldRev (init := memo) fun level _ memo => memo.fill level (level :: higher) count

def full (game : Game) : Memo game := (empty game).fill game.limit [] game.bins

end Memo

end BinStretch
