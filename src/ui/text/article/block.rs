//! The plan of the proof, and why a block holds more than 47.

use super::Passage::{self, Explain, Heading, Key, Show, Text};
use super::frame::tenths;
use super::{Figure, Task};
use crate::ui::learn::Tenths;
use crate::ui::learn::block::{Block, Clash, bin_of, is_old};
use crate::ui::learn::squeeze::{Resistance, Squeeze};

pub const PASSAGES: &[Passage] = &[
    Text(
        "Two floods are not a proof: an opponent can mix sizes as it likes. So we argue backwards. Take any \
         **run**, the algorithm’s work on some sequence of items, that ends stuck, and look at its bins. If \
         they always hold more than could be packed offline, then only a broken guarantee can get it stuck.",
    ),
    Text(
        "Call the items of the first phase **old**, and those of the second **new**. We have a single tool, \
         and it is First Fit itself.",
    ),
    Key("A new item that came from the start of the list did not fit any bin that it passed, and bins only \
         grow. So **that item and any earlier bin add up to more than 18.** The stuck item does so with \
         every bin of the list."),
    Text(
        "Complete bins are full. If every bin of the list holds more than 12 too, there is more than the \
         guarantee allows, and we are done. Otherwise, call the first one with at most 12 the **critical \
         bin**. It has room for a 6, so every new item in a later bin is over 6, and so is the stuck item.",
    ),
    Text(
        "Now take a block that comes after the critical bin. Suppose that no huge item has reached it, and \
         that some large item has gone past it, to a still later bin. (We shall see that the blocks in the \
         middle of the list are all like that.)",
    ),
    Text(
        "Its new items are over 6 and not huge, so they are large. Each regular bin has at least one, or it \
         would still be low and take the stuck item. The empty bin has two, or it would have had room for \
         the large item that went past. How little can such a block hold?",
    ),
    Show(
        Figure::Squeeze(
            Block::ROOMY,
            Task {
                ask: "Drag the top edges of the items. Get the block below 48, which is four full bins. Then \
                      see how low it goes.",
                hint: "One very small new item forces all later ones to be large. And which items are still \
                       larger than they need be?",
            },
        ),
        "The block stays one that First Fit could have made: where an item would fit an earlier bin, others \
         grow. Evening out makes the five new items equal, and as small as they then can be. With the \
         keyboard, Tab to an item and press ↑ or ↓.",
    ),
    Heading("Why it always stays above 47"),
    Text(
        "Single bins are hard to bound. So we regroup the block’s items into three piles, each with a sure \
         minimum.",
    ),
    Explain(
        Figure::Piles(Block::SNUG, None),
        &[
            "The new item in [the second bin](bins:1) did not fit [the first](bins:0): together they pass \
             18. It lies on old items of more than 4. So [these two bins](bins:0,1) hold more than 18 + 4 = \
             22, and **the fuller one holds more than 11**. That bin is one pile, as it stands.",
            "Two regular bins remain, and [the empty bin](bins:3) has two items. Put one back on each. \
             Neither fitted there, so **both piles pass 18**.",
        ],
    ),
    Key("Whatever the sizes, such a block holds more than 11 + 18 + 18 = **47**, and has at least **five \
         items over 6**: one in each regular bin, and two in the empty one."),
    Text(
        "The first step needs “more than 4”, and only in the second bin. That is why the one regular bin \
         that may hold less stands first. And it is what the medium class is for. Without it we would have \
         only 18 + 3 = 21, a pile of 10.5, and a block of 46.5.",
    ),
    Show(
        Figure::Piles(
            Block::WITH_MEDIUM,
            Some(Task {
                ask: "Here medium items were let into the regular bins. Now get the block below 47.",
                hint: "Shrinking one bin alone costs more than it gains. What if all three regular bins \
                       change alike?",
            }),
        ),
        "",
    ),
];

pub const BLOCK: &str = "The block";
pub const TOTAL: &str = "In all";

pub fn piles(block: &Block) -> String {
    format!("Its piles: {}", tenths(block.total()))
}

pub fn handle(item: usize) -> String {
    let which = match item {
        _ if is_old(item) => "Old items",
        6 => "First new item",
        7 => "Second new item",
        _ => "New item",
    };
    format!("{which} of the {} bin", ordinal(bin_of(item)))
}

fn ordinal(bin: usize) -> &'static str {
    ["first", "second", "third", "fourth"][bin]
}

pub fn over(bound: Tenths) -> String {
    format!(">{}", tenths(bound))
}

pub const SMALLER: &str = "− 0.1";
pub const LARGER: &str = "+ 0.1";
pub const EVEN_OUT: &str = "Even out the new items";

/// `has_task` is false for the figure that only shows the piles.
pub fn reply(squeeze: &Squeeze, has_task: bool) -> String {
    let (block, item) = (&squeeze.block, squeeze.item);
    match (squeeze.resistance, is_old(item)) {
        (None, _) if has_task => standing(block),
        (None, _) => {
            let [a, b, c] = block.piles().map(|pile| tenths(pile.size()));
            format!("{a} + {b} + {c} = {}. Drag an item, and the piles follow.", tenths(block.total()))
        }
        (Some(Resistance::PushedBack(clash)), _) => pushed_back(clash, item),
        (Some(Resistance::TooSmall), true) => {
            format!(
                "The first phase leaves more than {} in a regular bin.",
                tenths(*block.range(item).start() - 1)
            )
        }
        (Some(Resistance::TooLarge), true) => {
            "A regular bin was low: its old items add up to at most 6.".into()
        }
        (Some(Resistance::TooSmall), false) => {
            "An item of 6 or less would have gone into the critical bin.".into()
        }
        (Some(Resistance::TooLarge), false) => {
            "An item over 9 is huge, and would have come from the other end.".into()
        }
    }
}

fn pushed_back(clash: Clash, dragged: usize) -> String {
    let [load, size] = [clash.load, clash.size].map(tenths);
    format!(
        "That would leave {load} in the {} bin, and First Fit would have put a later {size} there. So {} \
         have grown instead.",
        ordinal(clash.bin),
        if clash.item == dragged { "earlier bins" } else { "later items" },
    )
}

fn standing(block: &Block) -> String {
    let (total, goal) = (tenths(block.total()), tenths(block.goal()));
    match block.total() {
        ..470 => {
            format!("{total}: below 47. On old items of just over 3, one pile is only sure to pass 10.5.")
        }
        473 if block.goal() == 480 => {
            format!("{total} is the least in tenths. Finer sizes get nearer to 47, never to it.")
        }
        under if under < block.goal() => {
            format!("{total}: the block is not full on average. Can you reach 47?")
        }
        _ => format!("{total} is not below {goal} yet."),
    }
}
