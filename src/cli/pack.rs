//! `binstretch pack`.

use std::io::Write;
use std::time::Duration;

use super::arguments::PackArguments;
use super::fault::Fault;
use super::inputs::Input;
use super::progress::{Progress, remark};
use super::report::{Checked, Row, write_json, write_table};
use crate::formats::{parse, parse_as};
use crate::offline::check_guarantee;

/// After this time an input's guarantee counts as unknown.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

pub fn run(arguments: &PackArguments, out: &mut impl Write) -> Result<(), Fault> {
    let inputs = Input::all(&arguments.inputs)?;
    let mut progress = Progress::new("Packing", Some(inputs.len() as u64));
    let mut checked = Vec::new();
    for (done, input) in (0..).zip(&inputs) {
        progress.show(done, done, "inputs");
        checked.push(check(input, arguments).map_err(|fault| fault.to_string()));
    }
    let mut rows = Vec::new();
    for (input, checked) in inputs.iter().zip(&checked) {
        for &algorithm in &arguments.with {
            let result = checked.as_ref().map_err(String::clone).and_then(|checked| {
                let outcome = algorithm.run(&checked.instance, checked.instance.len());
                Ok((checked, outcome.map_err(|error| error.to_string())?))
            });
            rows.push(Row { input, algorithm: algorithm.name, result });
        }
    }
    drop(progress);

    if arguments.json {
        write_json(&rows, out)?;
    } else {
        write_table(&rows, out)?;
        for (input, checked) in inputs.iter().zip(&checked) {
            let notices = checked.iter().flat_map(|checked| &checked.notices);
            notices.for_each(|notice| remark(&format!("{}: {notice}", input.label())));
        }
    }
    match rows.iter().filter(|row| row.result.is_err()).count() {
        0 => Ok(()),
        bad => Err(Fault::BadRows { bad, all: rows.len() }),
    }
}

/// Reads an input, and checks its guarantee.
fn check(input: &Input, arguments: &PackArguments) -> Result<Checked, Fault> {
    let file = input.bytes()?;
    let mut parsed = arguments.reading.as_ref().map_or_else(|| parse(&file), |name| parse_as(&file, name))?;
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
    Ok(Checked { verdict: check_guarantee(&instance, GUARANTEE_LIMIT), instance, notices })
}
