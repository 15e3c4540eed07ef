//! The picture as a whole: it measures its frame, and stacks the layers.

use std::rc::Rc;

use yew::prelude::*;

use super::axis::{levels, row_names};
use super::bin::{BinColumn, Setting};
use super::flying::{Flyer, FlyingItem, use_flying_items};
use super::groups::groups;
use super::item::{Item, ItemStyle, hatching};
use super::marks::{brackets, marks};
use super::overview::Overview;
use super::sliding::use_sliding;
use crate::model::Number;
use crate::ui::components::words::{Lights, Prose};
use crate::ui::hooks::{use_frame, use_id};
use crate::ui::picture::{Area, Frame, Height, Layout, Scene, Show, Stack, Subject, stacks};
use crate::ui::text::numbers::Units;
use crate::ui::text::picture as text;

#[derive(Clone, PartialEq, Properties)]
pub struct PictureProps {
    pub scene: Rc<Scene>,
    #[prop_or(Show::SIZES)]
    pub show: Show,
    #[prop_or(Height::OfBins(12))]
    pub height: Height,
    /// The speed of its motion, in percent of the usual speed. At 0 nothing moves.
    #[prop_or(100)]
    pub tempo: i32,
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

/// A context that makes the bins of every picture inside it taller, by so many times the size of the type.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Taller(pub i32);

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let frame = use_frame(&node);
    let Taller(extra) = use_context().unwrap_or_default();
    let mut picture = props.clone();
    if let Height::OfBins(ems) = &mut picture.height {
        *ems += extra;
    }
    html! {
        <div ref={node} class={classes!("frame", (props.height == Height::OfFrame).then_some("fills"))}>
            if let Some(frame) = frame { <Canvas {picture} {frame} /> }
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
    let PictureProps { scene, show, tempo, is_main, .. } = picture.clone();
    let pointed = use_context::<Lights>().and_then(|lights| lights.pointed);
    let svg = use_node_ref();
    let hatching_id = use_id();
    let inspected = use_state_eq(|| None::<usize>);
    let oninspect = use_callback(inspected.setter(), |bin, setter| setter.set(bin));
    let inspected = inspected.filter(|&bin| bin < scene.bins.len());

    let (around, onmove) = use_window(&scene, pointed.as_ref());
    let layout = Rc::new(Layout::new(&scene, show, *frame, picture.height, around));
    let stacks = use_memo((scene.clone(), layout.clone()), |(scene, layout)| stacks(scene, layout));
    let (flying, onland) = use_flying_items(&scene, &layout, &stacks, tempo > 0);
    let in_the_air: Vec<usize> = flying.iter().map(|flying| flying.item).collect();
    use_sliding(&svg, &scene, &layout, tempo);

    let setting = Rc::new(Setting {
        layout: layout.clone(),
        grid: scene.instance.grid(),
        rim: scene.rim,
        items: ItemStyle {
            em: layout.em,
            hatching: show.hatching.then(|| hatching_id.clone()),
            has_coins: show.weight,
            is_coin_one: Units(scene.instance.grid()).are_twelfths(),
            has_dots: show.value,
        },
        is_main,
        oninspect: oninspect.clone(),
        onpick: picture.onpick.clone(),
    });
    let lit_item = if let Some(Subject::Item(item)) = pointed { Some(item) } else { None };
    let column = |stack: &Stack| {
        let is_pointed_at = lit_item.is_none()
            && pointed.as_ref().is_some_and(|subject| scene.column_is_in(stack.column, subject));
        html! {
            <BinColumn
                key={stack.bin}
                stack={stack.waiting_for(&in_the_air, &scene)}
                setting={&setting}
                paper_name={show.paper.then(|| text::paper_name(&scene, stack.bin)).flatten()}
                is_lit={inspected == Some(stack.bin) || is_pointed_at}
                {lit_item}
                last_item={(scene.last_bin() == Some(stack.bin)).then(|| scene.arrived() - 1)}
                is_dimmed={scene.marks.as_ref().is_some_and(|marks| !marks.is_in_focus[stack.column])}
            />
        }
    };
    let flyer = |flying: &Rc<FlyingItem>| {
        html! { <Flyer key={flying.item} {flying} em={layout.em} {tempo} onland={&onland} /> }
    };
    // While an item is in the air, a preview of the next one would look like its double.
    let ghost = picture.ghost.filter(|_| flying.is_empty());
    let onkeydown =
        is_main.then(|| inspect_by_keys(scene.clone(), inspected, oninspect.clone(), onmove.clone()));
    html! {
        <>
            if layout.is_windowed { <Overview scene={&scene} layout={&layout} {around} {onmove} /> }
            <svg
                ref={svg}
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
                { hatching(&hatching_id) }
                { row_names(&scene, &layout, show) }
                if let Some(marks) = scene.marks.as_ref().filter(|marks| !marks.brackets.is_empty()) {
                    { brackets(marks, &scene, &layout) }
                } else {
                    { groups(&scene, &layout, show, &in_the_air, is_main) }
                }
                { levels(&scene, &layout) }
                <g>{ for stacks.iter().map(column) }</g>
                { ghost.and_then(|(size, bin)| preview(size, bin, &scene, &layout)) }
                if scene.stuck.is_some() && flying.is_empty() {
                    { marks(&scene, &layout, show, &stacks, &setting.items) }
                }
                <g>{ for flying.iter().map(flyer) }</g>
            </svg>
            if let Some(bin) = inspected.filter(|_| !scene.types.is_empty()) {
                <p class="tip" role="status"><Prose text={text::explain_bin(&scene, bin, show)} /></p>
            }
        </>
    }
}

/// The column that the window is about, and the callback that moves the window. The window follows the subject of
/// the words, or else the proof, or else the last item, until the user moves it.
#[hook]
fn use_window(scene: &Scene, subject: Option<&Subject>) -> (usize, Callback<usize>) {
    let of_words = subject.and_then(|subject| scene.column_for(subject));
    let of_proof = scene.marks.as_ref().map(|marks| marks.around);
    let followed = of_words.or(of_proof).or_else(|| scene.column_of(scene.last_bin()?)).unwrap_or(0);
    let situation = (followed, scene.arrived(), scene.order.len());
    let moved = use_state_eq(|| None);
    let around = moved.filter(|&(moved_in, _)| moved_in == situation).map_or(followed, |(_, to)| to);
    (around, Callback::from(move |to| moved.set(Some((situation, to)))))
}

/// The outline of an item where it would land.
fn preview(size: Number, bin: usize, scene: &Scene, layout: &Layout) -> Option<Html> {
    let column = scene.column_of(bin).filter(|column| layout.window.contains(column))?;
    let ticks = scene.instance.grid().ceiling(size)?;
    let area = layout.item(scene.bins[bin].s(), ticks).cut_off_above(layout.head.start);
    let item = Item {
        area: Area { x: layout.x(column) + area.x, ..area },
        size: Some(size),
        class: scene.instance.scale().class(ticks),
        is_old: false,
        look: Some("ghost transient"),
    };
    Some(item.draw(&ItemStyle { em: layout.em, ..ItemStyle::default() }))
}

fn inspect_by_keys(
    scene: Rc<Scene>,
    inspected: Option<usize>,
    oninspect: Callback<Option<usize>>,
    onmove: Callback<usize>,
) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let column = inspected.and_then(|bin| scene.column_of(bin));
        let last = scene.order.len() - 1;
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
