//! The words of the figure with the two floods.

use super::flood::{Flood, RATIOS, surplus};
use crate::online::proof::Budget;
use crate::ui::learn::text::signed_tenths;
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
    if budget == Budget::Size { "The block’s excess" } else { "The block’s w" }
}

/// What a screen reader hears in place of a flooded block.
pub fn point(of: Flood, regular: i32, budget: Budget) -> String {
    let block = of.block(regular);
    let [first, last] =
        [&block[0], &block[block.len() - 1]].map(|bin| signed_tenths(10 * surplus(bin, budget)));
    format!("{} leaves {first} in each regular bin, and {last} in the empty bin.", flood(of))
}

/// The chart as a table, for every number of regular bins.
pub fn table_rows(budget: Budget) -> Vec<Vec<String>> {
    let row = |regular: i32| {
        let [sevens, huge] = Flood::ALL.map(|flood| signed_tenths(10 * flood.surplus(regular, budget)));
        vec![regular.to_string(), sevens, huge]
    };
    let headings = [SLIDER, flood(Flood::Sevens), flood(Flood::Huge)].map(String::from).to_vec();
    [headings].into_iter().chain(RATIOS.map(row)).collect()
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
