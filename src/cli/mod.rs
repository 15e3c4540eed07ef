//! The command `binstretch`. `docs/command.md` is its manual.

mod arguments;
mod error;
mod homework;
mod inputs;
mod marking;
mod output_file;
mod pack;
mod pack_row;
mod progress;
mod report;
mod rule_process;
mod script_files;
mod search;
mod search_algorithm;
mod search_options;
mod table_file;
mod verify;
mod worst;

use std::fs::File;
use std::io::{self, BufReader, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use indicatif::HumanCount;

use crate::game::Game;
use arguments::Command;
use error::CommandError;
use progress::Progress;

/// Runs the command with the program's arguments.
pub fn run_command() -> ExitCode {
    let out = &mut io::stdout().lock();
    let result = match Command::parse() {
        Command::Pack(arguments) => pack::run(&arguments, out),
        Command::Worst(arguments) => worst::run(&arguments, out),
        Command::Questions { link, json } => homework::questions(&link, json, out),
        Command::Mark(arguments) => homework::mark(&arguments, out),
        Command::SearchRule => rule_process::serve(out),
        Command::Search(arguments) => search::run(&arguments, out),
        Command::SearchAlgorithm(arguments) => search_algorithm::run(&arguments, out),
        Command::VerifyAlgorithm(arguments) => table_file::verify(&arguments, out),
        Command::Verify { game, file, memory } => {
            game.read().and_then(|game| run_verify(game, &file, memory.as_u64(), out))
        }
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // A program such as `head` has stopped reading the output, which needs no message.
        Err(CommandError::Output(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(error) => {
            progress::remark(&error.to_string());
            error.status()
        }
    }
}

fn run_verify(game: Game, path: &Path, memory: u64, out: &mut impl Write) -> Result<(), CommandError> {
    let rules = verify::GameRules { bins: game.bins(), capacity: game.capacity(), target: game.target() };
    let file = File::open(path).map_err(|cause| CommandError::Read(path.into(), cause))?;
    let progress = Progress::new("Verifying", None);
    let positions = verify::verify(rules, BufReader::new(file), memory).map_err(CommandError::Refused)?;
    let positions = HumanCount(positions as u64);
    drop(progress);
    writeln!(out, "Verified: the adversary wins {}. Positions: {positions}.", search::triple(game))?;
    Ok(writeln!(out, "{}", search::bound(game))?)
}
