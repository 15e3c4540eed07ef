//! Looks at a list for signs that not all of its numbers are sizes.

use super::cell::{any_whole_number, has_digit, is_meant_as_number, is_number};
use super::found::{Entry, closing_sum};
use super::list::{List, WHICH_NUMBERS, pieces};
use super::reading::{Layout, PairOrder, Reading, ask};
use super::words::{Meaning, meaning};
use crate::model::{Error, Flaw};

pub const MAY_HAVE_HEADER: &str =
    "The first numbers could be sizes, or could give the number of items, the capacity or the bins.";

/// Selects the numbers from one line to another.
fn between(first: usize, last: Option<usize>) -> Reading {
    Reading { from: Some((first, 0)), to: last.map(|line| (line, 0)), ..Reading::of(Layout::Numbers) }
}

/// Asks about a list that has words among its numbers, or numbers among its titles.
pub fn check_words(List { found, titles }: &List<'_>) -> Result<(), Error> {
    // A bracket, as in `1) 4`, points to another layout and not to a typing mistake, so it raises a question.
    let is_word = |text: &str| !is_meant_as_number(text) || text.contains(['(', ')', '[', ']']);
    if let Some(word) = found.entries.iter().find(|entry| is_word(entry.size.text)) {
        let answers = [between(found.entries[0].line, Some(word.line - 1)), Reading::of(Layout::Numbers)];
        return Err(ask(found.error(word.line, word.size.text, Flaw::NotANumber), answers));
    }
    // One number may be part of a title, as in "Week 3". But not if it has a name or a cell of its own.
    let words = titles.iter().flat_map(|title| title.split([' ', '\t', ',', ';']));
    let has_numbers = words.filter(|word| is_number(word)).nth(1).is_some();
    let is_named = |(name, value): (&str, &str)| !has_digit(name) && value.split([' ', ',']).any(is_number);
    let is_data = |title: &str| {
        found.entries.is_empty()
            || title.contains('=')
            || title.split_once(':').is_some_and(is_named)
            || pieces(title).any(is_number)
    };
    let names_others = |title: &&str| match meaning(title) {
        Meaning::Size => title.split(' ').any(|word| meaning(word) == Meaning::Count),
        other => other == Meaning::Count || other.is_setting(),
    };
    if has_numbers
        || titles.iter().any(|title| has_digit(title) && is_data(title))
        || titles.last().is_some_and(names_others)
    {
        let answers = [Layout::List, Layout::Numbers].map(Reading::of);
        return Err(ask(WHICH_NUMBERS, answers));
    }
    Ok(())
}

/// Asks about a list that may be a table, or may begin or end with numbers of another meaning.
pub fn check_shape(list: &List<'_>, text: &str) -> Result<(), Error> {
    let entries = &list.found.entries[..];
    let as_list = Reading::of(Layout::List);
    let lines: Vec<_> = entries.chunk_by(|a, b| a.line == b.line).collect();
    if is_grid(&lines, text) {
        return Err(ask("The numbers could be one list of sizes, or the columns of a table.", [as_list]));
    }
    // A list has one size a line, or several. If it mixes the two above its last line, some numbers stand apart.
    let is_uneven = lines.len() < entries.len() && lines.iter().rev().skip(1).any(|line| line.len() == 1);
    let mut headers: Vec<_> = (1..=3).flat_map(|length| header_readings(entries, length, text)).collect();
    if let [[capacity], [_, _], [_, _], ..] = lines[..] {
        let capacity = Some((capacity.line, 0));
        headers.push(Reading { capacity, pairs: Some(PairOrder::SizeCount), ..Reading::of(Layout::Numbers) });
    }
    if is_uneven || !list.is_headed_as_sizes() && (!headers.is_empty() || is_cut_benchmark(entries)) {
        return Err(ask(MAY_HAVE_HEADER, [vec![as_list], headers].concat()));
    }
    // Two sizes often add up to a third by chance.
    let Some(last) = closing_sum(entries).filter(|_| entries.len() > 3) else { return Ok(()) };
    let question = list.found.error(last.line, last.size.text, "could be an item, or the sum of the others");
    Err(ask(question, [as_list, between(entries[0].line, Some(last.line - 1))]))
}

/// Tells whether the numbers stand in columns, so that they could be a table without a header.
fn is_grid(lines: &[&[Entry<'_>]], text: &str) -> bool {
    let [first @ [_, _, ..], second, ..] = lines else { return false };
    // Empty cells leave their separators behind.
    let separators = |line: &str| line.matches([',', ';', '\t']).count();
    let mut counts = text.lines().skip(first[0].line - 1).filter(|line| has_digit(line)).map(separators);
    let has_cells = counts.next().is_some_and(|top| top > 0 && counts.all(|count| count == top));
    // A long list is often wrapped, with a shorter last line.
    let compared = if first.len() <= 3 { &lines[..2] } else { lines };
    let is_even = compared.iter().all(|line| line.len() == first.len());
    // Rows with empty lines between them are a table only if a column could hold counts.
    let is_whole = |entry: &Entry<'_>| any_whole_number(entry.size.text).is_some();
    let has_counts = first.iter().zip(*second).any(|(above, below)| is_whole(above) && is_whole(below));
    has_cells || is_even && (second[0].line == first[0].line + 1 || has_counts)
}

/// If one of the first numbers counts the rest, returns a reading for each thing that another of them could mean.
fn header_readings(entries: &[Entry<'_>], length: usize, text: &str) -> Vec<Reading> {
    let Some((header, sizes @ [_, _, _, ..])) = entries.split_at_checked(length) else { return Vec::new() };
    let stands_apart =
        header[length - 1].line < sizes[0].line && (length < 3 || header[0].line == header[2].line);
    let counts_sizes = |entry: &&Entry<'_>| any_whole_number(entry.size.text) == Some(sizes.len());
    let others: Vec<_> = header.iter().filter(|entry| !counts_sizes(entry)).collect();
    if others.len() == length || !stands_apart {
        return Vec::new();
    }
    let below = between(sizes[0].line, None);
    let [other] = others[..] else { return vec![below] };
    // The entry is a slice of the text, so its address tells where it stands.
    let before = &text[..other.size.text.as_ptr().addr() - text.as_ptr().addr()];
    let spot = Some((other.line, 1 + before.chars().rev().take_while(|&c| c != '\n').count()));
    let mut readings = vec![Reading { capacity: spot, ..below.clone() }];
    if any_whole_number(other.size.text).is_some_and(|bins| bins < sizes.len()) {
        readings.push(Reading { bins: spot, ..below });
    }
    readings
}

/// Recognises a file of BPPLIB that has lost its end. Its sizes are sorted, and its first two numbers do not fit in.
fn is_cut_benchmark(entries: &[Entry<'_>]) -> bool {
    let numbers: Vec<usize> = entries.iter().map_while(|entry| entry.size.text.parse().ok()).collect();
    let [count, capacity, largest, ..] = numbers[..] else { return false };
    let stands_out = count < capacity || capacity.saturating_sub(largest) > largest / 5;
    (20..count).contains(&(numbers.len() - 2)) && stands_out && numbers[1..].iter().rev().is_sorted()
}
