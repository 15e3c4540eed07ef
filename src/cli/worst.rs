//! `binstretch worst` finds the worst case of each student's script.

use std::io::Write;

use serde_json::{Value, json};

use super::arguments::WorstArguments;
use super::error::CommandError;
use super::inputs::{Input, link_in, read_inputs};
use super::progress::Progress;
use super::report::{Finding, Report, with_decimal};
use super::rule_process::{self, Searched, StopCause};
use super::script_files::with_folders_opened;
use crate::formats::{ClassList, decode_text};
use crate::model::Number;
use crate::worst::Level;

const HEADINGS: [&str; 5] = ["script", "worst load", "stretch", "complete", "items"];

pub fn run(arguments: &WorstArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let level = Level::read(&arguments.bins, &arguments.capacity)?;
    let paths = with_folders_opened(&arguments.scripts);
    let is_list = |file: &[u8]| !decode_text(file).contains("fn place") && ClassList::is_in(file);
    let inputs: Vec<Input> = read_inputs(&paths, is_list)?.collect();
    let mut report = Report::new(Progress::new("Searching", Some(inputs.len() as u64)), arguments.json);
    for (done, input) in (0..).zip(&inputs) {
        report.progress.show(done, done, "scripts");
        report.add(input, None, search(input, level, arguments), out)?;
    }
    report.finish(&HEADINGS, out)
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

impl Finding for Searched {
    fn cells(&self) -> Vec<String> {
        let Self { level, worst, cause } = self;
        if !worst.complete {
            // The load so far would look like a good result.
            let cause = match cause {
                StopCause::Time => "The search passed its time limit. Raise it with --time.",
                StopCause::Memory => "The search passed its memory limit. Raise it with --memory.",
                StopCause::Outside => "The system or a user ended the search.",
            };
            return ["unknown", "unknown", "no", cause].map(String::from).into();
        }
        let stretch = Number::ratio(worst.load.into(), level.capacity().into());
        let items: Vec<String> = worst.items.iter().map(u32::to_string).collect();
        vec![worst.load.to_string(), with_decimal(stretch), "yes".into(), items.join(",")]
    }

    fn json(&self) -> Value {
        let Self { level, worst, .. } = self;
        json!({
            "bins": level.bins(),
            "capacity": level.capacity(),
            "load": worst.complete.then_some(worst.load),
            "items": worst.items,
            "placements": worst.placements,
            "complete": worst.complete,
        })
    }

    fn is_finished(&self) -> bool {
        self.worst.complete
    }
}
