//! Sizes that a person types into a field. They are read as in a link, but what could mean two things is refused.

use super::fault::Fault;
use crate::model::{Error, Limits, SizeList};

const TIMES: [char; 3] = ['x', 'X', '×'];

/// Reads sizes that follow `before` other items.
pub fn read_typed(before: usize, text: &str, limits: Limits) -> Result<SizeList, Error> {
    let text = &in_plain_width(text);
    let words: Vec<_> = text.split_whitespace().collect();
    text.split(|c: char| c == ';' || c.is_whitespace()).try_for_each(check_commas)?;
    words.windows(2).try_for_each(|pair| check_space(pair[0], pair[1]))?;
    let sizes = SizeList::read_after(before, &close_up_products(text)?, limits)?;
    if sizes.len() == 0 { Err(Fault::NothingTyped.into()) } else { Ok(sizes) }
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

/// The first and the last number of a word such as `7,4.5x3`.
fn ends(word: &str) -> (&str, &str) {
    let mut numbers = word.split(|c| c == ',' || c == ';' || TIMES.contains(&c));
    let first = numbers.next().unwrap_or("");
    (first, numbers.next_back().unwrap_or(first))
}

/// Whether two numbers could be the thousands and the rest of one, as in `1 200` and `1,200.5`.
fn may_be_grouped(left: &str, right: &str) -> bool {
    let group = right.split('.').next().unwrap_or("");
    is_whole(left) && is_whole(group) && group.len() == 3 && (left.len() < 3 || group.starts_with('0'))
}

/// `7,8,9` is a list, but `4,5` and `1,200,000` may be one number.
fn check_commas(word: &str) -> Result<(), Fault> {
    let parts: Vec<_> = word.trim_end_matches(',').split(',').collect();
    let [left, right, ..] = parts[..] else { return Ok(()) };
    let (left, right) = (ends(left).1, ends(right).0);
    let is_grouped = |left: &str| parts[1..].iter().all(|part| may_be_grouped(left, ends(part).0));
    let has_decimals = parts.len() == 2 && is_whole(right) && (is_whole(left) || has_thousands(left));
    let one = match (is_grouped(left), has_decimals) {
        (true, _) => parts.concat(),
        (_, true) => format!("{}.{}", parts[0].replace('.', ""), parts[1]),
        _ => return Ok(()),
    };
    Err(Fault::OneOrSeveral { typed: word.into(), one, several: parts.join(", ") })
}

/// As `1.200` has in `1.200,5`.
fn has_thousands(number: &str) -> bool {
    number.split_once('.').is_some_and(|(left, right)| left != "0" && may_be_grouped(left, right))
}

/// `7 8` is a list, but `4 1/2` and `1 200` may be one number.
fn check_space(before: &str, after: &str) -> Result<(), Fault> {
    let (left, right) = (ends(before).1, ends(after).0);
    let whole = |text: &str| text.parse::<u32>().ok().map(u64::from);
    let fraction = right.split_once('/').and_then(|(top, bottom)| whole(top).zip(whole(bottom)));
    let one = match whole(left).zip(fraction) {
        Some((whole, (top, bottom))) if top < bottom => format!("{}/{bottom}", whole * bottom + top),
        _ if may_be_grouped(left, right) => format!("{left}{right}"),
        _ => return Ok(()),
    };
    Err(Fault::OneOrSeveral { typed: format!("{left} {right}"), one, several: format!("{left}, {right}") })
}

/// Turns `4.5 x 3` and `3 x 4.5` into `4.5x3`. In `3 x 1450` either number could be the count.
fn close_up_products(text: &str) -> Result<String, Fault> {
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    let mut pieces = text.split(TIMES);
    let mut closed = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let (head, tail) = (closed.trim_end(), piece.trim_start());
        let is_spaced = head.len() < closed.len() || tail.len() < piece.len();
        let left = head.rsplit(is_separator).next().unwrap_or("").to_owned();
        let right = tail.split(is_separator).next().unwrap_or("");
        let (size, count) = match (is_whole(&left), is_whole(right)) {
            (true, true) if is_spaced && left != right => return Err(Fault::WhichCounts(left, right.into())),
            (true, false) if is_spaced && !right.is_empty() => (right, left.as_str()),
            _ => (left.as_str(), right),
        };
        closed.truncate(head.len() - left.len());
        closed.extend([size, "x", count, &tail[right.len()..]]);
    }
    Ok(closed)
}
