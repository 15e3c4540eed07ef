//! Treats the rows of a sheet as a list, in which each word is a size.

use std::ops::Range;

use super::cell::{is_meant_as_number, is_mixed_number, is_number, is_plain, word_length};
use super::notice::Notices;
use super::sheet::{RowSource, Separator, Sheet, SheetRow};
use super::vocabulary::{is_letter, is_total, suggests_sizes};
use crate::model::Error;

/// A list must begin within this many lines.
pub const MAX_TITLE_LINES: usize = 1000;

/// A word of a list, and the index of the row that it stands in.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub row: usize,
}

/// Groups words by the line that they stand on.
pub fn lines<'w, 'a>(words: &'w [Word<'a>]) -> impl Iterator<Item = &'w [Word<'a>]> {
    words.chunk_by(|a, b| a.row == b.row)
}

/// Returns the first row that is neither a title nor a total, or else the number of rows.
pub fn first_row(sheet: &Sheet<'_>) -> usize {
    let has_sizes = |&row: &usize| {
        let mut words = Vec::new();
        split_row(sheet, sheet.sample_row(row), &mut words);
        !is_total_line(&words) && label_length(&words, row + 1 == sheet.len()) < words.len()
    };
    (0..sheet.len().min(MAX_TITLE_LINES)).find(has_sizes).unwrap_or(sheet.len())
}

/// Returns the words of the rows, without totals and without a label before the first size.
pub fn words<'a>(
    sheet: &'a Sheet<'a>,
    rows: Range<usize>,
    notices: &mut Notices,
) -> Result<Vec<Word<'a>>, Error> {
    let mut all = Vec::with_capacity(rows.len());
    let mut in_line = Vec::new();
    for row in rows {
        let line = sheet.row(row);
        if sheet.source == RowSource::List || matches!(line.cells, [only] if is_plain(only)) {
            all.push(Word { text: line.cells[0], row });
            continue;
        }
        split_row(sheet, line, &mut in_line);
        if is_total_line(&in_line) {
            notices.skip("a total", sheet.text, line.text);
            continue;
        }
        let label_length = if all.is_empty() { label_length(&in_line, row + 1 == sheet.len()) } else { 0 };
        if label_length > 0 {
            notices.skip("a label", sheet.text, in_line[0]);
        }
        all.extend(in_line[label_length..].iter().map(|&text| Word { text, row }));
        sheet.check_length(all.len())?;
    }
    Ok(all)
}

fn is_total_line(words: &[&str]) -> bool {
    words.iter().take(2).any(|word| is_total(word))
}

/// Fills `words` with the words of a row. People mix separators in a list, so a cell may hold several sizes.
fn split_row<'a>(sheet: &Sheet<'_>, row: SheetRow<'a>, words: &mut Vec<&'a str>) {
    words.clear();
    for cell in row.filled() {
        if is_one_word(cell, sheet.separator) {
            words.push(cell);
            continue;
        }
        for mut rest in cell.split(';').map(str::trim) {
            while !rest.is_empty() && sheet.check_length(words.len()).is_ok() {
                let (word, after) = rest.split_at(word_length(rest));
                words.push(word.trim_end_matches(','));
                rest = after.trim_start();
            }
        }
    }
    drop_sentence_ending(words);
    detach_prefix(words);
}

fn is_one_word(cell: &str, separator: Option<Separator>) -> bool {
    let may_separate = |byte| matches!(byte, b' ' | b'\t' | b';' | 0xA0);
    if !cell.bytes().any(may_separate) || is_mixed_number(cell) {
        return true;
    }
    // In a list with commas, such as `7, 1 200`, a space separates sizes and not thousands.
    let has_separating_space = separator == Some(Separator::Comma) && cell.contains(' ');
    !has_separating_space && is_number(cell)
}

/// Removes the "and" and the full stop from a list that is written as a sentence: `4.5, 7 and 2.25.`
fn drop_sentence_ending(words: &mut Vec<&str>) {
    if matches!(words[..], [.., before, "and", _] if is_number(before)) {
        words.remove(words.len() - 2);
    }
    if let [_, .., last] = &mut words[..] {
        *last = last.strip_suffix('.').filter(|size| is_number(size)).unwrap_or(last);
    }
}

/// Deals with what may stand at the start of a line, before the first size.
fn detach_prefix(words: &mut Vec<&str>) {
    let Some(&first) = words.first() else { return };
    // A label may touch the first size, as in `sizes=4.5`.
    if let Some(sign) = first.bytes().position(|byte| byte == b':' || byte == b'=')
        && let (label, size) = first.split_at(sign + 1)
        && label.starts_with(is_letter)
        && is_number(size)
    {
        words.splice(..1, [label, size]);
    }
    // R begins each line with the position of its first value, as in `[1]`.
    if words.len() > 1 && first.starts_with('[') && first.ends_with(']') {
        words.remove(0);
    }
}

/// Counts the words of a line that come before its first size. These are none in `4 7`, one in `Sizes: 4 7`, and
/// all in a title such as `Week 3`.
fn label_length(words: &[&str], is_last_line: bool) -> usize {
    let after_colon = words.iter().rposition(|word| word.ends_with([':', '='])).map(|last| last + 1);
    let start = after_colon.or_else(|| words.iter().position(|word| is_meant_as_number(word)));
    let (label, rest) = words.split_at(start.unwrap_or(words.len()));
    let Some(last_of_label) = label.last() else { return 0 };

    let names_sizes = suggests_sizes(last_of_label) && rest.iter().all(|word| is_number(word));
    let introduces_list = after_colon.is_some()
        || names_sizes
        || is_last_line && rest.iter().all(|word| is_meant_as_number(word));
    // A single number after another label, as in `Date: 2024`, is part of a title.
    let needed = if names_sizes { 1 } else { 2 };
    let has_enough = rest.iter().filter(|word| is_number(word)).nth(needed - 1).is_some();
    if introduces_list && has_enough { label.len() } else { words.len() }
}
