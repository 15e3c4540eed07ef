//! Finds settings among plain lines. A setting is a number with a label beside or above it, as in `capacity: 25`.

use crate::formats::file::cell::{has_digit, is_number};
use crate::formats::file::plan::NumberRole;
use crate::formats::file::sheet::NamedNumber;
use crate::formats::file::vocabulary::{
    SizeHint, is_items, is_letter, setting_role, size_hint, suggests_sizes,
};

/// Settings are looked for in this many lines at each end of the text.
const SEARCHED_LINES: usize = 50;
const MAX_SETTINGS: usize = 50;
const MAX_LABEL_BYTES: usize = 80;
const CELL_SEPARATORS: [char; 3] = [',', ';', '\t'];

/// Moves the settings into `settings`, and returns the lines that are left.
pub fn take_out<'a>(lines: &[&'a str], settings: &mut Vec<NamedNumber<'a>>) -> Vec<&'a str> {
    let mut kept = Vec::with_capacity(lines.len());
    let mut unread = lines;
    while let [line, below @ ..] = unread {
        let is_in_middle = lines.len() - below.len() > SEARCHED_LINES && below.len() > SEARCHED_LINES;
        if is_in_middle {
            kept.push(*line);
            unread = below;
        } else if let Some(found) = labels_above_values(unread) {
            settings.extend(found);
            unread = &below[1..];
        } else if let Some(found) = label_above_value(unread, !settings.is_empty()) {
            settings.push(found);
            unread = &below[1..];
        } else {
            let rest = take_from_line(line, kept.last().copied(), below, settings);
            if !rest.is_empty() {
                kept.push(rest);
            }
            unread = below;
        }
    }
    kept
}

/// Tells whether a setting is written like a row of a table above it, as `bins,3` is below `name,size`.
pub fn could_be_item(setting: &NamedNumber<'_>, lines: &[&str]) -> bool {
    let Some(separator) = setting.label.chars().last().filter(|last| CELL_SEPARATORS.contains(last)) else {
        return false;
    };
    let is_header_above = |line: &&str| {
        line.as_ptr() < setting.label.as_ptr()
            && !has_digit(line)
            && line.trim_end_matches(separator).contains(separator)
    };
    !has_assignment_sign(setting) && lines.iter().take(SEARCHED_LINES).any(is_header_above)
}

fn has_assignment_sign(setting: &NamedNumber<'_>) -> bool {
    setting.label.contains([':', '='])
}

/// Makes a setting, if the label is known and the value suits it.
fn as_setting<'a>(label: &'a str, value: &'a str) -> Option<NamedNumber<'a>> {
    let (role, is_guess) = setting_role(label).filter(|_| is_number(value))?;
    let suits_role = role != NumberRole::Count || value.bytes().all(|byte| byte.is_ascii_digit());
    suits_role.then_some(NamedNumber { label, value, role, is_guess })
}

/// Takes settings from the start of a line, as in `bins=3 capacity=20`, and returns the rest of the line.
fn take_from_line<'a>(
    mut line: &'a str,
    above: Option<&str>,
    below: &[&str],
    settings: &mut Vec<NamedNumber<'a>>,
) -> &'a str {
    while settings.len() < MAX_SETTINGS
        && let Some((setting, rest)) = leading_setting(line)
    {
        let mut following = [rest].into_iter().chain(below.iter().copied().take(5));
        let next_data = following.find(|text| !text.is_empty() && leading_setting(text).is_none());
        if !stands_apart_from_items(&setting, above, next_data) {
            break;
        }
        settings.push(setting);
        line = rest;
    }
    line
}

