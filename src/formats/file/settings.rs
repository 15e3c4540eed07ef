//! Finds named values, such as `capacity = 25`.

use super::cell::is_meant_as_number;
use super::words::{SettingKind, setting_kind};
use crate::formats::sheet::CellKind;

/// A text with more names than this is not a set of named values.
const MAX_STATEMENTS: usize = 1000;

/// A number that gives the bins or the capacity.
#[derive(Clone, Debug)]
pub struct Setting {
    pub kind: SettingKind,
    /// A setting whose label leaves a doubt is used only if it fits the sizes.
    pub is_sure: bool,
    pub value: String,
    pub value_kind: CellKind,
}

impl Setting {
    pub fn sure(kind: SettingKind, value: &str) -> Self {
        Self { kind, is_sure: true, value: value.into(), value_kind: CellKind::Text }
    }

    pub fn labelled(label: &str, value: &str, value_kind: CellKind) -> Option<Self> {
        let (kind, is_sure) = setting_kind(label)?;
        Some(Self { kind, is_sure, value: value.into(), value_kind })
    }
}

/// Returns the settings in a line such as `bins=3 capacity=20` or `Capacity 20`.
pub fn settings_in(line: &str) -> Vec<Setting> {
    let Some(first_digit) = line.find(|c: char| c.is_ascii_digit()).filter(|_| line.len() < 200) else {
        return Vec::new();
    };
    let pairs = statements(line).unwrap_or_else(|| vec![line.split_at(first_digit)]);
    let setting = |(label, value): (&str, &str)| {
        let value = value.trim_matches([',', ';', '"', '\t', ' ']);
        Setting::labelled(label, value, CellKind::Text).filter(|_| is_meant_as_number(value))
    };
    pairs.into_iter().filter_map(setting).collect()
}

/// Splits a text such as `bins = 3; items: [4, 7]` into names and values, if it begins with a name.
pub fn statements(text: &str) -> Option<Vec<(&str, &str)>> {
    let mut statements: Vec<(&str, &str)> = Vec::new();
    let mut value_start = 0;
    let mut previous_sign = 0;
    for (sign, _) in text.match_indices(['=', ':']) {
        let before = &text[previous_sign..sign];
        let follows_sign = previous_sign > 0;
        previous_sign = sign + 1;
        // The colon of `6:10` has no name before it, and nor has the second sign of `:=`.
        let Some(name) = name_at_end(before, follows_sign) else { continue };
        let earlier_value = text[value_start..sign - name.len()].trim_matches([' ', '\t', '\n', ',', ';']);
        match statements.last_mut() {
            Some((_, value)) => *value = earlier_value,
            None if earlier_value.is_empty() => {}
            None => return None,
        }
        statements.push((name.trim(), ""));
        value_start = sign + 1 + usize::from(text[sign..].starts_with(":="));
        if statements.len() > MAX_STATEMENTS {
            return None;
        }
    }
    statements.last_mut()?.1 = text[value_start..].trim_matches([' ', '\t', '\n', ',', ';']);
    Some(statements)
}

/// Returns the name with which a text ends. In `3 capacity`, the 3 is the value of the name before.
fn name_at_end(text: &str, follows_sign: bool) -> Option<&str> {
    let clause = text.rsplit(['\n', ';', ',']).next()?;
    let name = if follows_sign && clause.len() == text.len() {
        clause.trim_start().split_once(' ')?.1
    } else {
        clause
    };
    name.trim_start().starts_with(char::is_alphabetic).then_some(name)
}
