//! Writes a command's rows, as a table or as JSON.

use std::io::{self, Write};

use comfy_table::{Table, presets};
use serde_json::{Value, json};

use super::error::CommandError;
use super::inputs::Input;
use super::progress::{Progress, printable};
use crate::model::{Number, cut_to};

/// A longer cell is cut, so that each row of the table stays on one line.
const MOST_CELL_CHARS: usize = 5000;

/// What `pack` or `worst` has found out about an input.
pub trait Finding {
    /// The cells after those that name the row.
    fn cells(&self) -> Vec<String>;
    fn json(&self) -> Value;
    /// This is false if a search ran out of time or memory.
    fn is_finished(&self) -> bool;
}

/// Counts rows for the command's status.
#[derive(Default)]
pub struct Tally {
    all: usize,
    unfinished: usize,
    bad: usize,
}

impl Tally {
    /// A row with an error is neither finished nor unfinished.
    pub fn count(&mut self, is_finished: Option<bool>) {
        self.all += 1;
        self.unfinished += usize::from(is_finished == Some(false));
        self.bad += usize::from(is_finished.is_none());
    }

    /// The command succeeds only if every row has its result.
    pub fn result(self) -> Result<(), CommandError> {
        match self {
            Self { bad: 0, unfinished: 0, .. } => Ok(()),
            Self { bad: 0, unfinished, all } => Err(CommandError::UnfinishedRows { unfinished, all }),
            Self { bad, all, .. } => Err(CommandError::BadRows { bad, all }),
        }
    }
}

pub struct Report {
    pub progress: Progress,
    /// JSON is written row by row. A table must wait for the widths of its columns.
    is_json: bool,
    table: Table,
    /// What follows each row of the table. An error stands outside the cells, so that it widens no column.
    errors: Vec<String>,
    /// A row of JSON waits until it is known whether a comma follows.
    waiting: Option<Value>,
    tally: Tally,
}

impl Report {
    pub fn new(progress: Progress, is_json: bool) -> Self {
        Self {
            progress,
            is_json,
            table: Table::new(),
            errors: Vec::new(),
            waiting: None,
            tally: Tally::default(),
        }
    }

    /// Adds the row for an input, or for one algorithm's run on it.
    pub fn add(
        &mut self,
        input: &Input,
        algorithm: Option<&str>,
        result: Result<impl Finding, CommandError>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        self.tally.count(result.as_ref().ok().map(Finding::is_finished));
        if self.is_json {
            let mut row =
                result.map_or_else(|error| json!({ "error": error.to_string() }), |found| found.json());
            row["label"] = input.label.clone().into();
            row["input"] = input.text.clone().into();
            if let Some(algorithm) = algorithm {
                row["algorithm"] = algorithm.into();
            }
            // Each line is ended at once, so that the progress bar cannot erase it.
            let line = self.waiting.replace(row).map_or("[".into(), |earlier| format!("{earlier},"));
            return self.progress.hide_during(|| writeln!(out, "{line}"));
        }
        let (cells, error) = match result {
            Ok(found) => (found.cells(), String::new()),
            Err(error) => (vec!["error:".into()], format!(" {error}")),
        };
        let cells =
            [input.label.as_str()].into_iter().chain(algorithm).chain(cells.iter().map(String::as_str));
        self.table.add_row(cells.map(|cell| printable(&cut_to(cell, MOST_CELL_CHARS))).collect::<Vec<_>>());
        self.errors.push(printable(&error));
        Ok(())
    }

    pub fn finish(mut self, headings: &[&str], out: &mut impl Write) -> Result<(), CommandError> {
        drop(self.progress);
        if let Some(last) = self.waiting {
            writeln!(out, "{last}\n]")?;
        }
        if !self.is_json {
            self.table.set_header(headings).load_style(presets::NOTHING);
            for column in self.table.column_iter_mut() {
                column.set_padding((0, 2));
            }
            for (line, error) in self.table.lines().zip([String::new()].into_iter().chain(self.errors)) {
                writeln!(out, "{}{error}", line.trim_end())?;
            }
        }
        self.tally.result()
    }
}

/// A number exactly, and also as a decimal if it is a fraction: `1.333 (4/3)`.
pub fn with_decimal(number: Number) -> String {
    let exact = number.to_string();
    if exact.contains('/') { format!("{:.3} ({exact})", number.to_f64()) } else { exact }
}
