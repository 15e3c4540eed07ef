//! `binstretch search` finds who wins a game, and writes the adversary's strategy.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use indicatif::HumanCount;

use super::arguments::GameArguments;
use super::error::CommandError;
use super::output_file::OutputFile;
use super::progress::remark;
use super::search_options::{Allowance, SearchOptions};
use crate::game::{Adversary, Game, ReportingEffort, Strategy, Winner, least_memory};

#[derive(Args)]
pub struct SearchArguments {
    #[command(flatten)]
    game: GameArguments,
    /// Write the strategy here, if the adversary wins
    #[arg(long, value_name = "FILE")]
    strategy: Option<PathBuf>,
    #[command(flatten)]
    options: SearchOptions,
}

pub fn run(arguments: &SearchArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let game = arguments.game.read()?;
    let options = &arguments.options;
    // A path that cannot be written is better found before the search than after it.
    arguments.strategy.as_deref().map_or(Ok(()), OutputFile::check_writable)?;
    let mut adversary = Adversary::with_memory(game, options.memory());
    let mut allowance = Allowance::new(options);

    let winner = allowance.spend_on("Searching", |effort| adversary.winner(options.threads(), effort));
    if winner.ok_or_else(|| allowance.why_unsolved(least_memory(game)))? == Winner::Algorithm {
        writeln!(out, "The algorithm wins {}.", triple(game))?;
        if arguments.strategy.is_some() {
            remark("The adversary has no strategy to write.");
        }
        return Ok(());
    }
    writeln!(out, "The adversary wins {}.\n{}", triple(game), bound(game))?;
    if let Some(path) = &arguments.strategy {
        let file = OutputFile::begin(path)?;
        let positions = allowance.spend_on("Writing", |effort| write(&mut adversary, file, effort))?;
        writeln!(out, "The strategy is written. Positions: {}.", HumanCount(positions))?;
    }
    Ok(())
}

/// Writes the strategy, and gives its number of lines.
fn write(
    adversary: &mut Adversary,
    mut file: OutputFile,
    effort: &mut ReportingEffort,
) -> Result<u64, CommandError> {
    let mut strategy = Strategy::new(adversary, effort);
    let mut lines = 0;
    for instruction in &mut strategy {
        file.add_line(instruction)?;
        lines += 1;
    }
    if !strategy.is_complete() {
        return Err(CommandError::NoTimeToWrite);
    }
    file.finish().map(|()| lines)
}

/// What a win of the adversary proves.
pub fn bound(game: Game) -> String {
    let bins = game.bins();
    let plural = if bins == 1 { "" } else { "s" };
    let stretch = format!("{}/{}", game.target(), game.capacity());
    format!("No online algorithm for {bins} bin{plural} stretches by less than {stretch}.")
}

/// A game as messages name it, such as `(3, 14, 19)`.
pub fn triple(game: Game) -> String {
    format!("({}, {}, {})", game.bins(), game.capacity(), game.target())
}
