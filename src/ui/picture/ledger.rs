//! The ledger under the picture of a proof. It has a line for each part of the list, with what the proof promises for
//! that part and what the part holds on this run. The last line adds them up.

use super::ledger_text::{self as text, names};
use crate::model::Ticks;
use crate::online::proof::claims::*;
use crate::online::proof::{Bound, BoundReason, Budget, Stuck};
use crate::ui::words::numbers::Units;

#[derive(Clone, Debug)]
pub struct Ledger {
    /// The heading over the names, and a shorter one.
    pub titles: [String; 2],
    pub lines: Vec<LedgerLine>,
    pub total: LedgerLine,
}

#[derive(Clone, Debug)]
pub struct LedgerLine {
    /// The line's name, and a shorter one.
    pub names: [String; 2],
    pub bins: Vec<usize>,
    pub summand: Summand,
    /// The number of the tint that ties the line to its bins.
    pub tint: Option<usize>,
    /// The claim that fills the line in.
    pub reason: Option<BoundReason>,
    pub promise: Promise,
    /// The sum on this run, once the proof has come to it.
    pub actual: Option<Ticks>,
    /// Whether the words on show are about this line.
    pub is_current: bool,
}

/// What a line adds up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Summand {
    /// The excess, the w or the v of its bins.
    Bins(Budget),
    /// The coins in its bins, less one for each bin.
    SpareCoins,
    /// The size of a stuck item that is counted into no bin.
    StuckItem,
}

/// What the proof says about a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Promise {
    Above(Ticks),
    AtLeast(Ticks),
    /// The proof has not come to this sum yet.
    Open,
    /// There is nothing to say here.
    Blank,
}

impl Promise {
    /// What two promises say about the sum of their sums.
    pub fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::AtLeast(a), Self::AtLeast(b)) => Self::AtLeast(a + b),
            (Self::Above(a) | Self::AtLeast(a), Self::Above(b) | Self::AtLeast(b)) => Self::Above(a + b),
            _ => Self::Blank,
        }
    }
}

/// The tints of the list's three parts come first. The parts of a part take these, so that the two are not confused.
const TINTS_WITHIN_A_PART: [usize; 5] = [3, 4, 5, 0, 1];
const TINT_OF_COMPLETE_BINS: usize = 5;

impl LedgerLine {
    fn new(names: [String; 2], bins: Vec<usize>, summand: Summand, actual: Ticks) -> Self {
        let (promise, actual) = (Promise::Blank, Some(actual));
        Self { names, bins, summand, tint: None, reason: None, promise, actual, is_current: false }
    }

    fn of_bound(bound: Bound, names: [String; 2], tint: usize) -> Self {
        let promise =
            if bound.is_strict { Promise::Above(bound.least) } else { Promise::AtLeast(bound.least) };
        let line = Self::new(names, bound.bins, Summand::Bins(bound.budget), bound.actual);
        Self { tint: Some(tint), reason: Some(bound.reason), promise, ..line }
    }

    /// The line for the coins that these places have beyond one for each bin.
    fn of_spare_coins(stuck: &Stuck, places: &[usize]) -> Self {
        let spare = stuck.coins(places) as i32 - places.len() as i32;
        let bins = places.iter().map(|&place| stuck.list.bin(place)).collect();
        Self::new(names("Coins − bins", "Coins − bins"), bins, Summand::SpareCoins, stuck.of_twelfths(spare))
    }
}

impl Ledger {
    /// The ledger of the whole list in this budget, with every line filled in. The budget must be the run's ending,
    /// or else the size.
    pub fn of(stuck: &Stuck, budget: Budget) -> Self {
        let parts = match budget {
            Budget::Size => parts_by_size(stuck),
            Budget::Weight => parts_by_weight(stuck),
            Budget::Value => claim12_ending_by_value(stuck).unwrap_or_default(),
        };
        let line = |bound: Bound, tint| {
            let names = text::part_of_list(bound.reason);
            LedgerLine::of_bound(bound, names, tint)
        };
        let complete = claim2_complete_bins(stuck, budget).map(|bound| line(bound, TINT_OF_COMPLETE_BINS));
        let mut lines: Vec<_> = complete.into_iter().collect();
        lines.extend(parts.into_iter().zip(0..).map(|(bound, tint)| line(bound, tint)));
        if stuck.final_place.is_none() {
            let size = stuck.size_of(stuck.item);
            let names = names("The stuck item", "Stuck item");
            let line = LedgerLine::new(names, Vec::new(), Summand::StuckItem, size);
            lines.push(LedgerLine { promise: Promise::Above(0), ..line });
        }
        let titles = text::formula(budget, Units(stuck.packing.grid));
        let total = names("All bins together: over the budget", "Over the budget");
        let mut ledger = Self::adding_up(titles, lines, total, budget);
        ledger.total.promise = Promise::Above(0);
        ledger
    }

    /// The same ledger at a point of the proof where only the lines with these reasons are filled in.
    pub fn knowing(mut self, earlier: &[BoundReason], current: &[BoundReason]) -> Self {
        for line in &mut self.lines {
            let is_among =
                |reasons: &[BoundReason]| line.reason.is_some_and(|reason| reasons.contains(&reason));
            line.is_current = is_among(current);
            if !line.is_current && !is_among(earlier) && !is_among(&[BoundReason::CompleteBins]) {
                line.promise = Promise::Open;
            }
        }
        self.total.names = names("Our goal: all bins together", "Our goal");
        self.total.is_current = false;
        self
    }

