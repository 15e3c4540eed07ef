//! `binstretch pack` runs algorithms on files and links.

use std::io::Write;
use std::time::Duration;

use super::arguments::PackArguments;
use super::error::CommandError;
use super::inputs::{Input, link_in, read_inputs};
use super::pack_row::{CheckedInput, HEADINGS, PUZZLE_HEADINGS, PackRow, PuzzleMark};
use super::progress::{Progress, remark};
use super::report::Report;
use super::table_file::open_to_run;
use crate::formats::{ClassList, Link, parse, parse_as};
use crate::model::{Error, Instance, quoted};
use crate::offline::{Verdict, check_guarantee};
use crate::online::Outcome;
use crate::puzzle::Puzzle;

/// After this time an input's guarantee counts as unknown.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

pub fn run(arguments: &PackArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let mut table = arguments.table.as_deref().map(|path| open_to_run(path, arguments.memory)).transpose()?;
    let bins_of_table = table.as_ref().map(|table| table.rules.bins);
    let is_list = |file: &[u8]| arguments.reading.is_none() && ClassList::is_in(file);
    let inputs = read_inputs(&arguments.inputs, is_list)?;
    let mut report = Report::new(Progress::new("Packing", None), arguments.json);
    let mut remarks = Vec::new();
    let mut has_puzzle = false;
    // An instance and its outcomes can be large, so only their text outlives a turn of this loop.
    for (done, input) in (0..).zip(inputs) {
        report.progress.show(done, done, "inputs");
        let checked = check(&input, arguments, bins_of_table);
        for algorithm in &arguments.with {
            let row = row_of(&checked, |instance| algorithm.run(instance, instance.len()));
            report.add(&input, Some(algorithm.name), row, out)?;
        }
        if let Some(table) = &mut table {
            report.add(&input, Some("table"), row_of(&checked, |instance| table.run(instance)), out)?;
        }
        if let Ok(checked) = checked
            && !arguments.json
        {
            remarks.extend(checked.notices.iter().map(|notice| format!("{}: {notice}", input.label)));
            has_puzzle |= checked.puzzle.is_some();
        }
    }
    let result =
        report.finish(&[&HEADINGS[..], if has_puzzle { &PUZZLE_HEADINGS } else { &[] }].concat(), out);
    remarks.iter().for_each(|text| remark(text));
    result
}

fn row_of(
    checked: &Result<CheckedInput, Error>,
    run: impl FnOnce(&Instance) -> Result<Outcome, Error>,
) -> Result<PackRow<'_>, CommandError> {
    let checked = checked.as_ref().map_err(Error::clone)?;
    Ok(PackRow { checked, outcome: run(&checked.instance)? })
}

/// Reads an input, checks its guarantee, and marks it if it is a link to a puzzle.
fn check(
    input: &Input,
    arguments: &PackArguments,
    default_bins: Option<usize>,
) -> Result<CheckedInput, Error> {
    let file = input.content.as_ref().map_err(Error::clone)?;
    let (instance, mut notices) = read_instance(file, arguments, default_bins)?;
    let mut puzzle = None;
    if let Some(link) = link_in(file)?
        && let Some(name) = link.get("puzzle")
    {
        match Puzzle::named(name) {
            Some(named) => puzzle = Some(mark_puzzle(named, &link, &instance)?),
            None => notices.push(format!("There is no puzzle {}, so the link is not marked.", quoted(name))),
        }
    }
    Ok(CheckedInput { verdict: check_guarantee(&instance, GUARANTEE_LIMIT), instance, puzzle, notices })
}

/// As in the page, only the items up to the link's `step` count, and none after the algorithm is stuck.
fn mark_puzzle(puzzle: Puzzle, link: &Link, instance: &Instance) -> Result<PuzzleMark, Error> {
    let step = link.whole("step")?.unwrap_or(usize::MAX).min(instance.len());
    let outcome = puzzle.algorithm().run(instance, step)?;
    if !Puzzle::is_broken(&outcome) {
        return Ok(PuzzleMark { puzzle, is_solved: Some(false) });
    }
    let arrived = outcome.failed_item().map_or(step, |failed| failed + 1);
    let is_solved = match check_guarantee(&instance.truncated(arrived)?, GUARANTEE_LIMIT) {
        Verdict::Yes(_) => Some(true),
        Verdict::No(_) => Some(false),
        Verdict::Unknown => None,
    };
    Ok(PuzzleMark { puzzle, is_solved })
}

/// Gives the instance, and a notice for everything that had to be assumed.
fn read_instance(
    file: &[u8],
    arguments: &PackArguments,
    default_bins: Option<usize>,
) -> Result<(Instance, Vec<String>), Error> {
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
