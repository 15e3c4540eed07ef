//! The minimax search, in which [`Search::adversary_turn`] and [`Search::algorithm_turn`] call each other.
//!
//! The search sees a position as two things: the *shape* of the algorithm's bins, which is the room in each,
//! and the set of offline *packings* that the items so far can have. Its result is one of these:
//!
//! - a *win* of the adversary, which holds wherever all of its *required* packings are possible;
//! - a *defence* of the algorithm, which holds wherever none of its *excluded* packings is possible.
//!
//! A *horizon* is the number of items within which the adversary must win. A function that takes an effort
//! returns `None` when that runs out.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::bit_set::BitSet;
use super::choice::take_least_dangerous;
use super::memo::{Memo, NO_HORIZON, SearchResult, Win};
use super::packings::{PackingTables, PartialShape};
use super::position::GamePosition;
use super::rules::{Game, Winner};
use super::shapes::{Room, ShapeNumbering, distinct_bins_for};
use super::team::{Worker, search_together};
use super::volume::{OnlineBins, VolumeGame};
use crate::model::Effort;

/// A game is searched only if its offline bins hold at most this much in total. Every item has a size of at
/// least 1, so this also limits the depth of the recursion.
pub const MAX_TOTAL_SIZE: u64 = 1000;

/// The room in an empty bin of each side.
#[derive(Clone, Copy)]
struct EmptyRooms {
    /// This is the game's capacity.
    offline: Room,
    /// This is the most that a bin can take and stay below the target.
    online: Room,
}

impl EmptyRooms {
    /// Returns `None` if the game's numbers are too large to search.
    fn of(game: Game) -> Option<Self> {
        let total_size = game.bins() as u64 * u64::from(game.capacity());
        if total_size > MAX_TOTAL_SIZE {
            return None;
        }
        // No bin can ever get more than the total size, however high the target is.
        let online = total_size.min((game.target() - 1).into());
        Some(Self { offline: game.capacity() as Room, online: online as Room })
    }
}

/// The fewest bytes with which a search of `game` starts: half for its tables, and half for its results.
/// Returns `None` if the game is too large for any amount of memory.
pub fn least_memory(game: Game) -> Option<u64> {
    let rooms = EmptyRooms::of(game)?;
    let online_shapes = ShapeNumbering::new(game.bins(), rooms.online)?.count() as u64;
    let online_bytes = online_shapes * (VolumeGame::BYTES_PER_SHAPE + Memo::BYTES_PER_SHAPE) as u64;
    let offline_bytes = PackingTables::bytes(game.bins(), rooms.offline)?;
    Some(2 * (online_bytes + offline_bytes))
}

/// An item of a position, with the packings that are possible once it has come.
struct PackedItem {
    size: u32,
    packings: Arc<BitSet>,
}

/// The search of one game, with all that it has proved so far.
pub struct Search {
    empty_rooms: EmptyRooms,
    volume_game: VolumeGame,
    tables: PackingTables,
    memo: Memo,
    /// The items of the last position that was asked about. The next position often starts with the same
    /// items, and then their packings need not be computed again.
    last_items: Vec<PackedItem>,
}

impl Search {
    /// Builds the tables. Returns `None` if the game is too large for `memory` bytes, or the effort runs out.
    pub fn new(game: Game, memory: usize, effort: &mut Effort) -> Option<Self> {
        let empty_rooms = EmptyRooms::of(game)?;
        let least_bytes = least_memory(game)?;
        if least_bytes > memory as u64 {
            return None;
        }
        let table_bytes = least_bytes as usize / 2;
        let tables = PackingTables::new(game.bins(), empty_rooms.offline, effort)?;
        let volume_game = VolumeGame::new(game.bins(), empty_rooms.offline, empty_rooms.online)?;
        let memo = Memo::new(volume_game.numbering.count(), memory - table_bytes);
        Some(Self { empty_rooms, volume_game, tables, memo, last_items: Vec::new() })
    }

    /// Decides whether the adversary can win from `position` within `horizon` items.
    ///
    /// A win of several items always starts with the largest item that wins within the horizon. So the item
    /// does not depend on what was asked before.
    pub fn solve(
        &mut self,
        position: &GamePosition,
        horizon: u16,
        effort: &mut Effort,
    ) -> Option<SearchResult> {
        match self.bins_and_packings(position) {
            Some((online, packings)) => {
                self.adversary_turn(&online, &packings, horizon, &mut Worker::alone(effort))
            }
            // An adversary that has broken the guarantee cannot win.
            None => Some(SearchResult::Defence(Arc::default())),
        }
    }

