//! The row above the picture in which the user sends items: the shelf, and a field for any other size.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::button::{Button, Icon};
use super::field::on_enter;
use super::shelf::Shelf;
use super::text;
use crate::model::Number;
use crate::ui::browser::use_value;
use crate::ui::run::text::steps;
use crate::ui::run::{Edit, GuaranteeStatus, Workspace};
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct ItemInputProps {
    pub workspace: Rc<Workspace>,
    pub guarantee: Rc<GuaranteeStatus>,
    pub has_boundaries: bool,
    /// The size that is pointed at, and the bin that it would go into, if any.
    pub preview: Option<(Number, Option<usize>)>,
    pub onpoint: Callback<Option<Number>>,
    pub onedit: Callback<Edit>,
}

/// The shelf and the size field, under a line that says where the size under the mouse would go.
#[component]
pub fn ItemInput(
    ItemInputProps { workspace, guarantee, has_boundaries, preview, onpoint, onedit }: &ItemInputProps,
) -> Html {
    let onadd = use_callback(onedit.clone(), |size, onedit| onedit.emit(Edit::Add(size)));
    let hint = preview.map_or(text::TO_SEND_IT.into(), |(size, bin)| steps::preview(size, bin));
    html! {
        <div class="adder">
            <p class="invitation"><b>{ text::INVITATION }</b>{ " " }<Plain text={hint} /></p>
            <Shelf
                grid={workspace.run.instance.grid()}
                {has_boundaries}
                largest_safe={guarantee.largest_safe()}
                {onadd}
                {onpoint}
            />
            <SizeField {workspace} {onedit} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SizeFieldProps {
    pub workspace: Rc<Workspace>,
    pub onedit: Callback<Edit>,
}

/// A field for typing sizes. It clears once its items are sent. Refused text stays, so that the user can mend
/// it.
#[component]
pub fn SizeField(SizeFieldProps { workspace, onedit }: &SizeFieldProps) -> Html {
    let node = use_node_ref();
    let (is_refused, set_refused) = use_value(false);
    let oninput = set_refused.reform(|_| false);
    let send = {
        let node = node.clone();
        let workspace = workspace.clone();
        let onedit = onedit.clone();
        Callback::from(move |()| {
            let Some(field) = node.cast::<HtmlInputElement>() else { return };
            let edit = Edit::AddTyped(field.value());
            let is_accepted = workspace.accepts(edit.clone());
            if is_accepted {
                field.set_value("");
            }
            set_refused.emit(!is_accepted);
            onedit.emit(edit);
        })
    };
    html! {
        <div class="other-size">
            <input
                ref={node}
                type="text"
                autocomplete="off"
                spellcheck="false"
                enterkeyhint="send"
                aria-label={text::OTHER_SIZE}
                placeholder={text::OTHER_SIZE}
                title={text::SIZE_HINT}
                aria-invalid={is_refused.then_some("true")}
                {oninput}
                onkeydown={on_enter(send.clone())}
            />
            <Button label="Add" icon={Icon::Down} class="primary" onclick={&send} />
        </div>
    }
}
