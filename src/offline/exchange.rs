//! Tabu search. All bins but two are always valid, and the other items wait outside. Each move swaps some of a
//! bin's items for waiting ones, so that as little as possible waits. The search ends when the waiting items
//! fit into the last two bins.

use fastrand::Rng;

use super::stint::Stint;
use super::stock::{Plan, Stock};
use super::subsets::{Item, Subset, by_size, draw, within};
use crate::model::Ticks;

/// Each bin has a list of its own, which takes too much memory for more.
const MAX_BINS: usize = 200_000;
/// How many waiting items are on offer at a time.
const OFFERED: usize = 8;
/// How many of a bin's items are considered for leaving, and how many of those may leave together.
const MOVABLE: usize = 6;
const LEAVING: u32 = 3;
/// How many bins compete for one move.
const VISITS: usize = 200;
/// The most moves for which an item must stay in the bin that it has entered.
const TENURE: u32 = 8;
/// Left alone, the search shuffles full bins for ever. So this many moves in ten must take in the item that
/// has waited longest, and this many go to any bin that has room, whatever they cost.
const OVERDUE: u32 = 7;
const FORCED: u32 = 3;
/// Such moves undo the slow progress that finely graded sizes need. So one in four spells of this many moves is
/// calm, and has none of them.
const SPELL: u64 = 200;

#[derive(Clone, Copy)]
struct Swap {
    bin: usize,
    leaving: Subset,
    entering: Subset,
    /// The volume that the bin gains, and a lot to break ties.
    merit: (Ticks, u32),
}

/// A search that can be taken up again.
pub struct Exchange {
    capacity: Ticks,
    bins: Vec<Vec<Item>>,
    rooms: Vec<Ticks>,
    waiting: Vec<Item>,
    /// Of the waiting items.
    volume: Ticks,
    moves: u64,
    random: Rng,
}

impl Exchange {
    /// Starts from a plan that may leave items unplaced.
    pub fn new(stock: &Stock, plan: &Plan, stint: &mut Stint) -> Option<Self> {
        let kept = (3..=MAX_BINS).contains(&stock.bins).then(|| stock.bins - 2)?;
        let (mut bins, mut rooms) = (vec![Vec::new(); kept], vec![stock.capacity; kept]);
        let (mut waiting, mut volume) = (Vec::new(), 0);
        for (kind, &size) in stock.sizes.iter().enumerate() {
            for (rank, &bin) in plan.iter().enumerate().skip(stock.starts[kind]).take(stock.counts[kind]) {
                stint.spend(10)?;
                bins.get_mut(bin).unwrap_or(&mut waiting).push(Item { size, rank, date: 0 });
                match rooms.get_mut(bin) {
                    Some(room) => *room -= size,
                    None => volume += size,
                }
            }
        }
        Some(Self {
            capacity: stock.capacity,
            bins,
            rooms,
            waiting,
            volume,
            moves: 0,
            random: Rng::with_seed(0),
        })
    }

    pub fn run(&mut self, stint: &mut Stint) -> Option<Plan> {
        loop {
            let offered = draw(&mut self.waiting, OFFERED, &mut self.random);
            let oldest = (0..offered.len()).min_by_key(|&place| offered[place].date).unwrap_or(0);
            let mut offers = by_size(offered, self.capacity, stint)?;
            if let Some(plan) = self.finish(&offers, stint) {
                return Some(plan);
            }
            let is_overdue = self.chance(OVERDUE);
            offers.retain(|offer| if is_overdue { offer.has(oldest) } else { offer.size > 0 });
            self.moves += 1;
            if let Some(Swap { bin, leaving, entering, merit: (gain, _) }) = self.best_swap(&offers, stint)? {
                self.rooms[bin] -= gain;
                self.volume -= gain;
                let held_until = self.moves + 1 + u64::from(self.random.u32(..=TENURE));
                leaving.transfer(&mut self.bins[bin], &mut self.waiting, self.moves);
                entering.transfer(&mut self.waiting, &mut self.bins[bin], held_until);
            }
        }
    }

    /// True this many times in ten, but never during a calm spell.
    fn chance(&mut self, tenths: u32) -> bool {
        !(self.moves / SPELL).is_multiple_of(4) && self.random.u32(..10) < tenths
    }

    /// Tries to split the waiting items in two: First Fit for those not on offer, then the best offer.
    fn finish(&self, offers: &[Subset], stint: &mut Stint) -> Option<Plan> {
        if self.volume > 2 * self.capacity {
            return None;
        }
        stint.spend(10 + self.waiting.len());
        let (mut room, mut chosen) = (self.capacity, Vec::new());
        for item in self.waiting.iter().skip(OFFERED) {
            if item.size <= room {
                room -= item.size;
                chosen.push(item.rank);
            }
        }
        let offer = within(offers, room).last()?;
        if self.volume - (self.capacity - room) - offer.size > self.capacity {
            return None;
        }
        chosen.extend(offer.places().map(|place| self.waiting[place].rank));
        let items = self.bins.iter().fold(self.waiting.len(), |items, bin| items + bin.len());
        let mut plan = vec![self.bins.len() + 1; items];
        chosen.into_iter().for_each(|rank| plan[rank] = self.bins.len());
        for (bin, items) in self.bins.iter().enumerate() {
            items.iter().for_each(|item| plan[item.rank] = bin);
        }
        Some(plan)
    }

    fn best_swap(&mut self, offers: &[Subset], stint: &mut Stint) -> Option<Option<Swap>> {
        let (count, is_forced) = (self.bins.len(), self.chance(FORCED));
        let first = self.random.u32(..count as u32) as usize;
        let (mut best, mut leavers): (Option<Swap>, _) = (None, Vec::new());
        for bin in (first..first + count.min(VISITS)).map(|bin| bin % count) {
            stint.spend(3)?;
            let room = self.rooms[bin];
            if is_forced && (room == 0 || best.is_some()) || best.is_some_and(|best| best.merit.0 > room) {
                continue;
            }
            let items = draw(&mut self.bins[bin], MOVABLE, &mut self.random);
            leavers.clear();
            leavers.push(Subset::default());
            for (place, item) in items.iter().enumerate().filter(|(_, item)| item.date <= self.moves) {
                for index in 0..leavers.len() {
                    if leavers[index].count() < LEAVING {
                        leavers.push(leavers[index].with(place, item));
                    }
                }
            }
            for &leaving in &leavers {
                stint.spend(10);
                // A size that would leave and enter at once makes the swap a smaller one, or none.
                let is_leaving = |size| leaving.places().any(|place| items[place].size == size);
                let entering = (within(offers, room + leaving.size).iter().rev())
                    .take_while(|offer| best.is_none_or(|best| offer.size - leaving.size >= best.merit.0))
                    .find(|offer| {
                        stint.spend(5);
                        !offer.places().any(|place| is_leaving(self.waiting[place].size))
                    });
                let Some(&entering) = entering else { continue };
                let merit = (entering.size - leaving.size, self.random.u32(..));
                if best.is_none_or(|best| merit > best.merit) {
                    best = Some(Swap { bin, leaving, entering, merit });
                }
            }
        }
        Some(best)
    }
}
