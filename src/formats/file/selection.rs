//! Takes the numbers that the user has selected in a text of any layout.

use std::ops::Range;

use super::cell::DecimalMark;
use super::found::{Entry, Found, check_entries};
use super::reading::{PairOrder, Reading, Selection, Spot};
use super::refusal::{Place, Problem};
use super::settings::Setting;
use super::words::SettingKind;
use crate::model::{Error, Limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum NumberRole {
    Size,
    Count,
    Capacity,
    Bins,
    Unused,
}

pub struct MarkedNumber {
    pub bytes: Range<usize>,
    pub spot: Spot,
    pub role: NumberRole,
}

/// Finds every number of a text, and gives it the role that the selection says.
pub fn mark_numbers(
    text: &str,
    selection: &Selection,
    reading: &Reading,
    limits: Limits,
) -> Result<Vec<MarkedNumber>, Error> {
    let mut numbers =
        find_numbers(text, reading.decimal.unwrap_or_default(), selection.has_thousands, limits)?;
    let mut give = |spots: &[Spot], role| {
        for &spot in spots {
            let index = numbers.partition_point(|number| number.spot < spot);
            numbers.get_mut(index).into_iter().for_each(|number| number.role = role);
        }
    };
    give(&selection.keep, NumberRole::Size);
    give(&selection.skip, NumberRole::Unused);
    give(selection.capacity.as_slice(), NumberRole::Capacity);
    give(selection.bins.as_slice(), NumberRole::Bins);

    let last = match selection.to {
        None => (usize::MAX, 0),
        Some((line, 0)) => (line, usize::MAX),
        Some(spot) => spot,
    };
    let selected = selection.from.unwrap_or_default()..=last;
    let mut is_count = reading.pairs == Some(PairOrder::CountSize);
    for number in numbers.iter_mut().filter(|number| number.role == NumberRole::Size) {
        if !selected.contains(&number.spot) {
            number.role = NumberRole::Unused;
        } else if reading.pairs.is_some() {
            number.role = if is_count { NumberRole::Count } else { NumberRole::Size };
            is_count = !is_count;
        }
    }
    Ok(numbers)
}

pub fn find_selected<'a>(
    text: &'a str,
    numbers: &[MarkedNumber],
    reading: &Reading,
) -> Result<Found<'a>, Error> {
    let mut found = Found::default();
    let mut unpaired: Option<Entry<'_>> = None;
    for number in numbers {
        let entry = Entry::new(number.spot.0, &text[number.bytes.clone()]);
        match number.role {
            NumberRole::Unused => {}
            NumberRole::Capacity => found.settings.push(Setting::sure(SettingKind::Capacity, entry.size)),
            NumberRole::Bins => found.settings.push(Setting::sure(SettingKind::Bins, entry.size)),
            _ if reading.pairs.is_none() => found.entries.push(entry),
            role => match unpaired.take() {
                None => unpaired = Some(entry),
                Some(size) if role == NumberRole::Count => {
                    found.entries.push(Entry { count: entry.size, ..size })
                }
                Some(count) => found.entries.push(Entry { count: count.size, ..entry }),
            },
        }
    }
    unpaired.map_or(Ok(found), |last| Err(Place::Line.error(last.line, last.size, Problem::Unpaired)))
}

/// At first every number is a size, unless it ends a word.
fn find_numbers(
    text: &str,
    mark: DecimalMark,
    has_thousands: bool,
    limits: Limits,
) -> Result<Vec<MarkedNumber>, Error> {
    let mut numbers = Vec::new();
    let (mut spot, mut counted) = ((1, 1), 0);
    let mut end = 0;
    while let Some(offset) = text.as_bytes()[end..].iter().position(u8::is_ascii_digit) {
        let start = number_start(text, end + offset);
        end = number_end(text.as_bytes(), end + offset, mark, has_thousands);
        for c in text[counted..start].chars() {
            spot = if c == '\n' { (spot.0 + 1, 1) } else { (spot.0, spot.1 + 1) };
        }
        counted = start;
        let role = if ends_in_word(&text[..start]) { NumberRole::Unused } else { NumberRole::Size };
        numbers.push(MarkedNumber { bytes: start..end, spot, role });
        // An item may take two numbers.
        check_entries(numbers.len() / 2, limits)?;
    }
    Ok(numbers)
}

/// Returns where a number starts. A point or a minus sign belongs to it only at the start of a word, as in `.5` and
/// `-5` but not in `4-5`.
fn number_start(text: &str, first_digit: usize) -> usize {
    let may_precede_word = |c: char| c.is_whitespace() || ",;:=([".contains(c);
    let mut start = first_digit;
    for sign in ['.', '-'] {
        let before = text[..start].strip_suffix(sign);
        if before.is_some_and(|before| before.chars().next_back().is_none_or(may_precede_word)) {
            start -= 1;
        }
    }
    start
}

/// Returns where a number ends, after any thousands, decimals, denominator and exponent.
fn number_end(bytes: &[u8], first_digit: usize, mark: DecimalMark, has_thousands: bool) -> usize {
    let (decimal, thousands) = mark.signs();
    let digits_at = |at: usize| bytes.iter().skip(at).take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = first_digit + digits_at(first_digit);
    while has_thousands && bytes.get(end) == Some(&(thousands as u8)) && digits_at(end + 1) == 3 {
        end += 4;
    }
    for sign in [&[decimal as u8][..], b"/", b"e", b"e-", b"e+", b"E", b"E-", b"E+"] {
        if bytes[end..].starts_with(sign) && digits_at(end + sign.len()) > 0 {
            end += sign.len() + digits_at(end + sign.len());
        }
    }
    end
}

/// Tells whether a number right after this text is part of a word, as in `job7`. The 3 in `4.5x3` is not.
fn ends_in_word(before: &str) -> bool {
    let is_product = before.strip_suffix('x').is_some_and(|left| !left.ends_with(char::is_alphabetic));
    before.ends_with(|c: char| c.is_alphabetic() || c == '_') && !is_product
}
