//! The reasons why a command can fail, and the sentence for each.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use bytesize::ByteSize;

use super::verify::StrategyFlaw;
use crate::game::table::TableFlaw;
use crate::model::Error;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    #[error("{}{}", .0, readings_of(.0))]
    Input(#[from] Error),
    #[error("The link has no rule.")]
    NoRule,
    #[error("The link seems to have been cut short: it ends in the middle of its rule.")]
    RuleCut,
    #[error("The link names no student. Add “&student=” and the name to its end.")]
    NoStudent,
    #[error("Cannot start a process for a script: {0}.")]
    NoProcess(io::Error),
    #[error("Rows with an error: {bad} of {all}.")]
    BadRows { bad: usize, all: usize },
    #[error("Rows whose search did not finish: {unfinished} of {all}.")]
    UnfinishedRows { unfinished: usize, all: usize },
    #[error("Cannot read “{}”: {}.", .0.display(), .1)]
    Read(PathBuf, io::Error),
    #[error("Cannot write “{}”: {}.", .0.display(), .1)]
    Write(PathBuf, io::Error),
    /// An error that is not tied to a file comes from standard output.
    #[error("Cannot write the result: {0}.")]
    Output(#[from] io::Error),
    #[error("The strategy is refused. {0}")]
    Refused(StrategyFlaw),
    #[error("This game needs at least --memory {}MB.", .bytes.div_ceil(1_000_000))]
    NeedsMemory { bytes: u64 },
    #[error("This game is too large to search, with any memory.")]
    TooLarge,
    #[error("The time ran out, so the winner is unknown.")]
    NoTimeToSolve,
    #[error("The time ran out before the whole {0} was written.")]
    NoTimeToWrite(&'static str),
    #[error("The table does not fit into the memory. Raise it with --memory.")]
    NoMemoryForTable,
    #[error("The table passes the memory limit of {} bytes. Raise it with --memory.", .0.as_u64())]
    TableTooLarge(ByteSize),
    #[error("The table is refused. {0}")]
    RefusedTable(TableFlaw),
}

impl CommandError {
    /// The status 2 is missing here, because clap uses it for a command line that it cannot read.
    pub fn status(&self) -> ExitCode {
        match self {
            Self::NoTimeToSolve | Self::NoTimeToWrite(_) | Self::UnfinishedRows { .. } => 3.into(),
            _ => ExitCode::FAILURE,
        }
    }
}

fn readings_of(error: &Error) -> String {
    match error.readings() {
        [] => String::new(),
        readings => format!(" --reading takes ‘{}’.", readings.join("’ or ‘")),
    }
}
