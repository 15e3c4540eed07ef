//! What the Open dialog shows: the readings, the result of the user's choice, and the text to point at.

use std::rc::Rc;

use super::parsed::Parsed;
use super::pointing::Pointing;
use super::readings::{Readings, Summary, carry_out};
use super::role::{Ground, Role};
use super::sheet::Sheet;
use crate::model::Error;

/// The text is shown in pages of about this many bytes.
const PAGE: usize = 4000;

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Choice {
    #[default]
    Undecided,
    /// A place among the readings.
    Reading(usize),
    /// The user's own reading, and the page of the text that is on show.
    Pointed(Pointing, usize),
}

#[derive(Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Preview {
    pub readings: Vec<Summary>,
    /// The reading that `result` comes from.
    pub chosen: Option<usize>,
    /// There is none while the user must choose.
    pub result: Option<Result<Rc<Parsed>, Error>>,
    /// The number of pages of text. A file without any cannot be pointed at.
    pub pages: usize,
    /// While the user points: a page of the text, in pieces. A number has its start and its role.
    pub pieces: Vec<(String, Option<(usize, Role)>)>,
}

impl Preview {
    /// Of a file that has no text to show.
    pub fn bare(result: Result<Parsed, Error>) -> Self {
        Self { result: Some(result.map(Rc::new)), ..Self::default() }
    }

    pub fn of(all: Readings<'_>, picked: Option<usize>, blank: &Sheet<'_>) -> Self {
        let readings: Vec<_> = all.consistent().map(|(_, summary)| summary.clone()).collect();
        let picked = picked.filter(|&place| place < readings.len());
        let is_settled = all.list.first().is_none_or(|first| match first.plan.ground {
            Ground::Stated => true,
            Ground::Usual => readings.len() == 1 || first.outcome.is_err(),
            _ => readings.is_empty() || first.plan.pointing.is_some(),
        });
        let result = match picked.and_then(|place| all.consistent().nth(place)) {
            Some((reading, _)) => Some(carry_out(reading.sheet, &reading.plan)),
            None => is_settled.then(|| all.strongest()),
        };
        let chosen = matches!(result, Some(Ok(_))).then(|| picked.unwrap_or(0));
        let pages = blank.text.string.len().div_ceil(PAGE);
        Self { readings, chosen, result: result.map(|result| result.map(Rc::new)), pages, pieces: Vec::new() }
    }

    pub fn of_pointing(blank: &Sheet<'_>, pointing: &Pointing, page: usize) -> Self {
        let (text, marks) = (&blank.text.string, pointing.marks(blank.text));
        // A page begins neither inside a character nor inside a number.
        let start_of = |page: usize| {
            let at = (page.saturating_mul(PAGE)..text.len()).find(|&at| text.is_char_boundary(at));
            let at = at.unwrap_or(text.len());
            marks.iter().find(|mark| mark.0.contains(&at)).map_or(at, |mark| mark.0.start)
        };
        let (shown, mut pieces) = (start_of(page)..start_of(page.saturating_add(1)), Vec::new());
        let mut written = shown.start;
        for (place, role) in marks.iter().filter(|mark| shown.contains(&mark.0.start)) {
            pieces.push((text[written..place.start].into(), None));
            pieces.push((text[place.clone()].into(), Some((place.start, *role))));
            written = place.end;
        }
        pieces.push((text[written..shown.end].into(), None));
        Self {
            pieces,
            pages: text.len().div_ceil(PAGE),
            ..Self::bare(carry_out(blank, &pointing.plan(blank)))
        }
    }
}
