//! Workbooks (`.xlsx`, `.ods`), through calamine. Each sheet becomes a text with tabs between its cells.

use std::fmt::Display;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};
use quick_xml::events::Event;

use super::cell::is_number;
use super::notice::{Notice, Notices};
use super::text::{MAX_BYTES, Text, check_file_size};
use crate::formats::fault::Fault;
use crate::model::{Error, cut_to};

/// The sheets that hold a number, with the hidden ones last.
pub fn texts(file: &[u8]) -> Result<Vec<Text>, Error> {
    check_file_size(file.len())?;
    let (mut sheets, mut notices) = (Sheets::default(), Notices::default());
    if check_unpacked(file, &mut notices)? {
        let mut workbook = Ods::new(Cursor::new(file)).map_err(damaged)?;
        for sheet in visible_first(workbook.sheets_metadata()) {
            let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            sheets.begin(sheet);
            for (row, column, cell) in range.used_cells() {
                sheets.write((top + row as u32, left + column as u32), cell)?;
            }
        }
    } else {
        let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
        for sheet in visible_first(workbook.sheets_metadata()) {
            // The cells come one by one, since two far apart would make a vast range.
            let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            sheets.begin(sheet);
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                sheets.write(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
    }
    let has_numbers = |cells: &str| cells.split(['\t', '\n']).any(is_number);
    let mut texts = Vec::new();
    for (read, cells) in sheets.all.iter().filter(|sheet| has_numbers(&sheet.1)) {
        let mut text = Text::decode(cells.as_bytes())?;
        (text.sheet, text.notices) = (Some(read.name.clone()), notices.clone());
        for (other, cells) in
            sheets.all.iter().filter(|other| other.0 != *read && !other.1.is_empty()).take(5)
        {
            let cause = match other.visible {
                SheetVisible::Visible if has_numbers(cells) => "because only one sheet is read",
                SheetVisible::Visible => "because it holds no numbers",
                _ => "because it is hidden",
            };
            text.notices.push(Notice::Sheet(other.name.clone(), cause));
        }
        if read.visible != SheetVisible::Visible {
            text.notices.push(Notice::HiddenSheet(read.name.clone()));
        }
        texts.push(text);
    }
    if texts.is_empty() { Err(Fault::NoSizes(notices.first_skipped()).into()) } else { Ok(texts) }
}

/// Charts have no cells, and are left out.
fn visible_first(sheets: &[calamine::Sheet]) -> Vec<calamine::Sheet> {
    let mut sheets: Vec<_> =
        sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect();
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    sheets
}

fn damaged(cause: impl Display) -> Fault {
    Fault::BadWorkbook(cut_to(&cause.to_string(), 80))
}

/// Unpacks the parts that are read, as the sizes that a zip file declares may be wrong. Tells whether it is `.ods`.
fn check_unpacked(file: &[u8], notices: &mut Notices) -> Result<bool, Fault> {
    let (mut zip, mut left) = (zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?, MAX_BYTES);
    let mut unsaved = 0;
    for index in 0..zip.len() {
        let (packed, mut part) = (zip.by_index(index).map_err(damaged)?, Vec::new());
        let is_xml = packed.name_raw().ends_with(b".xml") || packed.name_raw().ends_with(b".rels");
        packed.take(left as u64 + 1).read_to_end(&mut part).map_err(damaged)?;
        let xml = String::from_utf8_lossy(&part);
        left = left
            .checked_sub(part.len().saturating_add(announced_bytes(&xml)))
            .ok_or(Fault::UnpacksTooLarge)?;
        unsaved += if is_xml { check_xml(&xml)? } else { 0 };
    }
    (unsaved > 0).then(|| notices.push(Notice::UnsavedFormulas(unsaved)));
    Ok(zip.index_for_name("content.xml").is_some())
}

/// Refuses a part with unclosed tags, on which calamine would never end. Counts its formulas without a value.
fn check_xml(xml: &str) -> Result<usize, Fault> {
    let (mut reader, mut depth, mut unsaved) = (quick_xml::Reader::from_str(xml), 0, 0);
    reader.config_mut().expand_empty_elements = true;
    // In `.xlsx` the element `f` has the formula, and the text of the `v` after it has the value.
    let (mut awaits_value, mut is_in_value) = (false, false);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                let has = |name| matches!(tag.try_get_attribute(name), Ok(Some(_)));
                unsaved += usize::from(has("table:formula") && !has("office:value-type"));
                awaits_value |= tag.local_name().as_ref() == "f";
                is_in_value = tag.local_name().as_ref() == "v";
                depth += 1;
            }
            Event::Text(_) if is_in_value => awaits_value = false,
            Event::End(tag) => {
                unsaved += usize::from(tag.local_name().as_ref() == "c" && std::mem::take(&mut awaits_value));
                depth -= 1;
            }
            Event::Eof => return if depth == 0 { Ok(unsaved) } else { Err(damaged("a part is cut short")) },
            _ => {}
        }
    }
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
    all: Vec<(calamine::Sheet, String)>,
    /// The row and the column that the last text has reached.
    at: (u32, u32),
    bytes: usize,
}

impl Sheets {
    fn begin(&mut self, sheet: calamine::Sheet) {
        self.all.push((sheet, String::new()));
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
        other => {
            let text = other.to_string().replace(['\t', '\n', '\r'], " ").replace('"', "'");
            // Quotes tell a number that was typed as text from a real one.
            if text.contains('.') && is_number(&text) { format!("\"{text}\"") } else { text }
        }
    }
}
