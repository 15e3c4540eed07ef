//! The instances of the Examples menu. `text.rs` describes them.

mod list;
mod text;

use std::rc::Rc;

pub use list::ExampleList;

use crate::model::Instance;
use crate::online::Algorithm;

/// The heading under which the menu lists an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    AtWork,
    BrokenGuarantee,
    /// Each of these is named after the algorithm that it shows.
    OtherAlgorithms,
    Applications,
}

impl Topic {
    pub const ALL: [Self; 4] =
        [Self::AtWork, Self::BrokenGuarantee, Self::OtherAlgorithms, Self::Applications];
}

/// An instance with a name. Its items are written as in a link, where `4.5x4` means four items of 4.5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    pub topic: Topic,
    pub name: &'static str,
    bins: usize,
    capacity: i64,
    items: &'static str,
}

const fn example(
    topic: Topic,
    name: &'static str,
    bins: usize,
    capacity: i64,
    items: &'static str,
) -> Example {
    Example { topic, name, bins, capacity, items }
}

impl Example {
    /// The page opens with this example.
    pub const OPENING: Self = example(Topic::AtWork, "opening", 7, 12, "5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5");

    pub const ALL: &[Self] = {
        use Topic::*;
        &[
            Self::OPENING,
            example(AtWork, "every-type", 14, 12, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2"),
            example(AtWork, "tight", 4, 12, "6x2,12x3"),
            example(AtWork, "huge-phase", 4, 12, "9.5x2,3.5,7,2.5x2,5,4"),
            example(AtWork, "boundaries", 12, 12, "3,3.001,4,4.001,6,6.001,9,9.001,12,2.999"),
            example(BrokenGuarantee, "weight", 15, 12, "4.1x12,7x19"),
            example(BrokenGuarantee, "only-weight", 20, 12, "4.01x16,7x25"),
            example(BrokenGuarantee, "only-value", 5, 12, "3.25x4,9.1x4,9"),
            example(BrokenGuarantee, "special-bins", 14, 12, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2,7x8"),
            example(OtherAlgorithms, "first-fit", 4, 12, "2.5x4,9.5x4"),
            example(OtherAlgorithms, "least-loaded", 4, 12, "3x12,12"),
            example(OtherAlgorithms, "two-bins", 2, 12, "6,6,12"),
            example(OtherAlgorithms, "evasive", 3, 16, "8,8,16,16"),
            example(OtherAlgorithms, "azar-regev", 3, 16, "5,13,13"),
            example(OtherAlgorithms, "kellerer-kotov", 4, 14, "4,4,14,14"),
            example(
                Applications,
                "drives",
                6,
                2000,
                "700,120,860,540,1250,300,750,950,90,610,1600,450,400,1020,850,1300,210",
            ),
            example(Applications, "containers", 5, 44, "16,8.5,19,12,25,6,18.5,34,14,10,21,17,13.5"),
        ]
    };

    pub fn instance(self) -> Rc<Instance> {
        let instance = Instance::from_list(self.bins, self.capacity.into(), self.items);
        Rc::new(instance.expect("every example is an instance"))
    }

    /// The algorithm to compare with the paper's, if the example is named after one.
    pub fn rival(self) -> Option<&'static Algorithm> {
        Algorithm::named(self.name).ok()
    }
}
