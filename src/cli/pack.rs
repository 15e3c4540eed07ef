//! `binstretch pack` runs algorithms on files and links.

use std::io::Write;
use std::time::Duration;

use super::arguments::PackArguments;
use super::error::CommandError;
use super::inputs::{Input, link_in};
use super::marking::PuzzleMark;
use super::pack_row::{CheckedInput, HEADINGS, PUZZLE_HEADINGS, PackRow};
use super::progress::{Progress, remark};
use super::report::Report;
use crate::formats::{parse, parse_as};
use crate::model::{Instance, quoted};
use crate::offline::check_guarantee;
use crate::puzzle::Puzzle;

/// After this time an input's guarantee counts as unknown.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

pub fn run(arguments: &PackArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let inputs = Input::all(&arguments.inputs)?;
    let mut progress = Progress::new("Packing", Some(inputs.len() as u64));
    let mut report = Report::new(&HEADINGS, inputs.len() * arguments.with.len(), arguments.json);
    let mut remarks = Vec::new();
    // An instance and its outcomes can be large, so only their text outlives a turn of this loop.
    for (done, input) in (0..).zip(&inputs) {
        progress.show(done, done, "inputs");
        let checked = check(input, arguments).map_err(|error| error.to_string());
        for &algorithm in &arguments.with {
            let result = checked.as_ref().map_err(String::clone).and_then(|checked| {
                let outcome = algorithm.run(&checked.instance, checked.instance.len());
                Ok((checked, outcome.map_err(|error| error.to_string())?))
            });
            report.add(&PackRow { input, algorithm: algorithm.name, result }, &progress, out)?;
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
fn check(input: &Input, arguments: &PackArguments) -> Result<CheckedInput, CommandError> {
    let file = input.bytes()?;
    let (instance, mut notices) = read_instance(&file, arguments)?;
    let mut puzzle = None;
    if let Some(link) = link_in(&file)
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
fn read_instance(file: &[u8], arguments: &PackArguments) -> Result<(Instance, Vec<String>), CommandError> {
    let mut parsed = match &arguments.reading {
        Some(name) => parse_as(file, name)?,
        None => parse(file)?,
    };
    parsed.bins = arguments.bins.or(parsed.bins);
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
