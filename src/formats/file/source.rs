//! A file that has been opened, and how to follow a reading of it.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;

use super::benchmark::read_benchmark;
use super::book::Book;
use super::found::{Place, check_entries};
use super::header::is_numeric;
use super::items::read_items;
use super::list::List;
use super::named::read_named;
use super::parsed::Parsed;
use super::reading::{Layout, Reading, Separator, no_such_reading};
use super::rows::{read_rows, settle_rows};
use super::selection::find_selected;
use super::separator::{find_separator, split};
use super::table::{Table, is_spellable};
use super::text::{filled_lines, plain_text};
use crate::formats::bytes::check_file_size;
use crate::formats::link::Link;
use crate::model::{Error, Limits, Number, quoted};

pub struct Source<'a> {
    /// A workbook has an empty text.
    pub text: Cow<'a, str>,
    /// The file is a workbook, JSON, named values, or a text with a header or a column of names.
    pub is_table: bool,
    /// This separator makes the best table of the text.
    pub separator: Separator,
    pub limits: Limits,
    book: OnceCell<Result<Rc<Book>, Error>>,
}

/// An answer to a question, with the number of items that it gives and the first few of them.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Offer {
    pub reading: String,
    pub count: usize,
    pub first: Vec<Number>,
}

impl<'a> Source<'a> {
    pub fn open(file: &'a [u8], limits: Limits) -> Result<Self, Error> {
        check_file_size(file.len())?;
        #[cfg(feature = "workbook")]
        if crate::formats::bytes::is_workbook(file) {
            let sheets = crate::formats::workbook::read_workbook(file)?;
            let sheets = sheets.iter().map(|sheet| sheet.with_texts(super::text::folded)).collect();
            let book = Ok(Book::new(sheets, Place::Row, None, limits).into()).into();
            return Ok(Self { text: "".into(), is_table: true, separator: Separator::Tab, limits, book });
        }
        let text = plain_text(file)?;
        let named = read_named(&text, limits).map(|book| OnceCell::from(book.map(Rc::new)));
        let (separator, has_words) = find_separator(&text);
        Ok(Self {
            text,
            is_table: has_words || named.is_some(),
            separator,
            limits,
            book: named.unwrap_or_default(),
        })
    }

    /// Returns the file's tables. Without a separator, the file decides.
    pub fn book(&self, separator: Option<Separator>) -> Result<Rc<Book>, Error> {
        let split_at = |separator| {
            check_entries(filled_lines(&self.text).count(), self.limits)?;
            Ok(Book::new(vec![split(&self.text, separator)?], Place::Line, Some(separator), self.limits)
                .into())
        };
        match separator.filter(|_| !self.text.is_empty()) {
            Some(separator) => split_at(separator),
            None => self.book.get_or_init(|| split_at(self.separator)).clone(),
        }
    }

    /// Reads the file exactly as the reading says.
    pub fn follow(&self, reading: &Reading) -> Result<Parsed, Error> {
        let missing = || no_such_reading(&reading.to_string());
        match reading.layout {
            Layout::Link => read_link(Link::fragment_in(&self.text).ok_or_else(missing)?, self.limits),
            Layout::List => read_items(List::read(&self.text, reading, self.limits)?.found, reading),
            Layout::Numbers => read_items(find_selected(&self.text, reading, self.limits)?, reading),
            Layout::Bpplib | Layout::Orlib => {
                let instances = read_benchmark(&self.text, self.limits).unwrap_or_default();
                let index = reading.instance.unwrap_or(1).wrapping_sub(1);
                read_items(instances.into_iter().nth(index).ok_or_else(missing)?.1, reading)
            }
            Layout::Table if reading.sizes.is_none() => Err(missing()),
            Layout::Table => {
                let book = self.book(reading.separator)?;
                let table = Table::new(&book.sheets[book.find_sheet(reading.sheet.as_deref())?])?;
                let found = read_rows(&table, reading, book.shared.clone())?;
                read_items(settle_rows(&table, reading, found)?, reading)
            }
        }
    }

    /// Tries the answers to a question, and keeps those that give items. An answer that raises a further question is
    /// replaced by the answers to that one.
    pub fn offers(&self, question: &Error) -> Vec<Offer> {
        let try_out = |reading: &String| match reading.parse().and_then(|reading| self.follow(&reading)) {
            Ok(Parsed { items, .. }) => {
                vec![Offer {
                    reading: reading.clone(),
                    count: items.len(),
                    first: items.into_iter().take(5).collect(),
                }]
            }
            Err(further) => self.offers(&further),
        };
        question.readings().iter().flat_map(try_out).collect()
    }

    pub fn with_working_answers(&self, question: Error) -> Error {
        let readings = self.offers(&question).into_iter().map(|offer| offer.reading).collect();
        question.with_readings(readings)
    }
}

impl Book {
    pub fn sheets_with_numbers(&self) -> impl Iterator<Item = usize> {
        (0..self.sheets.len())
            .filter(|&index| self.sheets[index].rows().any(|row| row.cells().any(is_numeric)))
    }

    /// Finds a sheet by its name, or by its number as in `#2`. Without a name, it is the first that holds numbers.
    pub fn find_sheet(&self, name: Option<&str>) -> Result<usize, Error> {
        let Some(name) = name else {
            let first = self.sheets_with_numbers().chain(0..self.sheets.len()).next();
            return first.ok_or_else(|| Error::new("The file holds no sizes."));
        };
        let by_number = (0..self.sheets.len()).find(|index| name == format!("#{}", index + 1));
        let by_name =
            || self.sheets.iter().position(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
        by_number
            .or_else(by_name)
            .ok_or_else(|| Error::new(format!("The file has no sheet {}.", quoted(name))))
    }

    /// Returns the name by which a reading refers to a sheet. The only sheet of a file needs none.
    pub fn sheet_name(&self, index: usize) -> Option<String> {
        let name = &self.sheets[index].name;
        let leads_back = is_spellable(name) && self.find_sheet(Some(name)) == Ok(index);
        (self.sheets.len() > 1).then(|| if leads_back { name.clone() } else { format!("#{}", index + 1) })
    }
}

fn read_link(fragment: &str, limits: Limits) -> Result<Parsed, Error> {
    let link = Link::read(fragment)?;
    if link.get("game").is_some() {
        return Err(Error::new("This link opens a game, not a list of items."));
    }
    let no_instance = || Error::new("This link gives no “bins” and no “items” after a #.");
    let (instance, _) = link.instance(limits)?.ok_or_else(no_instance)?;
    Ok(Parsed {
        items: instance.items().collect(),
        bins: Some(instance.bins()),
        capacity: Some(instance.capacity()),
        notices: instance.rounding_notice().into_iter().collect(),
        readings: vec![Layout::Link.to_string()],
    })
}
