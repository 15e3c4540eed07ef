//! Exact rational numbers.

use num_integer::Integer;
use num_rational::Ratio;

/// An exact rational number: a size, a load or a weight.
///
/// It parses from `4`, `4.5`, `9/2` or `1e-3`, and displays as a decimal where one is exact, otherwise as a
/// fraction.
#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Number(Ratio<i128>);

impl Number {
    /// The most digits that a decimal may have, in all and after its point.
    pub(crate) const DIGITS: u32 = 36;
    /// The largest denominator. Ten times as much still fits, as long division needs.
    pub(crate) const MAX_TERM: i128 = 10i128.pow(Self::DIGITS + 1);

    /// `denominator` is from 1 to [`Self::MAX_TERM`].
    pub(crate) fn ratio(numerator: i128, denominator: i128) -> Self {
        let (Ok(top), Ok(bottom)) = (u64::try_from(numerator), u64::try_from(denominator)) else {
            return Self(Ratio::new(numerator, denominator));
        };
        // The usual case is several times faster in 64 bits.
        let shared = top.gcd(&bottom);
        Self(Ratio::new_raw((top / shared).into(), (bottom / shared).into()))
    }

    /// What a float is spelt as, if that is a decimal of at most 15 digits and not negative.
    ///
    /// No two such decimals give the same float. So one that gives this float is its shortest spelling.
    pub(crate) fn of_short_float(float: f64) -> Option<Self> {
        let mut power = 1.0;
        for places in 0..=f64::DIGITS {
            let digits = (float * power + 0.5) as u64;
            if digits < 10u64.pow(f64::DIGITS) && digits as f64 / power == float {
                return Some(Self::of_digits(digits, places));
            }
            power *= 10.0;
        }
        None
    }

    /// The decimal with these digits, of which `places`, at most 19, stand after the point.
    pub(super) fn of_digits(mut digits: u64, places: u32) -> Self {
        let (twos, mut fives) = (digits.trailing_zeros().min(places), 0);
        while fives < places && digits.is_multiple_of(5) {
            (digits, fives) = (digits / 5, fives + 1);
        }
        Self(Ratio::new_raw((digits >> twos).into(), (5u64.pow(places - fives) << (places - twos)).into()))
    }

    /// The numerator in lowest terms. It carries the sign.
    pub fn numerator(self) -> i128 {
        *self.0.numer()
    }

    /// The denominator in lowest terms.
    pub fn denominator(self) -> i128 {
        *self.0.denom()
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        nearest_float(self.numerator(), self.denominator())
    }
}

/// `bottom` is from 1 to [`Number::MAX_TERM`]. The fraction need not be in lowest terms.
pub fn nearest_float(top: i128, bottom: i128) -> f64 {
    let (numerator, denominator) = (top.unsigned_abs(), bottom.unsigned_abs());
    if numerator == 0 {
        return 0.0;
    }
    if numerator.max(denominator) < 1 << f64::MANTISSA_DIGITS {
        return top as i64 as f64 / bottom as i64 as f64;
    }
    // Long division to over 55 bits, as many at a time as there is room for. A last bit for the remainder makes
    // the one rounding correct.
    let (step, mut unit) = (denominator.leading_zeros().min(63), top.signum() as i8 as f64);
    let (mut quotient, mut rest) = numerator.div_rem(&denominator);
    while quotient < 1 << 55 {
        let (bits, left) = (rest << step).div_rem(&denominator);
        (quotient, rest, unit) = (quotient << step | bits, left, unit / (1u64 << step) as f64);
    }
    (quotient | u128::from(rest > 0)) as f64 * unit
}

/// Numbers are in lowest terms, so this needs none of the divisions that ordering does.
impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.0.into_raw() == other.0.into_raw()
    }
}

impl From<i64> for Number {
    fn from(whole: i64) -> Self {
        Self(Ratio::new_raw(whole.into(), 1))
    }
}
