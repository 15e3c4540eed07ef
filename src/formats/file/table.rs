//! Rows as a table: each is an item, and each column has a role.

use std::ops::Range;

use super::cell::{has_digit, is_number};
use super::notice::{Notice, Notices, Quote};
use super::plan::{Entry, Label, Plan};
use super::role::Role;
use super::sheet::{Form, MAX_COLUMNS, Row, Separator, Sheet, counts_up, with_numbers};
use super::words::{self, UNITS, size_rank};
use crate::formats::fault::{Column, Problem};
use crate::model::Error;

pub struct Table<'a> {
    pub sheet: &'a Sheet<'a>,
    /// Empty without a header.
    pub names: Vec<&'a str>,
    /// The first rows that hold a number, without totals.
    pub sample: Vec<Row<'a>>,
    /// The fewest cells of those.
    narrowest: usize,
}

impl<'a> Table<'a> {
    pub fn new(sheet: &'a Sheet<'a>, header: Option<usize>, rows: Range<usize>) -> Self {
        let sample = with_numbers(&sheet.sample(rows));
        let narrowest = sample.iter().map(|row| row.cells.len()).min().unwrap_or(0);
        let mut table =
            Self { sheet, names: sheet.keys.iter().map(String::as_str).collect(), sample, narrowest };
        let Some(header) = header.map(|header| sheet.sample(header..header + 1)[0]) else { return table };
        let (width, sample) = (header.width(), &table.sample);
        // Where spaces cut a header such as `File name Size (GB)`, its words head no columns.
        if table.loose_separator() != Some("space") || sample.iter().any(|row| row.width() >= width) {
            // R and pandas print no name above the row numbers.
            let is_shifted = sample.iter().all(|row| row.width() == width + 1) && counts_up(sample, 0);
            let above_numbers = (is_shifted && !counts_up(sample, width)).then_some("");
            table.names = above_numbers.into_iter().chain(header.cells.iter().copied()).collect();
        }
        table
    }

    pub fn width(&self) -> usize {
        self.sample.iter().map(|row| row.width()).fold(self.names.len().max(1), usize::max)
    }

    pub fn name(&self, column: usize) -> &'a str {
        self.names.get(column).copied().unwrap_or("")
    }

    pub fn column(&self, column: usize) -> Column {
        let name = self.name(column);
        let is_unique =
            self.names.iter().filter(|other| other.chars().take(40).eq(name.chars().take(40))).count() == 1;
        Column(column, (is_unique && !name.is_empty()).then(|| name.into()))
    }

    /// A separator that may also stand inside a name or a number, and then shifts the cells after it.
    fn loose_separator(&self) -> Option<&'static str> {
        match self.sheet.separator.filter(|_| self.sheet.form == Form::Lines)? {
            Separator::Comma => Some("comma"),
            Separator::Gaps | Separator::Spaces => Some("space"),
            _ => None,
        }
    }

    fn check_width(&self, row: Row<'_>) -> Result<(), Error> {
        let Some(separator) = self.loose_separator().filter(|_| self.narrowest < MAX_COLUMNS) else {
            return Ok(());
        };
        let is_past_header = !self.names.is_empty() && row.width() > self.names.len();
        let is_shifted = if separator == "comma" {
            is_past_header
                || row.cells.len() > self.narrowest.max(self.names.len()) && row.width() >= self.narrowest
        } else {
            // Words past the header may be those of a name in the last column.
            (row.width() > self.narrowest
                || is_past_header && self.names.iter().any(|name| size_rank(name) > 0))
                && row.cells.last().is_some_and(|last| is_number(last))
        };
        let model = if is_past_header { "the header" } else { "other rows" };
        if is_shifted {
            Err(self.sheet.text.error(row.text, Problem::TooManyCells { model, separator }))
        } else {
            Ok(())
        }
    }

    /// A column that gives the unit of each size.
    fn unit_column(&self, size: usize) -> Option<usize> {
        (0..self.width()).find(|&column| {
            let is_expected = column == size + 1 || words::is("unit units einheit", self.name(column));
            is_expected && self.sample.iter().all(|row| words::has(UNITS, row.cell(column)))
        })
    }

    pub fn entries(&self, plan: &Plan, notices: &mut Notices) -> Result<Vec<Entry<'a>>, Error> {
        let sizes: Vec<_> =
            (0..plan.columns.len()).filter(|&column| plan.columns[column] == Role::Size).collect();
        let (text, mut entries) = (self.sheet.text, Vec::with_capacity(plan.rows.len()));
        let Some(&size) = sizes.first() else { return Ok(entries) };
        let (counts, units) = (plan.column(Role::Count), self.unit_column(size));
        // A line that lacks the column is a footer, unless more sizes follow.
        let (mut short, mut lacks_count, mut was_labelled) = (None, None, false);
        for row in self.sheet.rows(plan.rows.clone()) {
            let count = counts.map(|column| row.cell(column)).filter(|count| !count.is_empty());
            if self.sheet.keys.is_empty() && row.is_total() {
                let size = Some(row.cell(size)).filter(|size| !size.is_empty()).unwrap_or(row.text);
                entries.push(Entry { size, count, row: row.text, label: Label::Total });
            } else if !has_digit(row.cell(size)) && row.cells == self.names {
                notices.skip("a repeated header", text, row.text);
            } else if sizes.iter().all(|&column| row.cell(column).is_empty()) {
                short = short.or((row.cells.len() <= size && has_digit(row.text)).then_some(row.text));
                notices.skip("a row without a size", text, row.text);
            } else {
                short.map_or(Ok(()), |short| Err(text.error(short, Problem::TooFewCells)))?;
                self.check_width(row)?;
                if let Some((column, first)) = units.zip(self.sample.first())
                    && row.cell(column) != first.cell(column)
                {
                    return Err(text.error(row.text, Problem::OtherUnit(first.text.into())));
                }
                lacks_count = lacks_count.or((counts.is_some() && count.is_none()).then_some(row.text));
                let is_labelled = row.filled().count() > 1 + usize::from(count.is_some());
                let label = if was_labelled && !is_labelled { Label::Missing } else { Label::Ordinary };
                let cells = sizes.iter().map(|&column| row.cell(column)).filter(|size| !size.is_empty());
                entries.extend(cells.map(|size| Entry { size, count, row: row.text, label }));
                was_labelled = is_labelled;
            }
        }
        lacks_count.into_iter().for_each(|row| notices.push(Notice::NoCount(Quote::of(text, row))));
        Ok(entries)
    }
}
