//! The lines of a text that hold data. Blanks, rules and comments are passed over.

use super::cells::{SEPARATORS, line_length, mark};
use crate::formats::fault::Fault;
use crate::formats::file::cell::{self, has_digit};
use crate::formats::file::list::MAX_TITLES;
use crate::formats::file::sheet::{SAMPLE, Separator, Sheet};
use crate::formats::file::text::trim;
use crate::formats::file::words::{self, COUNT, ID, is_letter, size_rank};
use crate::model::Error;

/// The lines, and the separator that a first line such as `sep=;` declares.
pub fn read<'a>(sheet: &mut Sheet<'a>) -> Result<(Vec<&'a str>, Option<Separator>), Error> {
    let text = sheet.text.string.as_str();
    let (first, others) = text.split_once('\n').unwrap_or((text, ""));
    let (mut rest, declared) = match first.trim_matches(['"', ' ']).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', mark, ..] => (others, Some(char::from(*mark))),
        [b'#', ..] if is_commented_header(first) => (text.trim_start_matches(['#', ' ']), None),
        _ => (text, None),
    };
    let (hash_numbers_rows, mut lines) = (hash_numbers_rows(rest), Vec::new());
    while !rest.is_empty() {
        let line = &rest[..line_length(rest)];
        rest = from_next_line(&rest[line.len()..]);
        let trimmed = trim(line);
        if is_comment(trimmed, hash_numbers_rows) {
            sheet.skip("a comment", trimmed);
        } else if !is_blank(trimmed) {
            let (data, comment) = line.split_at(comment_at_end(line).unwrap_or(line.len()));
            if !comment.is_empty() {
                sheet.skip("a comment", comment);
            }
            // A list in brackets below a header of bare numbers.
            let inner = trim(data).strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            lines.push(
                inner.filter(|inner| inner.contains(',') && !inner.contains(is_letter)).unwrap_or(data),
            );
            sheet.check_length(lines.len())?;
            if lines.len() == MAX_TITLES && !lines.iter().any(|line| has_digit(line)) {
                return Err(Fault::NoSizesAtTop.into());
            }
        }
    }
    let declared = SEPARATORS.into_iter().rfind(|&separator| Some(mark(separator)) == declared);
    Ok((lines, declared))
}

/// Passes over blank lines. The white space that begins the next one may be empty cells, and stays.
fn from_next_line(text: &str) -> &str {
    let blank = &text.as_bytes()[..text.len() - text.trim_ascii_start().len()];
    &text[blank.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)..]
}

/// Whether rows begin as in `#1`, so that this is no comment.
fn hash_numbers_rows(text: &str) -> bool {
    let vote = |line: &str| match line.as_bytes() {
        [b'#', b'0'..=b'9', ..] => i32::from(line.contains([',', ';', '\t', ' '])),
        [b'#', ..] => 0,
        _ => -i32::from(has_digit(line)),
    };
    text.lines().take(SAMPLE).map(vote).sum::<i32>() > 0
}

fn is_comment(line: &str, hash_numbers_rows: bool) -> bool {
    match line.as_bytes() {
        // `#` also heads a column of row numbers.
        [b'#', b',' | b';' | b'\t', ..] => false,
        [b'#', b'0'..=b'9', ..] => !hash_numbers_rows,
        [b'#', ..] => !cell::is_spreadsheet_error(line),
        [b'/', b'/', ..] | [b'%', b' ', ..] => true,
        // What pandas prints below a table or a column.
        [b'[' | b'N' | b'L' | b'd', ..] => {
            line.ends_with(" columns]") || line.rsplit(' ').nth(1) == Some("dtype:")
        }
        _ => false,
    }
}

/// NumPy writes a header as a comment, as in `# size count`.
fn is_commented_header(line: &str) -> bool {
    let names = words::words(line);
    let is_known = |name: &String| size_rank(name) > 0 || words::has(COUNT, name) || words::has(ID, name);
    let sizes = names.iter().filter(|name| size_rank(name) > 0).count();
    names.len() > 1 && sizes == 1 && names.iter().all(is_known) && is_comment(line, false) && !has_digit(line)
}

/// Bare separators, a rule under a header, or the fence around a block of code.
fn is_blank(line: &str) -> bool {
    let is_bare = |byte| matches!(byte, b',' | b';' | b'|' | b'\t' | b' ' | b'"');
    let is_rule = |byte| line.len() > 2 && matches!(byte, b'-' | b'=' | b'+' | b':' | b'_');
    line.bytes().all(|byte| is_bare(byte) || is_rule(byte))
        || matches!(line.as_bytes(), [b'`', b'`', b'`', ..])
}

/// Only bare numbers can have a comment after them. Elsewhere `#` may be part of a name.
fn comment_at_end(line: &str) -> Option<usize> {
    let (data, comment) = line.split_at(
        (0..line.len()).find(|&at| matches!(line.as_bytes()[at..], [b'#', ..] | [b' ', b'/', b'/', ..]))?,
    );
    let ends_in_number = data.trim_end().ends_with(|c: char| c.is_ascii_digit()) && !data.ends_with('\t');
    let is_comment = (ends_in_number || comment.starts_with("# ") && has_digit(data))
        && !data.contains(|c| is_letter(c) && !"ex".contains(c));
    (is_comment && !cell::is_spreadsheet_error(comment)).then_some(data.len())
}
