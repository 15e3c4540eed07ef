//! Why the first phase stops at three regular bins to an empty one.

use super::Passage::{self, Ask, Key, Show, Steps, Text};
use super::passage::{right, wrong};
use super::{Figure, Question};
use crate::ui::learn::Measure;
use crate::ui::learn::flood::Flood;
use crate::ui::text::numbers::counted;

pub const PASSAGES: &[Passage] = &[
    Text(
        "The first phase keeps opening empty bins, so it cannot go on for ever. At some point, items over 6 \
         must go into the low bins, in a second phase. Then two floods of equal items threaten us. Each \
         leaves some bins with one such item, and not quite room for a second.",
    ),
    Steps(&[
        "**A flood of 7s is bad for regular bins.** A bin of just over 4 takes one 7, and has no room for a \
         second. It ends near 11, which is 1 short of full. An empty bin takes two, and has 2 to spare.",
        "**A flood of huge items is bad for empty bins.** An empty bin takes one item of just over 9, and \
         ends 3 short. A regular bin reaches 13, and has 1 to spare.",
    ]),
    Text(
        "Each kind of bin makes up for the other. So we stop while some bins are still empty, and team each \
         of them with a few regular bins. Such a team is a **block**, and it only has to be full on average. \
         How many regular bins should it have?",
    ),
    Show(
        Figure::Floods(Measure::Size),
        "4+ and 9+ mean just over 4 and just over 9. Under each bin is how far it is from 12.",
    ),
    Ask(Question {
        ask: "Move the slider. With how many regular bins is the block full on average, under both floods?",
        answers: &[
            wrong("Two", "That suits the 7s. But huge items leave 13 + 13 + 9 = 35, and three bins need 36."),
            wrong(
                "Three",
                "That suits huge items. But the 7s leave 3 × 11 + 14 = 47, and four bins need 48.",
            ),
            wrong("Four", "That suits huge items. But the 7s leave 4 × 11 + 14 = 58, and five bins need 60."),
            right(
                "No number works",
                "Huge items need three regular bins or more, and the 7s allow two at most.",
            ),
        ],
    }),
    Text(
        "If only size counted, the plan would end here. But size is not all that the guarantee limits. No \
         two items over 6 share an offline bin, so the opponent has only one of them for each bin. And the \
         block of 7s has one such item *more than it has bins*. It is short of size, but it has cost the \
         opponent something else.",
    ),
    Text(
        "So we take the fewest regular bins that huge items allow: three. With two, they leave the block 1 \
         short, and bring no extra item. With three, the 7s leave it 1 short, so their extra item has to \
         count as 1 more of size. The section on weight will show that it may. With four they leave it 2 \
         short, and that 1 is no longer enough.",
    ),
    Key(
        "The first phase ends as soon as there are at least **three regular bins for each empty one**. With \
         fewer, huge items leave a block short. With more, 7s leave it shorter than their extra item can \
         make up.",
    ),
    Text(
        "The last item can overshoot, and leave nine regular bins for two empty ones. But however many bins \
         there are, at most three regular ones are left without an empty bin. The proof can afford so few.",
    ),
];

pub const SLIDER: &str = "Regular bins in the block";
pub const AXIS: &str = "regular bins in the block";

pub fn flood(flood: Flood) -> &'static str {
    match flood {
        Flood::Sevens => "A flood of 7s",
        Flood::Huge => "A flood of huge items",
    }
}

pub fn flood_in_short(flood: Flood) -> &'static str {
    match flood {
        Flood::Sevens => "7s",
        Flood::Huge => "huge",
    }
}

pub fn just_over(size: i32) -> String {
    format!("{size}+")
}

pub fn chart(measure: Measure) -> &'static str {
    if measure == Measure::Size { "The block’s size, beyond 12 a bin" } else { "The block’s w" }
}

pub fn reply(regular: i32, measure: Measure) -> String {
    let allowed = measure.allowance() * (regular + 1);
    let [sevens, huge] = Flood::ALL.map(|flood| match flood.surplus(regular, measure) {
        0 => format!("**{allowed}**, just enough"),
        short @ ..0 => format!("**{}**, which is {} short", allowed + short, -short),
        spare => format!("**{}**, with {spare} to spare", allowed + spare),
    });
    format!(
        "These {} should {} {allowed}. The 7s leave {sevens}. Huge items leave {huge}.",
        counted(regular as usize + 1, "bin"),
        if measure == Measure::Size { "hold" } else { "weigh" },
    )
}
