//! Numbers as cells spell them: `4,5`, `1,234.5`, `1 234`, `31 1/4`, `00:06:10`, `700 MB`, `4.5x3`.

use super::words::{self, MISSING, UNITS, is_letter};
use crate::model::{Flaw, Number, read_number};

pub const TIMES: [char; 4] = ['x', 'X', '×', '*'];
/// A cell with more bytes than this is not worth a closer look.
const LONGEST: usize = 200;

/// The decimal mark. The other of the two may separate thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Mark {
    #[default]
    Point,
    Comma,
}

impl Mark {
    pub fn name(self) -> &'static str {
        if self == Self::Point { "point" } else { "comma" }
    }
}

pub struct Parts<'a> {
    pub number: &'a str,
    pub unit: &'a str,
    /// The 3 of `4.5x3`.
    pub repeat: Option<&'a str>,
}

/// Digits, and at most one point: by far the commonest cell.
pub fn is_plain(cell: &str) -> bool {
    let mut has_point = false;
    for &byte in cell.as_bytes() {
        match byte {
            b'0'..=b'9' => {}
            b'.' if !has_point => has_point = true,
            _ => return false,
        }
    }
    cell.len() > usize::from(has_point)
}

pub fn parts(cell: &str, count_first: bool) -> Parts<'_> {
    if is_plain(cell) {
        return Parts { number: cell, unit: "", repeat: None };
    }
    // A spreadsheet keeps a cell as text if it is written as '9/7 or ="9/7".
    let cell = cell.trim_matches(['\'', '=', '"']);
    let (size, repeat) = match cell.split_once(TIMES) {
        Some((repeat, size)) if count_first => (size.trim(), Some(repeat.trim())),
        Some((size, repeat)) => (size.trim(), Some(repeat.trim())),
        None => (cell, None),
    };
    let (number, unit) = size.split_at(size.find(|c| c == '%' || is_letter(c)).unwrap_or(size.len()));
    let has_unit = !number.is_empty() && !unit.is_empty() && words::has(UNITS, unit);
    let (number, unit) = if has_unit { (number.trim(), unit) } else { (size, "") };
    Parts { number, unit, repeat }
}

/// The number, and whether it had to be rounded.
pub fn read(number: &str, mark: Mark) -> Result<(Number, bool), Flaw> {
    let read = if mark == Mark::Point && is_plain(number) {
        read_number(number)
    } else {
        let plain = seconds(number).or_else(|| improper(number)).or_else(|| respell(number, mark));
        read_number(&plain.ok_or(Flaw::NotANumber)?)
    };
    read.map(|read| (read.value, read.rounded))
}

fn digits(text: &str) -> Option<u64> {
    text.parse::<u32>().ok().filter(|_| is_plain(text)).map(u64::from)
}

/// `6:10`, `00:06:10.5` or, with days, `1-00:06:10` and `1 days 00:06:10`.
fn seconds(clock: &str) -> Option<String> {
    let (clock, decimals) = clock.split_once(['.', ',']).unwrap_or((clock, ""));
    let (days, clock) = clock.split_once('-').or_else(|| clock.split_once(" days ")).unwrap_or(("0", clock));
    let (first, others) = clock.split_once(':').filter(|split| matches!(split.1.len(), 2 | 5))?;
    let add = |sum, part: &str| Some(60 * sum + digits(part).filter(|&n| n < 60 && part.len() == 2)?);
    Some(format!("{}.{decimals}", 86_400 * digits(days)? + others.split(':').try_fold(digits(first)?, add)?))
}

/// A whole number and a proper fraction as one fraction: `31 1/4` or `31-1/4` as `125/4`.
pub fn improper(mixed: &str) -> Option<String> {
    let (before, bottom) = mixed.split_once('/')?;
    let (whole, top) = before.split_once([' ', '\u{a0}', '-']).filter(|split| !split.1.starts_with('0'))?;
    let (whole, top, bottom) = (digits(whole)?, digits(top.trim_start())?, digits(bottom)?);
    (top < bottom).then(|| format!("{}/{bottom}", whole * bottom + top))
}

