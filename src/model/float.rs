//! Converts between exact numbers and floats, which are what JavaScript and the pictures use.

use num_integer::Integer;

use super::Number;

impl Number {
    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        nearest_float(self.numerator(), self.denominator())
    }

    /// The decimal that a float stands for: the float nearest to 0.1 gives exactly 1/10. The result is `None` if
    /// the float is negative, or if the decimal would need more than 15 digits.
    ///
    /// No two decimals of at most 15 digits give the same float. So a decimal that gives this float is the one that
    /// JavaScript would print, and no text has to be made to find it.
    pub(crate) fn of_short_float(float: f64) -> Option<Self> {
        let mut power_of_ten = 1.0;
        for places in 0..=f64::DIGITS {
            // Adding a half makes the cast round to the nearest whole number.
            let digits = (float * power_of_ten + 0.5) as u64;
            if digits < 10u64.pow(f64::DIGITS) && digits as f64 / power_of_ten == float {
                return Some(Self::of_digits(digits, places));
            }
            power_of_ten *= 10.0;
        }
        None
    }
}

/// The float that is nearest to a fraction, which need not be in lowest terms. The denominator must be from 1 to
/// [`Number::MAX_TERM`].
pub fn nearest_float(numerator: i128, denominator: i128) -> f64 {
    if numerator == 0 {
        return 0.0;
    }
    let larger_term = numerator.unsigned_abs().max(denominator.unsigned_abs());
    if larger_term < 1 << f64::MANTISSA_DIGITS {
        // Both terms are exact as floats, so only the division rounds. Casts from 64 bits are the faster ones.
        return numerator as i64 as f64 / denominator as i64 as f64;
    }
    let magnitude = divide_long_terms(numerator.unsigned_abs(), denominator.unsigned_abs());
    if numerator < 0 { -magnitude } else { magnitude }
}

/// Divides two whole numbers that are too long to be exact as floats. This is long division in base 2, with as many
/// bits in each step as there is room for.
fn divide_long_terms(numerator: u128, denominator: u128) -> f64 {
    /// A float keeps 53 bits. The quotient needs a few more, which decide the direction of the rounding.
    const LONG_ENOUGH: u128 = 1 << (f64::MANTISSA_DIGITS + 2);

    let bits_per_step = denominator.leading_zeros().min(u64::BITS - 1);
    let (mut quotient, mut remainder) = numerator.div_rem(&denominator);
    let mut worth_of_last_bit = 1.0;
    while quotient < LONG_ENOUGH {
        let (next_bits, next_remainder) = (remainder << bits_per_step).div_rem(&denominator);
        quotient = quotient << bits_per_step | next_bits;
        remainder = next_remainder;
        worth_of_last_bit /= (1u64 << bits_per_step) as f64;
    }
    // Setting the last bit for a remainder keeps a value just above a tie from being rounded as if it were the tie.
    (quotient | u128::from(remainder > 0)) as f64 * worth_of_last_bit
}
