//! What `search` and `search-algorithm` share: their memory, their threads and their time.

use std::num::NonZeroUsize;
use std::thread::available_parallelism;
use std::time::{Duration, Instant};

use bytesize::ByteSize;
use clap::{Args, value_parser};

use super::arguments::{memory, seconds};
use super::error::CommandError;
use super::progress::Progress;
use crate::model::Effort;

#[derive(Args)]
pub struct SearchOptions {
    /// The memory for the search, such as 500MB or 8GB
    #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = memory)]
    memory: ByteSize,
    /// Give up after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl SearchOptions {
    pub fn memory(&self) -> usize {
        self.memory.as_u64().try_into().unwrap_or(usize::MAX)
    }

    pub fn threads(&self) -> NonZeroUsize {
        let chosen = self.threads.and_then(|threads| NonZeroUsize::new(threads.into()));
        chosen.or_else(|| available_parallelism().ok()).unwrap_or(NonZeroUsize::MIN)
    }
}

/// The time that solving and writing share. Their progress bars show how much of it is used.
pub struct Allowance<'o> {
    options: &'o SearchOptions,
    start: Instant,
}

impl<'o> Allowance<'o> {
    pub fn new(options: &'o SearchOptions) -> Self {
        Self { options, start: Instant::now() }
    }

    fn time_left(&self) -> Duration {
        self.options.time.unwrap_or(Duration::MAX).saturating_sub(self.start.elapsed())
    }

    /// Runs `task` in the time that is left, under a bar that counts its positions.
    pub fn spend_on<T>(&self, activity: &'static str, task: impl FnOnce(&mut Effort) -> T) -> T {
        let mut progress = Progress::new(activity, self.options.time.map(|time| time.as_secs()));
        let report = &mut |count| progress.show(self.start.elapsed().as_secs(), count, "positions");
        task(&mut Effort::reporting(self.time_left(), report))
    }

    /// Why a search found no winner, if it needs this much memory to start.
    pub fn why_unsolved(&self, least_memory: Option<u64>) -> CommandError {
        match least_memory {
            Some(bytes) if bytes > self.options.memory.as_u64() => CommandError::NeedsMemory { bytes },
            Some(_) if self.time_left().is_zero() => CommandError::NoTimeToSolve,
            _ => CommandError::TooLarge,
        }
    }
}
