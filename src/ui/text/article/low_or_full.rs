//! Two obvious algorithms, and what their failures have in common.

use super::Passage::{self, Further, Key, Show, Text};
use super::frame::tenths;
use super::{Figure, Task};
use crate::ui::learn::Tenths;
use crate::ui::learn::runs::SPREAD_THIN;
use crate::ui::learn::trap::{Catch, PILE, SMALL, catch};

pub const PASSAGES: &[Passage] = &[
    Text(
        "With so much spare room, will any sensible rule do? Take **First Fit**: put each item into the \
         first bin that stays within 18. If there is no such bin, the algorithm is **stuck**.",
    ),
    Show(Figure::Trap, ""),
    Text("So piling up is dangerous. The opposite rule, **least loaded**, always takes the emptiest bin."),
    Show(
        Figure::BesideOffline(SPREAD_THIN, "least-loaded", &[0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3]),
        "Twelve 3s raise [all four bins](bins:0,1,2,3) to 9. Then comes [a 12](item:12), and makes 21.",
    ),
    Text(
        "Both made the same mistake. First Fit built a bin of 10, and least loaded built bins of 9. Such a \
         bin holds less than an offline bin can, and yet it turns items away. There are just two kinds of \
         bin that we never regret.",
    ),
    Key(
        "A **low** bin holds at most 6, so even a 12 still fits within 18. A **full** bin holds at least 12, \
         so it has done its share. The trouble lies in between.",
    ),
    Text(
        "If every bin were low or full, we could never be stuck. A low bin takes whatever comes. And when \
         all bins are full, they hold all that the guarantee allows, so nothing more can come.",
    ),
    Further(
        "Break [least loaded](#tab=play&puzzle=least-loaded) or [First Fit](#tab=play&puzzle=first-fit) with \
         items of your own.",
    ),
];

pub const TASK: Task = Task {
    ask: "Four items of 2.5 arrive, and then four equal items of your choice. Get First Fit stuck, but keep \
          the guarantee.",
    hint: "Your item must be too large for the first bin, and too large to share a bin with its twin.",
};

pub const SLIDER: &str = "Size of the last four items";

pub fn reply(size: Tenths) -> String {
    let item = tenths(size);
    match catch(size) {
        Catch::FitsOnPile => {
            format!(
                "All fit. Even the first bin has room: {} + {item} = {}.",
                tenths(PILE),
                tenths(PILE + size)
            )
        }
        Catch::FitsInPairs => format!(
            "All fit. The first bin has no room for {item}, but two of them share another: {}.",
            tenths(2 * size)
        ),
        Catch::Stuck => format!(
            "Stuck! {} + {item} and {item} + {item} both pass 18. Offline, each bin holds only {}.",
            tenths(PILE),
            tenths(SMALL + size)
        ),
        Catch::BreaksGuarantee => format!(
            "Stuck, but you broke the guarantee. Offline, some bin must hold {} + {item} = {}.",
            tenths(SMALL),
            tenths(SMALL + size)
        ),
    }
}
