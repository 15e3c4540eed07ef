//! The words around the sections, and those that several figures share.

use super::figures::tenths::{TENTHS, Tenths};
use crate::ui::words::numbers::{readable, signed};

pub const CONTENTS: &str = "Contents";
pub const OWN_RUN: &str = "The run from your link";

pub const TRY: &str = "Try it";
pub const DONE: &str = "✓ Done";
pub const HINT: &str = "Hint";
pub const AGAIN: &str = "Start again";
pub const OFFLINE: &str = "In hindsight";

pub const STEPS_OF_PROOF: &str = "The steps of the proof";
pub const PREVIOUS_STEP: &str = "Previous step (←)";
pub const NEXT_STEP: &str = "Next step (→)";

/// The outline of the proof. Each entry has the name that headings use in `step=`, and its title.
pub const OUTLINE: [(&str, &str); 5] =
    [("tool", "The tool"), ("size", "Size"), ("weight", "Weight"), ("value", "Value"), ("turn", "Your turn")];

/// The title of a part, by its name in a heading of the Markdown.
pub fn part(name: &str) -> Option<&'static str> {
    match name {
        "algorithm" => Some("The algorithm"),
        "proof" => Some("The proof"),
        "limits" => Some("The limits"),
        _ => None,
    }
}

/// Writes 45 tenths as `4.5`.
pub fn tenths(size: Tenths) -> String {
    readable(TENTHS.number(size.into()))
}

/// Writes 45 tenths as `+4.5`.
pub fn signed_tenths(weight: Tenths) -> String {
    signed(TENTHS.number(weight.into()))
}

/// Puts no-break spaces around the signs of a sum, so that the sum stays on one line.
pub fn with_unbroken_sums(text: &str) -> String {
    let bound = |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ["+", "−", "×", "="].into_iter().fold(text.to_owned(), bound)
}
