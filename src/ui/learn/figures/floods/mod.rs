//! The figures "floods" and "floods-by-weight": a block under each of two floods, for any number of regular
//! bins.

pub mod flood;
mod text;

use yew::prelude::*;

use self::flood::{Flood, RATIOS, surplus};
use super::exercise::{Exercise, Slider, Tone};
use super::sketch::{Sketch, SketchBin};
use super::tenths::{BinSizes, LOW_BIN};
use crate::online::proof::Budget;
use crate::ui::learn::text::signed_tenths;
use crate::ui::picture::svg::shapes::{label, path, rect};
use crate::ui::picture::{Area, TableFold, table};

#[derive(PartialEq, Properties)]
pub struct FloodsProps {
    pub budget: Budget,
    /// The number of regular bins at which the figure opens. It goes there again whenever this changes.
    pub regular: i32,
}

/// The two blocks, a chart of what they hold beyond a budget, and a slider for the number of regular bins.
#[component]
pub fn FloodsFigure(&FloodsProps { budget, regular: first }: &FloodsProps) -> Html {
    let by_size = budget == Budget::Size;
    let state = use_state_eq(|| first);
    let setter = state.setter();
    use_effect_with(first, move |&first| setter.set(first));
    let regular = *state;
    // The chart goes only as far as the reader has tried.
    let most_tried = use_mut_ref(|| first);
    most_tried.replace_with(|most| regular.max(*most));
    let withstands_both = Flood::ALL.iter().all(|flood| flood.surplus(regular, budget) >= 0);
    html! {
        <Exercise reply={text::reply(regular, budget)} tone={Tone::of(withstands_both, false)}>
            <div class="floods">
                for flood in Flood::ALL {
                    <div class={colour(flood)}>
                        <h3>{ text::flood(flood) }</h3>
                        <Sketch
                            name={text::point(flood, regular, budget)}
                            room_for={*RATIOS.end() as usize + 1}
                            shows_weight={!by_size}
                            columns={flood.block(regular).iter().map(|bin| column(bin, budget)).collect::<Vec<_>>()}
                        />
                    </div>
                }
                <div><h3>{ text::chart(budget) }</h3>{ chart(regular, *most_tried.borrow(), budget) }</div>
            </div>
            <TableFold>{ table(text::chart(budget), &text::table_rows(budget)) }</TableFold>
            <Slider
                label={text::SLIDER}
                range={RATIOS}
                value={regular}
                shown={regular.to_string()}
                onslide={move |to| state.set(to)}
            />
        </Exercise>
    }
}

/// The class whose colour a flood is drawn in.
fn colour(flood: Flood) -> &'static str {
    if flood == Flood::Sevens { "large" } else { "huge" }
}

/// One bin of a block, with its surplus under it. A size such as 4.1 stands for "just over 4".
fn column(bin: &BinSizes, budget: Budget) -> SketchBin {
    let mut column = SketchBin::of(bin);
    let spare = surplus(bin, budget);
    for sketch_item in &mut column.items {
        sketch_item.is_old = sketch_item.size <= LOW_BIN;
        sketch_item.label = (sketch_item.size % 10 > 0).then(|| text::just_over(sketch_item.size / 10));
    }
    column.line(if spare < 0 { "strong minus" } else { "strong plus" }, signed_tenths(10 * spare))
}

/// Plots each flood's surplus for up to `last` regular bins, and marks the `current` number.
fn chart(current: i32, last: i32, budget: Budget) -> Html {
    // The chart has a fixed view box, so its coordinates are plain numbers.
    let x = |regular: i32| 4 + 44 * regular;
    let y = |spare: i32| 66 - 24 * spare;
    let line = |flood: Flood| {
        let point = |regular| (x(regular), y(flood.surplus(regular, budget)));
        let (x1, y1) = point(*RATIOS.start());
        let (x2, y2) = point(last);
        html! {
            <g class={classes!("line", colour(flood))}>
                { path("", format!("M{x1} {y1}L{x2} {y2}")) }
                for (cx, cy) in (*RATIOS.start()..=last).map(point) {
                    <circle cx={cx.to_string()} cy={cy.to_string()} r="5" />
                }
                { label("start", x2 + 15, y2 + 4, text::flood_in_short(flood)) }
            </g>
        }
    };
    html! {
        <svg class="picture chart" viewBox="0 0 276 195" role="img" aria-label={text::chart(budget)}>
            { rect("short", Area { x: 28, y: y(0), width: 248, height: 86 }, 0) }
            { rect("chosen", Area { x: x(current) - 13, y: 4, width: 26, height: 171 }, 8) }
            <g class="axis">
                { path("", format!("M28 {}H276", y(0))) }
                { for (-3..=2).map(|spare| label("", 23, y(spare) + 4, &signed_tenths(10 * spare))) }
            </g>
            { for Flood::ALL.map(line) }
            { for RATIOS.map(|regular| label("", x(regular), 169, &regular.to_string())) }
            { label("type", x(3), 190, text::AXIS) }
        </svg>
    }
}
