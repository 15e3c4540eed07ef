//! The inputs of the benchmark. Each is a seeded sequence of pieces cut from bins of 12, so it keeps the guarantee.

use binstretch::{Number, Phase};
use fastrand::Rng;

/// Sizes above the first number and up to the second, on the scale of 12.
type Band = (i64, i64);

/// A recipe for a sequence of items.
pub struct Mix {
    pub name: &'static str,
    /// The phase in which the run ends.
    pub phase: Phase,
    /// Sizes are whole numbers of steps, and this many steps make 1 on the scale of 12.
    pub one: i64,
    /// The sizes of the first piece of each bin.
    first: Band,
    /// The sizes of the later pieces, which fill the bin. With `None`, each bin gives only one piece.
    rest: Option<Band>,
    /// How many bins the algorithm gets for each bin that was cut.
    slack: usize,
    /// Whether an item arrives after all others, given its size rounded up to a whole number. Apart from that, the
    /// order is random.
    arrives_late: fn(i64) -> bool,
}

const ANY: Mix = Mix {
    name: "any size",
    phase: Phase::First,
    one: 1_000_000,
    first: (0, 12),
    rest: Some((0, 12)),
    slack: 2,
    arrives_late: |_| false,
};
const SMALL: Mix =
    Mix { name: "up to 6", phase: Phase::SecondRegular, first: (0, 6), rest: Some((0, 6)), slack: 1, ..ANY };
pub const BIG_LAST: Mix =
    Mix { name: "large and huge last", first: (0, 10), arrives_late: |size| size > 6, ..SMALL };
const HUGE_FIRST: Mix = Mix {
    name: "huge first",
    phase: Phase::SecondHuge,
    first: (9, 12),
    rest: Some((0, 2)),
    slack: 1,
    arrives_late: |size| size <= 9,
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

/// The sequence that a mix has made.
pub struct Items {
    pub bins: usize,
    /// The sizes in steps, for the linear scan.
    pub sizes: Vec<i64>,
    /// The same sizes for the library, with a capacity of 12.
    pub numbers: Vec<Number>,
}

impl Mix {
    /// Makes exactly `count` items.
    pub fn items(&self, count: usize) -> Items {
        let one = self.one;
        let mut random = Rng::with_seed(1);
        let mut bins = 0;
        let mut sizes = Vec::new();
        while sizes.len() < count {
            self.cut_one_bin(&mut random, &mut sizes, count);
            bins += self.slack;
        }
        random.shuffle(&mut sizes);
        sizes.sort_by_key(|size| (self.arrives_late)((size + one - 1) / one));
        let numbers = sizes.iter().map(|size| format!("{size}/{one}").parse().unwrap()).collect();
        Items { bins, sizes, numbers }
    }

    /// Appends the pieces of one bin, but stops when there are `count` sizes in all.
    fn cut_one_bin(&self, random: &mut Rng, sizes: &mut Vec<i64>, count: usize) {
        let mut left = 12 * self.one;
        let mut band = Some(self.first);
        while let Some((above, most)) = band
            && left > 0
            && sizes.len() < count
        {
            let piece = random.i64(above * self.one + 1..=most * self.one).min(left);
            sizes.push(piece);
            left -= piece;
            band = self.rest;
        }
    }
}
