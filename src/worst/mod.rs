//! The worst case of a rule: the highest load that any sequence of whole sizes within the guarantee forces on it.
//!
//! A *rule* is a function that gets the new item's size, the bins' loads and the offline capacity, and returns a
//! bin. This module does not know in which language a rule is written. `docs/worst.md` explains the method.

mod known;
mod level;
mod packings;
mod search;
#[cfg(test)]
mod tests;

use std::time::Duration;

use crate::model::{Effort, Error};
pub use known::{KnownRule, Yardsticks};
pub use level::Level;
pub use search::{MEMORY, WorstSearch};

/// The highest load that was forced on a rule, and a sequence of items that forces this load.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct WorstCase {
    /// The load of the fullest bin after `items`.
    pub load: u32,
    /// Sizes that keep the guarantee. If the search is complete, no shorter sequence reaches `load`.
    pub items: Vec<u32>,
    /// The bin that the rule gave each item, counted from 0.
    pub placements: Vec<usize>,
    /// False if the time or the memory ran out. `load` is then only the worst load so far.
    pub complete: bool,
}

/// Finds the worst case of the rule `place`, over all sequences of whole sizes that fit into `bins` bins of
/// `capacity`.
///
/// `place` gets the new item's size, the loads and the capacity, and returns a bin. Its answer must depend on
/// nothing else, so each question is asked twice. The search ends early after `time_limit`, or at 256 MB of memory.
/// It is an error if the rule gives two answers to one question or names a bin that does not exist, or if the bins
/// and the capacity are too large to search.
///
/// ```
/// let emptiest = |_size, loads: &[u32], _capacity| (0..loads.len()).min_by_key(|&bin| loads[bin]).unwrap();
/// let worst = binstretch::worst_case(emptiest, 2, 12, std::time::Duration::from_secs(60))?;
/// assert_eq!((worst.load, worst.items), (18, vec![6, 6, 12]));
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn worst_case(
    mut place: impl FnMut(u32, &[u32], u32) -> usize,
    bins: usize,
    capacity: u32,
    time_limit: Duration,
) -> Result<WorstCase, Error> {
    let mut rule = |size, loads: &[u32]| match place(size, loads, capacity) {
        bin if bin < bins => Ok(bin),
        bin => Err(RuleError::no_such_bin(&bin.to_string(), size, loads).into()),
    };
    worst_within(&mut rule, Level::new(bins, capacity)?, &mut Effort::of_time(time_limit))
}

/// Like [`worst_case`], but ends early when `effort` runs out.
pub fn worst_within(rule: &mut CheckedRule, level: Level, effort: &mut Effort) -> Result<WorstCase, Error> {
    let mut search = WorstSearch::new(level, MEMORY);
    search.run(rule, effort)?;
    search.ask_again(rule, effort)?;
    Ok(search.worst_so_far())
}

/// A rule as the search calls it. The rule gets a size and the loads, and gives one of these bins or an error.
pub type CheckedRule<'a> = dyn FnMut(u32, &[u32]) -> Result<usize, Error> + 'a;

/// A rule has failed. The message names the call, so that the rule's author can work through that call by hand.
#[derive(Debug, thiserror::Error)]
#[error(
    "{}{problem} The size was {size} and the loads were {loads:?}.",
    .line.map(|line| format!("Line {line}: ")).unwrap_or_default()
)]
pub struct RuleError<'a> {
    /// What went wrong, as a sentence.
    pub problem: String,
    /// The line of the script, if the rule is a script.
    pub line: Option<usize>,
    pub size: u32,
    pub loads: &'a [u32],
}

impl<'a> RuleError<'a> {
    /// `answer` describes what the rule returned in place of a bin.
    pub fn no_such_bin(answer: &str, size: u32, loads: &'a [u32]) -> Self {
        let last = loads.len() - 1;
        let problem = format!("The rule returned {answer}, but a bin is a whole number from 0 to {last}.");
        Self { problem, line: None, size, loads }
    }
}

impl From<RuleError<'_>> for Error {
    fn from(error: RuleError) -> Self {
        Self::new(error)
    }
}
