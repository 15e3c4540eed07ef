//! Writes numbers for people: exactly where there is room, and otherwise rounded and marked as such.

use crate::model::{Grid, Number, Ticks};
use crate::online::proof::Budget;

/// A number in a sentence has at most this many characters.
const ROOM_IN_SENTENCE: usize = 12;

/// A number for a sentence.
pub fn readable(number: Number) -> String {
    fitted(number, ROOM_IN_SENTENCE)
}

/// A weight or value for a sentence, with its sign.
pub fn signed(number: Number) -> String {
    fitted_excess(number, ROOM_IN_SENTENCE)
}

/// A load divided by the capacity. It is always a decimal, so that two stretches are easy to compare.
pub fn stretch(ratio: Number) -> String {
    let exact = ratio.decimal().filter(|text| text.len() <= 5);
    exact
        .unwrap_or_else(|| rounded(ratio, 4, "").into_iter().find(|text| text.len() < 10).unwrap_or_default())
}

/// A number in at most `room` characters: `30/7`, or else `≈4.29`, or else nothing. A number that would round
/// to a rounder one says on which side it lies, so 6.0001 is `>6`.
pub fn fitted(number: Number, room: usize) -> String {
    // A fraction such as 928/35 is hard to picture, so only simple fractions are kept.
    let is_plain_fraction = number.denominator() <= 9 || number.numerator().abs() <= 99;
    write_within(number, room, false, is_plain_fraction)
}

/// A weight or a value with its sign, in at most `room` characters. With most capacities a weight is a fraction
/// that the user never typed, so it is always written as a decimal.
pub fn fitted_excess(number: Number, room: usize) -> String {
    write_within(number, room, true, false)
}

/// The most exact form of a number that has at most `room` characters. `with_plus` gives a positive number a
/// sign.
fn write_within(number: Number, room: usize, with_plus: bool, may_be_fraction: bool) -> String {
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
    let most_digits = if room < 9 || with_plus { 4 } else { 6 };
    // A weight of −0.99 is better shown as “>−1” than not at all.
    let fewest_digits = if with_plus { 1 } else { 2 };
    let shorter = (fewest_digits..=most_digits).rev().flat_map(|digits| rounded(size, digits, sign));
    shorter.into_iter().find(|text| text.chars().count() <= room).unwrap_or_default()
}

/// A positive number to `digits` significant digits, both written out and with an exponent. `sign` goes before it.
fn rounded(size: Number, digits: u32, sign: &str) -> [String; 2] {
    // Long division goes on until there is at least one digit too many. The size is about `leading` × 10^`exponent`.
    let denominator = size.denominator();
    let mut leading = size.numerator() / denominator;
    let mut remainder = size.numerator() % denominator;
    let mut exponent = 0;
    while leading < 10i128.pow(digits) && size.numerator() > 0 {
        leading = 10 * leading + 10 * remainder / denominator;
        remainder = 10 * remainder % denominator;
        exponent -= 1;
    }

    // The extra digits are rounded away.
    let extra_digits = leading.checked_ilog10().map_or(0, |log| log + 1 - digits);
    let unit = 10i128.pow(extra_digits);
    let rounds_up = 2 * (leading % unit) >= unit;
    let is_exact = leading % unit == 0 && remainder == 0;
    let kept = leading / unit + i128::from(rounds_up);
    exponent += extra_digits as i32;

    // A result that ends in 0 looks rounder than the number is, so its mark says on which side the number lies.
    let is_negative = sign == "−";
    let mark = if is_exact {
        ""
    } else if kept % 10 != 0 {
        "≈"
    } else if rounds_up == is_negative {
        ">"
    } else {
        "<"
    };
    let sign = if sign == "+" && !is_exact { "" } else { sign };

    let power = kept.checked_ilog10().unwrap_or(0);
    let scientific = format!("{}e{}", Number::ratio(kept, 10i128.pow(power)), exponent + power as i32);
    let plain = scientific.parse().map_or(scientific.clone(), |number: Number| number.to_string());
    [plain, scientific].map(|text| format!("{mark}{sign}{text}"))
}

/// An equals sign and a written number. A rounded number brings its own sign, as in `≈ 2.833`.
pub fn equals(number: &str) -> String {
    match ['≈', '<', '>'].into_iter().find_map(|sign| Some((sign, number.strip_prefix(sign)?))) {
        Some((sign, digits)) => format!("{sign} {digits}"),
        None => format!("= {number}"),
    }
}

/// A count with its noun, as in `1 bin` or `3 bins`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Writes an instance's ticks in the units that the user has chosen.
#[derive(Clone, Copy)]
pub struct Units(pub Grid);

impl Units {
    /// A size, in the user's units.
    pub fn size(self, ticks: Ticks) -> String {
        readable(self.0.number(ticks))
    }

    /// The paper's number `n` in the user's units. With a capacity of 24, the paper's 18 is written as 36.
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

    /// The number that [`Self::excess`] writes.
    pub fn excess_as_number(self, budget: Budget, ticks: Ticks) -> Number {
        if budget == Budget::Value { self.0.scale().number(ticks) } else { self.0.number(ticks) }
    }

    /// A number of bins with their capacity, as in `7 bins of 12`.
    pub fn bins(self, count: usize) -> String {
        format!("{} of {}", counted(count, "bin"), self.of(12))
    }

    /// Whether the capacity is 12, so that the user's units are the paper's.
    pub fn are_twelfths(self) -> bool {
        self.0.capacity() == Number::from(12)
    }
}
