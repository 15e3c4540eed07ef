//! Reads the sizes in a file, whatever its format. `docs/formats.md` describes the formats.
//!
//! A file passes through these steps:
//!
//! 1. [`text`] decodes the bytes.
//! 2. [`split`] divides the text into sheets, which are rows of cells.
//! 3. [`propose`] suggests plans for each sheet. A plan says which numbers are sizes, counts, the capacity or the bins.
//! 4. [`collect`] gathers the cells that a plan takes for sizes, and [`check`] reads them and looks for contradictions.
//! 5. [`readings`] lists the plans that passed, and chooses the likeliest.
//!
//! If no reading is right, the user makes a plan by [`pointing`] at numbers in the text.

mod cell;
mod check;
mod collect;
mod list;
mod notice;
mod parsed;
mod plan;
mod pointing;
mod preview;
mod propose;
mod readings;
mod sheet;
mod split;
mod table;
mod text;
mod totals;
mod vocabulary;
#[cfg(feature = "workbook")]
mod workbook;

pub use cell::DecimalMark;
pub use parsed::Parsed;
pub use plan::NumberRole;
pub use pointing::{ItemLayout, Pointing};
pub use preview::{Preview, ReadingChoice, TextPiece};
pub use readings::ReadingSummary;
pub use split::{FORMAT, VERSION};
pub use text::{check_file_size, decode_unchanged, is_zip};

use super::fault::FormatFault;
use super::link::Link;
use crate::model::{Error, Limits};
use readings::Readings;
use sheet::Sheet;
use text::FileText;

/// Reads the sizes in a file of up to 32 MB: a list, a table, named values, JSON, a benchmark file or a link. With
/// the feature `workbook`, it also reads `.xlsx` and `.ods`. The content decides the format and the encoding.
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
    let texts = decode(file)?;
    if let Some(link) = link_in(&texts) {
        let parsed = read_link(link, Limits::LIBRARY)?;
        return match reading.filter(|name| parsed.readings != [*name]) {
            Some(name) => {
                Err(Error::from(FormatFault::NoSuchReading(name.into())).with_readings(parsed.readings))
            }
            None => Ok(parsed),
        };
    }
    let sheets = split::into_sheets(&texts, Limits::LIBRARY);
    let unsplit = Sheet::new(&texts[0], Limits::LIBRARY);
    let readings = Readings::find(&sheets, &unsplit);
    match reading {
        Some(name) => readings.parse_as(name),
        None => readings.parse(),
    }
}

/// Works out what the Open dialog shows for a file, given what the user has chosen so far.
pub fn preview(file: &[u8], choice: &ReadingChoice, limits: Limits) -> Preview {
    let texts = match decode(file) {
        Ok(texts) => texts,
        Err(error) => return Preview::of_result(Err(error)),
    };
    if let Some(link) = link_in(&texts) {
        return Preview::of_result(read_link(link, limits));
    }
    let unsplit = Sheet::new(&texts[0], limits);
    let picked = match choice {
        ReadingChoice::Undecided => None,
        ReadingChoice::Reading(index) => Some(*index),
        ReadingChoice::Pointed(pointing, page) => return Preview::of_pointing(&unsplit, pointing, *page),
    };
    let sheets = split::into_sheets(&texts, limits);
    Preview::of_readings(Readings::find(&sheets, &unsplit), picked, &texts[0])
}

/// Returns the file's text, or one text for each sheet of a workbook. The list is never empty.
fn decode(file: &[u8]) -> Result<Vec<FileText>, Error> {
    #[cfg(feature = "workbook")]
    if is_zip(file) {
        return workbook::texts(file);
    }
    Ok(vec![FileText::decode(file)?])
}

/// If the file holds a link to the page, returns the part after the `#`.
fn link_in(texts: &[FileText]) -> Option<&str> {
    if let [only] = texts { Link::fragment_in(&only.string) } else { None }
}

fn read_link(fragment: &str, limits: Limits) -> Result<Parsed, Error> {
    let link = Link::read(fragment)?;
    if link.get("game").is_some() {
        return Err(FormatFault::LinkToGame.into());
    }
    let (instance, _) = link.instance(limits)?.ok_or(FormatFault::LinkWithoutInstance)?;
    Ok(Parsed {
        items: instance.items().collect(),
        bins: Some(instance.bins()),
        capacity: Some(instance.capacity()),
        notices: instance.rounding_notice().into_iter().collect(),
        readings: vec![notice::NamePart::Link.to_string()],
    })
}
