//! What the Open dialog shows: the readings, the result of the user's choice, and the text to point at.

use std::rc::Rc;

use super::check::follow_plan;
use super::parsed::Parsed;
use super::plan::NumberRole;
use super::pointing::Pointing;
use super::readings::{ReadingSummary, Readings};
use super::sheet::Sheet;
use super::text::FileText;
use crate::model::Error;

/// The text is shown in pages of about this many bytes.
const PAGE_BYTES: usize = 4000;

/// How the user wants a file to be read.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum ReadingChoice {
    #[default]
    Undecided,
    /// The user has picked the reading with this index.
    Reading(usize),
    /// The user points at the numbers, and is looking at the page with this index.
    Pointed(Pointing, usize),
}

/// A piece of a file's text. If the piece is a number, it comes with the byte at which it starts and with its role.
pub type TextPiece = (String, Option<(usize, NumberRole)>);

#[derive(Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Preview {
    pub readings: Vec<ReadingSummary>,
    /// The result comes from the reading with this index.
    pub chosen: Option<usize>,
    /// There is no result while the user must choose.
    pub result: Option<Result<Rc<Parsed>, Error>>,
    /// The text has this many pages. A file without any cannot be pointed at.
    pub pages: usize,
    /// While the user points, these pieces make up the page on show.
    pub pieces: Vec<TextPiece>,
}

impl Preview {
    /// Makes a preview that has no readings to choose from and no text to point at.
    pub fn of_result(result: Result<Parsed, Error>) -> Self {
        Self { result: Some(result.map(Rc::new)), ..Self::default() }
    }

    /// Lists the readings. The result is that of the picked reading, or of the default if there is no need to ask.
    pub fn of_readings(all: Readings<'_>, picked: Option<usize>, text: &FileText) -> Self {
        let readings: Vec<_> = all.offered().map(|(_, summary)| summary.clone()).collect();
        let picked = picked.filter(|&index| index < readings.len());
        let result = match picked.and_then(|index| all.offered().nth(index)) {
            Some((reading, _)) => Some(reading.read_again()),
            None if all.need_choice() => None,
            None => Some(all.into_default()),
        };
        Self {
            readings,
            chosen: matches!(result, Some(Ok(_))).then(|| picked.unwrap_or(0)),
            result: result.map(|result| result.map(Rc::new)),
            pages: page_count(text),
            pieces: Vec::new(),
        }
    }

    /// Shows one page of the text with its numbers marked, and the items that the pointing gives.
    pub fn of_pointing(unsplit: &Sheet<'_>, pointing: &Pointing, page: usize) -> Self {
        Self {
            pieces: page_pieces(unsplit.text, pointing, page),
            pages: page_count(unsplit.text),
            ..Self::of_result(follow_plan(unsplit, &pointing.plan(unsplit)))
        }
    }
}

fn page_count(text: &FileText) -> usize {
    text.string.len().div_ceil(PAGE_BYTES)
}

/// Divides a page into its numbers and the text between them.
fn page_pieces(text: &FileText, pointing: &Pointing, page: usize) -> Vec<TextPiece> {
    let numbers = pointing.all_roles(text);
    let text = &text.string;
    // A page begins neither inside a character nor inside a number.
    let start_of = |page: usize| {
        let boundary = (page.saturating_mul(PAGE_BYTES)..text.len()).find(|&at| text.is_char_boundary(at));
        let start = boundary.unwrap_or(text.len());
        numbers.iter().find(|(span, _)| span.contains(&start)).map_or(start, |(span, _)| span.start)
    };
    let shown = start_of(page)..start_of(page.saturating_add(1));

    let mut pieces = Vec::new();
    let mut written = shown.start;
    for (span, role) in numbers.iter().filter(|(span, _)| shown.contains(&span.start)) {
        pieces.push((text[written..span.start].into(), None));
        pieces.push((text[span.clone()].into(), Some((span.start, *role))));
        written = span.end;
    }
    pieces.push((text[written..shown.end].into(), None));
    pieces
}
