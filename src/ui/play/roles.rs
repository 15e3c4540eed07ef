//! The buttons with which the user chooses a side in the Play tab.

use yew::prelude::*;

use super::state::PlayerRole;
use crate::ui::controls::Button;
use crate::ui::play::PlayAction;

const ROLES: [(PlayerRole, &str); 3] = [
    (PlayerRole::Algorithm, "Be the algorithm"),
    (PlayerRole::Adversary, "Be the adversary"),
    (PlayerRole::Author, "Write your own"),
];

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
