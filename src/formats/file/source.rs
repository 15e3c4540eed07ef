//! A file that has been opened, and how to follow a reading of it.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::benchmark::Benchmark;
use super::book::Book;
use super::found::{Found, PointHint, check_entries};
use super::items::read_items;
use super::list::List;
use super::named::read_named;
use super::parsed::Parsed;
use super::reading::{Layout, Reading, Separator};
use super::refusal::{FileFault, Place, Refusal};
use super::rows::choose_rows;
use super::selection::{find_selected, mark_numbers};
use super::separator::{Division, best_division, split};
use super::table::{Table, is_numeric, is_spellable};
use super::text::{filled_lines, plain_text};
use crate::formats::bytes::check_file_size;
use crate::formats::fault::FormatFault;
use crate::formats::link::Link;
use crate::formats::sheet::Sheet;
use crate::model::{Error, Limits};

pub struct Source<'a> {
    /// A workbook has an empty text.
    pub text: Cow<'a, str>,
    /// These are the tables of a workbook, of JSON or of named values.
    pub stated: Option<Result<Rc<Book>, Error>>,
    pub limits: Limits,
    division: OnceCell<Division>,
    /// This keeps the text as it was last split, for the next reading with the same separator.
    last_split: RefCell<Option<(Separator, Rc<Book>)>>,
}

impl<'a> Source<'a> {
    pub fn open(file: &'a [u8], limits: Limits) -> Result<Self, Error> {
        check_file_size(file.len())?;
        #[cfg(feature = "workbook")]
        if crate::formats::bytes::is_workbook(file) {
            let sheets = crate::formats::workbook::read_workbook(file)?;
            let sheets = sheets.iter().map(|sheet| sheet.with_texts(super::text::folded)).collect();
            let stated = Some(Ok(Book::new(sheets, Place::Row, PointHint::None).into()));
            return Ok(Self {
                text: "".into(),
                stated,
                limits,
                division: OnceCell::new(),
                last_split: None.into(),
            });
        }
        let text = plain_text(file)?;
        let stated = read_named(&text, limits).map(|book| book.map(Rc::new));
        Ok(Self { text, stated, limits, division: OnceCell::new(), last_split: None.into() })
    }

    pub fn division(&self) -> Division {
        *self.division.get_or_init(|| best_division(&self.text))
    }

    /// Returns the file's tables. Without a separator, the file decides.
    pub fn book(&self, separator: Option<Separator>) -> Result<Rc<Book>, Error> {
        if let Some(stated) = self.stated.as_ref().filter(|_| separator.is_none() || self.text.is_empty()) {
            return stated.clone();
        }
        let separator = separator.unwrap_or_else(|| self.division().separator);
        if let Some((_, book)) = self.last_split.borrow().as_ref().filter(|(last, _)| *last == separator) {
            return Ok(book.clone());
        }
        check_entries(filled_lines(&self.text).count(), self.limits)?;
        let point_hint = match separator {
            Separator::Comma => PointHint::Decimal,
            Separator::Semicolon => PointHint::MayBeThousands,
            _ => PointHint::None,
        };
        let book = Rc::new(Book::new(vec![split(&self.text, separator)?], Place::Line, point_hint));
        self.last_split.replace(Some((separator, book.clone())));
        Ok(book)
    }

    /// Reads the file exactly as the reading says.
    pub fn follow(&self, reading: &Reading) -> Result<Parsed, Refusal> {
        let no_such_reading = || FileFault::NoSuchReading(reading.to_string());
        let items = |found: Found<'_>| read_items(found, reading, self.limits);
        match &reading.layout {
            Layout::Link => {
                Ok(read_link(Link::fragment_in(&self.text).ok_or_else(no_such_reading)?, self.limits)?)
            }
            Layout::List => {
                let mut list = List::of_pieces(&self.text, self.limits)?;
                list.divide(reading, self.limits)?;
                items(list.found)
            }
            Layout::Bpplib(number) | Layout::OrLibrary(number) => {
                let benchmark = Benchmark::read(&self.text, self.limits);
                items(benchmark.and_then(|file| file.into_found(*number)).ok_or_else(no_such_reading)?)
            }
            Layout::Table(columns) if columns.sizes.is_none() => Err(no_such_reading().into()),
            Layout::Table(columns) => {
                let book = self.book(reading.separator)?;
                let table = Table::new(&book.sheets[sheet_index(&book, columns.sheet.as_deref())?])?;
                items(choose_rows(&table, columns, &book.shared)?.into_found(reading, columns)?)
            }
            Layout::Numbers(selection) => {
                let numbers = mark_numbers(&self.text, selection, reading, self.limits)?;
                let with_mark =
                    Reading { decimal: Some(reading.decimal.unwrap_or_default()), ..reading.clone() };
                read_items(find_selected(&self.text, &numbers, reading)?, &with_mark, self.limits)
            }
        }
    }
}

/// Returns the indices of the sheets that hold numbers, with the hidden sheets last.
pub fn sheets_with_numbers(book: &Book) -> Vec<usize> {
    let has_number = |sheet: &Sheet| sheet.rows().any(|row| row.cells().any(is_numeric));
    let mut indices: Vec<_> =
        (0..book.sheets.len()).filter(|&index| has_number(&book.sheets[index])).collect();
    indices.sort_by_key(|&index| book.sheets[index].is_hidden);
    indices
}

/// Finds a sheet by its name, or by its number as in `#2`. Without a name, it is the first that holds numbers.
pub fn sheet_index(book: &Book, name: Option<&str>) -> Result<usize, FileFault> {
    let Some(name) = name else {
        let first = sheets_with_numbers(book).first().copied();
        return first.or((!book.sheets.is_empty()).then_some(0)).ok_or(FileFault::NoSizes);
    };
    let by_number = name.strip_prefix('#').and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
    let by_name = || book.sheets.iter().position(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
    let index = by_number.or_else(by_name).filter(|&index| index < book.sheets.len());
    index.ok_or_else(|| FileFault::NoSuchName("sheet", name.into()))
}

/// Returns the name by which a reading refers to a sheet. The only sheet of a file needs none.
pub fn sheet_name(book: &Book, index: usize) -> Option<String> {
    let name = &book.sheets[index].name;
    let leads_back = is_spellable(name) && sheet_index(book, Some(name)).is_ok_and(|found| found == index);
    (book.sheets.len() > 1).then(|| if leads_back { name.clone() } else { format!("#{}", index + 1) })
}

fn read_link(fragment: &str, limits: Limits) -> Result<Parsed, Error> {
    let link = Link::read(fragment)?;
    if link.get("game").is_some() {
        return Err(FormatFault::LinkToGame.into());
    }
    let (instance, _) = link.instance(limits)?.ok_or(FormatFault::LinkWithoutInstance)?;
    Ok(Parsed {
        items: instance.items().collect(),
        bins: Some(instance.bins()),
        capacity: Some(instance.capacity()),
        notices: instance.rounding_notice().into_iter().collect(),
        readings: Vec::new(),
    })
}
