//! The words of the figure with the two floods.

use super::flood::Flood;
use crate::online::proof::Budget;
use crate::ui::words::numbers::counted;

pub const SLIDER: &str = "Regular bins in the block";
pub const AXIS: &str = "regular bins in the block";

/// The title above a flooded block.
pub fn flood(flood: Flood) -> &'static str {
    match flood {
        Flood::Sevens => "A flood of 7s",
        Flood::Huge => "A flood of huge items",
    }
}

/// The label of a flood's line in the chart.
pub fn flood_in_short(flood: Flood) -> &'static str {
    match flood {
        Flood::Sevens => "7s",
        Flood::Huge => "huge",
    }
}

/// The label of an item that is just over a whole size.
pub fn just_over(size: i32) -> String {
    format!("{size}+")
}

/// The title of the chart.
pub fn chart(budget: Budget) -> &'static str {
    if budget == Budget::Size { "The block’s size, beyond 12 a bin" } else { "The block’s w" }
}

/// Compares what a block with this many regular bins should hold with what each flood leaves in it.
pub fn reply(regular: i32, budget: Budget) -> String {
    let allowed = budget.allowance() * (regular + 1);
    let [sevens, huge] = Flood::ALL.map(|flood| match flood.surplus(regular, budget) {
        0 => format!("**{allowed}**, just enough"),
        short @ ..0 => format!("**{}**, which is {} short", allowed + short, -short),
        spare => format!("**{}**, with {spare} to spare", allowed + spare),
    });
    format!(
        "These {} should {} {allowed}. The 7s leave {sevens}. Huge items leave {huge}.",
        counted(regular as usize + 1, "bin"),
        if budget == Budget::Size { "hold" } else { "weigh" },
    )
}
