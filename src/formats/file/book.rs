//! The tables of a file. Workbooks, CSV, JSON and named values all take this form.

use std::borrow::Cow;

use super::cell::is_meant_as_number;
use super::found::{Found, Place};
use super::reading::Separator;
use super::words::{Meaning, meaning};
use crate::formats::sheet::{Cell, CellKind, Sheet};
use crate::model::{Error, Limits, quoted};

/// A header that the file's syntax gives, as the keys of JSON do, has this row number.
pub const ROW_OF_KEYS: usize = 0;

/// A value of JSON or of named values that is not a list.
pub type Value<'a> = (CellKind, Cow<'a, str>);

pub struct Book {
    pub sheets: Vec<Sheet>,
    /// This holds no entries, but the settings and notices that apply to every sheet.
    pub shared: Found<'static>,
    /// This names a number that may give the bins or the capacity, as `W` may.
    pub doubtful_name: Option<String>,
}

impl Book {
    pub fn new(sheets: Vec<Sheet>, place: Place, separator: Option<Separator>, limits: Limits) -> Self {
        Self { sheets, shared: Found::new(place, separator, limits), doubtful_name: None }
    }

    /// JSON and programs part their numbers with commas.
    pub fn for_named(limits: Limits) -> Self {
        Self::new(Vec::new(), Place::Entry, Some(Separator::Comma), limits)
    }

    /// Makes a table with a column for each list. The single values give the bins and the capacity.
    pub fn add_named<'a>(
        &mut self,
        mut lists: Vec<(&str, Vec<Value<'a>>)>,
        mut singles: Vec<(&'a str, Value<'a>)>,
    ) -> Result<(), Error> {
        for (name, (kind, text)) in singles.iter().filter(|(name, _)| meaning(name).is_setting()) {
            self.shared.add_settings([(*name, Cell { column: 0, kind: *kind, text })]);
        }
        singles.retain(|(name, (_, text))| !meaning(name).is_setting() && is_meant_as_number(text));
        if lists.is_empty() && self.sheets.is_empty() && !singles.is_empty() {
            // Without a list, `{"a": 4, "b": 7}` names its items.
            let (names, values) =
                singles.drain(..).map(|(name, value)| ((CellKind::Text, name.into()), value)).unzip();
            lists = vec![("key", names), ("value", values)];
        }
        // `"bins": [10, 10]` lists capacities, and does not give ten bins.
        if let Some(index) =
            lists.iter().position(|(name, list)| meaning(name) == Meaning::Bins && list.len() > 1)
        {
            self.doubtful_name = Some(quoted(lists.remove(index).0));
        }
        for (name, _) in singles.iter().take(100) {
            if name.len() == 1 && !name.eq_ignore_ascii_case("n") || meaning(name) == Meaning::Size {
                self.doubtful_name.get_or_insert(quoted(name));
            }
            self.shared.note(format!("The number {} was not used.", quoted(name)));
        }
        if !lists.is_empty() {
            self.sheets.insert(0, sheet_of_lists(&lists)?);
        }
        Ok(())
    }
}

fn sheet_of_lists(lists: &[(&str, Vec<Value<'_>>)]) -> Result<Sheet, Error> {
    let is_alone =
        |length| lists.len() > 1 && lists.iter().filter(|(_, list)| list.len() == length).count() == 1;
    let counts = lists.iter().find(|(name, _)| meaning(name) == Meaning::Count);
    if let Some((name, _)) = counts.filter(|(_, counts)| is_alone(counts.len())) {
        return Err(Error::new(format!("The list {} does not have one count for each size.", quoted(name))));
    }
    let mut sheet = Sheet::default();
    for (column, (name, _)) in lists.iter().enumerate() {
        sheet.push(ROW_OF_KEYS, column, CellKind::Text, name);
    }
    let mut unfinished: Vec<_> = lists.iter().map(|(_, list)| list.iter()).enumerate().collect();
    for row in 1..=lists.iter().map(|(_, list)| list.len()).max().unwrap_or(0) {
        unfinished.retain_mut(|(column, values)| {
            values.next().map(|(kind, text)| sheet.push(row, *column, *kind, text)).is_some()
        });
    }
    Ok(sheet)
}
