//! What is said about a file that was read: its notices, and the names of its readings. As data, and in words.

use std::fmt::{self, Display, Formatter};

use super::cell::Mark;
use super::role::Role;
use super::text::Text;
use crate::formats::fault::{Column, listed};
use crate::model::quoted;

/// How many things of one kind get a notice each.
const OF_A_KIND: usize = 5;

/// A piece of the file in quotation marks, and its line.
#[derive(Clone)]
pub struct Quote(String, usize);

impl Quote {
    pub fn of(text: &Text, piece: &str) -> Self {
        Self(quoted(piece), text.line(piece))
    }
}

#[derive(Clone)]
pub enum Notice {
    Legacy,
    /// What was skipped is a noun with its article.
    Skipped(&'static str, Quote),
    SkippedInAll(&'static str, usize),
    Setting(Role, Quote),
    Misfit(Role, Quote),
    Columns {
        size: Column,
        count: Option<Column>,
        unused: Vec<Column>,
    },
    NoCount(Quote),
    SeveralToALine,
    /// The lines of the two.
    Bpplib {
        count: usize,
        capacity: usize,
    },
    LikeBpplib {
        announced: usize,
        found: usize,
    },
    Instance {
        name: String,
        of: usize,
        announced: Option<usize>,
        has_best_known: bool,
    },
    /// The name of a sheet, and why it was passed over.
    Sheet(String, &'static str),
    HiddenSheet(String),
    UnsavedFormulas(usize),
    Mark(Mark, Quote),
    Unit(String),
    Seconds(Quote),
    Rounded(Quote),
    MayBeTotal(Quote),
    NoTotal(Quote),
    OtherReadings(Vec<String>),
}

#[derive(Clone, Default)]
pub struct Notices {
    notices: Vec<Notice>,
    skipped: Vec<(&'static str, usize)>,
}

impl Notices {
    pub fn push(&mut self, notice: Notice) {
        self.notices.push(notice);
    }

    pub fn skip(&mut self, what: &'static str, text: &Text, piece: &str) {
        let kind = self.skipped.iter().position(|kind| kind.0 == what).unwrap_or_else(|| {
            self.skipped.push((what, 0));
            self.skipped.len() - 1
        });
        self.skipped[kind].1 += 1;
        if self.skipped[kind].1 <= OF_A_KIND {
            self.push(Notice::Skipped(what, Quote::of(text, piece)));
        }
    }

    pub fn first_skipped(&self) -> Option<String> {
        self.notices
            .iter()
            .find(|notice| matches!(notice, Notice::Skipped(..) | Notice::UnsavedFormulas(_)))
            .map(Notice::to_string)
    }

    pub fn sentences(self) -> Vec<String> {
        let many = self.skipped.into_iter().filter(|kind| kind.1 > OF_A_KIND);
        let sums = many.map(|(what, times)| Notice::SkippedInAll(what, times));
        self.notices.into_iter().chain(sums).map(|notice| notice.to_string()).collect()
    }
}

fn name(role: Role) -> &'static str {
    ["size", "count", "capacity", "number of bins", "unused number"][role as usize]
}

impl Display for Notice {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Legacy => "The file is not in Unicode, so its letters were read as Windows-1252.".into(),
            Self::Skipped(what, Quote(text, line)) => format!("Skipped {what} on line {line}: {text}."),
            Self::SkippedInAll(what, times) => format!("Skipped {what} {times} times in all."),
            Self::Setting(role, Quote(_, line)) => format!("The {} was read from line {line}.", name(*role)),
            Self::Misfit(role, Quote(text, line)) => {
                format!("{text} on line {line} was not used: as the {}, it does not fit the file.", name(*role))
            }
            Self::Columns { size, count, unused } => {
                let counts = count.as_ref().map(|count| format!(", and their counts from {count}"));
                let unused = (!unused.is_empty()).then(|| format!(" The numbers in {} were not used.", listed(unused)));
                format!("The sizes were read from {size}{}.{}", counts.unwrap_or_default(), unused.unwrap_or_default())
            }
            Self::NoCount(Quote(_, line)) => format!("A row without a count, as on line {line}, was read as one item."),
            Self::SeveralToALine => "Some lines hold several numbers. Each was read as a size, line by line.".into(),
            Self::Bpplib { count, capacity } => format!(
                "The file was read in BPPLIB’s format: line {count} counts the sizes, and line {capacity} is the \
                 capacity."
            ),
            Self::LikeBpplib { announced, found } => {
                let miscount = format!("it announces {announced} sizes and holds {found}");
                let fault = if announced == found { "a size is above the capacity" } else { &miscount };
                format!(
                    "The file begins like one of BPPLIB, with a count and a capacity, but {fault}. It was read as \
                     a plain list."
                )
            }
            Self::Instance { name, of, announced, has_best_known } => {
                let miscount = announced.filter(|announced| announced != of);
                let miscount = miscount.map(|count| format!("The file announces {count} instances but holds {of}. "));
                let bins = if *has_best_known { " Its number of bins is the best known one." } else { "" };
                format!("{}Of the file’s instances ({of} in all), {name} was read.{bins}", miscount.unwrap_or_default())
            }
            Self::Sheet(name, cause) => format!("The sheet {} was passed over, {cause}.", quoted(name)),
            Self::HiddenSheet(name) => format!("The sheet {} was read, although it is hidden.", quoted(name)),
            Self::UnsavedFormulas(count) => format!(
                "Formulas without a saved value were left out, {count} in all. Open the workbook in a spreadsheet \
                 program and save it again."
            ),
            Self::Mark(mark, Quote(text, line)) => {
                format!("Numbers such as {text} on line {line} were read with a decimal {}.", mark.name())
            }
            Self::Unit(unit) => format!("The sizes are in {unit}."),
            Self::Seconds(Quote(text, line)) => format!("Times such as {text} on line {line} were read in seconds."),
            Self::Rounded(Quote(_, line)) => {
                format!("Sizes with more than 36 digits were rounded, the first on line {line}.")
            }
            Self::MayBeTotal(Quote(text, line)) => format!(
                "{text} on line {line} is the sum of the sizes above. It was kept: remove it if it is a total."
            ),
            Self::NoTotal(Quote(text, line)) => {
                format!("{text} on line {line} is labelled like a total but does not add up. It was kept.")
            }
            Self::OtherReadings(names) => {
                let names: Vec<_> = names.iter().map(|name| format!("‘{name}’")).collect();
                format!("The reading {} was taken. Also possible: {}.", names[0], listed(&names[1..]))
            }
        })
    }
}

