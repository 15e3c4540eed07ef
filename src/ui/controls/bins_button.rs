//! The button that changes the bins of a run.

use std::rc::Rc;

use yew::prelude::*;

use super::bins_form::BinsForm;
use super::button::Button;
use super::dialog::Dialog;
use super::text;
use crate::model::Instance;
use crate::ui::browser::use_value;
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
    let (is_open, set_open) = use_value(false);
    let onopen = set_open.reform(|()| true);
    let onclose = set_open.reform(|()| false);
    let onedit = onedit.reform(move |edit| {
        set_open.emit(false);
        edit
    });
    html! {
        <>
            <Button label={Units(instance.grid()).bins(instance.bins())} class="opens bins" onclick={onopen} />
            if is_open { <Dialog title="Bins" class="small" {onclose}><ResizeForm {instance} {onedit} /></Dialog> }
        </>
    }
}

/// The contents of the dialog "Bins", which puts the same items into other bins.
#[component]
fn ResizeForm(BinsButtonProps { instance, onedit }: &BinsButtonProps) -> Html {
    let bins = use_state(|| AttrValue::from(instance.bins().to_string()));
    let capacity = use_state(|| AttrValue::from(instance.capacity().to_string()));
    let instance = instance.clone();
    let fill = move |(bins, capacity)| Instance::new(bins, capacity, instance.items());
    let ondone = onedit.reform(|instance| Edit::Resize(Rc::new(instance)));
    html! {
        <>
            <BinsForm {bins} {capacity} action="Apply" {fill} {ondone} />
            <p class="aside">{ text::BINS_HINT }</p>
        </>
    }
}
