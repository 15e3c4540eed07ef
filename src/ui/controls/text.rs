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
