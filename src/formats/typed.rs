//! Reads the sizes that a person types into a field. They are spelled as in a link, but what could mean two things
//! is refused.

use super::fault::FormatFault;
use crate::model::{Error, Limits, SizeList};

const TIMES: [char; 3] = ['x', 'X', '×'];

/// Reads sizes that are to be added to `before` items. The limit applies to all of them together.
pub fn read_typed(before: usize, text: &str, limits: Limits) -> Result<SizeList, Error> {
    let text = &in_plain_width(text);
    let words: Vec<_> = text.split_whitespace().collect();
    text.split(|c: char| c == ';' || c.is_whitespace()).try_for_each(check_commas)?;
    words.windows(2).try_for_each(|pair| check_space(pair[0], pair[1]))?;
    let sizes = SizeList::read_after(before, &normalise_products(text)?, limits)?;
    if sizes.len() == 0 { Err(FormatFault::NothingTyped.into()) } else { Ok(sizes) }
}

/// Turns the full-width digits and signs that East Asian keyboards type into the usual ones: `４．５` is `4.5`.
pub fn in_plain_width(text: &str) -> String {
    let plain = |sign: char| match sign {
        '！'..='～' => char::from_u32(u32::from(sign) - u32::from('！') + u32::from('!')).unwrap_or(sign),
        '。' => '.',
        '、' => ',',
        _ => sign,
    };
    text.chars().map(plain).collect()
}

fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_between_numbers(c: char) -> bool {
    c == ',' || c == ';' || TIMES.contains(&c)
}

/// Returns the `7` of a word such as `7,4.5x3`.
fn first_number(word: &str) -> &str {
    word.split(is_between_numbers).next().unwrap_or("")
}

/// Returns the `3` of a word such as `7,4.5x3`.
fn last_number(word: &str) -> &str {
    word.rsplit(is_between_numbers).next().unwrap_or("")
}

/// Tells whether two numbers could be the thousands and the rest of one, as in `1 200` and `1,200.5`.
fn may_be_grouped(left: &str, right: &str) -> bool {
    let group = right.split('.').next().unwrap_or("");
    is_whole(left) && is_whole(group) && group.len() == 3 && (left.len() < 3 || group.starts_with('0'))
}

/// Refuses a word whose commas may be inside one number, as in `4,5` and `1,200,000`. `7,8,9` is a list.
fn check_commas(word: &str) -> Result<(), FormatFault> {
    let parts: Vec<_> = word.trim_end_matches(',').split(',').collect();
    let [first_part, second_part, ..] = parts[..] else { return Ok(()) };
    let left = last_number(first_part);
    let may_be_thousands = parts[1..].iter().all(|part| may_be_grouped(left, first_number(part)));
    let may_be_decimals =
        parts.len() == 2 && is_whole(first_number(second_part)) && (is_whole(left) || has_thousands(left));
    let one = if may_be_thousands {
        parts.concat()
    } else if may_be_decimals {
        format!("{}.{second_part}", first_part.replace('.', ""))
    } else {
        return Ok(());
    };
    Err(FormatFault::OneOrSeveral { typed: word.into(), one, several: parts.join(", ") })
}

/// Tells whether the point in a number may separate thousands, as it does in `1.200,5`.
fn has_thousands(number: &str) -> bool {
    number.split_once('.').is_some_and(|(left, right)| left != "0" && may_be_grouped(left, right))
}

/// Refuses two words that may be one number, as `4 1/2` and `1 200` may. `7 8` is a list.
fn check_space(before: &str, after: &str) -> Result<(), FormatFault> {
    let left = last_number(before);
    let right = first_number(after);
    let read_whole = |text: &str| text.parse::<u32>().ok().map(u64::from);
    let fraction = right.split_once('/').and_then(|(top, bottom)| read_whole(top).zip(read_whole(bottom)));
    let one = match read_whole(left).zip(fraction) {
        Some((whole, (top, bottom))) if top < bottom => format!("{}/{bottom}", whole * bottom + top),
        _ if may_be_grouped(left, right) => format!("{left}{right}"),
        _ => return Ok(()),
    };
    Err(FormatFault::OneOrSeveral {
        typed: format!("{left} {right}"),
        one,
        several: format!("{left}, {right}"),
    })
}

/// Turns `4.5 x 3` and `3 x 4.5` into `4.5x3`. Refuses `3 x 1450`, in which either number could be the count.
fn normalise_products(text: &str) -> Result<String, FormatFault> {
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    let mut pieces = text.split(TIMES);
    let mut result = pieces.next().unwrap_or("").to_owned();
    // Each turn handles one `x`. The text before it is in `result`, and the text up to the next `x` is `piece`.
    for piece in pieces {
        let before = result.trim_end();
        let after = piece.trim_start();
        let has_spaces = before.len() < result.len() || after.len() < piece.len();
        let left = before.rsplit(is_separator).next().unwrap_or("").to_owned();
        let right = after.split(is_separator).next().unwrap_or("");
        let (size, count) = match (is_whole(&left), is_whole(right)) {
            (true, true) if has_spaces && left != right => {
                return Err(FormatFault::WhichCounts(left, right.into()));
            }
            (true, false) if has_spaces && !right.is_empty() => (right, left.as_str()),
            _ => (left.as_str(), right),
        };
        result.truncate(before.len() - left.len());
        result.extend([size, "x", count, &after[right.len()..]]);
    }
    Ok(result)
}
