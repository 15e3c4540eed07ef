//! Cutting a text into sheets: by the syntax that names its values if it has one, and else into lines and cells.

mod ampl;
mod brackets;
mod cells;
mod json;
mod labels;
mod lines;
mod node;
mod separator;
mod settings;
mod values;

pub use values::{FORMAT, VERSION};

use super::cell::{is_meant_as_number, is_number};
use super::notice::Aspect;
use super::role::Ground;
use super::sheet::{Row, Separator, Sheet, named_header, with_numbers};
use super::text::Text;
use super::words::size_rank;
use crate::model::{Error, Limits};

pub fn sheets<'a>(texts: &'a [Text], limits: Limits) -> Result<Vec<Sheet<'a>>, Error> {
    let mut all = Vec::new();
    for text in texts {
        let mut blank = Sheet::new(text, limits);
        if let Some(name) = text.sheet.as_ref().filter(|_| texts.len() > 1) {
            blank.name.push(Aspect::Sheet(name.clone()));
            blank.ground = if all.is_empty() { Ground::Usual } else { Ground::Possible };
        }
        all.extend(cut(blank, text.sheet.as_ref().map(|_| Separator::Tab))?);
    }
    Ok(all)
}

fn cut(mut blank: Sheet<'_>, separator: Option<Separator>) -> Result<Vec<Sheet<'_>>, Error> {
    blank.has_types = separator.is_some();
    if separator.is_none() && brackets::begin(&blank) {
        blank.has_types = true;
        let nodes = json::read(&blank).map_or_else(|| brackets::read(&blank), Ok)?;
        return values::sheets(blank, &nodes);
    }
    if separator.is_none() && ampl::is_ampl(&blank.text.string) {
        let nodes = ampl::read(&blank)?;
        return values::sheets(blank, &nodes);
    }
    let (lines, declared) = lines::read(&mut blank)?;
    let mut sheet = blank.clone();
    let left = settings::take_out(&lines, &mut sheet.named);
    if let Some(nodes) = separator.is_none().then(|| labels::lists(&left)).flatten() {
        return values::sheets(sheet, &nodes);
    }
    if !sheet.named.iter().any(|named| settings::could_be_row(named, &left)) {
        return into_cells(&sheet, &left, separator.or(declared));
    }
    (sheet.ground, blank.ground) = (sheet.ground.and(&Ground::Usual), Ground::Possible);
    blank.name.push(Aspect::NoSettings);
    let mut sheets = into_cells(&sheet, &left, separator.or(declared))?;
    sheets.extend(into_cells(&blank, &lines, separator.or(declared))?);
    Ok(sheets)
}

fn into_cells<'a>(
    blank: &Sheet<'a>,
    lines: &[&'a str],
    separator: Option<Separator>,
) -> Result<Vec<Sheet<'a>>, Error> {
    let separators =
        separator.map_or_else(|| separator::propose(blank, lines), |only| vec![(only, Ground::Stated)]);
    let has_rivals = separators.len() > 1;
    let by = |(separator, ground)| {
        let mut sheet = cells::cut(blank.clone(), lines, separator)?;
        sheet.ground = sheet.ground.and(&ground);
        sheet.name.extend(has_rivals.then_some(Aspect::Whole(separator == Separator::None)));
        Ok(if is_on_its_side(&sheet) { sheet.turned() } else { sheet })
    };
    separators.into_iter().map(by).collect()
}

/// A few rows with a label each, of which one is a label such as "Size" and then nothing but numbers.
fn is_on_its_side(sheet: &Sheet<'_>) -> bool {
    if !(2..=10).contains(&sheet.len()) || sheet.separator == Some(Separator::Spaces) {
        return false;
    }
    let sample = sheet.sample(0..sheet.len());
    let rows = with_numbers(&sample);
    let is_of_sizes = |row: &&Row<'_>| {
        row.width() > 2 && size_rank(row.cell(0)) > 0 && row.filled().skip(1).all(is_meant_as_number)
    };
    rows.iter().filter(is_of_sizes).count() == 1
        && rows.iter().all(|row| !is_number(row.cell(0)))
        && named_header(&sample).is_none()
}