    /// The same ledger with only its first lines filled in, of which the last is current.
    pub fn filled_to(mut self, count: usize) -> Self {
        for (index, line) in self.lines.iter_mut().chain([&mut self.total]).enumerate() {
            line.is_current = index + 1 == count;
            if index >= count {
                line.promise = Promise::Open;
            }
        }
        self
    }

    /// The same ledger without the run's own numbers.
    pub fn without_sums(mut self) -> Self {
        self.lines.iter_mut().chain([&mut self.total]).for_each(|line| line.actual = None);
        self
    }

    /// The same ledger without anything that would tell which bins are in which part.
    pub fn without_bins(mut self) -> Self {
        self.lines.iter_mut().for_each(|line| line.bins.clear());
        self.without_sums()
    }

    /// Why one group has a positive w: the excess of its piles, and its spare coins.
    pub fn of_group(stuck: &Stuck, group: &CountedBins) -> Self {
        let mut lines = lines_within(group, text::excess_of);
        let promise = Promise::AtLeast(stuck.of_twelfths(1));
        lines.push(LedgerLine { promise, ..LedgerLine::of_spare_coins(stuck, &group.places) });
        let total = names("The group’s weight w", "The group’s w");
        Self::adding_up(names("Inside one group", "One group"), lines, total, Budget::Weight)
    }

    /// The parts whose excess adds up to that of the remainder.
    pub fn of_remainder(stuck: &Stuck, remainder: &CountedBins) -> Self {
        let titles = text::formula(Budget::Size, Units(stuck.packing.grid));
        let lines = lines_within(remainder, text::part_of_remainder);
        Self::adding_up(titles, lines, names("A remainder of this shape", "This remainder"), Budget::Size)
    }

    /// The w of the whole list, as its excess and its spare coins.
    pub fn of_excess_and_coins(stuck: &Stuck) -> Self {
        let places: Vec<usize> = (0..stuck.list.len()).collect();
        let coins = LedgerLine::of_spare_coins(stuck, &places);
        let sum = stuck.at_least(BoundReason::Remainder, &places, Budget::Size, 0).actual;
        let excess =
            LedgerLine::new(names("Excess", "Excess"), coins.bins.clone(), Summand::Bins(Budget::Size), sum);
        let lines = vec![LedgerLine { is_current: true, ..excess }, coins];
        let titles = names("The whole list", "The list");
        let ledger = Self::adding_up(titles, lines, names("Weight w", "Weight w"), Budget::Weight);
        Self { total: LedgerLine { is_current: false, promise: Promise::Above(0), ..ledger.total }, ..ledger }
    }

    /// A ledger whose last line has the sum of the others, and the sum of their promises if they all have one.
    fn adding_up(titles: [String; 2], lines: Vec<LedgerLine>, total: [String; 2], budget: Budget) -> Self {
        let actual = lines.iter().filter_map(|line| line.actual).sum();
        let promise = lines.iter().map(|line| line.promise).fold(Promise::AtLeast(0), Promise::plus);
        let total = LedgerLine::new(total, Vec::new(), Summand::Bins(budget), actual);
        Self { titles, lines, total: LedgerLine { promise, is_current: true, ..total } }
    }
}

/// A line for each part of a group or of the remainder.
fn lines_within(counted: &CountedBins, names: fn(&Bound) -> [String; 2]) -> Vec<LedgerLine> {
    let parts = counted.parts.iter().zip(TINTS_WITHIN_A_PART.into_iter().cycle());
    parts.map(|(part, tint)| LedgerLine::of_bound(part.clone(), names(part), tint)).collect()
}

/// The bins before the final bin, the final bin, and the bins after it. The first promise holds only on a run that
/// has no critical bin.
fn parts_by_size(stuck: &Stuck) -> Vec<Bound> {
    let Some((place, (final_bin, after))) = stuck.final_place.zip(claim4_huge_end(stuck)) else {
        return Vec::new();
    };
    let before: Vec<usize> = (0..place).collect();
    let before = Bound {
        is_strict: place > 0,
        ..stuck.at_least(BoundReason::AllPastTwelve, &before, Budget::Size, 0)
    };
    let after = after.unwrap_or_else(|| stuck.at_least(BoundReason::AfterFinalBin, &[], Budget::Size, 0));
    vec![before, final_bin, after]
}

/// The bins before the critical bin, the groups and the remainder. A part without bins keeps its line.
fn parts_by_weight(stuck: &Stuck) -> Vec<Bound> {
    let parts = claim11_ending_by_weight(stuck).unwrap_or_default();
    let gain_of_remainder = parts.last().map_or(0, |remainder| remainder.least);
    let part = |reason, least| {
        let found = parts.iter().find(|part| part.reason == reason).cloned();
        found.unwrap_or_else(|| stuck.at_least(reason, &[], Budget::Weight, least))
    };
    vec![
        part(BoundReason::BeforeCriticalBin, -gain_of_remainder),
        part(BoundReason::Groups, 0),
        part(BoundReason::Remainder, 0),
    ]
}
