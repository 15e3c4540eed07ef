//! Seeded item sequences that keep the guarantee, because they are pieces cut from the bins.

use binstretch::{Number, Phase};
use fastrand::Rng;

/// Sizes above the first number and up to the second, on the scale of 12.
type Band = (i64, i64);

pub struct Mix {
    pub name: &'static str,
    /// The phase in which the run ends.
    pub phase: Phase,
    /// Sizes are whole numbers, of which this many make 1.
    pub one: i64,
    /// The first piece of each bin.
    first: Band,
    /// The later pieces, which fill the bin.
    rest: Option<Band>,
    /// How many bins there are for each one that was cut.
    slack: usize,
    /// Items arrive by this key of their size rounded up, and otherwise at random.
    order: fn(i64) -> bool,
}

const ANY: Mix = Mix {
    name: "any size",
    phase: Phase::First,
    one: 1_000_000,
    first: (0, 12),
    rest: Some((0, 12)),
    slack: 2,
    order: |_| false,
};
const SMALL: Mix =
    Mix { name: "up to 6", phase: Phase::SecondRegular, first: (0, 6), rest: Some((0, 6)), slack: 1, ..ANY };
pub const BIG_LAST: Mix =
    Mix { name: "large and huge last", first: (0, 10), order: |size| size > 6, ..SMALL };
const HUGE_FIRST: Mix = Mix {
    name: "huge first",
    phase: Phase::SecondHuge,
    first: (9, 12),
    rest: Some((0, 2)),
    slack: 1,
    order: |size| size <= 9,
    ..ANY
};

pub const MIXES: [Mix; 9] = [
    ANY,
    Mix { name: "up to 6, bins to spare", phase: Phase::First, slack: 3, ..SMALL },
    Mix { name: "one item a bin", first: (6, 12), rest: None, slack: 1, ..ANY },
    SMALL,
    Mix { name: "up to 1", first: (0, 1), rest: Some((0, 1)), ..SMALL },
    BIG_LAST,
    HUGE_FIRST,
    Mix { name: "up to 6, 15 decimals", one: 10i64.pow(15), ..SMALL },
    Mix { name: "up to 6, whole", one: 1, ..SMALL },
];

pub struct Items {
    pub bins: usize,
    pub sizes: Vec<i64>,
    /// The same sizes, for a capacity of 12.
    pub numbers: Vec<Number>,
}

impl Mix {
    pub fn items(&self, count: usize) -> Items {
        let (mut random, one) = (Rng::with_seed(1), self.one);
        let (mut bins, mut sizes) = (0, Vec::new());
        while sizes.len() < count {
            let (mut left, mut band) = (12 * one, Some(self.first));
            while let Some((above, most)) = band.filter(|_| left > 0 && sizes.len() < count) {
                let piece = random.i64(above * one + 1..=most * one).min(left);
                sizes.push(piece);
                (left, band) = (left - piece, self.rest);
            }
            bins += self.slack;
        }
        random.shuffle(&mut sizes);
        sizes.sort_by_key(|size| (self.order)((size + one - 1) / one));
        let numbers = sizes.iter().map(|size| format!("{size}/{one}").parse().unwrap()).collect();
        Items { bins, sizes, numbers }
    }
}
