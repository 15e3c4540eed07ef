//! A row of `binstretch pack`: what one algorithm made of one input.

use serde_json::{Value, json};

use super::report::{Finding, with_decimal};
use crate::model::{Instance, Number};
use crate::offline::Verdict;
use crate::online::Outcome;
use crate::puzzle::Puzzle;

/// What all rows of one input share.
pub struct CheckedInput {
    pub instance: Instance,
    pub verdict: Verdict,
    pub puzzle: Option<PuzzleMark>,
    pub notices: Vec<String>,
}

pub struct PuzzleMark {
    pub puzzle: Puzzle,
    /// `None` if the algorithm is broken, but the check of the guarantee ran out of time.
    pub is_solved: Option<bool>,
}

pub struct PackRow<'a> {
    pub checked: &'a CheckedInput,
    pub outcome: Outcome,
}

pub const HEADINGS: [&str; 8] =
    ["input", "algorithm", "bins", "capacity", "items", "guarantee", "stretch", "failed item"];
/// The table gets these columns only if some input is a puzzle.
pub const PUZZLE_HEADINGS: [&str; 2] = ["puzzle", "solved"];

impl Finding for PackRow<'_> {
    /// Items count from 1 here, as in every text for people.
    fn cells(&self) -> Vec<String> {
        let Self { checked: CheckedInput { instance, verdict, puzzle, .. }, outcome } = self;
        let mut cells = vec![
            instance.bins().to_string(),
            instance.capacity().to_string(),
            instance.len().to_string(),
            word(verdict).into(),
            // The loads of a stuck run lack items, so their stretch would look better than it is.
            outcome.failed_item().map_or(with_decimal(outcome.stretch()), |_| "stuck".into()),
            outcome.failed_item().map_or("none".into(), |item| (item + 1).to_string()),
        ];
        if let Some(mark) = puzzle {
            let solved = mark.is_solved.map_or("unknown", |is_solved| if is_solved { "yes" } else { "no" });
            cells.extend([mark.puzzle.name().into(), solved.into()]);
        }
        cells
    }

    /// Names and numbers are as in the JavaScript library, so bins and items count from 0.
    fn json(&self) -> Value {
        let Self { checked: CheckedInput { instance, verdict, puzzle, notices }, outcome } = self;
        let guarantee = match verdict {
            Verdict::Yes(packing) => json!({ "verdict": word(verdict), "packing": packing }),
            Verdict::No(reason) => json!({ "verdict": word(verdict), "reason": reason }),
            Verdict::Unknown => json!({ "verdict": word(verdict) }),
        };
        let mut row = json!({
            "bins": instance.bins(),
            "capacity": instance.capacity().to_string(),
            "items": instance.items().map(|size| size.to_string()).collect::<Value>(),
            "guarantee": guarantee,
            "stretch": outcome.stretch().to_f64(),
            "exactStretch": outcome.stretch().to_string(),
            "failedItem": outcome.failed_item(),
            "placements": outcome.placements().collect::<Value>(),
            "rules": outcome.placed.iter().map(|placement| placement.rule.name()).collect::<Value>(),
            "loads": outcome.loads().map(Number::to_f64).collect::<Value>(),
            "limit": outcome.limit().map(Number::to_f64),
            "notices": notices,
        });
        if let Some(mark) = puzzle {
            row["puzzle"] = mark.puzzle.name().into();
            row["solved"] = mark.is_solved.into();
        }
        row
    }

    fn is_finished(&self) -> bool {
        self.checked.puzzle.as_ref().is_none_or(|mark| mark.is_solved.is_some())
    }
}

fn word(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Yes(_) => "yes",
        Verdict::No(_) => "no",
        Verdict::Unknown => "unknown",
    }
}
