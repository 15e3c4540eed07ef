//! The bins that a rule tried in vain before the last item found its place.

use super::Run;
use crate::model::Class;
use crate::online::{BinType, Phase, Rule};

impl Run {
    /// The bins are in the order in which they were tried. An item that fits nowhere has tried the whole list.
    pub fn tried_bins(&self) -> Vec<usize> {
        let Some(item) = self.packing.arrived().checked_sub(1) else { return Vec::new() };
        let engine = &self.packing.engine;
        let class = engine.scale().class(self.instance.ticks()[item]);
        let decision = self.packing.decisions.get(item);
        let chosen = decision.map(|decision| decision.bin());

        let candidates = match decision.map(|decision| decision.rule()) {
            Some(Rule::RegularToRegular) => engine.of_type(BinType::Regular),
            Some(Rule::RegularToTiny | Rule::ToEmpty) if class == Class::Regular => {
                let low_bins = [engine.of_type(BinType::Regular), engine.of_type(BinType::Tiny)].concat();
                return low_bins.into_iter().filter(|&bin| Some(bin) != chosen).collect();
            }
            _ if item < engine.old_items() => Vec::new(),
            _ if class == Class::Huge && engine.phase() == Phase::SecondRegular => {
                self.packing.list().into_iter().rev().collect()
            }
            _ => self.packing.list(),
        };
        candidates.into_iter().take_while(|&bin| Some(bin) != chosen).collect()
    }
}
