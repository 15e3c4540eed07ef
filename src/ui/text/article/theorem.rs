//! The theorem, and the seven exits of its proof.

use super::Figure;
use super::Passage::{self, Heading, Key, Show, Text};
use crate::online::proof::Exit;
use crate::ui::learn::runs::Sample;

pub const PASSAGES: &[Passage] = &[
    Key("**Theorem.** If the algorithm is stuck, the items so far are over budget in size, in weight or in \
         value. Items that keep the guarantee are within all three budgets. So they always fit into bins of \
         18."),
    Text(
        "The first phase is never stuck, because there is an empty bin for as long as it lasts. For the \
         second, the proof asks six questions about the stuck run, and leaves at the first yes. That makes \
         seven exits, and every stuck run takes one.",
    ),
    Show(Figure::Exits, ""),
    Show(Figure::ExitRuns, ""),
    Heading("What we have left to the paper"),
    Text(
        "Exits 3 and 6 are border cases, in which the special bins have to be counted one by one. They use \
         the same tool and the same budgets, but split into many small cases, and we have not proved them \
         here. They are in the paper, which is the first of [the sources](#lesson=bounds).",
    ),
];

pub const MAP: &str = "The seven exits of the proof";
pub const CHOOSE: &str = "A run for exit";

/// What leads to an exit, and the budget that it ends in.
pub fn sign(exit: Exit) -> (&'static str, &'static str) {
    match exit {
        Exit::SmallItem => ("Is the stuck item at most 6?", "size"),
        Exit::HugePhase => ("Did the first phase leave huge-item bins?", "value or size"),
        Exit::Lemma2_8 => ("Do huge items fill all blocks, if there are any?", "value or size"),
        Exit::NoCriticalBin => ("Does every bin of the list hold more than 12?", "size"),
        Exit::Lemma2_11 => ("Is the critical bin near the final bin, or after it?", "size"),
        Exit::SpecialInD => ("Does a special bin come after the critical bin?", "weight or size"),
        Exit::Main => ("Otherwise: front, middle and end.", "weight"),
    }
}

pub fn explore(Sample(bins, items): Sample) -> String {
    format!("[Step through this run and its proof](#bins={bins}&items={items})")
}

pub fn over_budget(budget: &str) -> String {
    format!("→ over budget in {budget}")
}

pub fn reason(exit: Exit) -> &'static str {
    match exit {
        Exit::SmallItem => {
            "A bin with no room for an item of at most 6 holds more than 12. So every bin is full, and the \
             stuck item is one too many."
        }
        Exit::HugePhase => {
            "There are no blocks. Nearly every bin has 3 pips, and the stuck item brings more than the \
             others lack."
        }
        Exit::Lemma2_8 => {
            "No block has a final bin. The blocks lack nothing in value and next to nothing in size, and the \
             stuck item outweighs what the special bins lack. *Left to the paper.*"
        }
        Exit::NoCriticalBin => "There is no critical bin. All bins are full, even without the stuck item.",
        Exit::Lemma2_11 => {
            "Near means in the same block, or fewer than three places before it. The bins before the critical \
             bin are full, and those after the final bin are full on average. That leaves at most three \
             bins, each less than 3 short. The final bin passes 18, which pays for two. If there are three, \
             the final bin is an empty one, and the three bins after it spare 1 each."
        }
        Exit::SpecialInD => {
            "The critical bin is the large-item or the medium-item bin, so the middle does not begin with a \
             block. The special bins are paired off with the bins of the first block instead. *Left to the \
             paper.*"
        }
        Exit::Main => {
            "This is the main case: the middle and the end spare more weight than the front can lack."
        }
    }
}
