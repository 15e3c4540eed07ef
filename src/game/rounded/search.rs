//! The search of the rounded game. It works like the one in `game/search.rs`, with two differences:
//!
//! - The offline packings hold the floors of the items, and the units. Their bins have a capacity of 1 less.
//! - A bin can lead to two positions, and the algorithm needs a defence for both.
//!
//! This file has the adversary's turn, and `placing.rs` has the algorithm's. A function that takes an effort or a
//! worker returns `None` when it has to stop.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::packings::Packings;
use super::placing::Placing;
use super::volume::{Levels, RoundedVolumeGame};
use crate::game::bit_set::BitSet;
use crate::game::memo::{Memo, NO_HORIZON, SearchResult, Win};
use crate::game::packings::{PackingTables, PartialShape};
use crate::game::rules::{Game, Winner};
use crate::game::search::MAX_TOTAL_SIZE;
use crate::game::shapes::{Room, ShapeNumbering};
use crate::game::team::{Worker, search_together};
use crate::model::Effort;

/// The most bins that are searched. The checker of tables takes no more.
const MAX_BINS: usize = 16;

/// The capacity and the limit of a game whose target is taken as the limit, unless they are too large.
fn capacity_and_limit(game: Game) -> Option<(Room, Room)> {
    let total_size = game.bins() as u64 * u64::from(game.capacity());
    // No level can ever pass the total size, however high the limit is.
    let limit = total_size.min(game.target().into());
    let is_small = total_size <= MAX_TOTAL_SIZE && game.bins() <= MAX_BINS;
    is_small.then_some((game.capacity() as Room, limit as Room))
}

/// The fewest bytes with which a search of `game` starts: half for its tables, and half for its results.
/// Returns `None` if the game is too large for any amount of memory.
pub fn least_memory(game: Game) -> Option<u64> {
    let (capacity, limit) = capacity_and_limit(game)?;
    let shapes = ShapeNumbering::new(game.bins(), limit)?.count() as u64;
    // The memo has 32 bits for the number of a shape with its slack.
    let memo_entries = u32::try_from(shapes * game.bins() as u64).ok()?;
    let online_bytes = shapes * RoundedVolumeGame::BYTES_PER_SHAPE as u64
        + u64::from(memo_entries) * Memo::BYTES_PER_SHAPE as u64;
    Some(2 * (online_bytes + PackingTables::bytes(game.bins(), capacity - 1)?))
}

/// The search of one rounded game, with all that it has proved so far.
pub struct RoundedSearch {
    pub(super) game: Game,
    pub(super) volume_game: RoundedVolumeGame,
    pub(super) tables: PackingTables,
    pub(super) memo: Memo,
    /// The memory that the tables leave for the memo, and for writing the algorithm down.
    pub(super) spare_bytes: usize,
}

impl RoundedSearch {
    /// Builds the tables. The game's target is the limit, which a level may reach but not pass.
    ///
    /// Returns `None` if the game is too large for `memory` bytes, or the effort runs out.
    pub fn new(game: Game, memory: usize, effort: &mut Effort) -> Option<Self> {
        let (capacity, limit) = capacity_and_limit(game)?;
        let least_bytes = least_memory(game).filter(|&bytes| bytes <= memory as u64)?;
        let spare_bytes = memory - least_bytes as usize / 2;
        let tables = PackingTables::new(game.bins(), capacity - 1, effort)?;
        let volume_game = RoundedVolumeGame::new(game.bins(), capacity, limit)?;
        let memo = Memo::new(volume_game.count(), spare_bytes);
        Some(Self { game, volume_game, tables, memo, spare_bytes })
    }

    /// Finds who wins, on this many threads.
    pub fn winner(&self, threads: NonZeroUsize, effort: &mut Effort) -> Option<Winner> {
        search_together(threads, effort, |worker| {
            let start = self.volume_game.start();
            let packings =
                Packings::sharing(&self.tables, start.online.offline_room, &self.tables.packings_at_start());
            Some(self.adversary_turn(&start, &packings, worker)?.winner())
        })
    }

