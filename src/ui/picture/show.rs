//! What a picture shows besides the items and each bin's size.

use crate::online::proof::Budget;
use crate::ui::store::{Layer, Layers, Stage};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Show {
    /// Each bin's type in the first phase.
    pub types: bool,
    /// The brackets under the blocks.
    pub blocks: bool,
    /// Hatches the items of the first phase.
    pub hatching: bool,
    /// The coins on the items, and each bin's w.
    pub weight: bool,
    /// The dots on the items, and each bin's v.
    pub value: bool,
    /// Each bin's size minus 12.
    pub excess: bool,
    /// Room above the bins for the names that a failure brings.
    pub names: bool,
    /// The paper's names for the bins in place of their types, and its three parts of a failed run.
    pub paper: bool,
    /// A few words on what each level and each row means.
    pub captions: bool,
}

impl Show {
    pub const SIZES: Self = Self {
        types: false,
        blocks: false,
        hatching: false,
        weight: false,
        value: false,
        excess: false,
        names: false,
        paper: false,
        captions: false,
    };
    pub const TYPES: Self = Self { types: true, blocks: true, hatching: true, ..Self::SIZES };

    /// The main picture of Explore.
    pub fn of(layers: Layers) -> Self {
        Self {
            types: layers.has(Layer::Types) || layers.has(Layer::Paper),
            blocks: layers.has(Layer::Blocks),
            hatching: layers.has(Layer::Hatching),
            weight: layers.has(Layer::Weight),
            value: layers.has(Layer::Value),
            excess: false,
            names: true,
            paper: layers.has(Layer::Paper),
            captions: true,
        }
    }

    /// A stage of a proof that ends in this budget. It has a row only for the number that the stage counts.
    pub fn of_proof(stage: Stage, ending: Budget, paper: bool) -> Self {
        let counts_excess = matches!(stage, Stage::FinalBin | Stage::Piles | Stage::Remainder);
        Self {
            excess: match ending {
                Budget::Size => true,
                Budget::Weight => counts_excess,
                Budget::Value => false,
            },
            weight: ending == Budget::Weight
                && !matches!(stage, Stage::FinalBin | Stage::Tool | Stage::Remainder),
            value: ending == Budget::Value,
            names: true,
            paper,
            ..Self::TYPES
        }
    }
}
