//! Gathers and names the columns of a sheet.

use super::cell::{any_whole_number, has_digit};
use super::header::{find_header, is_numeric, label};
use super::words::{Meaning, is_total, meaning};
use crate::formats::sheet::{Cell, Row, Sheet};
use crate::model::{Error, quoted};

/// A spreadsheet has no more columns than this.
const MAX_COLUMNS: usize = 16_384;

pub struct Table<'a> {
    pub sheet: &'a Sheet,
    pub header: Option<Row<'a>>,
    /// This is the index of the first row below the titles and the header.
    pub body: usize,
    /// These are the columns that hold anything, from left to right.
    pub columns: Vec<Column<'a>>,
}

#[derive(Default)]
pub struct Column<'a> {
    pub index: usize,
    pub title: &'a str,
    pub meaning: Meaning,
    /// These are the cells below the header, apart from the totals.
    pub cells: Vec<Cell<'a>>,
    pub numbers: usize,
}

impl Column<'_> {
    /// A column of names may hold a number now and then, but only a header can tell that they are names.
    pub fn holds_numbers(&self) -> bool {
        if self.title.is_empty() {
            // A cell such as `5 apples` may have lost the `4,` before it.
            let is_cut =
                |text: &str| text.starts_with(char::is_numeric) && text.contains(char::is_alphabetic);
            return self.numbers > 0 || self.cells.iter().any(|cell| is_cut(cell.text));
        }
        if self.meaning == Meaning::Count {
            // A count such as `2 pcs` must cause an error, and not be passed over.
            return self.numbers > 0 || self.cells.iter().any(|cell| has_digit(cell.text));
        }
        let may_be_names = matches!(self.meaning, Meaning::Unknown | Meaning::Name);
        self.numbers > if may_be_names { self.cells.len().saturating_sub(1) / 2 } else { 0 }
    }

    fn whole_numbers(&self) -> impl Iterator<Item = Option<usize>> {
        self.cells.iter().filter(|&&cell| is_numeric(cell)).map(|cell| any_whole_number(cell.text))
    }

    pub fn is_whole(&self) -> bool {
        self.whole_numbers().all(|number| number.is_some())
    }

    /// Tells whether the column holds whole numbers that only rise.
    pub fn rises(&self) -> bool {
        self.numbers > 1 && self.whole_numbers().is_sorted_by(|a, b| a.is_some() && a < b)
    }

    /// Tells whether the column runs 0, 1, … or 1, 2, 3, … as the numbers of rows do.
    pub fn runs_from(&self, first: usize) -> bool {
        self.numbers > first + 1 && self.whole_numbers().eq((first..first + self.numbers).map(Some))
    }
}

impl<'a> Table<'a> {
    pub fn new(sheet: &'a Sheet) -> Result<Self, Error> {
        let (header, body) = find_header(sheet);
        let header = header.map(|index| sheet.row(index));
        let width = sheet.rows().filter_map(|row| row.cells().next_back()).map(|last| last.column + 1).max();
        if width > Some(MAX_COLUMNS) {
            return Err(Error::new("The table has too many columns: the limit is 16,384."));
        }
        let mut columns: Vec<_> =
            (0..width.unwrap_or(0)).map(|index| Column { index, ..Column::default() }).collect();
        for cell in header.into_iter().flat_map(Row::cells) {
            (columns[cell.column].title, columns[cell.column].meaning) = (cell.text, meaning(cell.text));
        }
        for cell in sheet.rows().skip(body).filter(|&row| !is_total(label(row))).flat_map(Row::cells) {
            columns[cell.column].cells.push(cell);
            columns[cell.column].numbers += usize::from(is_numeric(cell));
        }
        columns.retain(|column| !column.cells.is_empty() || !column.title.is_empty());
        Ok(Self { sheet, header, body, columns })
    }

    /// Finds a column by its number as in `#3`, by its header, or by its letter.
    pub fn column(&self, name: &str) -> Result<&Column<'a>, Error> {
        let lower_case = name.to_lowercase();
        let all =
            |fits: &dyn Fn(&Column<'_>) -> bool| self.columns.iter().filter(|column| fits(column)).collect();
        let matches: [Vec<_>; 3] = [
            all(&|column| name == format!("#{}", column.index + 1)),
            all(&|column| column.title.to_lowercase() == lower_case),
            all(&|column| letter(column.index).eq_ignore_ascii_case(name)),
        ];
        match matches.into_iter().find(|columns| !columns.is_empty()).as_deref() {
            Some(&[only]) => Ok(only),
            _ => Err(Error::new(format!("The file has no column {}, or it has several.", quoted(name)))),
        }
    }

    /// Returns the clearest name by which a reading can refer to a column.
    pub fn name(&self, column: &Column<'_>) -> String {
        let leads_back = |name: &String| self.column(name).is_ok_and(|found| found.index == column.index);
        let mut names = [column.title.to_owned(), letter(column.index)].into_iter();
        names
            .find(|name| is_spellable(name) && leads_back(name))
            .unwrap_or_else(|| format!("#{}", column.index + 1))
    }

    /// Returns a phrase such as "column “Hours” and column C".
    pub fn describe(&self, columns: &[&Column<'_>]) -> String {
        listed(columns.iter().map(|column| {
            let name = self.name(column);
            format!("column {}", if name == column.title { quoted(&name) } else { name })
        }))
    }

    /// Tells whether this is the file of steps that this program saves.
    pub fn is_steps(&self) -> bool {
        let has = |title: &&str| self.columns.iter().any(|column| column.title == *title);
        ["item", "size", "rule", "bin", "size_decimal"].iter().all(has)
    }
}

/// Joins things as in `a, b and c`. Of more than six, the rest become "and more".
pub fn listed(things: impl Iterator<Item = String>) -> String {
    let mut named: Vec<_> = things.take(7).collect();
    let last = named.pop().filter(|_| named.len() < 6).unwrap_or("more".into());
    if named.is_empty() { last } else { format!("{} and {last}", named.join(", ")) }
}

/// Tells whether a name can stand in a reading as it is.
pub fn is_spellable(name: &str) -> bool {
    (1..=60).contains(&name.len()) && name == name.trim() && name != "*" && !name.contains([';', '\n', '\t'])
}

/// Returns A for the first column and AA for the 27th, as a spreadsheet does.
pub fn letter(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letter(index / 26 - 1)) }
}
