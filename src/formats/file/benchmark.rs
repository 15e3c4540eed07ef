//! Reads the benchmark files of BPPLIB and OR-Library.
//!
//! An instance of BPPLIB has a line that counts the sizes, a line with the capacity, and then a size on each line,
//! perhaps with its count. One of OR-Library has a name, a line with the capacity, the count and the best known number
//! of bins, and then the sizes. A file may hold several named instances, and may begin with their number.

use super::cell::{is_meant_as_number, is_number, is_plain, value, whole_number};
use super::found::{Entry, Found, check_entries};
use super::reading::{Layout, Reading};
use super::settings::Setting;
use super::text::filled_lines;
use super::words::{Heading, SettingKind, heading};
use crate::model::{Limits, quoted};

const MAX_INSTANCES: usize = 10_000;

struct BenchmarkInstance<'a> {
    name: Option<&'a str>,
    capacity: &'a str,
    /// Only OR-Library gives this, and it writes 0 if it knows none.
    best_known: Option<&'a str>,
    entries: Vec<Entry<'a>>,
}

pub struct Benchmark<'a> {
    instances: Vec<BenchmarkInstance<'a>>,
    announced: Option<usize>,
}

impl<'a> Benchmark<'a> {
    /// Returns `None` unless the whole text has one of the formats.
    pub fn read(text: &'a str, limits: Limits) -> Option<Self> {
        let is_name =
            |(_, line): &(usize, &str)| !line.split([' ', '\t']).next().is_some_and(is_meant_as_number);
        let mut lines = filled_lines(text).peekable();
        let has_name_second = lines.clone().nth(1).as_ref().is_some_and(is_name);
        let announced = lines.next_if(|line| has_name_second && !is_name(line));
        let announced = if let Some((_, count)) = announced { Some(count.parse().ok()?) } else { None };
        let mut instances = Vec::new();
        while lines.peek().is_some() {
            let name = lines.next_if(is_name).map(|(_, name)| name.trim_matches('\''));
            let heads_a_list = name.is_some_and(|name| heading(name) == Heading::Size);
            if heads_a_list || name.is_none() && !instances.is_empty() || instances.len() == MAX_INSTANCES {
                return None;
            }
            instances.push(read_instance(name, &mut lines, limits)?);
        }
        (!instances.is_empty()).then_some(Self { instances, announced })
    }

    /// Returns a reading for each instance.
    pub fn readings(&self) -> Vec<Reading> {
        let layout = |(number, instance): (usize, &BenchmarkInstance<'_>)| match instance.best_known {
            Some(_) => Layout::OrLibrary(number).into(),
            None => Layout::Bpplib(number).into(),
        };
        (1..).zip(&self.instances).map(layout).collect()
    }

    /// Tells whether the file has nothing but one number on each line, below a title at most.
    pub fn is_one_column(&self) -> bool {
        matches!(&self.instances[..], [only] if only.best_known.is_none() && only.entries[0].count.is_empty())
    }

    /// A short list may have BPPLIB's format by chance. That is ruled out if it also looks as BPPLIB's own files do,
    /// with sorted sizes under a capacity of at least 100.
    pub fn may_be_list(&self) -> bool {
        let first = &self.instances[0];
        let is_typical = || {
            let is_sorted = first.entries.is_sorted_by(|a, b| value(a.size) >= value(b.size));
            first.entries.len() > 2 && is_sorted && value(first.capacity) >= Some(100.into())
        };
        self.is_one_column() && first.entries.len() < 20 && !is_typical()
    }

    /// Takes the instance with this number, from 1.
    pub fn into_found(self, number: usize) -> Option<Found<'a>> {
        let held = self.instances.len();
        let instance = self.instances.into_iter().nth(number.checked_sub(1)?)?;
        let mut found = Found { entries: instance.entries, ..Found::default() };
        found.settings.push(Setting::sure(SettingKind::Capacity, instance.capacity));
        if let Some(announced) = self.announced.filter(|&announced| announced != held) {
            found.notices.push(format!("The file announces {announced} instances but holds {held}."));
        }
        if let Some(name) = instance.name.filter(|_| held > 1) {
            found
                .notices
                .push(format!("Of the file’s instances ({held} in all), {} was read.", quoted(name)));
        }
        match instance.best_known {
            None => found
                .notices
                .push("The file was read in BPPLIB’s format: a count, the capacity, and the sizes.".into()),
            Some("0") => {}
            Some(bins) => {
                found.settings.push(Setting::sure(SettingKind::Bins, bins));
                found.notices.push("The number of bins is the best one that the file knows.".into());
            }
        }
        Some(found)
    }
}

fn read_instance<'a>(
    name: Option<&'a str>,
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    limits: Limits,
) -> Option<BenchmarkInstance<'a>> {
    let header: Vec<_> = lines.next()?.1.split_ascii_whitespace().take(4).collect();
    let (count, capacity, best_known) = match header[..] {
        [count] => (count, lines.next()?.1, None),
        [capacity, count, best_known] if name.is_some() => (count, capacity, Some(best_known)),
        _ => return None,
    };
    let count = whole_number(count).filter(|&count| count > 0 && is_plain(capacity))?;
    check_entries(count, limits).ok()?;
    let mut entries: Vec<Entry<'_>> = Vec::new();
    for (number, line) in lines.take(count) {
        let (size, count) =
            if is_plain(line) { (line, "") } else { line.split_once([' ', '\t']).unwrap_or((line, "")) };
        let count = count.trim_ascii();
        let is_like_first = entries.first().is_none_or(|first| first.count.is_empty() == count.is_empty());
        let has_numbers = is_number(size) && (count.is_empty() || is_plain(count));
        if !is_like_first || !has_numbers {
            return None;
        }
        entries.push(Entry { count, ..Entry::new(number, size) });
    }
    (entries.len() == count).then_some(BenchmarkInstance { name, capacity, best_known, entries })
}
