//! Every way to read a file, and the choice among them.

use super::check::check;
use super::entries::entries;
use super::notice::{Aspect, Notice};
use super::parsed::Parsed;
use super::plan::{Corrections, Plan};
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

/// The strongest first. Those that turned out inconsistent are among them, with their faults.
pub struct Readings<'a>(pub Vec<Reading<'a>>);

impl<'a> Readings<'a> {
    pub fn of(sheets: &'a [Sheet<'a>], corrections: &Corrections) -> Result<Self, Error> {
        let mut readings = Vec::new();
        for sheet in sheets {
            for mut plan in propose::layouts(sheet, corrections)? {
                plan.ground = sheet.ground.and(&plan.ground);
                plan.name.splice(..0, sheet.name.iter().cloned());
                let entries = entries(sheet, &plan);
                for plan in
                    propose::spellings(sheet, plan, entries.as_ref().map_or(&[], |entries| &entries.all))
                {
                    let result =
                        entries.as_ref().map_err(Error::clone).and_then(|found| check(sheet, &plan, found));
                    let outcome =
                        result.as_ref().map(|parsed| Summary::of(&plan.name, parsed)).map_err(Error::clone);
                    let parsed = result.ok().filter(|_| plan.ground.is_taken());
                    readings.push(Reading { sheet, plan, outcome, parsed });
                }
            }
        }
        readings.sort_by_key(|reading| reading.plan.ground.rank());
        Ok(Self(readings))
    }

    /// The readings that account for every number.
    pub fn consistent(&self) -> impl Iterator<Item = (&Reading<'a>, &Summary)> {
        self.0.iter().filter_map(|reading| Some((reading, reading.outcome.as_ref().ok()?)))
    }

    fn names(&self) -> Vec<String> {
        self.consistent().map(|(_, summary)| summary.name.clone()).collect()
    }

    /// The strongest reading, if it has no equal. If it is damaged, no weaker one stands in for it.
    pub fn answer(mut self) -> Result<Parsed, Error> {
        let (readings, Some(first)) = (self.names(), self.0.first_mut()) else {
            return Err(Fault::NoSizes(None).into());
        };
        let Some(mut parsed) = first.parsed.take() else {
            let error = match (&first.plan.ground, &first.outcome) {
                (Ground::Open(question), _) if !readings.is_empty() => question.clone(),
                (_, Err(fault)) => fault.clone(),
                _ => Fault::NoSizes(None).into(),
            };
            return Err(error.with_readings(readings));
        };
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
