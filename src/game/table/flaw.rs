//! The reasons why a table is refused. Lines count from 1. States and bins count from 0, as in the table.

use thiserror::Error;

#[derive(Debug, Error, PartialEq, Eq)]
pub enum TableFlaw {
    #[error("Its game must have 1 to 16 bins, and the bins times the capacity must be from 1 to 1,000.")]
    Game,
    #[error("It needs more memory than it may take.")]
    Memory,
    #[error("The table is for {needed} bins, not {given}.")]
    OtherBins { needed: usize, given: usize },
    #[error("It has no states.")]
    Empty,
    #[error("It does not name its game. Give it a first line such as “# bins 3, capacity 5, limit 7”.")]
    NoGame,
    #[error("Line {line} must begin with {state}, the number of its state.")]
    Number { line: usize, state: usize },
    #[error(
        "Line {line} has an answer that is not “class:bin:high:low” in whole numbers, with “-” for no state."
    )]
    Syntax { line: usize },
    #[error("Line {line} answers class {class}, but classes go from 1 to {capacity}.")]
    Class { line: usize, class: u16, capacity: u16 },
    #[error("Line {line} answers class {class} twice.")]
    TwoAnswers { line: usize, class: u16 },
    #[error("Line {line} names bin {bin}, but bins go from 0 to {}.", bins - 1)]
    Bin { line: usize, bin: u16, bins: usize },
    #[error("Line {line} leads to state {state}, which has no line.")]
    NoState { line: usize, state: u32 },
    #[error(
        "Line {line} has no answer to class {class}, which can come at the levels {levels:?} and has no safe bin."
    )]
    NoAnswer { line: usize, class: u16, levels: Vec<u16> },
    #[error("Line {line} lets class {class} pass the limit, from the levels {levels:?}.")]
    PassesLimit { line: usize, class: u16, levels: Vec<u16> },
    #[error("Line {line} names no state after class {class}, but the levels {levels:?} are not safe.")]
    NotSafe { line: usize, class: u16, levels: Vec<u16> },
}
