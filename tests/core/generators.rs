//! Makes seeded random sequences of items for the property tests.
//!
//! Sizes are whole numbers of steps, and `one` steps make 1 on the scale of 12. With `one = 2`, the size 9 means 4.5.

use binstretch::{Instance, Number};
use fastrand::Rng;

use crate::linear::{Linear, value, weight};

/// The sizes of each class: above the first number, up to the second.
const BANDS: [(i64, i64); 5] = [(0, 3), (3, 4), (4, 6), (6, 9), (9, 12)];

pub fn fraction(numerator: i64, denominator: i64) -> Number {
    if denominator == 1 { numerator.into() } else { format!("{numerator}/{denominator}").parse().unwrap() }
}

/// The input of one test run: a number of bins, and the sizes of the items in order of arrival.
#[derive(Clone, Debug)]
pub struct Case {
    pub bins: usize,
    pub one: i64,
    pub sizes: Vec<i64>,
}

impl Case {
    /// The case with a capacity of 12.
    pub fn instance(&self) -> Instance {
        Instance::new(self.bins, 12.into(), self.sizes.iter().map(|&size| fraction(size, self.one))).unwrap()
    }

    /// By how much the items exceed the budgets of size, weight and value. Value counts in whole numbers.
    pub fn excess(&self) -> [i64; 3] {
        let bins = self.bins as i64;
        let total_size: i64 = self.sizes.iter().sum();
        let total_weight: i64 = self.sizes.iter().map(|&size| weight(size, self.one)).sum();
        let total_value: i64 = self.sizes.iter().map(|&size| value(size, self.one)).sum();
        [total_size - 12 * bins * self.one, total_weight - 13 * bins * self.one, total_value - 3 * bins]
    }

    /// A case without items. Most cases have few bins, and some have enough for several levels of the First Fit index.
    fn without_items(random: &mut Rng) -> Self {
        let most = random.choice([4, 4, 8, 8, 14, 14, 14, 30, 30, 150]).unwrap();
        let one = random.choice([1, 2, 4, 7, 60, 1000]).unwrap();
        Self { bins: random.usize(1..=most), one, sizes: Vec::new() }
    }
}

/// A way to draw sizes that prefers some classes, and often draws a size at the edge of its class.
struct Distribution {
    /// Each draw picks one of these bands. A band that is listed several times is that much more likely.
    bands: Vec<(i64, i64)>,
    /// In how many of 4 draws the size is the smallest of its band. Such items waste the most room.
    smallest_in_4: u8,
}

impl Distribution {
    /// Makes each band absent, ordinary or frequent at random. At least one band is present.
    fn new(random: &mut Rng) -> Self {
        let mut bands = vec![random.choice(BANDS).unwrap()];
        for band in BANDS {
            bands.extend(std::iter::repeat_n(band, random.choice([0, 0, 1, 1, 8]).unwrap()));
        }
        Self { bands, smallest_in_4: random.u8(0..=4) }
    }

    /// Always draws the size that is one step over this whole number.
    fn just_over(size: i64) -> Self {
        Self { bands: vec![(size, size + 1)], smallest_in_4: 4 }
    }

    fn draw(&self, random: &mut Rng, one: i64) -> i64 {
        let &(above, most) = random.choice(&self.bands).unwrap();
        match random.u8(0..4) {
            roll if roll < self.smallest_in_4 => above * one + 1,
            _ if random.u8(0..4) == 0 => most * one,
            _ => random.i64(above * one + 1..=most * one),
        }
    }
}

/// A sequence whose last item is the first that fits nowhere. Each phase has its own distribution of sizes.
pub fn failing(seed: u64) -> Case {
    let random = &mut Rng::with_seed(seed);
    let mut case = Case::without_items(random);
    let [first_phase, second_phase] = match random.u8(0..16) {
        // This is the hardest case of the proof. The blocks stay below 12 a bin, and only their weight is too high.
        0 => [Distribution::just_over(4), Distribution::just_over(7)],
        _ => [Distribution::new(random), Distribution::new(random)],
    };
    let mut linear = Linear::new(case.bins, case.one);
    loop {
        let distribution = if linear.phase == "first" { &first_phase } else { &second_phase };
        let mut size = distribution.draw(random, case.one);
        // A stray size now and then keeps the run short, even if all drawn sizes are tiny.
        if size <= case.one && random.u8(0..16) == 0 {
            size = random.i64(1..=12 * case.one);
        }
        case.sizes.push(size);
        if linear.place(size).is_none() {
            return case;
        }
    }
}

/// A sequence that keeps the guarantee with no room to spare: full bins, cut into pieces.
pub fn valid(seed: u64) -> Case {
    let random = &mut Rng::with_seed(seed);
    let mut case = Case::without_items(random);
    let distribution = Distribution::new(random);
    for _ in 0..case.bins {
        let mut left = 12 * case.one;
        while left > 0 {
            // Taking the rest now and then keeps the pieces few, even if all drawn sizes are tiny.
            let piece =
                if random.u8(0..16) == 0 { left } else { distribution.draw(random, case.one).min(left) };
            case.sizes.push(piece);
            left -= piece;
        }
    }
    match random.u8(0..4) {
        0 => case.sizes.sort(),
        1 => case.sizes.sort_by(|a, b| b.cmp(a)),
        _ => random.shuffle(&mut case.sizes),
    }
    case
}

/// `count` failing cases and as many valid ones.
pub fn mixed(count: u64) -> impl Iterator<Item = Case> {
    (0..count).flat_map(|seed| [failing(seed), valid(seed)])
}