/// Reads a setting such as `capacity: 150` at the start of a line, and returns it with the rest of the line. That
/// rest is empty, or begins with another setting or with the label of the sizes.
fn leading_setting(line: &str) -> Option<(NamedNumber<'_>, &str)> {
    let first_digit = line.bytes().take(MAX_LABEL_BYTES).position(|byte| byte.is_ascii_digit())?;
    let (label, after_label) = line.split_at(first_digit);
    if !label.ends_with([':', '=', ',', ';', '\t', ' ', '"']) || label.contains(['-', '.']) {
        return None;
    }
    let (number, after_number) =
        after_label.split_at(after_label.find(is_letter).unwrap_or(after_label.len()));
    let next_word = after_number.split(|c| !is_letter(c)).next().unwrap_or("");
    // The `m` of `capacity: 6 m` ends the line, so it is a unit and not the label of the bins.
    let is_next_label = size_hint(next_word) == SizeHint::Exact
        || next_word.len() < after_number.len() && setting_role(next_word).is_some();
    let (value, rest) = if is_next_label { (number, after_number) } else { (after_label, "") };
    let value = value.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"'));
    Some((as_setting(label, value)?, rest))
}

/// Tells whether `bins,3` or `c: 4` is a setting, and not one of many items with a name. `above` and `below` are the
/// nearest lines that hold no setting. The weaker the label is, the less these may look like such items.
fn stands_apart_from_items(setting: &NamedNumber<'_>, above: Option<&str>, below: Option<&str>) -> bool {
    let is_item_above = above.is_some_and(is_named_item);
    let is_item_below = below.is_some_and(is_named_item);
    if !setting.is_guess {
        has_assignment_sign(setting) || !(is_item_above && is_item_below)
    } else if has_assignment_sign(setting) {
        setting.role == NumberRole::Bins || !is_item_above && !is_item_below && above.or(below).is_some()
    } else {
        above.is_none() && below.is_some() && !is_item_below
    }
}

/// Tells whether a line has a name and then a number, as `a.txt 45` has. `sizes: 4 7` does not count.
fn is_named_item(line: &str) -> bool {
    let label = line.split(|c: char| c.is_ascii_digit()).next().unwrap_or(line);
    has_digit(line) && label.contains(is_letter) && !suggests_sizes(label) && !is_items(label)
}

/// Reads a label in the first line with one number in the second. A column of numbers under a name is no setting.
fn label_above_value<'a>(lines: &[&'a str], follows_setting: bool) -> Option<NamedNumber<'a>> {
    let [label, value, others @ ..] = lines else { return None };
    if label.len() >= MAX_LABEL_BYTES || has_digit(label) {
        return None;
    }
    let setting = as_setting(label, value.trim_matches([' ', '\t', ',', ';', '"']))?;
    let is_column = others.first().is_some_and(|next| is_number(next.trim()));
    let is_setting = if setting.role == NumberRole::Count {
        // A label such as "Jobs" may also head the sizes, so another label must follow.
        !is_column && others.first().is_some_and(|next| next.contains(is_letter))
    } else {
        !is_column || follows_setting || label.trim_end().ends_with(':')
    };
    is_setting.then_some(setting)
}

/// Reads different labels in the first line with as many numbers in the second, as in `bins,capacity` and `3,20`.
fn labels_above_values<'a>(lines: &[&'a str]) -> Option<Vec<NamedNumber<'a>>> {
    let [labels, values, next, ..] = *lines else { return None };
    let separators: &[char] = if labels.contains(CELL_SEPARATORS) { &CELL_SEPARATORS } else { &[' '] };
    let cells = |line: &'a str| line.split(separators).map(str::trim).filter(|cell| !cell.is_empty()).take(4);
    let mut found = Vec::new();
    for (label, value) in cells(labels).zip(cells(values)) {
        found.push(as_setting(label, value)?);
    }
    let have_different_roles = matches!(&found[..], [first, second, ..] if first.role != second.role);
    let is_as_wide = |line| cells(line).count() == found.len();
    // If a third line of the same kind follows, the lines are a table.
    let is_table = is_as_wide(next) && has_digit(next);
    (have_different_roles && is_as_wide(labels) && is_as_wide(values) && !is_table).then_some(found)
}
