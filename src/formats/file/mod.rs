//! Reads the sizes in a file. It reads what has one meaning, and asks about everything else.
//!
//! A [`Reading`] says where the sizes are. [`recognise`] finds the reading of an ordinary file, and [`source`] follows
//! any reading. A question is an error that comes with the likely readings. `docs/formats.md` describes the formats.
//!
//! The modules stand in layers, and none uses a later layer.

// Words, numbers and readings.
mod cell;
mod parsed;
mod reading;
mod settings;
mod text;
mod words;

// From the numbers that were found to exact items.
mod found;
mod items;
mod spelling;

// Texts.
mod benchmark;
mod list;
mod list_doubts;
mod selection;

// Tables, and the formats that become tables.
mod book;
mod columns;
mod header;
mod json;
mod named;
mod rows;
mod table;

// Whole files.
mod preview;
mod recognise;
mod separator;
mod source;

pub use cell::DecimalMark;
pub use parsed::Parsed;
pub use preview::{Preview, RowView, TableView, TextPiece, preview};
pub use reading::{EVERY_COLUMN, Layout, PairOrder, Reading, Separator, Spot};
pub use selection::NumberRole;
pub use source::Offer;

use crate::model::{Error, Limits};
use recognise::recognise;
use source::Source;

/// Reads the sizes in a file of up to 32 MB: a list, a table, named values, JSON, a benchmark file or a link. With
/// the feature `workbook`, it also reads `.xlsx`, `.xls` and `.ods`. The content decides the format and the encoding.
///
/// ```
/// let parsed = binstretch::parse("Name;Size\na;4,5\nb;7\n")?;
/// assert!(parsed.items().map(|size| size.to_string()).eq(["4.5", "7"]));
/// assert_eq!(parsed.bins(), None);
/// # Ok::<(), binstretch::Error>(())
/// ```
///
/// A damaged file gives an error that names the cause. So does a file that could mean several things, and then
/// [`Error::readings`] lists the likely ones.
pub fn parse(file: impl AsRef<[u8]>) -> Result<Parsed, Error> {
    let source = Source::open(file.as_ref(), Limits::LIBRARY)?;
    recognise(&source).map_err(|question| source.with_working_answers(question))
}

/// Reads a file as the reading says. [`Parsed::readings`] and [`Error::readings`] list likely readings, but any
/// column of any sheet can be asked for.
///
/// ```
/// let file = "Job,Week,Hours\nLathe,1,4.5\nMill,1,7\n";
/// assert!(binstretch::parse(file).is_err());
/// assert_eq!(binstretch::parse_as(file, "sizes=Hours")?.items().len(), 2);
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn parse_as(file: impl AsRef<[u8]>, reading: &str) -> Result<Parsed, Error> {
    let source = Source::open(file.as_ref(), Limits::LIBRARY)?;
    let likely = match recognise(&source) {
        Ok(parsed) => parsed.readings,
        Err(question) => source.with_working_answers(question).readings().to_vec(),
    };
    match reading.parse().and_then(|reading| source.follow(&reading)) {
        Ok(mut parsed) => {
            let in_use = parsed.readings[0].clone();
            parsed.readings.extend(likely.into_iter().filter(|other| *other != in_use));
            Ok(parsed)
        }
        Err(error) if error.readings().is_empty() => Err(error.with_readings(likely)),
        Err(question) => Err(source.with_working_answers(question)),
    }
}
