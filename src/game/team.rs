//! Lets several threads search one game.
//!
//! Every thread runs the whole search from the start, and all share one memo. Two rules keep them from doing
//! the same work:
//!
//! - Threads that are in the same position take different items first. A thread that finds every item taken
//!   follows another thread into its item, and the two part in a later position.
//! - Once a position is solved, the other threads leave it and read its result from the memo.
//!
//! These rules change only the order of the work. No result depends on them.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::num::NonZeroUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, OnceLock, Weak};

use super::bit_set::BitSet;
use super::memo::lock;
use crate::model::Effort;

/// The open positions are spread over this many lists, so that a thread seldom waits for a lock.
const LISTS: usize = 1024;
/// The search is recursive, and a new thread has a small stack unless it asks for more.
const STACK_BYTES: usize = 8 << 20;

/// A position that some thread is searching.
#[derive(Default)]
struct OpenPosition {
    /// A hash of the position. If two positions share one, that only costs time.
    key: u64,
    items_taken: AtomicUsize,
    is_solved: AtomicBool,
}

/// What the threads of one search know of each other.
struct Team {
    open_positions: Vec<Mutex<Vec<Weak<OpenPosition>>>>,
    /// The positions that have been searched, and that the first thread has not yet counted.
    uncounted_positions: AtomicU64,
    is_over: AtomicBool,
}

impl Team {
    /// The open position with this key. It is opened if no thread is searching it.
    fn join(&self, key: u64) -> Arc<OpenPosition> {
        let mut list = lock(&self.open_positions[key as usize % LISTS]);
        list.retain(|open| open.strong_count() > 0);
        let is_wanted = |open: &Arc<OpenPosition>| open.key == key && !open.is_solved.load(Relaxed);
        list.iter().filter_map(Weak::upgrade).find(is_wanted).unwrap_or_else(|| {
            let open = Arc::new(OpenPosition { key, ..OpenPosition::default() });
            list.push(Arc::downgrade(&open));
            open
        })
    }
}

/// One thread of a search.
pub struct Worker<'w, 'e> {
    pub effort: &'w mut Effort<'e>,
    /// This is `None` if the thread searches alone.
    team: Option<&'w Team>,
    /// Whether this thread has the caller's effort, which keeps the time and reports the progress.
    is_first: bool,
    /// The positions from the start to the one that this thread is in. A thread that is alone lists none.
    path: Vec<Arc<OpenPosition>>,
}

impl<'w, 'e> Worker<'w, 'e> {
    pub fn alone(effort: &'w mut Effort<'e>) -> Self {
        Self { effort, team: None, is_first: true, path: Vec::new() }
    }

    /// Solves a position with `search`. If another thread solves it sooner, `look_up` gives the result.
    ///
    /// Returns `None` if the effort has run out, or if the result is no longer needed.
    pub fn solve<T>(
        &mut self,
        number: usize,
        packings: &BitSet,
        search: impl Fn(&mut Self) -> Option<T>,
        look_up: impl Fn(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let Some(team) = self.team else {
            self.effort.positions += 1;
            return search(self);
        };
        self.count_position(team);
        let mut hasher = DefaultHasher::new();
        (number, packings.checksum()).hash(&mut hasher);
        while self.is_needed(team) {
            let open = team.join(hasher.finish());
            self.path.push(open.clone());
            let result = search(self);
            self.path.pop();
            if result.is_some() {
                open.is_solved.store(true, Relaxed);
            }
            // The memo may have forgotten the other thread's result already. Then the search starts again.
            if let Some(result) = result.or_else(|| look_up(self)) {
                return Some(result);
            }
            self.effort.check_remaining()?;
        }
        None
    }

    /// Gives all `items` of the current position, beginning with those that no other thread has taken.
    pub fn share_out<T: Copy>(&self, items: Vec<T>) -> impl Iterator<Item = T> + use<T> {
        let open = self.path.last().cloned();
        let mut items: Vec<_> = items.into_iter().map(Some).collect();
        let mut first_left = 0;
        std::iter::from_fn(move || {
            if let Some(open) = &open
                && let Some(item) = items.get_mut(open.items_taken.fetch_add(1, Relaxed))
            {
                return item.take();
            }
            first_left += items[first_left..].iter().position(Option::is_some)?;
            items[first_left].take()
        })
    }

    fn is_needed(&self, team: &Team) -> bool {
        !team.is_over.load(Relaxed) && !self.path.iter().any(|open| open.is_solved.load(Relaxed))
    }

    fn count_position(&mut self, team: &Team) {
        if self.is_first {
            self.effort.positions += 1 + team.uncounted_positions.swap(0, Relaxed);
        } else {
            team.uncounted_positions.fetch_add(1, Relaxed);
        }
    }
}

/// Runs `search` on this many threads, until one of them has the result or `effort` runs out.
pub fn search_together<T: Send + Sync>(
    threads: NonZeroUsize,
    effort: &mut Effort,
    search: impl Fn(&mut Worker) -> Option<T> + Sync,
) -> Option<T> {
    // A browser has no threads, so its build leaves out the code for them.
    if threads.get() == 1 || cfg!(target_family = "wasm") {
        return search(&mut Worker::alone(effort));
    }
    let team = Team {
        open_positions: (0..LISTS).map(|_| Mutex::default()).collect(),
        uncounted_positions: AtomicU64::new(0),
        is_over: AtomicBool::new(false),
    };
    let first_result = OnceLock::new();
    let work = |effort: &mut Effort, is_first| {
        if let Some(result) = search(&mut Worker { effort, team: Some(&team), is_first, path: Vec::new() }) {
            first_result.get_or_init(|| result);
        }
        team.is_over.store(true, Relaxed);
    };
    std::thread::scope(|scope| {
        for _ in 1..threads.get() {
            let help = || work(&mut Effort::of_work(u64::MAX), false);
            // If the system grants no more threads, the others do all the work.
            if std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, help).is_err() {
                break;
            }
        }
        work(effort, true);
    });
    first_result.into_inner()
}
