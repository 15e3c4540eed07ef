//! A reading says how a file is to be read. It is spelled as in `sheet=Data;sizes=Hours;counts=Qty`.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use super::cell::DecimalMark;
use crate::model::{Error, quoted};

/// As the name of the column of sizes, this takes every number of the rows.
pub const EVERY_COLUMN: &str = "*";

/// A line and a character in it, both counted from 1. The character 0 stands for the whole line, or for a table's row.
pub type Spot = (usize, usize);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub layout: Layout,
    /// This is the number of the instance in a benchmark file, from 1.
    pub instance: Option<usize>,
    pub sheet: Option<String>,
    /// A column is named by its header, by its letter, or as `#3`.
    pub sizes: Option<String>,
    pub counts: Option<String>,
    /// In a text, a spot means the first number that begins there or later.
    pub from: Option<Spot>,
    pub to: Option<Spot>,
    pub capacity: Option<Spot>,
    pub bins: Option<Spot>,
    pub skip: Vec<Spot>,
    /// These rows or numbers are items, although they look like a header or a total, or end a word as in `job7`.
    pub keep: Vec<Spot>,
    /// The rest needs to be given only where the file leaves it open.
    pub thousands: bool,
    pub separator: Option<Separator>,
    pub decimal: Option<DecimalMark>,
    /// The order within `3 x 1450`. Among selected numbers, it makes pairs.
    pub pairs: Option<PairOrder>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Layout {
    #[default]
    Table,
    List,
    Link,
    Bpplib,
    Orlib,
    /// These are numbers that were selected in any text.
    Numbers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    Space,
    /// Neither a space nor a comma splits a number of a list.
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum PairOrder {
    SizeCount,
    CountSize,
}

/// Makes a question: an error that comes with the readings which are likely to answer it.
pub fn ask(question: impl Display, answers: impl IntoIterator<Item = Reading>) -> Error {
    Error::new(question).with_readings(answers.into_iter().map(|answer| answer.to_string()).collect())
}

pub fn no_such_reading(spelling: &str) -> Error {
    Error::new(format!("The file has no reading {}.", quoted(spelling)))
}

impl Reading {
    pub fn of(layout: Layout) -> Self {
        Self { layout, ..Self::default() }
    }

    /// Tells whether a spot lies between `from` and `to`.
    pub fn covers(&self, (line, at): Spot) -> bool {
        self.from <= Some((line, at)) && self.to.is_none_or(|to| (line, at) <= to || to == (line, 0))
    }

    /// Returns `None` if the key does not go with the layout, or the value does not go with the key.
    fn set(&mut self, key: &str, value: &str) -> Option<()> {
        let spots = || value.split(',').map(read_spot).collect::<Option<_>>();
        match (key, self.layout) {
            ("instance", Layout::Bpplib | Layout::Orlib) => self.instance = Some(value.parse().ok()?),
            ("sheet", Layout::Table) => self.sheet = Some(value.into()),
            ("sizes", Layout::Table) => self.sizes = Some(value.into()),
            ("counts", Layout::Table) => self.counts = Some(value.into()),
            ("from", Layout::Table | Layout::Numbers) => self.from = Some(read_spot(value)?),
            ("to", Layout::Table | Layout::Numbers) => self.to = Some(read_spot(value)?),
            ("skip", Layout::Table | Layout::Numbers) => self.skip = spots()?,
            ("keep", Layout::Table | Layout::Numbers) => self.keep = spots()?,
            ("capacity", Layout::Numbers) => self.capacity = Some(read_spot(value)?),
            ("bins", Layout::Numbers) => self.bins = Some(read_spot(value)?),
            ("thousands", Layout::Numbers) if value == "yes" => self.thousands = true,
            ("separator", _) => self.separator = Some(value.parse().ok()?),
            ("decimal", _) => self.decimal = Some(value.parse().ok()?),
            ("pairs", _) => self.pairs = Some(value.parse().ok()?),
            _ => return None,
        }
        Some(())
    }
}

fn read_spot(text: &str) -> Option<Spot> {
    let (line, character) = text.split_once(':').unwrap_or((text, "0"));
    line.trim().parse().ok().zip(character.trim().parse().ok())
}

fn spell_spots(spots: &[Spot]) -> Option<String> {
    let spell = |&(line, at): &Spot| if at == 0 { line.to_string() } else { format!("{line}:{at}") };
    (!spots.is_empty()).then(|| spots.iter().map(spell).collect::<Vec<_>>().join(","))
}

impl FromStr for Reading {
    type Err = Error;

    fn from_str(spelling: &str) -> Result<Self, Error> {
        let mut parts = spelling.split(';').map(str::trim).filter(|part| !part.is_empty()).peekable();
        let layout = parts.next_if(|part| !part.contains('=')).map_or(Ok(Layout::Table), str::parse);
        let mut reading = Self::of(layout.map_err(|_| no_such_reading(spelling))?);
        for part in parts {
            let done = part.split_once('=').and_then(|(key, value)| reading.set(key.trim(), value.trim()));
            done.ok_or_else(|| no_such_reading(spelling))?;
        }
        Ok(reading)
    }
}

impl Display for Reading {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let keys = [
            ("instance", self.instance.map(|number| number.to_string())),
            ("sheet", self.sheet.clone()),
            ("sizes", self.sizes.clone()),
            ("counts", self.counts.clone()),
            ("from", spell_spots(self.from.as_slice())),
            ("to", spell_spots(self.to.as_slice())),
            ("capacity", spell_spots(self.capacity.as_slice())),
            ("bins", spell_spots(self.bins.as_slice())),
            ("skip", spell_spots(&self.skip)),
            ("keep", spell_spots(&self.keep)),
            ("thousands", self.thousands.then(|| "yes".into())),
            ("separator", self.separator.map(|separator| separator.to_string())),
            ("decimal", self.decimal.map(|mark| mark.to_string())),
            ("pairs", self.pairs.map(|order| order.to_string())),
        ];
        let layout = (self.layout != Layout::Table).then(|| self.layout.to_string());
        let given = keys.into_iter().filter_map(|(key, value)| Some(format!("{key}={}", value?)));
        f.write_str(&layout.into_iter().chain(given).collect::<Vec<_>>().join(";"))
    }
}