    /// Finds who wins from `position`, on this many threads.
    pub fn winner(
        &mut self,
        position: &GamePosition,
        threads: NonZeroUsize,
        effort: &mut Effort,
    ) -> Option<Winner> {
        let Some((online, packings)) = self.bins_and_packings(position) else {
            return Some(Winner::Algorithm);
        };
        let search = |worker: &mut Worker| self.adversary_turn(&online, &packings, NO_HORIZON, worker);
        Some(search_together(threads, effort, search)?.winner())
    }

    /// The shortest win from `position` that is known without searching, if there is one.
    #[cfg(any(feature = "cli", test))]
    pub fn known_win(&mut self, position: &GamePosition, effort: &mut Effort) -> Option<Win> {
        let (online, packings) = self.bins_and_packings(position)?;
        self.win_with_one_item(&online, &packings)
            .or_else(|| self.memo.find_win(online.shape_number, &packings, NO_HORIZON, effort))
    }

    /// Converts a position to the form that the search works on. Returns `None` if its items break the
    /// guarantee.
    fn bins_and_packings(&mut self, position: &GamePosition) -> Option<(OnlineBins, Arc<BitSet>)> {
        let old_and_new = self.last_items.iter().zip(&position.items);
        let reused_items = old_and_new.take_while(|&(old, &size)| old.size == size).count();
        self.last_items.truncate(reused_items);

        let mut offline_room = position.loads.len() * usize::from(self.empty_rooms.offline);
        let mut packings = Arc::new(self.tables.packings_at_start());
        for (index, &size) in position.items.iter().enumerate() {
            offline_room = offline_room.checked_sub(size as usize)?;
            if index >= reused_items {
                let packings = Arc::new(self.tables.packings_sharing(offline_room, &packings));
                self.last_items.push(PackedItem { size, packings });
            }
            packings = self.last_items[index].packings.clone();
        }
        // If the set is empty, the items have no packing.
        packings.smallest()?;

        let shape: Vec<_> =
            position.loads.iter().map(|&load| self.empty_rooms.online - load as Room).collect();
        let shape_number = self.volume_game.numbering.number_of(&shape);
        Some((OnlineBins { shape, shape_number, offline_room }, packings))
    }

    /// The win with the smallest item that fits into none of the algorithm's bins, if that item keeps the
    /// guarantee.
    fn win_with_one_item(&self, online: &OnlineBins, packings: &BitSet) -> Option<Win> {
        let item = online.largest_room() + 1;
        // The smallest member of the set names the packing that has the emptiest bin.
        let roomiest_packing = packings.smallest()?;
        let keeps_guarantee = item <= self.tables.largest_item(online.offline_room, packings);
        keeps_guarantee.then(|| Win { item, length: 1, required: vec![roomiest_packing as PartialShape] })
    }

    /// Solves a position in which the adversary is to send an item, and records the result. `horizon` is at
    /// least 1.
    fn adversary_turn(
        &self,
        online: &OnlineBins,
        packings: &BitSet,
        horizon: u16,
        worker: &mut Worker,
    ) -> Option<SearchResult> {
        if let Some(win) = self.win_with_one_item(online, packings) {
            return Some(SearchResult::Win(win));
        }
        worker.effort.try_spend(self.tables.work(online.offline_room))?;
        let search = |worker: &mut Worker| {
            let result = self.try_each_item(online, packings, horizon, worker)?;
            self.memo.record(online.shape_number, &result, horizon);
            Some(result)
        };
        let look_up =
            |worker: &mut Worker| self.memo.find(online.shape_number, packings, horizon, worker.effort);
        worker.solve(online.shape_number, packings, search, look_up)
    }

    /// Tries the items that keep the guarantee, largest first, until one wins. No item may win by itself.
    fn try_each_item(
        &self,
        online: &OnlineBins,
        packings: &BitSet,
        horizon: u16,
        worker: &mut Worker,
    ) -> Option<SearchResult> {
        let offline_room = online.offline_room;
        // The last item before the horizon wins only if it fits nowhere. So then there is nothing to try, and
        // any item that fits counts as answered.
        let is_last_item = horizon == 1;
        let largest_to_try = if is_last_item { 0 } else { self.tables.largest_item(offline_room, packings) };
        let largest_answered = if is_last_item { online.largest_room() } else { largest_to_try };

        // Larger items break the guarantee here, but other packings might allow them. A defence has no answer
        // to such an item unless the item has a safe bin. So it must exclude every packing with room for the
        // first that has none.
        let unanswered =
            self.volume_game.smallest_item_without_safe_bin(online, largest_answered + 1, worker.effort)?;
        let mut excluded_partials = self.tables.partials_with_room_for(offline_room, unanswered);

        for item in worker.share_out((1..largest_to_try + 1).rev().collect()) {
            if self.volume_game.has_safe_bin(online, item, worker.effort)? {
                continue;
            }
            match self.algorithm_turn(online, packings, item, horizon_after_item(horizon), worker)? {
                // A packing must be excluded now if the item could turn it into one that is excluded
                // afterwards.
                SearchResult::Defence(excluded_after) => excluded_partials.add_all(&excluded_after),
                SearchResult::Win(win) => {
                    let required = self.tables.sources_of(&win.required, offline_room, packings, item);
                    return Some(SearchResult::Win(Win { required, ..win }));
                }
            }
        }
        let excluded = self.tables.packings_sharing(offline_room, &excluded_partials);
        Some(SearchResult::Defence(Arc::new(excluded)))
    }

