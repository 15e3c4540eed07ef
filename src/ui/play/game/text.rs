//! The sentences of the game against the search.

use super::state::{PlayedGame, Turn};
use crate::game::Game;
use crate::model::Number;
use crate::ui::run::GuaranteeStatus;
use crate::ui::words::markup;
use crate::ui::words::numbers::{counted, stretch};

/// Explains a game. Here and below, a no-break space keeps the target from standing alone on the last line.
pub fn game_rules(game: Game) -> String {
    format!(
        "The adversary sends items that fit into {} of {}, and chooses each after seeing your last move. **Keep every \
         bin below\u{a0}{}.**",
        counted(game.bins(), "bin"),
        game.capacity(),
        game.target()
    )
}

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
pub fn status(played: &PlayedGame, turn: Turn, guarantee: &GuaranteeStatus) -> String {
    let target = played.game.target();
    match turn {
        Turn::Searching(_) => "The adversary is thinking.".into(),
        Turn::Stopped => "The search was stopped.".into(),
        Turn::TooLarge => "This game is too large to search. Try fewer bins or a smaller capacity.".into(),
        Turn::NoSearch(failure) => failure.to_string(),
        Turn::Item(size) => format!("Item {} has the size {size}. Where does it go?", played.moves.len() + 1),
        Turn::AdversaryLost if played.moves.is_empty() => {
            format!("The algorithm wins: with whole sizes, it can always keep every bin below\u{a0}{target}.")
        }
        Turn::AdversaryLost => format!("From here the adversary cannot force\u{a0}{target}."),
        Turn::AdversaryWon(bin, load) => {
            let ratio = stretch(Number::ratio(load.into(), played.game.capacity().into()));
            let name = markup::at_bin(&format!("Bin {}", bin + 1), bin);
            format!("{name} has reached {load}, a stretch of {ratio}. {}", conclusion(played, guarantee))
        }
    }
}

/// What follows from a game that the adversary has won.
fn conclusion(played: &PlayedGame, guarantee: &GuaranteeStatus) -> String {
    let bins = counted(played.game.bins(), "bin");
    let capacity = played.game.capacity();
    let target = played.game.target();
    let fit = format!("Yet the same items fit into {bins} of {capacity}.");
    match (guarantee.holds(), played.level()) {
        (true, Some(_)) => format!(
            "{fit} Take moves back if you like: every choice loses. So no algorithm for {bins} beats {target}/{capacity}."
        ),
        (true, None) => fit,
        _ if guarantee.is_broken() => "But these items break the guarantee, so that proves nothing.".into(),
        _ => String::new(),
    }
}

#[test]
fn the_target_stays_beside_the_word_before_it() {
    assert!(game_rules(Game::new(3, 3, 4).unwrap()).ends_with("below\u{a0}4.**"));
}
