//! Opens workbooks (`.xlsx` and `.ods`) through calamine. Each sheet becomes a text with tabs between its cells.
//!
//! A workbook is a zip file of XML parts. A damaged or crafted one could make calamine hang or use up the memory, so
//! the parts are checked first.

use std::fmt::Display;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};
use quick_xml::events::Event;

use super::cell::is_number;
use super::notice::{Notice, Notices};
use super::text::{FileText, MAX_BYTES, check_file_size};
use crate::formats::fault::FormatFault;
use crate::model::{Error, cut_to};

/// At most this many of the other sheets are named in notices.
const MAX_SHEET_NOTICES: usize = 5;

/// Returns a text for each sheet that holds a number, with the hidden sheets last.
pub fn texts(file: &[u8]) -> Result<Vec<FileText>, Error> {
    check_file_size(file.len())?;
    let mut notices = Notices::default();
    let sheets = match check_parts(file, &mut notices)? {
        WorkbookFormat::Ods => read_ods(file)?,
        WorkbookFormat::Xlsx => read_xlsx(file)?,
    };
    let mut texts = Vec::new();
    for sheet in sheets.iter().filter(|sheet| sheet.has_numbers()) {
        let mut text = FileText::decode(sheet.text.as_bytes())?;
        text.sheet_name = Some(sheet.about.name.clone());
        text.notices = notices.clone();
        let others = sheets.iter().filter(|other| other.about != sheet.about && !other.text.is_empty());
        for other in others.take(MAX_SHEET_NOTICES) {
            text.notices.push(other.passed_over());
        }
        if is_hidden(&sheet.about) {
            text.notices.push(Notice::HiddenSheetRead(sheet.about.name.clone()));
        }
        texts.push(text);
    }
    if texts.is_empty() { Err(FormatFault::NoSizes(notices.first_skipped()).into()) } else { Ok(texts) }
}

fn read_ods(file: &[u8]) -> Result<Vec<Worksheet>, FormatFault> {
    let mut workbook = Ods::new(Cursor::new(file)).map_err(damaged)?;
    let mut sheets = worksheets(workbook.sheets_metadata());
    let mut bytes_left = MAX_BYTES;
    for sheet in &mut sheets {
        let range = workbook.worksheet_range(&sheet.about.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, cell) in range.used_cells() {
            sheet.write((top + row as u32, left + column as u32), cell, &mut bytes_left)?;
        }
    }
    Ok(sheets)
}

fn read_xlsx(file: &[u8]) -> Result<Vec<Worksheet>, FormatFault> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let mut sheets = worksheets(workbook.sheets_metadata());
    let mut bytes_left = MAX_BYTES;
    for sheet in &mut sheets {
        // The cells are read one by one, because two that are far apart would make a vast range.
        let mut cells = workbook.worksheet_cells_reader(&sheet.about.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            sheet.write(cell.get_position(), &cell.get_value().clone().into(), &mut bytes_left)?;
        }
    }
    Ok(sheets)
}

/// Makes an empty text for each sheet, with the hidden sheets last. Charts have no cells, and are left out.
fn worksheets(all: &[calamine::Sheet]) -> Vec<Worksheet> {
    let mut sheets = Vec::new();
    for hidden in [false, true] {
        for about in
            all.iter().filter(|about| about.typ == SheetType::WorkSheet && is_hidden(about) == hidden)
        {
            sheets.push(Worksheet { about: about.clone(), text: String::new(), row: 0, column: 0 });
        }
    }
    sheets
}

fn is_hidden(sheet: &calamine::Sheet) -> bool {
    sheet.visible != SheetVisible::Visible
}

fn damaged(cause: impl Display) -> FormatFault {
    FormatFault::BadWorkbook(cut_to(&cause.to_string(), 80))
}

/// One sheet of a workbook, as text.
struct Worksheet {
    about: calamine::Sheet,
    text: String,
    /// The last cell that was written is in this row and column.
    row: u32,
    column: u32,
}

impl Worksheet {
    /// Appends a cell, after as many line ends and tabs as lead to its row and column.
    fn write(
        &mut self,
        (row, column): (u32, u32),
        cell: &Data,
        bytes_left: &mut usize,
    ) -> Result<(), FormatFault> {
        let cell = cell_text(cell);
        if cell.is_empty() {
            return Ok(());
        }
        let lines = row.saturating_sub(self.row) as usize;
        let tabs = if lines > 0 { column } else { column.saturating_sub(self.column) } as usize;
        let length = lines.saturating_add(tabs).saturating_add(cell.len());
        *bytes_left = bytes_left.checked_sub(length).ok_or(FormatFault::UnpacksTooLarge)?;
        self.text.extend(["\n".repeat(lines), "\t".repeat(tabs), cell]);
        self.row = row;
        self.column = column;
        Ok(())
    }

    fn has_numbers(&self) -> bool {
        self.text.split(['\t', '\n']).any(is_number)
    }

    /// Makes the notice that says why this sheet was not read.
    fn passed_over(&self) -> Notice {
        let reason = if is_hidden(&self.about) {
            "because it is hidden"
        } else if self.has_numbers() {
            "because only one sheet is read"
        } else {
            "because it holds no numbers"
        };
        Notice::SheetPassedOver { name: self.about.name.clone(), reason }
    }
}

