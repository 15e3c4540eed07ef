//! The tables of a file. Workbooks, CSV, JSON and named values all take this form.

use super::cell::is_meant_as_number;
use super::found::{Found, PointHint};
use super::refusal::{FileFault, Place};
use super::settings::Setting;
use super::words::{Heading, heading};
use crate::formats::sheet::{CellKind, Sheet};
use crate::model::quoted;

/// A header that the file's syntax gives, as the keys of JSON do, has this row number.
pub const ROW_OF_KEYS: usize = 0;

pub struct Book {
    pub sheets: Vec<Sheet>,
    /// This holds no entries, but the settings and notices that apply to every sheet.
    pub shared: Found<'static>,
}

/// A value of JSON or of named values that is not a list.
pub type Value<'a> = (CellKind, std::borrow::Cow<'a, str>);

impl Book {
    pub fn new(sheets: Vec<Sheet>, place: Place, point_hint: PointHint) -> Self {
        Self { sheets, shared: Found { place, point_hint, ..Found::default() } }
    }

    /// Makes a table with a column for each list. The single values give the bins and the capacity.
    pub fn add_named(
        &mut self,
        lists: &[(&str, Vec<Value<'_>>)],
        singles: &[(&str, Value<'_>)],
    ) -> Result<(), FileFault> {
        let has_lists = !lists.is_empty() || !self.sheets.is_empty();
        let mut others = Vec::new();
        for (name, (kind, value)) in singles {
            // Without a list, `{"a": 4, "b": 7}` names its items, and "b" is no capacity.
            match Setting::labelled(name, value, *kind).filter(|setting| setting.is_sure || has_lists) {
                Some(setting) => self.shared.settings.push(setting),
                None if is_meant_as_number(value) => others.push((*name, *kind, value)),
                None => {}
            }
        }
        if !lists.is_empty() {
            self.sheets.insert(0, sheet_of_lists(lists)?);
        }
        if has_lists {
            let unused =
                others.iter().take(5).map(|(name, ..)| format!("The number {} was not used.", quoted(name)));
            self.shared.notices.extend(unused);
        } else if !others.is_empty() {
            let mut sheet = Sheet::default();
            for (row, (name, kind, value)) in (1..).zip(others) {
                sheet.push(row, 0, CellKind::Text, name);
                sheet.push(row, 1, kind, value);
            }
            self.sheets.push(sheet);
        }
        Ok(())
    }
}

fn sheet_of_lists(lists: &[(&str, Vec<Value<'_>>)]) -> Result<Sheet, FileFault> {
    let has_equal = |length| lists.iter().filter(|(_, list)| list.len() == length).nth(1).is_some();
    let mut counts = lists.iter().filter(|(name, _)| heading(name) == Heading::Count).take(2);
    if let Some((name, _)) = counts.find(|(_, list)| lists.len() > 1 && !has_equal(list.len())) {
        return Err(FileFault::UnmatchedCounts((*name).into()));
    }
    let mut sheet = Sheet::default();
    for (column, (name, _)) in lists.iter().enumerate() {
        sheet.push(ROW_OF_KEYS, column, CellKind::Text, name);
    }
    let mut unfinished: Vec<_> = lists.iter().map(|(_, list)| list.iter()).enumerate().collect();
    let mut row = 0;
    while !unfinished.is_empty() {
        row += 1;
        unfinished.retain_mut(|(column, values)| {
            values.next().map(|(kind, value)| sheet.push(row, *column, *kind, value)).is_some()
        });
    }
    Ok(sheet)
}
