//! Makes random instances that are sure to keep the guarantee, by cutting full bins into pieces and shuffling them.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::{Error, Grid, Instance, InvalidInput, Limits, Number, Ticks};

/// Which pieces the bins are cut into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mix {
    /// The pieces have sizes up to 10, on the scale of 12.
    Any,
    /// All pieces are regular or medium items.
    Small,
    /// Every bin gives one large or huge item.
    Big,
}

/// Pieces are measured in halves on the scale of 12, so a full bin is 24 of them.
const FULL_BIN: u32 = 2 * 12;

/// Cuts `bins` full bins into pieces, and shuffles the pieces. A seed gives the same items on every platform.
pub fn generate(
    bins: usize,
    capacity: Number,
    mix: Mix,
    seed: u64,
    limits: Limits,
) -> Result<Instance, Error> {
    let bins = limits.check_bins(bins)?;
    let grid = grid_with_halves(capacity)?;
    let mut random = Rng::with_seed(seed);
    let mut pieces = Vec::new();
    for _ in 0..bins {
        cut_one_bin(mix, &mut random, &mut pieces);
        limits.check_items(pieces.len())?;
    }
    shuffle(&mut pieces, &mut random);

    let half = grid.scale().one / 2;
    let sizes = pieces.into_iter().map(|halves| grid.number(half * Ticks::from(halves)));
    Instance::new(bins, capacity, sizes)
}

/// A grid on which every piece is a whole number of ticks. Rounded pieces might not keep the guarantee.
fn grid_with_halves(capacity: Number) -> Result<Grid, Error> {
    let mut grid = Grid::new(capacity)?;
    let has_halves = grid.scale().one % 2 == 0;
    if has_halves || grid.try_refine(2) { Ok(grid) } else { Err(InvalidInput::CapacityTooFineToCut.into()) }
}

/// Appends pieces that add up to a full bin. The last piece is whatever is left.
fn cut_one_bin(mix: Mix, random: &mut Rng, pieces: &mut Vec<u32>) {
    const OVER_6: RangeInclusive<u32> = 13..=FULL_BIN;
    const FROM_1_TO_6: RangeInclusive<u32> = 2..=12;
    const FROM_1_TO_10: RangeInclusive<u32> = 2..=20;

    let mut left = FULL_BIN;
    while left > 0 {
        let range = match mix {
            Mix::Big if left == FULL_BIN => OVER_6,
            Mix::Small => FROM_1_TO_6,
            Mix::Big | Mix::Any => FROM_1_TO_10,
        };
        let piece = random.u32(range).min(left);
        pieces.push(piece);
        left -= piece;
    }
}

/// This does what `Rng::shuffle` does. That function draws `usize`s, so its order differs between 32 and 64 bits.
fn shuffle(pieces: &mut [u32], random: &mut Rng) {
    for last in (1..pieces.len()).rev() {
        pieces.swap(last, random.u32(..=last as u32) as usize);
    }
}
