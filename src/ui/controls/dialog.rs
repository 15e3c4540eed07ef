//! A modal window, which is open for as long as its component is drawn.

use gloo::events::EventListener;
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

use super::button::{Button, Icon};
use crate::ui::browser::{find, give_focus};

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: &'static str,
    #[prop_or_default]
    pub class: Classes,
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A window with a title. Its button "Close", Escape and a click outside it all call `onclose`.
#[component]
pub fn Dialog(DialogProps { title, class, onclose, children }: &DialogProps) -> Html {
    let node = use_node_ref();
    let onescape = onclose.clone();
    use_effect_with(node.clone(), move |node| {
        let opened = node.cast::<HtmlDialogElement>().map(|dialog| {
            _ = dialog.show_modal();
            focus_first_control(&dialog);
            (EventListener::new(&dialog, "close", move |_| onescape.emit(())), dialog)
        });
        // Closing it before it is removed gives the focus back to what had it.
        move || opened.into_iter().for_each(|(_, dialog)| dialog.close())
    });
    let onpointerdown = {
        let node = node.clone();
        let onclose = onclose.clone();
        move |event: PointerEvent| {
            if node.cast().is_some_and(|dialog| is_on_backdrop(&dialog, &event)) {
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

/// Gives the focus to the first control after "Close", or to the title if there is no such control.
fn focus_first_control(dialog: &Element) {
    let controls =
        ".sheet > :not(header):is(input, textarea), .sheet > :not(header) :is(input, textarea, button)";
    find(dialog, controls).or_else(|| find(dialog, "h2")).iter().for_each(give_focus);
}

/// Whether a press is outside the dialog. A press on the dialog's scrollbar has the same target as one on the
/// backdrop, so the position decides.
fn is_on_backdrop(dialog: &Element, press: &PointerEvent) -> bool {
    let bounds = dialog.get_bounding_client_rect();
    let is_within = (bounds.left()..bounds.right()).contains(&f64::from(press.client_x()))
        && (bounds.top()..bounds.bottom()).contains(&f64::from(press.client_y()));
    !is_within && press.target_dyn_into().as_ref() == Some(dialog)
}
