//! The reader's hand on a block.

use super::Tenths;
use super::block::{Block, Clash};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Grab(usize),
    /// How far the grabbed item's edge is from where it was grabbed.
    Drag(Tenths),
    /// One step of an item, by a key or a button.
    Nudge(usize, Tenths),
}

/// Why the block did not simply follow the last gesture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resistance {
    TooSmall,
    TooLarge,
    PushedBack(Clash),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Squeeze {
    pub block: Block,
    /// The item that was touched last.
    pub item: usize,
    pub resistance: Option<Resistance>,
    /// The block as it was grabbed, so that dragging back undoes what other items grew.
    grabbed: Block,
}

impl Squeeze {
    pub fn new(block: Block) -> Self {
        Self { block, item: 0, resistance: None, grabbed: block }
    }

    pub fn after(self, gesture: Gesture) -> Self {
        match gesture {
            Gesture::Grab(item) => Self { item, ..Self::new(self.block) },
            Gesture::Nudge(item, by) => self.after(Gesture::Grab(item)).after(Gesture::Drag(by)),
            Gesture::Drag(by) => {
                let wanted = self.grabbed.size(self.item) + by;
                let (block, clash) = self.grabbed.resized(self.item, wanted);
                let resistance = match wanted - block.size(self.item) {
                    ..0 => Some(Resistance::TooSmall),
                    0 => clash.map(Resistance::PushedBack),
                    _ => Some(Resistance::TooLarge),
                };
                Self { block, resistance, ..self }
            }
        }
    }
}
