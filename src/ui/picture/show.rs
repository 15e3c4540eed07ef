//! What a picture shows besides the items and each bin's size.

use crate::ui::store::{Layer, Layers};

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
    /// The marks of the proof, on a run that has failed.
    pub argument: bool,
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
        argument: false,
        captions: false,
    };
    pub const TYPES: Self = Self { types: true, blocks: true, hatching: true, ..Self::SIZES };
    pub const WEIGHT: Self = Self { weight: true, argument: true, ..Self::TYPES };
    pub const VALUE: Self = Self { value: true, ..Self::WEIGHT };

    /// The main picture of Explore.
    pub fn of(layers: Layers) -> Self {
        Self {
            types: layers.has(Layer::Types),
            blocks: layers.has(Layer::Blocks),
            hatching: layers.has(Layer::Hatching),
            weight: layers.has(Layer::Weight),
            value: layers.has(Layer::Value),
            argument: true,
            captions: true,
        }
    }
}
