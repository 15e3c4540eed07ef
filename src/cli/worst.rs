//! `binstretch worst` finds the worst case of each student's script.

use std::io::Write;

use serde_json::{Value, json};

use super::arguments::WorstArguments;
use super::error::CommandError;
use super::inputs::{Input, Inputs, link_in};
use super::progress::Progress;
use super::report::{Report, ReportRow, RowState, with_decimal};
use super::rule_process::{self, Searched};
use super::script_files::with_folders_opened;
use crate::formats::{ClassList, decode_text};
use crate::model::Number;
use crate::worst::Level;

const HEADINGS: [&str; 5] = ["script", "worst load", "stretch", "complete", "items"];

pub fn run(arguments: &WorstArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let level = Level::read(&arguments.bins, &arguments.capacity)?;
    let paths = with_folders_opened(&arguments.scripts);
    let is_list = |file: &[u8]| !decode_text(file).contains("fn place") && ClassList::is_in(file);
    let inputs: Vec<Input> = Inputs::new(&paths)?.read(is_list).collect();
    let mut progress = Progress::new("Searching", Some(inputs.len() as u64));
    let mut report = Report::new(&HEADINGS, arguments.json);
    for (done, input) in (0..).zip(&inputs) {
        progress.show(done, done, "scripts");
        let result = search(input, level, arguments).map_err(|error| error.to_string());
        report.add(&WorstRow { input, level, result }, &progress, out)?;
    }
    drop(progress);
    report.finish(out)
}

fn search(input: &Input, level: Level, arguments: &WorstArguments) -> Result<Searched, CommandError> {
    let file = input.content.as_ref().map_err(Clone::clone)?;
    let search = |source: &str| rule_process::search(source, level, &arguments.limits);
    let Some(link) = link_in(file)? else { return Ok(search(&decode_text(file))??) };
    match search(link.get("rule").ok_or(CommandError::NoRule)?)? {
        Err(_) if link.has_unfinished_rule() => Err(CommandError::RuleCut),
        result => Ok(result?),
    }
}

struct WorstRow<'a> {
    input: &'a Input,
    level: Level,
    /// The worst case, or the sentence that says why there is none.
    result: Result<Searched, String>,
}

impl ReportRow for WorstRow<'_> {
    fn cells(&self) -> Vec<String> {
        let label = self.input.label.clone();
        match &self.result {
            Err(_) => vec![label],
            Ok(Searched { worst, .. }) if worst.complete => vec![
                label,
                worst.load.to_string(),
                with_decimal(Number::ratio(worst.load.into(), self.level.capacity().into())),
                "yes".into(),
                worst.items.iter().map(u32::to_string).collect::<Vec<_>>().join(","),
            ],
            // The load so far would look like a good result.
            Ok(Searched { is_out_of_memory, .. }) => {
                let limit = if *is_out_of_memory { "memory" } else { "time" };
                let cause = format!("The search passed its {limit} limit. Raise it with --{limit}.");
                vec![label, "unknown".into(), "unknown".into(), "no".into(), cause]
            }
        }
    }

    fn json(&self) -> Value {
        let mut row = match &self.result {
            Err(error) => json!({ "error": error }),
            Ok(Searched { worst, .. }) => json!({
                "bins": self.level.bins(),
                "capacity": self.level.capacity(),
                "load": worst.complete.then_some(worst.load),
                "items": worst.items,
                "placements": worst.placements,
                "complete": worst.complete,
            }),
        };
        row["label"] = self.input.label.clone().into();
        row["input"] = self.input.text.clone().into();
        row
    }

    fn state(&self) -> RowState<'_> {
        match &self.result {
            Err(sentence) => RowState::Failed(sentence),
            Ok(searched) if searched.worst.complete => RowState::Done,
            Ok(_) => RowState::Unfinished,
        }
    }
}
