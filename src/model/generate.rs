//! Seeded instances that keep the guarantee: full bins, cut into pieces and shuffled.

use fastrand::Rng;

use super::{Error, Fault, Grid, Instance, Limits, Number};

/// Which pieces the bins are cut into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mix {
    Any,
    /// Only regular and medium items.
    Small,
    /// A large or huge item in every bin.
    Big,
}

/// The capacity is cut into this many parts, so that pieces are halves on the scale of 12.
const PARTS: u32 = 24;

/// Cuts `bins` full bins into pieces, and shuffles them. A seed gives the same items on every platform.
pub fn generate(
    bins: usize,
    capacity: Number,
    mix: Mix,
    seed: u64,
    limits: Limits,
) -> Result<Instance, Error> {
    let (bins, mut grid) = (limits.check_bins(bins)?, Grid::new(capacity)?);
    // Rounded pieces might not keep the guarantee.
    if grid.scale().one % 2 == 1 && !grid.refine(2) {
        return Err(Fault::CapacityTooFineToCut.into());
    }
    let mut random = Rng::with_seed(seed);
    let mut pieces = Vec::new();
    for _ in 0..bins {
        let mut left = PARTS;
        while left > 0 {
            let range = match mix {
                Mix::Big if left == PARTS => PARTS / 2 + 1..=PARTS,
                Mix::Small => 2..=PARTS / 2,
                _ => 2..=PARTS - 4,
            };
            let piece = random.u32(range).min(left);
            pieces.push(piece);
            left -= piece;
        }
        limits.check_items(pieces.len())?;
    }
    // `Rng::shuffle` draws `usize`s, which differ between 32 and 64 bits.
    for last in (1..pieces.len()).rev() {
        pieces.swap(last, random.u32(..=last as u32) as usize);
    }
    let size = |piece: u32| grid.number(grid.scale().one / 2 * i128::from(piece));
    Instance::new(bins, capacity, pieces.into_iter().map(size))
}
