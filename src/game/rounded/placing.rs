//! The algorithm's turn in the search of the rounded game: it looks for a bin for one item.

use std::sync::Arc;

use super::packings::Packings;
use super::search::RoundedSearch;
use super::volume::{Levels, Rise};
use crate::game::bit_set::BitSet;
use crate::game::choice::take_least_dangerous;
use crate::game::memo::{NO_HORIZON, SearchResult, Win};
use crate::game::packings::PartialShape;
use crate::game::shapes::{Room, distinct_bins_for};
use crate::game::team::Worker;
use crate::model::Effort;

/// The algorithm's answer to an item: a bin, and a defence for each rise that is not safe.
pub struct Answer {
    pub bin: usize,
    defences: [Option<(Rise, Arc<BitSet>)>; 2],
}

impl Answer {
    fn new(bin: usize) -> Self {
        Self { bin, defences: [None, None] }
    }

    fn add_defence(&mut self, rise: Rise, excluded: Arc<BitSet>) {
        self.defences[usize::from(!rise.is_high)] = Some((rise, excluded));
    }

    /// Each rise that is not safe, with the excluded packings after it.
    pub fn into_defences(self) -> impl Iterator<Item = (Rise, Arc<BitSet>)> {
        self.defences.into_iter().flatten()
    }
}

/// What becomes of an item.
pub enum Placing {
    Answered(Answer),
    /// The adversary wins. These are the required packings after the item, and before any unit.
    Lost(Vec<PartialShape>),
}

impl RoundedSearch {
    /// Looks for a bin for an item of a class that has no safe bin.
    pub(super) fn algorithm_turn(
        &self,
        levels: &Levels,
        packings_before: &Packings,
        class: Room,
        worker: &mut Worker,
    ) -> Option<Placing> {
        if let Some(answer) = self.known_answer(levels, packings_before, class, worker.effort)? {
            return Some(Placing::Answered(answer));
        }
        let packings = &packings_before.with_item(&self.tables, class - 1);
        worker.effort.try_spend(self.tables.work(packings.total_room))?;

        let mut required_for_all_bins = Vec::new();
        let mut bins: Vec<_> = distinct_bins_for(&levels.online.shape, class).collect();
        while !bins.is_empty() {
            let bin = take_least_dangerous(&mut bins, |&bin, enough| {
                let rises = self.volume_game.rises(levels, bin, class);
                self.danger_of_bin(levels, packings, rises, enough, worker.effort)
            })?;
            match self.try_bin(levels, packings, bin, class, worker)? {
                Placing::Lost(required) => required_for_all_bins.extend(required),
                answered => return Some(answered),
            }
        }
        Some(Placing::Lost(required_for_all_bins))
    }

    /// Solves the positions that one bin leads to, until the adversary wins one. `packings` include the item.
    fn try_bin(
        &self,
        levels: &Levels,
        packings: &Packings,
        bin: usize,
        class: Room,
        worker: &mut Worker,
    ) -> Option<Placing> {
        let mut unsafe_rises = Vec::new();
        for rise in self.volume_game.rises(levels, bin, class) {
            if !self.volume_game.is_safe_after(levels, rise, worker.effort)? {
                let after = self.volume_game.after(levels, rise);
                if let Some(win) =
                    self.known_win(&after, packings.for_rise(&self.tables, rise), worker.effort)
                {
                    return Some(self.lost_after(rise, win, packings));
                }
                unsafe_rises.push((rise, after));
            }
        }

        let mut answer = Answer::new(bin);
        for (rise, after) in unsafe_rises {
            let packings_after = packings.for_rise(&self.tables, rise);
            let excluded = match self.known_defence(rise, &packings_after.set, worker.effort) {
                Some(excluded) => excluded,
                None => match self.adversary_turn(&after, packings_after, worker)? {
                    SearchResult::Defence(excluded) => excluded,
                    SearchResult::Win(win) => return Some(self.lost_after(rise, win, packings)),
                },
            };
            answer.add_defence(rise, excluded);
        }
        Some(Placing::Answered(answer))
    }

