//! Minimax on the online shape and the set of offline packings that are still possible.

use std::mem::take;
use std::rc::Rc;

use super::memo::{Finding, Memo, Win};
use super::meter::Meter;
use super::packings::{Packings, Rest};
use super::position::Position;
use super::rules::Game;
use super::set::Set;
use super::shapes::{Room, Shapes, choices};
use super::volume::{OnlineBins, VolumeGame};

/// Every item takes at least 1 from the total size, so this also bounds the depth of the recursion.
const MAX_TOTAL_SIZE: u64 = 1000;

/// A horizon is the number of items within which the adversary must win. This one is no limit.
pub const UNLIMITED: u16 = u16::MAX;

pub struct Search {
    capacity: Room,
    /// What an empty online bin can take and stay below the target.
    room: Room,
    volume: VolumeGame,
    packings: Packings,
    memo: Memo,
    /// The items of the last position that was asked about, each with the packings after it. The next position
    /// often starts alike.
    trail: Vec<(u32, Rc<Set>)>,
}

/// The capacity and the online room, if the game's numbers are small enough.
fn rooms(game: Game) -> Option<(Room, Room)> {
    let total = game.bins() as u64 * u64::from(game.capacity());
    (total <= MAX_TOTAL_SIZE)
        .then(|| (game.capacity() as Room, total.min((game.target() - 1).into()) as Room))
}

/// The fewest bytes that a search of `game` starts with: half for its tables, and half for the memo.
/// `None` if no memory would do.
pub fn least_memory(game: Game) -> Option<u64> {
    let (capacity, room) = rooms(game)?;
    let per_rank = (VolumeGame::BYTES_PER_RANK + Memo::BYTES_PER_RANK) as u64;
    let online = Shapes::new(game.bins(), room)?.count() as u64 * per_rank;
    Some(2 * (online + Packings::bytes(game.bins(), capacity)?))
}

impl Search {
    /// `None` if the game is too large for `memory` bytes, or the allowance ends.
    pub fn new(game: Game, memory: usize, meter: &mut Meter) -> Option<Self> {
        let (capacity, room) = rooms(game)?;
        let tables = least_memory(game).filter(|&least| least <= memory as u64)? as usize / 2;
        let packings = Packings::new(game.bins(), capacity, meter)?;
        let volume = VolumeGame::new(game.bins(), capacity, room)?;
        let memo = Memo::new(volume.shapes.count(), memory - tables);
        Some(Self { capacity, room, volume, packings, memo, trail: Vec::new() })
    }

    /// A win of several items starts with the largest item that wins within `horizon`, whatever the memo holds.
    pub fn solve(&mut self, position: &Position, horizon: u16, meter: &mut Meter) -> Option<Finding> {
        match self.enter(position) {
            Some((online, packings)) => self.send(&online, &packings, horizon, meter),
            None => Some(Finding::Defence(Rc::default())),
        }
    }

    /// The shortest win that is known with no search.
    #[cfg(any(feature = "cli", test))]
    pub fn recall(&mut self, position: &Position) -> Option<Win> {
        let (online, packings) = self.enter(position)?;
        self.win_at_once(&online, &packings)
            .or_else(|| self.memo.win(online.rank, &packings, UNLIMITED).cloned())
    }

    /// The position as the search sees it. `None` if its items break the guarantee.
    fn enter(&mut self, position: &Position) -> Option<(OnlineBins, Rc<Set>)> {
        let shared = self.trail.iter().zip(&position.items).take_while(|(old, new)| old.0 == **new).count();
        self.trail.truncate(shared);
        let mut free = position.loads.len() * usize::from(self.capacity);
        let mut packings = Rc::new(self.packings.at_start());
        for (index, &item) in position.items.iter().enumerate() {
            free = free.checked_sub(item as usize)?;
            if index >= shared {
                self.trail.push((item, Rc::new(self.packings.complete(free, &packings))));
            }
            packings = self.trail[index].1.clone();
        }
        packings.first()?;
        let shape: Vec<_> = position.loads.iter().map(|&load| self.room - load as Room).collect();
        Some((OnlineBins { rank: self.volume.shapes.rank(&shape), shape, free }, packings))
    }

    /// With the smallest item that fits nowhere, if it keeps the guarantee.
    fn win_at_once(&self, online: &OnlineBins, packings: &Set) -> Option<Win> {
        let (item, roomiest) = (online.shape[0] + 1, packings.first()?);
        let is_legal = item <= self.packings.largest_item(online.free, packings);
        is_legal.then(|| Win { item, length: 1, needs: vec![roomiest as Rest] })
    }

