//! Describes a stuck run in the article's terms, for the claims to use.
//!
//! A *place* is a position in the second phase's list. An item is *old* if the first phase placed it, and *new*
//! otherwise.

use super::{Bound, BoundReason, Budget};
use crate::model::{Class, Instance, Ticks};
use crate::online::two_phase::{Bin, BinType, Packing, Phase, SecondPhaseList};

/// A run whose last item fits nowhere, with the two bins on which the proof turns.
pub struct Stuck<'a> {
    pub packing: &'a Packing,
    pub list: &'a SecondPhaseList,
    sizes: &'a [Ticks],
    /// The item that fits nowhere.
    pub item: usize,
    /// The place of the final bin, into which the proof counts the stuck item. That is the last bin without a huge
    /// item, or the last bin of all in the phase with huge-item bins. Only an empty list has no final bin.
    pub final_place: Option<usize>,
    /// The place of the critical bin, which is the first bin before the final bin that holds at most 12.
    pub critical_place: Option<usize>,
    /// The new items at each place. The stuck item is counted into the final bin.
    new_items: Vec<Vec<usize>>,
}

impl<'a> Stuck<'a> {
    /// Returns `None` unless the packing of this instance has met an item that fits nowhere.
    pub fn of(packing: &'a Packing, instance: &'a Instance) -> Option<Self> {
        let item = packing.failed_item()?;
        let engine = &packing.engine;
        let list = engine.list()?;
        let bin_at = |place| engine.bins()[list.bin(place)];

        let last_without_huge_item = (0..list.len()).rfind(|&place| bin_at(place).count(Class::Huge) == 0);
        let final_place = list.len().checked_sub(1).map(|last| match list.phase {
            Phase::SecondHuge => last,
            _ => last_without_huge_item.unwrap_or(0),
        });
        let critical_place =
            (0..final_place.unwrap_or(0)).find(|&place| bin_at(place).s() <= engine.scale().of(12));

        let mut new_items = vec![Vec::new(); list.len()];
        for (item, bin) in packing.placements().enumerate().skip(engine.old_items()) {
            new_items[list.place_of(bin)?].push(item);
        }
        if let Some(place) = final_place {
            new_items[place].push(item);
        }
        Some(Self { packing, list, sizes: instance.ticks(), item, final_place, critical_place, new_items })
    }

    /// The budget in which the proof ends on this run.
    pub fn ending(&self) -> Budget {
        let (Some(_), Some(final_place)) = (self.critical_place, self.final_place) else {
            return Budget::Size;
        };
        if self.list.phase == Phase::SecondHuge || self.type_at(final_place) == BinType::MediumItem {
            Budget::Value
        } else {
            Budget::Weight
        }
    }

    /// The places of the critical and the final bin, on a run that ends in this budget.
    pub fn ends_in(&self, budget: Budget) -> Option<(usize, usize)> {
        self.critical_place.zip(self.final_place).filter(|_| self.ending() == budget)
    }

    /// The article's number `n`, in ticks.
    pub fn of_twelfths(&self, n: i32) -> Ticks {
        self.packing.engine.scale().of(n)
    }

    pub fn size_of(&self, item: usize) -> Ticks {
        self.sizes[item]
    }

    pub fn type_at(&self, place: usize) -> BinType {
        self.packing.engine.types()[self.list.bin(place)]
    }

    /// The bin at a place, with the stuck item if it is the final bin.
    pub fn bin_at(&self, place: usize) -> Bin {
        let placed = self.packing.engine.bins()[self.list.bin(place)];
        if Some(place) == self.final_place {
            placed.with(self.size_of(self.item), self.packing.engine.scale())
        } else {
            placed
        }
    }

    /// The indexes of the new items in the bin at a place, in order of arrival.
    pub fn new_items(&self, place: usize) -> &[usize] {
        &self.new_items[place]
    }

    /// How much the proof counts for the old items of a regular, tiny or empty bin: their size, but at most 4. Only
    /// the first regular bin can start below 4, and the article calls what it lacks δ.
    pub fn start_of(&self, place: usize) -> Ticks {
        let new: Ticks = self.new_items(place).iter().map(|&item| self.size_of(item)).sum();
        (self.bin_at(place).s() - new).min(self.of_twelfths(4))
    }

    /// The number of large and huge items at these places. The article draws the extra weight of each as a coin.
    pub fn coins(&self, places: &[usize]) -> usize {
        places.iter().map(|&place| self.bin_at(place).k() as usize).sum()
    }

    /// The claim that the sum over these places is at least `least`.
    pub fn at_least(&self, reason: BoundReason, places: &[usize], budget: Budget, least: Ticks) -> Bound {
        let scale = self.packing.engine.scale();
        Bound {
            reason,
            bins: places.iter().map(|&place| self.list.bin(place)).collect(),
            budget,
            least,
            is_strict: false,
            actual: places.iter().map(|&place| budget.excess_of(self.bin_at(place), scale)).sum(),
            put_back: Vec::new(),
        }
    }

    /// The claim that the sum over these places is above `least`.
    pub fn above(&self, reason: BoundReason, places: &[usize], budget: Budget, least: Ticks) -> Bound {
        Bound { is_strict: true, ..self.at_least(reason, places, budget, least) }
    }
}
