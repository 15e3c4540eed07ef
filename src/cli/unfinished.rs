//! Removes an unfinished file when a signal such as Ctrl-C ends the program, since no `Drop` runs then.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// The files to remove. A file that has been renamed or removed since does no harm here.
static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Creates a file that a signal will remove. The lock keeps a signal from being handled halfway.
pub fn create(path: &Path) -> io::Result<File> {
    let mut paths = PATHS.lock().unwrap_or_else(PoisonError::into_inner);
    #[cfg(unix)]
    if paths.is_empty() {
        watch_signals()?;
    }
    paths.push(path.into());
    File::create(path)
}

#[cfg(unix)]
fn watch_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    // An ignored signal must stay ignored. Where the system does not tell, `nohup` may be in use.
    let ignored = ignored_signals().unwrap_or(1 << (SIGHUP - 1));
    let watched =
        [SIGHUP, SIGINT, SIGQUIT, SIGTERM].into_iter().filter(|signal| ignored & (1 << (signal - 1)) == 0);
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    std::thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            let paths = PATHS.lock().unwrap_or_else(PoisonError::into_inner);
            for path in paths.iter() {
                let _ = std::fs::remove_file(path);
            }
            // The program ends by the signal itself, so that the shell sees why.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

/// Linux gives a bit for each ignored signal. The lowest bit stands for signal 1.
#[cfg(unix)]
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let bits = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(bits.trim(), 16).ok()
}
