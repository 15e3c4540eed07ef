//! Shows the side that the user has taken, and has what the views of the three sides share.

use std::rc::Rc;

use yew::prelude::*;

use super::game::GameView;
use super::own_rule::OwnRuleView;
use super::puzzle::PuzzleView;
use super::state::{Play, PlayAction, PlayerRole};
use crate::model::Instance;
use crate::puzzle::Puzzle;
use crate::ui::browser::{Embed, FinishedTasks};
use crate::ui::controls::{Button, Playback};
use crate::ui::run::{Message, RunAction};
use crate::ui::words::{PageLink, Plain};

const ROLES: [(PlayerRole, &str); 3] = [
    (PlayerRole::Algorithm, "Be the algorithm"),
    (PlayerRole::Adversary, "Be the adversary"),
    (PlayerRole::Author, "Write your own"),
];

#[derive(Clone, PartialEq, Properties)]
pub struct PlayProps {
    pub play: Rc<Play>,
    pub finished: FinishedTasks,
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub playback: Playback,
    /// Whether the browser keeps what the user types.
    pub can_keep: bool,
    /// Hears of a puzzle that is solved.
    pub onsolve: Callback<Puzzle>,
    /// Opens the items of a worst case under Explore.
    pub onexplore: Callback<Rc<Instance>>,
    pub onrun: Callback<RunAction>,
    pub send: Callback<PlayAction>,
}

impl PlayProps {
    pub fn is_editable(&self) -> bool {
        self.embed.as_ref().is_none_or(|embed| !embed.is_read_only)
    }

    /// The buttons that choose a side.
    pub fn role_buttons(&self) -> Html {
        let button = |(role, label)| {
            let onclick = self.send.reform(move |()| PlayAction::TakeRole(role));
            html! { <Button {label} is_on={role == self.play.role} {onclick} /> }
        };
        html! { <div class="roles">{ for ROLES.map(button) }</div> }
    }
}

/// The view of the chosen side, under a headline and a line that say what it is for.
#[component]
pub fn PlayTab(props: &PlayProps) -> Html {
    let (headline, line, view) = match props.play.role {
        PlayerRole::Algorithm => (
            "Can you keep every bin low?",
            "Place each item before you see the next. If every choice loses, no algorithm can do better.",
            html! { <GameView ..props.clone() /> },
        ),
        PlayerRole::Adversary => (
            "Can you break an algorithm?",
            "Send items that fit in hindsight, but that the algorithm cannot pack.",
            html! { <PuzzleView ..props.clone() /> },
        ),
        PlayerRole::Author => (
            "How good is a rule of your own?",
            "Write it in a few lines, and the page finds its worst case.",
            html! { <OwnRuleView ..props.clone() /> },
        ),
    };
    html! {
        <>
            if props.embed.is_some() {
                <h1 class="unseen">{ "Play" }</h1>
            } else {
                <div class="lead">
                    <h1><Plain text={headline} /></h1>
                    <p>
                        <Plain text={line} />
                        { " " }
                        <PageLink class="way-on" to="#homework=practice">{ "Practice questions" }</PageLink>
                    </p>
                </div>
            }
            { view }
        </>
    }
}
