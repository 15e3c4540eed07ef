//! Writes the instance as JSON, and the steps of the algorithm as CSV. Both files open again with the same sizes.

use crate::model::{Instance, Number};
use crate::online::{Online, Outcome, TwoPhase};

/// An instance file names its format and its version.
pub const FORMAT: &str = "binstretch";
pub const VERSION: usize = 1;

/// Writes the instance as JSON. It holds only exact numbers, which `serde_json` would turn into floats or parse again.
pub fn write_instance_file(instance: &Instance) -> String {
    let (bins, capacity) = (instance.bins(), json_number(instance.capacity()));
    let items = instance.items().map(json_number).collect::<Vec<_>>().join(", ");
    format!(
        r#"{{
  "format": "{FORMAT}",
  "version": {VERSION},
  "bins": {bins},
  "capacity": {capacity},
  "items": [{items}]
}}
"#
    )
}

/// Spells a number for JSON. It gets quotes if a program that reads numbers as floats would change it.
fn json_number(number: Number) -> String {
    let text = number.to_string();
    if text.len() > 15 || text.contains('/') { format!("\"{text}\"") } else { text }
}

/// Writes one row for each item, with the state of its bin just after it arrived. Items and bins count from 1.
pub fn write_steps(instance: &Instance) -> String {
    let scale = instance.scale();
    let mut engine = TwoPhase::new(instance.bins(), scale);
    let mut has_failed = false;
    write_rows(
        instance,
        "item size class phase rule bin load w v size_decimal load_decimal w_decimal",
        |item| {
            let ticks = instance.ticks()[item];
            let mut row = vec![("class", scale.class(ticks).name().into())];
            if has_failed {
                row.push(("rule", "not reached".into()));
                return row;
            }
            row.push(("phase", engine.phase().name().into()));
            let Some(decision) = engine.place(ticks) else {
                has_failed = true;
                row.push(("rule", "failed".into()));
                return row;
            };
            let bin = &engine.bins()[decision.bin()];
            let w = scale.number(bin.w(scale));
            row.extend(placed(decision.rule().name(), decision.bin(), instance.grid().number(bin.s())));
            row.extend([
                ("w", w.to_string()),
                ("w_decimal", w.to_f64().to_string()),
                ("v", bin.v().to_string()),
            ]);
            row
        },
    )
}

/// Writes the steps of any algorithm, with those columns of [`write_steps`] that all algorithms have.
pub fn write_steps_of(instance: &Instance, outcome: &Outcome) -> String {
    let mut loads = vec![0; instance.bins()];
    write_rows(instance, "item size rule bin load size_decimal load_decimal", |item| {
        let Some(placement) = outcome.placed.get(item) else {
            let fate = if outcome.failed_item() == Some(item) { "failed" } else { "not reached" };
            return vec![("rule", fate.into())];
        };
        loads[placement.bin] += instance.ticks()[item];
        placed(placement.rule.name(), placement.bin, instance.grid().number(loads[placement.bin]))
    })
}

/// Some cells of a row, each with the header of its column.
type Cells = Vec<(&'static str, String)>;

fn placed(rule: &str, bin: usize, load: Number) -> Cells {
    let decimal = load.to_f64().to_string();
    vec![
        ("rule", rule.into()),
        ("bin", (bin + 1).to_string()),
        ("load", load.to_string()),
        ("load_decimal", decimal),
    ]
}

/// Writes CSV with these headers, and a row for each item. The cells that `step` does not give stay empty.
fn write_rows(instance: &Instance, headers: &str, mut step: impl FnMut(usize) -> Cells) -> String {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    // Rows of one length, written into memory, give no cause for an error.
    _ = writer.write_record(headers.split(' '));
    for (item, size) in instance.items().enumerate() {
        let mut row = step(item);
        let decimal = size.to_f64().to_string();
        row.extend([("item", (item + 1).to_string()), ("size", size.to_string()), ("size_decimal", decimal)]);
        debug_assert!(row.iter().all(|cell| headers.split(' ').any(|header| header == cell.0)));
        let cell = |header| row.iter().find(|cell| cell.0 == header).map_or("", |cell| &cell.1);
        _ = writer.write_record(headers.split(' ').map(cell).map(protect_from_spreadsheet));
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

/// Marks a cell as text with an apostrophe, if a spreadsheet would change it. It would make a date of `9/7`, a
/// formula of `-9/7`, and the number 1.1 of rule 1.10.
fn protect_from_spreadsheet(text: &str) -> String {
    let is_at_risk = text.contains('/') || text.contains('.') && text.ends_with('0');
    format!("{}{text}", if is_at_risk { "'" } else { "" })
}
