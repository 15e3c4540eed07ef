//! A modal window, open for as long as it is drawn.

use gloo::events::EventListener;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::ui::components::controls::{Button, Icon};

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: &'static str,
    #[prop_or_default]
    pub class: Classes,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(DialogProps { title, class, onclose, children }: &DialogProps) -> Html {
    let node = use_node_ref();
    {
        let onclose = onclose.clone();
        use_effect_with(node.clone(), move |node| {
            let opened = node.cast::<HtmlDialogElement>().map(|dialog| {
                let _ = dialog.show_modal();
                (EventListener::new(&dialog, "close", move |_| onclose.emit(())), dialog)
            });
            // Closing it before it is removed gives the focus back to what had it.
            move || opened.into_iter().for_each(|(_, dialog)| dialog.close())
        });
    }
    let onpointerdown = {
        let (node, onclose) = (node.clone(), onclose.clone());
        move |event: PointerEvent| {
            let is_on_backdrop = event.target_dyn_into() == node.get();
            if is_on_backdrop {
                onclose.emit(());
            }
        }
    };
    html! {
        <dialog ref={node} class={class.clone()} aria-label={*title} {onpointerdown}>
            <div class="sheet">
                <header>
                    <h2>{ *title }</h2>
                    <Button label="Close" icon={Icon::Close} class="plain" onclick={onclose} />
                </header>
                { children.clone() }
            </div>
        </dialog>
    }
}
