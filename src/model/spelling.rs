//! A number as text: a decimal where one is exact, otherwise a fraction.

use std::fmt::{self, Display, Write};

use num_integer::Integer;

use super::Number;

/// A numerator below this, over a denominator that divides it, makes a decimal of at most [`Number::DIGITS`] digits.
const SHORT: u64 = 10u64.pow(Number::DIGITS / 2);

impl Number {
    /// The number as a decimal, if that takes at most [`Self::DIGITS`] digits.
    pub(crate) fn decimal(self) -> Option<String> {
        Some(self.to_string()).filter(|text| !text.contains('/'))
    }

    /// Appends the number. A link spells 100,000 of them, so the usual ones stay in 64 bits.
    pub(crate) fn spell(self, text: &mut String) {
        let (numerator, denominator) = (self.numerator().abs(), self.denominator());
        text.extend((self.numerator() < 0).then_some('-'));
        if let (Ok(top @ ..SHORT), Ok(bottom)) = (u64::try_from(numerator), u64::try_from(denominator))
            && SHORT.is_multiple_of(bottom)
        {
            return divide(top, bottom, text);
        }
        let whole_digits = (numerator / denominator).checked_ilog10().map_or(0, |log| log + 1);
        if 10i128.pow(Self::DIGITS.saturating_sub(whole_digits)) % denominator == 0 {
            return divide(numerator, denominator, text);
        }
        // Writing to a `String` cannot fail.
        let _ = write!(text, "{numerator}/{denominator}");
    }
}

/// Appends the digits of a long division that is known to end.
fn divide<T: Integer + Copy + itoa::Integer + From<u8> + Into<i128>>(
    numerator: T,
    denominator: T,
    text: &mut String,
) {
    let (whole, mut rest) = numerator.div_rem(&denominator);
    text.push_str(itoa::Buffer::new().format(whole));
    text.extend((!rest.is_zero()).then_some('.'));
    while !rest.is_zero() {
        let (digit, left) = (T::from(10) * rest).div_rem(&denominator);
        text.push(char::from(b'0' + digit.into() as u8));
        rest = left;
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.spell(&mut text);
        f.pad_integral(self.numerator() >= 0, "", text.trim_start_matches('-'))
    }
}
