//! Applies the reader's drags and key presses to the block of the figure "piles".

use super::sizes::{Block, Clash};
use crate::ui::learn::figures::tenths::Tenths;

/// Something that the reader does to an item of the block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// The reader takes hold of this item.
    Grab(usize),
    /// The reader has moved the grabbed item's edge this far from where it was grabbed.
    Drag(Tenths),
    /// A key or a button changes this item by this much.
    Nudge(usize, Tenths),
}

/// Why the block did not simply follow the last gesture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Correction {
    /// The item is at the lower end of its range.
    TooSmall,
    /// The item is at the upper end of its range.
    TooLarge,
    /// Other items had to grow, because of this clash.
    PushedBack(Clash),
}

/// The block, and the state of the reader's drag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockEditor {
    pub block: Block,
    /// The item that was touched last.
    pub item: usize,
    pub correction: Option<Correction>,
    /// The block as it was grabbed, so that dragging back undoes what other items grew.
    grabbed: Block,
}

impl BlockEditor {
    pub fn new(block: Block) -> Self {
        Self { block, item: 0, correction: None, grabbed: block }
    }

    /// The state that follows a gesture.
    pub fn after(self, gesture: Gesture) -> Self {
        match gesture {
            Gesture::Grab(item) => Self { item, ..Self::new(self.block) },
            Gesture::Nudge(item, by) => self.after(Gesture::Grab(item)).after(Gesture::Drag(by)),
            Gesture::Drag(by) => {
                let wanted = self.grabbed.size(self.item) + by;
                let (block, clash) = self.grabbed.resized(self.item, wanted);
                let correction = match wanted - block.size(self.item) {
                    ..0 => Some(Correction::TooSmall),
                    0 => clash.map(Correction::PushedBack),
                    _ => Some(Correction::TooLarge),
                };
                Self { block, correction, ..self }
            }
        }
    }
}