    /// The classes that can come and have no safe bin, largest first.
    pub(super) fn classes_to_answer(
        &self,
        levels: &Levels,
        packings: &Packings,
        effort: &mut Effort,
    ) -> Option<Vec<Room>> {
        let mut classes = Vec::new();
        for class in (1..=packings.largest_class(&self.tables)).rev() {
            if !self.volume_game.has_safe_bin(levels, class, effort)? {
                classes.push(class);
            }
        }
        Some(classes)
    }

    /// The win with the smallest class that fits into no bin, if that class can come.
    pub(super) fn win_with_one_item(&self, levels: &Levels, packings: &Packings) -> Option<Win> {
        let class = levels.online.largest_room() + 1;
        let roomiest_packing = packings.set.smallest()? as PartialShape;
        let can_come = class <= packings.largest_class(&self.tables);
        can_come.then(|| Win { item: class, length: 0, required: vec![roomiest_packing] })
    }

    /// Solves a position that is not safe, or the start, and records the result.
    pub(super) fn adversary_turn(
        &self,
        levels: &Levels,
        packings: &Packings,
        worker: &mut Worker,
    ) -> Option<SearchResult> {
        if let Some(win) = self.win_with_one_item(levels, packings) {
            return Some(SearchResult::Win(win));
        }
        worker.effort.try_spend(self.tables.work(packings.total_room))?;
        let number = self.volume_game.number_of(levels);
        let search = |worker: &mut Worker| {
            let result = self.try_each_class(levels, packings, worker)?;
            self.memo.record(number, &result, NO_HORIZON);
            Some(result)
        };
        let look_up = |worker: &mut Worker| self.memo.find(number, &packings.set, NO_HORIZON, worker.effort);
        worker.solve(number, &packings.set, search, look_up)
    }

    /// Tries the classes that need an answer, largest first, until one wins.
    fn try_each_class(
        &self,
        levels: &Levels,
        packings: &Packings,
        worker: &mut Worker,
    ) -> Option<SearchResult> {
        let room = packings.total_room;
        let mut excluded = self.partials_with_no_answer(levels, packings, worker.effort)?;
        let mut excluded_after_unit = None;

        let classes = self.classes_to_answer(levels, packings, worker.effort)?;
        for class in worker.share_out(classes) {
            let answer = match self.algorithm_turn(levels, packings, class, worker)? {
                Placing::Answered(answer) => answer,
                Placing::Lost(required) => {
                    let required = self.tables.sources_of(&required, room, &packings.set, class - 1);
                    return Some(SearchResult::Win(Win { item: class, length: 0, required }));
                }
            };
            for (rise, excluded_later) in answer.into_defences() {
                if rise.adds_unit {
                    let partials =
                        excluded_after_unit.get_or_insert_with(|| self.tables.no_partials(room - 1));
                    partials.add_all(&excluded_later);
                } else {
                    excluded.add_all(&excluded_later);
                }
            }
        }
        if let Some(partials) = excluded_after_unit {
            excluded.add_all(&self.tables.packings_sharing(room - 1, &partials));
        }
        Some(SearchResult::Defence(Arc::new(self.tables.packings_sharing(room, &excluded))))
    }

    /// Larger classes cannot come here, but other packings might allow them. This gives the partial shapes that
    /// allow the first such class with no safe bin, which a defence must exclude.
    fn partials_with_no_answer(
        &self,
        levels: &Levels,
        packings: &Packings,
        effort: &mut Effort,
    ) -> Option<BitSet> {
        let mut class = packings.largest_class(&self.tables) + 1;
        while class <= self.volume_game.largest_class(levels)
            && self.volume_game.has_safe_bin(levels, class, effort)?
        {
            class += 1;
        }
        Some(self.tables.partials_with_room_for(packings.total_room, class - 1))
    }
}
