//! The instances that the article shows. All have the capacity 12.

use std::rc::Rc;

use super::Measure;
use crate::model::{Instance, Number};
use crate::online::proof::{Exit, Part};
use crate::online::{Bin, pack};

/// A number of bins, and items as in a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample(pub usize, pub &'static str);

impl Sample {
    pub fn instance(self) -> Rc<Instance> {
        instance(self.0, self.1)
    }
}

pub fn instance(bins: usize, items: &str) -> Rc<Instance> {
    Rc::new(Instance::from_list(bins, 12.into(), items).expect("the article's instances are tested"))
}

pub const SPREAD_THIN: Sample = Sample(4, "3x12,12");

/// Its first phase ends with all three special bins and three blocks. Then each flood fills one block.
pub const LINE_UP: Sample = Sample(14, "4.5x2,7,4.5x3,3.5,2.5,4.5x4,7,9.5,7x4,9.5,7x5,9.5");
/// One item before that.
pub const BEFORE_LINE_UP: usize = 11;

pub const NEVER_STOP: Sample = Sample(8, "4.01x8,0.9x8,7x8");
pub const RATIO_ONE: Sample = Sample(9, "2.01x9,0.9x8,9.01x9");
pub const EMPTY_LAST: Sample = Sample(8, "2.05x13,0.8x6,7.1x5,9.1x3");
pub const HUGE_IN_FRONT: Sample = Sample(8, "4.01x6,0.99x12,7x3,11.01,7x4");

/// Blocks of 7s, until one fits nowhere.
pub const SEVENS: Sample = Sample(11, "4.1x9,7x14");
/// Each of the three bins of its front lacks weight.
pub const LIGHT_FRONT: Sample = Sample(9, "3.8,4.2,1.9,4.2x5,4.5x2,5.3x2,5.6,8.5x8");
/// The same, but its critical bin was an empty one.
pub const EMPTY_CRITICAL_BIN: Sample = Sample(10, "3.8,4.2,1.9,4.2x5,4.5x2,5.3x2,5.6x2,8.5x9");
/// Only the value is over its budget.
pub const VALUE_ALONE: Sample = Sample(5, "3.25x4,9.1x4,9");
pub const TIGHT: Sample = Sample(4, "6x2,12x3");

/// The exits in the order in which the proof tries them, each with a run that takes it.
pub const EXITS: [(Exit, Sample); 7] = [
    (Exit::SmallItem, Sample(4, "7,8,7,8,5,5,9,8,5.5")),
    (Exit::HugePhase, Sample(4, "9.1x2,3.1x3,7,11.5")),
    (Exit::Lemma2_8, Sample(4, "4.5x3,9.5x4,9")),
    (Exit::NoCriticalBin, Sample(4, "5x3,6.5x2,8x3,7")),
    (Exit::Lemma2_11, Sample(7, "4.5x6,8x5,7x4")),
    (Exit::SpecialInD, Sample(6, "3.5,2.5,4.5x3,8x8")),
    (Exit::Main, SEVENS),
];

/// The most huge items that [`meeting`] takes.
pub const MOST_HUGE: usize = 3;

/// Like [`SEVENS`], but the last `huge` bins get a huge item each, and the 7s get stuck before them.
pub fn meeting(huge: usize) -> Rc<Instance> {
    instance(SEVENS.0, &format!("4.1x9,{}7x{}", "9.1,".repeat(huge), 14 - huge))
}

/// The bins of a stuck run's end, with the stuck item in the final bin.
pub fn end_of(instance: &Instance) -> Vec<Bin> {
    let packing = pack(instance);
    let Some(failure) = packing.failure() else { return Vec::new() };
    failure.part(Part::F).into_iter().flat_map(|(bins, _)| bins).map(|bin| failure.contents(bin)).collect()
}

/// What all items of an instance add up to, and the most that its bins could hold offline.
pub fn spent_and_budget(instance: &Instance, measure: Measure) -> (Number, Number) {
    let scale = instance.scale();
    let all = instance.ticks().iter().fold(Bin::default(), |bin, &size| bin.with(size, scale));
    (scale.number(measure.of(all, scale)), (instance.bins() as i64 * i64::from(measure.allowance())).into())
}