/// One decision of a reading. Those that tell it from its rivals make up its name.
#[derive(Clone)]
pub enum Aspect {
    Link,
    Sheet(String),
    Key(String),
    Instance(usize, Option<String>),
    /// Whether a line is one number.
    Whole(bool),
    List,
    Header(&'static [Role]),
    Columns(Column, Option<Column>),
    Pairs,
    Lines(usize, usize),
    EveryNumber,
    NoTotal,
    NoSettings,
    Mark(Mark),
    CountFirst(bool),
}

impl Display for Aspect {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Link => write!(f, "a link"),
            Self::Sheet(name) => write!(f, "sheet {}", quoted(name)),
            Self::Key(key) => write!(f, "under {}", quoted(key)),
            Self::Instance(index, None) => write!(f, "instance {}", index + 1),
            Self::Instance(index, Some(name)) => write!(f, "instance {} ({name})", index + 1),
            Self::Whole(true) => write!(f, "one number a line"),
            Self::Whole(false) => write!(f, "several numbers a line"),
            Self::List => write!(f, "a list of sizes"),
            Self::Header(roles) => {
                write!(f, "first the {}", listed(&roles.iter().map(|&role| name(role)).collect::<Vec<_>>()))
            }
            Self::Columns(size, None) => write!(f, "sizes in {size}"),
            Self::Columns(size, Some(count)) => write!(f, "sizes in {size}, counts in {count}"),
            Self::Pairs => write!(f, "then sizes with their counts"),
            Self::Lines(first, last) => write!(f, "the numbers in lines {first} to {last}"),
            Self::EveryNumber => write!(f, "every number in the text"),
            Self::NoTotal => write!(f, "the last row as an item"),
            Self::NoSettings => write!(f, "every row as an item"),
            Self::Mark(mark) => write!(f, "decimal {}", mark.name()),
            Self::CountFirst(true) => write!(f, "count × size"),
            Self::CountFirst(false) => write!(f, "size × count"),
        }
    }
}
