//! Carries out a plan, and checks that it is consistent: a count counts, all sizes have one unit, and none passes
//! the capacity.

use super::cell::{self, Mark, Parts};
use super::entries::Entries;
use super::notice::{Notice, Notices, Quote};
use super::parsed::Parsed;
use super::plan::{Entry, Label, Plan};
use super::role::Role;
use super::sheet::{Form, Sheet};
use super::totals::{Run, drop_statistics, drop_totals};
use super::words::words;
use crate::formats::fault::{Fault, Problem};
use crate::model::{Error, Flaw, Grid, Number};

/// The unit of a time such as `00:06:10`.
const CLOCK: &str = ":";

pub fn check(sheet: &Sheet<'_>, plan: &Plan, entries: &Entries<'_>) -> Result<Parsed, Error> {
    let mut notices = entries.notices.clone();
    plan.notices.iter().for_each(|notice| notices.push(notice.clone()));
    let mut check = Check {
        sheet,
        plan,
        notices,
        runs: Vec::with_capacity(entries.all.len()),
        parsed: Parsed::default(),
    };
    check.read_sizes(&entries.all)?;
    let has_count = sheet.named.iter().any(|named| named.role == Role::Count);
    drop_statistics(&mut check.runs, has_count, sheet.text, &mut check.notices);
    drop_totals(&mut check.runs, plan.keeps_stale, sheet.text, &mut check.notices)?;
    let len = check.runs.iter().fold(0, |len, run| run.count.saturating_add(len));
    sheet.limits.check_items(len)?;
    check.one_unit()?;
    check.read_singles(entries.all.len(), len)?;
    let Check { notices, runs, mut parsed, .. } = check;
    // An instance may have no items yet.
    if len == 0 && !(sheet.form == Form::Lists && parsed.bins.is_some() && sheet.len() == 0) {
        return Err(Fault::NoSizes(notices.first_skipped()).into());
    }
    parsed.items.reserve(len);
    runs.iter().for_each(|run| (0..run.count).for_each(|_| parsed.items.push(run.size)));
    Ok(Parsed { notices: notices.sentences(), ..parsed })
}

struct Check<'a> {
    sheet: &'a Sheet<'a>,
    plan: &'a Plan,
    notices: Notices,
    runs: Vec<Run<'a>>,
    parsed: Parsed,
}

impl<'a> Check<'a> {
    fn mark_of(&self, cell: &str) -> Mark {
        if self.plan.mark == Mark::Comma && !self.sheet.is_typed(cell) { Mark::Comma } else { Mark::Point }
    }

