//! What the Open dialog shows: the question, the items, and the table or the text in which the user answers.

use std::rc::Rc;

use super::columns::headed_counts;
use super::parsed::Parsed;
use super::reading::{Columns, Layout, Reading, Selection, Spot};
use super::recognise::{recognise, working_answers};
use super::refusal::{Place, Refusal};
use super::rows::choose_rows;
use super::selection::{NumberRole, mark_numbers};
use super::source::{Source, sheet_index, sheet_name};
use super::table::{Table, letter};
use crate::model::{Error, Limits, Number, cut_to};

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
    /// The reading in use, and its spelling.
    pub reading: Option<(Reading, String)>,
    /// There is no result until the question has an answer.
    pub result: Option<Result<Rc<Parsed>, Error>>,
    /// If the user's answer raises a further question, that is the result, and these are its answers.
    pub further_offers: Vec<Offer>,
    pub has_text: bool,
    pub table: Option<TableView>,
    pub text: Option<Vec<TextPiece>>,
    pub pages: usize,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Offer {
    pub reading: Reading,
    pub spelling: String,
    /// The number of items, and the first few. The instances of a benchmark file have none, as they may be many.
    pub items: Option<(usize, Vec<Number>)>,
}

/// A piece of a text. A number comes with its place and its role.
pub type TextPiece = (String, Option<(Spot, NumberRole)>);

#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct TableView {
    /// A click on a column changes this reading.
    pub reading: Reading,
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
    /// The row is an item, unless the user says otherwise.
    pub is_item: bool,
    pub cells: Vec<String>,
}

/// `chosen` is the user's reading, if there is one yet. `page` is the part of the table or text that is on show.
pub fn preview(file: &[u8], chosen: Option<&Reading>, page: usize, limits: Limits) -> Preview {
    let source = match Source::open(file, limits) {
        Ok(source) => source,
        Err(error) => return Preview { result: Some(Err(error)), ..Preview::default() },
    };
    let mut preview = Preview { has_text: !source.text.trim().is_empty(), ..Preview::default() };
    let likeliest = preview.add_recognised(&source);
    if let Some(reading) = chosen {
        preview.add_chosen(&source, reading);
    }
    match chosen.or(likeliest.as_ref()) {
        Some(reading @ Reading { layout: Layout::Table(columns), .. }) => {
            if let Err(error) = preview.add_table(&source, reading, columns, page) {
                preview.result = Some(Err(error));
            }
        }
        Some(reading @ Reading { layout: Layout::Numbers(selection), .. }) if chosen.is_some() => {
            preview.add_text(&source, reading, selection, page);
        }
        _ => {}
    }
    preview
}

fn offers(source: &Source<'_>, refusal: &Refusal) -> Vec<Offer> {
    let answers = working_answers(source, &refusal.answers, |parsed| {
        (parsed.items().len(), parsed.items().take(5).collect())
    });
    answers
        .into_iter()
        .map(|(reading, items)| Offer { spelling: reading.to_string(), reading, items: Some(items) })
        .collect()
}

impl Preview {
    /// Returns the reading with which the table is first shown.
    fn add_recognised(&mut self, source: &Source<'_>) -> Option<Reading> {
        let refusal = match recognise(source) {
            Ok((parsed, readings)) => {
                let offer = |reading: &Reading| Offer {
                    reading: reading.clone(),
                    spelling: reading.to_string(),
                    items: None,
                };
                self.offers = readings.iter().filter(|_| readings.len() > 1).map(offer).collect();
                self.reading = Some((readings[0].clone(), readings[0].to_string()));
                self.result = Some(Ok(parsed.into()));
                return readings.into_iter().next();
            }
            Err(refusal) => refusal,
        };
        self.offers = offers(source, &refusal);
        if refusal.answers.is_empty() {
            self.result = Some(Err(refusal.error));
        } else {
            self.question = Some(refusal.error.to_string());
        }
        let is_table = match &source.stated {
            Some(book) => book.is_ok(),
            None => source.division().has_header || source.division().is_table,
        };
        is_table.then(|| Layout::Table(Columns::default()).into())
    }

    fn add_chosen(&mut self, source: &Source<'_>, reading: &Reading) {
        if matches!(&reading.layout, Layout::Table(columns) if columns.sizes.is_none()) {
            (self.reading, self.result) = (None, None);
            return;
        }
        self.reading = Some((reading.clone(), reading.to_string()));
        self.result = Some(source.follow(reading).map(Rc::new).map_err(|refusal| {
            self.further_offers = offers(source, &refusal);
            refusal.error
        }));
    }

    fn add_table(
        &mut self,
        source: &Source<'_>,
        reading: &Reading,
        choice: &Columns,
        page: usize,
    ) -> Result<(), Error> {
        let book = source.book(reading.separator)?;
        let index = sheet_index(&book, choice.sheet.as_deref())?;
        let table = Table::new(&book.sheets[index])?;
        let mut choice = Columns { sheet: sheet_name(&book, index), ..choice.clone() };
        if choice.sizes.is_none() && choice.counts.is_none() {
            choice.counts = headed_counts(&table);
        }
        // The page adds the user's own choice of rows, so that a click shows at once.
        let unasked = Columns { skip: Vec::new(), keep: Vec::new(), ..choice.clone() };
        let items = choose_rows(&table, &unasked, &book.shared).ok();
        let shown = &table.columns[..table.columns.len().min(SHOWN_COLUMNS)];
        let rows = table.sheet.rows().enumerate().filter(|(_, row)| row.number > 0);
        self.pages = rows.clone().count().div_ceil(PAGE_ROWS);
        let rows = rows.skip(page.saturating_mul(PAGE_ROWS)).take(PAGE_ROWS).map(|(index, row)| RowView {
            number: row.number,
            is_item: items.as_ref().map_or(index >= table.body, |items| items.has_item(row.number)),
            cells: shown
                .iter()
                .map(|column| row.get(column.index).map_or(String::new(), |cell| cut_to(cell.text, 40)))
                .collect(),
        });
        let title = |title: &str, index| if title.is_empty() { letter(index) } else { cut_to(title, 30) };
        self.table = Some(TableView {
            rows: rows.collect(),
            sheets: (0..book.sheets.len().min(SHOWN_SHEETS))
                .filter_map(|index| sheet_name(&book, index))
                .collect(),
            columns: shown
                .iter()
                .map(|column| (table.name(column), title(column.title, column.index)))
                .collect(),
            reading: Reading { layout: Layout::Table(choice), ..reading.clone() },
            can_split: book.shared.place == Place::Line,
        });
        Ok(())
    }

    /// Divides a page of the text into its numbers and the words between them.
    fn add_text(&mut self, source: &Source<'_>, reading: &Reading, selection: &Selection, page: usize) {
        let text = &source.text;
        let numbers = mark_numbers(text, selection, reading, source.limits).unwrap_or_default();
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
        self.text = Some(pieces);
        self.pages = text.len().div_ceil(PAGE_BYTES);
    }
}
