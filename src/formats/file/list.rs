//! Splits a list into its sizes. The hard part is that a space or a comma may also stand within a number.

use super::cell::{has_digit, is_meant_as_number, is_number, is_plain};
use super::found::{Entry, Found, Place};
use super::reading::{Layout, Reading, Separator, ask};
use super::settings::settings_in;
use super::text::{filled_lines, without_comment};
use super::words::{Meaning, is_total, meaning};
use crate::model::{Error, Limits};

/// A list must begin within this many lines of words.
const MAX_TITLES: usize = 1000;
pub const WHICH_NUMBERS: &str = "It is not clear which numbers of this text are the sizes.";

pub struct List<'a> {
    pub found: Found<'a>,
    /// These are the lines of words above the sizes, without the settings.
    pub titles: Vec<&'a str>,
}

impl<'a> List<'a> {
    pub fn read(text: &'a str, reading: &Reading, limits: Limits) -> Result<Self, Error> {
        let mut list = Self { found: Found::new(Place::Line, None, limits), titles: Vec::new() };
        for (number, line) in filled_lines(text) {
            if is_plain(line) {
                list.found.add(Entry::new(number, line))?;
            } else {
                list.add_line(number, line)?;
            }
            if list.titles.len() > MAX_TITLES {
                return Err(ask(WHICH_NUMBERS, [Reading::of(Layout::Numbers)]));
            }
        }
        if list.found.entries.iter().any(|entry| !is_plain(entry.size.text)) {
            list.divide(Separator::Space, reading)?;
            list.divide(Separator::Comma, reading)?;
        }
        Ok(list)
    }

    /// Splits a line wherever no number can go on. Spaces and commas are left to [`Self::divide`].
    fn add_line(&mut self, number: usize, whole_line: &'a str) -> Result<(), Error> {
        let line = without_comment(whole_line);
        let line = ["- ", "* ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line);
        let first_word = line.split([' ', '\t', ',', ';', '|']).find(|word| !word.is_empty());
        let is_at_top = self.found.entries.is_empty();
        if !first_word.is_some_and(is_meant_as_number) {
            // A comment at the top may hold settings too.
            let settings = settings_in(if is_at_top { whole_line } else { line });
            if !settings.is_empty() || first_word.is_none() {
                self.found.add_settings(settings);
                return Ok(());
            } else if is_at_top || is_total(line) && has_digit(line) || self.titles.last() == Some(&line) {
                // Lists that were put together repeat their title.
                self.titles.extend(is_at_top.then_some(line));
                self.found.skip(if is_total(line) { "a total" } else { "a title" }, number, line);
                return Ok(());
            }
        }
        pieces(line).try_for_each(|piece| self.found.add(Entry::new(number, piece)))
    }

    pub fn is_headed_as_sizes(&self) -> bool {
        self.titles.last().is_some_and(|title| meaning(title) == Meaning::Size)
    }

    /// Divides the entries at their spaces or commas, if the reading says so or no number could hold them.
    fn divide(&mut self, separator: Separator, reading: &Reading) -> Result<(), Error> {
        let signs: &[char] = if separator == Separator::Space { &[' ', '\u{a0}'] } else { &[','] };
        let Some(first) = self.found.entries.iter().find(|entry| entry.size.text.contains(signs)) else {
            return Ok(());
        };
        let is_asked_for = reading.separator.map(|asked| asked == separator || asked == Separator::Comma);
        let Some(separates) = is_asked_for.or_else(|| self.separates(signs)) else {
            let question = self.found.error(first.line, first.size.text, "could be one number or several");
            let answer = |separator| Reading { separator: Some(separator), ..reading.clone() };
            return Err(ask(question, [Separator::Line, separator].map(answer)));
        };
        if separates {
            self.found.separator = Some(separator);
            for entry in std::mem::take(&mut self.found.entries) {
                let mut parts = entry.size.text.split(signs).filter(|part| !part.is_empty());
                parts.try_for_each(|part| self.found.add(Entry::new(entry.line, part)))?;
            }
        }
        Ok(())
    }

    /// Tells whether these signs stand between numbers. Returns `None` if the list can be read in both ways.
    fn separates(&self, signs: &[char]) -> Option<bool> {
        let entries = &self.found.entries[..];
        let holders = || entries.iter().map(|entry| entry.size.text).filter(|text| text.contains(signs));
        let parts = || holders().flat_map(|text| text.split(signs)).filter(|part| !part.is_empty());
        if !holders().all(is_number) {
            return Some(true);
        } else if !parts().skip(1).all(can_stand_alone) {
            return Some(false);
        } else if entries.len() == 1 && parts().count() > 2 {
            // Nobody packs a single item, so `100 200 300` is a list.
            return Some(true);
        }
        let are_whole = if signs == [','] {
            // Lines such as `41,2` may be the rows of a table, and a capacity may stand above them.
            let rows = &entries[usize::from(entries.len() > 3)..];
            let have_cells = rows.iter().all(|row| row.size.text.contains(','));
            self.is_headed_as_sizes() || !have_cells || !rows.is_sorted_by(|a, b| a.line < b.line)
        } else {
            // These are mixed numbers, or numbers whose thousands are parted by a space that does not break.
            entries.len() > 1 && holders().all(|text| text.contains('/') || !text.contains(' '))
        };
        are_whole.then_some(false)
    }
}

/// The last parts of `700 MB`, `4,0`, `1 050` and `"4,5"` cannot be sizes of their own.
fn can_stand_alone(part: &str) -> bool {
    is_number(part) && !part.ends_with('"') && (!part.starts_with('0') || part.starts_with("0."))
}

/// Splits a line at tabs, semicolons and bars, and at the commas that have a space after them.
pub fn pieces(line: &str) -> impl Iterator<Item = &str> {
    let pieces = line.split(['\t', ';', '|']).flat_map(|part| part.split(", "));
    pieces.map(|piece| piece.trim_matches([' ', '\u{a0}', ','])).filter(|piece| !piece.is_empty())
}
