//! What has been proved about each online shape.

use std::rc::Rc;

use super::packings::Rest;
use super::set::Set;
use super::shapes::Room;

/// What the allocator takes for its notes on a block.
const BLOCK_BYTES: usize = 16;

/// The result for a position, with a reason that carries over to other positions with the same online shape.
pub enum Finding {
    Win(Win),
    /// The threats: the algorithm holds out wherever none of these packings is possible.
    Defence(Rc<Set>),
}

/// The adversary wins with `item` wherever all of `needs` are possible packings.
#[derive(Clone)]
pub struct Win {
    pub item: Room,
    /// The most items that it takes, this one included.
    pub length: u16,
    pub needs: Vec<Rest>,
}

struct Defence {
    threats: Rc<Set>,
    /// The number of items that it holds out for.
    horizon: u16,
    /// The memo's clock when it last served.
    used: u64,
}

/// The findings for one online shape.
#[derive(Default)]
struct Entry {
    wins: Vec<Win>,
    defences: Vec<Defence>,
}

impl Entry {
    fn bytes(&self) -> usize {
        let needs = self.wins.iter().map(|win| BLOCK_BYTES + win.needs.capacity() * size_of::<Rest>());
        let threats = self.defences.iter().map(|defence| 5 * BLOCK_BYTES + 8 * defence.threats.span().len());
        let lists = self.wins.capacity() * size_of::<Win>() + self.defences.capacity() * size_of::<Defence>();
        // The list of entries grows by doubling.
        2 * (size_of::<Self>() + BLOCK_BYTES) + lists + needs.sum::<usize>() + threats.sum::<usize>()
    }
}

pub struct Memo {
    /// By rank. Entry 0 stays blank.
    entry_numbers: Vec<u32>,
    entries: Vec<Entry>,
    bytes: usize,
    budget: usize,
    /// The number of findings so far.
    clock: u64,
    /// Work done, for the caller to take and account for.
    pub work: usize,
}

impl Memo {
    pub const BYTES_PER_RANK: usize = size_of::<u32>();

    /// A memo that forgets findings whenever they exceed `budget` bytes.
    pub fn new(ranks: usize, budget: usize) -> Self {
        Self {
            entry_numbers: vec![0; ranks],
            entries: vec![Entry::default()],
            bytes: 0,
            budget,
            clock: 0,
            work: 0,
        }
    }

    /// The shortest known win that applies, if it takes at most `horizon` items.
    pub fn win(&mut self, rank: usize, packings: &Set, horizon: u16) -> Option<&Win> {
        let wins = &self.entries[self.entry_numbers[rank] as usize].wins;
        self.work += 4 * wins.len();
        let applies = |win: &&Win| win.needs.iter().all(|&need| packings.has(need as usize));
        wins.iter().take_while(|win| win.length <= horizon).find(applies)
    }

    /// The threats of the newest known defence that holds out for `horizon` items, and has none of these `rests`.
    pub fn defence(&mut self, rank: usize, rests: &Set, horizon: u16) -> Option<&Rc<Set>> {
        let defences = &mut self.entries[self.entry_numbers[rank] as usize].defences;
        self.work += 8 + defences.len() * rests.span().len() / 8;
        let defence =
            defences.iter_mut().rfind(|one| one.horizon >= horizon && one.threats.is_disjoint(rests))?;
        defence.used = self.clock;
        Some(&defence.threats)
    }

    /// Keeps a finding that was made with this `horizon`, and drops the defences that it makes redundant.
    pub fn record(&mut self, rank: usize, finding: &Finding, horizon: u16) {
        if self.bytes > self.budget {
            self.forget();
        }
        self.clock += 1;
        if self.entry_numbers[rank] == 0 {
            self.entry_numbers[rank] = self.entries.len() as u32;
            self.entries.push(Entry::default());
            self.bytes += Entry::default().bytes();
        }
        let entry = &mut self.entries[self.entry_numbers[rank] as usize];
        self.bytes -= entry.bytes();
        match finding {
            Finding::Win(win) => {
                entry.wins.reserve_exact(1);
                entry.wins.insert(entry.wins.partition_point(|other| other.length < win.length), win.clone());
            }
            Finding::Defence(threats) => {
                entry.defences.retain(|other| other.horizon > horizon || !threats.is_subset(&other.threats));
                entry.defences.reserve_exact(1);
                entry.defences.push(Defence { threats: threats.clone(), horizon, used: self.clock });
            }
        }
        self.bytes += entry.bytes();
    }

    /// Defences take most of the memory, so those go first that have been idle for longer than the average. If
    /// that frees too little, everything goes.
    fn forget(&mut self) {
        let times = || self.entries.iter().flat_map(|entry| &entry.defences).map(|defence| defence.used);
        let average = times().sum::<u64>() / times().count().max(1) as u64;
        self.entries.iter_mut().for_each(|entry| entry.defences.retain(|defence| defence.used > average));
        self.bytes = self.entries.iter().map(Entry::bytes).sum();
        if self.bytes > self.budget / 8 * 7 {
            self.entry_numbers.fill(0);
            self.entries.truncate(1);
            self.bytes = 0;
        }
    }
}
