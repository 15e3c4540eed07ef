//! The state of a game between two items.

use super::rules::{Game, Move};

/// Both lists are ascending, and every load is below the target.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub items: Vec<u32>,
    pub loads: Vec<u32>,
}

impl Position {
    pub fn start(game: Game) -> Self {
        Self { items: Vec::new(), loads: vec![0; game.bins()] }
    }

    /// `None` if a move is out of range or reaches the target.
    pub fn after_moves(game: Game, moves: &[Move]) -> Option<Self> {
        let mut position = Self::start(game);
        for &(size, bin) in moves {
            let load = position.loads.get_mut(bin)?;
            *load = load.saturating_add(size);
            ((1..=game.capacity()).contains(&size) && *load < game.target()).then_some(())?;
            position.items.push(size);
        }
        position.items.sort_unstable();
        position.loads.sort_unstable();
        Some(position)
    }
}
