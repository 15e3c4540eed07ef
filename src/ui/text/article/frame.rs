//! The words around the sections, and those that several figures share.

use super::Answer;
use crate::ui::learn::{Measure, Stack, TENTHS, Tenths};
use crate::ui::text::numbers::{readable, signed};

pub const TITLE: &str = "Why bins of 18 are always enough";
pub const LEAD: &str = "Online bin stretching, and the algorithm of Böhm, Sgall, van Stee and Veselý. We \
    build the algorithm by repairing one failure at a time, and then see why no failure is left. Only the \
    proof’s border cases are left to the paper. It needs no more than arithmetic. Allow half an hour for the \
    text, and more for the tasks.";
pub const CONTENTS: &str = "Contents";
pub const OWN_RUN: &str = "The run from your link";

pub const TRY: &str = "Try it";
pub const DONE: &str = "✓ Done";
pub const HINT: &str = "Hint";
pub const AGAIN: &str = "Start again";
pub const OFFLINE: &str = "Packed offline";
pub const REGULAR: &str = "regular";
pub const EMPTY: &str = "empty";

pub fn tenths(size: Tenths) -> String {
    readable(TENTHS.number(size.into()))
}

pub fn signed_tenths(weight: Tenths) -> String {
    signed(TENTHS.number(weight.into()))
}

pub fn measure(measure: Measure) -> &'static str {
    match measure {
        Measure::Size => "size",
        Measure::Count => "items over 6",
        Measure::Weight => "weight",
        Measure::Value => "value",
    }
}

pub fn total(bin: &Stack, of: Measure) -> String {
    format!("{} {}", measure(of), tenths(bin.total(of)))
}

pub fn answered(answer: &Answer) -> String {
    format!("**{}** {}", if answer.is_right { "Yes." } else { "No." }, answer.reply)
}

/// Keeps a sum on one line.
pub fn unbroken(text: &str) -> String {
    let bound = |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ["+", "−", "×", "="].into_iter().fold(text.to_owned(), bound)
}
