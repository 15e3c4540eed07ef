//! The menu "Show".

use yew::prelude::*;

use super::text;
use crate::ui::controls::{Button, DropdownMenu};
use crate::ui::run::{Edit, SidePacking, ViewLayer, ViewLayers};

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
    let layer = |layer| switch(text::layer(layer), layers.has(layer), Edit::ToggleLayer(layer));
    let packing = |packing: SidePacking| {
        let is_on = *beside == Some(packing);
        switch(text::beside(packing), is_on, Edit::ShowBeside((!is_on).then_some(packing)))
    };
    html! {
        <DropdownMenu label="Show">{ for ViewLayer::ALL.map(layer) }{ for [SidePacking::Offline, SidePacking::Compare].map(packing) }</DropdownMenu>
    }
}
