//! Reads several lists in plain lines, each after or below its label: `weights: 4 5 6`, and then `values: 1 2 3`.

use super::node::ValueNode;
use crate::formats::file::cell::is_number;
use crate::formats::file::sheet::MAX_COLUMNS;
use crate::formats::file::vocabulary::{is_items, is_letter, suggests_sizes};

/// Returns `None` unless there are several equally long lists with different labels, one of which suggests sizes.
pub fn read<'a>(lines: &[&'a str]) -> Option<Vec<ValueNode<'a>>> {
    let mut lists: Vec<(&str, Vec<&str>)> = Vec::new();
    for mut line in lines.iter().map(|line| line.trim()) {
        if line.starts_with(is_letter) {
            let (label, rest) = line.split_once([':', '=']).unwrap_or((line, ""));
            line = rest;
            // A label that got no numbers was a title.
            lists.pop_if(|(_, values)| values.is_empty());
            if lists.len() == MAX_COLUMNS || lists.iter().any(|(other, _)| *other == label) {
                return None;
            }
            lists.push((label, Vec::new()));
        }
        let (_, values) = lists.last_mut()?;
        values.extend(split_values(line));
    }

    let [(_, first), _, ..] = &lists[..] else { return None };
    let are_lists = first.len() > 1
        && lists.iter().all(|(_, values)| values.len() == first.len())
        && lists.iter().any(|(label, _)| suggests_sizes(label) || is_items(label))
        && lists.iter().flat_map(|(_, values)| values).all(|value| is_number(value));
    are_lists.then(|| lists.into_iter().map(|(label, values)| ValueNode::list(label, values)).collect())
}

fn split_values(line: &str) -> impl Iterator<Item = &str> {
    // If spaces separate the numbers, or the line is one number, a comma inside a number is its decimal mark.
    let commas_separate = !line.trim().contains(' ') && !is_number(line);
    let words = line.split(move |c: char| c.is_whitespace() || c == ';' || c == ',' && commas_separate);
    words.map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty())
}