    fn read_sizes(&mut self, entries: &'a [Entry<'a>]) -> Result<(), Error> {
        let (text, mut rounded) = (self.sheet.text, None);
        for entry in entries {
            let mark = self.mark_of(entry.size);
            let Parts { number, repeat, .. } = cell::parts(entry.size, self.plan.count_first);
            let refuse = |problem| text.error(entry.size, problem);
            if entry.label == Label::Total && read_size(number, mark).is_err() {
                self.notices.skip("a total", text, entry.row);
                continue;
            }
            let (size, is_rounded) = read_size(number, mark).map_err(refuse)?;
            let count = read_count(repeat, mark).map_err(refuse)?;
            let count = count.saturating_mul(
                read_count(entry.count, self.mark_of(entry.count.unwrap_or(""))).map_err(refuse)?,
            );
            match (size.numerator(), count) {
                (_, 0) => self.notices.skip("an item with a count of zero", text, entry.size),
                (0, _) => self.notices.skip("an item of size zero", text, entry.size),
                _ => self.runs.push(Run { size, count, entry }),
            }
            rounded = rounded.or(is_rounded.then_some(entry.size));
        }
        rounded.into_iter().for_each(|size| self.notices.push(Notice::Rounded(Quote::of(text, size))));
        Ok(())
    }

    fn unit(&self, cell: &'a str) -> &'a str {
        match cell {
            _ if cell::is_plain(cell) => "",
            _ if cell.contains(':') => CLOCK,
            _ => cell::parts(cell, self.plan.count_first).unit,
        }
    }

    fn one_unit(&mut self) -> Result<(), Error> {
        let Some(model) = self.runs.first().map(|run| run.entry.size) else { return Ok(()) };
        let unit = self.unit(model);
        if let Some(other) = self.runs.iter().find(|run| self.unit(run.entry.size) != unit) {
            return Err(self.sheet.text.error(other.entry.size, Problem::OtherUnit(model.into())));
        }
        match unit {
            "" => {}
            CLOCK => self.notices.push(Notice::Seconds(Quote::of(self.sheet.text, model))),
            _ => self.notices.push(Notice::Unit(unit.into())),
        }
        Ok(())
    }

    /// What is stated comes before what is guessed.
    fn read_singles(&mut self, rows: usize, items: usize) -> Result<(), Error> {
        let (text, singles) = (self.sheet.text, self.plan.singles.iter());
        for single in
            singles.clone().filter(|single| !single.is_guess).chain(singles.filter(|single| single.is_guess))
        {
            let (value, role) = (&text.string[single.place.clone()], single.role);
            let named = self.sheet.named.iter().find(|named| text.place(named.value) == single.place);
            // Some call the number of sizes m. In cutting stock it is that of the different ones.
            let is_m = single.is_guess && named.is_some_and(|named| words(named.label) == ["m"]);
            let role =
                if is_m && (rows < items || cell::whole(value) == Some(rows)) { Role::Count } else { role };
            let outcome = match role {
                Role::Size | Role::Unused => continue,
                Role::Count if [Some(rows), Some(items)].contains(&cell::whole(value)) => Ok(()),
                Role::Count => Err(text.error(value, Problem::Miscount(rows))),
                Role::Bins if self.parsed.bins.is_none() => self.read_bins(value),
                Role::Capacity if self.parsed.capacity.is_none() => self.read_capacity(value),
                _ if single.is_guess || self.sheet.separator.is_some() => {
                    self.notices.skip("a repeated setting", text, value);
                    continue;
                }
                _ => Err(text.error(value, Problem::GivenTwice)),
            };

            let is_remarkable =
                named.is_some() && role != Role::Count && (single.is_guess || self.sheet.separator.is_some());
            match outcome {
                Err(_) if single.is_guess => self.notices.push(Notice::Misfit(role, Quote::of(text, value))),
                Ok(()) if is_remarkable => self.notices.push(Notice::Setting(role, Quote::of(text, value))),
                outcome => outcome?,
            }
        }
        Ok(())
    }

    fn read_bins(&mut self, value: &str) -> Result<(), Error> {
        // 3.0 is a whole number, but 3.000 may be thousands.
        let (whole, limits) = (cell::whole(value).filter(|_| !value.ends_with(".000")), self.sheet.limits);
        let bins = whole.map_or_else(|| limits.read_bins(value), |bins| limits.check_bins(bins));
        self.parsed.bins =
            Some(bins.map_err(|error| Fault::Setting { line: self.sheet.text.line(value), error })?);
        Ok(())
    }

    fn read_capacity(&mut self, value: &'a str) -> Result<(), Error> {
        let (text, Parts { number, unit, repeat }) = (self.sheet.text, cell::parts(value, false));
        let capacity = match cell::read(number, self.mark_of(value)) {
            Ok((capacity, false)) if repeat.is_none() => Ok(capacity),
            _ => Number::read_exact("The capacity", value),
        };
        let grid =
            capacity.and_then(Grid::new).map_err(|error| Fault::Setting { line: text.line(value), error })?;
        let (capacity, model) = (grid.capacity(), self.runs.first().map_or("", |run| run.entry.size));
        if ![unit, ""].contains(&self.unit(model)) && !unit.is_empty() {
            return Err(text.error(value, Problem::OtherUnit(model.into())));
        }
        if let Some(run) = self.runs.iter().find(|run| run.size > capacity) {
            return Err(
                text.error(run.entry.size, Problem::Number(Flaw::AboveCapacity(capacity.to_string())))
            );
        }
        self.parsed.capacity = Some(capacity);
        Ok(())
    }
}

/// The size, and whether it was rounded.
fn read_size(number: &str, mark: Mark) -> Result<(Number, bool), Problem> {
    match cell::read(number, mark) {
        Ok((size, _)) if size.numerator() < 0 => Err(Problem::Number(Flaw::Negative)),
        Err(Flaw::NotANumber) if cell::is_number(number) => Err(Problem::OtherMark(mark.name())),
        Err(_) if matches!(number, "..." | "…") => Err(Problem::LeftOut),
        read => read.map_err(Problem::Number),
    }
}

fn read_count(count: Option<&str>, mark: Mark) -> Result<usize, Problem> {
    let Some(count) = count else { return Ok(1) };
    cell::value_with(count, mark).and_then(cell::as_count).ok_or_else(|| Problem::CountNotWhole(count.into()))
}