    /// The loss of a bin, if `rise` leads to `win`. `packings` include the item, but no unit.
    fn lost_after(&self, rise: Rise, win: Win, packings: &Packings) -> Placing {
        if rise.adds_unit {
            Placing::Lost(self.tables.sources_of(&win.required, packings.total_room, &packings.set, 1))
        } else {
            Placing::Lost(win.required)
        }
    }

    fn known_win(&self, levels: &Levels, packings: &Packings, effort: &mut Effort) -> Option<Win> {
        let number = self.volume_game.number_of(levels);
        self.win_with_one_item(levels, packings)
            .or_else(|| self.memo.find_win(number, &packings.set, NO_HORIZON, effort))
    }

    #[inline]
    fn known_defence(&self, rise: Rise, partials: &BitSet, effort: &mut Effort) -> Option<Arc<BitSet>> {
        self.memo.find_defence(self.volume_game.number_after(rise), partials, NO_HORIZON, effort)
    }

    /// Looks in the memo for an answer. The inner `None` means that none is known.
    fn known_answer(
        &self,
        levels: &Levels,
        packings_before: &Packings,
        class: Room,
        effort: &mut Effort,
    ) -> Option<Option<Answer>> {
        self.answer_from(levels, packings_before, class, effort, |rise, partials, effort| {
            self.known_defence(rise, partials, effort)
        })
    }

    /// Looks for a bin whose rises are all safe or have a defence from `find`. That function is given the partial
    /// shapes which the defence must not exclude.
    #[inline]
    pub(super) fn answer_from(
        &self,
        levels: &Levels,
        packings_before: &Packings,
        class: Room,
        effort: &mut Effort,
        find: impl Fn(Rise, &BitSet, &mut Effort) -> Option<Arc<BitSet>>,
    ) -> Option<Option<Answer>> {
        'bins: for bin in distinct_bins_for(&levels.online.shape, class) {
            let mut answer = Answer::new(bin);
            for rise in self.volume_game.rises(levels, bin, class) {
                if !self.volume_game.is_safe_after(levels, rise, effort)? {
                    match find(rise, &packings_before.for_rise(&self.tables, rise).set, effort) {
                        Some(excluded) => answer.add_defence(rise, excluded),
                        None => continue 'bins,
                    }
                }
            }
            return Some(Some(answer));
        }
        Some(None)
    }

    /// The danger of the worst position that these rises lead to. `packings` include the item.
    fn danger_of_bin(
        &self,
        levels: &Levels,
        packings: &Packings,
        rises: impl Iterator<Item = Rise>,
        enough: usize,
        effort: &mut Effort,
    ) -> Option<usize> {
        let mut worst = 0;
        for rise in rises {
            if worst < enough && !self.volume_game.is_safe_after(levels, rise, effort)? {
                let packings_after = packings.for_rise(&self.tables, rise);
                if self.known_defence(rise, &packings_after.set, effort).is_none() {
                    let after = self.volume_game.after(levels, rise);
                    worst = worst.max(self.danger(&after, packings_after, enough, effort)?);
                }
            }
        }
        Some(worst)
    }

    /// Estimates how bad a position is for the algorithm, as the number of classes that can come and to which
    /// no answer is known yet. The count stops at `enough`. A position that is known to be lost gets the largest
    /// number.
    fn danger(
        &self,
        levels: &Levels,
        packings: &Packings,
        enough: usize,
        effort: &mut Effort,
    ) -> Option<usize> {
        if self.known_win(levels, packings, effort).is_some() {
            return Some(usize::MAX);
        }
        let mut unanswered = 0;
        for class in 1..packings.largest_class(&self.tables) + 1 {
            if unanswered >= enough {
                break;
            }
            let is_answered = self.volume_game.has_safe_bin(levels, class, effort)?
                || self.known_answer(levels, packings, class, effort)?.is_some();
            unanswered += usize::from(!is_answered);
        }
        Some(unanswered)
    }
}
