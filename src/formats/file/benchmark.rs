//! Reads the benchmark files of BPPLIB and OR-Library.
//!
//! An instance of BPPLIB has a line that counts the sizes, a line with the capacity, and then a size on each line,
//! perhaps with its count. One of OR-Library has a name, a line with the capacity, the count and the best known number
//! of bins, and then the sizes. A file may hold several named instances, and may begin with their number.

use super::cell::{is_meant_as_number, is_number, is_plain, value};
use super::found::{Entry, Found, Place};
use super::reading::{Layout, Reading};
use super::text::filled_lines;
use super::words::{Meaning, meaning};
use crate::model::{Limits, quoted};

const MAX_INSTANCES: usize = 10_000;

/// Returns each instance with its reading, or `None` unless the whole text has one of the formats.
pub fn read_benchmark(text: &str, limits: Limits) -> Option<Vec<(Reading, Found<'_>)>> {
    let is_name = |(_, line): &(usize, &str)| !line.split([' ', '\t']).next().is_some_and(is_meant_as_number);
    let mut lines = filled_lines(text).peekable();
    let has_name_second = lines.clone().nth(1).as_ref().is_some_and(is_name);
    // The number of instances is not needed.
    lines.next_if(|(_, line)| has_name_second && is_plain(line));
    let mut instances = Vec::new();
    while lines.peek().is_some() {
        let name = lines.next_if(is_name).map(|(_, name)| name.trim_matches('\''));
        let heads_a_list = name.is_some_and(|name| meaning(name) == Meaning::Size);
        if heads_a_list || name.is_none() && !instances.is_empty() || instances.len() == MAX_INSTANCES {
            return None;
        }
        let (layout, found) = read_instance(name.is_some(), &mut lines, limits)?;
        let instance = Some(instances.len() + 1).filter(|&number| number > 1);
        instances.push((name.unwrap_or(""), Reading { instance, ..Reading::of(layout) }, found));
    }
    let held = instances.len();
    for (name, _, found) in instances.iter_mut().filter(|_| held > 1) {
        found.note(format!("Of the file’s instances ({held} in all), {} was read.", quoted(name)));
    }
    (held > 0).then(|| instances.into_iter().map(|(_, reading, found)| (reading, found)).collect())
}

/// A short list may have BPPLIB's format by chance. That is ruled out if it also looks as BPPLIB's own files do, with
/// sorted sizes under a capacity of at least 100.
pub fn may_be_chance(Found { entries, settings, .. }: &Found<'_>) -> bool {
    let is_sorted = || entries.is_sorted_by(|a, b| value(a.size.text) >= value(b.size.text));
    let has_large_capacity = settings.iter().any(|(_, _, capacity)| value(capacity) >= Some(100.into()));
    entries.len() < 20 && !(entries.len() > 2 && has_large_capacity && is_sorted())
}

fn read_instance<'a>(
    has_name: bool,
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    limits: Limits,
) -> Option<(Layout, Found<'a>)> {
    let header: Vec<_> = lines.next()?.1.split_ascii_whitespace().take(4).collect();
    let mut found = Found::new(Place::Line, None, limits);
    let (layout, count, capacity) = match header[..] {
        [count] => {
            found.note("The file was read in BPPLIB’s format: a count, the capacity, and the sizes.");
            (Layout::Bpplib, count, lines.next()?.1)
        }
        [capacity, count, best_known] if has_name => {
            // OR-Library writes 0 if it knows no packing.
            if best_known != "0" {
                found.add_settings([("bins", best_known.into())]);
                found.note("The number of bins is the best one that the file knows.");
            }
            (Layout::Orlib, count, capacity)
        }
        _ => return None,
    };
    let count = count.parse().ok().filter(|&count| count > 0 && is_plain(capacity))?;
    found.add_settings([("capacity", capacity.into())]);
    for (number, line) in lines.take(count) {
        let (size, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
        let count = Some(rest.trim_ascii()).filter(|count| !count.is_empty());
        let is_like_first =
            found.entries.first().is_none_or(|first| first.count.is_some() == count.is_some());
        if !is_like_first || !is_number(size) || !count.is_none_or(is_plain) {
            return None;
        }
        found.add(Entry { count: count.map(Into::into), ..Entry::new(number, size) }).ok()?;
    }
    (found.entries.len() == count).then_some((layout, found))
}
