//! Exact rational numbers.

use num_integer::Integer;
use num_rational::Ratio;

/// An exact rational number: a size, a load or a weight.
///
/// It parses from `4`, `4.5`, `9/2` or `1e-3`, and displays as a decimal where one is exact, otherwise as a
/// fraction.
#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord)]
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
        let (numerator, denominator) = (self.numerator().unsigned_abs(), self.denominator().unsigned_abs());
        if numerator.max(denominator) < 1 << f64::MANTISSA_DIGITS || numerator == 0 {
            return self.numerator() as f64 / denominator as f64;
        }
        // Long division to 64 bits. A last bit for the remainder makes the one rounding correct.
        let (mut quotient, mut rest, mut unit) = (numerator / denominator, numerator % denominator, 1.0);
        while quotient < 1 << 64 {
            let bit = u128::from(2 * rest >= denominator);
            (quotient, rest, unit) = (2 * quotient + bit, 2 * rest - bit * denominator, unit / 2.0);
        }
        ((quotient | u128::from(rest > 0)) as f64 * unit).copysign(self.numerator() as f64)
    }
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
