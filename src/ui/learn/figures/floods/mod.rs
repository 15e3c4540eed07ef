//! The figures "floods" and "floods-by-weight": a block under each of two floods, for any number of regular
//! bins.

pub mod flood;
mod sketch;

use yew::prelude::*;

use self::flood::{FLOODS, Flood, RATIOS, signed};
use self::sketch::Sketch;
use super::exercise::{Exercise, Slider};
use crate::online::proof::Budget;
use crate::ui::browser::use_value;
use crate::ui::picture::svg::shapes::{label, path, rect};
use crate::ui::picture::{Area, TableFold, table};
use crate::ui::words::numbers::counted;

const REGULAR_BINS: &str = "Regular bins in the block";

#[derive(PartialEq, Properties)]
pub struct FloodsProps {
    pub budget: Budget,
    /// The number of regular bins at which the figure opens. It goes there again whenever this changes.
    pub regular: i32,
}

/// The two blocks, a chart of what they hold beyond a budget, and a slider for the number of regular bins.
#[component]
pub fn FloodsFigure(&FloodsProps { budget, regular: first }: &FloodsProps) -> Html {
    let (regular, onslide) = use_value(first);
    use_effect_with((first, onslide.clone()), |(first, onslide)| onslide.emit(*first));
    // The chart goes only as far as the reader has tried.
    let most_tried = use_mut_ref(|| first);
    most_tried.replace_with(|most| regular.max(*most));
    let withstands_both = FLOODS.iter().all(|flood| flood.surplus(regular, budget) >= 0);
    html! {
        <Exercise reply={reply(regular, budget)} is_solved={withstands_both}>
            <div class="floods">
                for flood in FLOODS {
                    <div class={flood.colour()}><h3>{ flood.title }</h3><Sketch {flood} {regular} {budget} /></div>
                }
                <div><h3>{ chart_title(budget) }</h3>{ chart(regular, *most_tried.borrow(), budget) }</div>
            </div>
            <TableFold>{ chart_as_table(budget) }</TableFold>
            <Slider label={REGULAR_BINS} range={RATIOS} value={regular} shown={regular.to_string()} {onslide} />
        </Exercise>
    }
}

/// Compares what a block with this many regular bins should hold with what each flood leaves in it.
fn reply(regular: i32, budget: Budget) -> String {
    let allowed = budget.allowance() * (regular + 1);
    let [sevens, huge] = FLOODS.map(|flood| match flood.surplus(regular, budget) {
        0 => format!("**{allowed}**, just enough"),
        short @ ..0 => format!("**{}**, which is {} short", allowed + short, -short),
        spare => format!("**{}**, with {spare} to spare", allowed + spare),
    });
    format!(
        "These {} should {} {allowed}. The 7s leave {sevens}. Huge items leave {huge}.",
        counted(regular as usize + 1, "bin"),
        if budget == Budget::Size { "hold" } else { "weigh" },
    )
}

fn chart_title(budget: Budget) -> &'static str {
    if budget == Budget::Size { "The block’s excess" } else { "The block’s w" }
}

fn chart_as_table(budget: Budget) -> Html {
    let mut rows = vec![[REGULAR_BINS, FLOODS[0].title, FLOODS[1].title].map(String::from).to_vec()];
    for regular in RATIOS {
        let [sevens, huge] = FLOODS.map(|flood| signed(flood.surplus(regular, budget)));
        rows.push(vec![regular.to_string(), sevens, huge]);
    }
    table(chart_title(budget), &rows)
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
            <g class={classes!("line", flood.colour())}>
                { path("", format!("M{x1} {y1}L{x2} {y2}")) }
                for (cx, cy) in (*RATIOS.start()..=last).map(point) {
                    <circle cx={cx.to_string()} cy={cy.to_string()} r="5" />
                }
                { label("start", x2 + 15, y2 + 4, flood.label) }
            </g>
        }
    };
    html! {
        <svg class="picture chart" viewBox="0 0 276 195" role="img" aria-label={chart_title(budget)}>
            { rect("short", Area { x: 28, y: y(0), width: 248, height: 86 }, 0) }
            { rect("chosen", Area { x: x(current) - 13, y: 4, width: 26, height: 171 }, 8) }
            <g class="axis">
                { path("", format!("M28 {}H276", y(0))) }
                { for (-3..=2).map(|spare| label("", 23, y(spare) + 4, &signed(spare))) }
            </g>
            { for FLOODS.map(line) }
            { for RATIOS.map(|regular| label("", x(regular), 169, &regular.to_string())) }
            { label("type", x(3), 190, "regular bins in the block") }
        </svg>
    }
}
