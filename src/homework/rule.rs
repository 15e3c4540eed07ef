//! The question `rule`: which rule keeps every bin within a given load?

use super::fault::HomeworkFault;
use super::mark::Mark;
use crate::model::Error;
use crate::worst::{Level, WorstCase};

/// With this limit, the answers to the longest assignment fit into SCORM's 4,096 characters.
pub const MOST_SCRIPT_BYTES: usize = 2000;
/// How long the search of one script may take when a class is marked.
pub const SEARCH_SECONDS: u64 = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleQuestion {
    pub level: Level,
    /// The worst load that is allowed.
    pub load: u32,
    /// The solution takes the fullest bin that stays within one of these loads, which it tries in this order.
    limits: &'static [u32],
}

impl RuleQuestion {
    pub(super) fn for_three_bins() -> Self {
        Self { level: Level::new(3, 12).expect("the level is small"), load: 17, limits: &[5, 17] }
    }

    pub(super) fn for_two_bins() -> Self {
        Self { level: Level::new(2, 12).expect("the level is small"), load: 16, limits: &[16] }
    }

    /// Refuses a script that is too long to be handed in.
    pub fn check_script(source: &str) -> Result<(), Error> {
        if source.len() <= MOST_SCRIPT_BYTES { Ok(()) } else { Err(HomeworkFault::LongScript.into()) }
    }

    /// Marks a script by the result of its search. An unfinished search decides only if the load is already too high.
    pub fn mark_search(&self, result: &Result<WorstCase, Error>) -> Mark {
        match result {
            Err(error) => Mark::wrong(error.to_string()),
            Ok(worst) if worst.load > self.load => {
                let items: Vec<String> = worst.items.iter().map(u32::to_string).collect();
                let items = items.join(", ");
                Mark::wrong(format!(
                    "The items {items} force a load of {}, which is over {}.",
                    worst.load, self.load
                ))
            }
            Ok(worst) if worst.complete => Mark::right(),
            Ok(_) => Mark::undecided("The search for the rule's worst case did not finish."),
        }
    }

    pub(super) fn text(&self) -> String {
        let (bins, capacity) = (self.level.bins(), self.level.capacity());
        format!(
            "Write a rule for {bins} bins that never puts more than {} into a bin, if the sizes are whole numbers \
             and the items fit into {bins} bins of {capacity}.",
            self.load
        )
    }

    pub(super) fn solution(&self) -> String {
        include_str!("solution.rhai").replace("LIMITS", &format!("{:?}", self.limits))
    }

    pub(super) fn worked_solution(&self) -> Vec<String> {
        let step = |&limit: &u32| match limit == self.load {
            true => format!("Take the fullest bin that stays within {limit}, so that the others stay low."),
            false => format!(
                "If some bin stays within {limit}, take the fullest such bin. A 12 still fits on top."
            ),
        };
        let check = format!(
            "The search through all sequences finds that some bin always stays within {}.",
            self.load
        );
        self.limits.iter().map(step).chain([check]).collect()
    }

    pub(super) fn mark(&self, source: &str) -> Mark {
        match source.trim() {
            "" => Mark::wrong("There is no rule."),
            _ => Mark::undecided("The rule has not been run."),
        }
    }
}
