//! Tabu search, which repairs a packing that nearly works. It can find a packing, but never proves that there
//! is none.
//!
//! All bins but the last two hold items and are never overfull. The other items *wait* outside. An *offer* is
//! a small set of waiting items. Each *move* swaps an offer for some items of one bin, so that the total size
//! that waits becomes as small as possible. An item that has entered a bin may not leave it for a few moves
//! (it is "tabu"), which keeps the search from undoing its last move. The search ends when the waiting items
//! fit into the last two bins.

use fastrand::Rng;

use super::problem::{Assignment, PackingProblem};
use super::subsets::{Subset, TabuItem, sample_to_front, subsets_by_size, subsets_within};
use crate::model::{Effort, Ticks};

/// Each bin has a list of its own, which would take too much memory for more bins than this.
const MAX_BINS: usize = 200_000;
/// The offers of one move are made from this many of the waiting items.
const OFFERED_ITEMS: usize = 8;
/// One move considers this many of a bin's items for leaving.
const LEAVING_CANDIDATES: usize = 6;
/// At most this many items leave a bin in one move.
const MAX_LEAVING: u32 = 3;
/// One move compares the swaps of this many bins.
const BINS_PER_MOVE: usize = 200;
/// An item that has entered a bin stays there for a random number of moves, up to this many.
const MAX_TABU_MOVES: u32 = 8;

// A search that always made the best move would shuffle the items of full bins for ever. Two kinds of random
// disturbance prevent that.

/// In this many moves out of ten, the offer must include the offered item that has waited longest.
const OLDEST_ITEM_TENTHS: u32 = 7;
/// In this many moves out of ten, the first bin that has room and allows a swap is used, however bad the swap
/// is.
const FIRST_BIN_TENTHS: u32 = 3;
/// Disturbances undo the slow progress that finely graded sizes need. So the moves are divided into periods
/// of this length, and one period in every [`PERIODS_PER_CYCLE`] has no disturbance.
const MOVES_PER_PERIOD: u64 = 200;
const PERIODS_PER_CYCLE: u64 = 4;

/// A possible move: some items leave a bin, and an offer enters it.
#[derive(Clone, Copy)]
struct Swap {
    bin: usize,
    leaving: Subset,
    entering: Subset,
    /// How much the bin's load grows. It is negative if the load shrinks.
    gain: Ticks,
    /// A random number that decides between swaps with the same gain.
    tie_breaker: u32,
}

impl Swap {
    fn is_better_than(&self, other: &Self) -> bool {
        (self.gain, self.tie_breaker) > (other.gain, other.tie_breaker)
    }
}

/// The state of the search, which can be stopped and resumed.
pub struct TabuSearch {
    capacity: Ticks,
    /// The items in each bin but the last two.
    bins: Vec<Vec<TabuItem>>,
    /// The room that is left in each of those bins.
    rooms: Vec<Ticks>,
    waiting: Vec<TabuItem>,
    /// The total size of the waiting items.
    waiting_size: Ticks,
    /// The number of moves so far.
    moves: u64,
    random: Rng,
}

impl TabuSearch {
    /// Starts from an assignment. The items that it leaves unplaced, or puts into the last two bins, wait.
    ///
    /// Returns `None` if there are too few or too many bins, or the effort runs out.
    pub fn new(problem: &PackingProblem, start: &Assignment, effort: &mut Effort) -> Option<Self> {
        if !(3..=MAX_BINS).contains(&problem.bins) {
            return None;
        }
        let kept_bins = problem.bins - 2;
        let mut search = Self {
            capacity: problem.capacity,
            bins: vec![Vec::new(); kept_bins],
            rooms: vec![problem.capacity; kept_bins],
            waiting: Vec::new(),
            waiting_size: 0,
            moves: 0,
            random: Rng::with_seed(0),
        };
        for (kind, &size) in problem.sizes.iter().enumerate() {
            let first_rank = problem.first_ranks[kind];
            for (rank, &bin) in start.iter().enumerate().skip(first_rank).take(problem.counts[kind]) {
                effort.try_spend(10)?;
                let item = TabuItem { size, rank, free_from_move: 0 };
                if bin < kept_bins {
                    search.bins[bin].push(item);
                    search.rooms[bin] -= size;
                } else {
                    search.waiting.push(item);
                    search.waiting_size += size;
                }
            }
        }
        Some(search)
    }

    /// Makes moves until all items are packed or the effort runs out.
    pub fn run(&mut self, effort: &mut Effort) -> Option<Assignment> {
        loop {
            let offered = sample_to_front(&mut self.waiting, OFFERED_ITEMS, &mut self.random);
            let oldest = (0..offered.len()).min_by_key(|&index| offered[index].free_from_move).unwrap_or(0);
            let mut offers = subsets_by_size(offered, self.capacity, effort)?;
            if let Some(assignment) = self.pack_last_two_bins(&offers, effort) {
                return Some(assignment);
            }

            let must_place_oldest = self.is_disturbed(OLDEST_ITEM_TENTHS);
            offers.retain(|offer| if must_place_oldest { offer.contains(oldest) } else { offer.size > 0 });
            self.moves += 1;
            if let Some(swap) = self.best_swap(&offers, effort)? {
                self.apply(swap);
            }
        }
    }

    /// Decides at random whether to disturb this move. The chance is `tenths` in ten, or none in a calm
    /// period.
    fn is_disturbed(&mut self, tenths: u32) -> bool {
        let is_calm_period = (self.moves / MOVES_PER_PERIOD).is_multiple_of(PERIODS_PER_CYCLE);
        !is_calm_period && self.random.u32(..10) < tenths
    }

