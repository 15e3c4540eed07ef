//! The question `rule`: which rule keeps every bin within a given load?

use super::answer::{Answer, joined};
use super::draw::instance_of;
use super::mark::Mark;
use super::question::{Kind, Question};
use crate::model::Error;
use crate::worst::{Level, WorstCase};

/// With this limit, the answers to the longest assignment fit into SCORM's 4,096 characters.
pub const MOST_SCRIPT_BYTES: usize = 2000;
/// How long the search of one script may take when a class is marked.
pub const SEARCH_SECONDS: u32 = 60;

/// What a rule must reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleGoal {
    pub level: Level,
    /// The worst load that is allowed.
    pub load: u32,
    /// The solution takes the fullest bin that stays within one of these loads, which it tries in this order.
    limits: &'static [u32],
}

impl RuleGoal {
    pub(super) fn for_three_bins() -> Self {
        Self { level: Level::new(3, 12).expect("the level is small"), load: 17, limits: &[5, 17] }
    }

    pub(super) fn for_two_bins() -> Self {
        Self { level: Level::new(2, 12).expect("the level is small"), load: 16, limits: &[16] }
    }

    /// Marks a script by the result of its search. An unfinished search decides only if the load is already too high.
    pub fn mark_search(&self, result: &Result<WorstCase, Error>) -> Mark {
        match result {
            Err(error) => Mark::wrong(error.to_string()),
            Ok(worst) if worst.load > self.load => {
                let (items, load) = (joined(&worst.items, ", "), worst.load);
                Mark::wrong(format!("The items {items} force a load of {load}, which is over {}.", self.load))
            }
            Ok(worst) if worst.complete => Mark::right(),
            Ok(_) => Mark::undecided("The search for the rule's worst case did not finish."),
        }
    }

    pub(super) fn question(self) -> Question {
        let (bins, capacity, load) = (self.level.bins(), self.level.capacity(), self.load);
        let text = format!(
            "Write a rule for {bins} bins that never puts more than {load} into a bin, if the sizes are whole \
             numbers and the items fit into {bins} bins of {capacity}."
        );
        let script = include_str!("solution.rhai").replace("LIMITS", &format!("{:?}", self.limits));
        let step = |&limit: &u32| match limit == load {
            true => format!("Take the fullest bin that stays within {limit}, so that the others stay low."),
            false => format!(
                "If some bin stays within {limit}, take the fullest such bin. A 12 still fits on top."
            ),
        };
        let check =
            format!("The search through all sequences finds that some bin always stays within {load}.");
        let steps = self.limits.iter().map(step).chain([check]).collect();
        Question {
            kind: Kind::Rule(self),
            instance: instance_of(bins, []),
            text,
            solution: Answer::Rule(script),
            steps,
        }
    }
}

pub fn mark(source: &str) -> Mark {
    match source.trim() {
        "" => Mark::wrong("There is no rule."),
        _ => Mark::undecided("The rule has not been run."),
    }
}

/// Refuses a script that is too long to be handed in.
pub fn check_script(source: &str) -> Result<(), Error> {
    if source.len() > MOST_SCRIPT_BYTES {
        return Err(Error::new(format!(
            "The rule is too long for an answer: the limit is {MOST_SCRIPT_BYTES} characters of plain text."
        )));
    }
    Ok(())
}
