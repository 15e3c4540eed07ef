//! Takes the numbers that the user has selected in a text of any layout.

use std::ops::Range;

use super::found::{Entry, Found, Place, check_entries};
use super::reading::{PairOrder, Reading, Spot};
use crate::model::{Error, Limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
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

/// Finds every number of a text, and gives it the role that the reading says.
pub fn mark_numbers(text: &str, reading: &Reading, limits: Limits) -> Result<Vec<MarkedNumber>, Error> {
    let mut numbers = find_numbers(text, reading, limits)?;
    for (spots, role) in [
        (&reading.keep[..], NumberRole::Size),
        (&reading.skip, NumberRole::Unused),
        (reading.capacity.as_slice(), NumberRole::Capacity),
        (reading.bins.as_slice(), NumberRole::Bins),
    ] {
        for &spot in spots {
            let index = numbers.partition_point(|number| number.spot < spot);
            numbers.get_mut(index).into_iter().for_each(|number| number.role = role);
        }
    }
    let mut is_count = reading.pairs == Some(PairOrder::CountSize);
    for number in numbers.iter_mut().filter(|number| number.role == NumberRole::Size) {
        if !reading.covers(number.spot) {
            number.role = NumberRole::Unused;
        } else if reading.pairs.is_some() {
            number.role = if is_count { NumberRole::Count } else { NumberRole::Size };
            is_count = !is_count;
        }
    }
    Ok(numbers)
}

pub fn find_selected<'a>(text: &'a str, reading: &Reading, limits: Limits) -> Result<Found<'a>, Error> {
    let mut found = Found::new(Place::Line, None, limits);
    let mut unpaired: Option<Entry<'_>> = None;
    for MarkedNumber { bytes, spot, role } in mark_numbers(text, reading, limits)? {
        let entry = Entry::new(spot.0, &text[bytes]);
        match role {
            NumberRole::Unused => {}
            NumberRole::Capacity | NumberRole::Bins => found.add_settings([(role.into(), entry.size)]),
            _ if reading.pairs.is_none() => found.add(entry)?,
            _ => match unpaired.take() {
                None => unpaired = Some(entry),
                Some(size) if role == NumberRole::Count => {
                    found.add(Entry { count: Some(entry.size), ..size })?
                }
                Some(count) => found.add(Entry { count: Some(count.size), ..entry })?,
            },
        }
    }
    match unpaired {
        Some(last) => Err(found.error(last.line, last.size.text, "has no number to make a pair with")),
        None => Ok(found),
    }
}

/// At first every number is a size, unless it ends a word as in `job7`. The 3 in `4.5x3` does not.
fn find_numbers(text: &str, reading: &Reading, limits: Limits) -> Result<Vec<MarkedNumber>, Error> {
    let mut numbers = Vec::new();
    let (mut spot, mut counted, mut end) = ((1, 1), 0, 0);
    while let Some(offset) = text.as_bytes()[end..].iter().position(u8::is_ascii_digit) {
        let start = number_start(text, end + offset);
        end = number_end(text.as_bytes(), end + offset, reading);
        for c in text[counted..start].chars() {
            spot = if c == '\n' { (spot.0 + 1, 1) } else { (spot.0, spot.1 + 1) };
        }
        counted = start;
        let before = text[..start].strip_suffix('x').unwrap_or(&text[..start]);
        let ends_word = before.ends_with(|c: char| c.is_alphabetic() || c == '_');
        let role = if ends_word { NumberRole::Unused } else { NumberRole::Size };
        numbers.push(MarkedNumber { bytes: start..end, spot, role });
        // An item may take two numbers.
        check_entries(numbers.len() / 2, limits)?;
    }
    Ok(numbers)
}

/// A point or a minus sign belongs to a number only at the start of a word, as in `.5` and `-5` but not in `4-5`.
fn number_start(text: &str, first_digit: usize) -> usize {
    let starts_word =
        |before: &&str| before.chars().next_back().is_none_or(|c| c.is_whitespace() || ",;:=([".contains(c));
    let mut before_signs =
        ["-.", ".", "-"].iter().filter_map(|signs| text[..first_digit].strip_suffix(signs));
    before_signs.find(starts_word).map_or(first_digit, str::len)
}

/// Returns where a number ends, after any thousands, decimals, denominator and exponent.
fn number_end(bytes: &[u8], first_digit: usize, reading: &Reading) -> usize {
    let (decimal, thousands) = reading.decimal.unwrap_or_default().signs();
    let digits_at = |at: usize| bytes.iter().skip(at).take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = first_digit + digits_at(first_digit);
    while reading.thousands && bytes.get(end) == Some(&(thousands as u8)) && digits_at(end + 1) == 3 {
        end += 4;
    }
    for sign in [&[decimal as u8][..], b"/", b"e", b"e-", b"e+", b"E", b"E-", b"E+"] {
        if bytes[end..].starts_with(sign) && digits_at(end + sign.len()) > 0 {
            end += sign.len() + digits_at(end + sign.len());
        }
    }
    end
}
