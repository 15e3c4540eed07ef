//! What a student's result is measured against: a known simple rule, and the floor for every algorithm.

use std::cmp::Reverse;

use super::{Level, MEMORY, WorstSearch};
use crate::game::{Game, Winner, solve_within};
use crate::model::Effort;

/// Each rule takes the emptiest bin if no other bin suits it. Ties go to the bin with the lowest number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum KnownRule {
    /// The fullest bin that stays within 4/3 of the capacity.
    WithinFourThirds,
    /// The fullest bin that stays within 3/2 of the capacity.
    WithinThreeHalves,
    /// The fullest bin that stays within 5/12 of the capacity, or else within 17/12.
    LowOrFull,
}

impl KnownRule {
    const ALL: [Self; 3] = [Self::WithinFourThirds, Self::WithinThreeHalves, Self::LowOrFull];

    pub fn place(self, size: u32, loads: &[u32], capacity: u32) -> usize {
        let bins = || 0..loads.len();
        let fullest_within = |twelfths: u32| {
            let suitable = bins().filter(|&bin| 12 * (loads[bin] + size) <= twelfths * capacity);
            suitable.min_by_key(|&bin| Reverse(loads[bin]))
        };
        let chosen = match self {
            Self::WithinFourThirds => fullest_within(16),
            Self::WithinThreeHalves => fullest_within(18),
            Self::LowOrFull => fullest_within(5).or_else(|| fullest_within(17)),
        };
        chosen.or_else(|| bins().min_by_key(|&bin| loads[bin])).unwrap_or(0)
    }

    /// `None` if the effort or the memory runs out.
    fn worst_load(self, level: Level, effort: &mut Effort) -> Option<u32> {
        let mut search = WorstSearch::new(level, MEMORY);
        search.run(&mut |size, loads| Ok(self.place(size, loads, level.capacity())), effort).ok()?;
        let worst = search.worst_so_far();
        worst.complete.then_some(worst.load)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Yardsticks {
    /// The best of the known rules and its worst load, unless the effort ran out before all were judged.
    pub known: Option<(KnownRule, u32)>,
    /// The game search has proved that this load can be forced on every algorithm.
    pub floor: u32,
}

impl Yardsticks {
    pub fn of(level: Level, effort: &mut Effort) -> Self {
        let floor = floor(level, effort);
        let judge = |rule: KnownRule| Some((rule, rule.worst_load(level, effort)?));
        let judged: Option<Vec<_>> = KnownRule::ALL.into_iter().map(judge).collect();
        Self { known: judged.and_then(|judged| judged.into_iter().min_by_key(|&(_, load)| load)), floor }
    }
}

/// One item of the full capacity forces that load. From there, the target rises for as long as the adversary wins.
fn floor(level: Level, effort: &mut Effort) -> u32 {
    let mut adversary_wins = |target| {
        let game = Game::new(level.bins(), level.capacity(), target);
        game.is_ok_and(|game| solve_within(game, effort) == Some(Winner::Adversary))
    };
    let mut floor = level.capacity();
    while adversary_wins(floor + 1) {
        floor += 1;
    }
    floor
}
