//! Opens an algorithm's table, for `binstretch verify-algorithm` and for `binstretch pack --table`.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use bytesize::ByteSize;
use clap::Args;
use indicatif::HumanCount;

use super::arguments::memory;
use super::error::CommandError;
use super::progress::Progress;
use super::search::triple;
use super::search_algorithm::{RoundedGameArguments, bound};
use crate::formats::decode_text;
use crate::game::table::{Rules, Table, TableAlgorithm, TableFlaw, check, game_named_in};

/// A byte of the file counts for this much memory, because decoding can make three more of it.
const MEMORY_PER_BYTE: u64 = 4;

#[derive(Args)]
pub struct VerifyAlgorithmArguments {
    #[command(flatten)]
    game: RoundedGameArguments,
    /// The table, as `search-algorithm` writes it
    file: PathBuf,
    /// Refuse a table whose check needs more memory than this
    #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory)]
    memory: ByteSize,
}

pub fn verify(arguments: &VerifyAlgorithmArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let game = arguments.game.read()?;
    let mut progress = Progress::new("Verifying", None);
    let numbers = |_: &str| Ok((game.bins(), game.capacity(), game.target()));
    let (mut algorithm, memory_left) = open(&arguments.file, arguments.memory, numbers)?;
    let on_progress = |positions| {
        if positions % 1000 == 0 {
            progress.show(0, positions, "positions");
        }
    };
    let positions = check(&algorithm.table, &mut algorithm.rules, memory_left, on_progress)
        .map_err(|flaw| refusal(flaw, arguments.memory))?;
    drop(progress);
    writeln!(out, "Verified: the algorithm wins {}. Positions: {}.", triple(game), HumanCount(positions))?;
    Ok(writeln!(out, "{}", bound(game))?)
}

/// Opens a table for the game that its own comment names.
pub fn open_to_run(path: &Path, memory: ByteSize) -> Result<TableAlgorithm, CommandError> {
    open(path, memory, game_named_in).map(|(algorithm, _)| algorithm)
}

/// Gives the table with its rules, and the memory that they leave. `numbers` finds the game, given the text.
fn open(
    path: &Path,
    memory: ByteSize,
    numbers: impl FnOnce(&str) -> Result<(usize, u32, u32), TableFlaw>,
) -> Result<(TableAlgorithm, u64), CommandError> {
    let bytes =
        read_at_most(path, memory.as_u64() / MEMORY_PER_BYTE)?.ok_or(CommandError::TableTooLarge(memory))?;
    let text = decode_text(&bytes);
    let text_memory = MEMORY_PER_BYTE * bytes.len() as u64;
    let mut memory_left = memory.as_u64() - text_memory;
    let read = || {
        let (bins, capacity, limit) = numbers(&text)?;
        let rules = Rules::new(bins, capacity, limit, &mut memory_left)?;
        Ok(TableAlgorithm { table: Table::read(&text, &rules, &mut memory_left)?, rules })
    };
    let algorithm = read().map_err(|flaw| refusal(flaw, memory))?;
    Ok((algorithm, memory_left + text_memory))
}

/// The bytes of a file, or `None` if there are more than `most`. A pipe may have no end.
fn read_at_most(path: &Path, most: u64) -> Result<Option<Vec<u8>>, CommandError> {
    let unreadable = |cause| CommandError::Read(path.into(), cause);
    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > most {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    file.take(most + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok((bytes.len() as u64 <= most).then_some(bytes))
}

fn refusal(flaw: TableFlaw, memory: ByteSize) -> CommandError {
    match flaw {
        TableFlaw::Memory => CommandError::TableTooLarge(memory),
        flaw => CommandError::RefusedTable(flaw),
    }
}
