//! Splits a text into sheets.
//!
//! A text with brackets or named values is parsed into a tree ([`json`], [`brackets`], [`ampl`], [`labelled_lists`]),
//! which [`values`] turns into sheets. Any other text is split into [`lines`]. Its [`settings`] are taken out, a
//! [`separator`] is chosen, and the lines are split into [`cells`].

mod ampl;
mod brackets;
mod cells;
mod json;
mod labelled_lists;
mod lines;
mod node;
mod separator;
mod settings;
mod values;

pub use values::{FORMAT, VERSION};

use super::cell::{is_meant_as_number, is_number};
use super::notice::NamePart;
use super::plan::Confidence;
use super::sheet::{Separator, Sheet, SheetRow, find_size_header, item_rows};
use super::text::FileText;
use super::vocabulary::suggests_sizes;
use crate::model::{Error, Limits};

/// Returns the sheets of all texts of a file. A text gives several if there are several ways to split it.
pub fn into_sheets<'a>(texts: &'a [FileText], limits: Limits) -> Result<Vec<Sheet<'a>>, Error> {
    let mut sheets = Vec::new();
    for text in texts {
        let mut empty = Sheet::new(text, limits);
        if let Some(name) = text.sheet_name.as_ref().filter(|_| texts.len() > 1) {
            empty.name.push(NamePart::Sheet(name.clone()));
            empty.confidence = if sheets.is_empty() { Confidence::Usual } else { Confidence::Possible };
        }
        sheets.extend(split_by_syntax(empty)?);
    }
    Ok(sheets)
}

/// Fills a sheet that has no rows yet, in the way that the syntax of its text calls for.
fn split_by_syntax(mut empty: Sheet<'_>) -> Result<Vec<Sheet<'_>>, Error> {
    if empty.text.sheet_name.is_some() {
        empty.has_types = true;
        split_plain_lines(empty)
    } else if brackets::begins_with_list(&empty) {
        empty.has_types = true;
        let nodes = json::read(&empty).map_or_else(|| brackets::read(&empty), Ok)?;
        values::into_sheets(empty, &nodes)
    } else if ampl::is_ampl(&empty.text.string) {
        let nodes = ampl::read(&empty)?;
        values::into_sheets(empty, &nodes)
    } else {
        split_plain_lines(empty)
    }
}

fn split_plain_lines(mut empty: Sheet<'_>) -> Result<Vec<Sheet<'_>>, Error> {
    let (all_lines, declared_separator) = lines::read(&mut empty)?;
    let mut with_settings = empty.clone();
    let other_lines = settings::take_out(&all_lines, &mut with_settings.named_numbers);
    let is_workbook = empty.text.sheet_name.is_some();
    if !is_workbook && let Some(nodes) = labelled_lists::read(&other_lines) {
        return values::into_sheets(with_settings, &nodes);
    }

    let separator = if is_workbook { Some(Separator::Tab) } else { declared_separator };
    if !with_settings.named_numbers.iter().any(|named| settings::could_be_item(named, &other_lines)) {
        return split_into_cells(&with_settings, &other_lines, separator);
    }
    // A row such as `bins,3` may be an item that is called "bins", so a sheet that keeps every row is offered too.
    with_settings.confidence = with_settings.confidence.lower(&Confidence::Usual);
    empty.confidence = Confidence::Possible;
    empty.name.push(NamePart::EveryRowAsItem);
    let mut sheets = split_into_cells(&with_settings, &other_lines, separator)?;
    sheets.extend(split_into_cells(&empty, &all_lines, separator)?);
    Ok(sheets)
}

/// Fills a copy of `empty` for each separator that the lines may have.
fn split_into_cells<'a>(
    empty: &Sheet<'a>,
    lines: &[&'a str],
    known: Option<Separator>,
) -> Result<Vec<Sheet<'a>>, Error> {
    let separators = match known {
        Some(separator) => vec![(separator, Confidence::Stated)],
        None => separator::propose(empty, lines),
    };
    let mut sheets = Vec::new();
    for (separator, confidence) in &separators {
        let mut sheet = cells::fill_sheet(empty.clone(), lines, *separator)?;
        sheet.confidence = sheet.confidence.lower(confidence);
        if separators.len() > 1 {
            let is_unsplit = *separator == Separator::None;
            sheet.name.push(if is_unsplit {
                NamePart::OneNumberALine
            } else {
                NamePart::SeveralNumbersALine
            });
        }
        sheets.push(if has_items_in_columns(&sheet) { sheet.transposed() } else { sheet });
    }
    Ok(sheets)
}

/// Recognises a table on its side. It has a few rows with a label each, and just one is "Size" and then numbers.
fn has_items_in_columns(sheet: &Sheet<'_>) -> bool {
    if !(2..=10).contains(&sheet.len()) || sheet.separator == Some(Separator::Spaces) {
        return false;
    }
    let sample = sheet.sample(0..sheet.len());
    let rows = item_rows(&sample);
    let holds_sizes = |row: &&SheetRow<'_>| {
        row.width() > 2 && suggests_sizes(row.cell(0)) && row.filled().skip(1).all(is_meant_as_number)
    };
    rows.iter().filter(holds_sizes).count() == 1
        && rows.iter().all(|row| !is_number(row.cell(0)))
        && find_size_header(&sample).is_none()
}
