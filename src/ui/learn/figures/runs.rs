//! The instances that the article shows. All have the capacity 12.

use std::rc::Rc;

use crate::model::Instance;
use crate::ui::picture::Scene;
use crate::ui::run::Run;

/// A number of bins, and the items written as in a link, where `4.5x3` means three items of 4.5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample(pub usize, pub &'static str);

impl Sample {
    /// The sample as an instance with the capacity 12.
    pub fn instance(self) -> Rc<Instance> {
        instance(self.0, self.1)
    }

    /// The whole run of the paper's algorithm on the sample.
    pub fn run(self) -> Run {
        Run::new(self.instance(), usize::MAX)
    }
}

/// The instance with these bins and items, and the capacity 12.
pub fn instance(bins: usize, items: &str) -> Rc<Instance> {
    Rc::new(Instance::from_list(bins, 12.into(), items).expect("the article's instances are tested"))
}

/// A sample, and a given bin for each of its items, counted from 0.
pub type FixedPacking = (Sample, &'static [usize]);

/// The picture of a given packing, in bins that are `rim` high.
pub fn packed((sample, bins): FixedPacking, rim: i64) -> Rc<Scene> {
    Scene::of_placements(&sample.instance(), bins, rim.into())
}

pub const ONE_BIN_FOR_EACH_CLASS: FixedPacking =
    (Sample(4, "2,3,3.5x4,7,8,5,10"), &[0, 0, 1, 1, 1, 1, 2, 2, 3, 3]);
pub const ONE_BIN_OF_EACH_TYPE: FixedPacking =
    (Sample(7, "2,2.5,2.5,3.5,4,7,10,5,9.5"), &[1, 2, 2, 3, 3, 4, 5, 6, 6]);
pub const BINS_OF_12: FixedPacking =
    (Sample(5, "6x2,7,5,8,4,3.5x3,10,2"), &[0, 0, 1, 1, 2, 2, 3, 3, 3, 4, 4]);
/// The two 6s lie apart. The 12s take the empty bins for as long as there are any.
pub const TIGHT: FixedPacking = (Sample(4, "6x2,12x3"), &[0, 1, 2, 3, 0]);
pub const TIGHT_OFFLINE: [usize; 5] = [0, 0, 1, 2, 3];

/// The first phase of this run ends with a complete bin, all three special bins and two blocks.
pub const LINE_UP: Sample = Sample(10, "7,8,3.5,6.5,4.5x3,2.5,4.5x2,7,9.5,7x4,9.5");
/// The number of items in that first phase.
pub const FIRST_PHASE_ITEMS: usize = 10;

/// On each of these four runs, the variant of the algorithm that it is named after gets stuck.
pub const NEVER_STOP: Sample = Sample(8, "4.01x8,0.9x8,7x8");
pub const RATIO_ONE: Sample = Sample(9, "2.01x9,0.9x8,9.01x9");
pub const EMPTY_LAST: Sample = Sample(8, "2.05x13,0.8x6,7.1x5,9.1x3");
pub const HUGE_IN_FRONT: Sample = Sample(8, "4.01x6,0.99x12,7x3,11.01,7x4");

// The runs from here on are stuck on their last item.

/// Every bin before the final bin holds more than 12.
pub const BY_SIZE: Sample =
    Sample(11, "4.5,5,4.5,5.5,4.5,5,4.5,5,4.5,9.5,10,9.5,9.5,10,8,7.5,8.5,6.5,7,7,8,9");
/// This list has a bin with a negative w before its critical bin, two groups, and a regular bin under 11.
pub const BY_WEIGHT: Sample =
    Sample(11, "4.5,4.8,4.6,4.2,4.2,4.1,4.3,4.1,4.5,4,4,7,7,6.5,7,6.5,7.5,7.5,9.5,7.5,8,7.5,7.5,8");
/// The same run without its huge item, and with three.
pub const REGULAR_FINAL_BIN: Sample =
    Sample(11, "4.5,4.8,4.6,4.2,4.2,4.1,4.3,4.1,4.5,4,4,7,7,6.5,7,6.5,7.5,7.5,7.5,8,7.5x3,8");
pub const EMPTY_FINAL_BIN: Sample =
    Sample(11, "4.5,4.8,4.6,4.2,4.2,4.1,4.3,4.1,4.5,4,4,7,7,6.5,7,6.5,7.5,7.5,9.5x3,7.5,8,8");
/// Only the value is over its budget.
pub const BY_VALUE: Sample = Sample(5, "3.1x3,6.1,9.1x3,12");
/// The run that the slides leave to the audience.
pub const FOR_THE_CLASS: Sample = Sample(11, "5,4.5x8,10x2,8,8.5,7,7,7.5,7,7.5,7,7,8,7,7.5");

/// The four cases of Claim 9 in which the critical bin is the large-item or the medium-item bin.
pub const WITH_SPECIAL_BINS: [Sample; 4] = [
    Sample(3, "9,3.1x3,1x2,8.8x2"),
    Sample(6, "9,3.1x3,4.5x2,2,4.5,1,9x5"),
    Sample(8, "9,3.1x3,4.5x5,1,9x4,10x4"),
    Sample(7, "9,3.1x3,3,0.5,4.5x2,3,1,9x3,10x4"),
];
