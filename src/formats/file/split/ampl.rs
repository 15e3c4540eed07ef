//! Reads the data files of the modelling language AMPL, which have statements such as these:
//!
//! ```text
//! param c := 240;
//! param size := a 95 b 60;
//! param: KEYS: size demand := a 95 2 b 60 3;
//! ```

use super::node::ValueNode;
use crate::formats::fault::Problem;
use crate::formats::file::sheet::{MAX_COLUMNS, Sheet};
use crate::model::Error;

/// A data file begins its parameters early, so a long file of another kind is not searched to its end.
const LINES_TO_SEARCH: usize = 200;

/// Whether the text has a statement such as `param capacity := 12;`.
pub fn is_ampl(text: &str) -> bool {
    let begins_param = |line: &str| {
        line.trim_ascii_start().strip_prefix("param").is_some_and(|rest| rest.starts_with([' ', '\t', ':']))
    };
    text.lines().take(LINES_TO_SEARCH).any(begins_param) && text.contains(';') && text.contains(":=")
}

/// Returns each parameter as a number or a list. The keys of the lists become one more list.
pub fn read<'a>(sheet: &Sheet<'a>) -> Result<Vec<ValueNode<'a>>, Error> {
    let is_gap = |c: char| c.is_whitespace() || ",;=[]".contains(c);
    let without_comments = sheet.text.string.lines().map(|line| line.split('#').next().unwrap_or(line));
    let mut nodes = Vec::new();
    // These are the words of the current statement, and the index of the first one after its `:=`.
    let mut words = Vec::new();
    let mut values_start = None;
    for piece in without_comments.flat_map(|line| line.split_inclusive([';', '='])) {
        words.extend(
            piece.split(is_gap).flat_map(|word| word.split_inclusive(':')).filter(|word| !word.is_empty()),
        );
        sheet.check_length(words.len() / 4)?;
        if piece.ends_with('=') {
            values_start.get_or_insert(words.len());
        } else if piece.ends_with(';') {
            // Without `:=`, as in `param c 240;`, the last word is the value.
            let (head, values) = words.split_at(values_start.take().unwrap_or(words.len().saturating_sub(1)));
            read_statement(sheet, head, values, &mut nodes)?;
            words.clear();
        }
    }
    match words.first() {
        Some(word) if values_start.is_some() => Err(sheet.text.error(word, Problem::NeverClosed)),
        _ => Ok(nodes),
    }
}

/// Adds what one statement defines to `nodes`. `head` has the words before the `:=`, and `values` those after it.
fn read_statement<'a>(
    sheet: &Sheet<'a>,
    head: &[&'a str],
    values: &[&'a str],
    nodes: &mut Vec<ValueNode<'a>>,
) -> Result<(), Error> {
    // The words of a `/* comment */` may come before the keyword.
    let Some(keyword) = head.iter().position(|word| matches!(*word, "param" | "param:" | "set")) else {
        return Ok(());
    };
    let declaration = &head[keyword + 1..];
    let names = declaration.iter().map(|name| name.trim_end_matches(':')).filter(|name| !name.is_empty());
    let mut names: Vec<_> = names.take_while(|name| *name != "default").take(MAX_COLUMNS).collect();
    if names.is_empty() || nodes.len() > MAX_COLUMNS {
        return Ok(());
    }
    match (&names[..], values) {
        ([name], _) if head[keyword] == "set" => nodes.push(ValueNode::list(name, values.iter().copied())),
        ([name], [value]) => nodes.push(ValueNode { key: name, ..ValueNode::scalar(value) }),
        _ => {
            if !first_name_is_of_keys(declaration) {
                names.insert(0, "key");
            }
            read_columns(sheet, &names, values, nodes)?;
        }
    }
    Ok(())
}

/// In `param: KEYS: size :=`, the first name is that of the keys. It is followed by a colon other than that of `:=`.
fn first_name_is_of_keys(declaration: &[&str]) -> bool {
    let first_name = declaration.iter().position(|word| *word != ":").unwrap_or(0);
    let without_last = declaration.get(first_name..declaration.len().saturating_sub(1)).unwrap_or_default();
    without_last.iter().take(2).any(|word| word.ends_with(':'))
}

/// Adds a list for each name. The values come row by row, and each row begins with its key.
fn read_columns<'a>(
    sheet: &Sheet<'a>,
    names: &[&'a str],
    values: &[&'a str],
    nodes: &mut Vec<ValueNode<'a>>,
) -> Result<(), Error> {
    let column =
        |index: usize| ValueNode::list(names[index], values.iter().copied().skip(index).step_by(names.len()));
    let keys = column(0);
    // An earlier list of the same length will be part of the same table, so it must hold the same keys.
    let earlier_keys = nodes.iter().find(|node| node.members().len() == keys.members().len());
    let keys_agree = earlier_keys
        .is_none_or(|earlier| earlier.members().iter().zip(keys.members()).all(|(a, b)| a.text == b.text));
    if !values.len().is_multiple_of(names.len()) || !keys_agree {
        return Err(sheet.text.error(names[names.len() - 1], Problem::Unmatched));
    }
    if earlier_keys.is_none() {
        nodes.push(keys);
    }
    nodes.extend((1..names.len()).map(column));
    Ok(())
}
