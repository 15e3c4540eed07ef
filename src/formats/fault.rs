//! The reasons why a link, a file or typed text is refused, and the sentence for each.

use std::fmt::{self, Display, Formatter};

use crate::model::{Error, Flaw, quoted};

/// A reason to refuse some input. The `Display` implementation below has the sentence for each.
pub enum FormatFault {
    /// The fields are "link" or "file", the version that it has, and the version that this program reads.
    Newer(&'static str, usize, usize),
    NoSuchVersion(&'static str, String),
    KeyNotWhole {
        key: String,
        text: String,
        is_too_large: bool,
    },
    KeyWithoutBins(&'static str),
    StepPastEnd {
        step: usize,
        items: usize,
    },
    LinkCut {
        held: usize,
        expected: usize,
    },
    LinkToGame,
    LinkWithoutInstance,
    NothingTyped,
    OneOrSeveral {
        typed: String,
        one: String,
        several: String,
    },
    WhichCounts(String, String),
    TooLarge,
    UnpacksTooLarge,
    BadWorkbook(String),
    CutUtf16,
    UnclosedQuote(usize),
    NotText(&'static str),
    /// The field is the notice about the first thing that was skipped, which is the likeliest cause.
    NoSizes(Option<String>),
    NoSizesAtTop,
    NoList,
    SeveralInstances,
    TooManyInstances,
    WhichList(String, String),
    WhichColumn {
        columns: Vec<ColumnName>,
        may_be_list: bool,
    },
    OnlyRowNumbers(ColumnName),
    MayCount(ColumnName),
    NoSuchReading(String),
    /// The bins or the capacity on this line are not acceptable.
    Setting {
        line: usize,
        error: Error,
    },
    /// A piece of the file, which is quoted in `text`, has a problem.
    At {
        line: usize,
        text: String,
        problem: Problem,
    },
}

/// What is wrong with a piece of a file. It displays as the end of a sentence whose subject is that piece.
pub enum Problem {
    Number(Flaw),
    Ellipsis,
    OtherMark(&'static str),
    OtherUnit(String),
    CountNotWhole(String),
    WrongCount(usize),
    DecimalsOrThousands,
    OneOrSeveral(&'static str),
    TooManyCells { compared_to: &'static str, separator: &'static str },
    TooFewCells,
    GivenTwice,
    Unmatched,
    NotInBrackets,
    NoClosingQuote,
    NeverClosed,
    ClosesNothing,
    NoValue,
    MisplacedComma,
    TooDeep,
}

/// How a message refers to a column: by its header if that tells it from the others, and otherwise by its number.
#[derive(Clone)]
pub struct ColumnName {
    pub index: usize,
    pub header: Option<String>,
}

impl From<FormatFault> for Error {
    fn from(fault: FormatFault) -> Self {
        Self::new(fault)
    }
}

impl Display for FormatFault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Newer(what, found, known) => {
                let reader = if *what == "link" { "page" } else { "program" };
                format!(
                    "This {what} is in format version {found}, newer than this {reader}, which reads version \
                     {known}."
                )
            }
            Self::NoSuchVersion(what, version) => format!("There is no {what} format of version {version}."),
            Self::KeyNotWhole { key, text, is_too_large } => {
                let flaw = if *is_too_large { "is too large:" } else { "must be a whole number, not" };
                format!("The link’s “{key}” {flaw} {}.", quoted(text))
            }
            Self::KeyWithoutBins(key) => format!("The link gives “{key}” but not “bins”, the number of bins."),
            Self::StepPastEnd { step, items } => {
                format!("The link’s step is {step}, but its number of items is {items}.")
            }
            Self::LinkCut { held, expected } => format!(
                "This link was cut short: it holds {held} of its {expected} items. Ask for the whole link. \
                 (If you removed items by hand, remove “n={expected}” too.)"
            ),
            Self::LinkToGame => "This link opens a game, not a list of items.".into(),
            Self::LinkWithoutInstance => "This link gives no “bins” and no “items” after a #.".into(),
            Self::NothingTyped => "Type a size first, such as 4.5 or 9/2, or several, such as 7, 4.5x3.".into(),
            Self::OneOrSeveral { typed, one, several } => {
                let [typed, one, several] = [typed, one, several].map(|text| quoted(text));
                format!("{typed} could be one size or more. Write {one} for one, or {several} for more.")
            }
            Self::WhichCounts(a, b) => format!(
                "Either number could be the count. Write the size first, without spaces: {} for items of \
                 size {}.",
                quoted(&format!("{b}x{a}")),
                quoted(b)
            ),
            Self::TooLarge => "The file is too large: the limit is 32 MB.".into(),
            Self::UnpacksTooLarge => "The workbook is too large when unpacked: the limit is 32 MB.".into(),
            Self::BadWorkbook(cause) => {
                format!("This is no workbook that can be opened ({cause}). {SAVE_AS_CSV}")
            }
            Self::UnclosedQuote(line) => format!("On line {line}, a cell begins with a quote that is never closed."),
            Self::CutUtf16 => "The file was cut short: its UTF-16 text ends within a character.".into(),
            Self::NotText(kind) => format!("This is {kind}, not plain text. {SAVE_AS_CSV}"),
            Self::NoSizes(None) => "The file holds no sizes.".into(),
            Self::NoSizes(Some(skipped)) => format!("The file holds no sizes. {skipped}"),
            Self::NoSizesAtTop => "The first 1,000 lines of the file hold no sizes.".into(),
            Self::NoList => "The file has no list of “items”.".into(),
            Self::SeveralInstances => "The file holds several instances. Choose one of them.".into(),
            Self::TooManyInstances => "There are too many instances: the limit is 10,000.".into(),
            Self::WhichList(a, b) => {
                format!("The sizes could be under {} or under {}. Name one list “items”.", quoted(a), quoted(b))
            }
            Self::WhichColumn { columns, may_be_list } => format!(
                "The sizes could be in more than one column: {}. {NAME_COLUMN}{}",
                listed(columns),
                if *may_be_list { " If all numbers are sizes, write them as one list." } else { "" }
            ),
            Self::OnlyRowNumbers(column) => {
                format!("No column looks like sizes. The only numbers are in {column}. {NAME_COLUMN}")
            }
            Self::MayCount(column) => format!(
                "It is not clear whether {column} counts the items. Choose the column of counts, or give it the \
                 header “count” or “id”."
            ),
            Self::NoSuchReading(name) => format!("The file has no reading {}.", quoted(name)),
            Self::Setting { line, error } => format!("{error} See line {line}."),
            Self::At { line, text, problem } => format!("On line {line}, {} {problem}.", quoted(text)),
        })
    }
}

const NAME_COLUMN: &str = "Choose the column of sizes, or give it the header “size”.";
const SAVE_AS_CSV: &str = "In a spreadsheet, choose File, Save As and the type CSV, and open that file. Or copy the \
    cells and paste them.";

impl Display for Problem {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Number(flaw) => flaw.to_string(),
            Self::Ellipsis => "stands for sizes that were left out. Print or copy the whole list".into(),
            Self::OtherMark(mark) => format!("does not go with the decimal {mark} of this file"),
            Self::OtherUnit(example) => format!("is not in the unit of {}. Use one unit", quoted(example)),
            Self::CountNotWhole(count) => {
                format!("has the count {}, which is no whole number", quoted(count))
            }
            Self::WrongCount(found) => format!("should count the sizes, but there are {found}"),
            Self::DecimalsOrThousands => "could hold a decimal mark or a thousands separator. Choose a \
                reading, or save the numbers without separators and with another number of decimals"
                .into(),
            Self::OneOrSeveral(mark) => format!(
                "could be one number or several, as the {mark} may be part of it. Choose a reading, or add a \
                 header that names each column"
            ),
            Self::TooManyCells { compared_to, separator } => {
                format!(
                    "has more cells than {compared_to}. Put quotes around a cell that holds a {separator}"
                )
            }
            Self::TooFewCells => "has too few cells to reach the column of sizes".into(),
            Self::GivenTwice => "gives a setting that is given twice".into(),
            Self::Unmatched => "does not have one entry for each size, in the same order".into(),
            Self::NotInBrackets => "is not in brackets, as the items before it are".into(),
            Self::NoClosingQuote => "begins a text whose closing quote is missing".into(),
            Self::NeverClosed => "is never closed. The file may have been cut short".into(),
            Self::ClosesNothing => "closes no bracket of its kind".into(),
            Self::NoValue => "has no value before it".into(),
            Self::MisplacedComma => "is where a comma is missing or out of place".into(),
            Self::TooDeep => "is nested too deeply".into(),
        })
    }
}

impl Display for ColumnName {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let name = self.header.as_deref().map_or_else(|| (self.index + 1).to_string(), quoted);
        write!(f, "column {name}")
    }
}

/// Joins things as in `a, b and c`. Of more than six, the rest become "and more".
pub fn listed(things: &[impl Display]) -> String {
    let mut named: Vec<_> = things.iter().take(6).map(ToString::to_string).collect();
    let last = if named.len() < things.len() { "more".into() } else { named.pop().unwrap_or_default() };
    if named.is_empty() { last } else { format!("{} and {last}", named.join(", ")) }
}
