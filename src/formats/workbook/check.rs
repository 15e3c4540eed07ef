//! Refuses the workbooks on which calamine would hang or use up the memory.

use std::fmt::Display;
use std::io::{Cursor, Read};

use quick_xml::events::{BytesStart, Event};

use crate::formats::bytes::MAX_BYTES;
use crate::formats::fault::FormatFault;
use crate::model::cut_to;

/// A place in the rectangle of cells that calamine makes counts as this many bytes, even if it is empty.
const BYTES_PER_CELL: f64 = 4.0;

pub fn damaged(cause: impl Display) -> FormatFault {
    FormatFault::BadWorkbook(cut_to(&cause.to_string(), 80))
}

/// Counts the bytes that a workbook unpacks to. They are floats, so that no product overflows.
#[derive(Default)]
pub struct Allowance {
    spent: f64,
}

impl Allowance {
    pub fn spend(&mut self, bytes: f64) -> Result<(), FormatFault> {
        self.spent += bytes;
        if self.spent <= MAX_BYTES as f64 { Ok(()) } else { Err(FormatFault::UnpacksTooLarge) }
    }
}

pub enum ZipFormat {
    Xlsx,
    Ods { has_unsaved_formulas: bool },
}

/// Every part is really unpacked, because the sizes that a zip file declares may be wrong.
pub fn check_zip(file: &[u8]) -> Result<ZipFormat, FormatFault> {
    let mut zip = zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    let mut allowance = Allowance::default();
    let mut format = ZipFormat::Xlsx;
    for index in 0..zip.len() {
        let packed = zip.by_index(index).map_err(damaged)?;
        let is_ods_content = packed.name_raw() == b"content.xml";
        let mut part = Vec::new();
        packed.take(MAX_BYTES as u64 + 1).read_to_end(&mut part).map_err(damaged)?;
        allowance.spend(part.len() as f64)?;
        let xml = String::from_utf8_lossy(&part);
        if is_ods_content {
            format = ZipFormat::Ods { has_unsaved_formulas: check_ods_content(&xml, &mut allowance)? };
        } else {
            check_xlsx_part(&xml, &mut allowance)?;
        }
    }
    Ok(format)
}

/// A part that is not XML passes. If calamine needs that part, it says so itself.
fn check_xlsx_part(xml: &str, allowance: &mut Allowance) -> Result<(), FormatFault> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().check_end_names = false;
    loop {
        let tag = match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => continue,
        };
        match tag.local_name().as_ref() {
            // calamine reserves room for as many shared strings as are announced.
            "sst" => allowance.spend(number_in(&tag, "uniqueCount"))?,
            "c" | "row" | "dimension" | "f" => {
                let mut addresses =
                    ["r", "ref"].into_iter().filter_map(|name| tag.try_get_attribute(name).ok()?);
                if addresses.any(|address| is_outside_any_sheet(&address.value)) {
                    return Err(damaged("a cell lies outside any sheet"));
                }
            }
            _ => {}
        }
    }
}

/// A cell's address is at most `XFD1048576`. A far longer address would overflow in calamine, and name another cell.
fn is_outside_any_sheet(address: &str) -> bool {
    address.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 9)
        || address.split(|c: char| !c.is_ascii_alphabetic()).any(|letters| letters.len() > 6)
}

/// Reads an attribute that says how often something is repeated.
fn number_in(tag: &BytesStart, name: &str) -> f64 {
    let Ok(Some(attribute)) = tag.try_get_attribute(name) else { return 1.0 };
    attribute.value.parse::<u64>().map_or(f64::INFINITY, |number| number as f64)
}

/// How far a table of an `.ods` has been read. Its rows, its cells and even its spaces may be repeated.
#[derive(Default)]
struct OdsTable {
    rows: f64,
    columns: f64,
    row_repeats: f64,
    /// The current cell stands for this many cells.
    copies: f64,
    filled_height: f64,
    filled_width: f64,
}

impl OdsTable {
    /// Returns the bytes that calamine will make of this tag.
    fn unfold(&mut self, tag: &BytesStart) -> f64 {
        match tag.name().as_ref() {
            "table:table-row" => {
                self.row_repeats = number_in(tag, "table:number-rows-repeated");
                self.rows += self.row_repeats;
                self.columns = 0.0;
                0.0
            }
            "table:table-cell" | "table:covered-table-cell" => self.unfold_cell(tag),
            "text:s" => self.copies.max(1.0) * number_in(tag, "text:c"),
            _ => 0.0,
        }
    }

