//! What goes to standard error: a progress bar on a terminal, and remarks.

use std::io::{self, Write};
use std::time::Duration;

use indicatif::{HumanCount, ProgressBar, ProgressFinish, ProgressStyle};

/// How often a log gets a line, in place of the bar.
const LOG_EVERY: Duration = Duration::from_secs(10);

/// Leaves the screen when it is dropped.
pub struct Progress {
    bar: ProgressBar,
    logged: Duration,
}

impl Progress {
    /// A bar that fills up to `length`, or a spinner where no end is known.
    pub fn new(activity: &'static str, length: Option<u64>) -> Self {
        let (bar, template) = match length {
            Some(length) => (ProgressBar::new(length), "{prefix} {bar:30} {elapsed_precise} {msg}"),
            None => (ProgressBar::new_spinner(), "{prefix} {spinner} {elapsed_precise} {msg}"),
        };
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        let bar = bar.with_style(style).with_prefix(activity).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(200));
        Self { bar, logged: Duration::ZERO }
    }

    /// Fills the bar up to `position`, and counts what is done.
    pub fn show(&mut self, position: u64, count: u64, unit: &str) {
        self.bar.set_position(position);
        self.bar.set_message(format!("{} {unit}", HumanCount(count)));
        if self.bar.is_hidden() && self.bar.elapsed() >= self.logged + LOG_EVERY {
            self.logged = self.bar.elapsed();
            remark(&format!("{}: {} in {} s", self.bar.prefix(), self.bar.message(), self.logged.as_secs()));
        }
    }

    /// Takes the bar off the screen while something else is written there.
    pub fn hide_during<T>(&self, write: impl FnOnce() -> T) -> T {
        self.bar.suspend(write)
    }
}

/// A line for standard error. If that is closed, there is nobody to tell.
pub fn remark(text: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(text));
}

/// Spells out the characters with which a user's text could steer a terminal, or start a row of its own.
pub fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}
