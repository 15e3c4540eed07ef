//! The words of the Open dialog. They may quote a file, so they are shown as plain text and have no markup.

use crate::formats::{NumberRole, Parsed, ReadingSummary};
use crate::model::{Number, cut_to, quoted};
use crate::ui::words::numbers::{counted, readable};

pub const KINDS: &str = "A list, table, workbook, JSON or benchmark file";
pub const PASTE: &str = "Or paste sizes, cells from a spreadsheet, or a link";
pub const NO_READER: &str = "The code that reads files did not load, or ran out of memory. Check the connection, \
    and choose the file again.";

pub const POINT: &str = "Not right? Point at the numbers yourself";
pub const BACK_TO_READINGS: &str = "Back to the readings";
pub const HOW_TO_POINT: &str =
    "Select the part that holds the items. Or choose below what a number is, and click it.";
pub const TOOL: &str = "What a click makes of a number";
pub const TOOLS: [&str; 5] = ["First number", "Last number", "Capacity", "Bins", "Leave out"];
pub const FILE_TEXT: &str = "The file’s text. The arrow keys go from number to number.";
pub const LAYOUTS: [&str; 4] = ["singly", "as pairs: size, count", "as pairs: count, size", "one to a line"];
pub const SPELLINGS: [&str; 4] = ["1234.5", "1234,5", "1,234.5", "1.234,5"];

pub fn number_in_line(index: usize) -> String {
    format!("number {} of the line", index + 1)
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

/// Introduces the readings. `default_succeeded` is `None` if no reading has been taken yet.
pub fn question(readings: usize, default_succeeded: Option<bool>) -> String {
    match (readings, default_succeeded) {
        (_, Some(false)) => "The likeliest reading fails. Is one of these meant?".into(),
        (1, _) => "Is this meant?".into(),
        (_, None) => format!("This can be read in {readings} ways. Which is meant?"),
        (_, Some(true)) => format!("This can be read in {readings} ways."),
    }
}

/// Gives the name of a reading a capital letter.
pub fn reading_name(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

/// Describes a reading, as in "3 bins, capacity 12, 2 items: 4.5, 7".
pub fn reading_summary(ReadingSummary { len, first, bins, capacity, .. }: &ReadingSummary) -> String {
    let bins = bins.map(|bins| counted(bins, "bin"));
    let capacity = capacity.map(|capacity| format!("capacity {}", readable(capacity)));
    let items = items(*len, &first[..first.len().min(5)]);
    bins.into_iter().chain(capacity).chain([items]).collect::<Vec<_>>().join(", ")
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
