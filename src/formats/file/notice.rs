//! What the user is told about a file that was read: its notices, and the names of its readings.

use std::fmt::{self, Display, Formatter};

use super::cell::DecimalMark;
use super::plan::NumberRole;
use super::text::FileText;
use crate::formats::fault::{ColumnName, listed};
use crate::model::quoted;

/// This many skipped things of one kind get a notice each. The rest are only counted.
const MAX_NOTICES_OF_A_KIND: usize = 5;

/// A piece of the file in quotation marks, and the number of its line.
#[derive(Clone)]
pub struct Quote(String, usize);

impl Quote {
    pub fn of(text: &FileText, piece: &str) -> Self {
        Self(quoted(piece), text.line(piece))
    }
}

/// Something that was skipped or assumed. The `Display` implementation below has the sentence for each.
#[derive(Clone)]
pub enum Notice {
    NotUnicode,
    Skipped(&'static str, Quote),
    SkippedInAll(&'static str, usize),
    SettingUsed(NumberRole, Quote),
    SettingUnused(NumberRole, Quote),
    Columns {
        size: ColumnName,
        count: Option<ColumnName>,
        unused: Vec<ColumnName>,
    },
    NoCount(Quote),
    SeveralToALine,
    Bpplib {
        count_line: usize,
        capacity_line: usize,
    },
    AlmostBpplib {
        announced: usize,
        found: usize,
    },
    Instance {
        name: String,
        found: usize,
        announced: Option<usize>,
        has_best_known: bool,
    },
    SheetPassedOver {
        name: String,
        reason: &'static str,
    },
    HiddenSheetRead(String),
    UnsavedFormulas(usize),
    Mark(DecimalMark, Quote),
    Unit(String),
    Seconds(Quote),
    Rounded(Quote),
    MayBeTotal(Quote),
    TotalDoesNotAddUp(Quote),
    /// The first name is that of the reading that was taken.
    OtherReadings(Vec<String>),
}

#[derive(Clone, Default)]
pub struct Notices {
    notices: Vec<Notice>,
    /// This counts how often each kind of thing was skipped.
    skipped: Vec<(&'static str, usize)>,
}

impl Notices {
    pub fn push(&mut self, notice: Notice) {
        self.notices.push(notice);
    }

    /// Records that `piece` of the text was skipped. `what` is a noun with its article, such as "a comment".
    pub fn skip(&mut self, what: &'static str, text: &FileText, piece: &str) {
        let index = self.skipped.iter().position(|&(kind, _)| kind == what).unwrap_or_else(|| {
            self.skipped.push((what, 0));
            self.skipped.len() - 1
        });
        let (_, times) = &mut self.skipped[index];
        *times += 1;
        if *times <= MAX_NOTICES_OF_A_KIND {
            self.push(Notice::Skipped(what, Quote::of(text, piece)));
        }
    }

    /// Returns the sentence about the first thing that was left out. It often explains why a file has no sizes.
    pub fn first_skipped(&self) -> Option<String> {
        let is_skip = |notice: &&Notice| matches!(notice, Notice::Skipped(..) | Notice::UnsavedFormulas(_));
        self.notices.iter().find(is_skip).map(Notice::to_string)
    }

    /// Puts the notices into words, and adds a total for each kind of thing that was skipped often.
    pub fn into_sentences(mut self) -> Vec<String> {
        for (what, times) in self.skipped {
            if times > MAX_NOTICES_OF_A_KIND {
                self.notices.push(Notice::SkippedInAll(what, times));
            }
        }
        self.notices.iter().map(Notice::to_string).collect()
    }
}

fn role_name(role: NumberRole) -> &'static str {
    match role {
        NumberRole::Size => "size",
        NumberRole::Count => "count",
        NumberRole::Capacity => "capacity",
        NumberRole::Bins => "number of bins",
        NumberRole::Unused => "unused number",
    }
}

impl Display for Notice {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::NotUnicode => "The file is not in Unicode, so its letters were read as Windows-1252.".into(),
            Self::Skipped(what, Quote(text, line)) => format!("Skipped {what} on line {line}: {text}."),
            Self::SkippedInAll(what, times) => format!("Skipped {what} {times} times in all."),
            Self::SettingUsed(role, Quote(_, line)) => format!("The {} was read from line {line}.", role_name(*role)),
            Self::SettingUnused(role, Quote(text, line)) => {
                format!("{text} on line {line} was not used: as the {}, it does not fit the file.", role_name(*role))
            }
            Self::Columns { size, count, unused } => {
                let counts = count.as_ref().map(|count| format!(", and their counts from {count}"));
                let unused = (!unused.is_empty()).then(|| format!(" The numbers in {} were not used.", listed(unused)));
                format!("The sizes were read from {size}{}.{}", counts.unwrap_or_default(), unused.unwrap_or_default())
            }
            Self::NoCount(Quote(_, line)) => format!("A row without a count, as on line {line}, was read as one item."),
            Self::SeveralToALine => "Some lines hold several numbers. Each was read as a size, line by line.".into(),
            Self::Bpplib { count_line, capacity_line } => format!(
                "The file was read in BPPLIB’s format: line {count_line} counts the sizes, and line \
                 {capacity_line} is the capacity."
            ),
            Self::AlmostBpplib { announced, found } => {
                let miscount = format!("it announces {announced} sizes and holds {found}");
                let fault = if announced == found { "a size is above the capacity" } else { &miscount };
                format!(
                    "The file begins like one of BPPLIB, with a count and a capacity, but {fault}. It was read as \
                     a plain list."
                )
            }
            Self::Instance { name, found, announced, has_best_known } => {
                let miscount = match announced {
                    Some(count) if count != found => format!("The file announces {count} instances but holds {found}. "),
                    _ => String::new(),
                };
                let bins = if *has_best_known { " Its number of bins is the best known one." } else { "" };
                format!("{miscount}Of the file’s instances ({found} in all), {name} was read.{bins}")
            }
            Self::SheetPassedOver { name, reason } => format!("The sheet {} was passed over, {reason}.", quoted(name)),
            Self::HiddenSheetRead(name) => format!("The sheet {} was read, although it is hidden.", quoted(name)),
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
            Self::TotalDoesNotAddUp(Quote(text, line)) => {
                format!("{text} on line {line} is labelled like a total but does not add up. It was kept.")
            }
            Self::OtherReadings(names) => {
                let names: Vec<_> = names.iter().map(|name| format!("‘{name}’")).collect();
                format!("The reading {} was taken. Also possible: {}.", names[0], listed(&names[1..]))
            }
        })
    }
}

