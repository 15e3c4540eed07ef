//! The list, the reasons for its order, and the second phase with huge-item bins.

use super::Passage::{self, Explain, Heading, Key, Show, Steps, Text};
use super::{Figure, Task};
use crate::ui::learn::prediction::{WITH_BLOCKS, WITH_HUGE_BINS};
use crate::ui::learn::runs::{BEFORE_LINE_UP, LINE_UP};

pub const PASSAGES: &[Passage] = &[
    Text(
        "When the first phase ends, the bins that are not complete line up in a **list**, once and for all.",
    ),
    Steps(&[
        "The special bins come first, as far as they exist: large-item, medium-item, tiny.",
        "Then come the blocks. Write R for a regular bin and E for an empty one. The list ends in three Rs. \
         Before them stand an E, three more Rs, an E, and so on, and the Rs that are left over go in front. \
         So nine Rs and two Es make RRRE RRRE RRR, and six and two make E RRRE RRR. The last block has no \
         empty bin, and the first may have fewer than three regular ones.",
        "If a regular bin holds 4 or less, it goes before the other regular bins.",
    ]),
    Text("From now on, bins keep their names as they fill: “the empty bin” is the one that *was* empty."),
    Show(
        Figure::Playback(LINE_UP, BEFORE_LINE_UP),
        "The next item makes nine regular bins to two empty ones, and ends the first phase. Step on, and \
         watch the bins line up.",
    ),
    Key(
        "In the second phase, every item goes by First Fit, up to 18. **Huge items search the list from its \
         end.** All others search it from its start.",
    ),
    Show(
        Figure::Predict(
            WITH_BLOCKS,
            Task {
                ask: "The first phase has just ended. Click the bin for each item.",
                hint: "Decide from which end the item starts. Then take the first bin with room, whatever \
                       its type.",
            },
        ),
        "",
    ),
    Heading("Why this order?"),
    Explain(
        Figure::Still(LINE_UP),
        &[
            "**The two floods start from opposite ends,** because a block can take either flood, but not a \
             mix. With 7s in its regular bins and a huge item in its empty bin, all four are short. From \
             opposite ends, [the 7s](places:3-7) and [the huge items](places:11-14) meet in one block only. \
             If the algorithm gets stuck, the item that fits nowhere will make up for that one block.",
            "**The empty bins are spread evenly,** because we cannot know where the floods will meet. \
             Wherever that is, the 7s have had [an empty bin](places:6-7) for every [three regular \
             ones](places:3-6), to pay for them.",
            "**An empty bin stands last in its block.** So [an item that reaches it](item:22) from the start \
             was too large for all three regular bins. That tells the proof how full they are at least.",
            "**Three regular bins follow the last empty one.** So huge items, coming from the end, always \
             [gain 1 three times](places:11-14) before they lose 3 in [an empty bin](places:10-11).",
            "**The unusual bins stand in front.** These are [the special bins](places:0-3), and the one \
             regular bin that may hold 4 or less. Whatever they start with, any item that gets past them \
             proves that they are well filled. And all later blocks are alike, so one argument covers them \
             all.",
            "**Among the special bins, the order is a detail.** With [the large-item bin](places:0-1) first, \
             a new item in [the medium-item bin](places:1-2) proves that the large-item bin is well filled. \
             Only the proof’s border cases use such facts. Our argument works with any order of the three.",
        ],
    ),
    Heading("If huge-item bins are left"),
    Text(
        "The first phase can also end with huge-item bins still waiting. Then no bin is regular, so the \
         phase has gone on until no bin was empty, and there are no blocks. The list is just the huge-item \
         bins, then the large-item bin, then the medium-item bin. *Every* item searches it from the start. \
         So regular items top up the huge-item bins first, and reach the medium-item bin only when all \
         others are full.",
    ),
    Show(
        Figure::Predict(
            WITH_HUGE_BINS,
            Task {
                ask: "Click the bin for each item in this other second phase.",
                hint: "The class of the item no longer matters, only whether it fits within 18.",
            },
        ),
        "",
    ),
];
