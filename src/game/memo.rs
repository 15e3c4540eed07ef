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

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::bit_set::BitSet;
use super::packings::PartialShape;
use super::rules::Winner;
use super::shapes::Room;
use crate::model::Effort;

/// The horizon that allows the adversary any number of items.
pub const NO_HORIZON: u16 = u16::MAX;

/// The bytes that the allocator is assumed to add to each allocation.
const ALLOCATION_OVERHEAD: usize = 16;

/// Who wins from a position, with the condition under which that holds for the same online shape.
pub enum SearchResult {
    Win(Win),
    /// The algorithm holds out wherever none of these excluded packings is possible.
    Defence(Arc<BitSet>),
}

impl SearchResult {
    pub fn winner(&self) -> Winner {
        match self {
            Self::Win(_) => Winner::Adversary,
            Self::Defence(_) => Winner::Algorithm,
        }
    }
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
    excluded: Arc<BitSet>,
    /// The number of items for which the algorithm is proven to hold out.
    horizon: u16,
    /// The memo's `clock` when this defence was recorded or last used.
    last_used: u64,
}

/// All that is known about one online shape.
#[derive(Default)]
struct ShapeResults {
    /// This is `None` while the entry is not in use.
    shape_number: Option<u32>,
    /// The shortest win comes first.
    wins: Vec<Win>,
    /// The newest defence comes last.
    defences: Vec<Defence>,
}

impl ShapeResults {
    /// Estimates the memory that these results take.
    fn bytes(&self) -> usize {
        if self.shape_number.is_none() {
            return 0;
        }
        let mut bytes = size_of::<Mutex<Self>>();
        bytes += ALLOCATION_OVERHEAD + self.wins.capacity() * size_of::<Win>();
        bytes += ALLOCATION_OVERHEAD + self.defences.capacity() * size_of::<Defence>();
        for win in &self.wins {
            bytes += ALLOCATION_OVERHEAD + win.required.capacity() * size_of::<PartialShape>();
        }
        for defence in &self.defences {
            bytes += defence.excluded.bytes();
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

/// The entries are allocated in chunks of this many. A chunk never moves, so threads can use it while the memo
/// grows.
const CHUNK_ENTRIES: usize = 256;

/// The results for all online shapes, within a budget of memory. Several threads can use it at once.
pub struct Memo {
    /// For each shape number, the number of its entry, counted from 1. A shape with no results has 0.
    entry_numbers: Vec<AtomicU32>,
    chunks: Vec<OnceLock<Box<[Mutex<ShapeResults>]>>>,
    /// The number of entries in use. A thread holds this lock while it takes a new entry or frees memory.
    entries_in_use: Mutex<usize>,
    max_bytes: usize,
    counters: Counters,
}

/// These change with every result. They have a cache line to themselves, or each change would slow down the
/// lookups of the other threads.
#[derive(Default)]
#[repr(align(128))]
struct Counters {
    /// An estimate of the memory that the entries take.
    bytes: AtomicUsize,
    /// The number of results that have been recorded, which serves as the time.
    clock: AtomicU64,
}

/// Takes a lock. It can be poisoned only if another thread has panicked, and then the whole search fails.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Memo {
    /// The bytes that each shape takes even if nothing is known about it.
    pub const BYTES_PER_SHAPE: usize = size_of::<u32>();

    /// A memo for this many `shapes`, which forgets results whenever they take more than `max_bytes`.
    pub fn new(shapes: usize, max_bytes: usize) -> Self {
        Self {
            entry_numbers: (0..shapes).map(|_| AtomicU32::new(0)).collect(),
            chunks: (0..shapes.div_ceil(CHUNK_ENTRIES)).map(|_| OnceLock::new()).collect(),
            entries_in_use: Mutex::new(0),
            max_bytes,
            counters: Counters::default(),
        }
    }

    /// Changes the budget, and forgets results if they take more.
    pub fn set_max_bytes(&mut self, max_bytes: usize) {
        self.max_bytes = max_bytes;
        self.keep_to_budget();
    }

    /// The shortest known win whose required packings are all among `packings`, if it takes at most `horizon`
    /// items.
    pub fn find_win(
        &self,
        shape_number: usize,
        packings: &BitSet,
        horizon: u16,
        effort: &mut Effort,
    ) -> Option<Win> {
        let wins = &self.results_of(shape_number)?.wins;
        effort.spend(4 * wins.len());
        let applies = |win: &&Win| win.required.iter().all(|&partial| packings.contains(partial as usize));
        wins.iter().take_while(|win| win.length <= horizon).find(applies).cloned()
    }

    /// Finds the newest known defence that holds out for `horizon` items, and whose excluded packings have
    /// none of these partial shapes. Returns its excluded packings.
    #[inline]
    pub fn find_defence(
        &self,
        shape_number: usize,
        partials: &BitSet,
        horizon: u16,
        effort: &mut Effort,
    ) -> Option<Arc<BitSet>> {
        effort.spend(8);
        let defences = &mut self.results_of(shape_number)?.defences;
        effort.spend(defences.len() * partials.span().len() / 8);
        let applies =
            |defence: &&mut Defence| defence.horizon >= horizon && defence.excluded.is_disjoint(partials);
        let defence = defences.iter_mut().rfind(applies)?;
        defence.last_used = self.counters.clock.load(Relaxed);
        Some(defence.excluded.clone())
    }

    /// A known win or defence for a position.
    pub fn find(
        &self,
        shape_number: usize,
        packings: &BitSet,
        horizon: u16,
        effort: &mut Effort,
    ) -> Option<SearchResult> {
        let win = self.find_win(shape_number, packings, horizon, effort).map(SearchResult::Win);
        win.or_else(|| self.find_defence(shape_number, packings, horizon, effort).map(SearchResult::Defence))
    }

    /// Keeps a result that a search with this `horizon` has found.
    pub fn record(&self, shape_number: usize, result: &SearchResult, horizon: u16) {
        self.keep_to_budget();
        let last_used = self.counters.clock.fetch_add(1, Relaxed) + 1;
        let mut results = self.results_of(shape_number).unwrap_or_else(|| self.new_entry(shape_number));
        self.change(&mut results, |results| match result {
            SearchResult::Win(win) => results.add_win(win.clone()),
            SearchResult::Defence(excluded) => {
                results.add_defence(Defence { excluded: excluded.clone(), horizon, last_used });
            }
        });
    }

    #[inline]
    fn results_of(&self, shape_number: usize) -> Option<MutexGuard<'_, ShapeResults>> {
        let index = self.entry_numbers[shape_number].load(Relaxed).checked_sub(1)?;
        let results = self.entry(index as usize);
        // Another thread may have given the entry to another shape since its number was read.
        (results.shape_number == Some(shape_number as u32)).then_some(results)
    }

    fn entry(&self, index: usize) -> MutexGuard<'_, ShapeResults> {
        let new_chunk = || (0..CHUNK_ENTRIES).map(|_| Mutex::default()).collect();
        lock(&self.chunks[index / CHUNK_ENTRIES].get_or_init(new_chunk)[index % CHUNK_ENTRIES])
    }

