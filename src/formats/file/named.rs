//! Reads the texts whose syntax says where their lists are: JSON, what Python prints, and named values.

use super::book::{Book, Value};
use super::cell::{is_comment, is_meant_as_number};
use super::found::check_entries;
use super::json::{read_json, syntax_error, top_values};
use super::list::List;
use super::reading::{Layout, Reading};
use super::settings::{AROUND_VALUE, settings_in, statements};
use super::text::{filled_lines, without_comment};
use super::words::meaning;
use crate::formats::sheet::CellKind;
use crate::model::{Error, Limits};

/// Returns `None` if the text is none of these.
pub fn read_named(text: &str, limits: Limits) -> Option<Result<Book, Error>> {
    let mut text = text.trim_ascii().trim_end_matches("```").trim_ascii_end();
    let mut settings = Vec::new();
    while is_comment(text) {
        let (comment, rest) = text.split_once('\n')?;
        settings.extend(settings_in(comment));
        text = rest.trim_ascii_start();
    }
    Some(read_below_comments(text, limits)?.map(|mut book| {
        book.shared.add_settings(settings);
        book
    }))
}

fn read_below_comments(text: &str, limits: Limits) -> Option<Result<Book, Error>> {
    if !text.starts_with(['[', '{', '(']) && in_brackets(text).is_none() {
        statements(text.lines().next()?)?;
        let lines: String = filled_lines(text).flat_map(|(_, line)| [without_comment(line), "\n"]).collect();
        return read_statements(&statements(&lines)?, limits).transpose();
    }
    let error = match top_values(text) {
        Ok(top) => return read_json(&top, limits).transpose(),
        Err(error) if error.is_eof() => return Some(Err(syntax_error(error))),
        Err(error) => error,
    };
    let quoted = text.replace(['\'', '“', '”'], "\"").replace('(', "[").replace(')', "]");
    if let Ok(top) =
        top_values(&quoted.replace("None", "null").replace("True", "true").replace("False", "false"))
    {
        return read_json(&top, limits).transpose();
    }
    let list = in_brackets(text).and_then(|_| read_statements(&[("items", text)], limits).transpose());
    // A table may begin with a bracket too, but it hardly ends with one.
    list.or_else(|| text.ends_with([']', '}']).then(|| Err(syntax_error(error))))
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
fn read_statements(statements: &[(&str, &str)], limits: Limits) -> Result<Option<Book>, Error> {
    let (mut lists, mut singles) = (Vec::new(), Vec::new());
    for &(name, text) in statements {
        if let Some(inner) = in_brackets(text) {
            // Between brackets, commas always separate, unless semicolons do.
            let sign = [';', ','].into_iter().find(|&sign| inner.contains(sign)).unwrap_or(' ');
            let words = inner.split([sign, '\n']).map(str::trim).filter(|word| !word.is_empty());
            check_entries(words.clone().count(), limits)?;
            lists.push((name, words.map(value).collect()));
        } else if text.contains('\n') || text.starts_with(['[', '{']) {
            return Ok(None);
        } else if meaning(name).is_setting()
            || !text.split(AROUND_VALUE).next().is_some_and(is_meant_as_number)
        {
            singles.push((name, value(text.trim_matches(['"', '\'']))));
        } else {
            let Ok(list) = List::read(text, &Reading::of(Layout::List), limits) else { return Ok(None) };
            match list.found.entries[..] {
                [only] => singles.push((name, value(only.size.text))),
                ref entries => {
                    lists.push((name, entries.iter().map(|entry| value(entry.size.text)).collect()))
                }
            }
        }
    }
    if lists.is_empty() {
        return Ok(None);
    }
    let mut book = Book::for_named(limits);
    book.add_named(lists, singles)?;
    Ok(Some(book))
}

/// NumPy prints a number as `np.float64(4.5)`.
fn value(word: &str) -> Value<'_> {
    let typed = word.strip_prefix("np.").and_then(|typed| typed.split_once('(')?.1.strip_suffix(')'));
    (CellKind::Text, typed.unwrap_or(word).into())
}
