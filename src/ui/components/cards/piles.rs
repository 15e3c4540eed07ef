//! A block's items, regrouped into piles that are each known to be high.

use yew::prelude::*;

use crate::model::{Class, Ticks};
use crate::online::proof::Pile;
use crate::ui::components::picture::{Item, ItemStyle, Label, Rect, hatching as hatching_pattern};
use crate::ui::hooks::use_id;
use crate::ui::picture::Area;
use crate::ui::store::Run;
use crate::ui::text::numbers::{Units, fitted};

// The drawing is scaled by the style sheet, so that its type is as large as that around it.
const EM: i32 = 13;
const LEFT: i32 = 38;
const PITCH: i32 = 84;
const RIM: i32 = 24;
const FLOOR: i32 = 132;

#[derive(PartialEq, Properties)]
pub struct PilesProps {
    /// A run that has failed.
    pub run: Run,
    /// One of its failure's `piled_blocks`.
    pub block: usize,
}

#[component]
pub fn Piles(PilesProps { run, block }: &PilesProps) -> Html {
    let hatching = use_id();
    let Some(piles) = run.packing.failure().and_then(|failure| failure.piles(*block, &run.instance)) else {
        return Html::default();
    };
    let (grid, scale) = (run.instance.grid(), run.instance.scale());
    let highest = piles.piles.iter().map(|pile| pile.total).fold(scale.of(20), Ticks::max);
    let y = |load: Ticks| FLOOR - (load as f64 / highest as f64 * f64::from(FLOOR - RIM / 2)) as i32;

    let style = ItemStyle {
        em: EM,
        hatching: Some(hatching.clone()),
        has_coins: true,
        is_coin_one: Units(grid).are_twelfths(),
        has_dots: false,
    };
    let pile = |(index, pile): (i32, &Pile)| {
        let (x, width) = (LEFT + index * PITCH + 12, PITCH - 24);
        let size_of = |item: usize| run.instance.ticks()[item];
        let old = (pile.old > 0).then_some((pile.old, true, false));
        let new = pile.new_items.iter().map(|&item| (size_of(item), false, false));
        let mut load = 0;
        let items = old.into_iter().chain(new).chain(pile.put_back.map(|item| (size_of(item), false, true)));
        let items = items.map(|(size, is_old, is_put_back)| {
            let bottom = y(load);
            load += size;
            let top = if load > scale.of(18) { y(load).min(y(scale.of(18)) - 4) } else { y(load) };
            Item {
                area: Area { x, y: top, width, height: bottom - top },
                size: Some(grid.number(size)),
                class: if is_old { Class::Regular } else { scale.class(size) },
                is_old,
                look: is_put_back.then_some("stuck"),
            }
            .draw(&style)
        });
        let (middle, total) = (x + width / 2, fitted(grid.number(pile.total), 6, false));
        html! {
            <g class="pile">
                <Rect
                    class="vessel"
                    area={Area { x, y: y(scale.of(18)), width, height: FLOOR - y(scale.of(18)) }}
                />
                { for items }
                <Label
                    class="type"
                    x={middle}
                    y={FLOOR + 15}
                    text={pile.bin.map(|bin| format!("bin {}", bin + 1)).unwrap_or_default()}
                />
                <Label class="name" x={middle} y={FLOOR + 31} text={total} />
                <Label
                    class="name plus"
                    x={middle}
                    y={FLOOR + 46}
                    text={format!("> {}", Units(grid).of(pile.bound))}
                    within={(PITCH - 12, EM)}
                />
            </g>
        }
    };
    html! {
        <svg
            class="picture piles"
            viewBox={format!("0 0 {} {}", LEFT + 3 * PITCH, FLOOR + 50)}
            role="img"
            aria-label="The block’s piles"
        >
            { hatching_pattern(&hatching) }
            <g class="axis">
                for level in [12, 18].map(|n| scale.of(n)) {
                    <g>
                        <path
                            class="level"
                            d={format!("M{LEFT} {}h{}", y(level), PITCH * piles.piles.len() as i32)}
                        />
                        <Label x={LEFT - 5} y={y(level) + 4} text={fitted(grid.number(level), 4, false)} />
                    </g>
                }
            </g>
            { for (0..).zip(&piles.piles).map(pile) }
        </svg>
    }
}
