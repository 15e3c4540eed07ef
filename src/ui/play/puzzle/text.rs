//! The sentences of the puzzles.

use crate::online::Outcome;
use crate::puzzle::Puzzle;
use crate::ui::run::GuaranteeStatus;
use crate::ui::words::numbers::Units;

/// The label of a puzzle's button.
pub fn puzzle_label(puzzle: Puzzle) -> &'static str {
    match puzzle {
        Puzzle::LeastLoaded => "Least loaded",
        Puzzle::FirstFit => "First Fit",
        Puzzle::NeverStop => "Never stop",
        Puzzle::RatioOne => "Ratio one",
        Puzzle::EmptyLast => "Empty bins last",
        Puzzle::HugeInFront => "Huge in front",
        Puzzle::TwoPhase => "The paper’s",
    }
}

/// What the user must do to solve a puzzle.
pub fn task(puzzle: Puzzle, units: Units) -> String {
    let eighteen = units.of(18);
    match puzzle {
        Puzzle::LeastLoaded => {
            format!("**Drive a bin past {eighteen},** with items that keep the guarantee.")
        }
        Puzzle::TwoPhase => format!(
            "**Nobody can break this one:** that is [the theorem](#lesson=theorem). Try what worked on the others, \
             and watch which rule stops you. You can reach exactly {eighteen}."
        ),
        _ => "**Send an item that it cannot place,** and keep the guarantee.".into(),
    }
}

/// A puzzle's hints, from a nudge to nearly the answer. They assume a capacity of 12.
pub fn hints(puzzle: Puzzle) -> &'static [&'static str] {
    match puzzle {
        Puzzle::LeastLoaded => &[
            "It keeps all bins level. Which item is hardest to add to level bins?",
            "Finish with the largest item there is. Offline, that needs a bin to itself.",
            "So all other items must fit into one bin fewer. Make them small, and lift every bin above half the capacity.",
        ],
        Puzzle::FirstFit => &[
            "No bin can take two huge items. So every bin must keep room for one.",
            "Offline, each huge item can share its bin with a small one. Where does First Fit put the small ones?",
            "Send the small ones first, until the first bin has no room for a huge item. Then send a huge item for each bin.",
        ],
        Puzzle::NeverStop => &[
            "An empty bin can take two large items. With no empty bin left, each bin may take only one.",
            "Give every bin one item just over 4. Each then takes a single 7, and offline those pairs leave a little room.",
            "Spend that room on tiny items before the 7s. They all land in the first bin: take it past 11.",
        ],
        Puzzle::RatioOne => &[
            "An empty bin takes only one huge item, like any other bin. Plan on a huge item for each bin.",
            "Offline, an item just over 9 leaves room for almost 3. End the first phase with one item just over 2 for each bin.",
            "Spend the rest of that room on tiny items. They all land in the list’s first bin: take it past 9.",
        ],
        Puzzle::EmptyLast => &[
            "Large items now use up the regular bins before any empty bin takes two. Huge items then find only the empty ones.",
            "End the first phase with items just over 2, which pair up. Then fill the first bin with small items, until a 7.1 misses it.",
            "Send a 7.1 for each other regular bin, then three items just over 9. Offline, each 7.1 goes with two of your first items, each huge item with one, and tiny items fill the gaps.",
        ],
        Puzzle::HugeInFront => &[
            "An empty bin pays for its block by taking two large items. A huge item that gets there first takes that away.",
            "End the first phase with items just over 4. Then fill the list’s first bin past 11, with items just under 1.",
            "Send 7s until the next one would open the other empty bin. Send an item just over 11 in its place, then more 7s.",
        ],
        Puzzle::TwoPhase => &["A huge item goes on top of a regular bin. Make both as large as they can be."],
    }
}

/// Says how far the user's items have got towards solving a puzzle.
pub fn attempt(outcome: &Outcome, guarantee: &GuaranteeStatus, units: Units) -> String {
    let fullest = units.size(outcome.load_ticks.iter().copied().max().unwrap_or(0));
    let broken = match outcome.failed_item() {
        Some(item) => format!("It is stuck at item {}", item + 1),
        None => format!("A bin holds {fullest}"),
    };
    match Puzzle::is_broken(outcome) {
        true if guarantee.holds() => format!("**✓ Solved.** {broken}, and the items keep the guarantee."),
        true if guarantee.is_broken() => {
            format!("{broken}, but these items break the guarantee. Undo, and try again.")
        }
        true => format!("{broken}. That counts if the items are shown to keep the guarantee."),
        false if guarantee.is_broken() => "These items break the guarantee. Undo, and try again.".into(),
        false => format!("The fullest bin holds {fullest}."),
    }
}
