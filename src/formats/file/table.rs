//! Treats the rows of a sheet as a table, in which each row is an item.

use std::ops::Range;

use super::cell::{has_digit, is_number};
use super::collect::{RowLabel, SizeCell};
use super::notice::{Notice, Notices, Quote};
use super::plan::ItemColumns;
use super::sheet::{MAX_COLUMNS, RowSource, Separator, Sheet, SheetRow, counts_up, item_rows};
use super::vocabulary::{UNITS, is_in, label_is, suggests_sizes};
use crate::formats::fault::{ColumnName, Problem};
use crate::model::Error;

pub struct SheetTable<'a> {
    pub sheet: &'a Sheet<'a>,
    /// The columns have these names. The list is empty if the table has no header.
    pub names: Vec<&'a str>,
    /// The sample holds the first rows that may be items.
    pub sample: Vec<SheetRow<'a>>,
    rows: Range<usize>,
    /// The shortest row of the sample has this many cells.
    fewest_cells: usize,
}

impl<'a> SheetTable<'a> {
    pub fn new(sheet: &'a Sheet<'a>, header: Option<usize>, rows: Range<usize>) -> Self {
        let sample = item_rows(&sheet.sample(rows.clone()));
        let fewest_cells = sample.iter().map(|row| row.cells.len()).min().unwrap_or(0);
        let names = sheet.keys.iter().map(String::as_str).collect();
        let mut table = Self { sheet, names, sample, rows, fewest_cells };
        if let Some(header) = header {
            table.take_names_from(sheet.sample_row(header));
        }
        table
    }

    fn take_names_from(&mut self, header: SheetRow<'a>) {
        let width = header.width();
        // Spaces split a header such as `File name Size (GB)` into more words than there are columns.
        if self.is_split_at_spaces() && self.sample.iter().all(|row| row.width() < width) {
            return;
        }
        // R and pandas print no name above the row numbers.
        let lacks_first_name = self.sample.iter().all(|row| row.width() == width + 1)
            && counts_up(&self.sample, 0)
            && !counts_up(&self.sample, width);
        self.names = if lacks_first_name { vec![""] } else { Vec::new() };
        self.names.extend(header.cells);
    }

    /// Returns the number of columns, which is at least 1.
    pub fn width(&self) -> usize {
        self.sample.iter().map(|row| row.width()).fold(self.names.len().max(1), usize::max)
    }

    /// Returns the header of a column, which is empty if there is none.
    pub fn name(&self, column: usize) -> &'a str {
        self.names.get(column).copied().unwrap_or("")
    }

    /// Returns how messages refer to a column. They quote only 40 characters, so those must tell it from the others.
    pub fn name_in_messages(&self, column: usize) -> ColumnName {
        let name = self.name(column);
        let namesakes = self.names.iter().filter(|other| other.chars().take(40).eq(name.chars().take(40)));
        let is_telling = !name.is_empty() && namesakes.count() == 1;
        ColumnName { index: column, header: is_telling.then(|| name.into()) }
    }

    fn is_split_at_spaces(&self) -> bool {
        self.sheet.source == RowSource::Lines
            && matches!(self.sheet.separator, Some(Separator::WideSpaces | Separator::Spaces))
    }

    fn is_split_at_commas(&self) -> bool {
        self.sheet.source == RowSource::Lines && self.sheet.separator == Some(Separator::Comma)
    }

    /// Refuses a row with too many cells. A comma or a space inside a name or a number shifts the cells after it,
    /// and the wrong cell would be read as the size.
    fn check_width(&self, row: SheetRow<'_>) -> Result<(), Error> {
        if self.fewest_cells >= MAX_COLUMNS {
            return Ok(());
        }
        let is_past_header = !self.names.is_empty() && row.width() > self.names.len();
        let is_shifted = if self.is_split_at_commas() {
            let usual_cells = self.fewest_cells.max(self.names.len());
            is_past_header || row.cells.len() > usual_cells && row.width() >= self.fewest_cells
        } else if self.is_split_at_spaces() {
            let is_too_wide = row.width() > self.fewest_cells
                || is_past_header && self.names.iter().any(|name| suggests_sizes(name));
            // If the row ends in a word, the extra cells may be a long name in the last column, which does no harm.
            is_too_wide && row.cells.last().is_some_and(|last| is_number(last))
        } else {
            false
        };
        if !is_shifted {
            return Ok(());
        }
        let compared_to = if is_past_header { "the header" } else { "other rows" };
        let separator = if self.is_split_at_commas() { "comma" } else { "space" };
        Err(self.sheet.text.error(row.text, Problem::TooManyCells { compared_to, separator }))
    }

    /// Finds a column that gives the unit of each size.
    fn unit_column(&self, size_column: usize) -> Option<usize> {
        (0..self.width()).find(|&column| {
            let is_expected = column == size_column + 1 || label_is("unit units einheit", self.name(column));
            is_expected && self.sample.iter().all(|row| is_in(UNITS, row.cell(column)))
        })
    }

    /// Refuses a row whose unit differs from that of the first row.
    fn check_unit(&self, row: SheetRow<'_>, unit_column: Option<usize>) -> Result<(), Error> {
        match unit_column.zip(self.sample.first()) {
            Some((column, first)) if row.cell(column) != first.cell(column) => {
                Err(self.sheet.text.error(row.text, Problem::OtherUnit(first.text.into())))
            }
            _ => Ok(()),
        }
    }

    /// Returns the size and the count of each row. Rows that are labelled as totals are still among them.
    pub fn size_cells(
        &self,
        columns: ItemColumns,
        notices: &mut Notices,
    ) -> Result<Vec<SizeCell<'a>>, Error> {
        let text = self.sheet.text;
        let unit_column = self.unit_column(columns.size);
        let mut cells = Vec::with_capacity(self.rows.len());
        let mut first_short_row = None;
        let mut first_row_without_count = None;
        let mut previous_has_label = false;
        for row in self.rows.clone().map(|index| self.sheet.row(index)) {
            let size = row.cell(columns.size);
            let count = columns.count.map(|column| row.cell(column)).filter(|count| !count.is_empty());
            if self.sheet.keys.is_empty() && row.is_labelled_total() {
                let size = if size.is_empty() { row.text } else { size };
                cells.push(SizeCell { size, count, row: row.text, label: RowLabel::Total });
            } else if !has_digit(size) && row.cells == self.names {
                notices.skip("a repeated header", text, row.text);
            } else if size.is_empty() {
                if row.cells.len() <= columns.size && has_digit(row.text) {
                    first_short_row.get_or_insert(row.text);
                }
                notices.skip("a row without a size", text, row.text);
            } else {
                // A short row at the end is a footer. One that is followed by a size is a damaged item.
                if let Some(short_row) = first_short_row {
                    return Err(text.error(short_row, Problem::TooFewCells));
                }
                self.check_width(row)?;
                self.check_unit(row, unit_column)?;
                if columns.count.is_some() && count.is_none() {
                    first_row_without_count.get_or_insert(row.text);
                }
                let has_label = row.filled().count() > 1 + usize::from(count.is_some());
                let label =
                    if previous_has_label && !has_label { RowLabel::Missing } else { RowLabel::Ordinary };
                cells.push(SizeCell { size, count, row: row.text, label });
                previous_has_label = has_label;
            }
        }
        if let Some(row) = first_row_without_count {
            notices.push(Notice::NoCount(Quote::of(text, row)));
        }
        Ok(cells)
    }
}
