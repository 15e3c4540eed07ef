//! The common denominator that turns an instance's sizes into whole numbers.
//!
//! The grid is refined as items arrive. Each refinement at least doubles it, so there are at most 100. A size
//! that would take it past its limit is rounded instead. That depends on the earlier items alone, so the online
//! packer and a whole instance agree. Saved links depend on this rule: it must not change.

use num_integer::Integer;

use super::number::nearest_float;
use super::{Class, Error, Fault, Flaw, Number, Scale, Ticks};

/// The most ticks to a bin. It leaves room to add up the weights of 2,000,000 items.
const MAX_CAPACITY: Ticks = 1 << 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Grid {
    /// Ticks to one of the user's units.
    per_unit: Ticks,
    scale: Scale,
}

/// A size on the grid.
pub struct Admitted {
    pub ticks: Ticks,
    /// All earlier ticks must be multiplied by this.
    pub refined_by: Ticks,
    pub rounded: bool,
}

impl Grid {
    pub fn new(capacity: Number) -> Result<Self, Error> {
        if capacity.numerator() <= 0 {
            return Err(Fault::CapacityNotPositive(capacity.to_string()).into());
        }
        let shared = capacity.numerator().gcd(&12);
        let per_unit = capacity.denominator().saturating_mul(12 / shared);
        let one = capacity.numerator() / shared;
        if one > MAX_CAPACITY / 12 || per_unit > Number::MAX_TERM {
            return Err(Fault::CapacityTooFine(capacity.to_string()).into());
        }
        Ok(Self { per_unit, scale: Scale { one } })
    }

    pub fn scale(self) -> Scale {
        self.scale
    }

    /// `ticks` in the user's units.
    pub fn number(self, ticks: Ticks) -> Number {
        Number::ratio(ticks, self.per_unit)
    }

    /// The nearest float to [`Self::number`], without the cost of finding its lowest terms.
    pub fn float(self, ticks: Ticks) -> f64 {
        nearest_float(ticks, self.per_unit)
    }

    pub fn capacity(self) -> Number {
        self.number(self.scale.of(12))
    }

    /// `top / bottom` of the capacity. `bottom` is at most 16, so that the denominator stays within an `i128`.
    pub fn share_of_capacity(self, top: Ticks, bottom: Ticks) -> Number {
        let capacity = self.capacity();
        Number::ratio(capacity.numerator() * top, capacity.denominator() * bottom)
    }

    /// Puts the size of item number `item` on the grid. A refusal leaves the grid as it was.
    pub fn admit(&mut self, item: usize, size: Number) -> Result<Admitted, Error> {
        match self.short_ticks(size) {
            Some(ticks) => Ok(Admitted { ticks, refined_by: 1, rounded: false }),
            None => self.admit_any(item, size),
        }
    }

    /// The usual case, in 64 bits, where division is several times faster: a valid size that is on the grid.
    fn short_ticks(&self, size: Number) -> Option<Ticks> {
        let short = |number: i128| u64::try_from(number).ok();
        let (ticks_to_part, rest) = short(self.per_unit)?.div_rem(&short(size.denominator())?);
        let ticks = Ticks::from(short(size.numerator())?.checked_mul(ticks_to_part)?);
        (rest == 0 && 0 < ticks && ticks <= self.scale.of(12)).then_some(ticks)
    }

    fn admit_any(&mut self, item: usize, size: Number) -> Result<Admitted, Error> {
        let refuse = |flaw| Error::from(Fault::Item { item, text: size.to_string(), flaw });
        let (numerator, denominator) = (size.numerator(), size.denominator());
        if numerator <= 0 {
            return Err(refuse(if numerator == 0 { Flaw::Zero } else { Flaw::Negative }));
        }
        let mut finer = *self;
        let exact =
            self.per_unit % denominator == 0 || finer.refine(denominator / denominator.gcd(&self.per_unit));
        let fits = |ticks: &Ticks| *ticks <= finer.scale.of(12);
        let ticks = if exact {
            numerator.checked_mul(finer.per_unit / denominator).filter(fits)
        } else {
            (size <= self.capacity()).then(|| finer.round(size))
        };
        let ticks = ticks.ok_or_else(|| refuse(Flaw::AboveCapacity(self.capacity().to_string())))?;
        let refined_by = if finer == *self { 1 } else { finer.per_unit / self.per_unit };
        *self = finer;
        Ok(Admitted { ticks, refined_by, rounded: !exact })
    }

    /// The coarsest grid that holds all of `sizes`, which are moved to it.
    pub fn coarsest(self, sizes: &mut [Ticks]) -> Self {
        let mut common = self.per_unit.gcd(&self.scale.one);
        for size in &*sizes {
            if common == 1 {
                return self;
            }
            common = common.gcd(&(size % common));
        }
        sizes.iter_mut().for_each(|size| *size /= common);
        Self { per_unit: self.per_unit / common, scale: Scale { one: self.scale.one / common } }
    }

    /// A valid size, rounded up to a tick. It compares with every load and threshold as the size itself does.
    pub fn ceiling(mut self, size: Number) -> Option<Ticks> {
        self.admit(0, size).ok().map(|admitted| (admitted.ticks - 1) / admitted.refined_by + 1)
    }

    /// Cuts each tick into `factor`, if the limits allow it.
    pub(super) fn refine(&mut self, factor: Ticks) -> bool {
        let allowed =
            factor <= MAX_CAPACITY / self.scale.of(12) && factor <= Number::MAX_TERM / self.per_unit;
        if allowed {
            self.per_unit *= factor;
            self.scale.one *= factor;
        }
        allowed
    }

    /// Rounds down on the finest grid, which keeps the guarantee; but up where that would reach zero or
    /// another class.
    fn round(&mut self, size: Number) -> Ticks {
        while self.refine(10) {}
        let below = floor_of_product(size, self.per_unit);
        below + Ticks::from(Class::BANDS.iter().any(|&(_, above, _)| below == self.scale.of(above)))
    }
}

/// `size` times `factor`, rounded down. It multiplies bit by bit, as the numerator's product may overflow.
fn floor_of_product(size: Number, factor: Ticks) -> Ticks {
    let (whole, part) = size.numerator().div_rem(&size.denominator());
    let (mut quotient, mut rest) = (0, 0);
    for bit in (0..Ticks::BITS).rev() {
        let (carry, left) = (2 * rest + (factor >> bit & 1) * part).div_rem(&size.denominator());
        (quotient, rest) = (2 * quotient + carry, left);
    }
    whole * factor + quotient
}
