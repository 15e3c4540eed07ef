//! The rounded game as `docs/game.md` first states it, with a total and a list of floors, solved by plain
//! minimax. Nothing here uses the code of the search or of the checker.

use std::collections::HashMap;

use super::brute_force::fits;
use super::referee::GameNumbers;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Position {
    levels: Vec<u32>,
    floors: Vec<u32>,
    total: u32,
}

struct RoundedReferee {
    bins: usize,
    capacity: u32,
    limit: u32,
    solved: HashMap<Position, bool>,
}

pub fn algorithm_wins((bins, capacity, limit): GameNumbers) -> bool {
    let start = Position { levels: vec![0; bins], floors: Vec::new(), total: 0 };
    RoundedReferee { bins, capacity, limit, solved: HashMap::new() }.wins(start)
}

impl RoundedReferee {
    fn wins(&mut self, position: Position) -> bool {
        if position.levels.iter().any(|&level| level > self.limit) {
            return false;
        }
        if let Some(&known) = self.solved.get(&position) {
            return known;
        }
        let wins = (1..=self.capacity).rev().all(|class| {
            (0..self.bins)
                .any(|bin| self.moves(&position, class, bin).into_iter().all(|after| self.wins(after)))
        });
        self.solved.insert(position, wins);
        wins
    }

    /// The positions that the adversary can choose from once an item of this class has gone into `bin`.
    fn moves(&self, position: &Position, class: u32, bin: usize) -> Vec<Position> {
        let mut floors = position.floors.clone();
        floors.extend((class > 1).then_some(class - 1));
        floors.sort_unstable();
        if !fits(&floors, self.bins, self.capacity - 1) {
            return Vec::new();
        }
        let least_rise = if position.levels[bin] == 0 || class == 1 { class } else { class - 1 };
        let after_rise = |rise| {
            let mut levels = position.levels.clone();
            levels[bin] += rise;
            levels.sort_unstable();
            let total =
                (position.total + class - 1).max(levels.iter().map(|level| level.saturating_sub(1)).sum());
            Position { levels, floors: floors.clone(), total }
        };
        (least_rise..=class)
            .map(after_rise)
            .filter(|after| after.total < self.bins as u32 * self.capacity)
            .collect()
    }
}
