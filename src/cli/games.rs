//! The commands that solve games, and those that check what they write.
//!
//! `search` writes the adversary's strategy, and `search-algorithm` writes the algorithm's table for a rounded game.

use std::fs::File;
use std::io::{BufReader, Write};
use std::path::{Path, PathBuf};

use bytesize::ByteSize;
use indicatif::HumanCount;

use super::error::CommandError;
use super::output_file::OutputFile;
use super::progress::{Progress, remark};
use super::search_options::{Allowance, SearchOptions};
use super::table_file;
use super::verify::{self, GameRules};
use crate::game::rounded::{self, RoundedSearch, TableStop};
use crate::game::{Adversary, Game, Strategy, Winner, least_memory, table};
use crate::model::Effort;

pub fn search(
    game: Game,
    path: Option<PathBuf>,
    options: &SearchOptions,
    out: &mut impl Write,
) -> Result<(), CommandError> {
    path.as_deref().map_or(Ok(()), OutputFile::check_writable)?;
    let mut adversary = Adversary::with_memory(game, options.memory());
    let allowance = Allowance::new(options);

    let winner = allowance.spend_on("Searching", |effort| adversary.winner(options.threads(), effort));
    if winner.ok_or_else(|| allowance.why_unsolved(least_memory(game)))? == Winner::Algorithm {
        writeln!(out, "The algorithm wins {}.", triple(game))?;
        if path.is_some() {
            remark("The adversary has no strategy to write.");
        }
        return Ok(());
    }
    writeln!(out, "The adversary wins {}.\n{}", triple(game), lower_bound(game))?;
    let Some(path) = path else { return Ok(()) };
    let file = OutputFile::begin(&path)?;
    let positions = allowance.spend_on("Writing", |effort| write(&mut adversary, file, effort))?;
    Ok(writeln!(out, "The strategy is written. Positions: {}.", HumanCount(positions))?)
}

/// Writes the strategy, and gives its number of lines.
fn write(adversary: &mut Adversary, mut file: OutputFile, effort: &mut Effort) -> Result<u64, CommandError> {
    let mut strategy = Strategy::new(adversary, effort);
    let mut lines = 0;
    for instruction in &mut strategy {
        file.add_line(instruction)?;
        lines += 1;
    }
    if !strategy.is_complete() {
        return Err(CommandError::NoTimeToWrite("strategy"));
    }
    file.finish().map(|()| lines)
}

pub fn verify(game: Game, path: &Path, memory: ByteSize, out: &mut impl Write) -> Result<(), CommandError> {
    let rules = GameRules { bins: game.bins(), capacity: game.capacity(), target: game.target() };
    let file = BufReader::new(File::open(path).map_err(|cause| CommandError::Read(path.into(), cause))?);
    let progress = Progress::new("Verifying", None);
    let positions = verify::verify(rules, file, memory.as_u64()).map_err(CommandError::Refused)? as u64;
    drop(progress);
    writeln!(out, "Verified: the adversary wins {}. Positions: {}.", triple(game), HumanCount(positions))?;
    Ok(writeln!(out, "{}", lower_bound(game))?)
}

pub fn search_algorithm(
    game: Game,
    path: Option<PathBuf>,
    options: &SearchOptions,
    out: &mut impl Write,
) -> Result<(), CommandError> {
    path.as_deref().map_or(Ok(()), OutputFile::check_writable)?;
    let allowance = Allowance::new(options);

    let solved = allowance.spend_on("Searching", |effort| {
        let search = RoundedSearch::new(game, options.memory(), effort)?;
        Some((search.winner(options.threads(), effort)?, search))
    });
    let (winner, mut search) = solved.ok_or_else(|| allowance.why_unsolved(rounded::least_memory(game)))?;
    if winner == Winner::Adversary {
        writeln!(out, "The adversary wins {}.", triple(game))?;
        if path.is_some() {
            remark("The algorithm has no table to write.");
        }
        return Ok(());
    }
    writeln!(out, "The algorithm wins {}.\n{}", triple(game), upper_bound(game))?;
    let Some(path) = path else { return Ok(()) };
    let table = allowance.spend_on("Writing", |effort| search.table(effort)).map_err(|stop| match stop {
        TableStop::Effort => CommandError::NoTimeToWrite("table"),
        TableStop::Memory => CommandError::NoMemoryForTable,
    })?;
    let mut file = OutputFile::begin(&path)?;
    file.add_line(&table)?;
    file.finish()?;
    Ok(writeln!(out, "The table is written. States: {}.", HumanCount(table.states() as u64))?)
}

pub fn verify_algorithm(
    game: Game,
    path: &Path,
    memory: ByteSize,
    out: &mut impl Write,
) -> Result<(), CommandError> {
    let mut progress = Progress::new("Verifying", None);
    let numbers = |_: &str| Ok((game.bins(), game.capacity(), game.target()));
    let (mut algorithm, memory_left) = table_file::open(path, memory, numbers)?;
    let on_progress = |positions| {
        if positions % 1000 == 0 {
            progress.show(0, positions, "positions");
        }
    };
    let positions = table::check(&algorithm.table, &mut algorithm.rules, memory_left, on_progress)
        .map_err(|flaw| table_file::refusal(flaw, memory))?;
    drop(progress);
    writeln!(out, "Verified: the algorithm wins {}. Positions: {}.", triple(game), HumanCount(positions))?;
    Ok(writeln!(out, "{}", upper_bound(game))?)
}

/// What a win of the adversary proves.
fn lower_bound(game: Game) -> String {
    format!(
        "No online algorithm for {} stretches by less than {}/{}.",
        bins(game),
        game.target(),
        game.capacity()
    )
}

/// What a win of the algorithm in a rounded game proves.
fn upper_bound(game: Game) -> String {
    format!(
        "An online algorithm for {} stretches by at most {}/{}.",
        bins(game),
        game.target(),
        game.capacity()
    )
}

fn bins(game: Game) -> String {
    if game.bins() == 1 { "1 bin".into() } else { format!("{} bins", game.bins()) }
}

/// A game as messages name it, such as `(3, 14, 19)`.
fn triple(game: Game) -> String {
    format!("({}, {}, {})", game.bins(), game.capacity(), game.target())
}
