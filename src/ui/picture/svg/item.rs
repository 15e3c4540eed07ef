//! Draws an item. A *coin* shows the extra weight of an item over 6, and *dots* show an item's value.

use yew::prelude::*;

use super::shapes::{dots, filled_rect, label_within, number_within, rect};
use crate::model::{Class, Number};
use crate::ui::picture::area::Area;
use crate::ui::picture::lengths::baseline_at;
use crate::ui::words::numbers::fitted;

/// How the items of one picture are drawn.
#[derive(Clone, Default, PartialEq)]
pub struct ItemStyle {
    /// The font size.
    pub em: i32,
    /// The id of the picture's [`hatching`], if the items of the first phase are hatched.
    pub hatching: Option<AttrValue>,
    pub has_coins: bool,
    /// A coin is worth a twelfth of the capacity. It says `+1` only where that is 1.
    pub is_coin_one: bool,
    pub has_dots: bool,
}

/// One item to draw.
pub struct ItemShape {
    pub area: Area,
    /// The size on its label. A shape that stands for several thin items has none.
    pub size: Option<Number>,
    pub class: Class,
    /// Whether the first phase placed the item.
    pub is_old: bool,
    /// A class for the style sheet: `last`, `lit`, `moved`, `stuck` or `ghost`.
    pub look: Option<&'static str>,
}

impl ItemShape {
    /// The coloured rectangle, which leaves a hairline between two items.
    fn body(&self) -> Area {
        Area { height: self.area.height - (self.area.height / 4).min(2), ..self.area }
    }

    /// Draws the item, with as much of its coin, its dots and its label as it has room for.
    pub fn draw(&self, style: &ItemStyle) -> Html {
        let area = self.area;
        let em = style.em;
        let body = self.body();
        let mut shapes = vec![rect("body", body, em / 4)];
        if let Some(id) = style.hatching.as_ref().filter(|_| self.is_old) {
            shapes.push(filled_rect("hatched", body, 0, Some(format!("url(#{id})"))));
        }

        let (middle, mut label_level) = body.middle();
        // The coin sits in the top right corner of a wide item, and otherwise above the label.
        if style.has_coins && self.class.is_big() {
            let radius = (em * 7 / 10).min(area.width * 2 / 5).min(area.height / 5);
            let is_wide = area.width > 4 * radius + 3 * em / 2;
            let x = if is_wide { area.x + area.width - radius - 3 } else { middle };
            shapes.push(coin(x, area.y + radius + 3, radius, style.is_coin_one));
            let under_coin = area.y + 2 * radius + 4 + em / 2;
            let lowest = body.y + body.height - em / 2;
            label_level = label_level.max(under_coin.min(lowest));
        }
        let dot_level = body.y + body.height - em * 11 / 20;
        let has_room_for_dots = area.width >= em * 3 / 2 && dot_level >= label_level + em * 3 / 4;
        if style.has_dots && self.class.value() > 0 && has_room_for_dots {
            shapes.push(dots("dots", (middle, dot_level), self.class.value().into(), em * 6 / 10));
        }
        if let Some(size) = self.size.filter(|_| area.height >= em) {
            let text = number_within(area.width - 2, em, |room| fitted(size, room));
            let y = baseline_at(label_level, em);
            shapes.push(label_within("strong", middle, y, &text, area.width - 2, em));
        }
        html! { <g class={classes!("item", self.class.name(), self.look)}>{ for shapes }</g> }
    }
}

/// Draws the items of a bin that is too narrow for labels. All items of a class share one path, because a picture
/// with many such bins would otherwise have too many elements to follow the timeline.
pub fn draw_narrow(items: &[ItemShape], style: &ItemStyle) -> Vec<Html> {
    let mut bodies = Class::ALL.map(|_| String::new());
    let mut hatched = String::new();
    let mut coins = String::new();
    let mut marked = Vec::new();
    for item in items {
        if item.look.is_some() {
            marked.push(item.draw(style));
            continue;
        }
        let Area { x, y, width, height } = item.body();
        let outline = format!("M{x} {y}h{width}v{height}h-{width}z");
        bodies[item.class as usize].push_str(&outline);
        if item.is_old {
            hatched.push_str(&outline);
        }
        if style.has_coins && item.class.is_big() {
            coins.push_str(&format!("M{} {}h.01", x + width / 2, y + width / 2 + 2));
        }
    }

    let used_classes = Class::ALL.into_iter().zip(bodies).filter(|(_, d)| !d.is_empty());
    let mut shapes: Vec<Html> = used_classes
        .map(|(class, d)| html! { <path class={classes!("item", class.name())} {d} /> })
        .collect();
    if let Some(id) = style.hatching.as_ref().filter(|_| !hatched.is_empty()) {
        shapes.push(html! { <path class="hatched" d={hatched} fill={format!("url(#{id})")} /> });
    }
    if !coins.is_empty() {
        let diameter = items[0].area.width * 2 / 3;
        shapes.push(html! { <path class="coins" d={coins} stroke-width={diameter.to_string()} /> });
    }
    shapes.extend(marked);
    shapes
}

/// A coin with `+1` or `+` on it. The sign is a path, because text would be too small to be drawn well.
fn coin(x: i32, y: i32, radius: i32, is_one: bool) -> Html {
    let sign = if is_one { "M-6.5 0h6M-3.5 -3v6M1.5 -2.5l3 -2v9" } else { "M-4.5 0h9M0 -4.5v9" };
    html! {
        <g class="coin" transform={format!("translate({x} {y}) scale({}.{})", radius / 10, radius % 10)}>
            <circle r="10" />
            if radius >= 6 { <path d={sign} /> }
        </g>
    }
}

/// Defines the pattern that hatches the items of the first phase. The items refer to it by `id`.
pub fn hatching(id: &AttrValue) -> Html {
    html! {
        <defs>
            <pattern {id} width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
                <rect class="hatch" width="2" height="7" />
            </pattern>
        </defs>
    }
}
