//! The words of the first game, which the reader cannot win.

use crate::ui::learn::regret::{Opening, Regret};

pub const YOURS: &str = "Your bins";
pub const PICK: &str = "Click a bin for this item.";
pub const NOT_YET: &str = "The packing in hindsight appears after the last item.";
pub const OVER: &str = "That was the last item.";

pub fn no_room(game: &Regret, bin: usize) -> String {
    let (load, size) = (game.load(bin), game.next_size().unwrap_or(0));
    format!("{load} + {size} = {}. In this game, no bin may pass 18.", load + size)
}

pub fn result(game: &Regret) -> String {
    let (what_happened, other_plan) = match game.opening() {
        Some(Opening::Spread) => {
            ("You spread the 4s, so no bin had room for a 12.", "Would stacking them help?")
        }
        _ => ("You stacked 4s, so too few bins had room for an 8.", "Would spreading them help?"),
    };
    let next = if game.has_tried_both() { "Both plans lose, and there is no third." } else { other_plan };
    format!("{what_happened} Your fullest bin holds **{}**, where 12 was possible. {next}", game.fullest())
}
