//! Writes out the adversary's whole strategy, as lines of text that can be checked without the search.

use std::collections::BTreeSet;
use std::fmt;

use super::adversary::Adversary;
use super::position::GamePosition;
use crate::model::Effort;

/// One line of a strategy: a position, and the item that the adversary sends there.
///
/// It displays as `sorted loads|sorted items|next item`, for example `0 2|1 1|2`.
pub struct Instruction {
    position: GamePosition,
    item: u32,
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for list in [&self.position.loads, &self.position.items] {
            for (index, number) in list.iter().enumerate() {
                let separator = if index > 0 { " " } else { "" };
                write!(f, "{separator}{number}")?;
            }
            f.write_str("|")?;
        }
        write!(f, "{}", self.item)
    }
}

/// An iterator that gives an instruction for each position that can come up when the adversary plays to win.
///
/// A *round* consists of the positions that have the same number of items. The rounds are written in order,
/// so only two of them are ever held in memory.
pub struct Strategy<'a, 'e> {
    adversary: &'a mut Adversary,
    effort: &'a mut Effort<'e>,
    /// The positions of the current round that have no instruction yet.
    round: BTreeSet<GamePosition>,
    next_round: BTreeSet<GamePosition>,
}

impl<'a, 'e> Strategy<'a, 'e> {
    pub fn new(adversary: &'a mut Adversary, effort: &'a mut Effort<'e>) -> Self {
        let round = BTreeSet::from([GamePosition::start(adversary.game())]);
        Self { adversary, effort, round, next_round: BTreeSet::new() }
    }

    /// Whether every position has had its instruction. The iterator also ends, with the strategy incomplete,
    /// if the effort runs out or the adversary cannot win.
    pub fn is_complete(&self) -> bool {
        self.round.is_empty()
    }

    /// Adds to the next round each position that the algorithm can reach by placing `item` below the target.
    fn add_positions_after(&mut self, position: &GamePosition, item: u32) {
        let target = self.adversary.game().target();
        for (bin, load) in position.loads.iter().enumerate() {
            let is_like_next_bin = position.loads.get(bin + 1) == Some(load);
            if load.saturating_add(item) < target && !is_like_next_bin {
                self.next_round.insert(position.after_move(item, bin));
            }
        }
    }
}

impl Iterator for Strategy<'_, '_> {
    type Item = Instruction;

    fn next(&mut self) -> Option<Instruction> {
        // The position stays in the round until it has an item, so that a failure leaves the strategy
        // incomplete.
        let position = self.round.first()?;
        self.effort.try_spend(64 * (position.loads.len() + position.items.len()))?;
        let item = self.adversary.winning_item(position, self.effort)?;
        let position = self.round.pop_first()?;
        self.effort.positions += 1;

        self.add_positions_after(&position, item);
        if self.round.is_empty() {
            std::mem::swap(&mut self.round, &mut self.next_round);
        }
        Some(Instruction { position, item })
    }
}
