//! The shelf of items. Each bar is a button that sends an item of its size.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::shelf_sizes::{boundary_sizes, round_sizes};
use super::text;
use crate::model::{Class, Grid, Number, Ticks};
use crate::ui::browser::{all, closest, give_focus, use_element_size, use_value};
use crate::ui::words::numbers::{fitted, readable};

/// Where a bar would be narrower than this many pixels, the shelf has fewer sizes.
const BAR_WIDTH: i32 = 17;

/// The width and the font size that the shelf assumes until it has been measured.
const UNMEASURED: (i32, i32) = (600, 13);
/// The shelf offers between these many round sizes, depending on its width.
const FEWEST_BARS: i32 = 12;
const MOST_BARS: i32 = 28;

/// Even the smallest size gets a bar that can be seen.
const LOWEST_BAR_PERCENT: i32 = 3;

#[derive(PartialEq, Properties)]
pub struct ShelfProps {
    pub grid: Grid,
    /// Adds the sizes on which the classes end, and a size just over each.
    pub has_boundaries: bool,
    /// Larger items are known to break the guarantee, and are drawn hollow.
    pub largest_safe: Option<Ticks>,
    pub onadd: Callback<Number>,
    /// Hears which size the mouse or the focus is on.
    pub onpoint: Callback<Option<Number>>,
}

/// One size on the shelf.
struct Bar {
    size: Number,
    /// The size, rounded up to the grid.
    ticks: Ticks,
    class: Class,
    /// The number under the bar, and the name of its class above it. Most bars have no room for them.
    number: Option<String>,
    class_name: Option<&'static str>,
    /// Whether the name stands over this bar's left edge, which is the middle of an even number of bars.
    is_name_at_edge: bool,
}

/// A row of bars, from the smallest size to the capacity. One set of handlers serves all bars.
#[component]
pub fn Shelf(props: &ShelfProps) -> Html {
    let node = use_node_ref();
    let (width, em) = use_element_size(&node).map_or(UNMEASURED, |size| (size.width, size.em));
    let bars =
        use_memo((props.grid, props.has_boundaries, width, em), |&(grid, has_boundaries, width, em)| {
            bars(grid, has_boundaries, width, em)
        });
    // Only one bar is a stop for the Tab key. The arrow keys lead to the others.
    let (tab_stop, set_tab_stop) = use_value(None);
    let tab_stop = tab_stop.filter(|&index| index < bars.len()).unwrap_or(bars.len() * 2 / 5);

    let size_at = {
        let bars = bars.clone();
        move |event: &Event| bar_of(event).map(|bar| bars[bar].size)
    };
    let onclick = {
        let size_at = size_at.clone();
        let onadd = props.onadd.clone();
        move |event: MouseEvent| {
            leave_keys_to_the_page(&event);
            if let Some(size) = size_at(&event) {
                onadd.emit(size);
            }
        }
    };
    let onpointermove = {
        let size_at = size_at.clone();
        move |event: PointerEvent| size_at(&event).filter(|_| event.pointer_type() != "touch")
    };
    let onfocusin = move |event: FocusEvent| {
        set_tab_stop.emit(bar_of(&event));
        size_at(&event)
    };
    let capacity = props.grid.capacity().to_f64();
    let button = |(index, bar): (usize, &Bar)| {
        let breaks_guarantee = props.largest_safe.is_some_and(|safe| bar.ticks > safe);
        let height = ((100.0 * bar.size.to_f64() / capacity).round() as i32).max(LOWEST_BAR_PERCENT);
        button(bar, height, index == tab_stop, breaks_guarantee)
    };
    html! {
        <div
            ref={node}
            class="shelf"
            data-ruler=""
            role="toolbar"
            aria-label={text::SHELF}
            {onclick}
            onkeydown={|event| _ = move_focus(&event)}
            onpointermove={props.onpoint.reform(onpointermove)}
            onfocusin={props.onpoint.reform(onfocusin)}
            onpointerleave={props.onpoint.reform(|_| None)}
            onfocusout={props.onpoint.reform(|_| None)}
        >
            { for bars.iter().enumerate().map(button) }
        </div>
    }
}

/// Draws one bar. `height` is in percent of the shelf's height.
fn button(bar: &Bar, height: i32, is_tab_stop: bool, breaks_guarantee: bool) -> Html {
    let top = format!("{}%", 100 - height);
    html! {
        <button
            key={bar.size.to_string()}
            type="button"
            class={classes!(bar.class.name(), breaks_guarantee.then_some("breaks"))}
            tabindex={if is_tab_stop { "0" } else { "-1" }}
            aria-label={text::send(&readable(bar.size), bar.class, breaks_guarantee)}
        >
            <svg aria-hidden="true">
                <rect class="bar" x="6%" y={top.clone()} width="88%" height={format!("{height}%")} rx="3" />
                if let Some(number) = &bar.number {
                    <text class="number" x="50%" y="100%" dy="1.2em">{ number }</text>
                }
                if let Some(name) = bar.class_name {
                    { " " }
                    <text x={if bar.is_name_at_edge { "0" } else { "50%" }} y={top} dy="-0.75em">{ name }</text>
                }
            </svg>
        </button>
    }
}

