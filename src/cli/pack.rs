//! `binstretch pack` runs algorithms on files and links.

use std::io::Write;
use std::time::Duration;

use super::arguments::PackArguments;
use super::error::CommandError;
use super::inputs::{Input, Inputs, link_in};
use super::marking::PuzzleMark;
use super::pack_row::{CheckedInput, HEADINGS, PUZZLE_HEADINGS, PackRow};
use super::progress::{Progress, remark};
use super::report::Report;
use super::table_file::open_to_run;
use crate::formats::{ClassList, parse, parse_as};
use crate::model::{Error, Instance, quoted};
use crate::offline::check_guarantee;
use crate::online::Outcome;
use crate::puzzle::Puzzle;

/// After this time an input's guarantee counts as unknown.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

pub fn run(arguments: &PackArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let mut table = arguments.table.as_deref().map(|path| open_to_run(path, arguments.memory)).transpose()?;
    let bins_of_table = table.as_ref().map(|table| table.rules.bins);
    let is_list = |file: &[u8]| arguments.reading.is_none() && ClassList::is_in(file);
    let inputs = Inputs::new(&arguments.inputs)?;
    let mut progress = Progress::new("Packing", None);
    let mut report = Report::new(&HEADINGS, arguments.json);
    let mut remarks = Vec::new();
    // An instance and its outcomes can be large, so only their text outlives a turn of this loop.
    for (done, input) in (0..).zip(inputs.read(is_list)) {
        progress.show(done, done, "inputs");
        let input = &input;
        let checked = check(input, arguments, bins_of_table).map_err(|error| error.to_string());
        let mut add_row = |algorithm, run: &mut dyn FnMut(&Instance) -> Result<Outcome, Error>| {
            let result = checked.as_ref().map_err(String::clone).and_then(|checked| {
                Ok((checked, run(&checked.instance).map_err(|error| error.to_string())?))
            });
            report.add(&PackRow { input, algorithm, result }, &progress, out)
        };
        for &algorithm in &arguments.with {
            add_row(algorithm.name, &mut |instance| algorithm.run(instance, instance.len()))?;
        }
        if let Some(table) = &mut table {
            add_row("table", &mut |instance| table.run(instance))?;
        }
        if let Ok(checked) = &checked
            && !arguments.json
        {
            remarks.extend(checked.notices.iter().map(|notice| format!("{}: {notice}", input.label)));
            if checked.puzzle.is_some() {
                report.set_headings(&[&HEADINGS[..], &PUZZLE_HEADINGS].concat());
            }
        }
    }
    drop(progress);

    let result = report.finish(out);
    remarks.iter().for_each(|text| remark(text));
    result
}

/// Reads an input, checks its guarantee, and marks it if it is a link to a puzzle.
fn check(
    input: &Input,
    arguments: &PackArguments,
    default_bins: Option<usize>,
) -> Result<CheckedInput, CommandError> {
    let file = input.content.as_ref().map_err(Clone::clone)?;
    let (instance, mut notices) = read_instance(file, arguments, default_bins)?;
    let mut puzzle = None;
    if let Some(link) = link_in(file)?
        && let Some(name) = link.get("puzzle")
    {
        match Puzzle::named(name) {
            Some(named) => puzzle = Some(PuzzleMark::of(named, &link, &instance, GUARANTEE_LIMIT)?),
            None => notices.push(format!("There is no puzzle {}, so the link is not marked.", quoted(name))),
        }
    }
    Ok(CheckedInput { verdict: check_guarantee(&instance, GUARANTEE_LIMIT), instance, puzzle, notices })
}

/// Gives the instance, and a notice for everything that had to be assumed.
fn read_instance(
    file: &[u8],
    arguments: &PackArguments,
    default_bins: Option<usize>,
) -> Result<(Instance, Vec<String>), CommandError> {
    let mut parsed = match &arguments.reading {
        Some(name) => parse_as(file, name)?,
        None => parse(file)?,
    };
    parsed.bins = arguments.bins.or(parsed.bins).or(default_bins);
    parsed.capacity = arguments.capacity.or(parsed.capacity);
    let (bins, capacity) = parsed.propose();
    let instance = parsed.instance(bins, capacity)?;

    let mut notices = parsed.notices().to_vec();
    if parsed.readings().len() > 1 && arguments.reading.is_none() {
        notices.push("Take another reading with --reading.".into());
    }
    if parsed.capacity.is_none() {
        notices.push(format!("No capacity is given, so it is {capacity}. Set it with --capacity."));
    }
    if parsed.bins.is_none() {
        notices.push(format!(
            "No number of bins is given, so it is {bins}, which is enough. Set it with --bins."
        ));
    }
    notices.extend(instance.rounding_notice());
    Ok((instance, notices))
}
