//! What an online algorithm is.

use crate::model::Ticks;

/// An online algorithm, in its state between two items.
pub trait Online {
    /// A bin and the rule that found it, with whatever else `apply` needs to know.
    type Choice: Copy + Into<Placement>;

    /// Where an item of this size would go. `None` if it fits nowhere.
    fn choose(&self, size: Ticks) -> Option<Self::Choice>;

    /// Puts the item where `choose` said.
    fn apply(&mut self, size: Ticks, choice: Self::Choice);

    /// Chooses and applies. `None`, and no change, if the item fits nowhere.
    fn place(&mut self, size: Ticks) -> Option<Self::Choice> {
        self.choose(size).inspect(|&choice| self.apply(size, choice))
    }

    /// For an algorithm with two phases, once the first has ended: the bins of the second, in order.
    fn handover(&self) -> Option<Vec<usize>> {
        None
    }
}

/// Where an item goes, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    pub bin: usize,
    /// The name of the rule, as the algorithm's file and the docs have it.
    pub rule: &'static str,
}

/// The bin that a rule has found, if it has found one.
pub fn by_rule(rule: &'static str, bin: Option<usize>) -> Option<Placement> {
    bin.map(|bin| Placement { bin, rule })
}
