//! The key to the picture's marks.

use yew::prelude::*;

use super::item::Coin;
use crate::model::Grid;
use crate::ui::components::words::Plain;
use crate::ui::text::numbers::Units;
use crate::ui::text::picture as text;

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub grid: Grid,
    pub hatching: AttrValue,
}

#[component]
pub fn Legend(LegendProps { grid, hatching }: &LegendProps) -> Html {
    let entry = |mark: Html, text: String| {
        html! { <li><svg viewBox="0 0 22 22" aria-hidden="true">{ mark }</svg><Plain {text} /></li> }
    };
    let old = html! {
        <>
            <rect class="swatch" width="22" height="22" rx="4" />
            <rect width="22" height="22" fill={format!("url(#{hatching})")} />
        </>
    };
    let bars =
        html! { <><path class="plus" d="M1 11V1h9v10z" /><path class="minus" d="M12 11v10h9V11z" /></> };
    html! {
        <ul class="legend">
            { entry(html! { <Coin x={11} y={11} radius={10} /> }, text::coin(Units(*grid))) }
            { entry(bars, text::bars(Units(*grid))) }
            { entry(html! { <circle class="filled" cx="11" cy="11" r="6" /> }, text::PIPS.into()) }
            { entry(old, text::OLD_ITEM.into()) }
        </ul>
    }
}