/// The bars that fit a shelf of this width, with their labels.
fn bars(grid: Grid, has_boundaries: bool, width: i32, em: i32) -> Vec<Bar> {
    let room = (width / BAR_WIDTH).clamp(FEWEST_BARS, MOST_BARS) as usize;
    let round = round_sizes(grid, if has_boundaries { (room - 4).max(FEWEST_BARS as usize) } else { room });
    let mut sizes = round.clone();
    for size in boundary_sizes(grid).into_iter().filter(|_| has_boundaries) {
        if let Err(place) = sizes.binary_search(&size) {
            sizes.insert(place, size);
        }
    }
    let bar = |&size: &Number| {
        let ticks = grid.ceiling(size)?;
        Some(Bar {
            size,
            ticks,
            class: grid.scale().class(ticks),
            number: None,
            class_name: None,
            is_name_at_edge: false,
        })
    };
    let mut bars: Vec<Bar> = sizes.iter().filter_map(bar).collect();
    let bar_width = (width / bars.len().max(1) as i32).max(1);
    write_numbers(&mut bars, &round, bar_width, em);
    write_class_names(&mut bars, bar_width, em);
    bars
}

/// Every second or every fourth round size gets its number, where there is no room for all. The capacity always does.
fn write_numbers(bars: &mut [Bar], round: &[Number], bar_width: i32, em: i32) {
    let number = |size: Number| fitted(size, 5);
    let letters = round.iter().map(|&size| number(size).chars().count()).max().unwrap_or(1) as i32;
    let fits = |&every: &usize| every as i32 * bar_width >= letters * em * 2 / 3;
    let every = [1, 2, 4].into_iter().find(fits).unwrap_or(8);
    for bar in bars {
        let Some(count) = round.iter().position(|&size| size == bar.size).map(|index| index + 1) else {
            continue;
        };
        let keeps_clear_of_last = count + every <= round.len();
        if count == round.len() || (count % every == 0 && keeps_clear_of_last) {
            bar.number = Some(number(bar.size));
        }
    }
}

/// Names each class above the middle of its bars. The name "regular" is left out if it would touch another
/// name.
fn write_class_names(bars: &mut [Bar], bar_width: i32, em: i32) {
    let mut first = 0;
    let mut taken_until = i32::MIN;
    for same_class in bars.chunk_by_mut(|left, right| left.class == right.class) {
        let middle = same_class.len() / 2;
        let name = same_class[middle].class.name();
        let centre = (2 * first + same_class.len()) as i32 * bar_width / 2;
        let half_width = name.len() as i32 * em * 31 / 100;
        if centre - half_width >= taken_until || same_class[middle].class != Class::Regular {
            same_class[middle].class_name = Some(name);
            same_class[middle].is_name_at_edge = same_class.len() % 2 == 0;
            taken_until = centre + half_width;
        }
        first += same_class.len();
    }
}

/// The bar that an event is about. A script that clicks the shelf itself means the bar at that position.
fn bar_of(event: &Event) -> Option<usize> {
    let target: Element = event.target_dyn_into()?;
    let buttons = all(&closest(event, ".shelf")?, "button");
    let at_position = || {
        let x = f64::from(event.dyn_ref::<MouseEvent>()?.client_x());
        buttons.iter().position(|button| x < button.get_bounding_client_rect().right())
    };
    buttons.iter().position(|button| button.contains(Some(&target))).or_else(at_position)
}

/// Takes the focus off the shelf after a mouse click, so that the arrow keys and the space bar still step
/// through the run. A click by keyboard has a `detail` of 0, and leaves the focus where it is.
fn leave_keys_to_the_page(click: &MouseEvent) {
    closest(click, ".app").filter(|_| click.detail() > 0).iter().for_each(give_focus);
}

/// Moves the focus to another bar, if the key is one of those that do so.
fn move_focus(key: &KeyboardEvent) -> Option<()> {
    let from = bar_of(key)?;
    let buttons = all(&closest(key, ".shelf")?, "button");
    let to = match key.key().as_str() {
        "ArrowLeft" | "ArrowDown" => from.saturating_sub(1),
        "ArrowRight" | "ArrowUp" => (from + 1).min(buttons.len() - 1),
        "Home" => 0,
        "End" => buttons.len() - 1,
        _ => return None,
    };
    key.prevent_default();
    buttons[to].unchecked_ref::<HtmlElement>().focus().ok()
}
