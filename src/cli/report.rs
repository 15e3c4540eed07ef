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

pub fn write_table(rows: &[Row], out: &mut impl Write) -> io::Result<()> {
    let mut table = vec![HEADINGS.map(String::from).to_vec()];
    table.extend(rows.iter().map(|row| cells(row).iter().map(|cell| printable(cell)).collect()));
    // The last cell of a row may run on, so an error widens no column.
    let width = |column: usize| {
        let inner = table.iter().filter(|cells| column + 1 < cells.len());
        inner.map(|cells| cells[column].chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..HEADINGS.len()).map(width).collect();
    for cells in &table {
        let pad = |(cell, width): (&String, &usize)| {
            cell.clone() + &" ".repeat(width.saturating_sub(cell.chars().count()))
        };
        writeln!(out, "{}", cells.iter().zip(&widths).map(pad).collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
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

/// An array, with each row on a line.
pub fn write_json(rows: &[Row], out: &mut impl Write) -> io::Result<()> {
    for (index, row) in rows.iter().enumerate() {
        write!(out, "{}\n{}", if index == 0 { "[" } else { "," }, object(row))?;
    }
    writeln!(out, "\n]")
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
