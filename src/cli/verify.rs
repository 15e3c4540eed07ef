//! Checks an adversary's strategy from the rules alone. It uses no other code of this project.
//!
//! It plays the strategy against every reply. Each item must keep the guarantee, and each position in which the
//! game goes on must have a line. The guarantee allows only so many items, so every play ends, and a play can
//! end only with a load of at least the target.

use std::collections::{HashMap, HashSet};
use std::io::{self, BufRead, Read};

#[derive(Clone, Copy)]
pub struct GameRules {
    pub bins: usize,
    pub capacity: u32,
    pub target: u32,
}

/// A position of the game: the loads and the items so far, both in ascending order.
type LoadsAndItems = (Vec<u32>, Vec<u32>);

/// Gives the number of positions that the strategy can reach. The file may count for `memory` bytes.
pub fn verify(rules: GameRules, file: impl BufRead, memory: u64) -> Result<usize, StrategyFlaw> {
    let strategy = read(rules, file, memory)?;
    let mut waiting: Vec<LoadsAndItems> = vec![(vec![0; rules.bins], vec![])];
    let mut checked_lines = HashSet::new();
    let mut checked_items = HashSet::new();
    while let Some(position) = waiting.pop() {
        let Some(&(line, item)) = strategy.get(&position) else {
            return Err(StrategyFlaw::Missing { loads: position.0, items: position.1 });
        };
        if !checked_lines.insert(line) {
            continue;
        }
        let (loads, earlier_items) = position;
        let items = sorted([earlier_items, vec![item]].concat());
        if checked_items.insert(items.clone()) && !fit_offline(rules, &items) {
            return Err(StrategyFlaw::Guarantee { line, items });
        }
        waiting.extend(ways_to_add(item, &loads, rules.target - 1).map(|loads| (loads, items.clone())));
    }
    Ok(checked_lines.len())
}

/// The loads after `item` has gone into any one bin that stays within `most`. Equal bins are tried once.
fn ways_to_add(item: u32, loads: &[u32], most: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..loads.len()).filter(move |&bin| bin == 0 || loads[bin] != loads[bin - 1]).filter_map(move |bin| {
        let load = loads[bin].checked_add(item).filter(|&load| load <= most)?;
        Some(sorted([&loads[..bin], &[load], &loads[bin + 1..]].concat()))
    })
}

/// Tries every way to pack the items, from the largest down, until one succeeds.
fn fit_offline(rules: GameRules, items: &[u32]) -> bool {
    let mut waiting = vec![(items, vec![0; rules.bins])];
    let mut tried = HashSet::new();
    while let Some((unpacked, loads)) = waiting.pop() {
        let Some((&item, others)) = unpacked.split_last() else { return true };
        if tried.insert(loads.clone()) {
            waiting.extend(ways_to_add(item, &loads, rules.capacity).map(|loads| (others, loads)));
        }
    }
    false
}

fn sorted(mut numbers: Vec<u32>) -> Vec<u32> {
    numbers.sort_unstable();
    numbers
}

/// Reads the strategy, which gives for each position the number of its line and the item to send.
fn read(
    rules: GameRules,
    mut file: impl BufRead,
    memory: u64,
) -> Result<HashMap<LoadsAndItems, (usize, u32)>, StrategyFlaw> {
    // This leaves room for a load and several items for each bin, at ten digits each.
    let longest = 1_000_000 + 100 * rules.bins;
    let mut strategy = HashMap::new();
    let mut counted = 0;
    for line in 1.. {
        let Some(text) = next_line(&mut file, line, longest)? else { break };
        // A line takes an entry in the map, and each number takes four bytes for at least two of text. Blank and
        // repeated lines count too, so that every endless file reaches the limit.
        counted += 200 + 2 * text.len() as u64;
        if counted > memory {
            return Err(StrategyFlaw::TooLarge { line, memory });
        }
        let text = text.trim_start_matches('\u{feff}').trim();
        if text.is_empty() {
            continue;
        }
        let (position, item) = read_line(text).ok_or(StrategyFlaw::Syntax { line })?;
        if position.0.len() != rules.bins {
            return Err(StrategyFlaw::Bins { line, loads: position.0.len(), bins: rules.bins });
        }
        if !(1..=rules.capacity).contains(&item) {
            return Err(StrategyFlaw::Size { line, item, capacity: rules.capacity });
        }
        if let Some((earlier, _)) = strategy.insert(position, (line, item)).filter(|old| old.1 != item) {
            return Err(StrategyFlaw::TwoItems { line, earlier });
        }
    }
    Ok(strategy)
}

/// The next line with its line end, or `None` at the end of the file.
fn next_line(file: &mut impl BufRead, line: usize, longest: usize) -> Result<Option<String>, StrategyFlaw> {
    let unreadable = |cause| StrategyFlaw::Unreadable { line, cause };
    let mut bytes = Vec::new();
    match file.take(longest as u64 + 1).read_until(b'\n', &mut bytes).map_err(unreadable)? {
        0 => Ok(None),
        length if length > longest => Err(StrategyFlaw::LongLine { line, longest }),
        _ => io::read_to_string(&bytes[..]).map(Some).map_err(unreadable),
    }
}

fn read_line(text: &str) -> Option<(LoadsAndItems, u32)> {
    let ascending = |list: &str| {
        let numbers: Vec<u32> =
            list.split_whitespace().map(|word| word.parse().ok()).collect::<Option<_>>()?;
        numbers.is_sorted().then(|| numbers.to_vec())
    };
    let [loads, items, item] = text.split('|').collect::<Vec<_>>()[..] else { return None };
    Some(((ascending(loads)?, ascending(items)?), item.trim().parse().ok()?))
}

#[derive(Debug, thiserror::Error)]
pub enum StrategyFlaw {
    #[error("Line {line} cannot be read: {cause}.")]
    Unreadable { line: usize, cause: io::Error },
    #[error("Line {line} is longer than the limit of {longest} bytes.")]
    LongLine { line: usize, longest: usize },
    #[error(
        "The file is too large: line {line} passes the memory limit of {memory} bytes. Raise it with --memory."
    )]
    TooLarge { line: usize, memory: u64 },
    #[error("Line {line} is not “loads|items|next item” in whole numbers, both lists ascending.")]
    Syntax { line: usize },
    #[error("The number of loads in line {line} is {loads}, but the number of bins is {bins}.")]
    Bins { line: usize, loads: usize, bins: usize },
    #[error("Line {line} sends {item}, but sizes go from 1 to {capacity}.")]
    Size { line: usize, item: u32, capacity: u32 },
    #[error("Lines {earlier} and {line} send different items in the same position.")]
    TwoItems { line: usize, earlier: usize },
    #[error("Line {line} breaks the guarantee: the items {} do not fit offline.", list(items))]
    Guarantee { line: usize, items: Vec<u32> },
    #[error("A play reaches “{}|{}|”, and no line says what to send.", list(loads), list(items))]
    Missing { loads: Vec<u32>, items: Vec<u32> },
}

fn list(numbers: &[u32]) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(" ")
}
