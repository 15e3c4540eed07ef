//! The two obvious online algorithms, to set beside the paper's.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Instance, Ticks};
use crate::packer::FitIndex;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Baseline {
    /// The first bin that stays within 1.5 times the capacity.
    FirstFit,
    /// The lightest bin, and of several the lowest-numbered.
    LeastLoaded,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    /// The bin of each placed item.
    pub placements: Vec<usize>,
    pub loads: Vec<Ticks>,
    /// The item after the placed ones fitted nowhere.
    pub failed: bool,
}

impl Baseline {
    /// Packs the first `step` items, in O(log m) each.
    pub fn run(self, instance: &Instance, step: usize) -> Outcome {
        let sizes = &instance.ticks()[..step.min(instance.len())];
        let mut loads = vec![0; instance.bins()];
        let placements = match self {
            Self::FirstFit => first_fit(sizes, instance.scale().of(18), &mut loads),
            Self::LeastLoaded => least_loaded(sizes, &mut loads),
        };
        Outcome { failed: placements.len() < sizes.len(), placements, loads }
    }
}

fn first_fit(sizes: &[Ticks], limit: Ticks, loads: &mut [Ticks]) -> Vec<usize> {
    let mut index = FitIndex::new(limit, loads.iter().copied());
    let place = |&size: &Ticks| {
        let bin = index.first_at_most(limit - size)?;
        loads[bin] += size;
        index.add(bin, size);
        Some(bin)
    };
    sizes.iter().map_while(place).collect()
}

fn least_loaded(sizes: &[Ticks], loads: &mut [Ticks]) -> Vec<usize> {
    let mut lightest: BinaryHeap<_> = (0..loads.len()).map(|bin| Reverse((0, bin))).collect();
    let place = |&size: &Ticks| {
        let Reverse((load, bin)) = &mut *lightest.peek_mut()?;
        *load += size;
        loads[*bin] = *load;
        Some(*bin)
    };
    sizes.iter().map_while(place).collect()
}