    fn new_entry(&self, shape_number: usize) -> MutexGuard<'_, ShapeResults> {
        let mut entries_in_use = lock(&self.entries_in_use);
        // Another thread may have been quicker.
        self.results_of(shape_number).unwrap_or_else(|| {
            let mut results = self.entry(*entries_in_use);
            self.change(&mut results, |results| results.shape_number = Some(shape_number as u32));
            *entries_in_use += 1;
            self.entry_numbers[shape_number].store(*entries_in_use as u32, Relaxed);
            results
        })
    }

    /// Changes an entry, and keeps the count of bytes true.
    fn change(&self, results: &mut ShapeResults, edit: impl FnOnce(&mut ShapeResults)) {
        let bytes_before = results.bytes();
        edit(results);
        // If the entry has shrunk, the sum wraps around to the right value.
        self.counters.bytes.fetch_add(results.bytes().wrapping_sub(bytes_before), Relaxed);
    }

    /// If the memo is full, this drops the defences that have gone unused for longer than the average, because
    /// defences take most of the memory. If that leaves less than an eighth of the budget free, it drops
    /// everything.
    fn keep_to_budget(&self) {
        let takes_more_than = |bytes| self.counters.bytes.load(Relaxed) > bytes;
        if !takes_more_than(self.max_bytes) {
            return;
        }
        let mut entries_in_use = lock(&self.entries_in_use);
        // Another thread may have freed memory while this one waited.
        if takes_more_than(self.max_bytes) {
            self.drop_old_defences(*entries_in_use);
            if takes_more_than(self.max_bytes / 8 * 7) {
                self.drop_everything(std::mem::take(&mut entries_in_use));
            }
        }
    }

    fn drop_old_defences(&self, entries: usize) {
        let mut total_time = 0;
        let mut defences = 0;
        for index in 0..entries {
            for defence in &self.entry(index).defences {
                total_time += u128::from(defence.last_used);
                defences += 1;
            }
        }
        let average_time = (total_time / u128::max(defences, 1)) as u64;
        for index in 0..entries {
            self.change(&mut self.entry(index), |results| {
                results.defences.retain(|defence| defence.last_used > average_time);
            });
        }
    }

    fn drop_everything(&self, entries: usize) {
        for index in 0..entries {
            let mut results = self.entry(index);
            if let Some(shape_number) = results.shape_number {
                self.entry_numbers[shape_number as usize].store(0, Relaxed);
            }
            self.change(&mut results, |results| *results = ShapeResults::default());
        }
    }
}
