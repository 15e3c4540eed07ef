//! Reads numbers as cells spell them: `4,5`, `1,234.5`, `1 234`, `31 1/4`, `00:06:10`, `700 MB` and `4.5x3`.

use super::words::{is_missing_number, is_unit};
use crate::model::{Flaw, Number, read_number};

/// These signs may stand between a size and its count.
pub const TIMES: [char; 4] = ['x', 'X', '×', '*'];
/// A cell with more bytes than this is a number only if it is all digits.
const MAX_CELL_BYTES: usize = 200;

/// The sign before the decimals. The other of the two signs may separate thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum DecimalMark {
    #[default]
    Point,
    Comma,
}

impl DecimalMark {
    /// Returns the character before the decimals, and the character between thousands.
    pub fn signs(self) -> (char, char) {
        if self == Self::Point { ('.', ',') } else { (',', '.') }
    }
}

/// The parts of a cell. In `4.5 cm x 3` the number is `4.5`, the unit is `cm` and the count is `3`.
pub struct CellParts<'a> {
    pub number: &'a str,
    pub unit: &'a str,
    pub count: Option<&'a str>,
}

/// Tells whether a cell has only digits and at most one point. Most cells do, so callers use this as a fast path.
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

/// Takes a cell apart. With `count_first`, the count stands before the `x`.
pub fn parts(cell: &str, count_first: bool) -> CellParts<'_> {
    if is_plain(cell) {
        return CellParts { number: cell, unit: "", count: None };
    }
    // A spreadsheet keeps a cell as text if it is written as '9/7 or ="9/7".
    let quoted = cell.trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    // A quote at the end stands for inches.
    let cell = quoted.unwrap_or(cell).trim_matches('\'').trim_end_matches(['"', '″', '”']);
    let (size, count) = match cell.split_once(TIMES) {
        Some((count, size)) if count_first => (size.trim(), Some(count.trim())),
        Some((size, count)) => (size.trim(), Some(count.trim())),
        None => (cell, None),
    };
    let (number, unit) =
        size.split_at(size.find(|c: char| c == '%' || c.is_alphabetic()).unwrap_or(size.len()));
    if !number.is_empty() && !unit.is_empty() && is_unit(unit) {
        CellParts { number: number.trim(), unit, count }
    } else {
        CellParts { number: size, unit: "", count }
    }
}

/// Reads a number that has no unit or count. Also returns whether it had to be rounded.
pub fn read(number: &str, mark: DecimalMark) -> Result<(Number, bool), Flaw> {
    let read = if mark == DecimalMark::Point && is_plain(number) {
        read_number(number)
    } else {
        let respelled = time_as_seconds(number)
            .or_else(|| mixed_as_fraction(number))
            .or_else(|| without_thousands(number, mark));
        read_number(&respelled.ok_or(Flaw::NotANumber)?)
    };
    read.map(|read| (read.value, read.rounded))
}

/// Reads a text that consists of digits alone.
fn read_digits(text: &str) -> Option<u64> {
    text.parse::<u32>().ok().filter(|_| is_plain(text)).map(u64::from)
}

/// Spells a time in seconds. It may be `6:10`, `00:06:10.5` or, with days, `1-00:06:10` and `1 days 00:06:10`.
fn time_as_seconds(time: &str) -> Option<String> {
    let (time, decimals) = time.split_once(['.', ',']).unwrap_or((time, ""));
    let (days, time) = time.split_once('-').or_else(|| time.split_once(" days ")).unwrap_or(("0", time));
    // After the first colon comes `ss` or `mm:ss`.
    let (first, others) = time.split_once(':').filter(|(_, others)| matches!(others.len(), 2 | 5))?;
    let mut seconds = read_digits(first)?;
    for part in others.split(':') {
        seconds = 60 * seconds + read_digits(part).filter(|&value| value < 60 && part.len() == 2)?;
    }
    Some(format!("{}.{decimals}", 86_400 * read_digits(days)? + seconds))
}

/// Spells a mixed number as one fraction: `31 1/4` and `31-1/4` become `125/4`.
fn mixed_as_fraction(mixed: &str) -> Option<String> {
    let (before_slash, bottom) = mixed.split_once('/')?;
    let (whole, top) =
        before_slash.split_once([' ', '\u{a0}', '-']).filter(|(_, top)| !top.starts_with('0'))?;
    let whole = read_digits(whole)?;
    let top = read_digits(top.trim_start())?;
    let bottom = read_digits(bottom)?;
    (top < bottom).then(|| format!("{}/{bottom}", whole * bottom + top))
}

