//! The words of the block that the reader drags.

use super::editor::{BlockEditor, Correction};
use super::sizes::{Clash, bin_of, is_old};
use crate::ui::learn::figures::tenths::Tenths;
use crate::ui::learn::text::tenths;

pub const BLOCK: &str = "The block";

pub const PILES: &str = "The same items in three piles";

/// The name of an item, such as "New item of the second bin".
pub fn item_name(item: usize) -> String {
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

/// The label under a pile, such as `>18`.
pub fn over(bound: Tenths) -> String {
    format!(">{}", tenths(bound))
}

pub const SMALLER: &str = "− 0.1";
pub const LARGER: &str = "+ 0.1";

/// The sentence under the figure: the sum of the piles, or else why the block did not follow the drag.
pub fn reply(editor: &BlockEditor) -> String {
    let block = &editor.block;
    let item = editor.item;
    match (editor.correction, is_old(item)) {
        (None, _) => {
            let [first, second, third] = block.piles().map(|pile| tenths(pile.size()));
            format!(
                "The piles hold {first} + {second} + {third} = **{}**, which is above 47.",
                tenths(block.total())
            )
        }
        (Some(Correction::PushedBack(clash)), _) => pushed_back(clash, item),
        (Some(Correction::TooSmall), true) => "The first phase leaves more than 4 in a regular bin.".into(),
        (Some(Correction::TooLarge), true) => {
            "A regular bin was low: its old items add up to at most 6.".into()
        }
        (Some(Correction::TooSmall), false) => {
            "An item of 6 or less would have gone into the critical bin.".into()
        }
        (Some(Correction::TooLarge), false) => {
            "An item over 9 is huge, and would have come from the other end.".into()
        }
    }
}

/// Says which items have grown, and why.
fn pushed_back(clash: Clash, dragged: usize) -> String {
    let [load, size] = [clash.load, clash.size].map(tenths);
    format!(
        "That would leave {load} in the {} bin, and First Fit would have put a later {size} there. So {} \
         have grown instead.",
        ordinal(clash.bin),
        if clash.item == dragged { "earlier bins" } else { "later items" },
    )
}
