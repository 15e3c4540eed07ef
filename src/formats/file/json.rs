//! Turns JSON and JSON Lines into tables. Values are taken as raw text, so that no number passes through a float.

use std::collections::BTreeMap;

use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::book::{Book, ROW_OF_KEYS, Value};
use super::cell::any_whole_number;
use super::found::check_entries;
use crate::formats::export::{FORMAT, VERSION};
use crate::formats::sheet::{CellKind, Sheet};
use crate::model::{Error, Limits, SizeList, quoted};

/// The members of an object, in the order of the file. The members of a list have no names.
type Members<'a> = Vec<(String, &'a RawValue)>;

/// Checks the syntax, and returns the values at the top. JSON Lines has several.
pub fn top_values(text: &str) -> serde_json::Result<Vec<&RawValue>> {
    Deserializer::from_str(text).into_iter().collect()
}

pub fn syntax_error(error: serde_json::Error) -> Error {
    if error.is_eof() {
        return Error::new("A bracket is never closed. The file may have been cut short.");
    }
    Error::new(format!("The file is not valid JSON: {error}."))
}

/// Returns `None` for values that only happen to be JSON, as the `[1] 4 7` that R prints does.
pub fn read_json(top: &[&RawValue], limits: Limits) -> Result<Option<Book>, Error> {
    let mut book = Book::for_named(limits);
    match top {
        _ if !top.iter().all(|json| is_nested(json)) => return Ok(None),
        [only] if is_object(only) => add_object(&mut book, members(only)?)?,
        [only] => add_object(&mut book, vec![("items".into(), only)])?,
        lines => add_list(&mut book, "", lines)?,
    }
    Ok(Some(book))
}

fn is_object(json: &RawValue) -> bool {
    json.get().starts_with('{')
}

fn is_nested(json: &RawValue) -> bool {
    matches!(json.get().as_bytes().first(), Some(b'[' | b'{'))
}

fn members(object: &RawValue) -> Result<Members<'_>, Error> {
    tuple_vec_map::deserialize(&mut Deserializer::from_str(object.get())).map_err(syntax_error)
}

/// Returns the values in a list or an object.
fn elements(json: &RawValue, limits: Limits) -> Result<Vec<&RawValue>, Error> {
    let elements: Vec<_> = if is_object(json) {
        members(json)?.into_iter().map(|(_, value)| value).collect()
    } else {
        serde_json::from_str(json.get()).map_err(syntax_error)?
    };
    check_entries(elements.len(), limits).map(|()| elements)
}

fn value(json: &RawValue) -> Value<'_> {
    let text = json.get();
    match text.as_bytes().first() {
        Some(b'"') => (CellKind::Text, serde_json::from_str::<String>(text).map_or(text.into(), Into::into)),
        Some(b'-' | b'0'..=b'9') => (CellKind::Number, text.into()),
        _ => (CellKind::Other, text.into()),
    }
}

fn add_object(book: &mut Book, mut named: Members<'_>) -> Result<(), Error> {
    // An instance may be wrapped, as in `{"instance": {…}}`.
    if let [(_, only)] = named[..]
        && is_object(only)
    {
        named = members(only)?;
    }
    let limits = book.shared.limits;
    check_entries(named.len(), limits)?;
    if is_ours(&named)? {
        named.retain(|(name, _)| ["bins", "capacity", "items"].contains(&name.as_str()));
    }
    let (mut lists, mut singles) = (Vec::new(), Vec::new());
    for (name, json) in named.iter().filter(|(_, json)| json.get() != "null") {
        if is_nested(json) {
            match elements(json, limits)? {
                rows if rows.first().is_some_and(|first| is_nested(first)) => add_list(book, name, &rows)?,
                values => lists.push((name.as_str(), values.into_iter().map(value).collect())),
            }
        } else if let ("items", (CellKind::Text, list)) = (name.as_str(), value(json)) {
            // The JavaScript library takes its items in this form too.
            check_entries(SizeList::entries(&list).count(), limits)?;
            lists.push((
                "items",
                SizeList::entries(&list).map(|size| (CellKind::Number, size.to_owned().into())).collect(),
            ));
        } else {
            singles.push((name.as_str(), value(json)));
        }
    }
    book.add_named(lists, singles)
}

/// Tells whether this program saved the file, and refuses a version that it does not know.
fn is_ours(named: &Members<'_>) -> Result<bool, Error> {
    let get = |key| named.iter().find(|(name, _)| name == key).map(|(_, json)| value(json).1);
    let is_ours = get("format").is_some_and(|format| format == FORMAT);
    let Some(version) = get("version").filter(|_| is_ours) else { return Ok(is_ours) };
    match any_whole_number(&version) {
        Some(VERSION) => Ok(true),
        Some(newer) if newer > VERSION => Err(Error::new(format!(
            "This file is in format version {newer}, newer than this program, which reads version {VERSION}."
        ))),
        _ => Err(Error::new(format!("There is no file format of version {}.", quoted(&version)))),
    }
}

/// Makes a sheet with a row for each element. The keys of objects become its header.
fn add_list(book: &mut Book, name: &str, rows: &[&RawValue]) -> Result<(), Error> {
    check_entries(rows.len(), book.shared.limits)?;
    let mut sheet = Sheet::named(name, false);
    let mut columns = BTreeMap::new();
    for object in rows.iter().filter(|row| is_object(row)) {
        for (key, _) in members(object)? {
            let next = columns.len();
            columns.entry(key).or_insert_with_key(|key| {
                sheet.push(ROW_OF_KEYS, next, CellKind::Text, key);
                next
            });
        }
    }
    for (number, &row) in (1..).zip(rows) {
        let mut push = |(column, json)| {
            let (kind, text) = value(json);
            sheet.push(number, column, kind, &text);
        };
        if is_object(row) {
            let cells: BTreeMap<_, _> =
                members(row)?.into_iter().map(|(key, json)| (columns[&key], json)).collect();
            cells.into_iter().filter(|(_, json)| json.get() != "null").for_each(push);
        } else if is_nested(row) {
            elements(row, book.shared.limits)?.into_iter().enumerate().for_each(push);
        } else {
            push((0, row));
        }
    }
    book.sheets.push(sheet);
    Ok(())
}
