//! The trait that every online algorithm implements.

use super::placement::Placement;
use crate::model::Ticks;

/// An online algorithm, together with all that it remembers between two items.
///
/// Placing an item takes two steps, so that the page can show where an item would go without putting it there.
pub trait Online {
    /// What `choose` hands to `apply`. Most algorithms use [`Placement`], which is a bin and a rule. An algorithm
    /// may use a type of its own if `apply` needs to know more.
    type Choice: Copy + Into<Placement>;

    /// Says where an item of this size would go, or returns `None` if no rule finds a bin for the item.
    fn choose(&self, size: Ticks) -> Option<Self::Choice>;

    /// Puts the item where `choose` said.
    fn apply(&mut self, size: Ticks, choice: Self::Choice);

    /// Chooses a bin and puts the item there. If there is no bin for the item, nothing changes.
    fn place(&mut self, size: Ticks) -> Option<Self::Choice> {
        let choice = self.choose(size)?;
        self.apply(size, choice);
        Some(choice)
    }

    /// The bins that the second phase uses, in the order in which First Fit tries them. This is `None` during the
    /// first phase, and for an algorithm that has no phases.
    fn second_phase_list(&self) -> Option<&[usize]> {
        None
    }
}
