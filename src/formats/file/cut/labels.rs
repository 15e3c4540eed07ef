//! Several lists in plain lines, each after or below its label: `weights: 4 5 6`, and then `values: 1 2 3`.

use super::node::Node;
use crate::formats::file::cell::is_number;
use crate::formats::file::sheet::MAX_COLUMNS;
use crate::formats::file::words::{is_items, is_letter, size_rank};

/// `None` unless the lists are equally long, have different labels, and one of those names sizes.
pub fn lists<'a>(lines: &[&'a str]) -> Option<Vec<Node<'a>>> {
    let mut lists: Vec<(&str, Vec<&str>)> = Vec::new();
    for mut line in lines.iter().map(|line| line.trim()) {
        if line.starts_with(is_letter) {
            let label;
            (label, line) = line.split_once([':', '=']).unwrap_or((line, ""));
            lists.pop_if(|title| title.1.is_empty());
            if lists.len() == MAX_COLUMNS || lists.iter().any(|list| list.0 == label) {
                return None;
            }
            lists.push((label, Vec::new()));
        }
        // Where spaces are between the numbers, a comma within one is its decimal mark.
        let has_spaces = line.trim().contains(' ') || is_number(line);
        let words = line.split(|c: char| c.is_whitespace() || c == ';' || c == ',' && !has_spaces);
        lists
            .last_mut()?
            .1
            .extend(words.map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty()));
    }
    let [(_, first), _, ..] = &lists[..] else { return None };
    let are_even = first.len() > 1 && lists.iter().all(|list| list.1.len() == first.len());
    let are_numbers = || lists.iter().flat_map(|list| &list.1).all(|word| is_number(word));
    let names_sizes = lists.iter().any(|list| size_rank(list.0) > 0 || is_items(list.0));
    (are_even && names_sizes && are_numbers())
        .then(|| lists.into_iter().map(|(key, list)| Node::list(key, list)).collect())
}
