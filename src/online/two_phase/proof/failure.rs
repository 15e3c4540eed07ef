//! Where the paper's own proof ends for a run that failed, and the bins that it names (Definitions 2.9 and 2.12).

use std::ops::Range;

use super::Budget;
use crate::model::{Class, Number, Ticks};
use crate::online::two_phase::{Bin, List, Packing, Phase};

/// The case of the proof that applies to a failed run: the first of these whose condition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Exit {
    /// The failed item is at most 6.
    SmallItem,
    /// The run is in the second phase with huge-item bins.
    HugePhase,
    /// Every bin of every block holds a huge item, or there is no block.
    Lemma2_8,
    /// Every bin of the list is fuller than 12.
    NoCriticalBin,
    /// The critical bin is not at least three places before the final bin, or is in its block.
    Lemma2_11,
    /// The part 𝒟 holds a special bin.
    SpecialInD,
    /// The main argument, by the weights of 𝒞, 𝒟 and ℱ.
    Main,
}

impl Exit {
    /// Its name, such as `lemma-2.8` or `main`.
    pub fn name(self) -> &'static str {
        match self {
            Self::SmallItem => "small-item",
            Self::HugePhase => "huge-phase",
            Self::Lemma2_8 => "lemma-2.8",
            Self::NoCriticalBin => "no-critical-bin",
            Self::Lemma2_11 => "lemma-2.11",
            Self::SpecialInD => "special-in-D",
            Self::Main => "main",
        }
    }
}

/// One of the three parts into which the proof cuts the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// 𝒞: the list up to and including the critical bin.
    C,
    /// 𝒟: what lies between the other two.
    D,
    /// ℱ: the final bin's block, and the bins with a huge item.
    F,
}

/// Why the items of a failed run cannot keep the guarantee.
#[derive(Clone, Debug)]
pub struct Failure<'a> {
    packing: &'a Packing,
    list: &'a List,
    /// The size of the failed item `f`.
    f: Ticks,
    exit: Exit,
    /// The places in the list of C and F. ℋ is all that follows F.
    critical: Option<usize>,
    last: Option<usize>,
}

impl Packing {
    /// The proof's explanation, if the last item fitted nowhere.
    pub fn failure(&self) -> Option<Failure<'_>> {
        let (f, list) = (self.failed?, self.engine.list()?);
        let mut failure = Failure { packing: self, list, f, exit: Exit::Main, critical: None, last: None };
        failure.exit = failure.find_exit();
        Some(failure)
    }
}

impl Failure<'_> {
    /// Follows the proof, and notes F and C when it reaches them.
    fn find_exit(&mut self) -> Exit {
        let (engine, list) = (&self.packing.engine, self.list);
        let at = |place| engine.bins()[list.bin(place)];
        if self.f <= engine.scale().of(6) {
            return Exit::SmallItem;
        }
        if list.phase == Phase::SecondHuge {
            return Exit::HugePhase;
        }
        self.last = (list.blocks_from()..list.len()).rfind(|&place| at(place).count(Class::Huge) == 0);
        let Some(last) = self.last else { return Exit::Lemma2_8 };
        self.critical = (0..list.len()).find(|&place| at(place).s() <= engine.scale().of(12));
        let Some(critical) = self.critical else { return Exit::NoCriticalBin };
        if critical + 3 > last || list.block_at(critical) == list.block_at(last) {
            return Exit::Lemma2_11;
        }
        if critical + 1 < list.blocks_from() { Exit::SpecialInD } else { Exit::Main }
    }

    /// The case of the proof.
    pub fn exit(&self) -> Exit {
        self.exit
    }

    /// How far the items, the failed one included, are over a budget, on the scale of 12. At least one of the
    /// three is above zero.
    pub fn excess(&self, budget: Budget) -> Number {
        self.packing.engine.scale().number(budget.excess(self.packing))
    }

    /// The critical bin C, if the proof gets that far.
    pub fn critical_bin(&self) -> Option<usize> {
        self.critical.map(|place| self.list.bin(place))
    }

    /// The final bin F, if the proof gets that far.
    pub fn final_bin(&self) -> Option<usize> {
        self.last.map(|place| self.list.bin(place))
    }

    /// The bins of a part, and their weight with the failed item in F, if the proof gets that far.
    pub fn part(&self, part: Part) -> Option<(Vec<usize>, Number)> {
        let places = self.places(part)?;
        let weight = self.packing.engine.scale().number(self.sum(Budget::Weight, places.clone()));
        Some((self.list.bins(places).collect(), weight))
    }

    pub(crate) fn places(&self, part: Part) -> Option<Range<usize>> {
        let after_critical = self.critical.filter(|_| self.exit > Exit::Lemma2_11)? + 1;
        let final_block = self.list.block(self.list.block_at(self.last?)?).start;
        Some(match part {
            Part::C => 0..after_critical,
            Part::D => after_critical..final_block,
            Part::F => final_block..self.list.len(),
        })
    }

    /// A bin as the proof sees it: F also holds the failed item.
    fn contents(&self, bin: usize) -> Bin {
        let (placed, scale) = (self.packing.engine.bins()[bin], self.packing.engine.scale());
        if self.final_bin() == Some(bin) { placed.with(self.f, scale) } else { placed }
    }

    /// What the bins at these places hold beyond their allowance.
    fn sum(&self, budget: Budget, places: Range<usize>) -> Ticks {
        let scale = self.packing.engine.scale();
        self.list.bins(places).map(|bin| budget.excess_of(self.contents(bin), scale)).sum()
    }
}
