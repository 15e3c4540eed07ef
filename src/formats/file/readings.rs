//! Tries every plan for a file, and chooses among the results. A plan that has been tried is called a reading.

use super::check::{follow_plan, read_collected};
use super::collect::collect_sizes;
use super::notice::{NamePart, Notice};
use super::parsed::Parsed;
use super::plan::{Confidence, ReadingPlan};
use super::propose;
use super::sheet::Sheet;
use crate::formats::fault::FormatFault;
use crate::model::{Error, Number};

/// A longer text gets no fallback readings, because each of them goes through the whole text.
const MAX_FALLBACK_BYTES: usize = 1 << 20;

/// Enough of a reading's result for the user to tell it from the others.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ReadingSummary {
    pub name: String,
    /// The reading has this many items, of which `first` holds up to eight.
    pub len: usize,
    pub first: Vec<Number>,
    pub bins: Option<usize>,
    pub capacity: Option<Number>,
}

impl ReadingSummary {
    fn of(plan: &ReadingPlan, parsed: &Parsed) -> Self {
        Self {
            name: plan.name.iter().map(NamePart::to_string).collect::<Vec<_>>().join(", "),
            len: parsed.items.len(),
            first: parsed.items().take(8).collect(),
            bins: parsed.bins,
            capacity: parsed.capacity,
        }
    }

    /// Tells whether two readings have the same name, or seem to have the same result.
    fn repeats(&self, other: &Self) -> bool {
        self.name == other.name
            || self.len == other.len
                && self.first == other.first
                && self.bins == other.bins
                && self.capacity == other.capacity
    }
}

pub struct FileReading<'a> {
    sheet: &'a Sheet<'a>,
    plan: ReadingPlan,
    outcome: Result<ReadingSummary, Error>,
    /// To save memory, only the default reading keeps its items.
    parsed: Option<Parsed>,
}

impl FileReading<'_> {
    /// Follows the plan again, to get all of its items.
    pub fn read_again(&self) -> Result<Parsed, Error> {
        follow_plan(self.sheet, &self.plan)
    }

    fn is_fallback(&self) -> bool {
        self.plan.pointing.is_some()
    }
}

#[derive(Default)]
pub struct Readings<'a> {
    /// The likeliest reading comes first. Those that failed are in the list too, with their errors.
    all: Vec<FileReading<'a>>,
    /// This says why the text could not be split into sheets, or why no plan could be made for them.
    refusal: Option<Error>,
}

impl<'a> Readings<'a> {
    /// Finds the readings of a file's sheets. `unsplit` has the file's text and no rows, and serves the fallbacks.
    pub fn find(sheets: &'a Result<Vec<Sheet<'a>>, Error>, unsplit: &'a Sheet<'a>) -> Self {
        let mut readings = Self::default();
        let added = match sheets {
            Ok(sheets) => sheets.iter().try_for_each(|sheet| readings.add_sheet(sheet)),
            Err(error) => Err(error.clone()),
        };
        if let Err(error) = added {
            readings = Self { all: Vec::new(), refusal: Some(error) };
        }
        let is_certain = readings.all.first().is_some_and(|first| {
            matches!(first.plan.confidence, Confidence::Stated) && first.outcome.is_ok()
        });
        let is_workbook = unsplit.text.sheet_name.is_some();
        if !is_certain && !is_workbook && unsplit.text.string.len() <= MAX_FALLBACK_BYTES {
            readings.add_fallbacks(unsplit);
        }
        readings
    }

    /// Tries each layout of a sheet with each spelling of its numbers.
    fn add_sheet(&mut self, sheet: &'a Sheet<'a>) -> Result<(), Error> {
        for mut layout in propose::layouts(sheet)? {
            layout.confidence = sheet.confidence.lower(&layout.confidence);
            layout.name.splice(..0, sheet.name.iter().cloned());
            // The spellings of one layout share their cells.
            let collected = collect_sizes(sheet, &layout);
            let cells = collected.as_ref().map_or(&[][..], |collected| &collected.cells);
            for plan in propose::spellings(sheet, layout, cells) {
                let result = match &collected {
                    Ok(collected) => read_collected(sheet, &plan, collected),
                    Err(error) => Err(error.clone()),
                };
                self.insert(sheet, plan, result);
            }
        }
        Ok(())
    }

