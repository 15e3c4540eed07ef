//! Why a file gives no items: it has a fault, or it raises a question.

use super::reading::Reading;
use crate::formats::export::VERSION;
use crate::formats::fault::SAVE_AS_CSV;
use crate::model::{Error, Flaw, quoted};

/// An error. If it is a question, it comes with the readings that are likely to answer it.
#[derive(Clone)]
pub struct Refusal {
    pub error: Error,
    pub answers: Vec<Reading>,
}

impl Refusal {
    pub fn ask(question: impl Into<Error>, answers: impl IntoIterator<Item = Reading>) -> Self {
        Self { error: question.into(), answers: answers.into_iter().collect() }
    }
}

impl<T: Into<Error>> From<T> for Refusal {
    fn from(fault: T) -> Self {
        Self::ask(fault, [])
    }
}

/// What is wrong with a file as a whole, or unclear about it.
#[derive(Debug, thiserror::Error)]
pub enum FileFault {
    #[error("This is {0}, not plain text. {SAVE_AS_CSV}")]
    NotText(&'static str),
    #[error("This file is in format version {0}, newer than this program, which reads version {VERSION}.")]
    NewerVersion(usize),
    #[error("There is no file format of version {}.", quoted(.0))]
    NoSuchVersion(String),
    #[error("The file holds no sizes.")]
    NoSizes,
    #[error("The file holds no sizes. {0}")]
    AllSkipped(String),
    #[error("The file is not valid JSON: {0}.")]
    BadJson(String),
    #[error("A bracket is never closed. The file may have been cut short.")]
    CutJson,
    #[error("The list {} does not have one count for each size.", quoted(.0))]
    UnmatchedCounts(String),
    #[error("The file gives the {0} twice, with different values.")]
    GivenTwice(&'static str),
    #[error("The table has too many columns: the limit is 16,384.")]
    TooManyColumns,
    #[error("The file has no reading {}.", quoted(.0))]
    NoSuchReading(String),
    #[error("The file has no {0} {name}, or it has several.", name = quoted(.1))]
    NoSuchName(&'static str, String),
    #[error("It is not clear which numbers of this text are the sizes.")]
    WhichNumbers,
    #[error("The first numbers could be sizes, or could give the number of items, the capacity or the bins.")]
    MayHaveHeader,
    #[error("The numbers could be one list of sizes, or the columns of a table.")]
    ListOrTable,
    #[error("The sizes could be in more than one sheet: {0}.")]
    WhichSheet(String),
    #[error("The sizes could be in more than one column: {0}.")]
    WhichColumn(String),
    #[error("No column looks like sizes. The only numbers are in {0}.")]
    NoSizeColumn(String),
    #[error("It is not clear whether the numbers in {0} are sizes, counts or neither.")]
    UnknownColumn(String),
    #[error("The rows above the header hold numbers, which could be sizes too.")]
    NumbersAboveHeader,
}

impl From<FileFault> for Error {
    fn from(fault: FileFault) -> Self {
        Self::new(fault)
    }
}

/// What is wrong with a piece of a file, or unclear about it. It ends a sentence whose subject is that piece.
#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("{0}")]
    Number(Flaw),
    #[error("stands for sizes that were left out. Print or copy the whole list")]
    Ellipsis,
    #[error(
        "is a formula without a saved value. Open the workbook in a spreadsheet program and save it again"
    )]
    UnsavedFormula,
    #[error("does not go with the decimal {0} of this file")]
    OtherMark(String),
    #[error("is not in the unit of {}. Use one unit", quoted(.0))]
    OtherUnit(String),
    #[error("has the count {}, which is no whole number", quoted(.0))]
    CountNotWhole(String),
    #[error("has no number to make a pair with")]
    Unpaired,
    #[error("could hold a decimal mark or a thousands separator")]
    DecimalsOrThousands,
    #[error("could be one number or several")]
    OneOrSeveral,
    #[error("could begin with the size or with the count")]
    WhichCounts,
    #[error("could be an item, or could say something about the other rows")]
    MayBeSummary,
}

/// What the parts of a file are called in messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Place {
    #[default]
    Line,
    /// A row of a workbook.
    Row,
    /// An entry of a list in JSON or in named values.
    Entry,
}

impl Place {
    /// Gives a phrase such as "on line 3".
    pub fn at(self, number: usize) -> String {
        match self {
            Self::Line => format!("on line {number}"),
            Self::Row => format!("in row {number}"),
            Self::Entry => format!("in entry {number}"),
        }
    }

    pub fn error(self, number: usize, piece: &str, problem: Problem) -> Error {
        let mut place = self.at(number);
        place[..1].make_ascii_uppercase();
        Error::new(format!("{place}, {} {problem}.", quoted(piece)))
    }
}

/// Joins things as in `a, b and c`. Of more than six, the rest become "and more".
pub fn listed(things: impl IntoIterator<Item = String>) -> String {
    let mut named: Vec<_> = things.into_iter().take(7).collect();
    let last = named.pop().unwrap_or_default();
    match named.len() {
        0 => last,
        6 => format!("{} and more", named.join(", ")),
        _ => format!("{} and {last}", named.join(", ")),
    }
}
