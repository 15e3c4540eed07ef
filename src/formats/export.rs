//! Writes the instance as JSON, and the steps of the algorithm as CSV. Both files open again with the same sizes.

use std::fmt::Write;

use crate::model::{Instance, Number};
use crate::online::{Bin, Online, Outcome, TwoPhase};

/// An instance file names its format and its version.
pub const FORMAT: &str = "binstretch";
pub const VERSION: usize = 1;

/// Writes the instance as JSON, with the name and the version of the format.
pub fn write_instance_file(instance: &Instance) -> String {
    let bins = instance.bins();
    let capacity = json_number(instance.capacity());
    let mut text = format!(
        "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"bins\": {bins},\n  \
         \"capacity\": {capacity},\n  \"items\": ["
    );
    for (item, size) in instance.items().enumerate() {
        text.push_str(if item > 0 { ", " } else { "" });
        text.push_str(&json_number(size));
    }
    text + "]\n}\n"
}

/// Spells a number for JSON. It gets quotes if a program that reads numbers as floats would change it.
fn json_number(number: Number) -> String {
    let text = number.to_string();
    if text.len() > 15 || text.contains('/') { format!("\"{text}\"") } else { text }
}

/// Writes one row for each item, with the state of its bin just after it arrived. Items and bins count from 1.
pub fn write_steps(instance: &Instance) -> String {
    let grid = instance.grid();
    let scale = instance.scale();
    let mut engine = TwoPhase::new(instance.bins(), scale);
    let mut text =
        String::from("item,size,class,phase,rule,bin,load,w,v,size_decimal,load_decimal,w_decimal\r\n");
    let mut has_failed = false;
    // Writing to a `String` cannot fail.
    for (item, &ticks) in instance.ticks().iter().enumerate() {
        let _ =
            write!(text, "{},{},{},", item + 1, csv_number(instance.size(item)), scale.class(ticks).name());
        let size = instance.size(item).to_f64();
        if has_failed {
            let _ = write!(text, ",not reached,,,,,{size},,\r\n");
            continue;
        }
        text.push_str(engine.phase().name());
        let Some(decision) = engine.place(ticks) else {
            let _ = write!(text, ",failed,,,,,{size},,\r\n");
            has_failed = true;
            continue;
        };
        let bin: &Bin = &engine.bins()[decision.bin()];
        let load = grid.number(bin.s());
        let w = scale.number(bin.w(scale));
        let rule = protect_from_spreadsheet(decision.rule().name());
        let _ =
            write!(text, ",{rule},{},{},{},{}", decision.bin() + 1, csv_number(load), csv_number(w), bin.v());
        let _ = write!(text, ",{size},{},{}\r\n", load.to_f64(), w.to_f64());
    }
    text
}

/// Writes the steps of any algorithm, with those columns of [`write_steps`] that all algorithms have.
pub fn write_steps_of(instance: &Instance, outcome: &Outcome) -> String {
    let mut loads = vec![0; instance.bins()];
    let mut text = String::from("item,size,rule,bin,load,size_decimal,load_decimal\r\n");
    for (item, &ticks) in instance.ticks().iter().enumerate() {
        let size = instance.size(item);
        let _ = write!(text, "{},{},", item + 1, csv_number(size));
        let Some(placement) = outcome.placed.get(item) else {
            let fate = if outcome.failed_item() == Some(item) { "failed" } else { "not reached" };
            let _ = write!(text, "{fate},,,{},\r\n", size.to_f64());
            continue;
        };
        loads[placement.bin] += ticks;
        let load = instance.grid().number(loads[placement.bin]);
        let rule = protect_from_spreadsheet(placement.rule.name());
        let _ = write!(text, "{rule},{},{},", placement.bin + 1, csv_number(load));
        let _ = write!(text, "{},{}\r\n", size.to_f64(), load.to_f64());
    }
    text
}

fn csv_number(number: Number) -> String {
    protect_from_spreadsheet(&number.to_string())
}

/// Marks a cell as text with an apostrophe, if a spreadsheet would change it. It would make a date of `9/7`, a
/// formula of `-9/7`, and the number 1.1 of rule 1.10.
fn protect_from_spreadsheet(text: &str) -> String {
    let is_at_risk = text.contains('/') || text.contains('.') && text.ends_with('0');
    format!("{}{text}", if is_at_risk { "'" } else { "" })
}
