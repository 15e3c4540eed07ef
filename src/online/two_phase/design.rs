//! The three decisions of the design that a what-if changes.

use super::{first_phase, list};

#[derive(Clone, Copy, Debug)]
pub struct Design {
    /// Whether the first phase goes on, with so many regular and so many empty bins.
    pub goes_on: fn(usize, usize) -> bool,
    /// The order of the regular and the empty bins in the list.
    pub arrange: fn(&[usize], &[usize]) -> Vec<usize>,
    /// Huge items search the list from its end.
    pub huge_from_end: bool,
}

impl Design {
    pub const PAPER: Self = Self {
        goes_on: first_phase::goes_on,
        arrange: |regular, empty| {
            debug_assert!(regular.len() <= 3 * empty.len() + 3, "the first phase ends with r ≤ 3e + 3");
            list::in_blocks(3, regular, empty)
        },
        huge_from_end: true,
    };
}
