/-!
# Sums over lists

General facts about finite sums, which know nothing of bins.
-/

namespace BinStretch

variable {α β : Type} {f g : α → Rat} {l l' : List α}

/-- The sum of `f` over a list. -/
def total (f : α → Rat) (l : List α) : Rat := (l.map f).sum

@[simp, grind =] theorem total_nil : total f [] = 0 := rfl

@[simp, grind =] theorem total_cons {a : α} : total f (a :: l) = f a + total f l := rfl

@[simp, grind =] theorem total_append : total f (l ++ l') = total f l + total f l' := by
  induction l <;> grind

theorem total_map {h : β → α} {l : List β} : total f (l.map h) = total (fun b => f (h b)) l := by
  induction l <;> simp [*]

theorem total_add : total (fun a => f a + g a) l = total f l + total g l := by
  induction l <;> grind

theorem total_sub : total (fun a => f a - g a) l = total f l - total g l := by
  induction l <;> grind

theorem total_const {c : Rat} : total (fun _ => c) l = c * l.length := by
  induction l <;> simp [*] <;> grind

theorem total_le (h : ∀ a ∈ l, f a ≤ g a) : total f l ≤ total g l := by
  induction l <;> grind

theorem total_congr (h : ∀ a ∈ l, f a = g a) : total f l = total g l := by
  induction l <;> grind

theorem total_nonneg (h : ∀ a ∈ l, 0 ≤ f a) : 0 ≤ total f l := by
  induction l <;> grind

theorem total_zero (h : ∀ a ∈ l, f a = 0) : total f l = 0 := by
  induction l <;> grind

theorem le_total {a : α} (h : ∀ a ∈ l, 0 ≤ f a) (member : a ∈ l) : f a ≤ total f l := by
  induction l with
  | nil => grind
  | cons b l ih => have := total_nonneg (f := f) (l := l); grind

theorem total_flatten_nonneg {parts : List (List α)} (h : ∀ part ∈ parts, 0 ≤ total f part) :
    0 ≤ total f parts.flatten := by
  induction parts with
  | nil => exact Rat.le_refl
  | cons part parts ih => rw [List.forall_mem_cons] at h; have := ih h.2; grind

theorem total_perm (h : l.Perm l') : total f l = total f l' := by
  induction h <;> grind

/-- Leaving out terms that are not negative can only lower a sum. -/
theorem total_filter_le (p : α → Bool) (h : ∀ a ∈ l, p a = false → 0 ≤ f a) :
    total f (l.filter p) ≤ total f l := by
  induction l <;> grind

/-- If at most one term is positive, a bound on each term is a bound on the sum. -/
theorem total_lt_of_one_positive {c : Rat} (positive : 0 < c) (each : ∀ a ∈ l, f a < c)
    (one : l.Pairwise fun a b => f a ≤ 0 ∨ f b ≤ 0) : total f l < c := by
  induction l with
  | nil => grind
  | cons a l ih =>
    have : (∀ b ∈ l, f b ≤ 0) → total f l ≤ 0 := by clear ih each one; induction l <;> grind
    simp only [List.pairwise_cons] at one
    by_cases f a ≤ 0 <;> grind

/-- If at most one term is negative, a bound on each term is a bound on the sum. -/
theorem le_total_of_one_negative {c : Rat} (negative : c ≤ 0) (each : ∀ a ∈ l, c ≤ f a)
    (one : l.Pairwise fun a b => 0 ≤ f a ∨ 0 ≤ f b) : c ≤ total f l := by
  induction l with
  | nil => grind
  | cons a l ih =>
    have := total_nonneg (f := f) (l := l)
    simp only [List.pairwise_cons] at one
    by_cases 0 ≤ f a <;> grind

/-- Changing one term of a sum changes the sum by as much. -/
theorem total_range_update {f g : Nat → Rat} {m i : Nat} (inside : i < m) (same : ∀ j, j ≠ i → g j = f j) :
    total g (List.range m) = total f (List.range m) + (g i - f i) := by
  induction m with
  | zero => omega
  | succ m ih =>
    have := total_congr (f := g) (g := f) (l := List.range m)
    simp only [List.range_succ, total_append, total_cons, total_nil]
    by_cases i = m <;> grind

end BinStretch
