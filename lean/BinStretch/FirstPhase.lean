import BinStretch.Bins
import BinStretch.Types

/-!
# Claim 2: the first phase

The first phase always finds a bin, and every rule keeps the invariant true.
-/

namespace BinStretch

variable {bins : List Bin} {i : Nat} {x : Rat}

/-- Parts (b) to (d) of Claim 2, as a condition on two different bins with these types and sizes. -/
def Compatible (type : BinType) (s : Rat) (type' : BinType) (s' : Rat) : Prop :=
  (type = .hugeItem → type' ≠ .regular ∧ type' ≠ .tiny) ∧
  (type = type' → type ≠ .largeItem ∧ type ≠ .mediumItem ∧ type ≠ .tiny) ∧
  (type = .tiny → type' = .regular → 6 < s + s') ∧
  (type = .regular → type' = .regular → 4 < s ∨ 4 < s')

/-- Parts (a) to (d) of Claim 2. -/
structure Invariant (bins : List Bin) : Prop where
  sound : ∀ i : Nat, Sound bins[i]!
  compatible : ∀ i j : Nat, i ≠ j → Compatible (typeOf bins[i]!) (size bins[i]!) (typeOf bins[j]!) (size bins[j]!)

theorem invariant_start (m : Nat) : Invariant (List.replicate m []) where
  sound i := by rw [get_replicate]; exact sound_nil
  compatible i j _ := by simp only [get_replicate, typeOf_nil]; simp [Compatible]

/-- The choice is a bin, and adding the item `x` to that bin keeps the invariant. -/
def GoodChoice (bins : List Bin) (x : Rat) (choice : Option Nat) : Prop :=
  ∃ i, choice = some i ∧ i < bins.length ∧ Invariant (put bins i x)

/-- Only the bin that gets the item has to be compared with the others again. -/
theorem Invariant.choose (inv : Invariant bins) (inside : i < bins.length) (sound : Sound (x :: bins[i]!))
    (others : ∀ type s, (∃ j : Nat, j ≠ i ∧ typeOf bins[j]! = type ∧ size bins[j]! = s) →
      (type = .tiny → s ≤ 3) → (type = .regular → 3 < s) →
      Compatible (typeOf bins[i]!) (size bins[i]!) type s → Compatible type s (typeOf bins[i]!) (size bins[i]!) →
      Compatible (typeOf (x :: bins[i]!)) (x + size bins[i]!) type s ∧
      Compatible type s (typeOf (x :: bins[i]!)) (x + size bins[i]!)) :
    GoodChoice bins x (some i) := by
  have others j (other : j ≠ i) := others _ _ ⟨j, other, rfl, rfl⟩ (fun h => ((inv.sound j).of_type h).2)
    (fun h => ((inv.sound j).of_type h).1) (inv.compatible i j other.symm) (inv.compatible j i other)
  refine ⟨i, rfl, inside, fun j => ?_, fun j k different => ?_⟩
  · rw [get_put inside]
    split
    · exact sound
    · exact inv.sound j
  · rw [get_put inside, get_put inside]
    split <;> split
    · omega
    · exact (others k ‹_›).1
    · exact (others j ‹_›).2
    · exact inv.compatible j k different

/-- A rule is either applied, or it finds no bin and the later rules are tried. -/
theorem GoodChoice.orElse {rule later : Option Nat} (applied : ∀ i, rule = some i → GoodChoice bins x (some i))
    (skipped : rule = none → GoodChoice bins x later) : GoodChoice bins x (rule <|> later) := by
  cases rule with
  | none => exact skipped rfl
  | some i => exact applied i rfl

variable {e : Nat} (inv : Invariant bins) (inside : e < bins.length) (empty : bins[e]! = [])
include inv inside empty

theorem place_large (large : 6 < x ∧ x ≤ 9) : GoodChoice bins x ((ofType bins .largeItem).head? <|> some e) := by
  refine .orElse (fun i found => ?_) fun missing => ?_
  · have ⟨inside, type⟩ := first_some found
    have ⟨y, single, also⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := single ▸ two_large large also
    exact inv.choose inside sound (by rw [after]; grind [Compatible])
  · have ⟨sound, after⟩ := empty ▸ one_large large
    have := first_none missing (by simp)
    exact inv.choose inside sound (by rw [after]; grind [Compatible])

theorem place_medium (medium : 3 < x ∧ x ≤ 4) :
    GoodChoice bins x ((ofType bins .mediumItem).head? <|> some e) := by
  refine .orElse (fun i found => ?_) fun missing => ?_
  · have ⟨inside, type⟩ := first_some found
    have ⟨_, below, all⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := add_medium (List.forall_mem_cons.2 ⟨medium, all⟩) below
    exact inv.choose inside sound (by rcases after with h | h <;> rw [h, type] <;> grind [Compatible])
  · have ⟨sound, after⟩ := add_medium (x := x) (bin := bins[e]!) (by rw [empty]; simpa) (by rw [empty]; decide)
    have := first_none missing (by simp)
    exact inv.choose inside sound (by rcases after with h | h <;> rw [h] <;> grind [Compatible])

theorem place_huge (huge : 9 < x ∧ x ≤ 12) :
    GoodChoice bins x ((ofType bins .regular).head? <|> (ofType bins .tiny).head? <|> some e) := by
  have add (i : Nat) (low : size bins[i]! ≤ 6) := add_with_huge (x := x) (bin := bins[i]!)
    (valid_cons.2 ⟨by grind, (inv.sound i).valid⟩) ⟨x, by simp, huge.1⟩ (by grind)
  refine .orElse (fun i found => ?_) fun noRegular => .orElse (fun i found => ?_) fun noTiny => ?_
  · have ⟨inside, type⟩ := first_some found
    have ⟨_, low⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := add i low
    exact inv.choose inside sound (by rw [after, if_pos (by grind)]; grind [Compatible])
  · have ⟨inside, type⟩ := first_some found
    have ⟨_, low⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := add i (by grind)
    have := first_none noRegular (by simp)
    exact inv.choose inside sound (by rw [after, type]; split <;> grind [Compatible])
  · have ⟨sound, after⟩ := add e (by rw [empty]; decide)
    have := first_none noRegular (by simp)
    have := first_none noTiny (by simp)
    exact inv.choose inside sound (by rw [after]; split <;> grind [Compatible])

theorem place_regular (positive : 0 < x) (regular : classOf x = .regular) :
    GoodChoice bins x ((ofType bins .hugeItem).head? <|> firstFit bins x 6 (ofType bins .regular) <|>
      firstFit bins x 6 (ofType bins .tiny) <|> some e) := by
  have range := class_regular.1 regular
  have valid (i : Nat) : Valid (x :: bins[i]!) := valid_cons.2 ⟨by grind, (inv.sound i).valid⟩
  have tooFull {type} (missing : firstFit bins x 6 (ofType bins type) = none) (notEmpty : type ≠ .empty) (j : Nat)
      (h : typeOf bins[j]! = type) := firstFit_none missing j (mem_ofType_of_type h notEmpty)
  refine .orElse (fun i found => ?_) fun noHuge => .orElse (fun i found => ?_) fun noRegular =>
    .orElse (fun i found => ?_) fun noTiny => ?_
  · have ⟨inside, type⟩ := first_some found
    have ⟨_, y, member, huge⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := add_with_huge (valid i) ⟨y, List.mem_cons_of_mem _ member, huge⟩ (by grind)
    exact inv.choose inside sound (by rw [after, type]; split <;> grind [Compatible])
  · have ⟨member, fits⟩ := firstFit_some found
    have ⟨inside, type⟩ := mem_ofType.1 member
    have ⟨_, _⟩ := (inv.sound i).of_type type
    have ⟨sound, after⟩ := add_regular (valid i) regular (by grind)
    refine inv.choose inside sound fun other s _ => ?_
    rw [after, type, if_neg (by grind)]
    cases other <;> simp [Compatible] <;> grind
  · have ⟨member, fits⟩ := firstFit_some found
    have ⟨inside, type⟩ := mem_ofType.1 member
    have ⟨sound, after⟩ := add_regular (valid i) regular (by grind)
    refine inv.choose inside sound fun other s ⟨j, _, hType, hSize⟩ => ?_
    have := hSize ▸ hType ▸ tooFull noRegular (by simp) j
    rw [after, type]
    split <;> cases other <;> simp [Compatible] <;> grind
  · have ⟨sound, after⟩ := add_regular (valid e) regular (by rw [empty]; grind)
    refine inv.choose inside sound fun other s ⟨j, _, hType, hSize⟩ => ?_
    have := hType ▸ first_none noHuge (by simp) j
    have := hSize ▸ hType ▸ tooFull noRegular (by simp) j
    have := hSize ▸ hType ▸ tooFull noTiny (by simp) j
    rw [after, empty, size_nil]
    split <;> cases other <;> simp [Compatible] <;> grind

omit inside empty in
/-- **Claim 2.** While the first phase lasts, a rule finds a bin, and the invariant stays true. Afterwards
`r ≤ 3e + 3`, for `r` regular and `e` empty bins. -/
theorem claim2_first_phase (valid : 0 < x ∧ x ≤ 12)
    (goesOn : (ofType bins .regular).length < 3 * (ofType bins .empty).length) :
    ∃ i, firstChoice bins x = some i ∧ i < bins.length ∧ Invariant (put bins i x) ∧
      (ofType (put bins i x) .regular).length ≤ 3 * (ofType (put bins i x) .empty).length + 3 := by
  have ⟨e, found⟩ : ∃ e, (ofType bins .empty).head? = some e := by
    cases h : ofType bins .empty <;> simp [h] at goesOn ⊢
  have ⟨inside, type⟩ := first_some found
  have empty : bins[e]! = [] := (inv.sound e).of_type type
  have assoc (a b c : Option Nat) : ((a <|> b) <|> c) = (a <|> b <|> c) := by cases a <;> rfl
  have ⟨i, chosen, inside, kept⟩ : GoodChoice bins x (firstChoice bins x) := by
    cases h : classOf x <;> simp only [firstChoice, h, found, assoc]
    · exact place_regular inv inside empty valid.1 h
    · exact place_medium inv inside empty (class_medium.1 h)
    · exact place_large inv inside empty (class_large.1 h)
    · exact place_huge inv inside empty ⟨class_huge.1 h, valid.2⟩
  have := count_put (x := x) inside .regular
  have := count_put (x := x) inside .empty
  exact ⟨i, chosen, inside, kept, by omega⟩

end BinStretch