    fn unfold_cell(&mut self, tag: &BytesStart) -> f64 {
        let repeats = number_in(tag, "table:number-columns-repeated");
        // The empty cells before this one are made now. Those at the end of a row never are.
        let cells_before = if self.columns > 0.0 { self.copies / self.row_repeats.max(1.0) } else { 0.0 };
        self.columns += repeats;
        self.copies = self.row_repeats.max(1.0) * repeats;
        let is_filled = tag.attributes().flatten().any(|attribute| {
            attribute.key.as_ref().contains("value") || attribute.key.as_ref() == "table:formula"
        });
        if !is_filled {
            return BYTES_PER_CELL * cells_before;
        }
        let area_before = self.filled_height * self.filled_width;
        self.filled_height = self.rows;
        self.filled_width = self.filled_width.max(self.columns);
        let new_cells = self.filled_height * self.filled_width - area_before;
        BYTES_PER_CELL * new_cells.max(cells_before) + (self.copies - 1.0).max(0.0) * tag.len() as f64
    }
}

/// Also refuses unclosed tags, on which calamine would never end. Tells whether a formula has no saved result.
fn check_ods_content(xml: &str, allowance: &mut Allowance) -> Result<bool, FormatFault> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut table = OdsTable::default();
    let mut open_tags = 0;
    let mut has_unsaved_formulas = false;
    // A formula whose result is the empty text may have no type either, but it holds an empty paragraph.
    let mut is_in_bare_formula = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                let has = |name| matches!(tag.try_get_attribute(name), Ok(Some(_)));
                is_in_bare_formula = has("table:formula") && !has("office:value-type");
                if tag.name().as_ref() == "table:table" {
                    table = OdsTable::default();
                }
                allowance.spend(table.unfold(&tag))?;
                open_tags += 1;
            }
            Event::Text(text) => {
                allowance.spend((table.copies - 1.0).max(0.0) * text.trim_ascii().len() as f64)?
            }
            Event::End(tag) => {
                has_unsaved_formulas |= is_in_bare_formula;
                if tag.name().as_ref() == "table:table-row" {
                    table.copies = 0.0;
                }
                open_tags -= 1;
            }
            Event::Eof if open_tags == 0 => return Ok(has_unsaved_formulas),
            Event::Eof => return Err(damaged("a part is cut short")),
            _ => {}
        }
    }
}

/// An `.xls` is a small file system, in which one stream holds a series of records. `cfb` refuses sectors that form a
/// loop. The records must not span a vast rectangle.
pub fn check_xls(file: &[u8]) -> Result<(), FormatFault> {
    const END_OF_SHEET: u16 = 0x000A;
    const DIMENSIONS: u16 = 0x0200;
    const CELLS: [u16; 8] = [0x0006, 0x00BD, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];

    let mut streams = cfb::CompoundFile::open(Cursor::new(file)).map_err(damaged)?;
    if streams.exists("EncryptedPackage") {
        return Err(damaged("it is protected by a password"));
    }
    let name = if streams.exists("Book") { "Book" } else { "Workbook" };
    let mut stream = Vec::new();
    streams.open_stream(name).map_err(damaged)?.read_to_end(&mut stream).map_err(damaged)?;

    let mut allowance = Allowance::default();
    let (mut height, mut width) = (0.0_f64, 0.0_f64);
    let mut rest = &stream[..];
    while let Some((data, after)) = rest.get(4..).and_then(|body| body.split_at_checked(word(rest, 1).into()))
    {
        match word(rest, 0) {
            END_OF_SHEET => {
                allowance.spend(BYTES_PER_CELL * height * width)?;
                (height, width) = (0.0, 0.0);
            }
            DIMENSIONS if !are_possible_dimensions(data) => {
                return Err(damaged("a cell lies outside any sheet"));
            }
            kind if CELLS.contains(&kind) => {
                height = height.max(f64::from(word(data, 0)) + 1.0);
                width = width.max(f64::from(word(data, 1)) + 1.0);
            }
            _ => {}
        }
        rest = after;
    }
    allowance.spend(BYTES_PER_CELL * height * width)
}

/// A sheet of an `.xls` has at most 65,536 rows and 256 columns. Since Excel 97 a row's number takes two words.
fn are_possible_dimensions(data: &[u8]) -> bool {
    let long = |index| u32::from(word(data, index)) + (u32::from(word(data, index + 1)) << 16);
    let (first_row, end_row, end_column) = match data.len() {
        10 => (word(data, 0).into(), word(data, 1).into(), word(data, 3)),
        _ => (long(0), long(2), word(data, 5)),
    };
    first_row <= end_row && end_row <= 65_536 && end_column <= 257
}

/// Returns the number in the two bytes with this index, or 0 past the end.
fn word(data: &[u8], index: usize) -> u16 {
    data.get(2 * index..2 * index + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}
