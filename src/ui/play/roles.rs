//! The top of the Play tab: what the chosen side is for, and the buttons that choose another.

use yew::prelude::*;

use super::state::PlayerRole;
use crate::ui::controls::Button;
use crate::ui::play::PlayAction;
use crate::ui::words::{PageLink, Plain};

const ROLES: [(PlayerRole, &str); 3] = [
    (PlayerRole::Algorithm, "Be the algorithm"),
    (PlayerRole::Adversary, "Be the adversary"),
    (PlayerRole::Author, "Write your own"),
];

/// The headline of a side, and the line under it.
fn purpose(role: PlayerRole) -> (&'static str, &'static str) {
    match role {
        PlayerRole::Algorithm => (
            "Can you keep every bin low?",
            "Place each item before you see the next. If every choice loses, no algorithm can do better.",
        ),
        PlayerRole::Adversary => (
            "Can you break an algorithm?",
            "Send items that fit in hindsight, but that the algorithm cannot pack.",
        ),
        PlayerRole::Author => {
            ("How good is a rule of your own?", "Write it in a few lines, and the page finds its worst case.")
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct PlayLeadProps {
    pub role: PlayerRole,
}

#[component]
pub fn PlayLead(PlayLeadProps { role }: &PlayLeadProps) -> Html {
    let (headline, line) = purpose(*role);
    html! {
        <div class="lead">
            <h1><Plain text={headline} /></h1>
            <p>
                <Plain text={line} />
                { " " }
                <PageLink class="way-on" to="#homework=practice">{ "Practice questions" }</PageLink>
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RoleChooserProps {
    pub role: PlayerRole,
    pub send: Callback<PlayAction>,
}

#[component]
pub fn RoleChooser(RoleChooserProps { role: taken, send }: &RoleChooserProps) -> Html {
    html! {
        <div class="roles">
            for (role, label) in ROLES {
                <Button
                    {label}
                    is_on={role == *taken}
                    onclick={send.reform(move |()| PlayAction::TakeRole(role))}
                />
            }
        </div>
    }
}