/// Spells a cell as a text file would hold it.
fn cell_text(cell: &Data) -> String {
    match cell {
        // A spreadsheet shows 15 digits. Those after them are the noise of its arithmetic.
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        // Times are stored in days, so a value below 1 is a time without a date.
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            let ms = (time.as_f64() * 86_400_000.0).round() as u64;
            let clock =
                format!("{}:{:02}:{:02}.{:03}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
            clock.trim_end_matches(".000").into()
        }
        Data::DateTime(_) | Data::DateTimeIso(_) => "(a date)".into(),
        // `PT01H06M10S` becomes `01:06:10`.
        Data::DurationIso(time) => time.trim_matches(['P', 'T', 'S']).replace(['H', 'M'], ":"),
        other => {
            let text = other.to_string().replace(['\t', '\n', '\r'], " ").replace('"', "'");
            // Quotes tell a number that was typed as text from a real one.
            if text.contains('.') && is_number(&text) { format!("\"{text}\"") } else { text }
        }
    }
}

enum WorkbookFormat {
    Ods,
    Xlsx,
}

/// Refuses a workbook that is cut short or too large, and adds a notice if it has formulas without a saved value.
/// Every part is really unpacked, because the sizes that a zip file declares may be wrong.
fn check_parts(file: &[u8], notices: &mut Notices) -> Result<WorkbookFormat, FormatFault> {
    let mut zip = zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    let mut bytes_left = MAX_BYTES;
    let mut unsaved_formulas = 0;
    for index in 0..zip.len() {
        let packed = zip.by_index(index).map_err(damaged)?;
        let is_xml = packed.name_raw().ends_with(b".xml") || packed.name_raw().ends_with(b".rels");
        let mut part = Vec::new();
        packed.take(bytes_left as u64 + 1).read_to_end(&mut part).map_err(damaged)?;
        let xml = String::from_utf8_lossy(&part);
        let bytes = part.len().saturating_add(extra_memory(&xml));
        bytes_left = bytes_left.checked_sub(bytes).ok_or(FormatFault::UnpacksTooLarge)?;
        if is_xml {
            unsaved_formulas += check_xml(&xml)?;
        }
    }
    if unsaved_formulas > 0 {
        notices.push(Notice::UnsavedFormulas(unsaved_formulas));
    }
    Ok(if zip.index_for_name("content.xml").is_some() { WorkbookFormat::Ods } else { WorkbookFormat::Xlsx })
}

/// Refuses a part with unclosed tags, on which calamine would never end. Returns how many of its formulas have no
/// saved value.
fn check_xml(xml: &str) -> Result<usize, FormatFault> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut open_tags = 0;
    let mut unsaved_formulas = 0;
    // In `.xlsx` a cell is an element `c`, with its formula in an element `f` and its value in an element `v`.
    let mut formula_lacks_value = false;
    let mut is_in_value = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                // In `.ods` the formula and the value are attributes of the cell.
                let has = |name| matches!(tag.try_get_attribute(name), Ok(Some(_)));
                if has("table:formula") && !has("office:value-type") {
                    unsaved_formulas += 1;
                }
                let has_address = matches!(tag.local_name().as_ref(), "c" | "row" | "dimension" | "f");
                let mut addresses =
                    ["r", "ref"].into_iter().filter_map(|name| tag.try_get_attribute(name).ok()?);
                if has_address && addresses.any(|address| is_outside_any_sheet(&address.value)) {
                    return Err(damaged("a cell lies outside any sheet"));
                }
                formula_lacks_value |= tag.local_name().as_ref() == "f";
                is_in_value = tag.local_name().as_ref() == "v";
                open_tags += 1;
            }
            Event::Text(_) if is_in_value => formula_lacks_value = false,
            Event::End(tag) => {
                if tag.local_name().as_ref() == "c" && formula_lacks_value {
                    unsaved_formulas += 1;
                    formula_lacks_value = false;
                }
                open_tags -= 1;
            }
            Event::Eof if open_tags == 0 => return Ok(unsaved_formulas),
            Event::Eof => return Err(damaged("a part is cut short")),
            _ => {}
        }
    }
}

/// A cell's address is at most `XFD1048576`. A far longer address would overflow in calamine, and name another cell.
fn is_outside_any_sheet(address: &str) -> bool {
    address.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 9)
        || address.split(|c: char| !c.is_ascii_alphabetic()).any(|letters| letters.len() > 6)
}

/// Estimates the bytes that calamine allocates for a part beyond its length. It reserves room for as many strings as
/// an `.xlsx` announces, and it unfolds the repeated cells and rows of an `.ods`. Floats keep the sum from overflowing.
fn extra_memory(xml: &str) -> usize {
    let strings: f64 = xml.split("sst ").skip(1).filter_map(|tag| attribute(tag, "uniqueCount")).sum();
    let tables: f64 = xml.split("<table:table ").map(unfolded_table_bytes).sum();
    (strings + tables) as usize
}

/// Estimates the bytes of the copies of repeated cells, and of the rectangle around all filled cells of a table.
fn unfolded_table_bytes(table: &str) -> f64 {
    let mut copied_bytes = 0.0;
    let mut rows = 0.0;
    let mut filled_height = 0.0;
    let mut filled_width = 0f64;
    for row in table.split("<table:table-row").skip(1) {
        let row_repeats = attribute(row, "rows-repeated").unwrap_or(1.0);
        rows += row_repeats;
        let mut columns = 0.0;
        for cell in row.split("<table:").skip(1) {
            let cell_repeats = attribute(cell, "columns-repeated").unwrap_or(1.0);
            columns += cell_repeats;
            if cell.contains("value") || cell.contains("formula") {
                copied_bytes += (row_repeats * cell_repeats - 1.0) * cell.len() as f64;
                filled_height = rows;
                filled_width = filled_width.max(columns);
            }
        }
    }
    copied_bytes + 4.0 * filled_height * filled_width
}

/// Reads a numeric attribute of the tag that `xml` begins within.
fn attribute(xml: &str, name: &str) -> Option<f64> {
    let (_, after_name) = xml.split('>').next()?.split_once(name)?;
    after_name.split(['"', '\'']).nth(1)?.parse().ok()
}
