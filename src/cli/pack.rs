//! `binstretch pack`.

use std::io::Write;
use std::time::Duration;

use super::arguments::PackArguments;
use super::fault::Fault;
use super::inputs::Input;
use super::progress::{Progress, remark};
use super::report::{Checked, Row, Table, write_json_row};
use crate::formats::{parse, parse_as};
use crate::offline::check_guarantee;

/// After this time an input's guarantee counts as unknown.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

pub fn run(arguments: &PackArguments, out: &mut impl Write) -> Result<(), Fault> {
    let inputs = Input::all(&arguments.inputs)?;
    let mut progress = Progress::new("Packing", Some(inputs.len() as u64));
    let (mut table, mut remarks) = (Table::new(), Vec::new());
    let (mut all, mut bad) = (0, 0);
    // An instance and its outcomes can be large, so only their text outlives a turn of this loop.
    for (done, input) in (0..).zip(&inputs) {
        progress.show(done, done, "inputs");
        let checked = check(input, arguments).map_err(|fault| fault.to_string());
        for &algorithm in &arguments.with {
            let result = checked.as_ref().map_err(String::clone).and_then(|checked| {
                let outcome = algorithm.run(&checked.instance, checked.instance.len());
                Ok((checked, outcome.map_err(|error| error.to_string())?))
            });
            let row = Row { input, algorithm: algorithm.name, result };
            if arguments.json {
                let is_last = all + 1 == inputs.len() * arguments.with.len();
                progress.hide_during(|| write_json_row(&row, all == 0, is_last, out))?;
            } else {
                table.add(&row);
            }
            all += 1;
            bad += usize::from(row.result.is_err());
        }
        if !arguments.json {
            let notices = checked.iter().flat_map(|checked| &checked.notices);
            remarks.extend(notices.map(|notice| format!("{}: {notice}", input.label())));
        }
    }
    drop(progress);

    if !arguments.json {
        table.write(out)?;
        remarks.iter().for_each(|text| remark(text));
    }
    if bad == 0 { Ok(()) } else { Err(Fault::BadRows { bad, all }) }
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
