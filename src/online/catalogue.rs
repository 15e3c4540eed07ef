//! The list of all algorithms, through which the page, the command and the APIs run one by its name.

use super::azar_regev::AzarRegev;
use super::evasive::Evasive;
use super::first_fit::FirstFit;
use super::kellerer_kotov::KellererKotov;
use super::least_loaded::LeastLoaded;
use super::outcome::{Input, Outcome};
use super::placement::Placement;
use super::two_bins::TwoBins;
use super::two_phase::TwoPhase;
use super::what_if::DesignChange::{self, EmptyLast, HugeInFront, NeverStop, RatioOne};
use super::what_if::WhatIf;
use crate::model::{Error, Instance, InvalidInput, Number, Ticks};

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
    pack: fn(Input) -> Outcome,
}

const NO_LIMIT: Option<(Ticks, Ticks)> = None;
const ANY_BINS: Option<usize> = None;

/// Every algorithm, in the order in which the page offers them. The paper's algorithm must come first.
pub static ALGORITHMS: &[Algorithm] = &[
    entry("two-phase", Some((3, 2)), ANY_BINS, |input| input.give_to(TwoPhase::new)),
    entry("first-fit", Some((3, 2)), ANY_BINS, |input| input.give_to(FirstFit::new)),
    entry("least-loaded", NO_LIMIT, ANY_BINS, |input| input.give_to(LeastLoaded::new)),
    entry("what-if-never-stop", Some((3, 2)), ANY_BINS, |input| pack_what_if(NeverStop, input)),
    entry("what-if-ratio-1", Some((3, 2)), ANY_BINS, |input| pack_what_if(RatioOne, input)),
    entry("what-if-empty-last", Some((3, 2)), ANY_BINS, |input| pack_what_if(EmptyLast, input)),
    entry("what-if-huge-in-front", Some((3, 2)), ANY_BINS, |input| pack_what_if(HugeInFront, input)),
    entry("two-bins", Some((4, 3)), Some(2), |input| input.give_to(TwoBins::new)),
    entry("evasive", Some((11, 8)), Some(3), |input| input.give_to(Evasive::new)),
    entry("azar-regev", Some((13, 8)), ANY_BINS, |input| input.give_to(AzarRegev::new)),
    entry("kellerer-kotov", Some((11, 7)), ANY_BINS, |input| input.give_to(KellererKotov::new)),
];

const fn entry(
    name: &'static str,
    limit: Option<(Ticks, Ticks)>,
    bins: Option<usize>,
    pack: fn(Input) -> Outcome,
) -> Algorithm {
    Algorithm { name, limit, bins, pack }
}

fn pack_what_if(change: DesignChange, input: Input) -> Outcome {
    input.give_to(|bins, scale| WhatIf::new(change, bins, scale))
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
        let outcome = (self.pack)(Input { instance, count: count.min(instance.len()) });
        let in_units = |(numerator, denominator)| instance.grid().share_of_capacity(numerator, denominator);
        Ok(Outcome { limit: self.limit.map(in_units), ..outcome })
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
