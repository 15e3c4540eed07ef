//! The list of all algorithms, and running one by its name.

use super::algorithm::{Online, Placement};
use super::outcome::Outcome;
use super::two_phase::{TwoPhase, what_if};
use super::{azar_regev, evasive, first_fit, kellerer_kotov, least_loaded, two_bins};
use crate::model::{Error, Fault, Instance, Number, Scale, Ticks};

/// A line of the list: the name, the limit in capacities, the only number of bins, and the constructor.
macro_rules! entry {
    ($name:literal, $limit:expr, $bins:expr, $new:expr) => {
        Algorithm {
            name: $name,
            limit: $limit,
            bins: $bins,
            run: |instance, sizes| run($new, instance, sizes),
        }
    };
}

pub static ALGORITHMS: &[Algorithm] = &[
    entry!("two-phase", Some((3, 2)), None, TwoPhase::new),
    entry!("first-fit", Some((3, 2)), None, first_fit::FirstFit::new),
    entry!("least-loaded", None, None, least_loaded::LeastLoaded::new),
    entry!("what-if-never-stop", Some((3, 2)), None, what_if::never_stop),
    entry!("what-if-ratio-1", Some((3, 2)), None, what_if::ratio_1),
    entry!("what-if-empty-last", Some((3, 2)), None, what_if::empty_last),
    entry!("what-if-huge-in-front", Some((3, 2)), None, what_if::huge_in_front),
    entry!("two-bins", Some((4, 3)), Some(2), two_bins::TwoBins::new),
    entry!("evasive", Some((11, 8)), Some(3), evasive::Evasive::new),
    entry!("azar-regev", Some((13, 8)), None, azar_regev::AzarRegev::new),
    entry!("kellerer-kotov", Some((11, 7)), None, kellerer_kotov::KellererKotov::new),
];

fn run<A: Online>(new: fn(usize, Scale) -> A, instance: &Instance, sizes: &[Ticks]) -> Outcome {
    Outcome::of(new(instance.bins(), instance.scale()), instance, sizes)
}

/// Runs the algorithm of this name on all items in order. It stops at an item that fits nowhere.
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

#[derive(Debug)]
pub struct Algorithm {
    pub name: &'static str,
    /// The most that it puts into a bin, as a fraction of the capacity.
    pub limit: Option<(Ticks, Ticks)>,
    /// The number of bins, if it works with no other.
    pub bins: Option<usize>,
    run: fn(&Instance, &[Ticks]) -> Outcome,
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Algorithm {}

impl Algorithm {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let known = || ALGORITHMS.iter().map(|algorithm| algorithm.name).collect();
        let found = ALGORITHMS.iter().find(|algorithm| algorithm.name == name);
        found.ok_or_else(|| Fault::UnknownAlgorithm { name: name.into(), known: known() }.into())
    }

    /// Packs the first `step` items.
    pub fn run(&self, instance: &Instance, step: usize) -> Result<Outcome, Error> {
        if let Some(needed) = self.bins.filter(|&needed| needed != instance.bins()) {
            return Err(Fault::WrongBins { algorithm: self.name, needed, given: instance.bins() }.into());
        }
        let limit = self.limit.map(|(top, bottom)| instance.grid().share_of_capacity(top, bottom));
        Ok(Outcome { limit, ..(self.run)(instance, &instance.ticks()[..step.min(instance.len())]) })
    }

    /// Where an item of this size would go after the first `step` items, which are packed afresh.
    pub fn preview(
        &self,
        instance: &Instance,
        step: usize,
        size: Number,
    ) -> Result<Option<Placement>, Error> {
        let step = step.min(instance.len());
        let outcome = self.run(&instance.truncated(step)?.with(size)?, step + 1)?;
        Ok(outcome.placed.get(step).copied())
    }
}
