//! The exact search, by bin completion: the largest item left opens a bin, which is filled in every way that
//! matters before the next one is opened.
//!
//! Write a packing as its bins, each with its largest item first, in descending dictionary order. If there is a
//! packing, there is a greatest one in that order. So the search may skip every bin that comes before its
//! predecessor, and every bin that an exchange with the items left would make greater.

use std::ops::Range;

use super::reason::Reason;
use super::stint::Stint;
use super::stock::{Solution, Stock};
use crate::model::Ticks;

/// The path takes memory for each item, and a search of more could not finish anyway.
const MAX_ITEMS: usize = 100_000;
/// Pairs are compared with single items only in bins of up to this many items.
const MAX_PAIRED: usize = 8;

/// The open bin.
#[derive(Clone, Copy)]
struct Cursor {
    bin: usize,
    /// Where on the path it begins.
    start: usize,
    /// The first kind that it may still take.
    from: usize,
    room: Ticks,
    /// The most room that it may be closed with.
    gap: Ticks,
    /// The room that it and the later bins may leave free in all.
    slack: Ticks,
    /// While it repeats the previous bin: where on the path that one went on.
    twin: Option<usize>,
}

/// A search that can be taken up again.
pub struct Completion<'a> {
    stock: &'a Stock,
    left: Vec<usize>,
    /// The volume from each kind on that was left when the bin was opened.
    reach: Vec<Ticks>,
    /// The kind of each placed item, and the cursor before it.
    path: Vec<(usize, Cursor)>,
    at: Cursor,
}

impl<'a> Completion<'a> {
    pub fn new(stock: &'a Stock) -> Option<Self> {
        (stock.items() <= MAX_ITEMS).then(|| {
            let (slack, left, reach) = (stock.slack(), stock.counts.clone(), vec![0; stock.kinds() + 1]);
            let at =
                Cursor { bin: 0, start: 0, from: 0, room: stock.capacity, gap: slack, slack, twin: None };
            let mut search = Self { stock, left, reach, path: Vec::new(), at };
            search.measure();
            search
        })
    }

    pub fn run(&mut self, stint: &mut Stint) -> Option<Solution> {
        let items = self.stock.items();
        while self.path.len() < items {
            stint.spend(12)?;
            let bin = self.at.bin;
            if !self.advance(stint) && !self.retreat() {
                return Some(Err(Reason::Search));
            }
            if self.at.bin != bin {
                self.measure();
                stint.spend(2 * self.left.len())?;
            }
        }
        let (mut plan, mut ranks) = (vec![0; items], self.stock.starts.clone());
        for (kind, before) in &self.path {
            plan[ranks[*kind]] = before.bin;
            ranks[*kind] += 1;
        }
        Some(Ok(plan))
    }

    fn measure(&mut self) {
        let mut taken = self.path[self.at.start..].iter().rev().peekable();
        for kind in (0..self.left.len()).rev() {
            let count = self.left[kind] + std::iter::from_fn(|| taken.next_if(|step| step.0 == kind)).count();
            self.reach[kind] = self.reach[kind + 1] + self.stock.volume(kind, count);
        }
    }

    /// The first of these kinds that has items left.
    fn first_left(&self, kinds: Range<usize>, stint: &mut Stint) -> Option<usize> {
        let found = kinds.clone().find(|&kind| self.left[kind] > 0);
        stint.spend(found.map_or(kinds.len(), |kind| kind - kinds.start) / 2);
        found
    }

    /// Takes the largest item that may come next, or else closes the bin.
    fn advance(&mut self, stint: &mut Stint) -> bool {
        let (at, sizes) = (self.at, &self.stock.sizes);
        let twin = at.twin.map(|twin| self.path[twin].0);
        let from = at.from.max(self.stock.first_within(at.room)).max(twin.unwrap_or(0));
        let Some(kind) = self.first_left(from..sizes.len(), stint) else {
            return self.close(stint);
        };
        if at.room - self.reach[kind] > at.gap {
            return false;
        }
        // The bin must end up too full to hold the next larger item instead.
        let larger = (0..kind).rfind(|&larger| self.left[larger] > 0);
        stint.spend((kind - larger.unwrap_or(0)) / 2);
        self.at.gap = larger.map_or(at.gap, |larger| at.gap.min(sizes[larger] - sizes[kind] - 1));
        self.at.twin = at.twin.filter(|_| twin == Some(kind)).map(|twin| twin + 1);
        self.at.twin = self.at.twin.filter(|&twin| twin < at.start);
        (self.at.from, self.at.room) = (kind, at.room - sizes[kind]);
        self.left[kind] -= 1;
        self.path.push((kind, at));
        true
    }

    fn close(&mut self, stint: &mut Stint) -> bool {
        let at = self.at;
        if at.room > at.gap || self.is_dominated(stint) {
            return false;
        }
        let (start, slack, room) = (self.path.len(), at.slack - at.room, self.stock.capacity);
        self.at = Cursor { bin: at.bin + 1, start, from: 0, room, gap: slack, slack, twin: Some(at.start) };
        true
    }

    /// Whether one of the items left could replace two of the bin's.
    fn is_dominated(&self, stint: &mut Stint) -> bool {
        let (added, sizes) = (&self.path[self.at.start + 1..], &self.stock.sizes);
        let mut is_replaceable = |pair: Ticks| {
            let first = self.stock.first_within(pair + self.at.room);
            self.first_left(first..self.stock.first_within(pair - 1), stint).is_some()
        };
        added.len() < MAX_PAIRED
            && (1..added.len()).any(|i| (0..i).any(|j| is_replaceable(sizes[added[i].0] + sizes[added[j].0])))
    }

    /// Gives back the last item that was a choice, to go on without it.
    fn retreat(&mut self) -> bool {
        while let Some((kind, before)) = self.path.pop() {
            self.left[kind] += 1;
            if self.path.len() > before.start {
                let gap = before.gap.min(self.stock.sizes[kind] - 1);
                self.at = Cursor { from: kind + 1, gap, ..before };
                return true;
            }
        }
        false
    }
}
