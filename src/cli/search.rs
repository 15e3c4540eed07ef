//! `binstretch search` finds who wins a game, and writes the adversary's strategy.

use std::io::Write;
use std::time::{Duration, Instant};

use indicatif::HumanCount;

use super::arguments::SearchArguments;
use super::error::CommandError;
use super::output_file::OutputFile;
use super::progress::{Progress, remark};
use crate::game::{Adversary, Game, ReportingEffort, Strategy, Winner, least_memory};
use crate::model::Effort;

pub fn run(arguments: &SearchArguments, out: &mut impl Write) -> Result<(), CommandError> {
    let game = arguments.game.read()?;
    let memory = arguments.memory.as_u64();
    // A path that cannot be written is better found before the search than after it.
    arguments.strategy.as_deref().map_or(Ok(()), OutputFile::check_writable)?;
    let mut adversary = Adversary::with_memory(game, memory.try_into().unwrap_or(usize::MAX));
    let mut allowance = Allowance::new(arguments.time);

    let Some(winner) = allowance.solve(&mut adversary) else {
        return Err(match least_memory(game) {
            Some(bytes) if bytes > memory => CommandError::NeedsMemory { bytes },
            Some(_) if !allowance.effort.spend(0) => CommandError::NoTimeToSolve,
            _ => CommandError::TooLarge,
        });
    };
    if winner == Winner::Algorithm {
        writeln!(out, "The algorithm wins {}.", triple(game))?;
        if arguments.strategy.is_some() {
            remark("The adversary has no strategy to write.");
        }
        return Ok(());
    }
    writeln!(out, "The adversary wins {}.\n{}", triple(game), bound(game))?;
    if let Some(path) = &arguments.strategy {
        let positions = allowance.write(&mut adversary, OutputFile::begin(path)?)?;
        writeln!(out, "The strategy is written. Positions: {}.", HumanCount(positions))?;
    }
    Ok(())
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

/// The time that solving and writing share. Their progress bars show how much of it is used.
struct Allowance {
    effort: Effort,
    start: Instant,
    seconds: Option<u64>,
}

impl Allowance {
    fn new(time: Option<Duration>) -> Self {
        let effort = Effort::of_time(time.unwrap_or(Duration::MAX));
        Self { effort, start: Instant::now(), seconds: time.map(|time| time.as_secs()) }
    }

    fn solve(&mut self, adversary: &mut Adversary) -> Option<Winner> {
        let mut progress = Progress::new("Searching", self.seconds);
        let report = &mut |positions| progress.show(self.start.elapsed().as_secs(), positions, "positions");
        adversary.winner(&mut ReportingEffort::new(&mut self.effort, report))
    }

    /// Writes the strategy, and gives its number of lines.
    fn write(&mut self, adversary: &mut Adversary, mut file: OutputFile) -> Result<u64, CommandError> {
        let mut progress = Progress::new("Writing", self.seconds);
        let mut silence = |_| ();
        let effort = &mut ReportingEffort::new(&mut self.effort, &mut silence);
        let mut strategy = Strategy::new(adversary, effort);
        let mut lines = 0;
        for instruction in &mut strategy {
            file.add_line(instruction)?;
            lines += 1;
            if lines % 1000 == 0 {
                progress.show(self.start.elapsed().as_secs(), lines, "positions");
            }
        }
        if !strategy.is_complete() {
            return Err(CommandError::NoTimeToWrite);
        }
        file.finish().map(|()| lines)
    }
}
