//! Finds the bins that the last item passed over before it was placed. The picture pauses the item over each.

use super::packed::Run;
use crate::model::Class;
use crate::online::{BinType, Phase, Rule};

impl Run {
    /// The bins that had no room for the last item, in the order in which its rule looked at them. For an item
    /// that fits nowhere, that is the whole list.
    pub fn rejected_bins(&self) -> Vec<usize> {
        let Some(item) = self.packing.arrived().checked_sub(1) else { return Vec::new() };
        let engine = &self.packing.engine;
        let class = engine.scale().class(self.instance.ticks()[item]);
        let decision = self.packing.decisions.get(item);
        let chosen = decision.map(|decision| decision.bin());

        let candidates = match decision.map(|decision| decision.rule()) {
            Some(Rule::RegularToRegular) => engine.of_type(BinType::Regular),
            // The earlier rules found no room, so the item has passed over every other low bin.
            Some(Rule::RegularToTiny | Rule::ToEmpty) if class == Class::Regular => {
                let low_bins = [engine.of_type(BinType::Regular), engine.of_type(BinType::Tiny)].concat();
                return low_bins.into_iter().filter(|&bin| Some(bin) != chosen).collect();
            }
            // The other rules of the first phase go straight to their bin.
            _ if item < engine.old_items() => Vec::new(),
            // In the second phase with blocks, a huge item goes through the list from its end.
            _ if class == Class::Huge && engine.phase() == Phase::SecondRegular => {
                self.packing.list().into_iter().rev().collect()
            }
            _ => self.packing.list(),
        };
        candidates.into_iter().take_while(|&bin| Some(bin) != chosen).collect()
    }
}
