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

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Tells whether a cell has only digits and at most one point. Most cells do, so callers use this as a fast path.
pub fn is_plain(cell: &str) -> bool {
    let mut others = cell.bytes().filter(|byte| !byte.is_ascii_digit());
    matches!((others.next(), others.next()), (None | Some(b'.'), None)) && has_digit(cell)
}

/// Takes a cell apart. With `count_first`, the count stands before the `x`.
pub fn parts(cell: &str, count_first: bool) -> CellParts<'_> {
    if is_plain(cell) {
        return CellParts { number: cell, unit: "", count: None };
    }
    // A spreadsheet keeps a cell as text if it is written as '9/7 or ="9/7". A quote at the end may stand for inches.
    let cell = cell.trim_start_matches("=\"").trim_matches(['\'', '"', '″', '”']);
    let (size, count) = match cell.split_once(TIMES) {
        Some((count, size)) if count_first => (size.trim(), Some(count.trim())),
        Some((size, count)) => (size.trim(), Some(count.trim())),
        None => (cell, None),
    };
    let first_letter = size.find(|c: char| c == '%' || c.is_alphabetic());
    let unit_start = first_letter.filter(|&start| start > 0 && is_unit(&size[start..]));
    let (number, unit) = size.split_at(unit_start.unwrap_or(size.len()));
    CellParts { number: number.trim(), unit, count }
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
    let (before, bottom) = mixed.split_once('/')?;
    let (whole, top) = before.split_once([' ', '\u{a0}', '-']).filter(|(_, top)| !top.starts_with('0'))?;
    let (whole, top, bottom) = (read_digits(whole)?, read_digits(top.trim_start())?, read_digits(bottom)?);
    (top < bottom).then(|| format!("{}/{bottom}", whole * bottom + top))
}

/// Spells a number with a decimal point and without thousands separators. Fails if a separator is out of place.
fn without_thousands(number: &str, mark: DecimalMark) -> Option<String> {
    let (decimal, thousands) = mark.signs();
    let (whole, decimals) = number.split_at(number.find(decimal).unwrap_or(number.len()));
    let groups: Vec<_> = whole.split([thousands, ' ', '\u{a0}', '\'', '’', '_']).collect();
    let may_lead = groups[0].len() <= 3 && read_digits(groups[0]).is_some() && !groups[0].starts_with('0');
    let may_follow = |group: &&str| may_lead && group.len() == 3 && read_digits(group).is_some();
    groups[1..]
        .iter()
        .all(may_follow)
        .then(|| format!("{}{}", groups.concat(), decimals.replace(decimal, ".")))
}

/// Returns the value of a number, if it is spelled correctly for this decimal mark.
pub fn value_with(number: &str, mark: DecimalMark) -> Option<Number> {
    read(number, mark).ok().map(|(value, _)| value)
}

/// Returns the size in a cell under any spelling that fits. This serves to see the shape of a file, before its
/// spelling is known.
pub fn value(cell: &str) -> Option<Number> {
    if cell.len() > MAX_CELL_BYTES || cell.starts_with(char::is_alphabetic) || !has_digit(cell) {
        return None;
    }
    let may_count =
        |count: &str| has_digit(count) && !count.contains(|c: char| c == ',' || c.is_alphabetic());
    let read_size = |count_first| {
        let CellParts { number, count, .. } = parts(cell, count_first);
        let value = value_with(number, DecimalMark::Point).or_else(|| value_with(number, DecimalMark::Comma));
        value.filter(|_| count.is_none_or(may_count))
    };
    read_size(false).or_else(|| read_size(cell.contains(' ')))
}

pub fn is_number(cell: &str) -> bool {
    is_plain(cell) || value(cell).is_some()
}

/// Reads a number that is whole and not negative. One that is too large becomes `usize::MAX`.
pub fn whole_number(cell: &str, mark: DecimalMark) -> Option<usize> {
    let number = value_with(cell.trim_matches(['\'', ' ']), mark).filter(|_| !cell.contains(':'))?;
    let is_whole = number.denominator() == 1 && number.numerator() >= 0;
    is_whole.then(|| number.numerator().try_into().unwrap_or(usize::MAX))
}

/// Reads a whole number under either decimal mark, as `3.0` and `3,0` are.
pub fn any_whole_number(cell: &str) -> Option<usize> {
    whole_number(cell, DecimalMark::Point).or_else(|| whole_number(cell, DecimalMark::Comma))
}

/// Tells whether a cell is a number or stands in the place of one, as `1O`, `NaN` and `#DIV/0!` do. Such a cell must
/// cause an error, and not be skipped as a title.
pub fn is_meant_as_number(cell: &str) -> bool {
    // Punctuation, and letters that are mistaken for digits, may come before the first digit.
    let rest = cell.trim_start_matches(|c: char| "OoIl".contains(c) || !c.is_alphanumeric());
    let has_few_letters = || cell.chars().filter(|c| c.is_alphabetic()).nth(2).is_none();
    let is_mistyped = || rest.starts_with(|c: char| c.is_ascii_digit()) && has_few_letters();
    is_number(cell) || is_mistyped() || is_spreadsheet_error(cell) || is_missing_number(cell)
}

/// Tells whether a text begins with an error such as `#N/A` or `#VALUE!`, which would otherwise pass for a comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let [b'#', b'A'..=b'Z', ..] = text.as_bytes() else { return false };
    let after_name = text[1..].trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '/' || c == '0');
    after_name.starts_with(['!', '?']) || text.starts_with("#N/A") || text.starts_with("#NV")
}

/// The fences of Markdown count as comments too.
pub fn is_comment(text: &str) -> bool {
    text.starts_with('#') && !is_spreadsheet_error(text) || text.starts_with("//") || text.starts_with("```")
}
