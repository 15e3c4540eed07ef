//! Reads the texts whose syntax says where their lists are: JSON, what Python prints, and named values.

use super::book::{Book, Value};
use super::cell::{is_comment, is_meant_as_number};
use super::found::{Entry, Found, PointHint, check_entries};
use super::json::{read_json, syntax_fault, top_values};
use super::list::{List, pieces};
use super::reading::{Reading, Separator};
use super::refusal::Place;
use super::settings::statements;
use super::text::{filled_lines, without_comment};
use super::words::setting_kind;
use crate::formats::sheet::CellKind;
use crate::model::{Error, Limits};

/// Returns `None` if the text is none of these.
pub fn read_named(text: &str, limits: Limits) -> Option<Result<Book, Error>> {
    let mut text = text.trim_ascii().trim_end_matches("```").trim_ascii_end();
    while is_comment(text) {
        text = text.split_once('\n')?.1.trim_ascii_start();
    }
    if !text.starts_with(['[', '{', '(']) && in_brackets(text).is_none() {
        statements(text.lines().next()?)?;
        let lines = filled_lines(text).flat_map(|(_, line)| [without_comment(line), "\n"]);
        return read_statements(&statements(&lines.collect::<String>())?, limits);
    }
    let error = match top_values(text) {
        Ok(top) => return Some(read_json(&top, limits)),
        Err(error) if error.is_eof() => return Some(Err(syntax_fault(error).into())),
        Err(error) => error,
    };
    if let Ok(top) = top_values(&python_as_json(text)) {
        return Some(read_json(&top, limits));
    }
    let list = in_brackets(text).and_then(|_| read_statements(&[("items", text)], limits));
    // A table may begin with a bracket too, but it hardly ends with one.
    list.or_else(|| text.ends_with([']', '}']).then(|| Err(syntax_fault(error).into())))
}

fn python_as_json(text: &str) -> String {
    let as_json = |c| match c {
        '\'' | '“' | '”' => '"',
        '(' => '[',
        ')' => ']',
        _ => c,
    };
    let text: String = text.chars().map(as_json).collect();
    text.replace("None", "null").replace("True", "true").replace("False", "false")
}

/// Returns what stands within a flat list such as `[4.5 7]`, `(4.5, 7)` or `array([4.5, 7.], dtype=float32)`.
fn in_brackets(text: &str) -> Option<&str> {
    let inner = match text.trim_start_matches("np.").strip_prefix("array([") {
        Some(rest) => rest.rsplit_once(']')?.0,
        None => text.strip_prefix(['[', '(', '{'])?.strip_suffix([']', ')', '}'])?,
    };
    (!inner.contains(['[', ']', '{', '}']) && !text.starts_with("{\"")).then_some(inner)
}

/// Each value must be in brackets, or end with its line. Otherwise the names are only titles above a list or a table.
fn read_statements(statements: &[(&str, &str)], limits: Limits) -> Option<Result<Book, Error>> {
    let (mut lists, mut singles) = (Vec::new(), Vec::new());
    for &(name, text) in statements {
        let inner = in_brackets(text);
        if inner.is_none() && (text.contains('\n') || text.starts_with(['[', '{'])) {
            return None;
        }
        if let Err(error) = check_entries(inner.unwrap_or(text).matches([',', ';']).count(), limits) {
            return Some(Err(error));
        }
        let is_setting = setting_kind(name).is_some_and(|(_, is_sure)| is_sure);
        let first_word = text.split([' ', ',', ';']).next().unwrap_or(text);
        if inner.is_none() && (is_setting || !is_meant_as_number(first_word)) {
            singles.push((name, (CellKind::Text, text.trim_matches(['"', '\'']).into())));
            continue;
        }
        // Between brackets, commas always separate.
        let separator = inner.filter(|inner| !inner.contains(';')).map(|_| Separator::Comma);
        let mut values = values(inner.unwrap_or(text), separator, limits)?;
        if inner.is_none() && values.len() == 1 {
            singles.push((name, values.remove(0)));
        } else {
            lists.push((name, values));
        }
    }
    let mut book = Book::new(Vec::new(), Place::Entry, PointHint::Decimal);
    if let Err(fault) = book.add_named(&lists, &singles) {
        return Some(Err(fault.into()));
    }
    (!book.sheets.is_empty()).then_some(Ok(book))
}

fn values(text: &str, separator: Option<Separator>, limits: Limits) -> Option<Vec<Value<'_>>> {
    let entries = text.lines().flat_map(pieces).map(|piece| Entry::new(1, piece)).collect();
    let mut list = List { found: Found { entries, ..Found::default() }, titles: Vec::new() };
    list.divide(&Reading { separator, ..Reading::default() }, limits).ok()?;
    Some(list.found.entries.iter().map(|entry| (CellKind::Text, without_type(entry.size).into())).collect())
}

/// NumPy prints a number as `np.float64(4.5)`.
fn without_type(word: &str) -> &str {
    word.strip_prefix("np.").and_then(|typed| typed.split_once('(')?.1.strip_suffix(')')).unwrap_or(word)
}
