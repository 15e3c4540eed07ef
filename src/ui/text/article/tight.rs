//! Items on which the algorithm needs all of its 18.

use super::Passage::{self, Ask, Key, Show, Text};
use super::passage::{right, wrong};
use super::{Figure, Question};
use crate::ui::learn::runs::TIGHT;

pub const PASSAGES: &[Passage] = &[
    Text(
        "Could a sharper proof show that 17.9 is enough? Take four bins, and send two 6s. To keep its bins \
         low, the algorithm puts them into two bins. Offline they share one, which leaves room for three \
         12s.",
    ),
    Show(
        Figure::BesideOffline(TIGHT, "two-phase", &[0, 0, 1, 2, 3]),
        "Using the empty bins first would not help. At least one 12 must go on top of a 6.",
    ),
    Ask(Question {
        ask: "Another algorithm has 100 bins, and has put two 6s apart. How many 12s are sure to force 18, \
              and keep the guarantee?",
        answers: &[
            wrong("3", "That was for four bins. Here 98 bins are still empty, and each can take a 12."),
            wrong("98", "That is how many empty bins it has, so it can give each 12 a bin to itself."),
            right("99", "That is one more than it has empty bins. Offline, the 6s share the hundredth bin."),
            wrong("100", "6 + 6 + 100 × 12 = 1212, and 100 offline bins hold 1200."),
        ],
    }),
    Key("The algorithm needs all of its 18, and so does **every algorithm that puts two 6s into different \
         bins**. To do clearly better, it would have to stack even two 5.9s. That makes a bin that is \
         neither low nor full, and gives up the idea that we began with."),
    Text(
        "Any first phase that keeps its bins low separates two 6s. That is the sense in which the paper’s \
         title calls this the best two-phase algorithm.",
    ),
];
