//! Turns what was found into exact items, and checks that the sizes, their units and the capacity agree.

use std::mem::take;

use super::cell::{self, DecimalMark, whole_number};
use super::found::{Entry, Found};
use super::parsed::Parsed;
use super::reading::Reading;
use super::refusal::{FileFault, Place, Problem, Refusal};
use super::settings::Setting;
use super::spelling::{decimal_mark, has_counts_first};
use super::words::SettingKind;
use crate::formats::sheet::CellKind;
use crate::model::{Error, Flaw, Grid, Limits, Number, quoted};

/// This stands for the unit of a time such as `00:06:10`.
const TIME_UNIT: &str = ":";

pub fn read_items(mut found: Found<'_>, reading: &Reading, limits: Limits) -> Result<Parsed, Refusal> {
    let count_first = has_counts_first(&found, reading)?;
    let mark = decimal_mark(&found, reading, count_first)?;
    let entries = take(&mut found.entries);
    let settings = take(&mut found.settings);
    let parsed = Parsed { items: Vec::with_capacity(entries.len()), ..Parsed::default() };
    let mut reader = ItemReader { found, count_first, mark, limits, parsed, first: None, has_rounded: false };
    for entry in &entries {
        reader.add(entry)?;
    }
    // The labels that leave no doubt come first, so that they win over the others.
    for setting in settings.iter().filter(|setting| setting.is_sure) {
        reader.set(setting, &entries)?;
    }
    for setting in settings.iter().filter(|setting| !setting.is_sure) {
        reader.set_if_it_fits(setting, &entries);
    }
    // A saved instance may have bins and no items yet.
    let is_empty_instance =
        reader.found.place == Place::Entry && entries.is_empty() && reader.parsed.bins.is_some();
    Ok(reader.finish(is_empty_instance)?)
}

struct ItemReader<'a> {
    found: Found<'a>,
    count_first: bool,
    mark: DecimalMark,
    limits: Limits,
    parsed: Parsed,
    /// The first size, and its unit.
    first: Option<(&'a str, &'a str)>,
    has_rounded: bool,
}

impl<'a> ItemReader<'a> {
    /// What JSON or a workbook stores as a number always has a decimal point.
    fn mark_of(&self, kind: CellKind) -> DecimalMark {
        if kind == CellKind::Number { DecimalMark::Point } else { self.mark }
    }

    fn add(&mut self, entry: &Entry<'a>) -> Result<(), Error> {
        let place = self.found.place;
        let refuse = |problem| place.error(entry.line, entry.size, problem);
        if entry.size_kind == CellKind::UnsavedFormula || entry.count_kind == CellKind::UnsavedFormula {
            return Err(place.error(entry.line, "=…", Problem::UnsavedFormula));
        }
        let parts = cell::parts(entry.size, self.count_first);
        let mark = self.mark_of(entry.size_kind);
        let (size, is_rounded) = read_size(parts.number, mark).map_err(refuse)?;
        let count_in_cell = read_count(parts.count, mark).map_err(refuse)?;
        let beside = Some(entry.count).filter(|count| !count.is_empty());
        let count =
            count_in_cell.saturating_mul(read_count(beside, self.mark_of(entry.count_kind)).map_err(refuse)?);
        if count == 0 || size.numerator() == 0 {
            let what = if count == 0 { "an item with a count of zero" } else { "an item of size zero" };
            self.found.skip(what, entry.line, || entry.size.into());
            return Ok(());
        }
        let unit = if parts.number.bytes().any(|byte| byte == b':') { TIME_UNIT } else { parts.unit };
        let (first_size, first_unit) = *self.first.get_or_insert((entry.size, unit));
        if unit != first_unit {
            return Err(refuse(Problem::OtherUnit(first_size.into())));
        }
        if is_rounded && !self.has_rounded {
            self.has_rounded = true;
            let first = place.at(entry.line);
            self.found
                .notices
                .push(format!("Sizes with more than 36 digits were rounded, the first {first}."));
        }
        // The limit is checked before a count is unfolded, so that `1x99999999999` cannot use up the memory.
        self.limits.check_items(self.parsed.items.len().saturating_add(count))?;
        self.parsed.items.extend(std::iter::repeat_n(size, count));
        Ok(())
    }

