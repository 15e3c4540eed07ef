import BinStretch.Algorithm
import BinStretch.Sums

/-!
# The pattern of the blocks

Count 1 for a regular bin and −3 for an empty bin. From any place to the end of the list, the count is then
between 0 and 3. This one fact says that three regular bins follow each empty bin, and that there are never four
regular bins in a row.
-/

namespace BinStretch

variable {α β : Type} {type : α → BinType} {l l' : List α}

def credit (type : BinType) : Rat := if type = .regular then 1 else if type = .empty then -3 else 0

def balance (type : α → BinType) (l : List α) : Rat := total (fun a => credit (type a)) l

def Balanced (type : α → BinType) : List α → Prop
  | [] => True
  | a :: l => Balanced type l ∧ 0 ≤ balance type (a :: l) ∧ balance type (a :: l) ≤ 3

@[simp] theorem balance_nil : balance type [] = 0 := rfl
theorem balance_cons {a : α} : balance type (a :: l) = credit (type a) + balance type l := rfl
theorem balance_append : balance type (l ++ l') = balance type l + balance type l' := total_append

theorem balance_regular (regular : ∀ a ∈ l, type a = .regular) : balance type l = l.length := by
  rw [balance, total_congr (g := fun _ => 1) (by grind [credit]), total_const]; grind

theorem Balanced.bounds (balanced : Balanced type l) : 0 ≤ balance type l ∧ balance type l ≤ 3 := by
  cases l with
  | nil => rw [balance_nil]; decide
  | cons => exact balanced.2

theorem Balanced.drop (balanced : Balanced type (l ++ l')) : Balanced type l' := by
  induction l with
  | nil => exact balanced
  | cons _ _ ih => exact ih balanced.1

theorem Balanced.map {h : β → α} {l : List β} (balanced : Balanced (fun b => type (h b)) l) :
    Balanced type (l.map h) := by
  induction l with
  | nil => trivial
  | cons b l ih =>
    refine ⟨ih balanced.1, ?_⟩
    rw [← List.map_cons, balance, total_map]
    exact balanced.2

/-- At most three regular bins stand in a row. `<:+:` means "is a contiguous part of". -/
theorem Balanced.regular_run (balanced : Balanced type l) (part : l' <:+: l)
    (regular : ∀ a ∈ l', type a = .regular) : l'.length ≤ 3 := by
  obtain ⟨before, after, rfl⟩ := part
  rw [List.append_assoc] at balanced
  have withRun := balanced.drop.bounds
  have := balanced.drop.drop.bounds
  rw [balance_append, balance_regular regular] at withRun
  exact Rat.natCast_le_natCast.1 (by grind)

/-- Bins that are not empty may be put in front, as long as the count stays within 3. -/
theorem Balanced.prepend (balanced : Balanced type l') (notEmpty : ∀ a ∈ l, type a ≠ .empty)
    (room : balance type (l ++ l') ≤ 3) : Balanced type (l ++ l') := by
  induction l with
  | nil => exact balanced
  | cons a l ih =>
    have : 0 ≤ credit (type a) := by have := notEmpty a (by simp); grind [credit]
    rw [List.cons_append, balance_cons] at room
    have tail := ih (by grind) (by grind)
    have := tail.bounds
    exact ⟨tail, by simp only [List.append_eq, balance_cons]; grind⟩

variable {regular empty : List Nat}

theorem blocks_perm : (blocks regular empty).Perm (regular ++ empty) := by
  induction empty generalizing regular with
  | nil => simp [blocks]
  | cons first later ih =>
    refine (List.perm_middle.trans (.cons _ ?_)).trans List.perm_middle.symm
    exact (ih.append_left _).trans (by rw [← List.append_assoc, List.take_append_drop])

theorem mem_blocks {i : Nat} : i ∈ blocks regular empty ↔ i ∈ regular ∨ i ∈ empty := by
  rw [blocks_perm.mem_iff, List.mem_append]

/-- The blocks keep the regular bins in their order. -/
theorem blocks_filter {p : Nat → Bool} (notEmpty : ∀ i ∈ empty, p i = false) :
    (blocks regular empty).filter p = regular.filter p := by
  induction empty generalizing regular with
  | nil => rfl
  | cons first later ih =>
    rw [List.forall_mem_cons] at notEmpty
    rw [blocks, List.filter_append, List.filter_cons_of_neg (by simp [notEmpty.1]), ih notEmpty.2,
      ← List.filter_append, List.take_append_drop]

theorem blocks_balanced {type : Nat → BinType} (isRegular : ∀ i ∈ regular, type i = .regular)
    (isEmpty : ∀ i ∈ empty, type i = .empty) (spare : Nat) (few : spare ≤ 3)
    (count : regular.length = 3 * empty.length + spare) :
    Balanced type (blocks regular empty) ∧ balance type (blocks regular empty) = spare := by
  have few' : (spare : Rat) ≤ 3 := Rat.natCast_le_natCast.2 few
  induction empty generalizing regular spare with
  | nil =>
    have sum : balance type regular = spare := by rw [balance_regular isRegular, count]; simp
    have := Balanced.prepend (type := type) (l := regular) (l' := []) trivial (by grind) (by simpa [sum])
    exact ⟨by simpa [blocks] using this, sum⟩
  | cons first later ih =>
    rw [List.forall_mem_cons] at isEmpty
    rw [List.length_cons] at count
    have taken : ∀ i ∈ regular.take spare, type i = .regular := fun i h => isRegular i (List.mem_of_mem_take h)
    have ⟨tail, three⟩ := ih (regular := regular.drop spare) (fun i h => isRegular i (List.mem_of_mem_drop h))
      isEmpty.2 3 (by omega) (by simp; omega) (by decide)
    have zero : balance type (first :: blocks (regular.drop spare) later) = 0 := by
      rw [balance_cons, three, isEmpty.1]; decide +kernel
    have sum : balance type (regular.take spare ++ first :: blocks (regular.drop spare) later) = spare := by
      rw [balance_append, zero, balance_regular taken, List.length_take_of_le (by omega)]; grind
    rw [blocks, show regular.length - 3 * (later.length + 1) = spare by omega]
    exact ⟨Balanced.prepend ⟨tail, by rw [zero]; decide⟩ (by grind) (sum ▸ few'), sum⟩

end BinStretch
