//! The reasons why a command can fail, and the sentence for each.

use std::path::PathBuf;
use std::process::ExitCode;
use std::{fmt, io};

use bytesize::ByteSize;

use super::verify::StrategyFlaw;
use crate::game::table::TableFlaw;
use crate::model::{Error, quoted};

#[derive(Debug)]
pub enum CommandError {
    Input(Error),
    Memory,
    Seconds,
    NotALink(String),
    NoLinks,
    NoRule,
    ScriptCrashed,
    BadRows { bad: usize, all: usize },
    Read(PathBuf, io::Error),
    Write(PathBuf, io::Error),
    Output(io::Error),
    Refused(StrategyFlaw),
    NeedsMemory { bytes: u64 },
    TooLarge,
    NoTimeToSolve,
    NoTimeToWrite,
    NoTimeForTable,
    NoMemoryForTable,
    TableTooLarge(ByteSize),
    RefusedTable(TableFlaw),
}

impl CommandError {
    /// The status 2 is missing here, because clap uses it for a command line that it cannot read.
    pub fn status(&self) -> ExitCode {
        if matches!(self, Self::NoTimeToSolve | Self::NoTimeToWrite | Self::NoTimeForTable) {
            3.into()
        } else {
            ExitCode::FAILURE
        }
    }
}

impl fmt::Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(error) if error.readings().is_empty() => error.fmt(f),
            Self::Input(error) => write!(f, "{error} --reading takes ‘{}’.", error.readings().join("’ or ‘")),
            Self::Memory => write!(f, "Give a size with its unit, such as 500MB or 8GB."),
            Self::Seconds => write!(f, "Give a number of seconds, such as 60 or 0.5."),
            Self::NotALink(text) => write!(f, "{} is not a link.", quoted(text)),
            Self::NoLinks => write!(f, "Standard input has no links."),
            Self::NoRule => write!(f, "The link has no rule."),
            Self::ScriptCrashed => write!(f, "The interpreter failed on this script."),
            Self::BadRows { bad, all } => write!(f, "Rows with an error: {bad} of {all}."),
            Self::Read(path, cause) => write!(f, "Cannot read “{}”: {cause}.", path.display()),
            Self::Write(path, cause) => write!(f, "Cannot write “{}”: {cause}.", path.display()),
            Self::Output(cause) => write!(f, "Cannot write the result: {cause}."),
            Self::Refused(flaw) => write!(f, "The strategy is refused. {flaw}"),
            Self::NeedsMemory { bytes } => {
                write!(f, "This game needs at least --memory {}MB.", bytes.div_ceil(1_000_000))
            }
            Self::TooLarge => write!(f, "This game is too large to search, with any memory."),
            Self::NoTimeToSolve => write!(f, "The time ran out, so the winner is unknown."),
            Self::NoTimeToWrite => write!(f, "The time ran out before the whole strategy was written."),
            Self::NoTimeForTable => write!(f, "The time ran out before the whole table was written."),
            Self::NoMemoryForTable => {
                write!(f, "The table does not fit into the memory. Raise it with --memory.")
            }
            Self::TableTooLarge(memory) => write!(
                f,
                "The table passes the memory limit of {} bytes. Raise it with --memory.",
                memory.as_u64()
            ),
            Self::RefusedTable(flaw) => write!(f, "The table is refused. {flaw}"),
        }
    }
}

impl std::error::Error for CommandError {}

impl From<Error> for CommandError {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

/// An error that is not tied to a file comes from standard output.
impl From<io::Error> for CommandError {
    fn from(cause: io::Error) -> Self {
        Self::Output(cause)
    }
}
