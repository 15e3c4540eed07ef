//! The command line. The comments are its help.

use std::path::PathBuf;
use std::time::Duration;

use bytesize::ByteSize;
use clap::builder::{ArgPredicate, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};

use super::search_options::SearchOptions;
use crate::game::Game;
use crate::model::{Error, Limits, Number};
use crate::online::{ALGORITHMS, Algorithm};

/// Online bin stretching: run the algorithms, and prove lower and upper bounds.
#[derive(Parser)]
#[command(name = "binstretch", version)]
pub enum Command {
    /// Run algorithms on files and links, and check the guarantee
    Pack(PackArguments),
    /// Find the worst case of rules that are written in Rhai
    Worst(WorstArguments),
    /// Show one student's homework, with its solutions
    Questions {
        /// The link to the assignment, in quotes, with the key `student`
        link: String,
        /// Give everything, as JSON
        #[arg(long)]
        json: bool,
    },
    /// Mark a class's homework, and write the gradebook as CSV
    Mark {
        /// The link to the assignment, in quotes
        link: String,
        /// The class list, as CSV or a workbook, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        limits: ScriptLimits,
    },
    /// The process in which `worst` and `mark` run one script
    #[command(hide = true)]
    SearchRule,
    /// Solve a game, and write the adversary's strategy
    Search {
        #[command(flatten)]
        game: GameArguments,
        /// Write the strategy here, if the adversary wins
        #[arg(long, value_name = "FILE")]
        strategy: Option<PathBuf>,
        #[command(flatten)]
        options: SearchOptions,
    },
    /// Check a strategy from the rules alone, with none of the search's code
    Verify {
        #[command(flatten)]
        game: GameArguments,
        /// The strategy, as `search` writes it
        file: PathBuf,
        /// Refuse a file whose lines count for more memory than this
        #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory)]
        memory: ByteSize,
    },
    /// Solve a game with rounded sizes, and write the algorithm's table
    SearchAlgorithm {
        #[command(flatten)]
        game: RoundedGameArguments,
        /// Write the table here, if the algorithm wins
        #[arg(long, value_name = "FILE")]
        table: Option<PathBuf>,
        #[command(flatten)]
        options: SearchOptions,
    },
    /// Check a table from the rules alone, with none of the search's code
    VerifyAlgorithm {
        #[command(flatten)]
        game: RoundedGameArguments,
        /// The table, as `search-algorithm` writes it
        file: PathBuf,
        /// Refuse a table whose check needs more memory than this
        #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory)]
        memory: ByteSize,
    },
}

#[derive(Args)]
pub struct PackArguments {
    /// The algorithms, with commas between them
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', default_value = "two-phase")]
    #[arg(value_parser = algorithm(), default_value_if("table", ArgPredicate::IsPresent, None))]
    pub with: Vec<&'static Algorithm>,
    /// Pack with this table from `search-algorithm`, alone or after the algorithms of --with
    #[arg(long, value_name = "FILE")]
    pub table: Option<PathBuf>,
    /// Refuse a table that needs more memory than this
    #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory, requires = "table")]
    pub memory: ByteSize,
    /// The number of bins, in place of the input's own
    #[arg(long, value_name = "N", value_parser = |text: &str| Limits::LIBRARY.read_bins(text))]
    pub bins: Option<usize>,
    /// The size of an offline bin, in place of the input's own
    #[arg(long, value_name = "C", value_parser = capacity)]
    pub capacity: Option<Number>,
    /// Where the sizes of a file are, as in 'sheet=Data;sizes=Hours;counts=Qty'
    #[arg(long, value_name = "NAME")]
    pub reading: Option<String>,
    /// Give everything, as JSON
    #[arg(long)]
    pub json: bool,
    /// A file of items, a link in quotes, a class list with links, or - for such a list on standard input
    #[arg(value_name = "INPUT", required = true)]
    pub inputs: Vec<PathBuf>,
}

#[derive(Args)]
pub struct WorstArguments {
    /// The number of bins
    pub bins: String,
    /// The size of an offline bin, a whole number
    pub capacity: String,
    /// A script, a folder of .rhai files, a link to a rule in quotes, a class list, or - for a list on standard input
    #[arg(value_name = "FILE", required = true)]
    pub scripts: Vec<PathBuf>,
    /// Give everything, as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub limits: ScriptLimits,
}

#[derive(Args)]
pub struct ScriptLimits {
    /// Give up on a script's search after this time
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub time: Duration,
    /// Give up on a script's search at this much memory
    #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory)]
    pub memory: ByteSize,
}

#[derive(Args)]
pub struct GameArguments {
    /// The number of bins
    bins: String,
    /// The size of an offline bin, a whole number
    capacity: String,
    /// The load that the adversary wants to force
    target: String,
}

impl GameArguments {
    pub fn read(&self) -> Result<Game, Error> {
        Game::read(&self.bins, &self.capacity, &self.target)
    }
}

#[derive(Args)]
pub struct RoundedGameArguments {
    /// The number of bins
    bins: String,
    /// The size of an offline bin, a whole number
    capacity: String,
    /// The load that no bin may pass, a whole number
    limit: String,
}

impl RoundedGameArguments {
    /// The game, with the limit as its target.
    pub fn read(&self) -> Result<Game, Error> {
        Game::read_rounded(&self.bins, &self.capacity, &self.limit)
    }
}

fn algorithm() -> impl TypedValueParser<Value = &'static Algorithm> {
    PossibleValuesParser::new(ALGORITHMS.iter().map(|one| one.name)).try_map(|name| Algorithm::named(&name))
}

fn capacity(text: &str) -> Result<Number, Error> {
    let capacity = Number::read_exact("The capacity", text)?;
    crate::Instance::new(1, capacity, []).map(|_| capacity)
}

pub fn memory(text: &str) -> Result<ByteSize, &'static str> {
    text.parse().map_err(|_| "Give a size with its unit, such as 500MB or 8GB.")
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("Give a number of seconds, such as 60 or 0.5.")
}
