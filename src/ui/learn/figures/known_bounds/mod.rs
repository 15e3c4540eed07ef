//! The figure "known-bounds": for each number of bins, a bar from the best opponent to the best algorithm.

pub mod rows;

use yew::prelude::*;

use self::rows::{Row, fraction, in_full, rows};
use super::exercise::{Exercise, Slider, Tone};
use crate::game::known_bounds::Bound;
use crate::ui::browser::{ElementSize, use_element_size};
use crate::ui::learn::section_view::ArticleContext;
use crate::ui::picture::svg::shapes::{label, path, rect};
use crate::ui::picture::{Area, TableFold, table};

const POINT: &str = "For two bins both bounds are 4/3. For more bins a gap is left, between 4/3 and 3/2.";

#[component]
pub fn KnownBoundsFigure() -> Html {
    let node = use_node_ref();
    let size = use_element_size(&node);
    let can_play = use_context::<ArticleContext>().is_none_or(|context| !context.is_read_only);
    let state = use_state_eq(|| 1);
    let chosen = *state;
    let onchoose = Callback::from(move |row: i32| state.set(row));

    let rows = rows();
    let row = rows[chosen as usize];
    let mut cells = vec![["Bins", "No algorithm beats", "An algorithm reaches"].map(String::from).to_vec()];
    cells.extend(rows.iter().map(|row| vec![row.name(), in_full(row.lower), in_full(row.upper)]));
    html! {
        <Exercise reply={row.sentence(can_play)} tone={Tone::Neutral}>
            <div ref={node} class="frame">
                { size.map(|size| chart(&rows, chosen, size, &onchoose)) }
                <TableFold>{ table("Known bounds", &cells) }</TableFold>
            </div>
            <Slider label="Number of bins" range={0..=rows.len() as i32 - 1} value={chosen} shown={row.name()} onslide={onchoose} />
        </Exercise>
    }
}

fn chart(
    rows: &[Row],
    chosen: i32,
    ElementSize { width, em, .. }: ElementSize,
    onchoose: &Callback<i32>,
) -> Html {
    // The axis runs from 4/3 to 3/2, which is a sixth. The margins hold the numbers of bins and the fractions.
    let (left, right) = (15 * em / 2, width - 9 * em / 2);
    let x =
        |load: u32, capacity: u32| left + (6 * load - 8 * capacity) as i32 * (right - left) / capacity as i32;
    let (top, pitch) = (2 * em, em * 9 / 5);
    let height = top + pitch * rows.len() as i32;

    let tick = |(load, capacity, name): (u32, u32, &str)| {
        let x = x(load, capacity);
        [path("level", format!("M{x} {}V{height}", top - em / 3)), label("key", x, em, name)]
    };
    let bar = |(row, index): (&Row, i32)| {
        let y = top + index * pitch;
        let baseline = y + pitch / 2 + em / 3;
        let [from, to] = [row.lower, row.upper].map(|Bound { load, capacity, .. }| x(load, capacity));
        let bar = Area {
            x: from - em / 3,
            y: y + pitch / 2 - em / 3,
            width: to - from + em * 2 / 3,
            height: em * 2 / 3,
        };
        html! {
            <g class={classes!("known", (index == chosen).then_some("current"))} onclick={onchoose.reform(move |_| index)}>
                { rect("stripe", Area { x: 0, y, width, height: pitch }, em / 3) }
                { label("strong end", 18 * em / 5, baseline, &row.name()) }
                { rect("range", bar, em / 3) }
                { label("end", from - em * 2 / 3, baseline, &fraction(row.lower)) }
                { label("start", to + em * 2 / 3, baseline, &fraction(row.upper)) }
            </g>
        }
    };
    html! {
        <svg class="picture" viewBox={format!("0 0 {width} {height}")} width={width.to_string()} height={height.to_string()} role="img" aria-label={POINT}>
            <g class="axis">
                { label("", 18 * em / 5, em, "bins") }
                { for [(4, 3, "1.33"), (7, 5, "1.4"), (3, 2, "1.5")].into_iter().flat_map(tick) }
            </g>
            { for rows.iter().zip(0..).map(bar) }
        </svg>
    }
}
