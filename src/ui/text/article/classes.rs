//! The four classes, and why medium items are kept apart.

use super::Passage::{self, Key, Show, Text};
use super::frame::tenths;
use super::{Figure, Task};
use crate::model::Class;
use crate::ui::learn::Tenths;
use crate::ui::learn::floor::{is_worst, low_bin};

pub const PASSAGES: &[Passage] = &[
    Text(
        "So let us gather the items of up to 6 in low bins, and open a new bin when an item would take the \
         old ones past 6. Later, a low bin may get one larger item and then have room for no other. It \
         should be nearly full by then, so we want it to start with as much as possible. How little can it \
         be left with?",
    ),
    Show(Figure::Floor, ""),
    Text(
        "Only sizes over 3 and up to 4 leave a bin at 4 or less: one is too little, and two are too much. We \
         call these items **medium**, and keep them out of the low bins. All other items up to 6 are \
         **regular**. An item over 6 cannot be in a low bin at all. It is **large** up to 9, so that any two \
         fit within 18, and **huge** beyond that. Each class has its own way to a low or a full bin.",
    ),
    Show(
        Figure::Classes,
        "A size on a boundary belongs to the class on its left: 3 is regular, and 4 is medium.",
    ),
    Text(
        "Bins get names too. A low bin with regular items is a **tiny bin** while it holds at most 3, and a \
         **regular bin** after that. Among the low bins, a regular item tries the regular ones first, then \
         a tiny one, then an empty one.",
    ),
    Text(
        "Mixed sizes can still make a regular bin of at most 4, such as 2 + 1.5. But try to make a second \
         one. The first has room for every item up to 2, so the second gets only items over 2. Two of those \
         pass 4. And a single one makes a regular bin only if it is over 3, so it is over 4 too, or it would \
         be medium.",
    ),
    Key("Medium items are kept apart so that **every regular bin but one holds more than 4**. If they were \
         let in, every regular bin could be left with just over 3. We shall see that the proof needs the \
         4."),
];

pub const TASK: Task = Task {
    ask: "All items have the same size. Find the size that leaves a low bin emptiest.",
    hint: "The worst sizes are those where one more item only just fails to fit.",
};

pub const SLIDER: &str = "Size of the items";
pub const LOW_BIN: &str = "A low bin";
pub const CHART: &str = "What it is left with";
pub const AXIS: &str = "size of the items";

pub fn reply(size: Tenths) -> String {
    let bin = low_bin(size);
    let verdict = match bin.size() {
        _ if is_worst(size) => "No size on the slider is worse: nearly half of the room is wasted.",
        ..=40 => "That is bad, and it can be worse.",
        _ => "Other sizes leave less.",
    };
    let (held, with_one_more) = (tenths(bin.size()), tenths(bin.size() + size));
    format!("The bin stops at **{held}**, as one more {} would make {with_one_more}. {verdict}", tenths(size))
}

/// The sizes of a class, and what becomes of its items.
pub fn about(class: Class) -> (&'static str, &'static str) {
    match class {
        Class::Regular => ("up to 3, or\nover 4, up to 6", "They gather in low bins."),
        Class::Medium => ("over 3, up to 4", "Four of them make a full bin."),
        Class::Large => ("over 6, up to 9", "Two of them make a full bin."),
        Class::Huge => ("over 9", "One fills a low bin of 3 or more."),
    }
}
