//! The two settings of a run: its bins, and what is shown of it.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::components::controls::{Button, Menu};
use crate::ui::components::dialogs::{Dialog, Resize};
use crate::ui::store::{Beside, Edit, Layer, Layers};
use crate::ui::text::numbers::Units;
use crate::ui::text::page;

#[derive(PartialEq, Properties)]
pub struct BinsButtonProps {
    pub instance: Rc<Instance>,
    pub onedit: Callback<Edit>,
}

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
            if was_open { <Dialog title="Bins" class="small" {onclose}><Resize {instance} {onresize} /></Dialog> }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ShowMenuProps {
    pub layers: Layers,
    pub beside: Option<Beside>,
    pub onedit: Callback<Edit>,
}

#[component]
pub fn ShowMenu(ShowMenuProps { layers, beside, onedit }: &ShowMenuProps) -> Html {
    let switch = |label: &'static str, is_on: bool, edit: Edit| {
        html! { <Button {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let layer = |layer| switch(page::layer(layer), layers.has(layer), Edit::ToggleLayer(layer));
    let packing = |packing: Beside| {
        let is_on = *beside == Some(packing);
        switch(page::beside(packing), is_on, Edit::Show((!is_on).then_some(packing)))
    };
    html! {
        <Menu label="Show">{ for Layer::ALL.map(layer) }{ for [Beside::Offline, Beside::Compare].map(packing) }</Menu>
    }
}
