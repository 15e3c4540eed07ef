//! Numbers with a name among plain lines, as in `capacity: 25`, or below their labels.

use crate::formats::file::cell::{has_digit, is_number};
use crate::formats::file::role::Role;
use crate::formats::file::sheet::Named;
use crate::formats::file::words::{self, is_letter, size_rank};

/// Settings are looked for in so many lines at each end.
const ENDS: usize = 50;

/// Whether a setting is written as the rows above it are, like `bins,3` below `name,size`.
pub fn could_be_row(named: &Named<'_>, lines: &[&str]) -> bool {
    let mark = named.label.chars().last().filter(|mark| matches!(mark, ',' | ';' | '\t'));
    let is_above = |line: &&str| line.as_ptr() < named.label.as_ptr();
    !named.label.contains([':', '='])
        && lines.iter().take(ENDS).any(|line| {
            is_above(line)
                && !has_digit(line)
                && mark.is_some_and(|mark| line.trim_end_matches(mark).contains(mark))
        })
}

/// Gives the lines that are left.
pub fn take_out<'a>(lines: &[&'a str], named: &mut Vec<Named<'a>>) -> Vec<&'a str> {
    let (mut kept, mut index) = (Vec::<&str>::with_capacity(lines.len()), 0);
    while let Some(mut line) = lines.get(index).copied() {
        index += 1;
        if index > ENDS && index + ENDS < lines.len() {
            kept.push(line);
            continue;
        }
        let here = &lines[index - 1..];
        if let Some(found) = labels_above(here).or_else(|| Some(vec![label_above(here, !named.is_empty())?]))
        {
            named.extend(found);
            index += 1;
            continue;
        }
        while let Some((setting, rest)) = setting(line).filter(|_| named.len() < ENDS)
            && stands_alone(
                &setting,
                kept.last().copied(),
                &[&[rest], &lines[index..lines.len().min(index + 5)]].concat(),
            )
        {
            named.push(setting);
            line = rest;
        }
        kept.extend((!line.is_empty()).then_some(line));
    }
    kept
}

/// Whether a line such as `bins,3` or `c: 4` is a setting, and not one of many items with a name.
fn stands_alone(named: &Named<'_>, above: Option<&str>, below: &[&str]) -> bool {
    let is_item = |line: &str| {
        let label = line.split(|c: char| c.is_ascii_digit()).next().unwrap_or(line);
        has_digit(line) && label.contains(is_letter) && size_rank(label) == 0 && !words::is_items(label)
    };
    let below = below.iter().find(|line| !line.is_empty() && setting(line).is_none());
    let (item_above, item_below) = (above.is_some_and(is_item), below.is_some_and(|line| is_item(line)));
    match (named.is_guess, named.label.contains([':', '='])) {
        (false, is_signed) => is_signed || !(item_above && item_below),
        (true, true) => {
            named.role == Role::Bins || !item_above && !item_below && above.or(below.copied()).is_some()
        }
        (true, false) => above.is_none() && below.is_some() && !item_below,
    }
}

fn named<'a>(label: &'a str, value: &'a str) -> Option<Named<'a>> {
    let (role, is_guess) = words::setting(label).filter(|_| is_number(value))?;
    let is_count = value.bytes().all(|byte| byte.is_ascii_digit());
    (role != Role::Count || is_count).then_some(Named { label, value, role, is_guess })
}

/// A label on a line of its own, with one number below it. A column of numbers under a name is no setting.
fn label_above<'a>(lines: &[&'a str], follows_setting: bool) -> Option<Named<'a>> {
    let [label, value, others @ ..] = lines else { return None };
    let value = value.trim_matches([' ', '\t', ',', ';', '"']);
    let named = (label.len() < 80 && !has_digit(label)).then(|| named(label, value))??;
    let is_alone = others.first().map(|next| !is_number(next.trim()));
    match named.role {
        Role::Count => is_alone == Some(true) && others[0].contains(is_letter),
        _ => is_alone != Some(false) || follows_setting || label.trim_end().ends_with(':'),
    }
    .then_some(named)
}

/// A line of different labels, with one line of as many numbers below it.
fn labels_above<'a>(lines: &[&'a str]) -> Option<Vec<Named<'a>>> {
    let [labels, values, next, ..] = *lines else { return None };
    let marks: &[char] = if labels.contains([',', ';', '\t']) { &[',', ';', '\t'] } else { &[' '] };
    let cells = |line: &'a str| line.split(marks).map(str::trim).filter(|cell| !cell.is_empty()).take(4);
    let found = cells(labels)
        .zip(cells(values))
        .map(|(label, value)| named(label, value))
        .collect::<Option<Vec<_>>>()?;
    let is_as_wide = |line| cells(line).count() == found.len();
    let differ = matches!(&found[..], [a, b, ..] if a.role != b.role);
    (differ && is_as_wide(labels) && is_as_wide(values) && !(is_as_wide(next) && has_digit(next)))
        .then_some(found)
}

/// A setting such as `capacity: 150` that ends its line, or is followed by another or by the items. And the rest.
fn setting(line: &str) -> Option<(Named<'_>, &str)> {
    let (label, rest) = line.split_at(line.bytes().take(80).position(|byte| byte.is_ascii_digit())?);
    let is_apart = label.ends_with([':', '=', ',', ';', '\t', ' ', '"']) && !label.contains(['-', '.']);
    let (number, next) = rest.split_at(rest.find(is_letter).filter(|_| is_apart).unwrap_or(rest.len()));
    let name = next.split(|c| !is_letter(c)).next().unwrap_or("");
    // The unit of `capacity: 6 m` is no name.
    let goes_on = size_rank(name) == 3 || name.len() < next.len() && words::setting(name).is_some();
    let (value, rest) = if goes_on { (number, next) } else { (rest, "") };
    let value = value.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"'));
    Some((named(label, value).filter(|_| is_apart)?, rest))
}
