//! Writes a command's rows, as a table or as JSON.

use std::io::{self, Write};

use comfy_table::{Table, presets};
use serde_json::Value;

use super::error::CommandError;
use super::progress::{Progress, printable};
use crate::model::{Number, cut_to};

/// A longer cell is cut, so that each row of the table stays on one line.
const MOST_CELL_CHARS: usize = 5000;

/// One result of `pack` or `worst`.
pub trait ReportRow {
    /// A row that has failed gives only the cells that name it.
    fn cells(&self) -> Vec<String>;
    fn json(&self) -> Value;
    fn state(&self) -> RowState<'_>;
}

pub enum RowState<'a> {
    Done,
    /// A search ran out of time or memory.
    Unfinished,
    /// The sentence says why the row has no result.
    Failed(&'a str),
}

/// Counts rows for the command's status.
#[derive(Default)]
pub struct Tally {
    all: usize,
    unfinished: usize,
    bad: usize,
}

impl Tally {
    pub fn count(&mut self, state: &RowState) {
        self.all += 1;
        self.unfinished += usize::from(matches!(state, RowState::Unfinished));
        self.bad += usize::from(matches!(state, RowState::Failed(_)));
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
    /// This is `None` for JSON, which is written row by row. A table must wait for the widths of its columns.
    table: Option<Table>,
    /// What follows each line of the table. An error stands outside the cells, so that it widens no column.
    errors: Vec<String>,
    /// A row of JSON waits until it is known whether a comma follows.
    waiting: Option<Value>,
    tally: Tally,
}

impl Report {
    pub fn new(headings: &[&str], is_json: bool) -> Self {
        let table = (!is_json).then(Table::new);
        let mut report = Self { table, errors: vec![String::new()], waiting: None, tally: Tally::default() };
        report.set_headings(headings);
        report
    }

    pub fn set_headings(&mut self, headings: &[&str]) {
        if let Some(table) = &mut self.table {
            table.set_header(headings);
        }
    }

    pub fn add(&mut self, row: &impl ReportRow, progress: &Progress, out: &mut impl Write) -> io::Result<()> {
        let state = row.state();
        self.tally.count(&state);
        let Some(table) = &mut self.table else {
            // Each line is ended at once, so that the progress bar cannot erase it.
            let line = self.waiting.replace(row.json()).map_or("[".into(), |earlier| format!("{earlier},"));
            return progress.hide_during(|| writeln!(out, "{line}"));
        };
        let mut cells: Vec<String> =
            row.cells().iter().map(|cell| printable(&cut_to(cell, MOST_CELL_CHARS))).collect();
        let mut error = String::new();
        if let RowState::Failed(sentence) = state {
            cells.push("error:".into());
            error = format!(" {}", printable(sentence));
        }
        table.add_row(cells);
        self.errors.push(error);
        Ok(())
    }

    pub fn finish(self, out: &mut impl Write) -> Result<(), CommandError> {
        if let Some(last) = self.waiting {
            writeln!(out, "{last}\n]")?;
        }
        if let Some(mut table) = self.table {
            table.load_style(presets::NOTHING);
            for column in table.column_iter_mut() {
                column.set_padding((0, 2));
            }
            for (line, error) in table.lines().zip(self.errors) {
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
