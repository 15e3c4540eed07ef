//! The paper's algorithm with one decision changed, to show why the paper decides as it does.
//!
//! Each what-if gets stuck on some items that keep the guarantee. All that a what-if does not change is done by the
//! paper's own functions in `two_phase/`.

use super::algorithm::Online;
use super::ordered_bins::OrderedBins;
use super::two_phase::{BinType, Bins, Decision, Phase, first_phase, in_blocks, list, second_phase};
use crate::model::{Scale, Ticks};

/// The one decision in which a what-if differs from the paper.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DesignChange {
    /// The first phase lasts until no bin is empty.
    NeverStop,
    /// There is one regular bin for each empty one, where the paper has three.
    RatioOne,
    /// The list has all regular bins before the empty ones.
    EmptyLast,
    /// Huge items search the list from its start, like all other items.
    HugeInFront,
}

pub struct WhatIf {
    change: DesignChange,
    /// The bins of the first phase. They stay as they are when that phase ends.
    bins: Bins,
    /// The list of the second phase, once that phase has begun.
    list: Option<OrderedBins>,
}

impl WhatIf {
    pub fn new(change: DesignChange, bins: usize, scale: Scale) -> Self {
        Self { change, bins: Bins::new(bins, scale), list: None }
    }

    fn first_phase_goes_on(&self) -> bool {
        let regular = self.bins.count(BinType::Regular);
        let empty = self.bins.count(BinType::Empty);
        match self.change {
            DesignChange::NeverStop => empty > 0,
            DesignChange::RatioOne => regular < empty,
            DesignChange::EmptyLast | DesignChange::HugeInFront => first_phase::goes_on(&self.bins),
        }
    }

    fn list_for_second_phase(&self) -> OrderedBins {
        let regular = list::regular_bins(&self.bins);
        let empty = self.bins.of_type(BinType::Empty);
        let regular_and_empty = match self.change {
            DesignChange::NeverStop | DesignChange::EmptyLast => [regular, empty].concat(),
            DesignChange::RatioOne => in_blocks(1, &regular, &empty),
            DesignChange::HugeInFront => in_blocks(first_phase::REGULAR_PER_EMPTY, &regular, &empty),
        };
        list::after_special_bins(&self.bins, &regular_and_empty)
    }

    fn choose_in_second_phase(&self, list: &OrderedBins, size: Ticks) -> Option<Decision> {
        let phase = second_phase::which(&self.bins);
        let scale = self.bins.scale();
        if self.change == DesignChange::HugeInFront && phase == Phase::SecondRegular {
            second_phase::other_from_start(list, size, scale)
        } else {
            second_phase::choose(phase, list, size, scale)
        }
    }
}

impl Online for WhatIf {
    type Choice = Decision;

    fn choose(&self, size: Ticks) -> Option<Decision> {
        match &self.list {
            None => first_phase::choose(&self.bins, size),
            Some(list) => self.choose_in_second_phase(list, size),
        }
    }

    fn apply(&mut self, size: Ticks, decision: Decision) {
        if let Some(list) = &mut self.list {
            list.add(decision.bin(), size);
            return;
        }
        self.bins.add_in_first_phase(decision.bin(), size);
        if !self.first_phase_goes_on() {
            self.list = Some(self.list_for_second_phase());
        }
    }

    fn second_phase_list(&self) -> Option<&[usize]> {
        self.list.as_ref().map(OrderedBins::as_slice)
    }
}
