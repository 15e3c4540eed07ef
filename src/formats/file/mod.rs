//! Files in. `docs/formats.md` has the map.
//!
//! Bytes become [`text`], which is [`cut`] into sheets of cells. Readers [`propose`] plans, each of which gives every
//! number a role. [`check`] carries a plan out and finds whether it is consistent, and [`readings`] chooses.
//! Where no reading fits, the user makes a plan by [`pointing`].

mod cell;
mod check;
mod cut;
mod entries;
mod list;
mod notice;
mod parsed;
mod plan;
mod pointing;
mod preview;
mod propose;
mod readings;
mod role;
mod sheet;
mod table;
mod text;
mod totals;
mod words;
#[cfg(feature = "workbook")]
mod workbook;

pub use cell::Mark;
pub use cut::{FORMAT, VERSION};
pub use parsed::Parsed;
pub use pointing::{Layout, Pointing};
pub use preview::{Choice, Preview};
pub use readings::Summary;
pub use role::Role;
pub use text::{check_file_size, is_zip};

use super::fault::Fault;
use super::link::Link;
use crate::model::{Error, Limits};
use readings::Readings;
use sheet::Sheet;
use text::Text;

/// Reads the sizes in a file of up to 32 MB: a list, a table, named values, JSON, a benchmark file or a link. With
/// the feature `workbook`, also `.xlsx` and `.ods`. The format and the encoding are recognised from the content.
///
/// ```
/// let parsed = binstretch::parse("Name;Size\na;4,5\nb;7\n")?;
/// assert!(parsed.items().map(|size| size.to_string()).eq(["4.5", "7"]));
/// assert_eq!(parsed.bins(), None);
/// # Ok::<(), binstretch::Error>(())
/// ```
///
/// A file that is damaged gives an error that names the cause. So does one with several readings of which none is
/// the usual one; [`Error::readings`] lists them.
pub fn parse(file: impl AsRef<[u8]>) -> Result<Parsed, Error> {
    parse_bytes(file.as_ref(), None)
}

/// Reads a file in one of the ways that [`Parsed::readings`] or [`Error::readings`] name.
///
/// ```
/// let file = "3\n4.5\n7\n10\n";
/// assert_eq!(binstretch::parse(file)?.readings(), ["a list of sizes", "first the count"]);
/// assert_eq!(binstretch::parse_as(file, "first the count")?.items().len(), 3);
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn parse_as(file: impl AsRef<[u8]>, reading: &str) -> Result<Parsed, Error> {
    parse_bytes(file.as_ref(), Some(reading))
}

fn parse_bytes(file: &[u8], reading: Option<&str>) -> Result<Parsed, Error> {
    let texts = texts(file)?;
    if let Some(link) = link_in(&texts) {
        let parsed = read_link(link, Limits::LIBRARY)?;
        return match reading.filter(|name| parsed.readings != [*name]) {
            Some(name) => Err(Error::from(Fault::NoSuchReading(name.into())).with_readings(parsed.readings)),
            None => Ok(parsed),
        };
    }
    let (sheets, blank) = (cut::sheets(&texts, Limits::LIBRARY), Sheet::new(&texts[0], Limits::LIBRARY));
    let readings = Readings::of(&sheets, &blank);
    match reading {
        Some(name) => readings.named(name),
        None => readings.answer(),
    }
}

pub fn preview(file: &[u8], choice: &Choice, limits: Limits) -> Preview {
    let texts = match texts(file) {
        Ok(texts) => texts,
        Err(error) => return Preview::bare(Err(error)),
    };
    if let Some(link) = link_in(&texts) {
        return Preview::bare(read_link(link, limits));
    }
    let blank = Sheet::new(&texts[0], limits);
    let picked = match choice {
        Choice::Undecided => None,
        Choice::Reading(place) => Some(*place),
        Choice::Pointed(pointing, page) => return Preview::of_pointing(&blank, pointing, *page),
    };
    Preview::of(Readings::of(&cut::sheets(&texts, limits), &blank), picked, &blank)
}

/// There is at least one.
fn texts(file: &[u8]) -> Result<Vec<Text>, Error> {
    #[cfg(feature = "workbook")]
    if is_zip(file) {
        return workbook::texts(file);
    }
    Ok(vec![Text::decode(file)?])
}

fn link_in(texts: &[Text]) -> Option<&str> {
    if let [only] = texts { Link::fragment_in(&only.string) } else { None }
}

fn read_link(fragment: &str, limits: Limits) -> Result<Parsed, Error> {
    let link = Link::read(fragment)?;
    if link.get("game").is_some() {
        return Err(Fault::LinkToGame.into());
    }
    let (instance, _) = link.instance(limits)?.ok_or(Fault::LinkWithoutInstance)?;
    Ok(Parsed {
        items: instance.items().collect(),
        bins: Some(instance.bins()),
        capacity: Some(instance.capacity()),
        notices: instance.rounding_notice().into_iter().collect(),
        readings: vec![notice::Aspect::Link.to_string()],
    })
}
