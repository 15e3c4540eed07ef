//! A row of `binstretch pack`: what one algorithm made of one input.

use serde_json::{Value, json};

use super::inputs::Input;
use super::marking::PuzzleMark;
use super::report::{ReportRow, RowState, with_decimal};
use crate::model::{Instance, Number};
use crate::offline::Verdict;
use crate::online::Outcome;

/// What all rows of one input share.
pub struct CheckedInput {
    pub instance: Instance,
    pub verdict: Verdict,
    pub puzzle: Option<PuzzleMark>,
    pub notices: Vec<String>,
}

pub struct PackRow<'a> {
    pub input: &'a Input,
    pub algorithm: &'static str,
    /// The packing, or the sentence that says why there is none.
    pub result: Result<(&'a CheckedInput, Outcome), String>,
}

pub const HEADINGS: [&str; 8] =
    ["input", "algorithm", "bins", "capacity", "items", "guarantee", "stretch", "failed item"];
/// The table gets these columns only if some input is a puzzle.
pub const PUZZLE_HEADINGS: [&str; 2] = ["puzzle", "solved"];

impl ReportRow for PackRow<'_> {
    /// Items count from 1 here, as in every text for people.
    fn cells(&self) -> Vec<String> {
        let mut cells = vec![self.input.label.clone(), self.algorithm.into()];
        let Ok((CheckedInput { instance, verdict, puzzle, .. }, outcome)) = &self.result else {
            return cells;
        };
        cells.extend([
            instance.bins().to_string(),
            instance.capacity().to_string(),
            instance.len().to_string(),
            word(verdict).into(),
            // The loads of a stuck run lack items, so their stretch would look better than it is.
            outcome.failed_item().map_or(with_decimal(outcome.stretch()), |_| "stuck".into()),
            outcome.failed_item().map_or("none".into(), |item| (item + 1).to_string()),
        ]);
        if let Some(mark) = puzzle {
            let solved = mark.is_solved.map_or("unknown", |is_solved| if is_solved { "yes" } else { "no" });
            cells.extend([mark.puzzle.name().into(), solved.into()]);
        }
        cells
    }

    /// Names and numbers are as in the JavaScript library, so bins and items count from 0.
    fn json(&self) -> Value {
        let mut row = match &self.result {
            Ok((checked, outcome)) => json_of_packing(checked, outcome),
            Err(error) => json!({ "error": error }),
        };
        row["label"] = self.input.label.clone().into();
        row["input"] = self.input.text.clone().into();
        row["algorithm"] = self.algorithm.into();
        row
    }

    fn state(&self) -> RowState<'_> {
        match &self.result {
            Err(sentence) => RowState::Failed(sentence),
            Ok((CheckedInput { puzzle: Some(PuzzleMark { is_solved: None, .. }), .. }, _)) => {
                RowState::Unfinished
            }
            Ok(_) => RowState::Done,
        }
    }
}

fn word(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Yes(_) => "yes",
        Verdict::No(_) => "no",
        Verdict::Unknown => "unknown",
    }
}

fn json_of_packing(checked: &CheckedInput, outcome: &Outcome) -> Value {
    let CheckedInput { instance, verdict, puzzle, notices } = checked;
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
