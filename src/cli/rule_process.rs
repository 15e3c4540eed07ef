//! Searches a student's script in a process of its own, so that the script can harm only itself.
//!
//! Rhai counts a script's steps, but that bounds neither the time nor the memory of Rhai's own functions. So in that
//! process one thread searches, while another watches the clock and the memory, and ends the process at a limit.

use std::io::{self, Write};
use std::process::{Command, Output, Stdio};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, thread};

use serde::{Deserialize, Serialize};

use super::arguments::ScriptLimits;
use super::error::CommandError;
use crate::model::{Effort, Error};
use crate::script::Script;
use crate::worst::{Level, WorstCase, WorstSearch};

/// The longest that one call of a rule may take.
const CALL_SECONDS: u64 = 5;
/// The memory that a script may hold beside the search's own. A smaller `--memory` lowers this, but not below the
/// second number.
const SCRIPT_MEGABYTES: (u64, u64) = (256, 32);
/// A search stops by itself at its time limit, with the worst load so far, unless a slow rule delays it this long.
const GRACE: Duration = Duration::from_secs(1);
const LOOKS_PER_SECOND: u64 = 100;
/// This is enough for the deepest calls that the sandbox allows.
const STACK_BYTES: usize = 256 << 20;

/// How often the script has been entered or left, so this is odd while the script runs.
static CROSSINGS: AtomicU64 = AtomicU64::new(0);
/// The bytes that the search accounts for.
static SEARCH_BYTES: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Serialize, Deserialize)]
struct Request {
    source: String,
    level: Level,
    time: Duration,
    memory: u64,
}

