//! Workbooks (`.xlsx`, `.ods`), through calamine. Each sheet becomes a text with tabs between its cells.

use std::fmt::Display;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};

use super::cell::is_number;
use super::text::{MAX_BYTES, Text, check_file_size};
use crate::formats::fault::Fault;
use crate::model::{Error, cut_to};

/// The sheets that hold a number.
pub fn texts(file: &[u8]) -> Result<Vec<Text>, Error> {
    check_file_size(file.len())?;
    let mut sheets = Sheets::default();
    if check_unpacked(file)? {
        let mut workbook = Ods::new(Cursor::new(file)).map_err(damaged)?;
        for name in workbook.sheet_names() {
            let range = workbook.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            sheets.begin(name);
            for (row, column, cell) in range.used_cells() {
                sheets.write((top + row as u32, left + column as u32), cell)?;
            }
        }
    } else {
        let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
        for name in workbook.sheet_names() {
            // A chart has no cells. The others come one by one, since two far apart would make a vast range.
            let Ok(mut cells) = workbook.worksheet_cells_reader(&name) else { continue };
            sheets.begin(name);
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                sheets.write(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
    }
    let filled = sheets.all.into_iter().filter(|sheet| sheet.1.split(['\t', '\n']).any(is_number));
    filled.map(|(name, cells)| Ok(Text::decode(cells.as_bytes())?.of_sheet(name))).collect()
}

fn damaged(cause: impl Display) -> Fault {
    Fault::BadWorkbook(cut_to(&cause.to_string(), 80))
}

/// Unpacks the parts that are read, as the sizes that a zip file declares may be wrong. Tells whether it is `.ods`.
fn check_unpacked(file: &[u8]) -> Result<bool, Fault> {
    let (mut zip, mut left) = (zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?, MAX_BYTES);
    for index in 0..zip.len() {
        let mut part = Vec::new();
        zip.by_index(index)
            .map_err(damaged)?
            .take(left as u64 + 1)
            .read_to_end(&mut part)
            .map_err(damaged)?;
        let announced = announced_bytes(&String::from_utf8_lossy(&part));
        left = left.checked_sub(part.len().saturating_add(announced)).ok_or(Fault::UnpacksTooLarge)?;
    }
    Ok(zip.index_for_name("content.xml").is_some())
}

/// What a part makes of itself beyond its length: room for strings, and in `.ods` cells and rows that repeat.
fn announced_bytes(xml: &str) -> usize {
    let number = |tag: &str, name: &str| {
        let (_, rest) = tag.split('>').next()?.split_once(name)?;
        rest.split(['"', '\'']).nth(1)?.parse::<f64>().ok()
    };
    let mut bytes = xml.split("sst ").skip(1).filter_map(|tag| number(tag, "uniqueCount")).sum::<f64>();
    for table in xml.split("<table:table ") {
        let (mut rows, mut height, mut width) = (0.0, 0.0, 0f64);
        for row in table.split("<table:table-row").skip(1) {
            let (times, mut columns) = (number(row, "rows-repeated").unwrap_or(1.0), 0.0);
            rows += times;
            for cell in row.split("<table:").skip(1) {
                let repeats = number(cell, "columns-repeated").unwrap_or(1.0);
                columns += repeats;
                if cell.contains("value") || cell.contains("formula") {
                    bytes += (times * repeats - 1.0) * cell.len() as f64;
                    (height, width) = (rows, width.max(columns));
                }
            }
        }
        bytes += 4.0 * height * width;
    }
    bytes as usize
}

#[derive(Default)]
struct Sheets {
    all: Vec<(String, String)>,
    /// The row and the column that the last text has reached.
    at: (u32, u32),
    bytes: usize,
}

impl Sheets {
    fn begin(&mut self, name: String) {
        self.all.push((name, String::new()));
        self.at = (0, 0);
    }

    fn write(&mut self, (row, column): (u32, u32), cell: &Data) -> Result<(), Fault> {
        let (cell, Some((_, text))) = (spelled(cell), self.all.last_mut()) else { return Ok(()) };
        if cell.is_empty() {
            return Ok(());
        }
        let lines = row.saturating_sub(self.at.0) as usize;
        let tabs = if lines > 0 { column } else { column.saturating_sub(self.at.1) } as usize;
        let length = lines.saturating_add(tabs).saturating_add(cell.len());
        self.bytes = Some(self.bytes.saturating_add(length))
            .filter(|&bytes| bytes <= MAX_BYTES)
            .ok_or(Fault::UnpacksTooLarge)?;
        text.extend(["\n".repeat(lines), "\t".repeat(tabs), cell]);
        self.at = (row, column);
        Ok(())
    }
}

fn spelled(cell: &Data) -> String {
    match cell {
        // A spreadsheet shows 15 digits. Those after them are the noise of its arithmetic.
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            let ms = (time.as_f64() * 86_400_000.0).round() as u64;
            let clock =
                format!("{}:{:02}:{:02}.{:03}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
            clock.trim_end_matches(".000").into()
        }
        Data::DateTime(_) | Data::DateTimeIso(_) => "(a date)".into(),
        Data::DurationIso(time) => time.trim_matches(['P', 'T', 'S']).replace(['H', 'M'], ":"),
        other => other.to_string().replace(['\t', '\n', '\r'], " ").replace('"', "'"),
    }
}
