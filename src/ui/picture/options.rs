//! What a picture shows besides the items and each bin's size.

use crate::online::proof::Budget;
use crate::ui::run::{ProofStage, ViewLayer, ViewLayers};

/// The optional parts of a picture. Each field switches one part on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PictureOptions {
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
    /// The paper's names for the bins in place of their types, and its three parts of a stuck run.
    pub paper: bool,
    /// A few words on what each level and each row means.
    pub captions: bool,
    /// Narrower margins and columns, and at most one row under the sizes. Proofs and tasks need all their bins in view.
    pub compact: bool,
    /// Draws all bins, however narrow they get.
    pub whole: bool,
}

impl PictureOptions {
    /// Only the items and the sizes.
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
        compact: false,
        whole: false,
    };
    /// The sizes, with what explains the algorithm's two phases.
    pub const TYPES: Self = Self { types: true, blocks: true, hatching: true, ..Self::SIZES };
    /// For [`super::Scene::of_question`].
    pub const QUESTION: Self = Self { names: true, compact: true, ..Self::TYPES };

    /// The options of the main picture of Explore, for the layers that the user has switched on.
    pub fn of(layers: ViewLayers) -> Self {
        Self {
            types: layers.has(ViewLayer::Types) || layers.has(ViewLayer::Paper),
            blocks: layers.has(ViewLayer::Blocks),
            hatching: layers.has(ViewLayer::Hatching),
            weight: layers.has(ViewLayer::Weight),
            value: layers.has(ViewLayer::Value),
            names: true,
            paper: layers.has(ViewLayer::Paper),
            captions: true,
            ..Self::SIZES
        }
    }

    /// The options for a stage of a proof that ends in this budget. The items get their coins or their dots once the
    /// proof counts those.
    pub fn of_proof(stage: ProofStage, ending: Budget, paper: bool) -> Self {
        Self {
            weight: ending == Budget::Weight && stage != ProofStage::FinalBin,
            value: ending == Budget::Value,
            paper,
            compact: stage != ProofStage::Plan,
            ..Self::QUESTION
        }
    }
}
