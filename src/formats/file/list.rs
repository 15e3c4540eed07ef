//! Rows as a list: each word is a size, in the order of reading.

use std::ops::Range;

use super::cell::{improper, is_meant_as_number, is_number, is_plain, word_length};
use super::notice::Notices;
use super::sheet::{Form, Row, Separator, Sheet};
use super::words::{is_letter, is_total, size_rank};
use crate::model::Error;

/// A text that has no size this far down is no list.
pub const MAX_TITLES: usize = 1000;

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub row: usize,
}

pub fn lines<'w, 'a>(words: &'w [Word<'a>]) -> impl Iterator<Item = &'w [Word<'a>]> {
    words.chunk_by(|a, b| a.row == b.row)
}

/// The first row that is no title.
pub fn start(sheet: &Sheet<'_>) -> usize {
    let begins = |&row: &usize| {
        let mut words = Vec::new();
        split(sheet, sheet.sample(row..row + 1)[0], &mut words);
        !is_total_line(&words) && label_length(&words, row + 1 == sheet.len()) < words.len()
    };
    (0..sheet.len().min(MAX_TITLES)).find(begins).unwrap_or(sheet.len())
}

/// The words of the rows, without totals and without a label before the first.
pub fn words<'a>(
    sheet: &'a Sheet<'a>,
    rows: Range<usize>,
    notices: &mut Notices,
) -> Result<Vec<Word<'a>>, Error> {
    let (mut all, mut words) = (Vec::with_capacity(rows.len()), Vec::new());
    for row in rows {
        let line = sheet.row(row);
        if sheet.form == Form::List || matches!(line.cells, [only] if is_plain(only)) {
            all.push(Word { text: line.cells[0], row });
            continue;
        }
        words.clear();
        split(sheet, line, &mut words);
        if is_total_line(&words) {
            notices.skip("a total", sheet.text, line.text);
            continue;
        }
        let label = if all.is_empty() { label_length(&words, row + 1 == sheet.len()) } else { 0 };
        if label > 0 {
            notices.skip("a label", sheet.text, words[0]);
        }
        all.extend(words[label..].iter().map(|&text| Word { text, row }));
        sheet.check_length(all.len())?;
    }
    Ok(all)
}

fn is_total_line(words: &[&str]) -> bool {
    words.iter().take(2).any(|word| is_total(word))
}

/// People mix separators in a list, so a cell may hold several sizes.
pub fn split<'a>(sheet: &Sheet<'_>, row: Row<'a>, words: &mut Vec<&'a str>) {
    for cell in row.filled() {
        let is_typed = || sheet.separator == Some(Separator::Comma) && cell.contains(' ');
        let may_part = |byte| matches!(byte, b' ' | b'\t' | b';' | 0xA0);
        let is_one = !cell.bytes().any(may_part) || improper(cell).is_some();
        if is_one || !is_typed() && is_number(cell) {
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
    // As in a sentence: `4.5, 7 and 2.25.`
    if matches!(words[..], [.., before, "and", _] if is_number(before)) {
        words.remove(words.len() - 2);
    }
    if let [_, .., last] = &mut words[..] {
        *last = last.strip_suffix('.').filter(|size| is_number(size)).unwrap_or(last);
    }
    // A label may touch the first size, as in `sizes=4.5`.
    let first = words.first().copied().unwrap_or("");
    let (label, size) = first
        .split_at(first.bytes().position(|byte| byte == b':' || byte == b'=').map_or(0, |sign| sign + 1));
    if label.starts_with(is_letter) && is_number(size) {
        words.splice(..1, [label, size]);
    }
    // R begins each line with the position of its first value, as in `[1]`.
    if words.len() > 1 && first.starts_with('[') && first.ends_with(']') {
        words.remove(0);
    }
}

/// How many words to pass over on a line before the first size: none, a label such as "Sizes:", or all of a title.
fn label_length(words: &[&str], is_last_line: bool) -> usize {
    let after_colon = words.iter().rposition(|word| word.ends_with([':', '='])).map(|label| label + 1);
    let start = after_colon.or_else(|| words.iter().position(|word| is_meant_as_number(word)));
    let (label, numbers) = words.split_at(start.unwrap_or(words.len()));
    let Some(last) = label.last() else { return 0 };
    let names_sizes = size_rank(last) > 0 && numbers.iter().all(|word| is_number(word));
    let is_announced = after_colon.is_some()
        || names_sizes
        || is_last_line && numbers.iter().all(|word| is_meant_as_number(word));
    let has_enough = numbers.iter().filter(|word| is_number(word)).nth(usize::from(!names_sizes)).is_some();
    if is_announced && has_enough { label.len() } else { words.len() }
}
