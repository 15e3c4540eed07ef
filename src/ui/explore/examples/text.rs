//! The words of the dialog "Examples".

use super::{Example, Topic};
use crate::model::{Mix, quoted};
use crate::ui::words::numbers::counted;

pub fn topic(topic: Topic) -> &'static str {
    match topic {
        Topic::AtWork => "The algorithm at work",
        Topic::BrokenGuarantee => "Items that break the guarantee",
        Topic::OtherAlgorithms => "Other algorithms",
        Topic::Applications => "Applications",
    }
}

/// An example's title, and what it shows.
pub fn describe(example: Example) -> Option<(&'static str, &'static str)> {
    Some(match example.name {
        "opening" => ("Two blocks", "The opening example: both phases on seven bins."),
        "every-type" => ("Every type of bin", "A complete bin, the three special bins, and three blocks."),
        "tight" => ("Exactly 18", "Two 6s, then 12s: the algorithm needs all of its stretch."),
        "huge-phase" => ("The other second phase", "Huge items come early, so there are no blocks."),
        "boundaries" => ("On the boundaries", "Each class boundary, from both sides."),
        "weight" => ("Block by block", "Each block is just heavy enough, and the end tips the sum."),
        "only-weight" => {
            ("Within the size budget", "The sizes add up to less than the bins hold. The weight does not.")
        }
        "only-value" => (
            "Only the value sees it",
            "Size and weight are within their budgets, and yet the items cannot fit.",
        ),
        "special-bins" => (
            "Every type of bin, overrun",
            "Large items until one fits nowhere, with the special bins at the front.",
        ),
        "first-fit" => (
            "First Fit gets stuck",
            "It spoils one bin with small items, and has no place for the last huge one.",
        ),
        "least-loaded" => {
            ("Least loaded reaches 21", "It spreads small items over all bins, and keeps no room for a 12.")
        }
        "two-bins" => {
            ("Two bins need less", "It puts the 6s together, where the paper’s algorithm reaches 18.")
        }
        "evasive" => (
            "Evasive on three bins",
            "It looks one step ahead and needs no stretch, where the paper’s needs 3/2.",
        ),
        "azar-regev" => (
            "Azar and Regev reach 13/8",
            "With bins of 16, it fills one to 26 and keeps an empty one in reserve.",
        ),
        "kellerer-kotov" => (
            "Kellerer and Kotov reach 11/7",
            "With bins of 14, a whole item lands on two 4s, which the paper keeps apart.",
        ),
        "drives" => (
            "Files to larger drives",
            "Six full drives of 2000 GB send their files in any order. Drives of 3000 GB suffice.",
        ),
        "containers" => (
            "Containers after a scan",
            "Goods from five containers of 66 m³, each at most two thirds full, go back as they leave the scanner.",
        ),
        _ => return None,
    })
}

pub fn random_title(bins: usize) -> String {
    format!("Random items that keep the guarantee: {}, cut into pieces", counted(bins, "full bin"))
}

pub const MIXES: [(Mix, &str); 3] =
    [(Mix::Any, "Any sizes"), (Mix::Small, "Small items"), (Mix::Big, "A big item in each")];

pub fn bad_seed(seed: &str) -> String {
    format!("The seed must be a whole number, not {}.", quoted(seed))
}

#[test]
fn every_example_is_described() {
    assert!(Example::ALL.iter().all(|&example| describe(example).is_some()));
}
