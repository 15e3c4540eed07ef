mod choices;
mod export;
mod forms;
mod fuzz;
mod limits;
pub mod mutate;
mod refusals;
mod saved;
mod typed;

use super::{Parsed, parse};

/// The sizes with spaces between them, and then what else the file gives.
fn summary(parsed: &Parsed) -> String {
    let sizes = parsed.items().map(|size| size.to_string());
    let bins = parsed.bins().map(|bins| format!("bins={bins}"));
    let capacity = parsed.capacity().map(|capacity| format!("capacity={capacity}"));
    sizes.chain(bins).chain(capacity).collect::<Vec<_>>().join(" ")
}

/// The summary, or the message that refuses the file.
fn read(file: impl AsRef<[u8]>) -> String {
    parse(file).map_or_else(|error| error.to_string(), |parsed| summary(&parsed))
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let shown = String::from_utf8_lossy(&file.as_ref()[..file.as_ref().len().min(200)]).into_owned();
    match parse(file) {
        Ok(parsed) => panic!("{shown:?} was read as {}", summary(&parsed)),
        Err(error) => assert!(error.to_string().contains(cause), "{shown:?}: {error}"),
    }
}
