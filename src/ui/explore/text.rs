//! The words on the switches of Explore, and on its generator of random items.

use crate::model::{Mix, quoted};
use crate::ui::run::text::proof::PAPER_NOTATION;
use crate::ui::run::{SidePacking, ViewLayer};
use crate::ui::words::numbers::counted;

pub const CHALLENGE: &str = "Can you make it fail?";

pub fn rules_switch(are_shown: bool) -> &'static str {
    if are_shown { "Hide the rules" } else { "Show all rules" }
}

/// A layer's label in the menu "Show".
pub fn layer(layer: ViewLayer) -> &'static str {
    match layer {
        ViewLayer::Weight => "Weight w",
        ViewLayer::Value => "Value v",
        ViewLayer::Blocks => "Blocks",
        ViewLayer::Types => "Bin types",
        ViewLayer::Hatching => "First-phase items, hatched",
        ViewLayer::Rules => "Rules and their numbers",
        ViewLayer::Budgets => "Budgets",
        ViewLayer::Invariants => "Invariants",
        ViewLayer::Boundaries => "Items at the class boundaries",
        ViewLayer::Paper => PAPER_NOTATION,
    }
}

/// A packing's label in the menu "Show".
pub fn beside(beside: SidePacking) -> &'static str {
    match beside {
        SidePacking::Offline => "Offline packing",
        SidePacking::Compare => "Other algorithms",
    }
}

pub fn random_title(bins: usize) -> String {
    format!("Random items that keep the guarantee: {}, cut into pieces", counted(bins, "full bin"))
}

pub const MIXES: [(Mix, &str); 3] =
    [(Mix::Any, "Any sizes"), (Mix::Small, "Small items"), (Mix::Big, "A big item in each")];

pub fn bad_seed(seed: &str) -> String {
    format!("The seed must be a whole number, not {}.", quoted(seed))
}