    /// Compares the swaps of some consecutive bins, starting at a random one.
    /// `Some(None)` means that none of those bins allows a swap.
    fn best_swap(&mut self, offers: &[Subset], effort: &mut Effort) -> Option<Option<Swap>> {
        let bin_count = self.bins.len();
        let must_use_first_bin = self.is_disturbed(FIRST_BIN_TENTHS);
        let first_bin = self.random.u32(..bin_count as u32) as usize;
        let mut best: Option<Swap> = None;
        let mut leaving_sets = Vec::new();
        for offset in 0..bin_count.min(BINS_PER_MOVE) {
            effort.try_spend(3)?;
            let bin = (first_bin + offset) % bin_count;
            let room = self.rooms[bin];
            if must_use_first_bin && (room == 0 || best.is_some()) {
                continue;
            }
            // A bin cannot gain more than its room.
            if best.is_some_and(|best| best.gain > room) {
                continue;
            }

            self.list_leaving_sets(bin, &mut leaving_sets);
            for &leaving in &leaving_sets {
                let least_gain = best.map_or(Ticks::MIN, |best| best.gain);
                let Some(entering) = self.largest_offer(offers, bin, leaving, least_gain, effort) else {
                    continue;
                };
                let gain = entering.size - leaving.size;
                let swap = Swap { bin, leaving, entering, gain, tie_breaker: self.random.u32(..) };
                if best.is_none_or(|best| swap.is_better_than(&best)) {
                    best = Some(swap);
                }
            }
        }
        Some(best)
    }

    /// Fills `sets` with the sets of items that may leave `bin` in this move, starting with the empty set.
    fn list_leaving_sets(&mut self, bin: usize, sets: &mut Vec<Subset>) {
        let candidates = sample_to_front(&mut self.bins[bin], LEAVING_CANDIDATES, &mut self.random);
        sets.clear();
        sets.push(Subset::default());
        for (index, item) in candidates.iter().enumerate() {
            let is_tabu = item.free_from_move > self.moves;
            if is_tabu {
                continue;
            }
            for earlier in 0..sets.len() {
                if sets[earlier].count() < MAX_LEAVING {
                    sets.push(sets[earlier].with(index, item));
                }
            }
        }
    }

    /// The largest offer that fits into `bin` in place of `leaving` and gains at least `least_gain`, if any.
    ///
    /// An offer is skipped if one of its items has the size of a leaving item. Exchanging those two would
    /// change nothing, so the swap would really be a smaller swap, or none at all.
    fn largest_offer(
        &self,
        offers: &[Subset],
        bin: usize,
        leaving: Subset,
        least_gain: Ticks,
        effort: &mut Effort,
    ) -> Option<Subset> {
        effort.spend(10);
        let items = &self.bins[bin];
        let is_leaving = |size| leaving.indices().any(|index| items[index].size == size);
        for &offer in subsets_within(offers, self.rooms[bin] + leaving.size).iter().rev() {
            if offer.size - leaving.size < least_gain {
                break;
            }
            effort.spend(5);
            if !offer.indices().any(|index| is_leaving(self.waiting[index].size)) {
                return Some(offer);
            }
        }
        None
    }

    /// Carries out a swap, and makes the items that enter the bin tabu.
    fn apply(&mut self, swap: Swap) {
        self.rooms[swap.bin] -= swap.gain;
        self.waiting_size -= swap.gain;
        let end_of_tabu = self.moves + 1 + u64::from(self.random.u32(..=MAX_TABU_MOVES));
        swap.leaving.transfer(&mut self.bins[swap.bin], &mut self.waiting, self.moves);
        swap.entering.transfer(&mut self.waiting, &mut self.bins[swap.bin], end_of_tabu);
    }

    /// Tries to finish the packing, and returns `None` if that fails.
    ///
    /// The last bin but one takes each waiting item that is not on offer, if it fits, and then the largest
    /// offer that fits. The last bin must take all other waiting items.
    fn pack_last_two_bins(&self, offers: &[Subset], effort: &mut Effort) -> Option<Assignment> {
        if self.waiting_size > 2 * self.capacity {
            return None;
        }
        effort.spend(10 + self.waiting.len());
        let mut load = 0;
        let mut ranks = Vec::new();
        for item in self.waiting.iter().skip(OFFERED_ITEMS) {
            if load + item.size <= self.capacity {
                load += item.size;
                ranks.push(item.rank);
            }
        }
        let offer = subsets_within(offers, self.capacity - load).last()?;
        let last_bin_load = self.waiting_size - load - offer.size;
        if last_bin_load > self.capacity {
            return None;
        }
        ranks.extend(offer.indices().map(|index| self.waiting[index].rank));
        Some(self.assignment(&ranks))
    }

    /// The whole packing, given the ranks of the waiting items that go into the last bin but one.
    fn assignment(&self, ranks_in_last_but_one: &[usize]) -> Assignment {
        let last_but_one = self.bins.len();
        let last = last_but_one + 1;
        let item_count = self.waiting.len() + self.bins.iter().map(Vec::len).sum::<usize>();
        let mut assignment = vec![last; item_count];
        for &rank in ranks_in_last_but_one {
            assignment[rank] = last_but_one;
        }
        for (bin, items) in self.bins.iter().enumerate() {
            for item in items {
                assignment[item.rank] = bin;
            }
        }
        assignment
    }
}
