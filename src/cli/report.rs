//! The rows of `pack`, as a table and as JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::inputs::Input;
use super::progress::printable;
use crate::model::{Instance, Number};
use crate::offline::Verdict;
use crate::online::Outcome;

/// What all rows of one input share.
pub struct Checked {
    pub instance: Instance,
    pub verdict: Verdict,
    pub notices: Vec<String>,
}

pub struct Row<'a> {
    pub input: &'a Input,
    pub algorithm: &'static str,
    /// Or the sentence that says why there is none.
    pub result: Result<(&'a Checked, Outcome), String>,
}

const HEADINGS: [&str; 8] =
    ["input", "algorithm", "bins", "capacity", "items", "guarantee", "stretch", "failed item"];

/// Keeps the text of each row, since the widths of the columns are known only at the end.
pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new() -> Self {
        Self { rows: vec![HEADINGS.map(String::from).to_vec()] }
    }

    pub fn add(&mut self, row: &Row) {
        self.rows.push(cells(row).iter().map(|cell| printable(cell)).collect());
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        // The last cell of a row may run on, so an error widens no column.
        let width = |column: usize| {
            let inner = self.rows.iter().filter(|cells| column + 1 < cells.len());
            inner.map(|cells| cells[column].chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..HEADINGS.len()).map(width).collect();
        for cells in &self.rows {
            let pad = |(cell, width): (&String, &usize)| {
                cell.clone() + &" ".repeat(width.saturating_sub(cell.chars().count()))
            };
            writeln!(
                out,
                "{}",
                cells.iter().zip(&widths).map(pad).collect::<Vec<_>>().join("  ").trim_end()
            )?;
        }
        Ok(())
    }
}

/// Items count from 1 here, as in every text for people.
fn cells(row: &Row) -> Vec<String> {
    let mut cells = vec![row.input.label(), row.algorithm.into()];
    match &row.result {
        Err(sentence) => cells.push(format!("error: {sentence}")),
        Ok((Checked { instance, verdict, .. }, outcome)) => cells.extend([
            instance.bins().to_string(),
            instance.capacity().to_string(),
            instance.len().to_string(),
            word(verdict).into(),
            with_decimal(outcome.stretch()),
            outcome.failed_item().map_or("none".into(), |item| (item + 1).to_string()),
        ]),
    }
    cells
}

fn with_decimal(number: Number) -> String {
    let exact = number.to_string();
    if exact.contains('/') { format!("{:.3} ({exact})", number.to_f64()) } else { exact }
}

fn word(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Yes(_) => "yes",
        Verdict::No(_) => "no",
        Verdict::Unknown => "unknown",
    }
}

/// The rows form an array, with each on a line. The line is ended at once, so that a progress bar cannot erase it.
pub fn write_json_row(row: &Row, is_first: bool, is_last: bool, out: &mut impl Write) -> io::Result<()> {
    let before = if is_first { "[\n" } else { "" };
    let after = if is_last { "\n]" } else { "," };
    writeln!(out, "{before}{}{after}", object(row))
}

/// Names and numbers are as in the JavaScript library, so bins and items count from 0.
fn object(row: &Row) -> Value {
    let (label, input, algorithm) = (row.input.label(), row.input.text(), row.algorithm);
    let (Checked { instance, verdict, notices }, outcome) = match &row.result {
        Ok(result) => result,
        Err(error) => {
            return json!({ "label": label, "input": input, "algorithm": algorithm, "error": error });
        }
    };
    let guarantee = match verdict {
        Verdict::Yes(packing) => json!({ "verdict": word(verdict), "packing": packing }),
        Verdict::No(reason) => json!({ "verdict": word(verdict), "reason": reason }),
        Verdict::Unknown => json!({ "verdict": word(verdict) }),
    };
    json!({
        "label": label,
        "input": input,
        "algorithm": algorithm,
        "bins": instance.bins(),
        "capacity": instance.capacity().to_string(),
        "items": instance.items().map(|size| size.to_string()).collect::<Value>(),
        "guarantee": guarantee,
        "stretch": outcome.stretch().to_f64(),
        "exactStretch": outcome.stretch().to_string(),
        "failedItem": outcome.failed_item(),
        "placements": outcome.placements().collect::<Value>(),
        "rules": outcome.placed.iter().map(|placement| placement.rule).collect::<Value>(),
        "loads": outcome.loads().map(Number::to_f64).collect::<Value>(),
        "limit": outcome.limit().map(Number::to_f64),
        "notices": notices,
    })
}