/// One decision that went into a reading. The reading's name is its decisions with commas between them.
#[derive(Clone)]
pub enum NamePart {
    Link,
    Sheet(String),
    Key(String),
    /// The fields are the index of the instance, and its name if it has one.
    Instance(usize, Option<String>),
    OneNumberALine,
    SeveralNumbersALine,
    List,
    Header(&'static [NumberRole]),
    /// The fields are the columns of the sizes and of the counts.
    Columns(ColumnName, Option<ColumnName>),
    Pairs,
    Lines(usize, usize),
    EveryNumber,
    LastRowAsItem,
    EveryRowAsItem,
    Mark(DecimalMark),
    CountTimesSize,
    SizeTimesCount,
}

impl Display for NamePart {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Link => write!(f, "a link"),
            Self::Sheet(name) => write!(f, "sheet {}", quoted(name)),
            Self::Key(key) => write!(f, "under {}", quoted(key)),
            Self::Instance(index, None) => write!(f, "instance {}", index + 1),
            Self::Instance(index, Some(name)) => write!(f, "instance {} ({name})", index + 1),
            Self::OneNumberALine => write!(f, "one number a line"),
            Self::SeveralNumbersALine => write!(f, "several numbers a line"),
            Self::List => write!(f, "a list of sizes"),
            Self::Header(roles) => {
                write!(
                    f,
                    "first the {}",
                    listed(&roles.iter().map(|&role| role_name(role)).collect::<Vec<_>>())
                )
            }
            Self::Columns(size, None) => write!(f, "sizes in {size}"),
            Self::Columns(size, Some(count)) => write!(f, "sizes in {size}, counts in {count}"),
            Self::Pairs => write!(f, "then sizes with their counts"),
            Self::Lines(first, last) => write!(f, "the numbers in lines {first} to {last}"),
            Self::EveryNumber => write!(f, "every number in the text"),
            Self::LastRowAsItem => write!(f, "the last row as an item"),
            Self::EveryRowAsItem => write!(f, "every row as an item"),
            Self::Mark(mark) => write!(f, "decimal {}", mark.name()),
            Self::CountTimesSize => write!(f, "count × size"),
            Self::SizeTimesCount => write!(f, "size × count"),
        }
    }
}
