//! The rules of the game, written out plainly, to check the search against. Nothing here uses the search's
//! code.

use std::collections::HashMap;

use super::brute_force::fits;

/// A game's bins, capacity and target.
pub type GameNumbers = (usize, u32, u32);

/// An item's size, and the bin that it went into.
type SizeAndBin = (u32, usize);

/// Judges the moves of one game, and solves that game by plain minimax.
pub struct Referee {
    bins: usize,
    capacity: u32,
    target: u32,
    /// The results of [`Referee::shortest_win`], by sorted loads and sorted items.
    solved: HashMap<(Vec<u32>, Vec<u32>), Option<usize>>,
}

impl Referee {
    pub fn new((bins, capacity, target): GameNumbers) -> Self {
        Self { bins, capacity, target, solved: HashMap::new() }
    }

    /// The loads after `moves`, smallest first.
    pub fn sorted_loads(&self, moves: &[SizeAndBin]) -> Vec<u32> {
        let mut loads = vec![0; self.bins];
        for &(size, bin) in moves {
            loads[bin] += size;
        }
        loads.sort_unstable();
        loads
    }

    /// Whether some load has reached the target.
    pub fn is_over(&self, moves: &[SizeAndBin]) -> bool {
        self.sorted_loads(moves)[self.bins - 1] >= self.target
    }

    /// Whether an item of this size keeps the guarantee after `moves`.
    pub fn may_send(&self, moves: &[SizeAndBin], size: u32) -> bool {
        // The bin does not matter here, because only the sizes are looked at.
        let items = sorted_items(&with_move(moves, size, 0));
        let total: u32 = items.iter().sum();
        size > 0 && total <= self.bins as u32 * self.capacity && fits(&items, self.bins, self.capacity)
    }

    /// The fewest items with which the adversary can force the target after `moves`, or `None` if it cannot.
    pub fn shortest_win(&mut self, moves: &[SizeAndBin]) -> Option<usize> {
        if self.is_over(moves) {
            return Some(0);
        }
        let position = (self.sorted_loads(moves), sorted_items(moves));
        if let Some(&known) = self.solved.get(&position) {
            return known;
        }
        let shortest = (1..=self.capacity).filter_map(|size| self.shortest_win_with(moves, size)).min();
        self.solved.insert(position, shortest);
        shortest
    }

    /// Like [`Referee::shortest_win`], but the next item must have this size.
    pub fn shortest_win_with(&mut self, moves: &[SizeAndBin], size: u32) -> Option<usize> {
        if !self.may_send(moves, size) {
            return None;
        }
        let mut longest = 0;
        for bin in 0..self.bins {
            longest = longest.max(self.shortest_win(&with_move(moves, size, bin))?);
        }
        Some(1 + longest)
    }

    /// Plays `strategy` against every way to place its items after `moves`, and returns the most items that
    /// it needs.
    ///
    /// This panics if the strategy breaks the guarantee. The guarantee limits the number of items, so a
    /// strategy that passes has reached the target in every line of play.
    pub fn play_out(&self, moves: &[SizeAndBin], strategy: &mut impl FnMut(&[SizeAndBin]) -> u32) -> usize {
        if self.is_over(moves) {
            return 0;
        }
        let size = strategy(moves);
        assert!(self.may_send(moves, size), "{size} breaks the guarantee after {moves:?}");
        let lengths = (0..self.bins).map(|bin| self.play_out(&with_move(moves, size, bin), strategy));
        1 + lengths.max().unwrap()
    }
}

/// The sizes of the items in `moves`, smallest first.
pub fn sorted_items(moves: &[SizeAndBin]) -> Vec<u32> {
    let mut items: Vec<u32> = moves.iter().map(|&(size, _)| size).collect();
    items.sort_unstable();
    items
}

/// A copy of `moves` with one more move at the end.
pub fn with_move(moves: &[SizeAndBin], size: u32, bin: usize) -> Vec<SizeAndBin> {
    [moves, &[(size, bin)]].concat()
}
