//! Finds the header of a sheet, and sums up and names its columns.

use super::book::ROW_OF_KEYS;
use super::cell::{is_comment, is_meant_as_number, is_number, whole_number};
use super::refusal::FileFault;
use super::settings::{Setting, settings_in};
use super::words::{Heading, heading, is_total};
use crate::formats::sheet::{Cell, CellKind, Row, Sheet};
use crate::model::quoted;

/// The header is looked for in this many rows.
const TOP_ROWS: usize = 100;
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

/// What a column holds below its header, apart from the totals.
#[derive(Clone, Default)]
pub struct Column<'a> {
    pub index: usize,
    pub title: &'a str,
    pub filled: usize,
    pub numbers: usize,
    pub has_fractions: bool,
    pub first: Option<Cell<'a>>,
    /// Some cell differs from the first.
    pub varies: bool,
    last_whole: Option<usize>,
    /// Some number is not above the one before it.
    pub falls: bool,
    /// Some number is not one more than the one before it.
    pub jumps: bool,
}

impl<'a> Column<'a> {
    fn add(&mut self, cell: Cell<'a>) {
        self.filled += 1;
        self.varies = self.varies || self.first.get_or_insert(cell).text != cell.text;
        if !is_numeric(cell) {
            return;
        }
        self.numbers += 1;
        if self.has_fractions {
            return;
        }
        let Some(whole) = whole_number(cell.text).or_else(|| cell.text.strip_suffix(",0")?.parse().ok())
        else {
            (self.has_fractions, self.falls, self.jumps) = (true, true, true);
            return;
        };
        if let Some(last) = self.last_whole.replace(whole) {
            self.falls |= whole <= last;
            self.jumps |= whole.checked_sub(last) != Some(1);
        }
    }
}

/// Tells whether a cell holds a number, or would if its formula had been saved.
pub fn is_numeric(cell: Cell<'_>) -> bool {
    matches!(cell.kind, CellKind::Number | CellKind::UnsavedFormula) || is_number(cell.text)
}

/// Returns the first text of a row that does not begin with a digit.
pub fn label(row: Row<'_>) -> Option<&str> {
    row.cells()
        .find(|cell| cell.kind == CellKind::Text && !cell.text.starts_with(|c: char| c.is_ascii_digit()))
        .map(|cell| cell.text)
}

/// Returns the settings in a row above the header, such as `Capacity | 20`.
pub fn settings_in_row(row: Row<'_>) -> Vec<Setting> {
    let cells: Vec<_> = row.cells().take(8).collect();
    let beside = cells.windows(2).filter(|pair| is_meant_as_number(pair[1].text) && !is_numeric(pair[0]));
    let beside = beside.filter_map(|pair| Setting::labelled(pair[0].text, pair[1].text, pair[1].kind));
    let within = cells.iter().flat_map(|cell| settings_in(cell.text.trim_start_matches('#')));
    // A name as short as "b" or "m" is more likely an item's.
    beside.filter(|setting| setting.is_sure || cells[0].text.len() > 1).chain(within).collect()
}

/// Returns the index of the header, if there is one, and that of the first row below it.
fn find_header(sheet: &Sheet) -> (Option<usize>, usize) {
    let top: Vec<_> = sheet.rows().take(TOP_ROWS).collect();
    // pandas heads a column without a name with 0, and its row numbers with nothing.
    let is_from_pandas = |row: &Row<'_>| row.cells().map(|cell| (cell.column, cell.text)).eq([(1, "0")]);
    if top.first().is_some_and(|row| row.number == ROW_OF_KEYS || is_from_pandas(row)) {
        return (Some(0), 1);
    }
    let is_data = |cell: Cell<'_>| is_numeric(cell) || is_meant_as_number(cell.text);
    let names_sizes = |index: &usize| {
        let has_numbers = |column| top[index + 1..].iter().any(|row| row.get(column).is_some_and(is_numeric));
        let mut words = top[*index].cells().filter(|&cell| !is_data(cell));
        settings_in_row(top[*index]).is_empty()
            && words.any(|cell| heading(cell.text) == Heading::Size && has_numbers(cell.column))
    };
    let known = (0..top.len()).find(names_sizes);
    let has_data = |index: &usize| {
        let is_note = top[*index].cells().next().is_some_and(|first| is_comment(first.text));
        top[*index].cells().any(is_data) && !is_note && settings_in_row(top[*index]).is_empty()
    };
    let first_data = (known.map_or(0, |index| index + 1)..top.len()).find(has_data).unwrap_or(top.len());
    // Of the rows of words above the numbers, the widest is the header. The others are titles or units.
    let above = (known.unwrap_or(0)..first_data).filter(|&index| settings_in_row(top[index]).is_empty());
    let header = above.max_by_key(|index| (top[*index].cells().len(), names_sizes(index)));
    let body =
        header.filter(|&index| (index + 1..first_data).all(|below| settings_in_row(top[below]).is_empty()));
    (header, body.map_or(first_data, |index| index + 1))
}

impl<'a> Table<'a> {
    pub fn new(sheet: &'a Sheet) -> Result<Self, FileFault> {
        let (header, body) = find_header(sheet);
        let header = header.map(|index| sheet.row(index));
        let width = sheet.rows().filter_map(|row| row.cells().next_back()).map(|last| last.column + 1).max();
        if width > Some(MAX_COLUMNS) {
            return Err(FileFault::TooManyColumns);
        }
        let mut columns: Vec<_> =
            (0..width.unwrap_or(0)).map(|index| Column { index, ..Column::default() }).collect();
        for cell in header.into_iter().flat_map(Row::cells) {
            columns[cell.column].title = cell.text;
        }
        for row in sheet.rows().skip(body).filter(|&row| !label(row).is_some_and(is_total)) {
            row.cells().for_each(|cell| columns[cell.column].add(cell));
        }
        columns.retain(|column| column.filled > 0 || !column.title.is_empty());
        Ok(Self { sheet, header, body, columns })
    }

    /// Finds a column by its header, by its letter, or by its number as in `#3`.
    pub fn column(&self, name: &str) -> Result<&Column<'a>, FileFault> {
        let lower_case = name.to_lowercase();
        let tests: [&dyn Fn(&Column<'_>) -> bool; 3] = [
            &|column| name.strip_prefix('#').is_some_and(|number| number.parse() == Ok(column.index + 1)),
            &|column| column.title.to_lowercase() == lower_case,
            &|column| letter(column.index).eq_ignore_ascii_case(name),
        ];
        let mut matches =
            tests.iter().map(|test| self.columns.iter().filter(|column| test(column)).collect::<Vec<_>>());
        match matches.find(|columns| !columns.is_empty()).as_deref() {
            Some(&[only]) => Ok(only),
            _ => Err(FileFault::NoSuchName("column", name.into())),
        }
    }

    /// Returns the clearest name by which a reading can refer to a column.
    pub fn name(&self, column: &Column<'_>) -> String {
        let leads_back = |name: &String| {
            is_spellable(name) && self.column(name).is_ok_and(|found| found.index == column.index)
        };
        let mut names = [column.title.to_owned(), letter(column.index)].into_iter();
        names.find(leads_back).unwrap_or_else(|| format!("#{}", column.index + 1))
    }

    /// Returns a phrase such as "column “Hours”" or "column C".
    pub fn describe(&self, column: &Column<'_>) -> String {
        let name = self.name(column);
        format!("column {}", if name == column.title { quoted(&name) } else { name })
    }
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
