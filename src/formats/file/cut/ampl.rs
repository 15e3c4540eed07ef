//! AMPL's data: `param c := 240;`, `param size := a 95 b 60;` and `param: KEYS: size demand := a 95 2 b 60 3;`.

use super::node::Node;
use crate::formats::fault::Problem;
use crate::formats::file::sheet::{MAX_COLUMNS, Sheet};
use crate::model::Error;

pub fn is_ampl(text: &str) -> bool {
    let begins_param = |line: &str| {
        line.trim_ascii_start().strip_prefix("param").is_some_and(|rest| rest.starts_with([' ', '\t', ':']))
    };
    text.lines().take(200).any(begins_param) && text.contains(';') && text.contains(":=")
}

/// Each parameter as a number or a list, and their keys as one more list.
pub fn read<'a>(sheet: &Sheet<'a>) -> Result<Vec<Node<'a>>, Error> {
    let (mut nodes, mut words, mut start) = (Vec::new(), Vec::new(), None);
    let lines = sheet.text.string.lines().map(|line| line.split('#').next().unwrap_or(line));
    for piece in lines.flat_map(|line| line.split_inclusive([';', '='])) {
        let is_gap = |c: char| c.is_whitespace() || ",;=[]".contains(c);
        words.extend(
            piece.split(is_gap).flat_map(|word| word.split_inclusive(':')).filter(|word| !word.is_empty()),
        );
        sheet.check_length(words.len() / 4)?;
        if piece.ends_with('=') {
            start = start.or(Some(words.len()));
        } else if piece.ends_with(';') {
            // A comment may come first, and `:=` may be left out.
            let first = words.iter().position(|word| matches!(*word, "param" | "param:" | "set"));
            let (head, values) = words.split_at(start.take().unwrap_or(words.len().saturating_sub(1)));
            statement(sheet, first.and_then(|first| head.get(first..)).unwrap_or(&[]), values, &mut nodes)?;
            words.clear();
        }
    }
    match words.first().filter(|_| start.is_some()) {
        Some(word) => Err(sheet.text.error(word, Problem::NeverClosed)),
        None => Ok(nodes),
    }
}

fn statement<'a>(
    sheet: &Sheet<'a>,
    head: &[&'a str],
    values: &[&'a str],
    nodes: &mut Vec<Node<'a>>,
) -> Result<(), Error> {
    let [kind, names @ ..] = head else { return Ok(()) };
    // In `param: KEYS: size :=`, the first name is followed by a colon that is not the last.
    let first = names.iter().position(|name| *name != ":").unwrap_or(0);
    let before_end = names.get(first..names.len().saturating_sub(1)).unwrap_or_default();
    let names_keys = before_end.iter().take(2).any(|name| name.ends_with(':'));
    let names = names.iter().map(|name| name.trim_end_matches(':')).filter(|name| !name.is_empty());
    let mut names: Vec<_> = names.take_while(|name| *name != "default").take(MAX_COLUMNS).collect();
    match (&names[..], values) {
        ([], _) => {}
        _ if nodes.len() > MAX_COLUMNS => {}
        ([name], _) if *kind == "set" => nodes.push(Node::list(name, values.iter().copied())),
        ([name], [value]) => nodes.push(Node { key: name, ..Node::scalar(value) }),
        _ => {
            names.splice(..0, (!names_keys).then_some("key"));
            let column =
                |at: usize| Node::list(names[at], values.iter().copied().skip(at).step_by(names.len()));
            let keys = column(0);
            let known = nodes.iter().find(|node| node.members().len() == keys.members().len());
            let agrees =
                |known: &Node<'_>| known.members().iter().zip(keys.members()).all(|(a, b)| a.text == b.text);
            if !values.len().is_multiple_of(names.len()) || !known.is_none_or(agrees) {
                return Err(sheet.text.error(names[names.len() - 1], Problem::Unmatched));
            }
            nodes.extend((usize::from(known.is_some())..names.len()).map(column));
        }
    }
    Ok(())
}
