//! Reads a file that has one meaning, and asks about any other.

use super::benchmark::Benchmark;
use super::book::Book;
use super::cell::is_meant_as_number;
use super::columns::{LikelyColumns, likely_columns};
use super::items::read_items;
use super::list::List;
use super::list_shape::{check_start, check_words, is_grid};
use super::parsed::Parsed;
use super::reading::{Columns, Layout, Reading, Separator};
use super::refusal::{FileFault, Place, Refusal, listed};
use super::rows::choose_rows;
use super::source::{Source, sheet_index, sheet_name, sheets_with_numbers};
use super::table::Table;
use super::totals::{ends_with_sum, kept_sum_notice};
use crate::formats::link::Link;
use crate::model::quoted;

/// A question offers readings for at most this many sheets.
const MAX_SHEETS: usize = 8;

/// The items, and the likely readings. The first of them gave the items.
pub type Recognised = (Parsed, Vec<Reading>);

pub fn recognise(source: &Source<'_>) -> Result<Recognised, Refusal> {
    if Link::fragment_in(&source.text).is_some() {
        let reading = Layout::Link.into();
        return Ok((source.follow(&reading)?, vec![reading]));
    } else if source.stated.is_some() {
        return recognise_book(source);
    }
    if let Some(benchmark) = Benchmark::read(&source.text, source.limits) {
        let (readings, may_be_list) = (benchmark.readings(), benchmark.may_be_list());
        let is_one_column = benchmark.is_one_column();
        let found = benchmark.into_found(1).unwrap_or_default();
        source.limits.check_items(found.entries.len())?;
        match read_items(found, &readings[0], source.limits) {
            Ok(_) if may_be_list => {
                return Err(Refusal::ask(
                    FileFault::MayHaveHeader,
                    [readings[0].clone(), Layout::List.into()],
                ));
            }
            // If a size is above the second number, that number is no capacity.
            Err(_) if is_one_column => {}
            result => return Ok((result?, readings)),
        }
    }
    let division = source.division();
    if division.has_header { recognise_book(source) } else { recognise_list(source, division.is_table) }
}

/// Reads a text without a header. It is a table if its numbers stand in columns, or if it has words among them.
fn recognise_list(source: &Source<'_>, may_be_table: bool) -> Result<Recognised, Refusal> {
    let reading = Reading::from(Layout::List);
    let mut list = match List::of_pieces(&source.text, source.limits) {
        Ok(list) => list,
        Err(_) if may_be_table => return recognise_book(source),
        Err(refusal) => return Err(refusal),
    };
    let has_words = list.found.entries.is_empty()
        || list.titles.len() > 1 && list.titles.len() > list.found.entries.len();
    if let Err(mut refusal) = list.divide(&reading, source.limits) {
        if may_be_table {
            refusal.answers.extend(table_readings(source));
        }
        return Err(refusal);
    }
    let entries = &list.found.entries;
    let has_words = has_words || entries.iter().any(|entry| !is_meant_as_number(entry.size));
    if may_be_table && has_words {
        return recognise_book(source);
    } else if !has_words && is_grid(entries, &source.text) {
        let table = if may_be_table { recognise_book(source) } else { Err(FileFault::ListOrTable.into()) };
        // Only a column of row numbers beside one column of sizes leaves no question.
        return table.map_err(|refusal| {
            Refusal::ask(FileFault::ListOrTable, [reading].into_iter().chain(refusal.answers))
        });
    }
    check_words(&list)?;
    let question = check_start(&list, &source.text).err();
    if let [.., before, last] = entries[..]
        && before.line < last.line
        && ends_with_sum(entries)
    {
        list.found.notices.push(kept_sum_notice(Place::Line, &last));
    }
    match (read_items(list.found, &reading, source.limits), question) {
        (result, None) => Ok((result?, vec![reading])),
        // A mistyped size is the likelier cause, so it is named first.
        (Err(typo), Some(question)) if typo.answers.is_empty() => {
            Err(Refusal { error: typo.error, ..question })
        }
        (_, Some(question)) => Err(question),
    }
}

fn table_readings(source: &Source<'_>) -> Vec<Reading> {
    let Ok(book) = source.book(Some(Separator::Comma)) else { return Vec::new() };
    sheet_readings(&book, 0)
}

fn sheet_readings(book: &Book, index: usize) -> Vec<Reading> {
    let choices =
        Table::new(&book.sheets[index]).map(|table| likely_columns(&table).choices).unwrap_or_default();
    choices.into_iter().map(|choice| in_sheet(book, index, choice)).collect()
}

fn in_sheet(book: &Book, index: usize, choice: Columns) -> Reading {
    Layout::Table(Columns { sheet: sheet_name(book, index), ..choice }).into()
}

fn recognise_book(source: &Source<'_>) -> Result<Recognised, Refusal> {
    let book = source.book(None)?;
    let mut sheets = sheets_with_numbers(&book);
    sheets.truncate(MAX_SHEETS);
    let name = |&index: &usize| quoted(&sheet_name(&book, index).unwrap_or_default());
    let (hidden, visible): (Vec<usize>, Vec<usize>) =
        sheets.iter().partition(|&&index| book.sheets[index].is_hidden);
    if visible.len() > 1 || visible.is_empty() && hidden.len() > 1 {
        let answers = sheets.iter().flat_map(|&index| sheet_readings(&book, index).into_iter().take(2));
        return Err(Refusal::ask(FileFault::WhichSheet(listed(sheets.iter().map(name))), answers));
    }
    let (mut parsed, reading) = recognise_sheet(source, &book, sheet_index(&book, None)?)?;
    let mut readings = vec![reading];
    for index in sheets.iter().skip(1) {
        parsed.notices.push(format!("The sheet {} was passed over, because it is hidden.", name(index)));
        readings.extend(sheet_readings(&book, *index).into_iter().take(1));
    }
    Ok((parsed, readings))
}

fn recognise_sheet(source: &Source<'_>, book: &Book, index: usize) -> Result<(Parsed, Reading), Refusal> {
    let table = Table::new(&book.sheets[index])?;
    let LikelyColumns { mut choices, question } = likely_columns(&table);
    if let Some(question) = question {
        return Err(Refusal::ask(question, choices.into_iter().map(|choice| in_sheet(book, index, choice))));
    }
    let choice = choices.remove(0);
    let reading = in_sheet(book, index, choice.clone());
    let found = choose_rows(&table, &choice, &book.shared)?.into_found(&reading, &choice)?;
    Ok((read_items(found, &reading, source.limits)?, reading))
}

/// Tries the answers to a question, and keeps those that give items. An answer that raises a further question is
/// replaced by the answers to that one. Each comes with what `keep` makes of its items.
pub fn working_answers<T>(
    source: &Source<'_>,
    answers: &[Reading],
    keep: fn(&Parsed) -> T,
) -> Vec<(Reading, T)> {
    let mut working = Vec::new();
    for answer in answers {
        match source.follow(answer) {
            Ok(parsed) => working.push((answer.clone(), keep(&parsed))),
            Err(refusal) => working.extend(working_answers(source, &refusal.answers, keep)),
        }
    }
    working
}