    /// Adds a reading after all those that are at least as likely.
    fn insert(&mut self, sheet: &'a Sheet<'a>, plan: ReadingPlan, result: Result<Parsed, Error>) {
        let outcome = result.as_ref().map(|parsed| ReadingSummary::of(&plan, parsed)).map_err(Error::clone);
        let parsed = result.ok().filter(|_| plan.confidence.is_default());
        let index = self.all.partition_point(|other| other.plan.confidence.rank() <= plan.confidence.rank());
        self.all.insert(index, FileReading { sheet, plan, outcome, parsed });
    }

    /// Adds the fallback readings that succeed and do not repeat another reading.
    fn add_fallbacks(&mut self, unsplit: &'a Sheet<'a>) {
        let has_reading = self.offered().next().is_some();
        for plan in propose::fallbacks(unsplit, has_reading) {
            let Ok(parsed) = follow_plan(unsplit, &plan) else { continue };
            let summary = ReadingSummary::of(&plan, &parsed);
            if !self.offered().any(|(_, other)| summary.repeats(other)) {
                self.insert(unsplit, plan, Ok(parsed));
            }
        }
    }

    /// Returns the readings that succeeded. The user may choose among these.
    pub fn offered(&self) -> impl Iterator<Item = (&FileReading<'a>, &ReadingSummary)> {
        self.all.iter().filter_map(|reading| Some((reading, reading.outcome.as_ref().ok()?)))
    }

    fn offered_names(&self) -> Vec<String> {
        self.offered().map(|(_, summary)| summary.name.clone()).collect()
    }

    /// Tells whether the page should ask which reading is meant before it shows any result or error.
    pub fn need_choice(&self) -> bool {
        let Some(first) = self.all.first() else { return false };
        let offered = self.offered().count();
        match first.plan.confidence {
            Confidence::Stated => false,
            Confidence::Usual => offered > 1 && first.outcome.is_ok(),
            Confidence::Ambiguous(_) | Confidence::Possible => offered > 0 && !first.is_fallback(),
        }
    }

    /// Returns the result of the default reading, or an error that says why there is none.
    ///
    /// If the likeliest reading fails, no other takes its place. Otherwise a typo among the sizes could turn a
    /// column of prices into the sizes.
    pub fn into_default(mut self) -> Result<Parsed, Error> {
        let has_alternatives = self.offered().any(|(reading, _)| !reading.is_fallback());
        if let Some(first) = self.all.first_mut() {
            if let Some(parsed) = first.parsed.take() {
                return Ok(parsed);
            }
            match (&first.plan.confidence, &first.outcome) {
                (Confidence::Ambiguous(question), _) if has_alternatives => return Err(question.clone()),
                (_, Err(error)) => return Err(error.clone()),
                _ => {}
            }
        }
        Err(self.refusal.unwrap_or_else(|| FormatFault::NoSizes(None).into()))
    }

    /// Returns the result of the default reading. Both the result and the error list the readings on offer.
    pub fn parse(self) -> Result<Parsed, Error> {
        let readings = self.offered_names();
        let mut parsed = self.into_default().map_err(|error| error.with_readings(readings.clone()))?;
        if readings.len() > 1 {
            parsed.notices.push(Notice::OtherReadings(readings.clone()).to_string());
        }
        Ok(Parsed { readings, ..parsed })
    }

    /// Returns the result of the reading with this name, which it lists first among the readings.
    pub fn parse_as(&self, name: &str) -> Result<Parsed, Error> {
        let mut readings = self.offered_names();
        for (index, (reading, summary)) in self.offered().enumerate() {
            if summary.name == name {
                readings[..=index].rotate_right(1);
                return Ok(Parsed { readings, ..reading.read_again()? });
            }
        }
        Err(Error::from(FormatFault::NoSuchReading(name.into())).with_readings(readings))
    }
}
