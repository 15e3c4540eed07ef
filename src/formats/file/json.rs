//! Turns JSON and JSON Lines into tables. Values are taken as raw text, so that no number passes through a float.

use std::collections::HashMap;
use std::fmt;

use serde_core::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::book::{Book, ROW_OF_KEYS, Value};
use super::cell::whole_number;
use super::found::{PointHint, check_entries};
use super::refusal::{FileFault, Place};
use crate::formats::export::{FORMAT, VERSION};
use crate::formats::sheet::{CellKind, Sheet};
use crate::model::{Error, Limits, SizeList};

/// The members of an object, in the order of the file.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> Result<Self, A::Error> {
        while let Some(member) = object.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

/// Checks the syntax, and returns the values at the top. JSON Lines has several.
pub fn top_values(text: &str) -> serde_json::Result<Vec<&RawValue>> {
    serde_json::Deserializer::from_str(text).into_iter().collect()
}

pub fn syntax_fault(error: serde_json::Error) -> FileFault {
    if error.is_eof() { FileFault::CutJson } else { FileFault::BadJson(error.to_string()) }
}

pub fn read_json(top: &[&RawValue], limits: Limits) -> Result<Book, Error> {
    let mut book = Book::new(Vec::new(), Place::Entry, PointHint::Decimal);
    match top {
        [only] if is_object(only) => add_object(&mut book, only, limits)?,
        [only] => add_list(&mut book, "", &elements(only, limits)?, limits)?,
        lines => add_list(&mut book, "", lines, limits)?,
    }
    Ok(book)
}

fn is_object(json: &RawValue) -> bool {
    json.get().starts_with('{')
}

fn is_nested(json: &RawValue) -> bool {
    matches!(json.get().as_bytes().first(), Some(b'[' | b'{'))
}

fn members(object: &RawValue) -> Result<Vec<(String, &RawValue)>, FileFault> {
    serde_json::from_str(object.get()).map(|Members(members)| members).map_err(syntax_fault)
}

/// Returns the values in a list or an object.
fn elements(json: &RawValue, limits: Limits) -> Result<Vec<&RawValue>, Error> {
    let elements: Vec<_> = if is_object(json) {
        members(json)?.into_iter().map(|(_, value)| value).collect()
    } else {
        serde_json::from_str(json.get()).map_err(syntax_fault)?
    };
    check_entries(elements.len(), limits)?;
    Ok(elements)
}

fn value(json: &RawValue) -> Value<'_> {
    let text = json.get();
    match text.as_bytes().first() {
        Some(b'"') => (CellKind::Text, serde_json::from_str::<String>(text).map_or(text.into(), Into::into)),
        Some(b'-' | b'0'..=b'9') => (CellKind::Number, text.into()),
        _ => (CellKind::Other, text.into()),
    }
}

fn add_object(book: &mut Book, object: &RawValue, limits: Limits) -> Result<(), Error> {
    let mut named = members(object)?;
    // An instance may be wrapped, as in `{"instance": {…}}`.
    if let [(_, only)] = named[..]
        && is_object(only)
        && members(only)?.iter().any(|(name, json)| name == "items" || json.get().starts_with('['))
    {
        named = members(only)?;
    }
    check_entries(named.len(), limits)?;
    let is_ours = check_version(&named)?;
    let (mut lists, mut singles) = (Vec::new(), Vec::new());
    for (name, json) in &named {
        if is_nested(json) {
            let elements = elements(json, limits)?;
            if elements.first().is_some_and(|first| is_nested(first)) {
                add_list(book, name, &elements, limits)?;
            } else if !is_ours || name == "items" {
                lists.push((name.as_str(), elements.into_iter().map(value).collect()));
            }
        } else if let ("items", (CellKind::Text, list)) = (name.as_str(), value(json)) {
            check_entries(SizeList::entries(&list).count(), limits)?;
            let sizes = SizeList::entries(&list).map(|size| (CellKind::Number, size.to_owned().into()));
            lists.push(("items", sizes.collect()));
        } else if json.get() != "null" && !(is_ours && name == "version") {
            singles.push((name.as_str(), value(json)));
        }
    }
    Ok(book.add_named(&lists, &singles)?)
}

/// Tells whether this program saved the file, and refuses a version that it does not know.
fn check_version(named: &[(String, &RawValue)]) -> Result<bool, FileFault> {
    let get = |key| named.iter().find(|(name, _)| name == key).map(|(_, json)| value(json).1);
    if get("format").is_none_or(|format| format != FORMAT) {
        return Ok(false);
    }
    let Some(version) = get("version") else { return Ok(true) };
    match whole_number(&version) {
        Some(VERSION) => Ok(true),
        Some(newer) if newer > VERSION => Err(FileFault::NewerVersion(newer)),
        _ => Err(FileFault::NoSuchVersion(version.into())),
    }
}

/// Makes a sheet with a row for each element. The keys of objects become its header.
fn add_list(book: &mut Book, name: &str, rows: &[&RawValue], limits: Limits) -> Result<(), Error> {
    check_entries(rows.len(), limits)?;
    let mut sheet = Sheet::named(name, false);
    let mut columns = HashMap::new();
    for object in rows.iter().filter(|row| is_object(row)) {
        for (key, _) in members(object)? {
            if !columns.contains_key(&key) {
                sheet.push(ROW_OF_KEYS, columns.len(), CellKind::Text, &key);
                columns.insert(key, columns.len());
            }
        }
    }
    for (number, &row) in (1..).zip(rows) {
        let mut push = |(column, json)| {
            let (kind, text) = value(json);
            sheet.push(number, column, kind, &text);
        };
        if is_object(row) {
            let mut cells: Vec<_> =
                members(row)?.into_iter().map(|(key, json)| (columns[&key], json)).collect();
            cells.sort_by_key(|&(column, _)| column);
            cells.into_iter().filter(|(_, json)| json.get() != "null").for_each(push);
        } else if is_nested(row) {
            elements(row, limits)?.into_iter().enumerate().for_each(push);
        } else {
            push((0, row));
        }
    }
    book.sheets.push(sheet);
    Ok(())
}
