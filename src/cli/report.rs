//! Writes a command's rows, as a table or as JSON.

use std::io::{self, Write};

use serde_json::Value;

use super::error::CommandError;
use super::progress::{Progress, printable};
use crate::model::Number;

/// One result of `pack` or `worst`.
pub trait ReportRow {
    fn cells(&self) -> Vec<String>;
    fn json(&self) -> Value;
    fn has_error(&self) -> bool;
}

pub struct Report {
    /// The headings and the rows so far, or `None` for JSON, which is written row by row. A table must wait,
    /// because the widths of its columns are known only at the end.
    table: Option<Vec<Vec<String>>>,
    expected_rows: usize,
    rows: usize,
    rows_with_error: usize,
}

impl Report {
    pub fn new(headings: &[&str], expected_rows: usize, is_json: bool) -> Self {
        let table = (!is_json).then(|| vec![Vec::new()]);
        let mut report = Self { table, expected_rows, rows: 0, rows_with_error: 0 };
        report.set_headings(headings);
        report
    }

    pub fn set_headings(&mut self, headings: &[&str]) {
        if let Some(table) = &mut self.table {
            table[0] = headings.iter().map(|&heading| heading.into()).collect();
        }
    }

    pub fn add(&mut self, row: &impl ReportRow, progress: &Progress, out: &mut impl Write) -> io::Result<()> {
        self.rows += 1;
        self.rows_with_error += usize::from(row.has_error());
        if let Some(table) = &mut self.table {
            table.push(row.cells().iter().map(|cell| printable(cell)).collect());
            return Ok(());
        }
        // Each line is ended at once, so that the progress bar cannot erase it.
        let before = if self.rows == 1 { "[\n" } else { "" };
        let after = if self.rows == self.expected_rows { "\n]" } else { "," };
        progress.hide_during(|| writeln!(out, "{before}{}{after}", row.json()))
    }

    /// Writes the table, if there is one. The command fails if any row has an error.
    pub fn finish(self, out: &mut impl Write) -> Result<(), CommandError> {
        if let Some(table) = &self.table {
            write_table(table, out)?;
        }
        match self.rows_with_error {
            0 => Ok(()),
            bad => Err(CommandError::BadRows { bad, all: self.rows }),
        }
    }
}

fn write_table(rows: &[Vec<String>], out: &mut impl Write) -> io::Result<()> {
    // The last cell of a row may run on, so that a long error message does not widen its column.
    let width_of = |column: usize| {
        let longer_rows = rows.iter().filter(|cells| column + 1 < cells.len());
        longer_rows.map(|cells| cells[column].chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows[0].len()).map(width_of).collect();
    for cells in rows {
        let mut line = String::new();
        for (cell, width) in cells.iter().zip(&widths) {
            line += cell;
            line += &" ".repeat(width.saturating_sub(cell.chars().count()) + 2);
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// A number exactly, and also as a decimal if it is a fraction: `1.333 (4/3)`.
pub fn with_decimal(number: Number) -> String {
    let exact = number.to_string();
    if exact.contains('/') { format!("{:.3} ({exact})", number.to_f64()) } else { exact }
}
