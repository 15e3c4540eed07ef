//! The paper's algorithm with one rule changed. Each of these fails on some items that keep the guarantee.

use super::design::Design;
use super::engine::TwoPhase;
use super::list::in_blocks;
use crate::model::Scale;

/// The first phase lasts until no bin is empty.
pub fn never_stop(bins: usize, scale: Scale) -> TwoPhase {
    let design = Design { goes_on: |_, e| e > 0, arrange: |regular, _| regular.to_vec(), ..Design::PAPER };
    TwoPhase::with_design(design, bins, scale)
}

/// One regular bin to each empty one, in place of three.
pub fn ratio_1(bins: usize, scale: Scale) -> TwoPhase {
    let design = Design {
        goes_on: |r, e| r < e,
        arrange: |regular, empty| in_blocks(1, regular, empty),
        ..Design::PAPER
    };
    TwoPhase::with_design(design, bins, scale)
}

/// The list has all regular bins before the empty ones.
pub fn empty_last(bins: usize, scale: Scale) -> TwoPhase {
    let design = Design { arrange: |regular, empty| [regular, empty].concat(), ..Design::PAPER };
    TwoPhase::with_design(design, bins, scale)
}

/// Huge items search the list from its start, like all others.
pub fn huge_in_front(bins: usize, scale: Scale) -> TwoPhase {
    TwoPhase::with_design(Design { huge_from_end: false, ..Design::PAPER }, bins, scale)
}
