//! A button that opens a list of further buttons. Any click closes the list, and so does Escape.

use yew::prelude::*;

use crate::ui::browser::{give_focus, use_value};

#[derive(PartialEq, Properties)]
pub struct DropdownMenuProps {
    pub label: &'static str,
    pub children: Html,
}

#[component]
pub fn DropdownMenu(DropdownMenuProps { label, children }: &DropdownMenuProps) -> Html {
    let (is_open, set_open) = use_value(false);
    let opener = use_node_ref();
    let focused = opener.clone();
    let set_open = set_open.reform(move |open| {
        // The entry that has the focus is about to vanish.
        focused.cast().iter().for_each(give_focus);
        open
    });
    let onclick = set_open.reform(move |_| !is_open);
    let onkeydown = move |event: KeyboardEvent| {
        if is_open && event.key() == "Escape" {
            event.prevent_default();
            set_open.emit(false);
        }
    };
    html! {
        <div class="menu" {onclick} {onkeydown}>
            <button ref={opener} type="button" class="opens" aria-expanded={is_open.to_string()}>
                { *label }
            </button>
            if is_open { <div class="backdrop" /><div class="menu-entries">{ children.clone() }</div> }
        </div>
    }
}
