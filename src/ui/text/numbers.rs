//! Numbers that are exact where there is room, and marked where they are not.

use crate::model::{Grid, Number, Ticks};
use crate::online::proof::Budget;

/// A number for a sentence.
pub fn readable(number: Number) -> String {
    fitted(number, 12, false)
}

/// A weight or value for a sentence, with its sign.
pub fn signed(number: Number) -> String {
    fitted_excess(number, 12)
}

/// A load over the capacity, as a decimal: stretches are for comparing.
pub fn stretch(ratio: Number) -> String {
    let exact = ratio.decimal().filter(|text| text.len() <= 5);
    exact
        .unwrap_or_else(|| rounded(ratio, 4, "").into_iter().find(|text| text.len() < 10).unwrap_or_default())
}

/// A number in at most `room` characters: `30/7`, or else `≈4.29`, or else nothing. A number that would round
/// to a rounder one says on which side it lies, so 6.0001 is `>6`.
pub fn fitted(number: Number, room: usize, with_plus: bool) -> String {
    // Nobody can tell how much 928/35 is.
    let is_plain_fraction = number.denominator() <= 9 || number.numerator().abs() <= 99;
    spelt(number, room, with_plus, is_plain_fraction)
}

/// A weight or a value with its sign, in at most `room` characters. With most capacities a weight is a fraction
/// that the user never typed, so it is always written as a decimal.
pub fn fitted_excess(number: Number, room: usize) -> String {
    spelt(number, room, true, false)
}

fn spelt(number: Number, room: usize, with_plus: bool, may_be_fraction: bool) -> String {
    let sign = match number.numerator().signum() {
        -1 => "−",
        1 if with_plus => "+",
        _ => "",
    };
    let size = Number::ratio(number.numerator().abs(), number.denominator());
    let exact = format!("{sign}{size}");
    if exact.chars().count() <= room && (may_be_fraction || !exact.contains('/')) {
        return exact;
    }
    let most = if room < 9 || !may_be_fraction && with_plus { 4 } else { 6 };
    // A weight of −0.99 is better shown as “>−1” than not at all.
    let least = if with_plus { 1 } else { 2 };
    let shorter = (least..=most).rev().flat_map(|digits| rounded(size, digits, sign));
    shorter.into_iter().find(|text| text.chars().count() <= room).unwrap_or_default()
}

/// A positive number to `digits` significant digits, written out and with an exponent.
fn rounded(size: Number, digits: u32, sign: &str) -> [String; 2] {
    let denominator = size.denominator();
    let (mut head, mut rest, mut exponent) =
        (size.numerator() / denominator, size.numerator() % denominator, 0);
    while head < 10i128.pow(digits) && size.numerator() > 0 {
        (head, rest, exponent) = (10 * head + 10 * rest / denominator, 10 * rest % denominator, exponent - 1);
    }
    let extra = head.checked_ilog10().map_or(0, |log| log + 1 - digits);
    let (unit, exponent) = (10i128.pow(extra), exponent + extra as i32);
    let (up, exact) = (2 * (head % unit) >= unit, head % unit == 0 && rest == 0);
    let head = head / unit + i128::from(up);
    let mark = match (exact, head % 10 == 0, up == (sign == "−")) {
        (true, ..) => "",
        (_, false, _) => "≈",
        (_, _, true) => ">",
        (_, _, false) => "<",
    };
    let sign = if sign == "+" && !exact { "" } else { sign };
    let power = head.checked_ilog10().unwrap_or(0);
    let scientific = format!("{}e{}", Number::ratio(head, 10i128.pow(power)), exponent + power as i32);
    let plain = scientific.parse().map_or(scientific.clone(), |number: Number| number.to_string());
    [plain, scientific].map(|text| format!("{mark}{sign}{text}"))
}

/// `1 bin`, `3 bins`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Spells an instance's ticks.
#[derive(Clone, Copy)]
pub struct Units(pub Grid);

impl Units {
    /// A size, in the user's units.
    pub fn size(self, ticks: Ticks) -> String {
        readable(self.0.number(ticks))
    }

    /// The paper's number `n`, in the user's units.
    pub fn of(self, n: i32) -> String {
        self.size(self.0.scale().of(n))
    }

    /// A weight or a difference of sizes with its sign, in the user's units.
    pub fn signed(self, ticks: Ticks) -> String {
        signed(self.0.number(ticks))
    }

    /// How far something is over a budget, with its sign. A value counts dots, so it has no unit.
    pub fn excess(self, budget: Budget, ticks: Ticks) -> String {
        signed(self.excess_as_number(budget, ticks))
    }

    pub fn excess_as_number(self, budget: Budget, ticks: Ticks) -> Number {
        if budget == Budget::Value { self.0.scale().number(ticks) } else { self.0.number(ticks) }
    }

    /// `7 bins of 12`.
    pub fn bins(self, count: usize) -> String {
        format!("{} of {}", counted(count, "bin"), self.of(12))
    }

    /// The user's units are the paper's.
    pub fn are_twelfths(self) -> bool {
        self.0.capacity() == Number::from(12)
    }
}
