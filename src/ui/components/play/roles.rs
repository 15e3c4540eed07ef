//! The choice of a side.

use yew::prelude::*;

use crate::ui::components::controls::Button;
use crate::ui::store::{Action, Role};

const ROLES: [(Role, &str); 2] =
    [(Role::Algorithm, "Be the algorithm"), (Role::Adversary, "Be the adversary")];

#[derive(PartialEq, Properties)]
pub struct RolesProps {
    pub role: Role,
    pub send: Callback<Action>,
}

#[component]
pub fn Roles(RolesProps { role: taken, send }: &RolesProps) -> Html {
    html! {
        <div class="roles">
            for (role, label) in ROLES {
                <Button
                    {label}
                    is_on={role == *taken}
                    onclick={send.reform(move |()| Action::TakeRole(role))}
                />
            }
        </div>
    }
}
