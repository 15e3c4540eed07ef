//! Four changes to the algorithm, each with items that defeat it.

use super::Passage::{self, Ask, Further, Heading, Show, Text};
use super::passage::{right, wrong};
use super::{Figure, Question};
use crate::ui::learn::runs::{EMPTY_LAST, HUGE_IN_FRONT, NEVER_STOP, RATIO_ONE};

pub const PASSAGES: &[Passage] = &[
    Text(
        "That is the whole algorithm. Is all of it needed? Below we change one rule at a time. The items \
         always keep the guarantee, and the changed algorithm is always stuck on the last one. Step back to \
         see where the two part ways. A bin without hatching was empty when the first phase ended.",
    ),
    Heading("…the first phase went on until no bin is empty?"),
    Show(
        Figure::Versus(NEVER_STOP, "what-if-never-stop"),
        "All eight bins become regular. Small items and 7s leave each just over 11, and no empty bin makes \
         up for it.",
    ),
    Heading("…it stopped at one regular bin for each empty one?"),
    Show(
        Figure::Versus(RATIO_ONE, "what-if-ratio-1"),
        "Four empty bins end at 9.01, and four regular bins cannot make up for them.",
    ),
    Ask(Question {
        ask: "Now let it stop at five regular bins for each empty one. Which items leave such a block short?",
        answers: &[
            wrong(
                "Items just over 9",
                "Regular bins are good for those: 5 × 13 + 9 = 74, and six bins need only 72.",
            ),
            right(
                "7s",
                "Five regular bins end at 11, and the empty one at 14. That is 69, and six bins need 72. \
                 Their one extra item over 6 makes up only 1 of the 3.",
            ),
            wrong("5s", "A 5 is turned away only by a bin of more than 13, and that bin is full."),
        ],
    }),
    Heading("…all the empty bins stood at the end of the list?"),
    Show(
        Figure::Versus(EMPTY_LAST, "what-if-empty-last"),
        "Each flood now meets just the bins that it is bad for. The large items get the regular bins, and \
         the huge items get the empty ones.",
    ),
    Heading("…huge items searched from the start, like all others?"),
    Show(
        Figure::Versus(HUGE_IN_FRONT, "what-if-huge-in-front"),
        "Three 7s leave three regular bins short. Then a huge item takes the empty bin that should have paid \
         for them, and all four end at 11.01.",
    ),
    Text(
        "For a ratio of two or four, or without the medium class, we know no such items. There it is the \
         *proof* that breaks, and we claim no more than that.",
    ),
    Further(
        "Break them yourself: [never stop](#tab=play&puzzle=what-if-never-stop), [one to \
         one](#tab=play&puzzle=what-if-ratio-1), [empty bins last](#tab=play&puzzle=what-if-empty-last), \
         [huge items in front](#tab=play&puzzle=what-if-huge-in-front).",
    ),
];
