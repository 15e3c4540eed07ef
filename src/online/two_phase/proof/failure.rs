//! Where the paper's own proof ends for a run that failed, and the bins that it names (Definitions 2.9 and 2.12).

use std::ops::Range;

use strum::IntoStaticStr;

use super::Budget;
use crate::model::{Class, Number, Ticks};
use crate::online::two_phase::{Bin, Packing, Phase, SecondPhaseList};

/// The case of the proof that applies to a failed run: the first of these whose condition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Exit {
    /// The failed item is at most 6.
    SmallItem,
    /// The run is in the second phase with huge-item bins.
    HugePhase,
    /// Every bin of every block holds a huge item, or there is no block.
    #[strum(serialize = "lemma-2.8")]
    Lemma2_8,
    /// Every bin of the list is fuller than 12.
    NoCriticalBin,
    /// The critical bin is not at least three places before the final bin, or is in its block.
    #[strum(serialize = "lemma-2.11")]
    Lemma2_11,
    /// The part 𝒟 holds a special bin.
    #[strum(serialize = "special-in-D")]
    SpecialInD,
    /// The main argument, by the weights of 𝒞, 𝒟 and ℱ.
    Main,
}

impl Exit {
    /// The name of the case, such as `lemma-2.8` or `main`.
    pub fn name(self) -> &'static str {
        self.into()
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
    list: &'a SecondPhaseList,
    /// The size of the item that fitted nowhere, which the paper calls `f`.
    failed_size: Ticks,
    exit: Exit,
    /// The place of the critical bin C, which is the first bin of the list that holds at most 12.
    critical_place: Option<usize>,
    /// The place of the final bin F, which is the last bin of the blocks without a huge item.
    final_place: Option<usize>,
}

impl Packing {
    /// The proof's explanation, if the last item fitted nowhere.
    pub fn failure(&self) -> Option<Failure<'_>> {
        let mut failure = Failure {
            packing: self,
            list: self.engine.list()?,
            failed_size: self.failed?,
            exit: Exit::Main,
            critical_place: None,
            final_place: None,
        };
        failure.exit = failure.find_exit();
        Some(failure)
    }
}

impl Failure<'_> {
    /// Follows the proof case by case, and notes the final bin and the critical bin when the proof defines them.
    fn find_exit(&mut self) -> Exit {
        let engine = &self.packing.engine;
        let list = self.list;
        let bin_at = |place| engine.bins()[list.bin(place)];

        if self.failed_size <= engine.scale().of(6) {
            return Exit::SmallItem;
        }
        if list.phase == Phase::SecondHuge {
            return Exit::HugePhase;
        }

        let mut places_in_blocks = list.blocks_from()..list.len();
        self.final_place = places_in_blocks.rfind(|&place| bin_at(place).count(Class::Huge) == 0);
        let Some(final_place) = self.final_place else { return Exit::Lemma2_8 };

        self.critical_place = (0..list.len()).find(|&place| bin_at(place).s() <= engine.scale().of(12));
        let Some(critical_place) = self.critical_place else { return Exit::NoCriticalBin };

        let are_close = critical_place + 3 > final_place;
        let share_a_block = list.block_at(critical_place) == list.block_at(final_place);
        if are_close || share_a_block {
            return Exit::Lemma2_11;
        }
        let next_bin_is_special = critical_place + 1 < list.blocks_from();
        if next_bin_is_special { Exit::SpecialInD } else { Exit::Main }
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
        self.critical_place.map(|place| self.list.bin(place))
    }

    /// The final bin F, if the proof gets that far.
    pub fn final_bin(&self) -> Option<usize> {
        self.final_place.map(|place| self.list.bin(place))
    }

    /// The bins of a part, and their weight with the failed item in F, if the proof gets that far.
    pub fn part(&self, part: Part) -> Option<(Vec<usize>, Number)> {
        let places = self.places(part)?;
        let weight = self.packing.engine.scale().number(self.sum(Budget::Weight, places.clone()));
        Some((self.list.bins(places).collect(), weight))
    }

    /// The places of a part in the list. Only the last two cases of the proof cut the list into parts.
    pub(crate) fn places(&self, part: Part) -> Option<Range<usize>> {
        if !matches!(self.exit, Exit::SpecialInD | Exit::Main) {
            return None;
        }
        let after_critical = self.critical_place? + 1;
        let final_block = self.list.block_at(self.final_place?)?;
        let final_block_start = self.list.block(final_block).start;
        Some(match part {
            Part::C => 0..after_critical,
            Part::D => after_critical..final_block_start,
            Part::F => final_block_start..self.list.len(),
        })
    }

    /// A bin as the proof sees it. The final bin also holds the failed item.
    fn contents(&self, bin: usize) -> Bin {
        let placed = self.packing.engine.bins()[bin];
        let scale = self.packing.engine.scale();
        if self.final_bin() == Some(bin) { placed.with(self.failed_size, scale) } else { placed }
    }

    /// What the bins at these places hold beyond their allowance.
    fn sum(&self, budget: Budget, places: Range<usize>) -> Ticks {
        let scale = self.packing.engine.scale();
        self.list.bins(places).map(|bin| budget.excess_of(self.contents(bin), scale)).sum()
    }
}
