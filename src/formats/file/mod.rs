//! Reads the sizes in a file. It reads what has one meaning, and asks about everything else.
//!
//! A [`Reading`] says where the sizes are. [`recognise`] finds the reading of an ordinary file, and [`source`] follows
//! any reading. `docs/formats.md` describes the formats. Each module below uses only those above it.

// Words, numbers and readings.
mod words;

mod cell;
mod parsed;
mod reading;
mod refusal;

mod settings;
mod text;

// From the numbers that were found to exact items.
mod found;

mod spelling;

mod items;

// Texts.
mod benchmark;
mod list;
mod list_shape;
mod selection;

// Tables, and the formats that become tables.
mod book;
mod json;
mod named;
mod table;

mod columns;
mod separator;
mod totals;

mod rows;

// Whole files.
mod source;

mod recognise;

mod preview;

pub use cell::DecimalMark;
pub use parsed::Parsed;
pub use preview::{Offer, Preview, RowView, TableView, TextPiece, preview};
pub use reading::{Columns, EVERY_COLUMN, Layout, PairOrder, Reading, Selection, Separator, Spot};
pub use selection::NumberRole;

use crate::model::{Error, Limits};
use recognise::{recognise, working_answers};
use refusal::{FileFault, Refusal};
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
    parse_bytes(file.as_ref(), None)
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
    parse_bytes(file.as_ref(), Some(reading))
}

fn parse_bytes(file: &[u8], spelling: Option<&str>) -> Result<Parsed, Error> {
    let source = Source::open(file, Limits::LIBRARY)?;
    let (recognised, mut likely) = match recognise(&source) {
        Ok((parsed, readings)) => (Ok(parsed), readings.iter().map(Reading::to_string).collect()),
        Err(refusal) => (Err(refusal.error.clone()), spelled_answers(&source, &refusal)),
    };
    let result = match spelling.map(|spelling| (spelling, Reading::from_spelling(spelling))) {
        None => recognised,
        Some((spelling, None)) => Err(FileFault::NoSuchReading(spelling.into()).into()),
        Some((_, Some(reading))) => match source.follow(&reading) {
            Ok(parsed) => {
                let spelling = reading.to_string();
                likely.retain(|other| *other != spelling);
                likely.insert(0, spelling);
                Ok(parsed)
            }
            Err(refusal) if refusal.answers.is_empty() => Err(refusal.error),
            Err(refusal) => {
                likely = spelled_answers(&source, &refusal);
                Err(refusal.error)
            }
        },
    };
    match result {
        Ok(parsed) => Ok(Parsed { readings: likely, ..parsed }),
        Err(error) => Err(error.with_readings(likely)),
    }
}

fn spelled_answers(source: &Source<'_>, refusal: &Refusal) -> Vec<String> {
    working_answers(source, &refusal.answers, |_| ())
        .iter()
        .map(|(reading, ())| reading.to_string())
        .collect()
}