    fn set(&mut self, setting: &Setting, entries: &[Entry<'_>]) -> Result<(), Error> {
        if setting.kind == SettingKind::Bins {
            let bins = match whole_number(&setting.value) {
                // 3.0 is a whole number, but 3.000 may be three thousand.
                Some(bins) if !setting.value.ends_with(".000") => self.limits.check_bins(bins)?,
                _ => self.limits.read_bins(&setting.value)?,
            };
            let is_same = *self.parsed.bins.get_or_insert(bins) == bins;
            return if is_same { Ok(()) } else { Err(FileFault::GivenTwice("number of bins").into()) };
        }
        let capacity = self.read_capacity(setting)?;
        match self.parsed.capacity {
            Some(earlier) if earlier != capacity => return Err(FileFault::GivenTwice("capacity").into()),
            Some(_) => {}
            None => self.check_sizes(capacity, entries)?,
        }
        self.parsed.capacity = Some(capacity);
        Ok(())
    }

    fn set_if_it_fits(&mut self, setting: &Setting, entries: &[Entry<'_>]) {
        let is_bins = setting.kind == SettingKind::Bins;
        // Some files call the number of sizes `m`, and others the number of bins.
        let counts_sizes = is_bins && whole_number(&setting.value) == Some(entries.len());
        let verdict = if !counts_sizes && self.set(setting, entries).is_ok() { "was" } else { "was not" };
        let name = if is_bins { "number of bins" } else { "capacity" };
        self.found.notices.push(format!("{} {verdict} taken as the {name}.", quoted(&setting.value)));
    }

    fn read_capacity(&self, setting: &Setting) -> Result<Number, Error> {
        let parts = cell::parts(&setting.value, false);
        if let Some((size, unit)) = self.first
            && !unit.is_empty()
            && !parts.unit.is_empty()
            && unit != parts.unit
        {
            let problem = Problem::OtherUnit(size.into());
            return Err(Error::new(format!("The capacity {} {problem}.", quoted(&setting.value))));
        }
        let capacity = match cell::read(parts.number, self.mark_of(setting.value_kind)) {
            Ok((capacity, false)) if parts.count.is_none() => capacity,
            // The strict reader words the error.
            _ => Number::read_exact("The capacity", &setting.value)?,
        };
        Ok(Grid::new(capacity)?.capacity())
    }

    fn check_sizes(&self, capacity: Number, entries: &[Entry<'_>]) -> Result<(), Error> {
        let Some(too_large) = self.parsed.items().find(|&size| size > capacity) else { return Ok(()) };
        let size_of = |entry: &Entry<'_>| {
            cell::value_with(cell::parts(entry.size, self.count_first).number, self.mark_of(entry.size_kind))
        };
        let entry = entries.iter().find(|entry| size_of(entry) == Some(too_large)).unwrap_or(&entries[0]);
        let problem = Problem::Number(Flaw::AboveCapacity(capacity.to_string()));
        Err(self.found.place.error(entry.line, entry.size, problem))
    }

    fn finish(mut self, may_be_empty: bool) -> Result<Parsed, FileFault> {
        let notices = &mut self.found.notices;
        match self.first {
            None if may_be_empty => {}
            None => return Err(notices.drain(..).next().map_or(FileFault::NoSizes, FileFault::AllSkipped)),
            Some((_, "")) => {}
            Some((time, TIME_UNIT)) => {
                notices.push(format!("Times such as {} were read in seconds.", quoted(time)))
            }
            Some((_, unit)) => notices.push(format!("The sizes are in {unit}.")),
        }
        if self.mark == DecimalMark::Comma {
            notices.push("The numbers were read with a decimal comma.".into());
        }
        Ok(Parsed { notices: self.found.into_notices(), ..self.parsed })
    }
}

/// Returns the size, and whether it was rounded.
fn read_size(number: &str, mark: DecimalMark) -> Result<(Number, bool), Problem> {
    match cell::read(number, mark) {
        Ok((size, _)) if size.numerator() < 0 => Err(Problem::Number(Flaw::Negative)),
        Err(Flaw::NotANumber) if cell::is_number(number) => Err(Problem::OtherMark(mark.to_string())),
        Err(_) if matches!(number, "..." | "…") => Err(Problem::Ellipsis),
        read => read.map_err(Problem::Number),
    }
}

/// Reads how often a size comes, which is once if no count is given.
fn read_count(count: Option<&str>, mark: DecimalMark) -> Result<usize, Problem> {
    let Some(count) = count else { return Ok(1) };
    let number = cell::value_with(count.trim_matches('\''), mark).filter(|_| !count.contains(':'));
    number.and_then(cell::as_count).ok_or_else(|| Problem::CountNotWhole(count.into()))
}
