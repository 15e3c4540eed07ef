//! The figure "known-bounds": for each number of bins, a bar from the best opponent to the best algorithm.

use yew::prelude::*;

use super::exercise::{Exercise, Slider};
use crate::game::known_bounds::{Bound, KNOWN_BOUNDS, KnownBounds};
use crate::ui::browser::{ElementSize, use_element_size, use_value};
use crate::ui::learn::section_view::ArticleContext;
use crate::ui::picture::svg::shapes::{group, label, path, rect};
use crate::ui::picture::{Area, TableFold, table};

/// What is known for one number of bins.
#[derive(Clone, Copy)]
pub struct Row {
    /// `None` stands for very many bins.
    pub bins: Option<usize>,
    pub lower: Bound,
    pub upper: Bound,
}

const VERY_MANY: Row = Row {
    bins: None,
    lower: Bound { load: 4, capacity: 3, authors: Some("Azar and Regev") },
    upper: Bound {
        load: 139, capacity: 93, authors: Some("Böhm, Lieskovský, Schmitt, Sgall and van Stee")
    },
};

/// The opponents for more bins than this, and those that this project found, think too long for a browser.
const MOST_BINS_TO_PLAY: usize = 8;

const POINT: &str = "For two bins both bounds are 4/3. For more bins a gap is left, between 4/3 and 3/2.";

pub fn rows() -> Vec<Row> {
    let few = KNOWN_BOUNDS.map(|KnownBounds { bins, lower, upper }| Row { bins: Some(bins), lower, upper });
    few.into_iter().chain([VERY_MANY]).collect()
}

fn fraction(bound: Bound) -> String {
    format!("{}/{}", bound.load, bound.capacity)
}

/// A bound with its decimal and its authors, as in `19/14 ≈ 1.357 (Böhm and Simon)`.
pub fn in_full(bound: Bound) -> String {
    let thousandths = (1000 * bound.load + bound.capacity / 2) / bound.capacity;
    let sign = if (1000 * bound.load).is_multiple_of(bound.capacity) { '=' } else { '≈' };
    let decimal = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
    let authors = bound.authors.unwrap_or("this project");
    format!("{} {sign} {} ({authors})", fraction(bound), decimal.trim_end_matches('0'))
}

impl Row {
    fn name(self) -> String {
        self.bins.map_or("many".into(), |bins| bins.to_string())
    }

    /// Both bounds in a sentence. If `can_play`, a link leads to the opponent where a browser can run it.
    fn sentence(self, can_play: bool) -> String {
        let Bound { load, capacity, authors } = self.lower;
        let playable = self.bins.filter(|&bins| can_play && bins <= MOST_BINS_TO_PLAY && authors.is_some());
        let link = playable
            .map(|bins| format!(" [Play against that opponent](#tab=play&game={bins},{capacity},{load})."));
        let link = link.unwrap_or_default();
        let bins = self.bins.map_or("very many".into(), |bins| bins.to_string());
        let [lower, upper] = [self.lower, self.upper].map(in_full);
        format!("With **{bins} bins**, an algorithm reaches {upper}, and none beats {lower}.{link}")
    }
}

#[component]
pub fn KnownBoundsFigure() -> Html {
    let node = use_node_ref();
    let size = use_element_size(&node);
    let can_play = use_context::<ArticleContext>().is_none_or(|context| !context.is_read_only);
    let (chosen, onchoose) = use_value(1);

    let rows = rows();
    let row = rows[chosen as usize];
    let mut cells = vec![["Bins", "No algorithm beats", "An algorithm reaches"].map(String::from).to_vec()];
    cells.extend(rows.iter().map(|row| vec![row.name(), in_full(row.lower), in_full(row.upper)]));
    html! {
        <Exercise reply={row.sentence(can_play)}>
            <div ref={node} class="frame">
                { size.map(|size| chart(&rows, chosen, size, &onchoose)) }
                <TableFold>{ table("Known bounds", &cells) }</TableFold>
            </div>
            <Slider label="Number of bins" range={0..=rows.len() as i32 - 1} value={chosen} shown={row.name()} onslide={onchoose} />
        </Exercise>
    }
}

fn chart(rows: &[Row], chosen: i32, size: ElementSize, onchoose: &Callback<i32>) -> Html {
    let ElementSize { width, em, .. } = size;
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
    let mut axis = vec![label("", 18 * em / 5, em, "bins")];
    axis.extend([(4, 3, "1.33"), (7, 5, "1.4"), (3, 2, "1.5")].into_iter().flat_map(tick));
    let mut shapes = vec![group("axis", axis)];
    shapes.extend(rows.iter().zip(0..).map(bar));
    super::drawing(width, height, POINT.into(), shapes)
}
