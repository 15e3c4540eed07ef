//! The two settings of a run: its bins, and the menu "Show".

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::components::controls::{Button, DropdownMenu};
use crate::ui::components::dialogs::{Dialog, ResizeForm};
use crate::ui::store::{Edit, SidePacking, ViewLayer, ViewLayers};
use crate::ui::text::numbers::Units;
use crate::ui::text::page;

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

#[derive(PartialEq, Properties)]
pub struct ShowMenuProps {
    pub layers: ViewLayers,
    pub beside: Option<SidePacking>,
    pub onedit: Callback<Edit>,
}

/// A switch for each layer, and for each packing that can stand beside the paper's.
#[component]
pub fn ShowMenu(ShowMenuProps { layers, beside, onedit }: &ShowMenuProps) -> Html {
    let switch = |label: &'static str, is_on: bool, edit: Edit| {
        html! { <Button {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let layer = |layer| switch(page::layer(layer), layers.has(layer), Edit::ToggleLayer(layer));
    let packing = |packing: SidePacking| {
        let is_on = *beside == Some(packing);
        switch(page::beside(packing), is_on, Edit::ShowBeside((!is_on).then_some(packing)))
    };
    html! {
        <DropdownMenu label="Show">{ for ViewLayer::ALL.map(layer) }{ for [SidePacking::Offline, SidePacking::Compare].map(packing) }</DropdownMenu>
    }
}