    /// Solves a position in which the algorithm is to place `item`. One bin with a defence is enough for the
    /// algorithm, while the adversary needs a win for every bin.
    ///
    /// The result's required or excluded packings are packings after the item, and `horizon` counts the items
    /// after it.
    fn algorithm_turn(
        &self,
        online: &OnlineBins,
        packings_before: &BitSet,
        item: Room,
        horizon: u16,
        worker: &mut Worker,
    ) -> Option<SearchResult> {
        if let Some(excluded) = self.known_defence(online, packings_before, item, horizon, worker.effort) {
            return Some(SearchResult::Defence(excluded));
        }
        let offline_room = online.offline_room - usize::from(item);
        worker.effort.try_spend(self.tables.work(offline_room))?;
        let packings = &self.tables.packings_sharing(offline_room, packings_before);

        let mut win_for_all_bins = Win { item, length: 0, required: Vec::new() };
        let mut choices: Vec<_> = distinct_bins_for(&online.shape, item)
            .map(|bin| self.volume_game.bins_after(online, bin, item))
            .collect();
        while !choices.is_empty() {
            let after = take_least_dangerous(&mut choices, |after, enough| {
                self.danger(after, packings, horizon, enough, worker.effort)
            })?;
            let win = match self.memo.find_win(after.shape_number, packings, horizon, worker.effort) {
                Some(win) => win,
                None => match self.adversary_turn(&after, packings, horizon, worker)? {
                    SearchResult::Win(win) => win,
                    defence => return Some(defence),
                },
            };
            win_for_all_bins.length = win_for_all_bins.length.max(win.length + 1);
            win_for_all_bins.required.extend(win.required);
        }
        Some(SearchResult::Win(win_for_all_bins))
    }

    /// Looks in the memo for a bin that takes `item` and leaves a known defence. Returns that defence's
    /// excluded packings.
    ///
    /// This skips computing the packings after the item, which is slow. That is safe because an item changes
    /// only one bin. So a packing can turn into an excluded one only if the two share a *partial shape*, that
    /// is, agree in all bins but one. For example, an item of 3 cannot turn the rooms (9, 5, 2) into
    /// (7, 4, 2), which have no two bins in common. Sets of packings are stored as their partial shapes, so
    /// it is enough that the two sets are disjoint.
    fn known_defence(
        &self,
        online: &OnlineBins,
        packings_before: &BitSet,
        item: Room,
        horizon: u16,
        effort: &mut Effort,
    ) -> Option<Arc<BitSet>> {
        distinct_bins_for(&online.shape, item).find_map(|bin| {
            let shape_number = self.volume_game.shape_number_after(online, bin, item);
            self.memo.find_defence(shape_number, packings_before, horizon, effort)
        })
    }

    /// Estimates how bad a position is for the algorithm, as the number of allowed items to which no answer
    /// is known yet. The count stops at `enough`. A position that is known to be lost gets the largest number.
    fn danger(
        &self,
        online: &OnlineBins,
        packings: &BitSet,
        horizon: u16,
        enough: usize,
        effort: &mut Effort,
    ) -> Option<usize> {
        let largest_item = self.tables.largest_item(online.offline_room, packings);
        let is_lost = largest_item > online.largest_room()
            || self.memo.find_win(online.shape_number, packings, horizon, effort).is_some();
        if is_lost {
            return Some(usize::MAX);
        }
        let mut unanswered = 0;
        for item in 1..largest_item + 1 {
            if unanswered >= enough {
                break;
            }
            let is_answered = self.volume_game.has_safe_bin(online, item, effort)?
                || self.known_defence(online, packings, item, horizon_after_item(horizon), effort).is_some();
            if !is_answered {
                unanswered += 1;
            }
        }
        Some(unanswered)
    }
}

/// The horizon that is left once one more item has been sent.
fn horizon_after_item(horizon: u16) -> u16 {
    if horizon == NO_HORIZON { horizon } else { horizon - 1 }
}
