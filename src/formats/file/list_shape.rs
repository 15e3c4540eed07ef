//! Looks at the shape of a list for signs that not all of its numbers are sizes.

use super::cell::{self, is_meant_as_number, is_number, whole_number};
use super::found::Entry;
use super::list::List;
use super::reading::{Layout, PairOrder, Reading, Selection, Spot};
use super::refusal::{FileFault, Place, Problem, Refusal};
use super::words::{Heading, heading, setting_kind};
use crate::model::Flaw;

/// Refuses a list that has words among its numbers, or numbers among its titles.
pub fn check_words(list: &List<'_>) -> Result<(), Refusal> {
    let entries = &list.found.entries[..];
    let every_number = selected(Selection::default());
    if let Some(word) = entries.iter().find(|entry| !is_meant_as_number(entry.size)) {
        let to = Some((word.line - 1, 0));
        let above = selected(Selection { from: Some((entries[0].line, 0)), to, ..Selection::default() });
        let error = Place::Line.error(word.line, word.size, Problem::Number(Flaw::NotANumber));
        return Err(Refusal::ask(error, [above, every_number]));
    }
    let title_words = list.titles.iter().flat_map(|title| title.split([' ', '\t', ',', ';']));
    let title_numbers = title_words.filter(|word| is_number(word)).take(2).count();
    let names_other_numbers = list.titles.last().is_some_and(|title| {
        heading(title) == Heading::Count || setting_kind(title).is_some_and(|(_, is_sure)| is_sure)
    });
    let has_only_titles = entries.is_empty() && list.titles.iter().any(|title| cell::has_digit(title));
    if title_numbers > 1 || names_other_numbers || has_only_titles {
        return Err(Refusal::ask(FileFault::WhichNumbers, [Layout::List.into(), every_number]));
    }
    Ok(())
}

/// Refuses a list that may begin with numbers of another meaning.
pub fn check_start(list: &List<'_>, text: &str) -> Result<(), Refusal> {
    let entries = &list.found.entries[..];
    if list.is_headed_as_sizes() && !is_uneven(entries) {
        return Ok(());
    }
    let headers: Vec<_> = (1..=3).flat_map(|length| header_readings(entries, length, text)).collect();
    if headers.is_empty() && !is_uneven(entries) && !is_cut_benchmark(entries) {
        return Ok(());
    }
    let answers = [Layout::List.into()].into_iter().chain(headers).chain(below_capacity(entries));
    Err(Refusal::ask(FileFault::MayHaveHeader, answers))
}

fn selected(selection: Selection) -> Reading {
    Layout::Numbers(selection).into()
}

fn lines<'e, 'a>(entries: &'e [Entry<'a>]) -> impl Iterator<Item = &'e [Entry<'a>]> + Clone {
    entries.chunk_by(|a, b| a.line == b.line)
}

/// If one of the first numbers counts the rest, returns a reading for each thing that the others could mean.
fn header_readings(entries: &[Entry<'_>], length: usize, text: &str) -> Vec<Reading> {
    let Some((header, sizes)) = entries.split_at_checked(length).filter(|(_, sizes)| sizes.len() >= 3) else {
        return Vec::new();
    };
    let stands_apart =
        header[length - 1].line < sizes[0].line && (length < 3 || header[0].line == header[2].line);
    let count = header.iter().position(|entry| whole_number(entry.size) == Some(sizes.len()));
    let Some(count) = count.filter(|_| stands_apart) else { return Vec::new() };
    let others: Vec<_> = (0..length).filter(|&index| index != count).map(|index| &header[index]).collect();
    let roles = match others[..] {
        [] => vec![(None, None)],
        [other] => vec![(Some(other), None), (None, Some(other))],
        [first, second, ..] => vec![(Some(first), Some(second)), (Some(second), Some(first))],
    };
    let may_be_capacity = |entry: &Entry<'_>| {
        let capacity = cell::value(entry.size);
        sizes.iter().all(|size| cell::value(size.size) <= capacity)
    };
    let may_be_bins =
        |entry: &Entry<'_>| whole_number(entry.size).is_some_and(|bins| (2..sizes.len()).contains(&bins));
    let possible = roles
        .into_iter()
        .filter(|(capacity, bins)| capacity.is_none_or(may_be_capacity) && bins.is_none_or(may_be_bins));
    let reading = |(capacity, bins): (Option<_>, Option<_>)| {
        let [capacity, bins] = [capacity, bins].map(|entry| entry.map(|entry| spot_of(entry, text)));
        selected(Selection { from: Some((sizes[0].line, 0)), capacity, bins, ..Selection::default() })
    };
    possible.map(reading).collect()
}

/// The entry must be a slice of the text.
fn spot_of(entry: &Entry<'_>, text: &str) -> Spot {
    let before = &text[..entry.size.as_ptr().addr() - text.as_ptr().addr()];
    (entry.line, 1 + before.chars().rev().take_while(|&c| c != '\n').count())
}

/// Returns the reading for a capacity with a size and a count on each line below it.
fn below_capacity(entries: &[Entry<'_>]) -> Option<Reading> {
    let fits = lines(entries).enumerate().all(|(index, line)| line.len() == if index == 0 { 1 } else { 2 });
    let selection = Selection { capacity: Some((entries.first()?.line, 0)), ..Selection::default() };
    fits.then(|| Reading { pairs: Some(PairOrder::SizeCount), ..selected(selection) })
}

/// A list has one size a line, or several. If it mixes the two above its last line, some numbers stand apart.
fn is_uneven(entries: &[Entry<'_>]) -> bool {
    let last_line = entries.last().map_or(0, |last| last.line);
    lines(entries).any(|line| line.len() > 1)
        && lines(entries).any(|line| line.len() == 1 && line[0].line < last_line)
}

/// Recognises a file of BPPLIB that has lost its end. Its sizes are sorted, and its first two numbers do not fit in.
fn is_cut_benchmark(entries: &[Entry<'_>]) -> bool {
    let mut numbers = entries.iter().map(|entry| whole_number(entry.size));
    let Some(count) = numbers.next().flatten() else { return false };
    let mut start = numbers.clone().map_while(|number| number);
    let Some((capacity, largest)) = start.next().zip(start.next()) else { return false };
    let stands_out = count < capacity || capacity.saturating_sub(largest) > largest / 5;
    (20..count).contains(&(entries.len() - 2))
        && stands_out
        && numbers.is_sorted_by(|a, b| b.is_some() && a >= b)
}

/// Tells whether the numbers stand in columns, so that they could be a table without a header.
pub fn is_grid(entries: &[Entry<'_>], text: &str) -> bool {
    let rows = lines(entries);
    let mut top = rows.clone();
    let Some((first, second)) = top.next().zip(top.next()).filter(|(first, _)| first.len() > 1) else {
        return false;
    };
    // Empty cells leave their separators behind.
    let separators = |line: &str| line.matches([',', ';', '\t']).count();
    let mut counts =
        text.lines().skip(first[0].line - 1).filter(|line| cell::has_digit(line)).map(separators);
    let first_count = counts.next().unwrap_or(0);
    if first_count > 0 && counts.all(|count| count == first_count) {
        return true;
    }
    let is_whole = |column: usize| {
        rows.clone().all(|row| row.get(column).is_none_or(|entry| whole_number(entry.size).is_some()))
    };
    let is_even =
        rows.clone().all(|row| row.len() == first.len()) || first.len() <= 3 && second.len() == first.len();
    is_even && (second[0].line == first[0].line + 1 || (0..first.len().min(3)).any(is_whole))
}
