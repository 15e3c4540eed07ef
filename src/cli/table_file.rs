//! Opens an algorithm's table, for `binstretch verify-algorithm` and for `binstretch pack --table`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use bytesize::ByteSize;

use super::error::CommandError;
use crate::formats::decode_text;
use crate::game::table::{Rules, Table, TableAlgorithm, TableFlaw, game_named_in};

/// A byte of the file counts for this much memory, because decoding can make three more of it.
const MEMORY_PER_BYTE: u64 = 4;

/// Opens a table for the game that its own comment names.
pub fn open_to_run(path: &Path, memory: ByteSize) -> Result<TableAlgorithm, CommandError> {
    open(path, memory, game_named_in).map(|(algorithm, _)| algorithm)
}

/// Gives the table with its rules, and the memory that they leave. `numbers` finds the game, given the text.
pub fn open(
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

pub fn refusal(flaw: TableFlaw, memory: ByteSize) -> CommandError {
    match flaw {
        TableFlaw::Memory => CommandError::TableTooLarge(memory),
        flaw => CommandError::RefusedTable(flaw),
    }
}
