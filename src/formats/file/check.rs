//! Reads the numbers that a plan has picked out, and checks that they agree: a count matches the number of sizes,
//! all sizes have one unit, and no size is above the capacity.

use super::cell::{self, CellParts, DecimalMark, whole_number};
use super::collect::{Collected, RowLabel, SizeCell, collect_sizes};
use super::notice::{Notice, Notices, Quote};
use super::parsed::Parsed;
use super::plan::{NumberRole, ReadingPlan, SingleNumber};
use super::sheet::{RowSource, Sheet};
use super::totals::{CountedSize, drop_statistics, drop_totals};
use super::vocabulary::label_words;
use crate::formats::fault::{FormatFault, Problem};
use crate::model::{Error, Flaw, Grid, Number};

/// This stands for the unit of a time such as `00:06:10`.
const TIME_UNIT: &str = ":";

/// Collects the sizes of a plan, and reads them.
pub fn follow_plan(sheet: &Sheet<'_>, plan: &ReadingPlan) -> Result<Parsed, Error> {
    read_collected(sheet, plan, &collect_sizes(sheet, plan)?)
}

/// Reads the sizes that were collected for a plan, and then the plan's other numbers.
pub fn read_collected(
    sheet: &Sheet<'_>,
    plan: &ReadingPlan,
    collected: &Collected<'_>,
) -> Result<Parsed, Error> {
    let mut checker = Checker {
        sheet,
        plan,
        cells: &collected.cells,
        sizes: Vec::with_capacity(collected.cells.len()),
        item_count: 0,
        parsed: Parsed::default(),
        notices: collected.notices.clone(),
    };
    for notice in &plan.notices {
        checker.notices.push(notice.clone());
    }
    checker.read_sizes()?;
    checker.drop_summaries()?;
    checker.count_items()?;
    checker.check_units()?;
    checker.read_single_numbers()?;
    checker.finish()
}

/// The state of reading one plan. Each step fills in more of it.
struct Checker<'a> {
    sheet: &'a Sheet<'a>,
    plan: &'a ReadingPlan,
    cells: &'a [SizeCell<'a>],
    sizes: Vec<CountedSize<'a>>,
    /// This is the sum of the counts of `sizes`.
    item_count: usize,
    parsed: Parsed,
    notices: Notices,
}

impl<'a> Checker<'a> {
    /// Returns the decimal mark of a cell. What JSON or a workbook gives as a number always has a point.
    fn mark_of(&self, cell: &str) -> DecimalMark {
        let has_comma = self.plan.mark == DecimalMark::Comma && !self.sheet.is_typed_number(cell);
        if has_comma { DecimalMark::Comma } else { DecimalMark::Point }
    }

    fn read_sizes(&mut self) -> Result<(), Error> {
        let text = self.sheet.text;
        let mut first_rounded = None;
        for cell in self.cells {
            let mark = self.mark_of(cell.size);
            let parts = cell::parts(cell.size, self.plan.count_first);
            let refuse = |problem| text.error(cell.size, problem);
            let (size, is_rounded) = match read_size(parts.number, mark) {
                Ok(size) => size,
                Err(_) if cell.label == RowLabel::Total => {
                    self.notices.skip("a total", text, cell.row);
                    continue;
                }
                Err(problem) => return Err(refuse(problem)),
            };
            let count_in_cell = read_count(parts.count, mark).map_err(refuse)?;
            let count_in_row =
                read_count(cell.count, self.mark_of(cell.count.unwrap_or(""))).map_err(refuse)?;
            let count = count_in_cell.saturating_mul(count_in_row);
            if count == 0 {
                self.notices.skip("an item with a count of zero", text, cell.size);
            } else if size.numerator() == 0 {
                self.notices.skip("an item of size zero", text, cell.size);
            } else {
                self.sizes.push(CountedSize { size, count, cell });
            }
            if is_rounded {
                first_rounded.get_or_insert(cell.size);
            }
        }
        if let Some(size) = first_rounded {
            self.notices.push(Notice::Rounded(Quote::of(text, size)));
        }
        Ok(())
    }

