//! Remembers what the search has proved, in a form that also applies to positions that it has not seen.
//!
//! A position consists of the shape of the algorithm's bins and the set of offline packings that are
//! possible. More possible packings can only help the adversary, because they allow more items. So a result
//! is stored for an online shape, with a condition on the packings:
//!
//! - A *win* of the adversary lists its *required* packings. It applies wherever all of them are possible.
//! - A *defence* of the algorithm lists its *excluded* packings. It applies wherever none of them is
//!   possible.
//!
//! A *horizon* is a number of items within which the adversary must win.

use std::rc::Rc;

use super::bit_set::BitSet;
use super::packings::PartialShape;
use super::shapes::Room;

/// The bytes that the allocator is assumed to add to each allocation.
const ALLOCATION_OVERHEAD: usize = 16;
/// The bytes that a shared [`BitSet`] is assumed to take beside its words, which includes two allocations.
const SET_OVERHEAD: usize = 80;

/// Who wins from a position, with the condition under which that holds for the same online shape.
pub enum SearchResult {
    Win(Win),
    /// The algorithm holds out wherever none of these excluded packings is possible.
    Defence(Rc<BitSet>),
}

/// A win of the adversary.
#[derive(Clone)]
pub struct Win {
    /// The item to send first.
    pub item: Room,
    /// The most items that the win takes, counting the first.
    pub length: u16,
    /// The packings that must all be possible, each named by one of its partial shapes.
    pub required: Vec<PartialShape>,
}

/// A defence of the algorithm, as the memo keeps it.
struct Defence {
    /// None of these packings may be possible.
    excluded: Rc<BitSet>,
    /// The number of items for which the algorithm is proven to hold out.
    horizon: u16,
    /// The memo's `clock` when this defence was recorded or last used.
    last_used: u64,
}

/// All that is known about one online shape.
#[derive(Default)]
struct ShapeResults {
    /// The shortest win comes first.
    wins: Vec<Win>,
    /// The newest defence comes last.
    defences: Vec<Defence>,
}

impl ShapeResults {
    /// Estimates the memory that these results take.
    fn bytes(&self) -> usize {
        // The memo's list of results grows by doubling, so it may take twice what it needs.
        let mut bytes = 2 * size_of::<Self>();
        bytes += ALLOCATION_OVERHEAD + self.wins.capacity() * size_of::<Win>();
        bytes += ALLOCATION_OVERHEAD + self.defences.capacity() * size_of::<Defence>();
        for win in &self.wins {
            bytes += ALLOCATION_OVERHEAD + win.required.capacity() * size_of::<PartialShape>();
        }
        for defence in &self.defences {
            bytes += SET_OVERHEAD + defence.excluded.span().len() * size_of::<u64>();
        }
        bytes
    }

    fn add_win(&mut self, win: Win) {
        let index = self.wins.partition_point(|other| other.length < win.length);
        self.wins.reserve_exact(1);
        self.wins.insert(index, win);
    }

    /// Adds a defence, and drops each older one that holds out no longer and excludes at least the same
    /// packings.
    fn add_defence(&mut self, new: Defence) {
        self.defences.retain(|old| old.horizon > new.horizon || !new.excluded.is_subset(&old.excluded));
        self.defences.reserve_exact(1);
        self.defences.push(new);
    }
}

/// The results for all online shapes, within a budget of memory.
pub struct Memo {
    /// For each shape number, the index of its entry in `results`. Index 0 stands for a shape with no
    /// results.
    result_indices: Vec<u32>,
    /// The entry at index 0 always stays empty.
    results: Vec<ShapeResults>,
    /// An estimate of the memory that `results` takes.
    bytes: usize,
    max_bytes: usize,
    /// The number of results that have been recorded, which serves as the time.
    clock: u64,
    /// The work of the lookups since the last call of [`Memo::take_work`].
    work: usize,
}

impl Memo {
    /// The bytes that each shape takes even if nothing is known about it.
    pub const BYTES_PER_SHAPE: usize = size_of::<u32>();

    /// A memo for this many `shapes`, which forgets results whenever they take more than `max_bytes`.
    pub fn new(shapes: usize, max_bytes: usize) -> Self {
        Self {
            result_indices: vec![0; shapes],
            results: vec![ShapeResults::default()],
            bytes: 0,
            max_bytes,
            clock: 0,
            work: 0,
        }
    }

    /// The shortest known win whose required packings are all among `packings`, if it takes at most `horizon`
    /// items.
    pub fn find_win(&mut self, shape_number: usize, packings: &BitSet, horizon: u16) -> Option<&Win> {
        let wins = &self.results[self.result_indices[shape_number] as usize].wins;
        self.work += 4 * wins.len();
        let applies = |win: &&Win| win.required.iter().all(|&partial| packings.contains(partial as usize));
        wins.iter().take_while(|win| win.length <= horizon).find(applies)
    }

    /// Finds the newest known defence that holds out for `horizon` items, and whose excluded packings have
    /// none of these partial shapes. Returns its excluded packings.
    pub fn find_defence(
        &mut self,
        shape_number: usize,
        partials: &BitSet,
        horizon: u16,
    ) -> Option<&Rc<BitSet>> {
        let defences = &mut self.results[self.result_indices[shape_number] as usize].defences;
        self.work += 8 + defences.len() * partials.span().len() / 8;
        let applies =
            |defence: &&mut Defence| defence.horizon >= horizon && defence.excluded.is_disjoint(partials);
        let defence = defences.iter_mut().rfind(applies)?;
        defence.last_used = self.clock;
        Some(&defence.excluded)
    }

    /// Returns the work that lookups have done since the last call, for the caller to count against its
    /// effort.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    /// Keeps a result that a search with this `horizon` has found.
    pub fn record(&mut self, shape_number: usize, result: &SearchResult, horizon: u16) {
        if self.bytes > self.max_bytes {
            self.free_memory();
        }
        self.clock += 1;
        if self.result_indices[shape_number] == 0 {
            self.result_indices[shape_number] = self.results.len() as u32;
            self.results.push(ShapeResults::default());
            self.bytes += ShapeResults::default().bytes();
        }

        let results = &mut self.results[self.result_indices[shape_number] as usize];
        self.bytes -= results.bytes();
        match result {
            SearchResult::Win(win) => results.add_win(win.clone()),
            SearchResult::Defence(excluded) => {
                results.add_defence(Defence { excluded: excluded.clone(), horizon, last_used: self.clock });
            }
        }
        self.bytes += results.bytes();
    }

    /// Drops the defences that have gone unused for longer than the average, because defences take most of
    /// the memory. If that leaves less than an eighth of the budget free, it drops everything.
    fn free_memory(&mut self) {
        let mut total_time = 0;
        let mut defences = 0;
        for defence in self.results.iter().flat_map(|results| &results.defences) {
            total_time += defence.last_used;
            defences += 1;
        }
        let average_time = total_time / u64::max(defences, 1);
        for results in &mut self.results {
            results.defences.retain(|defence| defence.last_used > average_time);
        }

        self.bytes = self.results.iter().map(ShapeResults::bytes).sum();
        if self.bytes > self.max_bytes / 8 * 7 {
            self.result_indices.fill(0);
            self.results.truncate(1);
            self.bytes = 0;
        }
    }
}
