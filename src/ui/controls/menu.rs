//! A button that opens a list of further buttons. Any click closes the list, and so does Escape.

use yew::prelude::*;

use crate::ui::browser::give_focus;

#[derive(PartialEq, Properties)]
pub struct DropdownMenuProps {
    pub label: &'static str,
    pub children: Html,
}

#[component]
pub fn DropdownMenu(DropdownMenuProps { label, children }: &DropdownMenuProps) -> Html {
    let is_open = use_state(|| false);
    let opener = use_node_ref();
    let was_open = *is_open;
    let set_open = {
        let opener = opener.clone();
        Callback::from(move |open| {
            // The entry that has the focus is about to vanish.
            opener.cast().iter().for_each(give_focus);
            is_open.set(open);
        })
    };
    let onclick = set_open.reform(move |_| !was_open);
    let onkeydown = move |event: KeyboardEvent| {
        if was_open && event.key() == "Escape" {
            event.prevent_default();
            set_open.emit(false);
        }
    };
    html! {
        <div class="menu" {onclick} {onkeydown}>
            <button ref={opener} type="button" class="opens" aria-expanded={was_open.to_string()}>
                { *label }
            </button>
            if was_open { <div class="backdrop" /><div class="menu-entries">{ children.clone() }</div> }
        </div>
    }
}
