//! The problem, and a game that the reader cannot win.

use super::Passage::{self, Key, Show, Text};
use super::{Figure, Task};
use crate::ui::learn::regret::{Opening, Regret};

pub const PASSAGES: &[Passage] = &[
    Text(
        "An old server sends its files to a new one, one by one and in no useful order. Both have the same \
         number of drives. Each file must be written to some drive at once, and stays there. The files did \
         fit on the old drives. How much larger must the new ones be?",
    ),
    Text(
        "Call the files **items** and the drives **bins**, and let an old drive hold 12. We work *online*: \
         we see an item only when it arrives. All we have is the **guarantee** that *offline*, with every \
         item on the table, they could be packed into the same number of bins with at most 12 in each.",
    ),
    Text(
        "Try it with three bins. An opponent chooses the items. It keeps the guarantee, but it watches what \
         you do.",
    ),
    Show(Figure::Regret, ""),
    Text(
        "The load of the fullest bin, divided by 12, is the **stretch**. Against this opponent nobody does \
         better than 16, a stretch of 4/3. Other opponents have thousands of bins, and items of any size up \
         to 12. Yet none of them can force much more:",
    ),
    Key("If the items keep the guarantee, one algorithm always fits them into bins of **18**, however many \
         bins there are. Its stretch is at most 1.5."),
];

pub const TASK: Task = Task {
    ask: "Place each item, and keep the fullest bin as low as you can. Then start again, and try the \
          opposite plan.",
    hint: "What matters is whether any two of the first three items share a bin.",
};

pub const YOURS: &str = "Your bins";
pub const PICK: &str = "Click a bin for this item.";
pub const NOT_YET: &str = "An offline packing appears once all items are known.";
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
