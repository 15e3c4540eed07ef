//! The sentences of the Play tab, for the games against the search and for the puzzles.

use super::markup;
use super::numbers::{Units, counted, stretch};
use crate::game::Game;
use crate::model::Number;
use crate::online::Outcome;
use crate::ui::store::{Duel, GuaranteeStatus, LEVELS, Puzzle, Turn};

/// The two lines on a level's button: the stretch that the adversary forces, and the number of bins.
pub fn level(level: usize) -> [String; 2] {
    let (bins, capacity, target) = LEVELS[level];
    let lowest = Number::ratio(target.into(), capacity.into());
    let reduced =
        if lowest.denominator() == capacity.into() { String::new() } else { format!(" = {lowest}") };
    let bins = if level == 0 { "2 or more bins".into() } else { counted(bins, "bin") };
    [format!("{target}/{capacity}{reduced}"), format!("on {bins}")]
}

/// Explains a game, with its numbers.
pub fn game_rules(game: Game) -> String {
    format!(
        "The adversary sends items that fit into {} of {}, and chooses each after seeing your last move. **Keep every \
         bin below {}.**",
        counted(game.bins(), "bin"),
        game.capacity(),
        game.target()
    )
}

pub const OWN_GAME_TITLE: &str = "A game of your own";
pub const OWN_GAME: &str = "The search finds out who wins. If the adversary does, you can play it.";

/// The words beside the waiting item, above the picture.
pub fn beside_waiting_item(turn: Turn, is_editable: bool) -> String {
    match turn {
        Turn::Item(_) if is_editable => "Click a bin for it.".into(),
        Turn::Item(_) => "The adversary sends this item next.".into(),
        Turn::Searching(0) => "The adversary is thinking…".into(),
        Turn::Searching(positions) => format!("The adversary is thinking… {positions} positions so far."),
        Turn::AdversaryWon(..) => "**The adversary has won.**".into(),
        Turn::AdversaryLost => "**The algorithm wins.**".into(),
        _ => "No item is coming.".into(),
    }
}

/// Says whose turn it is, or how the game has ended.
pub fn status(duel: &Duel, turn: Turn, guarantee: &GuaranteeStatus) -> String {
    let target = duel.game.target();
    match turn {
        Turn::Searching(_) => "The adversary is thinking.".into(),
        Turn::Stopped => "The search was stopped.".into(),
        Turn::TooLarge => "This game is too large to search. Try fewer bins or a smaller capacity.".into(),
        Turn::NoSearch => "The search did not load, or ran out of memory.".into(),
        Turn::Item(size) => format!("Item {} has the size {size}. Where does it go?", duel.moves.len() + 1),
        Turn::AdversaryLost if duel.moves.is_empty() => {
            format!("The algorithm wins: with whole sizes, it can always keep every bin below {target}.")
        }
        Turn::AdversaryLost => format!("From here the adversary cannot force {target}."),
        Turn::AdversaryWon(bin, load) => {
            let ratio = stretch(Number::ratio(load.into(), duel.game.capacity().into()));
            let name = markup::at_bin(&format!("Bin {}", bin + 1), bin);
            format!("{name} has reached {load}, a stretch of {ratio}. {}", conclusion(duel, guarantee))
        }
    }
}

/// What follows from a game that the adversary has won.
fn conclusion(duel: &Duel, guarantee: &GuaranteeStatus) -> String {
    let bins = counted(duel.game.bins(), "bin");
    let capacity = duel.game.capacity();
    let target = duel.game.target();
    let fit = format!("Yet the same items fit into {bins} of {capacity}.");
    match (guarantee.holds(), duel.level()) {
        (true, Some(_)) => format!(
            "{fit} Take moves back if you like: every choice loses. So no algorithm for {bins} beats {target}/{capacity}."
        ),
        (true, None) => fit,
        _ if guarantee.is_broken() => "But these items break the guarantee, so that proves nothing.".into(),
        _ => String::new(),
    }
}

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
