//! The common denominator that turns all sizes of an instance into whole numbers of *ticks*.
//!
//! Adding fractions is slow, and adding floats is not exact. So all sizes are put over one denominator, and the
//! algorithms add only the numerators. With a capacity of 12, a tick starts as 1. When the size 4.5 arrives, the
//! grid is *refined*: a tick becomes 1/2, and all earlier counts of ticks are doubled.
//!
//! Each refinement at least doubles the ticks to a bin, so there are at most 100 refinements. A size that would
//! need more is rounded instead. Whether a size is rounded depends only on the items before it, so the online packer
//! and a whole instance agree. Saved links depend on this rule, so it must not change.

use num_integer::Integer;

use super::{Class, Error, Flaw, InvalidInput, Number, Scale, Ticks, nearest_float};

/// The most ticks to a bin. This leaves room in an `i128` to add up the weights of 2,000,000 items.
const MAX_CAPACITY: Ticks = 1 << 100;

/// The length of a tick, measured both in the user's units and on the paper's scale of 12.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Grid {
    /// How many ticks make 1 in the user's units.
    per_unit: Ticks,
    scale: Scale,
}

/// A size that has been converted to ticks by [`Grid::admit`].
pub struct AdmittedSize {
    pub ticks: Ticks,
    /// The caller must multiply all earlier counts of ticks by this factor. It is 1 if the grid has not changed.
    pub refined_by: Ticks,
    /// Whether the size had to be rounded, because the grid could not become fine enough.
    pub rounded: bool,
}

impl Grid {
    /// The coarsest grid on which both the user's 1 and a twelfth of the capacity are whole numbers of ticks.
    pub fn new(capacity: Number) -> Result<Self, Error> {
        if capacity.numerator() <= 0 {
            return Err(InvalidInput::CapacityNotPositive(capacity.to_string()).into());
        }
        // These two are the terms of the fraction `capacity / 12`, after cancelling.
        let cancelled = capacity.numerator().gcd(&12);
        let one = capacity.numerator() / cancelled;
        let per_unit = capacity.denominator().saturating_mul(12 / cancelled);
        if one > MAX_CAPACITY / 12 || per_unit > Number::MAX_TERM {
            return Err(InvalidInput::CapacityTooFine(capacity.to_string()).into());
        }
        Ok(Self { per_unit, scale: Scale { one } })
    }

    pub fn scale(self) -> Scale {
        self.scale
    }

    /// Converts ticks to the user's units.
    pub fn number(self, ticks: Ticks) -> Number {
        Number::ratio(ticks, self.per_unit)
    }

    /// The float that is nearest to [`Self::number`], without the cost of finding the lowest terms.
    pub fn float(self, ticks: Ticks) -> f64 {
        nearest_float(ticks, self.per_unit)
    }

    /// The size of an offline bin, in the user's units.
    pub fn capacity(self) -> Number {
        self.number(self.scale.of(12))
    }

    /// A fraction of the capacity, in the user's units. A `denominator` above 16 could overflow.
    pub fn share_of_capacity(self, numerator: Ticks, denominator: Ticks) -> Number {
        let capacity = self.capacity();
        Number::ratio(capacity.numerator() * numerator, capacity.denominator() * denominator)
    }

    /// Checks a size and converts it to ticks, refining the grid if the size needs that. An error names the item by
    /// its index `item`, and leaves the grid as it was.
    pub fn admit(&mut self, item: usize, size: Number) -> Result<AdmittedSize, Error> {
        if let Some(ticks) = self.ticks_in_64_bits(size) {
            return Ok(AdmittedSize { ticks, refined_by: 1, rounded: false });
        }
        self.admit_in_128_bits(size)
            .map_err(|flaw| InvalidInput::Item { item, text: size.to_string(), flaw }.into())
    }

    /// Converts the usual size, which is valid, needs no refinement, and has short terms. Division is several times
    /// faster in 64 bits. Any other size gives `None`.
    fn ticks_in_64_bits(&self, size: Number) -> Option<Ticks> {
        let per_unit = u64::try_from(self.per_unit).ok()?;
        let numerator = u64::try_from(size.numerator()).ok()?;
        let denominator = u64::try_from(size.denominator()).ok()?;
        let (factor, remainder) = per_unit.div_rem(&denominator);
        let ticks = Ticks::from(numerator.checked_mul(factor)?);
        let is_valid = 0 < ticks && ticks <= self.scale.of(12);
        (remainder == 0 && is_valid).then_some(ticks)
    }

