//! What is known about the least stretch, by number of bins.

/// Where a bound is from, in the order of the article's list of sources.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    ThePaper,
    TwoBins,
    ThreeBins,
    BoehmSimon,
    Repository,
    Lieskovsky,
    Lhomme,
    AzarRegev,
    KellererKotov,
    Gabay,
    BelowThreeHalves,
    OurSearch,
}

impl Source {
    pub const ALL: [Self; 12] = [
        Self::ThePaper,
        Self::TwoBins,
        Self::ThreeBins,
        Self::BoehmSimon,
        Self::Repository,
        Self::Lieskovsky,
        Self::Lhomme,
        Self::AzarRegev,
        Self::KellererKotov,
        Self::Gabay,
        Self::BelowThreeHalves,
        Self::OurSearch,
    ];
}

/// Where the reader can try a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trial {
    /// Its game in Play, on this many bins.
    Game(u32),
    /// The algorithm of this name beside the paper's, on the instance of this link.
    Compare(&'static str, &'static str),
}

/// A stretch of `load / capacity`, in the terms in which it was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub load: u32,
    pub capacity: u32,
    pub source: Source,
    pub trial: Option<Trial>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bins {
    Exactly(u32),
    Any,
    VeryMany,
}

/// Both lists end in the best bound.
#[derive(Debug, PartialEq, Eq)]
pub struct Row {
    pub bins: Bins,
    /// No algorithm does better than these.
    pub lower: &'static [Bound],
    /// Some algorithm does as well as these.
    pub upper: &'static [Bound],
}

const fn bound(load: u32, capacity: u32, source: Source) -> Bound {
    Bound { load, capacity, source, trial: None }
}

impl Bound {
    const fn game(self, bins: u32) -> Self {
        Self { trial: Some(Trial::Game(bins)), ..self }
    }

    const fn compare(self, algorithm: &'static str, instance: &'static str) -> Self {
        Self { trial: Some(Trial::Compare(algorithm, instance)), ..self }
    }

    /// The stretch in thousandths, rounded.
    pub fn thousandths(self) -> i32 {
        ((2000 * self.load + self.capacity) / (2 * self.capacity)) as i32
    }
}

const THE_PAPER: Bound = bound(3, 2, Source::ThePaper).compare("first-fit", "bins=4&items=2.5x4,9.5x4");

pub const ROWS: [Row; 11] = {
    use Source::*;
    [
        Row {
            bins: Bins::Exactly(2),
            lower: &[bound(4, 3, TwoBins).game(2)],
            upper: &[bound(4, 3, TwoBins).compare("two-bins", "bins=2&items=6,6,12")],
        },
        Row {
            bins: Bins::Exactly(3),
            lower: &[
                bound(19, 14, Gabay).game(3),
                bound(45, 33, ThreeBins).game(3),
                bound(112, 82, BoehmSimon).game(3),
                bound(164, 120, Repository).game(3),
            ],
            upper: &[bound(11, 8, ThreeBins).compare("evasive", "bins=3&items=6,6,12,12")],
        },
        Row {
            bins: Bins::Exactly(4),
            lower: &[bound(19, 14, BoehmSimon).game(4)],
            upper: &[bound(31, 22, Lieskovsky)],
        },
        Row {
            bins: Bins::Exactly(5),
            lower: &[
                bound(19, 14, BoehmSimon).game(5),
                bound(34, 25, OurSearch).game(5),
                bound(49, 36, OurSearch),
            ],
            upper: &[bound(23, 16, Lieskovsky)],
        },
        Row {
            bins: Bins::Exactly(6),
            lower: &[bound(15, 11, Lhomme).game(6)],
            upper: &[bound(19, 13, Lieskovsky)],
        },
        Row { bins: Bins::Exactly(7), lower: &[bound(15, 11, Lhomme).game(7)], upper: &[THE_PAPER] },
        Row { bins: Bins::Exactly(8), lower: &[bound(15, 11, Lhomme).game(8)], upper: &[THE_PAPER] },
        Row { bins: Bins::Exactly(9), lower: &[bound(19, 14, OurSearch)], upper: &[THE_PAPER] },
        Row { bins: Bins::Exactly(10), lower: &[bound(15, 11, OurSearch)], upper: &[THE_PAPER] },
        Row {
            bins: Bins::Any,
            lower: &[bound(4, 3, AzarRegev).game(3)],
            upper: &[
                bound(13, 8, AzarRegev).compare("azar-regev", "bins=3&capacity=16&items=5,13,13"),
                bound(11, 7, KellererKotov).compare("kellerer-kotov", "bins=4&capacity=14&items=4,4,14,14"),
                bound(26, 17, Gabay),
                THE_PAPER,
            ],
        },
        Row {
            bins: Bins::VeryMany,
            lower: &[bound(4, 3, AzarRegev)],
            upper: &[bound(139, 93, BelowThreeHalves)],
        },
    ]
};