/// The number with a decimal point and no thousands separators, unless it is misspelt for this mark.
pub fn respell(number: &str, mark: Mark) -> Option<String> {
    let (decimal, other) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    let is_gap = |c: char| c == other || matches!(c, ' ' | '\u{a0}' | '\'' | '’' | '_');
    let mut plain = String::with_capacity(number.len());
    // The digits since the last character of another kind, and whether that was a thousands separator.
    let (mut digits, mut grouped, mut past_whole) = (0, false, false);
    for c in number.chars() {
        if c.is_ascii_digit() {
            digits += 1;
        } else {
            let may_group = !past_whole && (1..=3).contains(&digits) && !plain.starts_with('0');
            if grouped && digits != 3 || is_gap(c) && !may_group {
                return None;
            }
            past_whole = c != '/' && (past_whole || c == decimal);
            (digits, grouped) = (0, is_gap(c));
        }
        if !is_gap(c) {
            plain.push(if c == decimal { '.' } else { c });
        }
    }
    (!grouped || digits == 3).then_some(plain)
}

pub fn value_with(number: &str, mark: Mark) -> Option<Number> {
    Some(read(number, mark).ok()?.0)
}

/// What a cell says in any spelling, for telling the shape of a file.
pub fn value(cell: &str) -> Option<Number> {
    let spelled = |count_first| {
        let Parts { number, repeat, .. } = parts(cell, count_first);
        let value = value_with(number, Mark::Point).or_else(|| value_with(number, Mark::Comma));
        value.filter(|_| {
            repeat.is_none_or(|repeat| has_digit(repeat) && !repeat.contains(|c| c == ',' || is_letter(c)))
        })
    };
    (cell.len() <= LONGEST && has_digit(cell))
        .then(|| spelled(false).or_else(|| spelled(cell.contains(' '))))?
}

pub fn is_number(cell: &str) -> bool {
    is_plain(cell) || value(cell).is_some()
}

pub fn largest<'a>(cells: impl Iterator<Item = &'a str>) -> f64 {
    cells.filter_map(value).map(Number::to_f64).fold(0.0, f64::max)
}

/// A number that counts something, saturating.
pub fn as_count(number: Number) -> Option<usize> {
    let is_count = number.denominator() == 1 && number.numerator() >= 0;
    is_count.then(|| number.numerator().try_into().unwrap_or(usize::MAX))
}

pub fn whole(cell: &str) -> Option<usize> {
    as_count(value_with(cell, Mark::Point).filter(|_| !cell.contains(':'))?)
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// A number, or what stands in the place of one: `1O`, `NaN`, `#DIV/0!`. It must not pass for a title.
pub fn is_meant_as_number(cell: &str) -> bool {
    if is_plain(cell) || cell.len() > LONGEST {
        return is_plain(cell);
    }
    // Letters that are mistaken for digits may come first.
    let start = cell.trim_start_matches(|c| "OoIl".contains(c) || !is_letter(c) && !c.is_ascii_digit());
    let is_mistyped = start.starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().filter(|&c| is_letter(c)).count() <= 2;
    is_mistyped || is_number(cell) || is_spreadsheet_error(cell) || words::is(MISSING, cell)
}

/// `#N/A`, `#VALUE!` and their kin, which are no comments.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let [b'#', b'A'..=b'Z', ..] = text.as_bytes() else { return false };
    let rest = &text[1..];
    let after = rest.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '/' || c == '0');
    after.len() < rest.len() && after.starts_with(['!', '?'])
        || rest.starts_with("N/A")
        || rest.starts_with("NV")
}

/// The length of the first word. `700 MB`, `4.5 x 3` and thousands apart by no-break spaces are one word each.
pub fn word_length(text: &str) -> usize {
    let is_space =
        |&at: &usize| matches!(text.as_bytes()[at..], [b' ' | b'\t' | b'\n', ..] | [0xC2, 0xA0, ..]);
    let word_end = |from: usize| (from..text.len()).find(is_space).unwrap_or(text.len());
    let mut end = word_end(0);
    while end < LONGEST.min(text.len()) && has_digit(&text[..end]) {
        let start = text.len() - text[end..].trim_start().len();
        let is_tied = text[end..].starts_with('\u{a0}') || text[..end].ends_with(TIMES);
        let is_product = text[..end].contains(' ');
        if !is_tied && !is_product && text[start..].starts_with(|c: char| c.is_ascii_digit()) {
            break;
        }
        // A sign that stands alone is tried together with the number after it.
        let after_sign =
            text[start..].strip_prefix(TIMES).map_or(start, |rest| text.len() - rest.trim_start().len());
        let next = text[start..word_end(after_sign)].trim_end_matches([',', ';']);
        let may_join = is_tied
            || next.starts_with(TIMES)
            || is_product && next.contains('/')
            || ((2..6).contains(&next.len()) || next == "%") && words::has(UNITS, next);
        if next.is_empty() || !may_join || !is_number(&text[..start + next.len()]) {
            break;
        }
        end = word_end(after_sign);
    }
    end
}
