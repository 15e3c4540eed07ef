//! The button that changes the bins of a run.

use std::rc::Rc;

use yew::prelude::*;

use super::bins_form::ResizeForm;
use super::button::Button;
use super::dialog::Dialog;
use crate::model::Instance;
use crate::ui::run::Edit;
use crate::ui::words::numbers::Units;

#[derive(PartialEq, Properties)]
pub struct BinsButtonProps {
    pub instance: Rc<Instance>,
    pub onedit: Callback<Edit>,
}

/// A button such as "7 bins of 12", which opens the dialog for changing those numbers.
#[component]
pub fn BinsButton(BinsButtonProps { instance, onedit }: &BinsButtonProps) -> Html {
    let is_open = use_state(|| false);
    let was_open = *is_open;
    let set_open = Callback::from(move |open| is_open.set(open));
    let onclose = set_open.reform(|()| false);
    let onresize = {
        let onclose = onclose.clone();
        onedit.reform(move |instance| {
            onclose.emit(());
            Edit::Resize(Rc::new(instance))
        })
    };
    html! {
        <>
            <Button
                label={Units(instance.grid()).bins(instance.bins())}
                class="opens bins"
                onclick={set_open.reform(|()| true)}
            />
            if was_open { <Dialog title="Bins" class="small" {onclose}><ResizeForm {instance} {onresize} /></Dialog> }
        </>
    }
}
