//! The state of a game when the adversary is about to send an item.

use super::rules::{Game, Move};

/// The items so far and the loads of the algorithm's bins. Their order does not matter, so both lists are
/// sorted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct GamePosition {
    /// The sizes of the items, smallest first.
    pub items: Vec<u32>,
    /// The load of each bin, smallest first. Every load is below the target, or the game would be over.
    pub loads: Vec<u32>,
}

impl GamePosition {
    /// The position before the first item.
    pub fn start(game: Game) -> Self {
        Self { items: Vec::new(), loads: vec![0; game.bins()] }
    }

    /// The position after `moves`. Returns `None` if a move has a size or a bin that the game does not allow,
    /// or makes a load reach the target.
    pub fn after_moves(game: Game, moves: &[Move]) -> Option<Self> {
        let mut position = Self::start(game);
        for &(size, bin) in moves {
            let load = position.loads.get_mut(bin)?;
            *load = load.saturating_add(size);
            if size == 0 || size > game.capacity() || *load >= game.target() {
                return None;
            }
            position.items.push(size);
        }
        position.sort();
        Some(position)
    }

    /// The position after `item` has gone into `bin`, which must stay below the target.
    #[cfg(any(feature = "cli", test))]
    pub fn after_move(&self, item: u32, bin: usize) -> Self {
        let mut after = Self { items: [&self.items[..], &[item]].concat(), loads: self.loads.clone() };
        after.loads[bin] += item;
        after.sort();
        after
    }

    fn sort(&mut self) {
        self.items.sort_unstable();
        self.loads.sort_unstable();
    }
}
