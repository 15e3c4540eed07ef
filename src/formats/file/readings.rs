//! Every way to read a file, and the choice among them.

use super::check::check;
use super::entries::entries;
use super::notice::{Aspect, Notice};
use super::parsed::Parsed;
use super::plan::Plan;
use super::propose;
use super::role::Ground;
use super::sheet::Sheet;
use crate::formats::fault::Fault;
use crate::model::{Error, Number};

/// Enough of a reading to tell it from the others.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Summary {
    pub name: String,
    pub len: usize,
    pub first: Vec<Number>,
    pub bins: Option<usize>,
    pub capacity: Option<Number>,
}

impl Summary {
    pub fn of(name: &[Aspect], parsed: &Parsed) -> Self {
        let name = name.iter().map(Aspect::to_string).collect::<Vec<_>>().join(", ");
        let (len, first) = (parsed.items.len(), parsed.items().take(8).collect());
        Self { name, len, first, bins: parsed.bins, capacity: parsed.capacity }
    }
}

pub struct Reading<'a> {
    pub sheet: &'a Sheet<'a>,
    pub plan: Plan,
    pub outcome: Result<Summary, Error>,
    /// Only the reading that is taken unasked keeps its items.
    parsed: Option<Parsed>,
}

pub fn carry_out(sheet: &Sheet<'_>, plan: &Plan) -> Result<Parsed, Error> {
    check(sheet, plan, &entries(sheet, plan)?)
}

/// A longer text gets no plain readings, because each of them goes through the whole text.
const LONGEST_PLAIN: usize = 1 << 20;

#[derive(Default)]
pub struct Readings<'a> {
    /// The strongest first. Those that turned out inconsistent are among them, with their faults.
    pub list: Vec<Reading<'a>>,
    /// Why the text could not be cut, or no plan be made for its sheets.
    refusal: Option<Error>,
}

impl<'a> Readings<'a> {
    /// `blank` has the file's text, and no rows.
    pub fn of(sheets: &'a Result<Vec<Sheet<'a>>, Error>, blank: &'a Sheet<'a>) -> Self {
        let mut all = Self::default();
        let proposed = sheets.as_ref().map_err(Error::clone);
        if let Err(error) = proposed.and_then(|sheets| sheets.iter().try_for_each(|sheet| all.add(sheet))) {
            all = Self { refusal: Some(error), list: Vec::new() };
        }
        let is_stated =
            all.list.first().is_some_and(|first| first.plan.ground.rank() == 0 && first.outcome.is_ok());
        if !is_stated && blank.text.string.len() <= LONGEST_PLAIN && blank.text.sheet.is_none() {
            all.add_plain(blank);
        }
        all
    }

    fn add(&mut self, sheet: &'a Sheet<'a>) -> Result<(), Error> {
        for mut plan in propose::layouts(sheet)? {
            plan.ground = sheet.ground.and(&plan.ground);
            plan.name.splice(..0, sheet.name.iter().cloned());
            let entries = entries(sheet, &plan);
            for plan in propose::spellings(sheet, plan, entries.as_ref().map_or(&[], |entries| &entries.all))
            {
                let result =
                    entries.as_ref().map_err(Error::clone).and_then(|found| check(sheet, &plan, found));
                let outcome =
                    result.as_ref().map(|parsed| Summary::of(&plan.name, parsed)).map_err(Error::clone);
                let parsed = result.ok().filter(|_| plan.ground.is_taken());
                let place = self.list.partition_point(|other| other.plan.ground.rank() <= plan.ground.rank());
                self.list.insert(place, Reading { sheet, plan, outcome, parsed });
            }
        }
        Ok(())
    }

    /// A plain reading is left out if another reading has its name or its result.
    fn add_plain(&mut self, blank: &'a Sheet<'a>) {
        let is_read = self.consistent().next().is_some();
        for plan in propose::plain(blank, is_read) {
            let Ok(new) = carry_out(blank, &plan).map(|parsed| Summary::of(&plan.name, &parsed)) else {
                continue;
            };
            let repeats = |old: &Summary| {
                old.name == new.name || *old == Summary { name: old.name.clone(), ..new.clone() }
            };
            let is_new = !self.consistent().any(|(_, old)| repeats(old));
            if is_new {
                self.list.push(Reading { sheet: blank, plan, outcome: Ok(new), parsed: None });
            }
        }
    }

    /// The readings that account for every number.
    pub fn consistent(&self) -> impl Iterator<Item = (&Reading<'a>, &Summary)> {
        self.list.iter().filter_map(|reading| Some((reading, reading.outcome.as_ref().ok()?)))
    }

    fn names(&self) -> Vec<String> {
        self.consistent().map(|(_, summary)| summary.name.clone()).collect()
    }

    /// The strongest reading, if it has no equal. If it is damaged, no weaker one stands in for it.
    pub fn strongest(mut self) -> Result<Parsed, Error> {
        let has_rivals = self.consistent().any(|(reading, _)| reading.plan.pointing.is_none());
        let Some(first) = self.list.first_mut() else {
            return Err(self.refusal.unwrap_or_else(|| Fault::NoSizes(None).into()));
        };
        first.parsed.take().ok_or_else(|| match (&first.plan.ground, &first.outcome) {
            (Ground::Open(question), _) if has_rivals => question.clone(),
            (_, Err(fault)) => fault.clone(),
            _ => self.refusal.unwrap_or_else(|| Fault::NoSizes(None).into()),
        })
    }

    /// The strongest reading, with the names of the others.
    pub fn answer(self) -> Result<Parsed, Error> {
        let readings = self.names();
        let mut parsed = self.strongest().map_err(|error| error.with_readings(readings.clone()))?;
        if readings.len() > 1 {
            parsed.notices.push(Notice::OtherReadings(readings.clone()).to_string());
        }
        Ok(Parsed { readings, ..parsed })
    }

    pub fn named(&self, name: &str) -> Result<Parsed, Error> {
        let mut readings = self.names();
        let Some((place, (reading, _))) =
            self.consistent().enumerate().find(|(_, found)| found.1.name == name)
        else {
            return Err(Error::from(Fault::NoSuchReading(name.into())).with_readings(readings));
        };
        readings[..=place].rotate_right(1);
        Ok(Parsed { readings, ..carry_out(reading.sheet, &reading.plan)? })
    }
}
