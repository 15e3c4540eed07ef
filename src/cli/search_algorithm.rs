//! `binstretch search-algorithm` finds who wins a rounded game, and writes the algorithm's table.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use indicatif::HumanCount;

use super::error::CommandError;
use super::output_file::OutputFile;
use super::progress::remark;
use super::search::triple;
use super::search_options::{Allowance, SearchOptions};
use crate::game::rounded::{RoundedSearch, TableStop, least_memory};
use crate::game::{Game, Winner};

#[derive(Args)]
pub struct SearchAlgorithmArguments {
    #[command(flatten)]
    game: RoundedGameArguments,
    /// Write the table here, if the algorithm wins
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    #[command(flatten)]
    options: SearchOptions,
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
    pub fn read(&self) -> Result<Game, CommandError> {
        Ok(Game::read_rounded(&self.bins, &self.capacity, &self.limit)?)
    }
}

pub fn run(arguments: &SearchAlgorithmArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let game = arguments.game.read()?;
    let options = &arguments.options;
    // A path that cannot be written is better found before the search than after it.
    arguments.table.as_deref().map_or(Ok(()), OutputFile::check_writable)?;
    let mut allowance = Allowance::new(options);

    let solved = allowance.spend_on("Searching", |effort| {
        let search = RoundedSearch::new(game, options.memory(), effort)?;
        Some((search.winner(options.threads(), effort)?, search))
    });
    let (winner, mut search) = solved.ok_or_else(|| allowance.why_unsolved(least_memory(game)))?;
    if winner == Winner::Adversary {
        writeln!(out, "The adversary wins {}.", triple(game))?;
        if arguments.table.is_some() {
            remark("The algorithm has no table to write.");
        }
        return Ok(());
    }
    writeln!(out, "The algorithm wins {}.\n{}", triple(game), bound(game))?;
    if let Some(path) = &arguments.table {
        let table =
            allowance.spend_on("Writing", |effort| search.table(effort)).map_err(|stop| match stop {
                TableStop::Effort => CommandError::NoTimeForTable,
                TableStop::Memory => CommandError::NoMemoryForTable,
            })?;
        let mut file = OutputFile::begin(path)?;
        file.add_line(&table)?;
        file.finish()?;
        writeln!(out, "The table is written. States: {}.", HumanCount(table.states() as u64))?;
    }
    Ok(())
}

/// What a win of the algorithm proves.
pub fn bound(game: Game) -> String {
    let bins = game.bins();
    let plural = if bins == 1 { "" } else { "s" };
    format!(
        "An online algorithm for {bins} bin{plural} stretches by at most {}/{}.",
        game.target(),
        game.capacity()
    )
}
