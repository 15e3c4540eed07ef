//! The words on the shelf, the size field and the form for the bins.

use crate::model::Class;

pub const INVITATION: &str = "Click an item";
pub const TO_SEND_IT: &str = "to send it";
pub const SHELF: &str = "Items to send";
pub const OTHER_SIZE: &str = "Other size";
pub const SIZE_HINT: &str = "One size, such as 4.5 or 9/2, or several, such as 7, 4.5x3";
pub const BINS_HINT: &str =
    "The items stay as they are. An online bin holds one and a half times the capacity.";

/// What a screen reader hears of a bar on the shelf.
pub fn send(size: &str, class: Class, breaks_guarantee: bool) -> String {
    format!(
        "Send {size}, {}{}",
        class.name(),
        if breaks_guarantee { ", which breaks the guarantee" } else { "" }
    )
}

pub const EDITOR: &str = "Your rule, in Rhai";
pub const CRIB_TITLE: &str = "The language is Rhai. How do I write it?";

/// Pieces of Rhai, each with what it means. They are those in which Rhai differs from what students expect.
pub const CRIB: [(&str, &str); 7] = [
    ("let best = 0;", "Any variable can change, so there is no “mut”. Define constants inside the function."),
    ("for bin in 0..loads.len() { }", "This loop visits every bin. There is no loop with three parts."),
    ("if a < b && c != d { } else { }", "The braces are always needed."),
    ("return bin;", "Without this, a function returns its last value."),
    ("7 / 2", "Division drops the remainder: this is 3, and -7 / 2 is −3."),
    ("min(a, b), max(a, b), abs(a)", "These are built in."),
    ("throw `loads: ${loads}`;", "There is no “print”. This stops the search and shows a value."),
];
