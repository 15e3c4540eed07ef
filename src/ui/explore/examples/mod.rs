//! The instances of the dialog "Examples".

mod list;

use std::rc::Rc;

pub use list::ExampleList;

use crate::formats::Link;
use crate::model::{Instance, Limits};
use crate::ui::run::SidePacking;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    title: &'static str,
    about: &'static str,
    /// The instance and the packing beside it, in the keys of a link. `4.5x4` means four items of 4.5.
    link: &'static str,
}

impl Example {
    /// The page opens with this example.
    pub const OPENING: Self = AT_WORK[0];

    pub fn link(self) -> Link {
        Link::unchecked(self.link)
    }

    pub fn instance(self) -> Rc<Instance> {
        let (instance, _) = self.link().instance(Limits::PAGE).ok().flatten().expect("examples are valid");
        Rc::new(instance)
    }

    /// The packing that the example is about, besides the paper's.
    pub fn beside(self) -> Option<SidePacking> {
        self.link().get("beside")?.parse().ok()
    }
}

/// The headings of the dialog, each with its examples.
const TOPICS: [(&str, &[Example]); 4] = [
    ("The algorithm at work", AT_WORK),
    ("Items that break the guarantee", BROKEN_GUARANTEE),
    ("Other algorithms", OTHER_ALGORITHMS),
    ("Applications", APPLICATIONS),
];

const AT_WORK: &[Example] = &[
    Example {
        title: "Two blocks",
        about: "The opening example: both phases on seven bins.",
        link: "bins=7&items=5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5",
    },
    Example {
        title: "Every type of bin",
        about: "A complete bin, the three special bins, and three blocks.",
        link: "bins=14&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2",
    },
    Example {
        title: "Exactly 18",
        about: "Two 6s, then 12s: the algorithm needs all of its stretch.",
        link: "bins=4&items=6x2,12x3",
    },
    Example {
        title: "The other second phase",
        about: "Huge items come early, so there are no blocks.",
        link: "bins=4&items=9.5x2,3.5,7,2.5x2,5,4",
    },
    Example {
        title: "On the boundaries",
        about: "Each class boundary, from both sides.",
        link: "bins=12&items=3,3.001,4,4.001,6,6.001,9,9.001,12,2.999",
    },
];

const BROKEN_GUARANTEE: &[Example] = &[
    Example {
        title: "Block by block",
        about: "Each block is just heavy enough, and the end tips the sum.",
        link: "bins=15&items=4.1x12,7x19",
    },
    Example {
        title: "Within the size budget",
        about: "The sizes add up to less than the bins hold. The weight does not.",
        link: "bins=20&items=4.01x16,7x25",
    },
    Example {
        title: "Only the value sees it",
        about: "Size and weight are within their budgets, and yet the items cannot fit.",
        link: "bins=5&items=3.25x4,9.1x4,9",
    },
    Example {
        title: "Every type of bin, overrun",
        about: "Large items until one fits nowhere, with the special bins at the front.",
        link: "bins=14&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2,7x8",
    },
];

const OTHER_ALGORITHMS: &[Example] = &[
    Example {
        title: "First Fit gets stuck",
        about: "It spoils one bin with small items, and has no place for the last huge one.",
        link: "beside=compare&with=first-fit&bins=4&items=2.5x4,9.5x4",
    },
    Example {
        title: "Least loaded reaches 21",
        about: "It spreads small items over all bins, and keeps no room for a 12.",
        link: "beside=compare&with=least-loaded&bins=4&items=3x12,12",
    },
    Example {
        title: "Two bins need less",
        about: "It puts the 6s together, where the paper’s algorithm reaches 18.",
        link: "beside=compare&with=two-bins&bins=2&items=6,6,12",
    },
    Example {
        title: "Evasive on three bins",
        about: "It looks one step ahead and needs no stretch, where the paper’s needs 3/2.",
        link: "beside=compare&with=evasive&bins=3&capacity=16&items=8,8,16,16",
    },
    Example {
        title: "Azar and Regev reach 13/8",
        about: "With bins of 16, it fills one to 26 and keeps an empty one in reserve.",
        link: "beside=compare&with=azar-regev&bins=3&capacity=16&items=5,13,13",
    },
    Example {
        title: "Kellerer and Kotov reach 11/7",
        about: "With bins of 14, a whole item lands on two 4s, which the paper keeps apart.",
        link: "beside=compare&with=kellerer-kotov&bins=4&capacity=14&items=4,4,14,14",
    },
];

const APPLICATIONS: &[Example] = &[
    Example {
        title: "Files to larger drives",
        about: "Six full drives of 2000 GB send their files in any order. Drives of 3000 GB suffice.",
        link: "beside=offline&bins=6&capacity=2000&items=700,120,860,540,1250,300,750,950,90,610,1600,450,400,1020,850,1300,210",
    },
    Example {
        title: "Containers after a scan",
        about: "Goods from five containers of 66 m³, each at most two thirds full, go back as they leave the scanner.",
        link: "beside=offline&bins=5&capacity=44&items=16,8.5,19,12,25,6,18.5,34,14,10,21,17,13.5",
    },
];

#[test]
fn each_example_is_what_its_topic_says() {
    use crate::online::Algorithm;
    use crate::ui::run::{GuaranteeStatus, Run};

    for example in TOPICS.iter().flat_map(|(_, examples)| *examples) {
        let run = Run::new(example.instance(), usize::MAX);
        let guarantee = GuaranteeStatus::at_first_look(&run.instance, run.instance.len());
        let should_fail = BROKEN_GUARANTEE.contains(example);
        assert_eq!((run.is_stuck(), guarantee.holds()), (should_fail, !should_fail), "{}", example.title);
        let has_rival = example.link().get("with").is_some_and(|name| Algorithm::named(name).is_ok());
        assert_eq!(has_rival, OTHER_ALGORITHMS.contains(example), "{}", example.title);
        assert_eq!(example.beside() == Some(SidePacking::Compare), has_rival, "{}", example.title);
        assert_eq!(example.beside() == Some(SidePacking::Offline), APPLICATIONS.contains(example));
    }
}
