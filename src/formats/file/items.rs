//! Turns what was found into exact items, and checks that the sizes, their units and the capacity agree.

use super::cell::{self, DecimalMark, whole_number};
use super::found::{Entry, Found, Place};
use super::parsed::Parsed;
use super::reading::Reading;
use super::spelling::{decimal_mark, has_counts_first};
use super::words::Meaning;
use crate::formats::sheet::CellKind;
use crate::model::{Error, Flaw, Grid, Number, quoted};

/// This stands for the unit of a time such as `00:06:10`.
const TIME_UNIT: &str = ":";

/// One entry, read exactly.
struct Item<'a> {
    size: Number,
    count: usize,
    unit: &'a str,
    is_rounded: bool,
}

pub fn read_items(mut found: Found<'_>, reading: &Reading) -> Result<Parsed, Error> {
    let count_first = has_counts_first(&found, reading)?;
    let mark = decimal_mark(&found, reading, count_first)?;
    let mut parsed = Parsed { readings: vec![reading.to_string()], ..read_settings(&found, mark)? };
    let entries = std::mem::take(&mut found.entries);
    let (mut first, mut has_rounded) = (None, false);
    for entry in &entries {
        let refuse = |problem: String| found.error(entry.line, entry.size.text, problem);
        let Item { size, count, unit, is_rounded } = read_item(entry, mark, count_first).map_err(refuse)?;
        if count == 0 || size.numerator() == 0 {
            let what = if count == 0 { "an item with a count of zero" } else { "an item of size zero" };
            found.skip(what, entry.line, entry.size.text);
            continue;
        }
        if first.is_none() {
            check_unit_of_capacity(&found, unit)?;
        }
        let (first_size, first_unit) = *first.get_or_insert((entry.size.text, unit));
        if unit != first_unit {
            return Err(refuse(format!("is not in the unit of {}. Use one unit", quoted(first_size))));
        } else if let Some(capacity) = parsed.capacity.filter(|&capacity| size > capacity) {
            return Err(refuse(Flaw::AboveCapacity(capacity.to_string()).to_string()));
        }
        has_rounded |= is_rounded;
        // The limit is checked before a count is unfolded, so that `1x99999999999` cannot use up the memory.
        found.limits.check_items(parsed.items.len().saturating_add(count))?;
        parsed.items.extend(std::iter::repeat_n(size, count));
    }
    match first {
        Some((_, "")) => {}
        Some((time, TIME_UNIT)) => {
            found.note(format!("Times such as {} were read in seconds.", quoted(time)))
        }
        Some((_, unit)) => found.note(format!("The sizes are in {unit}.")),
        // A saved instance may have bins and no items yet.
        None if found.place == Place::Entry && entries.is_empty() && parsed.bins.is_some() => {}
        None => {
            let cause = found.notices.first().map_or("", String::as_str);
            return Err(Error::new(format!("The file holds no sizes. {cause}").trim_end()));
        }
    }
    if has_rounded {
        found.note("Sizes with more than 36 digits were rounded.");
    }
    if mark == DecimalMark::Comma {
        found.note("The numbers were read with a decimal comma.");
    }
    Ok(Parsed { notices: found.into_notices(), ..parsed })
}

/// What JSON or a workbook stores as a number always has a decimal point.
fn mark_of(kind: CellKind, mark: DecimalMark) -> DecimalMark {
    if kind == CellKind::Number { DecimalMark::Point } else { mark }
}

/// An error ends a sentence about the entry.
fn read_item<'a>(entry: &Entry<'a>, mark: DecimalMark, count_first: bool) -> Result<Item<'a>, String> {
    if entry.count.iter().chain([&entry.size]).any(|cell| cell.kind == CellKind::UnsavedFormula) {
        return Err("needs a formula without a saved value. Save the workbook in a spreadsheet".into());
    }
    let parts = cell::parts(entry.size.text, count_first);
    let (size, is_rounded) = match cell::read(parts.number, mark_of(entry.size.kind, mark)) {
        Ok((size, _)) if size.numerator() < 0 => Err(Flaw::Negative.to_string()),
        Err(Flaw::NotANumber) if cell::is_number(parts.number) => {
            Err(format!("does not go with the decimal {mark} of this file"))
        }
        Err(_) if matches!(parts.number, "..." | "…") => {
            Err("stands for sizes that were left out. Print or copy the whole list".into())
        }
        read => read.map_err(|flaw| flaw.to_string()),
    }?;
    let mut count: usize = 1;
    for written in parts.count.map(Into::into).into_iter().chain(entry.count) {
        let not_whole = || format!("has the count {}, which is no whole number", quoted(written.text));
        let times = whole_number(written.text, mark_of(written.kind, mark)).ok_or_else(not_whole)?;
        count = count.saturating_mul(times);
    }
    let unit = if parts.number.bytes().any(|byte| byte == b':') { TIME_UNIT } else { parts.unit };
    Ok(Item { size, count, unit, is_rounded })
}

/// Returns the bins and the capacity, without any items.
fn read_settings(found: &Found<'_>, mark: DecimalMark) -> Result<Parsed, Error> {
    let mut parsed = Parsed::default();
    let twice = |what| Err(Error::new(format!("The file gives the {what} twice, with different values.")));
    for (meaning, kind, text) in &found.settings {
        let mark = mark_of(*kind, mark);
        // If a value is wrong, the strict readers of the model word the error.
        if *meaning == Meaning::Bins {
            let plain = whole_number(text, mark).map(|bins| bins.to_string());
            let bins = found.limits.read_bins(plain.as_ref().unwrap_or(text))?;
            if *parsed.bins.get_or_insert(bins) != bins {
                return twice("number of bins");
            }
        } else {
            let parts = cell::parts(text, false);
            let capacity = match cell::read(parts.number, mark) {
                Ok((capacity, false)) if parts.count.is_none() => capacity,
                _ => Number::read_exact("The capacity", text)?,
            };
            if *parsed.capacity.get_or_insert(Grid::new(capacity)?.capacity()) != capacity {
                return twice("capacity");
            }
        }
    }
    Ok(parsed)
}

fn check_unit_of_capacity(found: &Found<'_>, unit: &str) -> Result<(), Error> {
    for (_, _, text) in &found.settings {
        if !unit.is_empty() && !["", unit].contains(&cell::parts(text, false).unit) {
            return Err(Error::new(format!(
                "The capacity {} is not in the unit of the sizes. Use one unit.",
                quoted(text)
            )));
        }
    }
    Ok(())
}
