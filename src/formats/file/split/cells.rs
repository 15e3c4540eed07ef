//! Splits lines into cells.
//!
//! A CSV library would not do: runs of spaces may separate cells, quotes may follow a space, and a stray quote must
//! not swallow the rows after it.

use crate::formats::file::cell::{is_plain, word_length};
use crate::formats::file::sheet::Separator::{
    self, Bar, Comma, LastSpace, Semicolon, Spaces, Tab, WideSpaces,
};
use crate::formats::file::sheet::Sheet;
use crate::formats::file::text::trim;
use crate::model::Error;

/// Before the separator is known, any of these characters may end a cell in quotes.
const CELL_ENDS: [char; 5] = ['\t', ';', '|', ',', '\n'];

pub fn separator_char(separator: Separator) -> char {
    match separator {
        Tab => '\t',
        Semicolon => ';',
        Bar => '|',
        Comma => ',',
        WideSpaces | Spaces | LastSpace => ' ',
        Separator::None => '\n',
    }
}

/// Returns the length of the first line. A cell in quotes may carry the line past a line end.
pub fn line_length(text: &str) -> usize {
    let mut position = 0;
    while let Some(offset) =
        text.as_bytes()[position..].iter().position(|&byte| byte == b'\n' || byte == b'"')
    {
        let (before, rest) = text.split_at(position + offset);
        if rest.as_bytes()[0] == b'\n' {
            return before.len();
        }
        // A quote within a cell, as in `5" pipe`, is an ordinary character.
        let begins_cell =
            before.bytes().rfind(|&byte| byte != b' ').is_none_or(|byte| CELL_ENDS.contains(&byte.into()));
        let quoted = if begins_cell { quoted_cell(rest, &CELL_ENDS) } else { None };
        position = before.len() + quoted.map_or(1, |(_, length)| length);
    }
    text.len()
}

/// If the text begins with a cell in quotes, returns what is inside them, and the length up to the next separator.
fn quoted_cell<'a>(text: &'a str, separators: &[char]) -> Option<(&'a str, usize)> {
    let [b'"', ..] = text.as_bytes() else { return None };
    let inner = &text[1..];
    let mut end = inner.find('"')?;
    // Two quotes in a row stand for one quote inside the cell.
    while inner[end + 1..].starts_with('"') {
        end += 2 + inner[end + 2..].find('"')?;
    }
    let after = inner[end + 1..].trim_start_matches(|c| c == ' ' && separators != [' ']);
    (after.is_empty() || after.starts_with(separators)).then(|| (&inner[..end], text.len() - after.len()))
}

/// Adds a row to the sheet for each line.
pub fn fill_sheet<'a>(
    mut sheet: Sheet<'a>,
    lines: &[&'a str],
    separator: Separator,
) -> Result<Sheet<'a>, Error> {
    // A line with this many cells fails `check_length`, so there is no need to split it further.
    let max_cells = 2 * sheet.limits.items + 200;
    for line in lines {
        if is_plain(line) {
            sheet.push_row(line, [*line]);
        } else {
            sheet.push_row(trim(line), split_line(line, separator).take(max_cells));
            sheet.check_length(sheet.row(sheet.len() - 1).cells.len())?;
        }
    }
    sheet.separator = Some(separator);
    Ok(sheet)
}

/// Returns the cells of a line, without their quotes and without white space around them.
pub fn split_line(line: &str, separator: Separator) -> impl Iterator<Item = &str> {
    let sign = separator_char(separator);
    let by_spaces = sign == ' ';
    let mut unread = Some(line);
    std::iter::from_fn(move || {
        let rest = match sign {
            ' ' => Some(unread?.trim_start()).filter(|rest| !rest.is_empty())?,
            '\t' => unread?.trim_start_matches(' '),
            _ => unread?.trim_ascii_start(),
        };
        let (cell, length) = quoted_cell(rest, &[sign]).unwrap_or_else(|| unquoted_cell(rest, separator));
        unread = (length < rest.len()).then(|| &rest[length + usize::from(!by_spaces)..]);
        // In `4,5, 7` the second comma belongs to the list, and not to the number.
        let has_list_comma = by_spaces && matches!(cell.as_bytes(), [.., b',' | b';']);
        Some(trim(if has_list_comma { cell.trim_end_matches([',', ';']) } else { cell }))
    })
}

/// Returns the text up to the next separator, and its length.
fn unquoted_cell(text: &str, separator: Separator) -> (&str, usize) {
    let sign = separator_char(separator);
    let end = match separator {
        Spaces => Some(word_length(text)),
        LastSpace => text.trim_end().rfind(' '),
        WideSpaces => text.as_bytes().windows(2).position(|pair| pair == b"  "),
        _ => text.bytes().position(|byte| char::from(byte) == sign),
    };
    let length = end.unwrap_or(text.len());
    (&text[..length], length)
}