    /// The adversary is to send an item. `horizon` is at least 1.
    fn send(
        &mut self,
        online: &OnlineBins,
        packings: &Set,
        horizon: u16,
        meter: &mut Meter,
    ) -> Option<Finding> {
        if let Some(win) = self.win_at_once(online, packings) {
            return Some(Finding::Win(win));
        }
        let free = online.free;
        meter.positions += 1;
        meter.spend(self.packings.work(free))?;
        // The last item before the horizon matters only if it fits nowhere.
        let largest = self.packings.largest_item(free, packings);
        let (tried, untried) = if horizon == 1 { (0, online.shape[0] + 1) } else { (largest, largest + 1) };
        // Larger items break the guarantee. The smallest that would matter makes a threat of every packing with
        // room for it.
        let forbidden = self.volume.smallest_unabsorbed(online, untried, meter)?;
        let mut threats = self.packings.with_room(free, forbidden);
        let finding = 'items: {
            for item in (1..tried + 1).rev() {
                if self.volume.absorbs(online, item, meter)? {
                    continue;
                }
                match self.place(online, packings, item, one_less(horizon), meter)? {
                    Finding::Defence(later_threats) => threats.add_all(&later_threats),
                    Finding::Win(win) => {
                        let needs = self.packings.cover(free, packings, item, &win.needs);
                        break 'items Finding::Win(Win { needs, ..win });
                    }
                }
            }
            Finding::Defence(Rc::new(self.packings.complete(free, &threats)))
        };
        self.memo.record(online.rank, &finding, horizon);
        Some(finding)
    }

    /// The algorithm is to place `item`. The packings are those before it, and the finding speaks of those after.
    fn place(
        &mut self,
        online: &OnlineBins,
        packings: &Set,
        item: Room,
        horizon: u16,
        meter: &mut Meter,
    ) -> Option<Finding> {
        if let Some(threats) = self.known_defence(online, packings, item, horizon) {
            return Some(Finding::Defence(threats));
        }
        let free = online.free - usize::from(item);
        meter.spend(self.packings.work(free) + take(&mut self.memo.work))?;
        let packings = &self.packings.complete(free, packings);
        // The likeliest defence first. Of equals, the tightest bin.
        let mut replies: Vec<(usize, OnlineBins)> = Vec::new();
        for bin in choices(&online.shape, item) {
            let after = self.volume.after(online, bin, item);
            let danger = self.danger(&after, packings, horizon, meter)?;
            replies.insert(replies.partition_point(|other| other.0 <= danger), (danger, after));
        }
        let mut all = Win { item, length: 0, needs: Vec::new() };
        for (_, after) in replies {
            let win = match self.memo.win(after.rank, packings, horizon) {
                Some(win) => win.clone(),
                None => match self.send(&after, packings, horizon, meter)? {
                    Finding::Win(win) => win,
                    defence => return Some(defence),
                },
            };
            all.length = all.length.max(win.length + 1);
            all.needs.extend(win.needs);
        }
        Some(Finding::Win(all))
    }

    /// Looks in every bin for a defence against `item`. No threat can come of the packings before the item if
    /// they share no rest with one.
    fn known_defence(
        &mut self,
        online: &OnlineBins,
        packings: &Set,
        item: Room,
        horizon: u16,
    ) -> Option<Rc<Set>> {
        choices(&online.shape, item).find_map(|bin| {
            self.memo.defence(self.volume.rank_after(online, bin, item), packings, horizon).cloned()
        })
    }

    /// How bad a position looks for the algorithm: the number of legal items to which no answer is known.
    fn danger(
        &mut self,
        online: &OnlineBins,
        packings: &Set,
        horizon: u16,
        meter: &mut Meter,
    ) -> Option<usize> {
        let largest = self.packings.largest_item(online.free, packings);
        if largest > online.shape[0] || self.memo.win(online.rank, packings, horizon).is_some() {
            return Some(usize::MAX);
        }
        let mut unanswered = 0;
        for item in 1..largest + 1 {
            let is_answered = self.volume.absorbs(online, item, meter)?
                || self.known_defence(online, packings, item, one_less(horizon)).is_some();
            unanswered += usize::from(!is_answered);
        }
        Some(unanswered)
    }
}

fn one_less(horizon: u16) -> u16 {
    if horizon == UNLIMITED { horizon } else { horizon - 1 }
}
