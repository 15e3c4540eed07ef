//! The words of the opening game, which the reader cannot win.

use super::game::{FirstMoves, OpeningGame};

pub const YOURS: &str = "Your bins";
pub const PICK: &str = "Click a bin for this item.";
pub const NOT_YET: &str = "The packing in hindsight appears after the last item.";
pub const OVER: &str = "That was the last item.";

/// Why the next item cannot go into this bin.
pub fn no_room(game: &OpeningGame, bin: usize) -> String {
    let load = game.load(bin);
    let size = game.next_size().unwrap_or(0);
    format!("{load} + {size} = {}. In this game, no bin may pass 18.", load + size)
}

/// What went wrong in a finished game, and what to try next.
pub fn result(game: &OpeningGame) -> String {
    let (what_happened, other_plan) = match game.first_moves() {
        Some(FirstMoves::Spread) => {
            ("You spread the 4s, so no bin had room for a 12.", "Would stacking them help?")
        }
        _ => ("You stacked 4s, so too few bins had room for an 8.", "Would spreading them help?"),
    };
    let next = if game.has_tried_both() { "Both plans lose, and there is no third." } else { other_plan };
    format!("{what_happened} Your fullest bin holds **{}**, where 12 was possible. {next}", game.fullest())
}
