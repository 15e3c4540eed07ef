//! Finds the lines of a text that hold data. Blank lines, ruled lines and comments are skipped.

use super::cells::{line_length, separator_char};
use crate::formats::fault::FormatFault;
use crate::formats::file::cell::{has_digit, is_spreadsheet_error};
use crate::formats::file::list::MAX_TITLE_LINES;
use crate::formats::file::sheet::Separator::{self, Bar, Comma, Semicolon, Spaces, Tab};
use crate::formats::file::sheet::{SAMPLE_ROWS, Sheet};
use crate::formats::file::text::trim;
use crate::formats::file::vocabulary::{COUNT, ID, is_in, is_letter, label_words, suggests_sizes};
use crate::model::Error;

/// Returns the lines, and the separator if the text declares one. The sheet gets a notice for each comment.
pub fn read<'a>(sheet: &mut Sheet<'a>) -> Result<(Vec<&'a str>, Option<Separator>), Error> {
    let (mut rest, declared_separator) = skip_preamble(&sheet.text.string);
    let hash_numbers_rows = hash_numbers_rows(rest);
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let (line, after) = rest.split_at(line_length(rest));
        rest = skip_blank_lines(after);
        let trimmed = trim(line);
        if is_comment(trimmed, hash_numbers_rows) {
            sheet.skip("a comment", trimmed);
        } else if !is_decoration(trimmed) {
            let (data, comment) = line.split_at(trailing_comment_start(line).unwrap_or(line.len()));
            if !comment.is_empty() {
                sheet.skip("a comment", comment);
            }
            lines.push(without_brackets(data));
            sheet.check_length(lines.len())?;
            if lines.len() == MAX_TITLE_LINES && !lines.iter().any(|line| has_digit(line)) {
                return Err(FormatFault::NoSizesAtTop.into());
            }
        }
    }
    Ok((lines, declared_separator))
}

/// Skips a first line such as Excel's `sep=;` and returns its separator, or skips the `#` before a header.
fn skip_preamble(text: &str) -> (&str, Option<Separator>) {
    let (first_line, other_lines) = text.split_once('\n').unwrap_or((text, ""));
    match first_line.trim_matches(['"', ' ']).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', sign, ..] => {
            let is_declared = |&separator: &Separator| separator_char(separator) == char::from(*sign);
            (other_lines, [Tab, Semicolon, Bar, Comma, Spaces].into_iter().find(is_declared))
        }
        [b'#', ..] if is_commented_header(first_line) => (text.trim_start_matches(['#', ' ']), None),
        _ => (text, None),
    }
}

/// Tells whether a comment only names columns, as in `# size count`. NumPy writes its headers so.
fn is_commented_header(line: &str) -> bool {
    let names = label_words(line);
    let is_known = |name: &String| suggests_sizes(name) || is_in(COUNT, name) || is_in(ID, name);
    let size_names = names.iter().filter(|name| suggests_sizes(name)).count();
    names.len() > 1
        && size_names == 1
        && names.iter().all(is_known)
        && is_comment(line, false)
        && !has_digit(line)
}

/// Skips to the next line that is not blank. White space at its start is kept, because it may be empty cells.
fn skip_blank_lines(text: &str) -> &str {
    let white_space = &text.as_bytes()[..text.len() - text.trim_ascii_start().len()];
    &text[white_space.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)..]
}

/// Tells whether most rows of data begin as `#1, 4.5` does, so that such a line is no comment.
fn hash_numbers_rows(text: &str) -> bool {
    let vote = |line: &str| match line.as_bytes() {
        [b'#', b'0'..=b'9', ..] => i32::from(line.contains([',', ';', '\t', ' '])),
        [b'#', ..] => 0,
        _ => -i32::from(has_digit(line)),
    };
    text.lines().take(SAMPLE_ROWS).map(vote).sum::<i32>() > 0
}

fn is_comment(line: &str, hash_numbers_rows: bool) -> bool {
    match line.as_bytes() {
        // A `#` in a cell of its own heads a column of row numbers.
        [b'#', b',' | b';' | b'\t', ..] => false,
        [b'#', b'0'..=b'9', ..] => !hash_numbers_rows,
        [b'#', ..] => !is_spreadsheet_error(line),
        [b'/', b'/', ..] | [b'%', b' ', ..] => true,
        // pandas prints `[3 rows x 2 columns]` below a table, and `Name: size, dtype: float64` below a column.
        [b'[' | b'N' | b'L' | b'd', ..] => {
            line.ends_with(" columns]") || line.rsplit(' ').nth(1) == Some("dtype:")
        }
        _ => false,
    }
}

/// Tells whether a line holds only separators, is a ruled line such as `|---|---|`, or fences a block of code.
fn is_decoration(line: &str) -> bool {
    let is_separator = |byte| matches!(byte, b',' | b';' | b'|' | b'\t' | b' ' | b'"');
    let is_rule = |byte| line.len() > 2 && matches!(byte, b'-' | b'=' | b'+' | b':' | b'_');
    line.bytes().all(|byte| is_separator(byte) || is_rule(byte))
        || matches!(line.as_bytes(), [b'`', b'`', b'`', ..])
}

/// Finds a comment at the end of a line. Only bare numbers can have one, because elsewhere `#` may be part of a name.
fn trailing_comment_start(line: &str) -> Option<usize> {
    let begins_comment = |&at: &usize| matches!(line.as_bytes()[at..], [b'#', ..] | [b' ', b'/', b'/', ..]);
    let (data, comment) = line.split_at((0..line.len()).find(begins_comment)?);
    let ends_in_number = data.trim_end().ends_with(|c: char| c.is_ascii_digit()) && !data.ends_with('\t');
    let follows_number = ends_in_number || comment.starts_with("# ") && has_digit(data);
    // The letters `e` and `x` occur in numbers, as in `1e3` and `4x2`.
    let has_words = data.contains(|c| is_letter(c) && !"ex".contains(c));
    (follows_number && !has_words && !is_spreadsheet_error(comment)).then_some(data.len())
}

/// Takes the brackets off a line such as `[4, 7]`. Such a list may stand below a header of bare numbers.
fn without_brackets(line: &str) -> &str {
    let inner = trim(line).strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inner.filter(|inner| inner.contains(',') && !inner.contains(is_letter)).unwrap_or(line)
}
