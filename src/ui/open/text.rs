//! The words of the Open dialog. They may quote a file, so they are shown as plain text and have no markup.

use crate::formats::{
    DecimalMark, EVERY_COLUMN, Layout, NumberRole, PairOrder, Parsed, Reading, Separator, Spot,
};
use crate::model::{Number, cut_to, quoted};
use crate::ui::words::numbers::{counted, readable};
use crate::worker::Failure;

pub const KINDS: &str = "A list, table, workbook, JSON or benchmark file";
pub const PASTE: &str = "Or paste sizes or a link";

pub const READING_IS: &str = "A program gets the same items with the reading ";

pub const CHOOSE_COLUMNS: &str = "Choose a column";
pub const HOW_TO_CHOOSE: &str = "Click the column that holds the sizes. Untick a row to leave it out.";
pub const FILE_TABLE: &str = "The file’s table";
pub const EVERY_NUMBER: &str = "Take every number";
pub const SEPARATORS: [&str; 6] = ["what fits best", "commas", "semicolons", "tabs", "spaces", "bars"];

pub const SELECT_NUMBERS: &str = "Select numbers in the text";
pub const HOW_TO_POINT: &str =
    "Select the part that holds the items. Or choose below what a number is, and click it.";
pub const TOOL: &str = "What a click makes of a number";
pub const TOOLS: [&str; 5] = ["First number", "Last number", "Capacity", "Bins", "Leave out"];
pub const FILE_TEXT: &str = "The file’s text. The arrow keys go from number to number.";
pub const PAIRS: [&str; 3] = ["singly", "as pairs: size, count", "as pairs: count, size"];
pub const SPELLINGS: [&str; 4] = ["1234.5", "1234,5", "1,234.5", "1.234,5"];

pub fn reader_failed(failure: &Failure) -> String {
    match failure {
        Failure::Download | Failure::Outdated => failure.to_string(),
        _ => "The file could not be read. It may be damaged, or too large for the browser’s memory.".into(),
    }
}

pub fn holds_counts(column: &str) -> String {
    format!("{column} holds the counts")
}

pub fn use_row(row: usize) -> String {
    format!("Use row {row}")
}

pub fn page(page: usize, pages: usize) -> String {
    format!("Page {} of {pages}", page + 1)
}

pub fn several_files(count: u32) -> String {
    format!("These are {count} files. Open one at a time.")
}

pub fn unreadable(name: &str) -> String {
    format!("{} could not be read. It may be a folder, or have been moved.", quoted(name))
}

pub fn too_large(name: &str) -> String {
    format!("{} is too large: the limit is 32 MB.", quoted(name))
}

pub fn heading(name: Option<&str>, is_loading: bool) -> String {
    let name = name.map_or("the text".into(), |name| cut_to(name, 60));
    if is_loading { format!("Reading {name}…") } else { format!("How {name} was read") }
}

pub fn question(doubt: &str) -> String {
    format!("{doubt} Which of these is meant?")
}

/// Puts a reading into words, as in "Sizes in Hours, counts in Qty".
pub fn reading_name(reading: &Reading) -> String {
    let line =
        |words, spot: Option<Spot>| spot.map_or(String::new(), |(line, _)| format!(" {words} line {line}"));
    let mut parts = vec![match (reading.layout, reading.sizes.as_deref()) {
        (Layout::List, _) => "A list of sizes".into(),
        (Layout::Link, _) => "A link".into(),
        (Layout::Bpplib | Layout::Orlib, _) => "A count, the capacity, and then the sizes".into(),
        (Layout::Numbers, _) => {
            format!("The numbers{}{}", line("from", reading.from), line("to", reading.to))
        }
        (Layout::Table, None | Some(EVERY_COLUMN)) => "Every number".into(),
        (Layout::Table, Some(sizes)) => format!("Sizes in {}", quoted(sizes)),
    }];
    parts.extend(reading.counts.iter().map(|counts| format!("counts in {}", quoted(counts))));
    parts.extend(reading.sheet.iter().map(|sheet| format!("on the sheet {}", quoted(sheet))));
    let mut add = |applies: bool, words: &str| parts.extend(applies.then(|| words.into()));
    add(!reading.skip.is_empty(), "without the doubtful rows");
    add(!reading.keep.is_empty(), "with the doubtful rows");
    add(reading.capacity.is_some(), "after the capacity");
    add(reading.bins.is_some(), "after the bins");
    add(reading.separator == Some(Separator::Line), "as one number each");
    add(reading.separator == Some(Separator::Space), "parted by spaces");
    add(reading.separator == Some(Separator::Comma), "parted by commas");
    add(reading.decimal == Some(DecimalMark::Point), "with a decimal point");
    add(reading.decimal == Some(DecimalMark::Comma), "with a decimal comma");
    add(reading.pairs == Some(PairOrder::SizeCount), "each size before its count");
    add(reading.pairs == Some(PairOrder::CountSize), "each count before its size");
    parts.join(", ")
}

/// Gives the number of items and their first sizes, as in "9 items: 4.5, 7, …".
pub fn items(count: usize, first: &[Number]) -> String {
    let mut sizes: Vec<_> = first.iter().map(|&size| readable(size)).collect();
    if first.len() < count {
        sizes.push("…".into());
    }
    let colon = if count > 0 { ": " } else { "" };
    format!("{}{colon}{}", counted(count, "item"), sizes.join(", "))
}

/// Says which of the bins and the capacity did not come from the file.
pub fn what_is_proposed(parsed: &Parsed) -> Option<&'static str> {
    match (parsed.bins(), parsed.capacity()) {
        (None, None) => {
            Some("The capacity is a proposal. So is the number of bins, which is enough for these items.")
        }
        (None, _) => Some("The number of bins is a proposal: it is enough for these items."),
        (_, None) => Some("The capacity is a proposal."),
        _ => None,
    }
}

/// Labels a marked number for a screen reader.
pub fn marked_number(number: &str, role: NumberRole) -> String {
    let role = match role {
        NumberRole::Size => "a size",
        NumberRole::Count => "a count",
        NumberRole::Capacity => "the capacity",
        NumberRole::Bins => "the bins",
        NumberRole::Unused => "not used",
    };
    format!("{number}, {role}")
}
