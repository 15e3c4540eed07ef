//! The command `binstretch`. `docs/command.md` is its manual.

mod arguments;
mod draft;
mod fault;
mod inputs;
mod pack;
mod progress;
mod report;
mod search;
mod unfinished;
mod verify;

use std::fs::File;
use std::io::{self, BufReader, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use indicatif::HumanCount;

use crate::game::Game;
use arguments::Command;
use fault::Fault;
use progress::Progress;

/// Runs the command with the program's arguments.
pub fn run_command() -> ExitCode {
    let out = &mut io::stdout().lock();
    let result = match Command::parse() {
        Command::Pack(arguments) => pack::run(&arguments, out),
        Command::Search(arguments) => search::run(&arguments, out),
        Command::Verify { game, file, memory } => {
            game.read().and_then(|game| run_verify(game, &file, memory.as_u64(), out))
        }
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has had enough, as `head` does.
        Err(Fault::Output(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(fault) => {
            progress::remark(&fault.to_string());
            fault.status()
        }
    }
}

fn run_verify(game: Game, path: &Path, memory: u64, out: &mut impl Write) -> Result<(), Fault> {
    let rules @ verify::Rules { bins, capacity, target } =
        verify::Rules { bins: game.bins(), capacity: game.capacity(), target: game.target() };
    let file = File::open(path).map_err(|cause| Fault::Read(path.into(), cause))?;
    let progress = Progress::new("Verifying", None);
    let positions = verify::verify(rules, BufReader::new(file), memory).map_err(Fault::Refused)?;
    let positions = HumanCount(positions as u64);
    drop(progress);
    writeln!(out, "Verified: the adversary wins ({bins}, {capacity}, {target}). Positions: {positions}.")?;
    Ok(writeln!(out, "{}", search::bound(game))?)
}
