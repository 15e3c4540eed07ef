//! `binstretch search`.

use std::io::Write;
use std::time::{Duration, Instant};

use indicatif::HumanCount;

use super::arguments::SearchArguments;
use super::draft::Draft;
use super::fault::Fault;
use super::progress::{Progress, remark};
use crate::game::{Adversary, Game, Meter, Strategy, Winner, least_memory};
use crate::model::Effort;

pub fn run(arguments: &SearchArguments, out: &mut impl Write) -> Result<(), Fault> {
    let (game, memory) = (arguments.game.read()?, arguments.memory.as_u64());
    // A path that cannot be written is better found before the search than after it.
    arguments.strategy.as_deref().map_or(Ok(()), Draft::probe)?;
    let mut adversary = Adversary::with_memory(game, memory.try_into().unwrap_or(usize::MAX));
    let mut allowance = Allowance::new(arguments.time);

    let Some(winner) = allowance.solve(&mut adversary) else {
        return Err(match least_memory(game) {
            Some(bytes) if bytes > memory => Fault::NeedsMemory { bytes },
            Some(_) if !allowance.effort.spend(0) => Fault::NoTimeToSolve,
            _ => Fault::TooLarge,
        });
    };
    let (bins, capacity, target) = (game.bins(), game.capacity(), game.target());
    if winner == Winner::Algorithm {
        writeln!(out, "The algorithm wins ({bins}, {capacity}, {target}).")?;
        if arguments.strategy.is_some() {
            remark("The adversary has no strategy to write.");
        }
        return Ok(());
    }
    writeln!(out, "The adversary wins ({bins}, {capacity}, {target}).\n{}", bound(game))?;
    if let Some(path) = &arguments.strategy {
        let positions = allowance.write(&mut adversary, Draft::begin(path)?)?;
        writeln!(out, "The strategy is written. Positions: {}.", HumanCount(positions))?;
    }
    Ok(())
}

/// What a win of the adversary proves.
pub fn bound(game: Game) -> String {
    let (bins, capacity, target) = (game.bins(), game.capacity(), game.target());
    let plural = if bins == 1 { "" } else { "s" };
    format!("No online algorithm for {bins} bin{plural} stretches by less than {target}/{capacity}.")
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
        adversary.winner(&mut Meter::new(&mut self.effort, report))
    }

    /// Gives the number of lines.
    fn write(&mut self, adversary: &mut Adversary, mut draft: Draft) -> Result<u64, Fault> {
        let (mut progress, mut silence) = (Progress::new("Writing", self.seconds), |_| ());
        let meter = &mut Meter::new(&mut self.effort, &mut silence);
        let (mut strategy, mut lines) = (Strategy::new(adversary, meter), 0);
        for instruction in &mut strategy {
            draft.add_line(instruction)?;
            lines += 1;
            if lines % 1000 == 0 {
                progress.show(self.start.elapsed().as_secs(), lines, "positions");
            }
        }
        if !strategy.is_complete() {
            return Err(Fault::NoTimeToWrite);
        }
        draft.finish().map(|()| lines)
    }
}
