//! Exact fractions, in which the library takes and returns all sizes. With them, 0.1 + 0.2 is exactly 0.3.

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
    /// The most digits that a decimal may have. The limit holds both in all and after the point.
    pub(crate) const DIGITS: u32 = 36;
    /// The largest numerator or denominator that is read from text. Ten times as much still fits into an `i128`,
    /// which long division needs.
    pub(crate) const MAX_TERM: i128 = 10i128.pow(Self::DIGITS + 1);

    /// Brings a fraction to its lowest terms. The denominator must be from 1 to [`Self::MAX_TERM`].
    pub(crate) fn ratio(numerator: i128, denominator: i128) -> Self {
        // Most fractions fit into 64 bits, where division is several times faster.
        if let Ok(numerator) = u64::try_from(numerator)
            && let Ok(denominator) = u64::try_from(denominator)
        {
            let divisor = numerator.gcd(&denominator);
            return Self(Ratio::new_raw((numerator / divisor).into(), (denominator / divisor).into()));
        }
        Self(Ratio::new(numerator, denominator))
    }

    /// The decimal with these digits, of which `places` stand after the point: `of_digits(450, 2)` is 4.5. There
    /// may be at most 19 places.
    pub(super) fn of_digits(digits: u64, places: u32) -> Self {
        // The denominator is a power of ten, so only twos and fives can cancel. That is faster than a general gcd.
        let twos = digits.trailing_zeros().min(places);
        let mut numerator = digits >> twos;
        let mut fives = 0;
        while fives < places && numerator.is_multiple_of(5) {
            numerator /= 5;
            fives += 1;
        }
        let denominator = 5u64.pow(places - fives) << (places - twos);
        Self(Ratio::new_raw(numerator.into(), denominator.into()))
    }

    /// The numerator in lowest terms. It carries the sign.
    pub fn numerator(self) -> i128 {
        *self.0.numer()
    }

    /// The denominator in lowest terms.
    pub fn denominator(self) -> i128 {
        *self.0.denom()
    }
}

/// Numbers are in lowest terms, so equal numbers have equal terms. Comparing the terms is faster than the derived
/// test, which divides.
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
