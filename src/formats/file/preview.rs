//! What the Open dialog shows: the question, the items, and the table or the text in which the user answers.

use std::rc::Rc;

use super::found::Place;
use super::parsed::Parsed;
use super::reading::{Layout, Reading, Spot};
use super::recognise::recognise;
use super::rows::read_rows;
use super::selection::{NumberRole, mark_numbers};
use super::source::{Offer, Source};
use super::table::{Table, letter};
use super::words::Meaning;
use crate::model::{Error, Limits, cut_to};

/// A text is shown in pages of about this many bytes, and a table in pages of this many rows.
const PAGE_BYTES: usize = 4000;
const PAGE_ROWS: usize = 50;
const SHOWN_COLUMNS: usize = 100;
const SHOWN_SHEETS: usize = 200;

#[derive(Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Preview {
    /// The question and its offers stay the same whatever the user chooses, so nothing moves under a finger.
    pub question: Option<String>,
    pub offers: Vec<Offer>,
    /// These are the readings of a file that needs no question, such as one for each instance of a benchmark file.
    pub readings: Vec<String>,
    /// There is no result until the question has an answer.
    pub result: Option<Result<Rc<Parsed>, Error>>,
    /// If the user's answer raises a further question, that is the result, and these are its answers.
    pub further_offers: Vec<Offer>,
    pub has_text: bool,
    pub table: Option<TableView>,
    pub text: Option<Vec<TextPiece>>,
    pub pages: usize,
}

/// A piece of a text. A number comes with its place and its role.
pub type TextPiece = (String, Option<(Spot, NumberRole)>);

#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct TableView {
    /// A click on a column changes this reading.
    pub reading: String,
    /// These are the names for a reading. A file with one sheet has none.
    pub sheets: Vec<String>,
    /// Each column has a name for a reading, and a title to show.
    pub columns: Vec<(String, String)>,
    pub rows: Vec<RowView>,
    pub can_split: bool,
}

#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RowView {
    pub number: usize,
    /// The row is an item unless the user says otherwise.
    pub is_item: bool,
    pub cells: Vec<String>,
}

/// `chosen` is the user's reading, if there is one yet. `page` is the part of the table or text that is on show.
pub fn preview(file: &[u8], chosen: Option<&Reading>, page: usize, limits: Limits) -> Preview {
    let mut preview = Preview::default();
    if let Err(error) = Source::open(file, limits).and_then(|source| preview.fill(&source, chosen, page)) {
        preview.result = Some(Err(error));
    }
    preview
}

impl Preview {
    fn fill(&mut self, source: &Source<'_>, chosen: Option<&Reading>, page: usize) -> Result<(), Error> {
        self.has_text = !source.text.trim().is_empty();
        let mut likeliest = source.is_table.then(Reading::default);
        match recognise(source) {
            Ok(parsed) => {
                likeliest = parsed.readings[0].parse().ok();
                self.readings.clone_from(&parsed.readings);
                self.result = Some(Ok(parsed.into()));
            }
            Err(error) if error.readings().is_empty() => self.result = Some(Err(error)),
            Err(question) => {
                (self.question, self.offers) = (Some(question.to_string()), source.offers(&question))
            }
        }
        if let Some(reading) = chosen {
            let is_complete = reading.layout != Layout::Table || reading.sizes.is_some();
            self.result = is_complete.then(|| source.follow(reading).map(Rc::new));
            if let Some(Err(error)) = &self.result {
                self.further_offers = source.offers(error);
            }
        }
        match chosen.or(likeliest.as_ref()) {
            Some(reading) if reading.layout == Layout::Table => self.add_table(source, reading.clone(), page),
            Some(reading) if reading.layout == Layout::Numbers => self.add_text(source, reading, page),
            _ => Ok(()),
        }
    }

    fn add_table(&mut self, source: &Source<'_>, mut reading: Reading, page: usize) -> Result<(), Error> {
        let book = source.book(reading.separator)?;
        let index = book.find_sheet(reading.sheet.as_deref())?;
        let table = Table::new(&book.sheets[index])?;
        reading.sheet = book.sheet_name(index);
        let counts: Vec<_> =
            table.columns.iter().filter(|c| c.meaning == Meaning::Count && c.numbers > 0).collect();
        if let ([only], None, None) = (&counts[..], &reading.sizes, &reading.counts) {
            reading.counts = Some(table.name(only));
        }
        // The page adds the user's own choice of rows, so that a click shows at once.
        let unasked = Reading { keep: Vec::new(), ..reading.clone() };
        let items =
            reading.sizes.as_ref().and_then(|_| read_rows(&table, &unasked, book.shared.clone()).ok());
        let shown = &table.columns[..table.columns.len().min(SHOWN_COLUMNS)];
        let rows = table.sheet.rows().enumerate().filter(|(_, row)| row.number > 0);
        self.pages = rows.clone().count().div_ceil(PAGE_ROWS);
        let rows = rows.skip(page.saturating_mul(PAGE_ROWS)).take(PAGE_ROWS).map(|(index, row)| {
            let is_item = items.as_ref().map_or(index >= table.body, |items| items.has_line(row.number));
            let cells =
                shown.iter().map(|column| cut_to(row.get(column.index).map_or("", |cell| cell.text), 40));
            RowView { number: row.number, is_item, cells: cells.collect() }
        });
        let title = |title: &str, index| if title.is_empty() { letter(index) } else { cut_to(title, 30) };
        self.table = Some(TableView {
            rows: rows.collect(),
            sheets: (0..book.sheets.len().min(SHOWN_SHEETS))
                .filter_map(|index| book.sheet_name(index))
                .collect(),
            columns: shown
                .iter()
                .map(|column| (table.name(column), title(column.title, column.index)))
                .collect(),
            reading: reading.to_string(),
            can_split: book.shared.place == Place::Line,
        });
        Ok(())
    }

    /// Divides a page of the text into its numbers and the words between them.
    fn add_text(&mut self, source: &Source<'_>, reading: &Reading, page: usize) -> Result<(), Error> {
        let text = &source.text;
        let numbers = mark_numbers(text, reading, source.limits)?;
        // A page begins neither inside a character nor inside a number.
        let start_of = |page: usize| {
            let start = (page.saturating_mul(PAGE_BYTES)..text.len()).find(|&at| text.is_char_boundary(at));
            let start = start.unwrap_or(text.len());
            numbers
                .iter()
                .find(|number| number.bytes.contains(&start))
                .map_or(start, |number| number.bytes.start)
        };
        let shown = start_of(page)..start_of(page.saturating_add(1));
        let mut pieces = Vec::new();
        let mut written = shown.start;
        for number in numbers.iter().filter(|number| shown.contains(&number.bytes.start)) {
            pieces.push((text[written..number.bytes.start].into(), None));
            pieces.push((text[number.bytes.clone()].into(), Some((number.spot, number.role))));
            written = number.bytes.end;
        }
        pieces.push((text[written..shown.end].into(), None));
        (self.text, self.pages) = (Some(pieces), text.len().div_ceil(PAGE_BYTES));
        Ok(())
    }
}
