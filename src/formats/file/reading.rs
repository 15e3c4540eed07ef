//! A reading says how a file is to be read. It is spelled as in `sheet=Data;sizes=Hours;counts=Qty`.

use std::fmt::{self, Display, Formatter};

use super::cell::DecimalMark;

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Reading {
    pub layout: Layout,
    /// This and the next two need to be given only where the file leaves them open.
    pub separator: Option<Separator>,
    pub decimal: Option<DecimalMark>,
    /// The order within `3 x 1450`. In a selection it makes pairs of the numbers.
    pub pairs: Option<PairOrder>,
}

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Layout {
    #[default]
    List,
    Link,
    /// The field is the number of the instance, from 1.
    Bpplib(usize),
    OrLibrary(usize),
    Table(Columns),
    Numbers(Selection),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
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
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum PairOrder {
    SizeCount,
    CountSize,
}

/// As the name of the column of sizes, this takes every number of the rows.
pub const EVERY_COLUMN: &str = "*";

/// Where the items are in a table. A column is named by its header, by its letter, or as `#3`.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Columns {
    pub sheet: Option<String>,
    pub sizes: Option<String>,
    pub counts: Option<String>,
    /// Each pair is the first and the last of some rows that are left out.
    pub skip: Vec<(usize, usize)>,
    /// These rows are items, although they look like a header or a total.
    pub keep: Vec<(usize, usize)>,
}

/// A line and a character in it, both counted from 1. The character 0 stands for the line as a whole.
pub type Spot = (usize, usize);

/// Which numbers of a text matter. A spot means the first number that begins there or later.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Selection {
    pub from: Option<Spot>,
    pub to: Option<Spot>,
    pub capacity: Option<Spot>,
    pub bins: Option<Spot>,
    pub skip: Vec<Spot>,
    /// These numbers are items, although they end a word as in `job7`.
    pub keep: Vec<Spot>,
    pub has_thousands: bool,
}

impl From<Layout> for Reading {
    fn from(layout: Layout) -> Self {
        Self { layout, ..Self::default() }
    }
}

impl Reading {
    /// Returns `None` if the text is not the spelling of a reading.
    pub fn from_spelling(text: &str) -> Option<Self> {
        let mut parts = text.split(';').map(str::trim).filter(|part| !part.is_empty()).peekable();
        let mut reading = Self::from(match parts.next_if(|part| !part.contains('=')) {
            Some("list") => Layout::List,
            Some("link") => Layout::Link,
            Some("bpplib") => Layout::Bpplib(1),
            Some("orlib") => Layout::OrLibrary(1),
            Some("numbers") => Layout::Numbers(Selection::default()),
            Some(_) => return None,
            None => Layout::Table(Columns::default()),
        });
        for part in parts {
            let (key, value) = part.split_once('=')?;
            reading.set(key.trim(), value.trim())?;
        }
        Some(reading)
    }

    fn set(&mut self, key: &str, value: &str) -> Option<()> {
        let spots = || value.split(',').map(|spot| read_pair(spot, ':', |_| 0)).collect::<Option<_>>();
        let rows = || value.split(',').map(|rows| read_pair(rows, '-', |first| first)).collect::<Option<_>>();
        let spot = || read_pair(value, ':', |_| 0);
        match (key, &mut self.layout) {
            ("separator", _) => self.separator = Some(value.parse().ok()?),
            ("decimal", _) => self.decimal = Some(value.parse().ok()?),
            ("pairs", _) => self.pairs = Some(value.parse().ok()?),
            ("instance", Layout::Bpplib(number) | Layout::OrLibrary(number)) => {
                *number = value.parse().ok()?
            }
            ("sheet", Layout::Table(columns)) => columns.sheet = Some(value.into()),
            ("sizes", Layout::Table(columns)) => columns.sizes = Some(value.into()),
            ("counts", Layout::Table(columns)) => columns.counts = Some(value.into()),
            ("skip", Layout::Table(columns)) => columns.skip = rows()?,
            ("keep", Layout::Table(columns)) => columns.keep = rows()?,
            ("from", Layout::Numbers(selection)) => selection.from = Some(spot()?),
            ("to", Layout::Numbers(selection)) => selection.to = Some(spot()?),
            ("capacity", Layout::Numbers(selection)) => selection.capacity = Some(spot()?),
            ("bins", Layout::Numbers(selection)) => selection.bins = Some(spot()?),
            ("skip", Layout::Numbers(selection)) => selection.skip = spots()?,
            ("keep", Layout::Numbers(selection)) => selection.keep = spots()?,
            ("thousands", Layout::Numbers(selection)) if value == "yes" => selection.has_thousands = true,
            _ => return None,
        }
        Some(())
    }
}

/// Reads `3:7` or `3-7`. `default` gives the second number if it is left out.
fn read_pair(text: &str, sign: char, default: fn(usize) -> usize) -> Option<(usize, usize)> {
    let number = |text: &str| text.trim().parse().ok();
    match text.split_once(sign) {
        Some((first, second)) => number(first).zip(number(second)),
        None => number(text).map(|first| (first, default(first))),
    }
}

fn spell_pairs(pairs: &[(usize, usize)], sign: char, default: fn(usize) -> usize) -> Option<String> {
    let spell = |&(first, second): &(usize, usize)| {
        if second == default(first) { first.to_string() } else { format!("{first}{sign}{second}") }
    };
    (!pairs.is_empty()).then(|| pairs.iter().map(spell).collect::<Vec<_>>().join(","))
}

impl Display for Reading {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let spots = |spots: &[Spot]| spell_pairs(spots, ':', |_| 0);
        let rows = |rows: &[(usize, usize)]| spell_pairs(rows, '-', |first| first);
        let instance = |number: usize| vec![("instance", (number != 1).then(|| number.to_string()))];
        let (name, mut keys) = match &self.layout {
            Layout::List => (Some("list"), Vec::new()),
            Layout::Link => (Some("link"), Vec::new()),
            Layout::Bpplib(number) => (Some("bpplib"), instance(*number)),
            Layout::OrLibrary(number) => (Some("orlib"), instance(*number)),
            Layout::Table(Columns { sheet, sizes, counts, skip, keep }) => {
                let names = [("sheet", sheet.clone()), ("sizes", sizes.clone()), ("counts", counts.clone())];
                (None, [&names[..], &[("skip", rows(skip)), ("keep", rows(keep))]].concat())
            }
            Layout::Numbers(selection) => {
                let keys = vec![
                    ("from", spots(selection.from.as_slice())),
                    ("to", spots(selection.to.as_slice())),
                    ("capacity", spots(selection.capacity.as_slice())),
                    ("bins", spots(selection.bins.as_slice())),
                    ("skip", spots(&selection.skip)),
                    ("keep", spots(&selection.keep)),
                    ("thousands", selection.has_thousands.then(|| "yes".into())),
                ];
                (Some("numbers"), keys)
            }
        };
        keys.push(("separator", self.separator.map(|separator| separator.to_string())));
        keys.push(("decimal", self.decimal.map(|mark| mark.to_string())));
        keys.push(("pairs", self.pairs.map(|order| order.to_string())));
        let given = keys.into_iter().filter_map(|(key, value)| Some(format!("{key}={}", value?)));
        f.write_str(&name.map(String::from).into_iter().chain(given).collect::<Vec<_>>().join(";"))
    }
}