    fn admit_in_128_bits(&mut self, size: Number) -> Result<AdmittedSize, Flaw> {
        match size.numerator() {
            ..0 => return Err(Flaw::Negative),
            0 => return Err(Flaw::Zero),
            _ => {}
        }
        // The work is done on a copy, so that a refusal changes nothing.
        let mut finer = *self;
        let is_exact = finer.try_refine_for(size.denominator());
        let ticks = if is_exact { finer.exact_ticks(size) } else { finer.rounded_ticks(size) };
        let Some(ticks) = ticks else {
            return Err(Flaw::AboveCapacity(self.capacity().to_string()));
        };
        let refined_by = if finer == *self { 1 } else { finer.per_unit / self.per_unit };
        *self = finer;
        Ok(AdmittedSize { ticks, refined_by, rounded: !is_exact })
    }

    /// Makes the grid just fine enough for sizes with this denominator. Returns whether the limits allowed that.
    fn try_refine_for(&mut self, denominator: i128) -> bool {
        self.per_unit % denominator == 0 || self.try_refine(denominator / denominator.gcd(&self.per_unit))
    }

    /// Cuts each tick into `factor` ticks. Returns whether the limits allowed that.
    pub(super) fn try_refine(&mut self, factor: Ticks) -> bool {
        let is_allowed =
            factor <= MAX_CAPACITY / self.scale.of(12) && factor <= Number::MAX_TERM / self.per_unit;
        if is_allowed {
            self.per_unit *= factor;
            self.scale.one *= factor;
        }
        is_allowed
    }

    /// Converts a size that is a whole number of ticks. A size above the capacity gives `None`.
    fn exact_ticks(&self, size: Number) -> Option<Ticks> {
        let ticks = size.numerator().checked_mul(self.per_unit / size.denominator())?;
        (ticks <= self.scale.of(12)).then_some(ticks)
    }

    /// Refines the grid as far as it goes, and rounds the size to a tick. A size above the capacity gives `None`.
    ///
    /// The size is rounded down, because smaller items still keep the guarantee. It is rounded up only where it
    /// would otherwise become zero or fall into another class.
    fn rounded_ticks(&mut self, size: Number) -> Option<Ticks> {
        if size > self.capacity() {
            return None;
        }
        while self.try_refine(10) {}
        let rounded_down = floor_of_product(size, self.per_unit);
        let leaves_its_class = Class::BANDS.iter().any(|&(_, above, _)| rounded_down == self.scale.of(above));
        Some(if leaves_its_class { rounded_down + 1 } else { rounded_down })
    }

    /// Rounds a size up to a tick, without changing the grid. A size that is not valid gives `None`.
    ///
    /// Every load and every threshold is a whole number of ticks. So the result fits exactly where the size would.
    pub fn ceiling(mut self, size: Number) -> Option<Ticks> {
        let admitted = self.admit(0, size).ok()?;
        Some((admitted.ticks - 1) / admitted.refined_by + 1)
    }

    /// Undoes the refinements that these sizes do not need. Returns the coarser grid, and converts the sizes to it.
    pub fn coarsen(self, sizes: &mut [Ticks]) -> Self {
        let mut divisor = self.per_unit.gcd(&self.scale.one);
        for size in sizes.iter() {
            if divisor == 1 {
                return self;
            }
            divisor = divisor.gcd(&(size % divisor));
        }
        for size in sizes {
            *size /= divisor;
        }
        Self { per_unit: self.per_unit / divisor, scale: Scale { one: self.scale.one / divisor } }
    }
}

/// Multiplies `size` by `factor`, and rounds down.
///
/// The product of the numerator and `factor` could overflow. So the fractional part of the size is multiplied by one
/// bit of `factor` at a time, and is divided by the denominator after each bit.
fn floor_of_product(size: Number, factor: Ticks) -> Ticks {
    let denominator = size.denominator();
    let (whole, fraction) = size.numerator().div_rem(&denominator);
    let mut quotient = 0;
    let mut remainder = 0;
    for position in (0..Ticks::BITS).rev() {
        let bit = (factor >> position) & 1;
        let (carry, next_remainder) = (2 * remainder + bit * fraction).div_rem(&denominator);
        quotient = 2 * quotient + carry;
        remainder = next_remainder;
    }
    whole * factor + quotient
}