#[derive(Serialize, Deserialize)]
pub struct Searched {
    pub level: Level,
    pub worst: WorstCase,
    /// This tells why the search ended, if it is not complete.
    pub cause: StopCause,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum StopCause {
    Time,
    Memory,
    Outside,
}

/// An error here is the script's fault.
type Answer = Result<Searched, Error>;

/// The outer error is not the script's fault, and so must not become a mark.
pub fn search(source: &str, level: Level, limits: &ScriptLimits) -> Result<Answer, CommandError> {
    let request = Request { source: source.into(), level, time: limits.time, memory: limits.memory.as_u64() };
    Ok(answer_of(&ask_new_process(&request).map_err(CommandError::NoProcess)?, level))
}

/// A script that harms its process makes it abort. If the system or the user ends it, the search is only unfinished.
fn answer_of(process: &Output, level: Level) -> Answer {
    #[cfg(unix)]
    {
        use std::os::unix::process::ExitStatusExt;
        /// These are `SIGHUP`, `SIGINT`, `SIGKILL` and `SIGTERM`.
        const FROM_OUTSIDE: [i32; 4] = [1, 2, 9, 15];
        if process.status.signal().is_some_and(|signal| FROM_OUTSIDE.contains(&signal)) {
            return unfinished(level, StopCause::Outside);
        }
    }
    serde_json::from_slice(&process.stdout).unwrap_or_else(|_| Err(crashed()))
}

fn unfinished(level: Level, cause: StopCause) -> Answer {
    Ok(Searched { level, worst: WorstCase::default(), cause })
}

fn ask_new_process(request: &Request) -> io::Result<Output> {
    let mut command = Command::new(env::current_exe()?);
    command.arg("search-rule").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut process = command.spawn()?;
    if let Some(mut input) = process.stdin.take() {
        input.write_all(&serde_json::to_vec(request)?)?;
    }
    process.wait_with_output()
}

fn crashed() -> Error {
    Error::new("The script passed the interpreter's limit on memory or on depth, and was stopped.")
}

/// What the new process does. It ends when this function returns, whatever the script is doing.
pub fn serve(out: &mut impl Write) -> Result<(), CommandError> {
    let request: Request = serde_json::from_reader(io::stdin().lock()).map_err(Error::new)?;
    let search = WorstSearch::new(request.level, request.memory);
    let (sender, receiver) = mpsc::channel();
    let (searcher, copy) = (thread::Builder::new().stack_size(STACK_BYTES), request.clone());
    searcher.spawn(move || sender.send(run(search, &copy))).map_err(CommandError::NoProcess)?;
    let answer = watch(&receiver, &request, CALL_SECONDS);
    Ok(writeln!(out, "{}", serde_json::json!(answer))?)
}

fn run(mut search: WorstSearch, request: &Request) -> Answer {
    let start = Instant::now();
    let script = in_script(|| Script::compile(&request.source, request.level.capacity()))?;
    loop {
        search.run(&mut |size, loads| in_script(|| script.place(size, loads)), &mut Effort::of_work(0))?;
        SEARCH_BYTES.store(request.memory - search.memory_left(), Relaxed);
        if search.is_over() || start.elapsed() >= request.time {
            let cause = if search.memory_left() == 0 { StopCause::Memory } else { StopCause::Time };
            return Ok(Searched { level: request.level, worst: search.worst_so_far(), cause });
        }
    }
}

fn in_script<T>(task: impl FnOnce() -> T) -> T {
    CROSSINGS.fetch_add(1, Relaxed);
    let result = task();
    CROSSINGS.fetch_add(1, Relaxed);
    result
}

/// Waits for the search's answer, or gives one in its place at a limit.
fn watch(answers: &Receiver<Answer>, request: &Request, call_seconds: u64) -> Answer {
    let held = || memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64);
    let (start, held_at_start) = (Instant::now(), held());
    let megabytes = (request.memory / 1_000_000).clamp(SCRIPT_MEGABYTES.1, SCRIPT_MEGABYTES.0);
    // A call is timed in looks, so that a computer that goes to sleep does not fail a student.
    let (mut crossings, mut looks_in_call) = (0, 0);
    loop {
        match answers.recv_timeout(Duration::from_millis(1000 / LOOKS_PER_SECOND)) {
            Ok(answer) => return answer,
            Err(RecvTimeoutError::Disconnected) => return Err(crashed()),
            Err(RecvTimeoutError::Timeout) => {}
        }
        let earlier = std::mem::replace(&mut crossings, CROSSINGS.load(Relaxed));
        looks_in_call = if crossings == earlier && crossings % 2 == 1 { looks_in_call + 1 } else { 0 };
        if looks_in_call > call_seconds * LOOKS_PER_SECOND {
            return Err(Error::new(format_args!(
                "The rule passed the time limit of {call_seconds} seconds for one item."
            )));
        }
        if held() > held_at_start + SEARCH_BYTES.load(Relaxed) + megabytes * 1_000_000 {
            return Err(Error::new(format_args!("The rule passed the memory limit of {megabytes} MB.")));
        }
        if start.elapsed() > request.time.saturating_add(GRACE) {
            return unfinished(request.level, StopCause::Time);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No script is known that hangs inside Rhai, so a search that never answers stands in for one.
    #[test]
    fn a_search_that_hangs_is_ended_by_either_deadline() {
        let (_sender, silent) = mpsc::channel();
        let within =
            |time| Request { source: String::new(), level: Level::LADDER[0], time, memory: u64::MAX };
        let error = in_script(|| watch(&silent, &within(Duration::MAX), 0)).err().unwrap();
        assert!(error.to_string().contains("time limit"), "{error}");
        assert!(!watch(&silent, &within(Duration::ZERO), 0).unwrap().worst.complete);
    }

    #[test]
    #[cfg(unix)]
    fn a_process_that_is_killed_from_outside_is_not_the_fault_of_the_script() {
        let after =
            |script| answer_of(&Command::new("sh").args(["-c", script]).output().unwrap(), Level::LADDER[0]);
        let killed = after("kill -KILL $$").unwrap();
        assert_eq!((killed.worst.complete, killed.cause), (false, StopCause::Outside));
        assert_eq!(after("ulimit -c 0; kill -ABRT $$").err(), Some(crashed()));
    }
}
