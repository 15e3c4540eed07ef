//! The picture as a whole: it measures its frame, and stacks the layers.

use std::rc::Rc;

use yew::prelude::*;

use super::argument::{Marks, Parts, SumSteps};
use super::axis::Axis;
use super::bin::{BinColumn, Shelf};
use super::groups::Groups;
use super::item::{Hatching, Item};
use super::legend::Legend;
use super::overview::Overview;
use crate::model::Number;
use crate::ui::components::words::{Lights, Prose};
use crate::ui::hooks::{use_flight, use_frame, use_id};
use crate::ui::picture::{Area, Frame, Height, Layout, Scene, Show, Stack, Subject, stacks};
use crate::ui::text::picture as text;

#[derive(Clone, PartialEq, Properties)]
pub struct PictureProps {
    pub scene: Rc<Scene>,
    #[prop_or(Show::SIZES)]
    pub show: Show,
    #[prop_or(Height::OfBins(12))]
    pub height: Height,
    /// Makes each bin a button.
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    /// An item that may come next, and the bin that it would go into.
    #[prop_or_default]
    pub ghost: Option<(Number, usize)>,
    /// The page's main picture has hooks for tests, and explains its bins by keyboard too.
    #[prop_or_default]
    pub is_main: bool,
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let frame = use_frame(&node);
    html! {
        <div ref={node} class={classes!("frame", (props.height == Height::OfFrame).then_some("fills"))}>
            if let Some(frame) = frame { <Canvas picture={props.clone()} {frame} /> }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CanvasProps {
    picture: PictureProps,
    frame: Frame,
}

#[component]
fn Canvas(CanvasProps { picture, frame }: &CanvasProps) -> Html {
    let PictureProps { scene, show, is_main, .. } = picture.clone();
    let (pointed, focus) =
        use_context::<Lights>().map(|lights| (lights.pointed, lights.focus)).unwrap_or_default();
    let (hatching, last_node) = (use_id(), use_node_ref());
    let inspected = use_state_eq(|| None::<usize>);
    let oninspect = use_callback(inspected.setter(), |bin, setter| setter.set(bin));

    // The window follows the words or the last item, until the user moves it.
    let subject = pointed.clone().or(focus.clone()).or(scene.arrived().checked_sub(1).map(Subject::Item));
    let followed = (subject.and_then(|subject| scene.column_for(&subject)).unwrap_or(0), scene.arrived());
    let moved = use_state_eq(|| None);
    let around = moved.filter(|&(from, _)| from == followed).map_or(followed.0, |(_, to)| to);
    let onmove = Callback::from(move |to| moved.set(Some((followed, to))));

    let layout = Rc::new(Layout::new(&scene, show, *frame, picture.height, around));
    let stacks = use_memo((scene.clone(), layout.clone()), |(scene, layout)| stacks(scene, layout));
    use_flight(&last_node, scene.arrived(), take_off(&scene, &layout, &stacks));

    let shelf = Rc::new(Shelf {
        layout: Layout::clone(&layout),
        grid: scene.instance.grid(),
        rim: scene.rim,
        hatching: hatching.clone(),
        is_main,
        oninspect: oninspect.clone(),
        onpick: picture.onpick.clone(),
    });
    let inspected = inspected.filter(|&bin| bin < scene.bins.len());
    let column = |stack: &Stack| {
        let is_in = |subject: &Subject| scene.column_is_in(stack.column, subject);
        let lit_item = if let Some(Subject::Item(item)) = pointed { Some(item) } else { None };
        let is_lit =
            inspected == Some(stack.bin) || (lit_item.is_none() && pointed.as_ref().is_some_and(is_in));
        let last_item =
            (scene.last_bin() == Some(stack.bin)).then(|| (scene.arrived() - 1, last_node.clone()));
        html! {
            <BinColumn
                key={stack.bin}
                stack={stack.clone()}
                shelf={&shelf}
                {is_lit}
                {lit_item}
                {last_item}
                is_dimmed={focus.as_ref().is_some_and(|focus| !is_in(focus))}
            />
        }
    };
    let onkeydown =
        is_main.then(|| inspect_by_keys(scene.clone(), inspected, oninspect.clone(), onmove.clone()));
    html! {
        <>
            if layout.is_windowed { <Overview scene={&scene} layout={&layout} {around} {onmove} /> }
            <svg
                class="picture"
                viewBox={format!("0 0 {} {}", layout.width, layout.height)}
                width={layout.width.to_string()}
                height={layout.height.to_string()}
                role={if picture.onpick.is_some() { "group" } else { "img" }}
                aria-label={text::summary(&scene)}
                tabindex={is_main.then_some("0")}
                {onkeydown}
                onblur={oninspect.reform(|_| None)}
            >
                <Hatching id={&hatching} />
                <Groups scene={&scene} layout={&layout} {show} {is_main} />
                <Axis scene={&scene} layout={&layout} />
                <g>{ for stacks.iter().map(column) }</g>
                { picture.ghost.and_then(|(size, bin)| ghost(size, bin, &scene, &layout)) }
                if layout.sum_row.is_some() {
                    <Parts scene={&scene} layout={&layout} />
                    <SumSteps scene={&scene} layout={&layout} />
                }
                if scene.stuck.is_some() {
                    <Marks scene={&scene} layout={&layout} />
                }
            </svg>
            if show.legend && layout.sum_row.is_none() { <Legend grid={scene.instance.grid()} {hatching} /> }
            if let Some(bin) = inspected.filter(|_| show.types) {
                <p class="tip" role="status"><Prose text={text::explain_bin(&scene, bin, show)} /></p>
            }
        </>
    }
}

/// How far the last item is from where it takes off: above the bins, under its size on a ruler.
fn take_off(scene: &Scene, layout: &Layout, stacks: &[Stack]) -> Option<(i32, i32)> {
    let stack = stacks.iter().find(|stack| Some(stack.bin) == scene.last_bin())?;
    let piece = stack.pieces.last().filter(|piece| piece.is_single)?;
    let on_ruler =
        piece.size as f64 / scene.instance.scale().of(12) as f64 * f64::from(layout.width - layout.pitch);
    Some((on_ruler as i32 - layout.x(stack.column), (layout.head.start - piece.area.y).min(0)))
}

fn ghost(size: Number, bin: usize, scene: &Scene, layout: &Layout) -> Option<Html> {
    let column = scene.column_of(bin).filter(|column| layout.window.contains(column))?;
    let (ticks, load, vessel) = (scene.instance.grid().ceiling(size)?, scene.bins[bin].s(), layout.vessel());
    let top = layout.y(load + ticks).max(layout.head.start);
    let area = Area { x: layout.x(column) + vessel.x, y: top, height: layout.y(load) - top, ..vessel };
    Some(html! {
        <Item
            {area}
            {size}
            class={scene.instance.scale().class(ticks)}
            em={layout.em}
            look="ghost transient"
        />
    })
}

fn inspect_by_keys(
    scene: Rc<Scene>,
    inspected: Option<usize>,
    oninspect: Callback<Option<usize>>,
    onmove: Callback<usize>,
) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let (column, last) = (inspected.and_then(|bin| scene.column_of(bin)), scene.bins.len() - 1);
        let next = match event.key().as_str() {
            "ArrowDown" => column.map_or(0, |column| (column + 1).min(last)),
            "ArrowUp" => column.map_or(last, |column| column.saturating_sub(1)),
            "Escape" => return oninspect.emit(None),
            _ => return,
        };
        event.prevent_default();
        oninspect.emit(Some(scene.order[next]));
        onmove.emit(next);
    })
}
