//! Writes a number as text. The text is a decimal such as `4.5` where that is exact, and otherwise a fraction such
//! as `1/3`.

use std::fmt::{self, Display, Write};

use num_integer::Integer;

use super::Number;

/// If the numerator is below this power of ten and the denominator divides it, then the number is a decimal of at
/// most [`Number::DIGITS`] digits, and its long division fits into 64 bits.
const SHORT_TERM: u64 = 10u64.pow(Number::DIGITS / 2);

impl Number {
    /// The number as an exact decimal, if that takes at most [`Self::DIGITS`] digits.
    pub(crate) fn decimal(self) -> Option<String> {
        Some(self.to_string()).filter(|text| !text.contains('/'))
    }

    /// Appends the number to a text.
    pub(crate) fn spell(self, text: &mut String) {
        let numerator = self.numerator().abs();
        let denominator = self.denominator();
        if self.numerator() < 0 {
            text.push('-');
        }
        // A link can hold 100,000 numbers, so the usual ones are divided in 64 bits, which is faster.
        if let Ok(numerator) = u64::try_from(numerator)
            && let Ok(denominator) = u64::try_from(denominator)
            && numerator < SHORT_TERM
            && SHORT_TERM.is_multiple_of(denominator)
        {
            write_decimal(numerator, denominator, text);
        } else if has_exact_decimal(numerator, denominator) {
            write_decimal(numerator, denominator, text);
        } else {
            // Writing to a `String` cannot fail.
            let _ = write!(text, "{numerator}/{denominator}");
        }
    }
}

/// Whether the long division ends within [`Number::DIGITS`] digits. It ends after `n` places if the denominator
/// divides ten to the power `n`.
fn has_exact_decimal(numerator: i128, denominator: i128) -> bool {
    let digits_before_point = (numerator / denominator).checked_ilog10().map_or(0, |log| log + 1);
    let places = Number::DIGITS.saturating_sub(digits_before_point);
    10i128.pow(places) % denominator == 0
}

/// Appends the digits of a long division that is known to end. `T` is `u64` or `i128`.
fn write_decimal<T>(numerator: T, denominator: T, text: &mut String)
where
    T: Integer + Copy + itoa::Integer + From<u8> + Into<i128>,
{
    let (whole, mut remainder) = numerator.div_rem(&denominator);
    text.push_str(itoa::Buffer::new().format(whole));
    if !remainder.is_zero() {
        text.push('.');
    }
    while !remainder.is_zero() {
        let (digit, next_remainder) = (T::from(10) * remainder).div_rem(&denominator);
        text.push(char::from(b'0' + digit.into() as u8));
        remainder = next_remainder;
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.spell(&mut text);
        // This call writes the sign itself, and obeys flags such as `{:+}` and `{:>5}`.
        f.pad_integral(self.numerator() >= 0, "", text.trim_start_matches('-'))
    }
}
