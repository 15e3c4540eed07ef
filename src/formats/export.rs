//! Files out: the instance as JSON, and the steps as CSV. Both open again with the same sizes.

use std::fmt::Write;

use super::file::{FORMAT, VERSION};
use crate::model::{Instance, Number};
use crate::online::{Bin, Online, TwoPhase};

/// The instance as versioned JSON.
pub fn write_instance_file(instance: &Instance) -> String {
    let (bins, capacity) = (instance.bins(), json_number(instance.capacity()));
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

/// A string, unless the number also survives a program that reads it as a float.
fn json_number(number: Number) -> String {
    let text = number.to_string();
    if text.len() > 15 || text.contains('/') { format!("\"{text}\"") } else { text }
}

/// One row for each item, with the state of its bin just after it arrived. Items and bins count from 1.
pub fn write_steps(instance: &Instance) -> String {
    let (grid, scale) = (instance.grid(), instance.scale());
    let mut engine = TwoPhase::new(instance.bins(), scale);
    let mut text =
        String::from("item,size,class,phase,rule,bin,load,w,v,size_decimal,load_decimal,w_decimal\r\n");
    let mut failed = false;
    // Writing to a `String` cannot fail.
    for (item, &ticks) in instance.ticks().iter().enumerate() {
        let _ = write!(text, "{},{},{},", item + 1, cell(instance.size(item)), scale.class(ticks).name());
        let size = instance.size(item).to_f64();
        if failed {
            let _ = write!(text, ",not reached,,,,,{size},,\r\n");
            continue;
        }
        text.push_str(engine.phase().name());
        let Some(decision) = engine.place(ticks) else {
            let _ = write!(text, ",failed,,,,,{size},,\r\n");
            failed = true;
            continue;
        };
        let bin: &Bin = &engine.bins()[decision.bin()];
        let (load, w) = (grid.number(bin.s()), scale.number(bin.w(scale)));
        let rule = guarded(decision.rule().name());
        let _ = write!(text, ",{rule},{},{},{},{}", decision.bin() + 1, cell(load), cell(w), bin.v());
        let _ = write!(text, ",{size},{},{}\r\n", load.to_f64(), w.to_f64());
    }
    text
}

fn cell(number: Number) -> String {
    guarded(&number.to_string())
}

/// A spreadsheet would make a date of `9/7`, a formula of `-9/7`, and 1.1 of rule 1.10. An apostrophe marks text.
fn guarded(text: &str) -> String {
    let at_risk = text.contains('/') || text.contains('.') && text.ends_with('0');
    format!("{}{text}", if at_risk { "'" } else { "" })
}
