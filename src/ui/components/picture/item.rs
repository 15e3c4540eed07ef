//! An item, its coin, and the hatching of the first phase.

use yew::prelude::*;

use super::shapes::{Label, Rect};
use crate::model::{Class, Number};
use crate::ui::picture::Area;
use crate::ui::text::numbers::fitted;

#[derive(PartialEq, Properties)]
pub struct ItemProps {
    pub area: Area,
    /// For its label. A shape that stands for several thin items has none.
    pub size: Option<Number>,
    pub class: Class,
    /// The size of the type.
    pub em: i32,
    /// For an item of the first phase: the id of the picture's `Hatching`.
    #[prop_or_default]
    pub hatching: Option<AttrValue>,
    /// Draws the coin, if it is over 6.
    #[prop_or_default]
    pub shows_weight: bool,
    /// Classes for the style sheet: `last`, `lit`, `stuck` or `ghost`.
    #[prop_or_default]
    pub look: Classes,
    #[prop_or_default]
    pub node: NodeRef,
}

#[component]
pub fn Item(props: &ItemProps) -> Html {
    let ItemProps { area, em, .. } = *props;
    // A hairline is left between two items.
    let body = if area.height > 3 { Area { height: area.height - 1, ..area } } else { area };
    let radius = (em * 7 / 10).min(area.width * 2 / 5).min(area.height / 4);
    let has_coin = props.shows_weight && props.class.is_big();
    let is_wide = area.width > 4 * radius + 3 * em / 2;
    let coin_x = if is_wide { area.x + area.width - radius - 3 } else { area.x + area.width / 2 };

    let room = if area.height >= em { (area.width * 20 / (em * 9)) as usize } else { 0 };
    let label = props.size.map(|size| fitted(size, room.min(8), false)).unwrap_or_default();
    let below_coin = if has_coin { area.y + 2 * radius + 4 + em / 2 } else { 0 };
    let baseline = (area.y + area.height / 2).max(below_coin) + em * 36 / 100;
    html! {
        <g ref={&props.node} class={classes!("item", props.class.name(), props.look.clone())}>
            <Rect class="body" area={body} />
            if let Some(id) = &props.hatching { <Rect area={body} fill={format!("url(#{id})")} /> }
            if has_coin { <Coin x={coin_x} y={area.y + radius + 3} {radius} /> }
            <Label x={area.x + area.width / 2} y={baseline} text={label} within={(area.width - 2, em)} />
        </g>
    }
}

#[derive(PartialEq, Properties)]
pub struct CoinProps {
    pub x: i32,
    pub y: i32,
    pub radius: i32,
}

/// The extra weight of an item over 6. Its `+1` is an outline, as type would have to be too small.
#[component]
pub fn Coin(&CoinProps { x, y, radius }: &CoinProps) -> Html {
    html! {
        <g class="coin" transform={format!("translate({x} {y}) scale({}.{})", radius / 10, radius % 10)}>
            <circle r="10" />
            if radius >= 6 { <path d="M-6.5 0h6M-3.5 -3v6M1.5 -2.5l3 -2v9" /> }
        </g>
    }
}

#[derive(PartialEq, Properties)]
pub struct HatchingProps {
    pub id: AttrValue,
}

#[component]
pub fn Hatching(HatchingProps { id }: &HatchingProps) -> Html {
    html! {
        <defs>
            <pattern {id} width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
                <rect class="hatch" width="2" height="7" />
            </pattern>
        </defs>
    }
}
