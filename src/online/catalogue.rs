//! The list of all algorithms, through which the page, the command and the APIs run one by its name.

use super::azar_regev::AzarRegev;
use super::evasive::Evasive;
use super::first_fit::FirstFit;
use super::kellerer_kotov::KellererKotov;
use super::least_loaded::LeastLoaded;
use super::outcome::Outcome;
use super::placement::Placement;
use super::two_bins::TwoBins;
use super::two_phase::TwoPhase;
use super::what_if::{DesignChange, WhatIf};
use crate::model::{Error, Grid, Instance, InvalidInput, Number, Ticks};

/// An entry of the list of algorithms.
#[derive(Debug)]
pub struct Algorithm {
    /// The name that links, the command and the APIs use. A released name must never change.
    pub name: &'static str,
    /// The most that the algorithm puts into a bin, as a fraction of the capacity: `(3, 2)` means 3/2. This number
    /// is only reported. The algorithm's own rules have to keep to it.
    pub limit: Option<(Ticks, Ticks)>,
    /// The number of bins, if the algorithm works with no other number.
    pub bins: Option<usize>,
    /// Starts the algorithm with this many empty bins, and gives it these sizes.
    pack: fn(usize, Grid, &[Ticks]) -> Outcome,
}

/// Every algorithm, in the order in which the page offers them. The paper's algorithm must come first.
pub static ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        name: "two-phase",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| Outcome::of(TwoPhase::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "first-fit",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| Outcome::of(FirstFit::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "least-loaded",
        limit: None,
        bins: None,
        pack: |bins, grid, sizes| Outcome::of(LeastLoaded::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "what-if-never-stop",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| pack_what_if(DesignChange::NeverStop, bins, grid, sizes),
    },
    Algorithm {
        name: "what-if-ratio-1",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| pack_what_if(DesignChange::RatioOne, bins, grid, sizes),
    },
    Algorithm {
        name: "what-if-empty-last",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| pack_what_if(DesignChange::EmptyLast, bins, grid, sizes),
    },
    Algorithm {
        name: "what-if-huge-in-front",
        limit: Some((3, 2)),
        bins: None,
        pack: |bins, grid, sizes| pack_what_if(DesignChange::HugeInFront, bins, grid, sizes),
    },
    Algorithm {
        name: "two-bins",
        limit: Some((4, 3)),
        bins: Some(2),
        pack: |bins, grid, sizes| Outcome::of(TwoBins::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "evasive",
        limit: Some((11, 8)),
        bins: Some(3),
        pack: |bins, grid, sizes| Outcome::of(Evasive::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "azar-regev",
        limit: Some((13, 8)),
        bins: None,
        pack: |bins, grid, sizes| Outcome::of(AzarRegev::new(bins, grid.scale()), bins, grid, sizes),
    },
    Algorithm {
        name: "kellerer-kotov",
        limit: Some((11, 7)),
        bins: None,
        pack: |bins, grid, sizes| Outcome::of(KellererKotov::new(bins, grid.scale()), bins, grid, sizes),
    },
];

fn pack_what_if(change: DesignChange, bins: usize, grid: Grid, sizes: &[Ticks]) -> Outcome {
    Outcome::of(WhatIf::new(change, bins, grid.scale()), bins, grid, sizes)
}

/// Runs the algorithm of this name on all items in order. The run stops at an item that fits nowhere.
///
/// `docs/rivals.md` lists the names. The error for an unknown name, or for a wrong number of bins, says what is
/// allowed.
///
/// ```
/// let instance = binstretch::Instance::from_list(2, 12.into(), "6,6,12")?;
/// assert!(binstretch::pack_with("first-fit", &instance)?.placements().eq([0, 0, 1]));
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn pack_with(name: &str, instance: &Instance) -> Result<Outcome, Error> {
    Algorithm::named(name)?.run(instance, instance.len())
}

impl Algorithm {
    /// Looks a name up in the list. The error for an unknown name lists all names.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        if let Some(algorithm) = ALGORITHMS.iter().find(|algorithm| algorithm.name == name) {
            return Ok(algorithm);
        }
        let known = ALGORITHMS.iter().map(|algorithm| algorithm.name).collect();
        Err(InvalidInput::UnknownAlgorithm { name: name.into(), known }.into())
    }

    /// Packs the first `count` items of the instance, or all items if there are fewer.
    pub fn run(&self, instance: &Instance, count: usize) -> Result<Outcome, Error> {
        let given = instance.bins();
        if let Some(needed) = self.bins
            && needed != given
        {
            return Err(InvalidInput::WrongBinsForAlgorithm { algorithm: self.name, needed, given }.into());
        }
        let grid = instance.grid();
        let sizes = &instance.ticks()[..count.min(instance.len())];
        let mut outcome = (self.pack)(given, grid, sizes);
        outcome.limit =
            self.limit.map(|(numerator, denominator)| grid.share_of_capacity(numerator, denominator));
        Ok(outcome)
    }

    /// Says where an item of this size would go if it came after the first `count` items. Those items are packed
    /// again to find out.
    pub fn preview(
        &self,
        instance: &Instance,
        count: usize,
        size: Number,
    ) -> Result<Option<Placement>, Error> {
        let count = count.min(instance.len());
        let with_item = instance.truncated(count)?.with(size)?;
        let outcome = self.run(&with_item, count + 1)?;
        Ok(outcome.placed.get(count).copied())
    }
}

/// No two algorithms have the same name, so the names decide.
impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Algorithm {}
