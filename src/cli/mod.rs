//! The command `binstretch`. `docs/command.md` is its manual.

mod arguments;
mod error;
mod games;
mod homework;
mod inputs;
mod output_file;
mod pack;
mod pack_row;
mod progress;
mod report;
mod rule_process;
mod script_files;
mod search_options;
mod table_file;
mod verify;
mod worst;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::Command;
use error::CommandError;

/// Runs the command with the program's arguments.
pub fn run_command() -> ExitCode {
    match run(Command::parse(), &mut io::stdout().lock()) {
        Ok(()) => ExitCode::SUCCESS,
        // A program such as `head` has stopped reading the output, which needs no message.
        Err(CommandError::Output(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(error) => {
            progress::remark(&error.to_string());
            error.status()
        }
    }
}

fn run(command: Command, out: &mut impl Write) -> Result<(), CommandError> {
    match command {
        Command::Pack(arguments) => pack::run(&arguments, out),
        Command::Worst(arguments) => worst::run(&arguments, out),
        Command::Questions { link, json } => homework::questions(&link, json, out),
        Command::Mark { link, file, limits } => homework::mark(&link, &file, &limits, out),
        Command::SearchRule => rule_process::serve(out),
        Command::Search { game, strategy, options } => games::search(game.read()?, strategy, &options, out),
        Command::Verify { game, file, memory } => games::verify(game.read()?, &file, memory, out),
        Command::SearchAlgorithm { game, table, options } => {
            games::search_algorithm(game.read()?, table, &options, out)
        }
        Command::VerifyAlgorithm { game, file, memory } => {
            games::verify_algorithm(game.read()?, &file, memory, out)
        }
    }
}
