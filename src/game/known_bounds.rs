//! The best bounds that we know of for each number of bins. A test compares them with the table in
//! `docs/game.md`, which has their sources.

/// A stretch of `load / capacity`. The fraction is not cancelled, because it names the game that proves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub load: u32,
    pub capacity: u32,
    /// The authors, or `None` if this project's search found the bound and its checker accepted it.
    pub authors: Option<&'static str>,
}

/// The best possible stretch for this many bins lies from `lower` to `upper`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KnownBounds {
    pub bins: usize,
    /// No online algorithm stretches by less.
    pub lower: Bound,
    /// Some online algorithm stretches by no more.
    pub upper: Bound,
}

const KELLERER: &str = "Kellerer, Kotov, Speranza and Tuza";
const BOHM: &str = "Böhm";
const BOHM_AND_SIMON: &str = "Böhm and Simon";
const LHOMME: &str = "Lhomme, Romane, Catusse and Brauner";
const THE_PAPER: &str = "Böhm, Sgall, van Stee and Veselý";

pub const KNOWN_BOUNDS: [KnownBounds; 9] = [
    KnownBounds { bins: 2, lower: by(KELLERER, 4, 3), upper: by(KELLERER, 4, 3) },
    KnownBounds { bins: 3, lower: by(BOHM, 164, 120), upper: ours(261, 190) },
    KnownBounds { bins: 4, lower: by(BOHM_AND_SIMON, 19, 14), upper: ours(77, 56) },
    KnownBounds { bins: 5, lower: ours(49, 36), upper: ours(39, 28) },
    KnownBounds { bins: 6, lower: by(LHOMME, 15, 11), upper: ours(31, 22) },
    KnownBounds { bins: 7, lower: by(LHOMME, 15, 11), upper: ours(27, 19) },
    KnownBounds { bins: 8, lower: by(LHOMME, 15, 11), upper: ours(23, 16) },
    KnownBounds { bins: 9, lower: by(BOHM, 19, 14), upper: ours(19, 13) },
    KnownBounds { bins: 10, lower: ours(15, 11), upper: by(THE_PAPER, 3, 2) },
];

const fn by(authors: &'static str, load: u32, capacity: u32) -> Bound {
    Bound { load, capacity, authors: Some(authors) }
}

const fn ours(load: u32, capacity: u32) -> Bound {
    Bound { load, capacity, authors: None }
}
