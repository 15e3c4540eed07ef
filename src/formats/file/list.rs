//! Splits a list into its sizes. The hard part is that a space or a comma may also stand within a number.

use super::cell::{self, TIMES, is_meant_as_number, is_mixed_number, is_number, is_plain};
use super::found::{Entry, Found, PointHint, check_entries};
use super::reading::{Layout, Reading, Selection, Separator};
use super::refusal::{FileFault, Place, Problem, Refusal};
use super::settings::settings_in;
use super::text::{filled_lines, without_comment};
use super::words::{Heading, heading, is_total, is_unit};
use crate::model::{Error, Limits};

/// A list must begin within this many lines of words.
const MAX_TITLES: usize = 1000;
const SPACES: [char; 2] = [' ', '\u{a0}'];

pub struct List<'a> {
    pub found: Found<'a>,
    /// These are the lines of words above the sizes, without the settings.
    pub titles: Vec<&'a str>,
}

impl<'a> List<'a> {
    /// Splits the text wherever no number can go on. Spaces and commas are left to [`Self::divide`].
    pub fn of_pieces(text: &'a str, limits: Limits) -> Result<Self, Refusal> {
        let mut list = Self { found: Found::default(), titles: Vec::new() };
        for (number, line) in filled_lines(text) {
            if is_plain(line) {
                list.found.entries.push(Entry::new(number, line));
            } else {
                list.add_line(number, line, limits)?;
            }
            check_entries(list.found.entries.len(), limits)?;
            if list.titles.len() + list.found.settings.len() > MAX_TITLES {
                return Err(Refusal::ask(
                    FileFault::WhichNumbers,
                    [Layout::Numbers(Selection::default()).into()],
                ));
            }
        }
        Ok(list)
    }

    fn add_line(&mut self, number: usize, whole_line: &'a str, limits: Limits) -> Result<(), Error> {
        let line = without_comment(whole_line);
        let line = ["- ", "* ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line);
        let is_at_top = self.found.entries.is_empty();
        let Some(first_word) = line.split([' ', '\t', ',', ';', '|']).find(|word| !word.is_empty()) else {
            if is_at_top {
                self.found.settings.extend(settings_in(whole_line.trim_start_matches(['#', '/'])));
            }
            return Ok(());
        };
        if !is_meant_as_number(first_word) {
            let settings = settings_in(line);
            if !settings.is_empty() {
                self.found.settings.extend(settings);
                return Ok(());
            } else if is_at_top || is_total(line) {
                self.titles.extend(is_at_top.then_some(line));
                self.found.skip(if is_at_top { "a title" } else { "a total" }, number, || line.into());
                return Ok(());
            } else if self.titles.last() == Some(&line) {
                // Lists that were put together repeat their header.
                return Ok(());
            }
        }
        for piece in pieces(line) {
            self.found.entries.push(Entry::new(number, piece));
            check_entries(self.found.entries.len(), limits)?;
        }
        Ok(())
    }

    pub fn is_headed_as_sizes(&self) -> bool {
        self.titles.last().is_some_and(|title| heading(title) == Heading::Size)
    }

    /// Divides the pieces at their spaces and commas, where the reading says so or no number could hold them.
    pub fn divide(&mut self, reading: &Reading, limits: Limits) -> Result<(), Refusal> {
        let is_one_column = self.is_headed_as_sizes();
        let entries = &mut self.found.entries;
        let ask = |entry: &Entry<'_>, separators: [Separator; 2]| {
            let answers =
                separators.map(|separator| Reading { separator: Some(separator), ..reading.clone() });
            Refusal::ask(Place::Line.error(entry.line, entry.size, Problem::OneOrSeveral), answers)
        };
        if entries.iter().all(|entry| is_plain(entry.size)) {
            return Ok(());
        }
        let at_spaces = match reading.separator {
            Some(separator) => matches!(separator, Separator::Space | Separator::Comma),
            None => {
                spaces_separate(entries).map_err(|entry| ask(entry, [Separator::Line, Separator::Space]))?
            }
        };
        if at_spaces {
            *entries = split_each(entries, words, limits)?;
        }
        let at_commas = match reading.separator {
            Some(separator) => separator == Separator::Comma,
            None => commas_separate(entries, is_one_column)
                .map_err(|entry| ask(entry, [Separator::Line, Separator::Comma]))?,
        };
        if at_commas {
            *entries = split_each(entries, |word| word.split(',').filter(|part| !part.is_empty()), limits)?;
            self.found.point_hint = PointHint::Decimal;
        }
        Ok(())
    }
}

