//! Finds named values, such as `capacity = 25`.

use super::cell::is_meant_as_number;
use super::words::meaning;
use crate::formats::sheet::Cell;

/// A text with more names than this is not a set of named values.
const MAX_STATEMENTS: usize = 1000;
pub const AROUND_VALUE: [char; 5] = [' ', '\t', '\n', ',', ';'];

/// Returns the labels and the values in a line such as `bins=3 capacity=20` or `Capacity 20`, which may be a comment.
pub fn settings_in(line: &str) -> Vec<(&str, Cell<'_>)> {
    let line = line.trim_start_matches(['#', '/']);
    let first_digit = line.find(|c: char| c.is_ascii_digit()).filter(|_| line.len() < 200);
    let Some(first_digit) = first_digit else { return Vec::new() };
    let label = line[..first_digit].trim_end_matches(['-', '.']);
    let named = statements(line).unwrap_or_else(|| vec![line.split_at(label.len())]);
    let named = named.into_iter().map(|(label, value)| (label, Cell::from(value.trim_matches(AROUND_VALUE))));
    named.filter(|(label, value)| meaning(label).is_setting() && is_meant_as_number(value.text)).collect()
}

/// Splits a text such as `bins = 3; items: [4, 7]` into names and values, if it begins with a name.
pub fn statements(text: &str) -> Option<Vec<(&str, &str)>> {
    // Each name comes with the place where it starts, and the place where its value starts.
    let mut names = Vec::new();
    let mut after_sign = 0;
    for (sign, _) in text.match_indices(['=', ':']) {
        let before = &text[after_sign..sign];
        let mut name = before.rsplit(['\n', ';', ',']).next()?;
        if after_sign > 0 && name.len() == before.len() {
            // In `bins=3 capacity=20`, the 3 is the value of the name before.
            name = name.trim_start().split_once(' ').unwrap_or_default().1;
        }
        after_sign = sign + 1;
        // The colon of `6:10` has no name before it, and nor has the second sign of `:=`. The one in `Counter({4: 2})`
        // belongs to a dictionary.
        if name.trim_start().starts_with(char::is_alphabetic) && !name.contains('{') {
            names.push((name.trim(), sign - name.len(), after_sign));
        }
    }
    if names.len() > MAX_STATEMENTS || !text[..names.first()?.1].trim_matches(AROUND_VALUE).is_empty() {
        return None;
    }
    let ends = names.iter().skip(1).map(|&(_, start, _)| start).chain([text.len()]);
    let value = |start, end| text[start..end].trim_start_matches('=').trim_matches(AROUND_VALUE);
    Some(names.iter().zip(ends).map(|(&(name, _, start), end)| (name, value(start, end))).collect())
}