    fn drop_summaries(&mut self) -> Result<(), FormatFault> {
        let has_count = self.sheet.named_numbers.iter().any(|named| named.role == NumberRole::Count);
        drop_statistics(&mut self.sizes, has_count, self.sheet.text, &mut self.notices);
        drop_totals(&mut self.sizes, self.plan.keeps_inexact_totals, self.sheet.text, &mut self.notices)
    }

    /// Checks the limit before any count is unfolded, so that `1x99999999999` cannot use up the memory.
    fn count_items(&mut self) -> Result<(), Error> {
        self.item_count = self.sizes.iter().fold(0, |sum, size| size.count.saturating_add(sum));
        self.sheet.limits.check_items(self.item_count)
    }

    /// Returns the unit in a cell, which is empty if there is none.
    fn unit_of(&self, cell: &'a str) -> &'a str {
        if cell::is_plain(cell) {
            ""
        } else if cell.contains(':') {
            TIME_UNIT
        } else {
            cell::parts(cell, self.plan.count_first).unit
        }
    }

    /// Checks that all sizes have the same unit, and names that unit in a notice.
    fn check_units(&mut self) -> Result<(), Error> {
        let Some(first) = self.sizes.first().map(|first| first.cell.size) else { return Ok(()) };
        let unit = self.unit_of(first);
        if let Some(other) = self.sizes.iter().find(|other| self.unit_of(other.cell.size) != unit) {
            return Err(self.sheet.text.error(other.cell.size, Problem::OtherUnit(first.into())));
        }
        match unit {
            "" => {}
            TIME_UNIT => self.notices.push(Notice::Seconds(Quote::of(self.sheet.text, first))),
            _ => self.notices.push(Notice::Unit(unit.into())),
        }
        Ok(())
    }

    /// Reads the count, the capacity and the bins. Stated ones come first, so that they win over guessed ones.
    fn read_single_numbers(&mut self) -> Result<(), Error> {
        for is_guess in [false, true] {
            for single in self.plan.single_numbers.iter().filter(|single| single.is_guess == is_guess) {
                self.read_single_number(single)?;
            }
        }
        Ok(())
    }

    fn read_single_number(&mut self, single: &SingleNumber) -> Result<(), Error> {
        let text = self.sheet.text;
        let value = &text.string[single.span.clone()];
        let named = self.sheet.named_numbers.iter().find(|named| text.span(named.value) == single.span);
        let is_count = single.is_guess && named.is_some_and(|named| self.is_m_for_count(named.label, value));
        let role = if is_count { NumberRole::Count } else { single.role };
        // A setting among plain lines is less certain than a key of JSON, so the user is told what became of it.
        let is_uncertain = single.is_guess || self.sheet.separator.is_some();

        let outcome = match role {
            NumberRole::Size | NumberRole::Unused => return Ok(()),
            NumberRole::Count => self.check_count(value),
            NumberRole::Bins if self.parsed.bins.is_none() => self.read_bins(value),
            NumberRole::Capacity if self.parsed.capacity.is_none() => self.read_capacity(value),
            _ if is_uncertain => {
                self.notices.skip("a repeated setting", text, value);
                return Ok(());
            }
            _ => Err(text.error(value, Problem::GivenTwice)),
        };
        match outcome {
            Err(_) if single.is_guess => {
                self.notices.push(Notice::SettingUnused(role, Quote::of(text, value)))
            }
            Err(error) => return Err(error),
            Ok(()) if named.is_some() && role != NumberRole::Count && is_uncertain => {
                self.notices.push(Notice::SettingUsed(role, Quote::of(text, value)));
            }
            Ok(()) => {}
        }
        Ok(())
    }

    /// The label `m` usually means the number of bins. But some files call the number of sizes so, and in cutting
    /// stock, where sizes have counts, `m` is the number of different sizes.
    fn is_m_for_count(&self, label: &str, value: &str) -> bool {
        let rows = self.cells.len();
        label_words(label) == ["m"] && (rows < self.item_count || whole_number(value) == Some(rows))
    }

    /// Checks that a count gives either the number of written sizes or the number of items.
    fn check_count(&self, value: &str) -> Result<(), Error> {
        match whole_number(value) {
            Some(count) if count == self.cells.len() || count == self.item_count => Ok(()),
            _ => Err(self.sheet.text.error(value, Problem::WrongCount(self.cells.len()))),
        }
    }

    fn read_bins(&mut self, value: &str) -> Result<(), Error> {
        let bins = match whole_number(value) {
            // 3.0 is a whole number, but 3.000 may be three thousand.
            Some(bins) if !value.ends_with(".000") => self.sheet.limits.check_bins(bins),
            _ => self.sheet.limits.read_bins(value),
        };
        self.parsed.bins = Some(bins.map_err(|error| self.bad_setting(value, error))?);
        Ok(())
    }

    fn read_capacity(&mut self, value: &'a str) -> Result<(), Error> {
        let text = self.sheet.text;
        let CellParts { number, unit, count } = cell::parts(value, false);
        let capacity = match cell::read(number, self.mark_of(value)) {
            Ok((capacity, is_rounded)) if !is_rounded && count.is_none() => Ok(capacity),
            // The strict reader words the error.
            _ => Number::read_exact("The capacity", value),
        };
        let capacity =
            capacity.and_then(Grid::new).map_err(|error| self.bad_setting(value, error))?.capacity();

        let first_size = self.sizes.first().map_or("", |first| first.cell.size);
        let unit_of_sizes = self.unit_of(first_size);
        if !unit.is_empty() && !unit_of_sizes.is_empty() && unit != unit_of_sizes {
            return Err(text.error(value, Problem::OtherUnit(first_size.into())));
        }
        if let Some(too_large) = self.sizes.iter().find(|counted| counted.size > capacity) {
            let flaw = Flaw::AboveCapacity(capacity.to_string());
            return Err(text.error(too_large.cell.size, Problem::Number(flaw)));
        }
        self.parsed.capacity = Some(capacity);
        Ok(())
    }

    /// Adds the line of `value` to an error about it.
    fn bad_setting(&self, value: &str, error: Error) -> FormatFault {
        FormatFault::Setting { line: self.sheet.text.line(value), error }
    }

    /// Unfolds the counts into single items.
    fn finish(self) -> Result<Parsed, Error> {
        // A saved instance may have bins and no items yet.
        let is_empty_instance =
            self.sheet.source == RowSource::NamedLists && self.parsed.bins.is_some() && self.sheet.len() == 0;
        if self.item_count == 0 && !is_empty_instance {
            return Err(FormatFault::NoSizes(self.notices.first_skipped()).into());
        }
        let mut items = Vec::with_capacity(self.item_count);
        for counted in &self.sizes {
            for _ in 0..counted.count {
                items.push(counted.size);
            }
        }
        Ok(Parsed { items, notices: self.notices.into_sentences(), ..self.parsed })
    }
}

/// Returns the size, and whether it was rounded.
fn read_size(number: &str, mark: DecimalMark) -> Result<(Number, bool), Problem> {
    match cell::read(number, mark) {
        Ok((size, _)) if size.numerator() < 0 => Err(Problem::Number(Flaw::Negative)),
        Err(Flaw::NotANumber) if cell::is_number(number) => Err(Problem::OtherMark(mark.name())),
        Err(_) if matches!(number, "..." | "…") => Err(Problem::Ellipsis),
        read => read.map_err(Problem::Number),
    }
}

/// Reads how often a size comes, which is once if no count is given.
fn read_count(count: Option<&str>, mark: DecimalMark) -> Result<usize, Problem> {
    let Some(count) = count else { return Ok(1) };
    cell::value_with(count, mark).and_then(cell::as_count).ok_or_else(|| Problem::CountNotWhole(count.into()))
}
