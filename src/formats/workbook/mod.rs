//! Opens workbooks (`.xlsx`, `.xls` and `.ods`) through calamine.
//!
//! A damaged file could make calamine hang or use up the memory, so [`check`] looks at it first.

mod check;

use std::io::Cursor;

use calamine::{Data, ExcelDateTime, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsx};

use super::bytes::{ZIP_SIGNATURE, check_file_size};
use super::fault::FormatFault;
use super::sheet::{CellKind, Sheet};
use crate::model::Error;
use check::{Allowance, ZipFormat, damaged};

const UNSAVED_FORMULA: &str = "=…";

/// Returns every sheet of cells in the workbook's order, the hidden and the empty ones too.
pub fn read_workbook(file: &[u8]) -> Result<Vec<Sheet>, Error> {
    check_file_size(file.len())?;
    if !file.starts_with(ZIP_SIGNATURE) {
        check::check_xls(file)?;
        // calamine trusts the lengths within each record of an `.xls`, and panics if one is wrong.
        let sheets =
            std::panic::catch_unwind(|| read_ranges(Xls::new(Cursor::new(file)).map_err(damaged)?, false));
        return Ok(sheets.map_err(|_| damaged("a record is damaged"))??);
    }
    Ok(match check::check_zip(file)? {
        ZipFormat::Xlsx => read_xlsx(file)?,
        ZipFormat::Ods { has_unsaved_formulas } => {
            read_ranges(Ods::new(Cursor::new(file)).map_err(damaged)?, has_unsaved_formulas)?
        }
    })
}

/// The cells are read one by one, because two that are far apart would make a vast range.
fn read_xlsx(file: &[u8]) -> Result<Vec<Sheet>, FormatFault> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let mut sheets = empty_sheets(workbook.sheets_metadata());
    // Many cells may share one long string, so the size of the file does not limit theirs.
    let mut allowance = Allowance::default();
    for sheet in &mut sheets {
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let (kind, text) = typed(&cell.value.into(), cell.formula.is_some());
            allowance.spend(text.len() as f64 + 1.0)?;
            sheet.push(cell.pos.0 as usize + 1, cell.pos.1 as usize, kind, &text);
        }
    }
    Ok(sheets)
}

/// Reads a workbook whose sheets calamine holds as whole rectangles.
fn read_ranges<'a>(
    mut workbook: impl Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
    has_unsaved_formulas: bool,
) -> Result<Vec<Sheet>, FormatFault> {
    let mut sheets = empty_sheets(workbook.sheets_metadata());
    for sheet in &mut sheets {
        let values = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let mut positions: Vec<_> = filled_positions(&values).collect();
        if has_unsaved_formulas {
            positions.extend(filled_positions(&workbook.worksheet_formula(&sheet.name).map_err(damaged)?));
            positions.sort_unstable();
            positions.dedup();
        }
        for (row, column) in positions {
            let (kind, text) = typed(values.get_value((row, column)).unwrap_or(&Data::Empty), true);
            sheet.push(row as usize + 1, column as usize, kind, &text);
        }
    }
    Ok(sheets)
}

fn filled_positions<T: calamine::CellType>(range: &Range<T>) -> impl Iterator<Item = (u32, u32)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, _)| (top + row as u32, left + column as u32))
}

/// Charts have no cells, and are left out.
fn empty_sheets(all: &[calamine::Sheet]) -> Vec<Sheet> {
    let with_cells = all.iter().filter(|about| about.typ == SheetType::WorkSheet);
    with_cells.map(|about| Sheet::named(&about.name, about.visible != SheetVisible::Visible)).collect()
}

fn typed(value: &Data, is_formula: bool) -> (CellKind, String) {
    match value {
        Data::Empty if is_formula => (CellKind::UnsavedFormula, UNSAVED_FORMULA.into()),
        Data::Empty | Data::String(_) => (CellKind::Text, value.to_string()),
        Data::Int(number) => (CellKind::Number, number.to_string()),
        // A spreadsheet shows 15 digits. Those after them are the noise of its arithmetic.
        Data::Float(number) => {
            (CellKind::Number, format!("{number:.14e}").parse().unwrap_or(*number).to_string())
        }
        // Times are stored in days, so a value below 1 is a time without a date.
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            (CellKind::Number, clock_time(time.as_f64()))
        }
        // `PT01H06M10S` becomes `01:06:10`.
        Data::DurationIso(time) => {
            (CellKind::Number, time.trim_matches(['P', 'T', 'S']).replace(['H', 'M'], ":"))
        }
        Data::DateTime(time) => (CellKind::Other, date(time)),
        Data::DateTimeIso(time) => (CellKind::Other, time.replace('T', " ")),
        Data::Bool(_) | Data::Error(_) => (CellKind::Other, value.to_string()),
    }
}

fn date(time: &ExcelDateTime) -> String {
    // A spreadsheet's calendar ends with the year 9999.
    if !(1.0..2_958_466.0).contains(&time.as_f64()) {
        return "(a date)".into();
    }
    let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    if (hour, minute, second) == (0, 0, 0) {
        date
    } else {
        format!("{date} {hour:02}:{minute:02}:{second:02}")
    }
}

fn clock_time(days: f64) -> String {
    let sign = if days < 0.0 { "-" } else { "" };
    let milliseconds = (days.abs() * 86_400_000.0).round() as u64;
    let seconds = milliseconds / 1000;
    let clock = format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if milliseconds.is_multiple_of(1000) { clock } else { format!("{clock}.{:03}", milliseconds % 1000) }
}