/// Tells whether a text is a whole number and a proper fraction, as `31 1/4` is.
pub fn is_mixed_number(text: &str) -> bool {
    mixed_as_fraction(text).is_some()
}

/// Spells a number with a decimal point and without thousands separators. Fails if a separator is out of place.
fn without_thousands(number: &str, mark: DecimalMark) -> Option<String> {
    let (decimal, thousands) = mark.signs();
    let mut plain = String::with_capacity(number.len());
    let mut digits_in_group = 0;
    let mut follows_separator = false;
    let mut is_in_decimals = false;
    for c in number.chars() {
        let is_separator = c == thousands || matches!(c, ' ' | '\u{a0}' | '\'' | '’' | '_');
        if c.is_ascii_digit() {
            digits_in_group += 1;
        } else {
            let may_separate =
                !is_in_decimals && (1..=3).contains(&digits_in_group) && !plain.starts_with('0');
            if follows_separator && digits_in_group != 3 || is_separator && !may_separate {
                return None;
            }
            is_in_decimals = c != '/' && (is_in_decimals || c == decimal);
            digits_in_group = 0;
            follows_separator = is_separator;
        }
        if !is_separator {
            plain.push(if c == decimal { '.' } else { c });
        }
    }
    (!follows_separator || digits_in_group == 3).then_some(plain)
}

/// Returns the value of a number, if it is spelled correctly for this decimal mark.
pub fn value_with(number: &str, mark: DecimalMark) -> Option<Number> {
    read(number, mark).ok().map(|(value, _)| value)
}

/// Returns the size in a cell under any spelling that fits. This serves to see the shape of a file, before its
/// spelling is known.
pub fn value(cell: &str) -> Option<Number> {
    if cell.len() > MAX_CELL_BYTES || !has_digit(cell) {
        return None;
    }
    let may_be_count =
        |count: &str| has_digit(count) && !count.contains(|c: char| c == ',' || c.is_alphabetic());
    let read_size = |count_first| {
        let CellParts { number, count, .. } = parts(cell, count_first);
        let value = value_with(number, DecimalMark::Point).or_else(|| value_with(number, DecimalMark::Comma));
        value.filter(|_| count.is_none_or(may_be_count))
    };
    read_size(false).or_else(|| read_size(cell.contains(' ')))
}

pub fn is_number(cell: &str) -> bool {
    is_plain(cell) || value(cell).is_some()
}

/// Converts a number that is whole and not negative. One that is too large becomes `usize::MAX`.
pub fn as_count(number: Number) -> Option<usize> {
    let is_count = number.denominator() == 1 && number.numerator() >= 0;
    is_count.then(|| number.numerator().try_into().unwrap_or(usize::MAX))
}

/// Reads a cell that holds a whole number. A time such as `6:10` is not one.
pub fn whole_number(cell: &str) -> Option<usize> {
    if let Ok(whole) = cell.parse() {
        return Some(whole);
    }
    as_count(value_with(cell, DecimalMark::Point).filter(|_| !cell.contains(':'))?)
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Tells whether a cell is a number or stands in the place of one, as `1O`, `NaN` and `#DIV/0!` do. Such a cell must
/// cause an error, and not be skipped as a title.
pub fn is_meant_as_number(cell: &str) -> bool {
    if is_plain(cell) || cell.len() > MAX_CELL_BYTES {
        return is_plain(cell);
    }
    // Punctuation, and letters that are mistaken for digits, may come before the first digit.
    let rest = cell.trim_start_matches(|c: char| "OoIl".contains(c) || !c.is_alphanumeric());
    let letters = cell.chars().filter(|c| c.is_alphabetic()).count();
    let is_mistyped = rest.starts_with(|c: char| c.is_ascii_digit()) && letters <= 2;
    is_mistyped || is_number(cell) || is_spreadsheet_error(cell) || is_missing_number(cell)
}

/// Tells whether a text begins with an error such as `#N/A` or `#VALUE!`, which would otherwise pass for a comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let [b'#', b'A'..=b'Z', ..] = text.as_bytes() else { return false };
    let error = &text[1..];
    let after_name = error.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '/' || c == '0');
    after_name.starts_with(['!', '?']) || error.starts_with("N/A") || error.starts_with("NV")
}

/// The fences of Markdown count as comments too.
pub fn is_comment(text: &str) -> bool {
    text.starts_with('#') && !is_spreadsheet_error(text) || text.starts_with("//") || text.starts_with("```")
}