/// Splits a line at tabs, semicolons and bars, and at the commas that have a space after them.
pub fn pieces(line: &str) -> impl Iterator<Item = &str> {
    let pieces = line.split(['\t', ';', '|']).flat_map(|part| part.split(", "));
    pieces.map(|piece| piece.trim_matches([' ', '\u{a0}', ','])).filter(|piece| !piece.is_empty())
}

/// Splits a piece at its spaces, but keeps `700 MB` and `4.5 x 3` together.
pub fn words(piece: &str) -> impl Iterator<Item = &str> {
    let mut rest = piece;
    std::iter::from_fn(move || {
        let text = Some(rest.trim_start_matches(SPACES)).filter(|text| !text.is_empty())?;
        let mut end = text.find(SPACES).unwrap_or(text.len());
        loop {
            let after = text[end..].trim_start_matches(SPACES);
            let next = after.split(SPACES).next().unwrap_or("");
            let is_unit = !next.starts_with(|c: char| c.is_ascii_digit()) && is_unit(next);
            if next.is_empty() || !(is_unit || next.starts_with(TIMES) || text[..end].ends_with(TIMES)) {
                rest = after;
                return Some(&text[..end]);
            }
            end = text.len() - after.len() + next.len();
        }
    })
}

fn split_each<'a, Parts: Iterator<Item = &'a str>>(
    entries: &[Entry<'a>],
    split: impl Fn(&'a str) -> Parts,
    limits: Limits,
) -> Result<Vec<Entry<'a>>, Error> {
    let mut parts = Vec::with_capacity(entries.len());
    for entry in entries {
        for part in split(entry.size) {
            parts.push(Entry::new(entry.line, part));
            check_entries(parts.len(), limits)?;
        }
    }
    Ok(parts)
}

/// Tells whether a part cannot be a size of its own, as the last parts of `4,0` and `1 050` cannot.
fn starts_with_zero(part: &str) -> bool {
    part.starts_with('0') && !part.starts_with("0.")
}

/// Tells whether spaces stand between numbers. The error is an entry that could be read in both ways.
fn spaces_separate<'e, 'a>(entries: &'e [Entry<'a>]) -> Result<bool, &'e Entry<'a>> {
    let spaced = || entries.iter().filter(|entry| words(entry.size).nth(1).is_some());
    let Some(first) = spaced().next() else { return Ok(false) };
    if !spaced().all(|entry| is_number(entry.size)) {
        return Ok(true);
    }
    let is_mixed = |entry: &Entry<'_>| {
        [false, true]
            .into_iter()
            .any(|count_first| is_mixed_number(cell::parts(entry.size, count_first).number))
    };
    let is_typeset = entries.len() > 1 && spaced().all(|entry| is_mixed(entry) || !entry.size.contains(' '));
    if is_typeset || spaced().any(|entry| words(entry.size).skip(1).any(starts_with_zero)) {
        return Ok(false);
    }
    // `100 200 300` is a list, but `1 200` may be one number.
    let is_list = spaced().all(|entry| entry.size.find(SPACES) == Some(3) && !is_mixed(entry));
    if is_list { Ok(true) } else { Err(first) }
}

/// Tells whether commas stand between numbers. The error is an entry that could be read in both ways.
fn commas_separate<'e, 'a>(entries: &'e [Entry<'a>], is_one_column: bool) -> Result<bool, &'e Entry<'a>> {
    let has_comma = |entry: &&Entry<'_>| entry.size.contains(',');
    let Some(first) = entries.iter().find(has_comma) else { return Ok(false) };
    if !entries.iter().filter(has_comma).all(|entry| is_number(entry.size)) {
        return Ok(true);
    }
    // A zero before a comma proves nothing on the first line, where it may begin a column of row numbers.
    let has_zero = entries
        .iter()
        .filter(has_comma)
        .any(|entry| entry.size.split(',').skip(usize::from(entry.line == first.line)).any(starts_with_zero));
    if has_zero || first.size.starts_with('"') || is_one_column {
        return Ok(false);
    } else if entries.len() == 1 {
        let is_list = first.size.find(',') == Some(3) && first.size.matches(',').count() > 1;
        return if is_list { Ok(true) } else { Err(first) };
    }
    // Lines such as `41,2` may be rows of two cells. A capacity may stand above them.
    let may_be_capacity = !has_comma(&&entries[0])
        && entries.len() > 3
        && entries.iter().all(|entry| cell::value(entry.size) <= cell::value(entries[0].size));
    let rows = &entries[usize::from(may_be_capacity)..];
    let may_be_rows = rows.iter().all(|row| has_comma(&row)) && rows.is_sorted_by(|a, b| a.line < b.line);
    if may_be_rows { Err(first) } else { Ok(false) }
}
