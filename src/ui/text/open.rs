//! The Open dialog. These sentences may quote a file, so they have no markup.

use super::numbers::{counted, readable};
use crate::formats::{Leading, Mark, Parsed, Role, Separator, Shape, Summary};
use crate::model::{Number, cut_to, quoted};

pub const KINDS: &str = "A list, table, workbook, JSON or benchmark file";
pub const PASTE: &str = "Or paste sizes, cells from a spreadsheet, or a link";
pub const CORRECT: &str = "Correct this reading";
pub const NO_READER: &str = "The code that reads files did not load, or ran out of memory. Check the connection, and choose the file again.";

pub const NUMBER_ROLES: [(Role, &str); 5] = [
    (Role::Size, "a size"),
    (Role::Count, "the count"),
    (Role::Capacity, "the capacity"),
    (Role::Bins, "the bins"),
    (Role::Unused, "not used"),
];
/// With whether the column joins another of its role.
pub const COLUMN_ROLES: [((Role, bool), &str); 4] = [
    ((Role::Size, false), "sizes"),
    ((Role::Count, false), "counts"),
    ((Role::Size, true), "more sizes"),
    ((Role::Unused, false), "not used"),
];
pub const SEPARATORS: [(Option<Separator>, &str); 9] = [
    (None, "as the file suggests"),
    (Some(Separator::Tab), "tab"),
    (Some(Separator::Semicolon), "semicolon"),
    (Some(Separator::Bar), "vertical bar"),
    (Some(Separator::Comma), "comma"),
    (Some(Separator::Gaps), "two spaces or more"),
    (Some(Separator::Spaces), "spaces"),
    (Some(Separator::LastSpace), "the last space"),
    (Some(Separator::None), "none: one value a line"),
];
pub const SHAPES: [(Shape, &str); 3] = [
    (Shape::List, "a list"),
    (Shape::Table, "a row for each item"),
    (Shape::Turned, "a column for each item"),
];
pub const MARKS: [(Mark, &str); 2] = [(Mark::Point, "point: 1,234.5"), (Mark::Comma, "comma: 1.234,5")];

pub fn several_files(count: u32) -> String {
    format!("These are {count} files. Open one at a time.")
}

pub fn unreadable(name: &str) -> String {
    format!("{} could not be read. It may be a folder, or have been moved.", quoted(name))
}

pub fn too_large(name: &str) -> String {
    format!("{} is too large: the limit is 32 MB.", quoted(name))
}

pub fn heading(name: Option<&str>, is_first_look: bool) -> String {
    let name = name.map_or("the text".into(), |name| cut_to(name, 60));
    if is_first_look { format!("Reading {name}…") } else { format!("How {name} was read") }
}

/// `is_read` tells whether the reading that was taken unasked went well, if one was.
pub fn question(readings: usize, is_read: Option<bool>) -> String {
    match (readings, is_read) {
        (_, Some(false)) => "The likeliest reading fails. Is one of these meant?".into(),
        (1, _) => "Is this meant?".into(),
        (_, None) => format!("This can be read in {readings} ways. Which is meant?"),
        (_, Some(true)) => format!("This can be read in {readings} ways."),
    }
}

pub fn reading_name(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub fn reading_summary(Summary { len, first, bins, capacity, .. }: &Summary) -> String {
    let bins = bins.map(|bins| counted(bins, "bin"));
    let capacity = capacity.map(|capacity| format!("capacity {}", readable(capacity)));
    let items = items(*len, &first[..first.len().min(5)]);
    bins.into_iter().chain(capacity).chain([items]).collect::<Vec<_>>().join(", ")
}

pub fn items(count: usize, first: &[Number]) -> String {
    let sizes: Vec<_> =
        first.iter().map(|&size| readable(size)).chain((first.len() < count).then(|| "…".into())).collect();
    format!("{}{}{}", counted(count, "item"), if count > 0 { ": " } else { "" }, sizes.join(", "))
}

pub fn proposed(parsed: &Parsed) -> Option<&'static str> {
    match (parsed.bins(), parsed.capacity()) {
        (None, None) => {
            Some("The capacity is a proposal. So is the number of bins, which is enough for these items.")
        }
        (None, _) => Some("The number of bins is a proposal: it is enough for these items."),
        (_, None) => Some("The capacity is a proposal."),
        _ => None,
    }
}

/// A cell with its role, if it has one.
pub fn marked(cell: &str, role: Role) -> Option<String> {
    match role {
        Role::Size => Some(cell.into()),
        Role::Count => Some(format!("count {cell}")),
        Role::Capacity => Some(format!("capacity {cell}")),
        Role::Bins => Some(format!("bins {cell}")),
        Role::Unused => None,
    }
}

pub fn column(name: &str, place: usize) -> String {
    format!("Column {}", if name.is_empty() { (place + 1).to_string() } else { quoted(name) })
}

pub fn leading(Leading { label, text, line, .. }: &Leading) -> String {
    if label.is_empty() {
        format!("{text} on line {line} is")
    } else {
        format!("{} = {text} is", quoted(label))
    }
}
