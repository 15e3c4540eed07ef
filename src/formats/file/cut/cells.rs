//! Cutting lines into cells.
//!
//! A CSV library would not do: cells may be apart by runs of spaces, quotes may follow a space, and a stray quote
//! must not swallow the rows after it.

use crate::formats::file::cell::{is_plain, word_length};
use crate::formats::file::sheet::Separator::{self, Bar, Comma, Gaps, LastSpace, Semicolon, Spaces, Tab};
use crate::formats::file::sheet::Sheet;
use crate::formats::file::text::trim;
use crate::model::Error;

pub const SEPARATORS: [Separator; 6] = [Tab, Semicolon, Bar, Comma, Gaps, Spaces];
const HARD_MARKS: [char; 5] = ['\t', ';', '|', ',', '\n'];

pub fn mark(separator: Separator) -> char {
    ['\t', ';', '|', ',', ' ', ' ', ' ', '\n'][separator as usize]
}

/// The length of the first line. A cell in quotes may carry it past a line end.
pub fn line_length(text: &str) -> usize {
    let mut at = 0;
    while let Some(next) = text.as_bytes()[at..].iter().position(|&byte| byte == b'\n' || byte == b'"') {
        let (before, rest) = text.split_at(at + next);
        if rest.as_bytes()[0] == b'\n' {
            return before.len();
        }
        let begins_cell =
            before.bytes().rfind(|&byte| byte != b' ').is_none_or(|byte| HARD_MARKS.contains(&byte.into()));
        let quoted = begins_cell.then(|| quoted_cell(rest, &HARD_MARKS)).flatten();
        at = before.len() + quoted.map_or(1, |(_, length)| length);
    }
    text.len()
}

/// What stands between the quotes, and the length up to the mark after them.
fn quoted_cell<'a>(text: &'a str, marks: &[char]) -> Option<(&'a str, usize)> {
    let [b'"', ..] = text.as_bytes() else { return None };
    let (inner, mut end) = (&text[1..], 0);
    loop {
        end += inner[end..].find('"')?;
        if !inner[end + 1..].starts_with('"') {
            break;
        }
        end += 2;
    }
    let after = inner[end + 1..].trim_start_matches(|c| c == ' ' && marks != [' ']);
    (after.is_empty() || after.starts_with(marks)).then(|| (&inner[..end], text.len() - after.len()))
}

pub fn cut<'a>(mut sheet: Sheet<'a>, lines: &[&'a str], separator: Separator) -> Result<Sheet<'a>, Error> {
    let most = 2 * sheet.limits.items + 200;
    for line in lines {
        if is_plain(line) {
            sheet.push(line, [*line]);
            continue;
        }
        sheet.push(trim(line), cells(line, separator).take(most));
        sheet.check_length(sheet.row(sheet.len() - 1).cells.len())?;
    }
    sheet.separator = Some(separator);
    Ok(sheet)
}

pub fn cells(line: &str, separator: Separator) -> impl Iterator<Item = &str> {
    let (mut unread, mark) = (Some(line), mark(separator));
    std::iter::from_fn(move || {
        let rest = match mark {
            ' ' => unread?.trim_start(),
            '\t' => unread?.trim_start_matches(' '),
            _ => unread?.trim_ascii_start(),
        };
        if rest.is_empty() && mark == ' ' {
            return None;
        }
        let (cell, length) = quoted_cell(rest, &[mark]).unwrap_or_else(|| {
            let length = match separator {
                Spaces => Some(word_length(rest)),
                LastSpace => rest.trim_end().rfind(' '),
                Gaps => rest.as_bytes().windows(2).position(|pair| pair == b"  "),
                _ => rest.bytes().position(|byte| char::from(byte) == mark),
            };
            let length = length.unwrap_or(rest.len());
            (&rest[..length], length)
        });
        unread = (length < rest.len()).then(|| &rest[length + usize::from(mark != ' ')..]);
        // In `4,5, 7` the second comma belongs to the list.
        let is_listed = mark == ' ' && matches!(cell.as_bytes(), [.., b',' | b';']);
        Some(trim(if is_listed { cell.trim_end_matches([',', ';']) } else { cell }))
    })
}
