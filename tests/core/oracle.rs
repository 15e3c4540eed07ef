//! Runs the library's packer beside the plain one in `linear.rs`, which scans all bins for each item, and
//! compares what they do.

use binstretch::{BinType, Number, Packer, Packing};

use crate::linear::Linear;

/// Converts `number` to a whole count of steps of `1 / one`. For example, 2.5 is 10 steps if `one` is 4.
pub fn steps(number: Number, one: i64) -> i64 {
    let scaled = number.numerator() * i128::from(one);
    assert_eq!(scaled % number.denominator(), 0, "{number} is not a multiple of 1/{one}");
    (scaled / number.denominator()).try_into().unwrap()
}

/// Asserts that both packers have the same bins, phase, list and blocks.
///
/// The library's `packing` must have a capacity of `12 * unit`.
pub fn assert_same_state(packing: &Packing, linear: &Linear, unit: i64) {
    let steps_per_unit = linear.one / unit;
    let loads: Vec<_> = packing.loads().map(|load| steps(load, steps_per_unit)).collect();
    assert_eq!(loads, linear.bins.iter().map(|bin| bin.s).collect::<Vec<_>>());

    let weights: Vec<_> = packing.weights().map(|weight| steps(weight, linear.one)).collect();
    assert_eq!(weights, linear.bins.iter().map(|bin| bin.w).collect::<Vec<_>>());

    let values: Vec<_> = packing.values().map(i64::from).collect();
    assert_eq!(values, linear.bins.iter().map(|bin| bin.v).collect::<Vec<_>>());

    let types: Vec<_> = packing.types().map(BinType::name).collect();
    assert_eq!(types, linear.bins.iter().map(|bin| bin.kind).collect::<Vec<_>>());

    assert_eq!(packing.phase().name(), linear.phase);
    assert_eq!(packing.list(), linear.list);
    assert_eq!(packing.blocks(), linear.blocks);
}

/// The two packers, which are given the same items. Sizes are whole numbers, and the capacity is `12 * one`.
#[derive(Clone, Debug)]
pub struct PackerPair {
    pub packer: Packer,
    pub linear: Linear,
}

impl PackerPair {
    pub fn new(bins: usize, one: i64) -> Self {
        Self { packer: Packer::new(bins, (12 * one).into()).unwrap(), linear: Linear::new(bins, one) }
    }

    /// Gives both packers an item, and asserts that they choose the same bin by the same rule. Tells whether
    /// the item was placed.
    pub fn place(&mut self, size: i64) -> bool {
        let decision =
            self.packer.place(size.into()).unwrap().map(|found| (found.bin(), found.rule().name()));
        assert_eq!(decision, self.linear.place(size), "for {size}, giving {:?}", self.linear);
        decision.is_some()
    }

    /// Asserts that both packers have the same bins, phase, list and blocks.
    pub fn assert_same_state(&self) {
        assert_same_state(self.packer.packing(), &self.linear, self.linear.one);
    }
}
