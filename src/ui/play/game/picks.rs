//! Turns the user's clicks on bins into moves, also where the user is quicker than the adversary.

use std::collections::VecDeque;

use yew::prelude::*;

use super::state::{PlayedGame, Turn};
use crate::ui::play::PlayAction;

/// The bins that were clicked and have not got their items yet.
#[derive(Default)]
struct Clicks {
    bins: VecDeque<usize>,
    /// The game as the last of these clicks has left it. In any other state, as after Undo, the clicks are void.
    expected: Option<PlayedGame>,
}

/// The callback for a click on a bin. A click while the adversary thinks waits for the next item.
#[hook]
pub fn use_picks(played: &PlayedGame, turn: Turn, send: &Callback<PlayAction>) -> Callback<usize> {
    let clicks = use_mut_ref(Clicks::default);
    let redraw = use_force_update();
    {
        let (clicks, played, send) = (clicks.clone(), played.clone(), send.clone());
        use_effect(move || {
            let next = clicks.borrow_mut().next_move(played, turn);
            next.into_iter().for_each(|next| send.emit(next));
        });
    }
    Callback::from(move |bin| {
        clicks.borrow_mut().bins.push_back(bin);
        redraw.force_update();
    })
}

impl Clicks {
    fn next_move(&mut self, mut played: PlayedGame, turn: Turn) -> Option<PlayAction> {
        let is_going_on = matches!(turn, Turn::Item(_) | Turn::Searching(_));
        if !is_going_on || self.expected.as_ref().is_some_and(|expected| *expected != played) {
            self.bins.clear();
        }
        self.expected = Some(played.clone());
        let Turn::Item(size) = turn else { return None };
        let next = (size, self.bins.pop_front()?);
        played.moves.push(next);
        self.expected = Some(played);
        Some(PlayAction::PlayMove(next))
    }
}
