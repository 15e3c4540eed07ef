//! `binstretch worst` finds the worst case of each student's script.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{fs, thread};

use serde_json::{Value, json};

use super::arguments::WorstArguments;
use super::error::CommandError;
use super::inputs::{Input, link_in};
use super::progress::Progress;
use super::report::{Report, ReportRow, with_decimal};
use crate::formats::decode_unchanged;
use crate::model::{Effort, Number};
use crate::script::Script;
use crate::worst::{Level, WorstCase, WorstSearch};

const HEADINGS: [&str; 5] = ["script", "worst load", "stretch", "complete", "items"];

/// This is enough for the deepest calls that the sandbox allows, also in a build without optimisation.
const STACK_BYTES: usize = 256 << 20;

pub fn run(arguments: &WorstArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let level = Level::read(&arguments.bins, &arguments.capacity)?;
    let inputs = Input::all(&with_folders_opened(&arguments.scripts))?;
    let mut progress = Progress::new("Searching", Some(inputs.len() as u64));
    let mut report = Report::new(&HEADINGS, inputs.len(), arguments.json);
    for (done, input) in (0..).zip(&inputs) {
        progress.show(done, done, "scripts");
        let result = on_own_thread(|| search(input, level, arguments)).map_err(|error| error.to_string());
        report.add(&WorstRow { input, level, result }, &progress, out)?;
    }
    drop(progress);
    report.finish(out)
}

/// Replaces each folder by the scripts in it. A folder without scripts stays, so that it gets a row with an error.
fn with_folders_opened(paths: &[PathBuf]) -> Vec<PathBuf> {
    let opened = |path: &PathBuf| match scripts_in(path) {
        scripts if scripts.is_empty() => vec![path.clone()],
        scripts => scripts,
    };
    paths.iter().flat_map(opened).collect()
}

fn scripts_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut scripts: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "rhai")).collect();
    scripts.sort();
    scripts
}

/// The thread has a large stack. If a script makes the interpreter panic, the other scripts are still marked.
fn on_own_thread(
    task: impl FnOnce() -> Result<WorstCase, CommandError> + Send,
) -> Result<WorstCase, CommandError> {
    thread::scope(|scope| {
        let running = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, task);
        running.ok().and_then(|running| running.join().ok()).unwrap_or(Err(CommandError::ScriptCrashed))
    })
}

fn search(input: &Input, level: Level, arguments: &WorstArguments) -> Result<WorstCase, CommandError> {
    let file = input.bytes()?;
    let source = match link_in(&file) {
        Some(link) => link.get("rule").ok_or(CommandError::NoRule)?.into(),
        None => decode_unchanged(&file)?,
    };
    let script = Script::compile(&source, level.capacity())?;
    let mut search = WorstSearch::new(level, arguments.memory.as_u64());
    search.run(&mut |size, loads| script.place(size, loads), &mut Effort::of_time(arguments.time))?;
    Ok(search.worst_so_far())
}

struct WorstRow<'a> {
    input: &'a Input,
    level: Level,
    /// The worst case, or the sentence that says why there is none.
    result: Result<WorstCase, String>,
}

impl ReportRow for WorstRow<'_> {
    fn cells(&self) -> Vec<String> {
        let label = self.input.label.clone();
        match &self.result {
            Err(sentence) => vec![label, format!("error: {sentence}")],
            Ok(worst) => vec![
                label,
                worst.load.to_string(),
                with_decimal(Number::ratio(worst.load.into(), self.level.capacity().into())),
                if worst.complete { "yes" } else { "no" }.into(),
                worst.items.iter().map(u32::to_string).collect::<Vec<_>>().join(","),
            ],
        }
    }

    fn json(&self) -> Value {
        let mut row = match &self.result {
            Err(error) => json!({ "error": error }),
            Ok(worst) => json!({
                "bins": self.level.bins(),
                "capacity": self.level.capacity(),
                "load": worst.load,
                "items": worst.items,
                "placements": worst.placements,
                "complete": worst.complete,
            }),
        };
        row["label"] = self.input.label.clone().into();
        row["input"] = self.input.text().into();
        row
    }

    fn has_error(&self) -> bool {
        self.result.is_err()
    }
}
