//! Reads a file that has one meaning, and asks about any other.

use super::benchmark::{may_be_chance, read_benchmark};
use super::columns::{choose_columns, likely_readings};
use super::items::read_items;
use super::list::List;
use super::list_doubts::{MAY_HAVE_HEADER, check_shape, check_words};
use super::parsed::Parsed;
use super::reading::{Layout, Reading, ask};
use super::source::Source;
use super::table::{Table, listed};
use crate::formats::link::Link;
use crate::model::{Error, quoted};

/// A question offers readings for at most this many sheets.
const MAX_SHEETS: usize = 8;

pub fn recognise(source: &Source<'_>) -> Result<Parsed, Error> {
    if Link::fragment_in(&source.text).is_some() {
        return source.follow(&Reading::of(Layout::Link));
    }
    if let Some(mut instances) = read_benchmark(&source.text, source.limits) {
        let readings: Vec<_> = instances.iter().map(|(reading, _)| reading.to_string()).collect();
        let (reading, found) = instances.swap_remove(0);
        let may_be_list = readings == ["bpplib"] && found.entries[0].count.is_none();
        let is_doubtful = may_be_list && may_be_chance(&found);
        match read_items(found, &reading) {
            Ok(_) if is_doubtful => {
                return Err(ask(MAY_HAVE_HEADER, [reading, Reading::of(Layout::List)]));
            }
            // If a size is above the second number, that number is no capacity.
            Err(_) if may_be_list => {}
            result => return result.map(|parsed| Parsed { readings, ..parsed }),
        }
    }
    if source.is_table {
        recognise_table(source)
    } else {
        recognise_list(source).map_err(|error| with_columns(source, error))
    }
}

fn recognise_list(source: &Source<'_>) -> Result<Parsed, Error> {
    let reading = Reading::of(Layout::List);
    let list = List::read(&source.text, &reading, source.limits)?;
    check_words(&list)?;
    let shape = check_shape(&list, &source.text);
    match read_items(list.found, &reading) {
        // A mistyped size is the likelier cause, so it is named first.
        Err(typo) if typo.readings().is_empty() => Err(typo),
        result => shape.and(result),
    }
}

/// Adds the columns of a list to the answers to a question, if the list has several rows and several columns.
fn with_columns(source: &Source<'_>, question: Error) -> Error {
    let mut readings = question.readings().to_vec();
    if !readings.is_empty()
        && let Ok(book) = source.book(None)
        && let Ok(table) = Table::new(&book.sheets[0])
        && table.columns.iter().filter(|column| column.cells.len() > 1).count() > 1
    {
        readings.extend(likely_readings(&table, &Reading::default()));
    }
    question.with_readings(readings)
}

fn recognise_table(source: &Source<'_>) -> Result<Parsed, Error> {
    let book = source.book(None)?;
    let sheet = |index| Reading { sheet: book.sheet_name(index), ..Reading::default() };
    let indices: Vec<_> = book.sheets_with_numbers().take(MAX_SHEETS).collect();
    if indices.len() > 1 {
        let mut readings = Vec::new();
        for &index in &indices {
            readings.extend(
                likely_readings(&Table::new(&book.sheets[index])?, &sheet(index)).into_iter().take(2),
            );
        }
        let names =
            listed(indices.iter().filter_map(|&index| book.sheet_name(index)).map(|name| quoted(&name)));
        return Err(Error::new(format!("The sizes could be in more than one sheet: {names}."))
            .with_readings(readings));
    }
    let index = book.find_sheet(None)?;
    let reading = choose_columns(&Table::new(&book.sheets[index])?, &sheet(index))?;
    match &book.doubtful_name {
        Some(name) => {
            Err(ask(format!("It is not clear whether {name} gives the capacity or the bins."), [reading]))
        }
        None => source.follow(&reading),
    }
}
