//! The rules of the first phase.

use super::Passage::{self, Show, Table, Text};
use super::{Figure, Task};
use crate::ui::learn::prediction::FIRST_PHASE;

pub const PASSAGES: &[Passage] = &[
    Text(
        "The algorithm has two phases, and the first simply follows this plan. A bin is **complete**, and is \
         never used again, once it holds at least 13, or at least 12 with an item over 6. That is a little \
         more than full: four 3.1s are full, but wait for a fifth. (The section on weight explains the 13.) \
         A bin that is still waiting for more is named after what it holds: a **medium-item**, \
         **large-item** or **huge-item bin**.",
    ),
    Text(
        "An item takes the first choice in its row that exists. “Up to 6” means that the bin must stay low.",
    ),
    Table(&[
        &["Item", "Where it goes", "Why"],
        &[
            "regular",
            "1. a huge-item bin\n2. a regular bin, up to 6\n3. the tiny bin, up to 6\n4. an empty bin",
            "A huge-item bin is neither low nor full, so it is topped up first. Regular bins come before the \
             tiny one, so that all but one pass 4.",
        ],
        &[
            "medium",
            "1. the medium-item bin\n2. an empty bin",
            "Four or five complete a bin, and none spoils a low one.",
        ],
        &[
            "large",
            "1. the large-item bin\n2. an empty bin",
            "Two complete a bin. On a low bin, one might leave it neither low nor full.",
        ],
        &[
            "huge",
            "1. a regular bin\n2. the tiny bin\n3. an empty bin",
            "It always completes a regular bin: 3 + 9 = 12. The tiny bin is the next best.",
        ],
    ]),
    Show(
        Figure::Predict(
            FIRST_PHASE,
            Task {
                ask: "You are the algorithm. Click the bin for each item.",
                hint: "Find the item’s class first, and read only that row, from the top.",
            },
        ),
        "Hatching marks the items of the first phase.",
    ),
    Text(
        "These rules leave few loose ends. A waiting bin is served before another is opened, so there is at \
         most one large-item bin, one medium-item bin and one tiny bin. We call these three the **special \
         bins**. And since huge and regular items seek each other out, huge-item bins exist only while there \
         is no regular or tiny bin.",
    ),
];
