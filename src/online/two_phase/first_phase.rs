//! The first phase, with one function for each line of the paper's algorithm.
//!
//! This phase keeps nearly every bin either low enough to take any item, or so full that it needs no more. Where
//! the paper allows several bins, the bin with the lowest number wins.

use super::bin::BinType::{Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use super::bins::Bins;
use super::rule::{Decision, Rule};
use crate::model::{Class, Ticks};

/// The first phase ends when there are this many regular bins for each empty one.
pub const REGULAR_PER_EMPTY: usize = 3;

/// Line 1: the phase goes on while `r < 3e`, where `r` bins are regular and `e` bins are empty.
pub fn goes_on(bins: &Bins) -> bool {
    bins.count(Regular) < REGULAR_PER_EMPTY * bins.count(Empty)
}

/// Lines 2 to 11: the first rule that finds a bin decides. While the phase lasts, an empty bin is always left.
pub fn choose(bins: &Bins, size: Ticks) -> Option<Decision> {
    let in_a_used_bin = match bins.scale().class(size) {
        Class::Regular => regular_to_huge_item_bin(bins)
            .or_else(|| regular_to_regular_bin(bins, size))
            .or_else(|| regular_to_tiny_bin(bins, size)),
        Class::Medium => medium_to_medium_item_bin(bins),
        Class::Large => large_to_large_item_bin(bins),
        Class::Huge => huge_to_regular_bin(bins).or_else(|| huge_to_tiny_bin(bins)),
    };
    in_a_used_bin.or_else(|| to_empty_bin(bins))
}

/// Line 3: a regular item joins a huge-item bin. Such a bin holds less than 12, so the item fits.
fn regular_to_huge_item_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(HugeItem)?;
    Some(Decision::new(bin, Rule::RegularToHugeItem))
}

/// Line 4: a regular item joins a regular bin, if that bin stays within 6.
fn regular_to_regular_bin(bins: &Bins, size: Ticks) -> Option<Decision> {
    let bin = bins.first_regular_at_most(bins.scale().of(6) - size)?;
    Some(Decision::new(bin, Rule::RegularToRegular))
}

/// Line 5: a regular item joins the tiny bin, if that bin stays within 6.
fn regular_to_tiny_bin(bins: &Bins, size: Ticks) -> Option<Decision> {
    let bin = bins.first(Tiny)?;
    let stays_within_6 = bins.load(bin) + size <= bins.scale().of(6);
    stays_within_6.then(|| Decision::new(bin, Rule::RegularToTiny))
}

/// Line 6: a medium item joins the medium-item bin. That bin holds less than 13, so the item fits.
fn medium_to_medium_item_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(MediumItem)?;
    Some(Decision::new(bin, Rule::MediumToMediumItem))
}

/// Line 7: a large item joins the large-item bin, and completes it.
fn large_to_large_item_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(LargeItem)?;
    Some(Decision::new(bin, Rule::LargeToLargeItem))
}

/// Line 9: a huge item joins a regular bin, and completes it.
fn huge_to_regular_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(Regular)?;
    Some(Decision::new(bin, Rule::HugeToRegular))
}

/// Line 10: a huge item joins the tiny bin.
fn huge_to_tiny_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(Tiny)?;
    Some(Decision::new(bin, Rule::HugeToTiny))
}

/// Line 11: any item that is still not placed opens an empty bin.
fn to_empty_bin(bins: &Bins) -> Option<Decision> {
    let bin = bins.first(Empty)?;
    Some(Decision::new(bin, Rule::ToEmpty))
}
