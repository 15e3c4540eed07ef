//! The items that are on their way into their bins. They are drawn over everything else.

use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use super::shapes::{group, label, rect};
use crate::model::Class;
use crate::ui::browser::{all, animate, is_motion_reduced};
use crate::ui::picture::{Area, Flight, Layout, Pose, Scene, Stack};
use crate::ui::text::numbers::fitted;

#[derive(PartialEq)]
pub struct FlyingItem {
    pub item: usize,
    flight: Flight,
    class: Class,
    label: String,
    /// The item's share of the capacity, which tells where on the shelf it starts.
    share: f64,
}

impl FlyingItem {
    /// The scene's last item, if it has a shape of its own in the window.
    fn last_of(scene: &Scene, layout: &Layout, stacks: &[Stack]) -> Option<Self> {
        let stack = stacks.iter().find(|stack| Some(stack.bin) == scene.last_bin())?;
        let piece = stack.pieces.last().filter(|piece| piece.is_single)?;
        let target = Area { x: layout.x(stack.column) + piece.area.x, ..piece.area };
        let room = layout.characters_in(target.width).min(8);
        Some(Self {
            item: piece.item,
            flight: Flight::new(scene, layout, target),
            class: piece.class,
            label: fitted(scene.instance.grid().number(piece.size), room, false),
            share: piece.size as f64 / scene.instance.scale().of(12) as f64,
        })
    }
}

/// The items in the air, and the callback that lands one of them. An item takes off when it is the only one to
/// arrive. Any change other than an arrival lands all items at once.
#[hook]
pub fn use_flying_items(
    scene: &Rc<Scene>,
    layout: &Rc<Layout>,
    stacks: &[Stack],
    can_fly: bool,
) -> (Vec<Rc<FlyingItem>>, Callback<usize>) {
    let drawn = use_mut_ref(|| (scene.clone(), layout.clone()));
    let flying = use_mut_ref(Vec::<Rc<FlyingItem>>::new);
    let redraw = use_force_update();

    let (earlier_scene, earlier_layout) = drawn.replace((scene.clone(), layout.clone()));
    let arrivals = scene.arrivals_since(&earlier_scene);
    if !matches!(arrivals, Some(0 | 1)) || *layout != earlier_layout {
        flying.borrow_mut().clear();
    }
    if arrivals == Some(1) && can_fly && !is_motion_reduced() {
        flying.borrow_mut().extend(FlyingItem::last_of(scene, layout, stacks).map(Rc::new));
    }
    let in_the_air = flying.borrow().clone();
    let onland = Callback::from(move |item| {
        flying.borrow_mut().retain(|flying| flying.item != item);
        redraw.force_update();
    });
    (in_the_air, onland)
}

#[derive(PartialEq, Properties)]
pub struct FlyerProps {
    pub flying: Rc<FlyingItem>,
    pub em: i32,
    pub tempo: i32,
    pub onland: Callback<usize>,
}

/// One item, which flies once, when it is first drawn.
#[component]
pub fn Flyer(props: &FlyerProps) -> Html {
    let FlyerProps { flying, em, tempo, onland } = props;
    let node = use_node_ref();
    {
        let (flying, tempo, onland) = (flying.clone(), *tempo, onland.clone());
        use_effect_with(node.clone(), move |node| {
            let landing = node.cast().and_then(|root| fly(&root, &flying, tempo, onland));
            move || drop(landing)
        });
    }

    let target = flying.flight.target;
    let (x, y) = target.middle();
    let body = Area { x: target.x - x, y: target.y - y, ..target };
    html! {
        <g ref={node} class={classes!("flight", "transient", flying.class.name())}>
            { group("", flying.flight.trials.iter().map(|&area| rect("trial", area, em / 4)).collect()) }
            <g class="item" transform={format!("translate({x} {y})")}>
                { rect("body", body, em / 4) }
                { label("", 0, em * 36 / 100, &flying.label) }
            </g>
        </g>
    }
}

/// Starts the animations, and listens for their end.
fn fly(root: &Element, flying: &FlyingItem, tempo: i32, onland: Callback<usize>) -> Option<EventListener> {
    for (trial, outline) in all(root, ".trial").iter().enumerate() {
        animate(outline, &flying.flight.poses_of_trial(trial), tempo);
    }
    let poses = flying.flight.poses(start_on_shelf(root, flying.share));
    // The label travels with the body, but keeps its size.
    let unscaled: Vec<Pose> = poses.iter().map(|&pose| Pose { wide: 100, high: 100, ..pose }).collect();
    for label in all(root, "text") {
        animate(&label, &unscaled, tempo);
    }
    let animation = animate(all(root, ".body").first()?, &poses, tempo);
    let item = flying.item;
    Some(EventListener::new(&animation, "finish", move |_| onland.emit(item)))
}

/// The bar on the shelf that is nearest in size, or else the item that waits, in the picture's own pixels.
fn start_on_shelf(root: &Element, share: f64) -> Option<Area> {
    let bars = all(&root.closest(".stage, .exercise").ok()??, ".shelf .bar, .waiting");
    let bounds: Vec<_> = bars.iter().map(Element::get_bounding_client_rect).collect();
    let tallest = bounds.last().filter(|tallest| tallest.height() > 0.0)?.height();
    let bar = bounds.iter().min_by_key(|bar| ((bar.height() / tallest - share).abs() * 1000.0) as i32)?;

    let picture = root.closest("svg").ok()??;
    let frame = picture.get_bounding_client_rect();
    // A slide show may have scaled the whole page.
    let zoom = frame.width() / f64::from(picture.client_width().max(1));
    let [x, y, width, height] = [bar.x() - frame.x(), bar.y() - frame.y(), bar.width(), bar.height()];
    let [x, y, width, height] = [x, y, width, height].map(|length| (length / zoom) as i32);
    Some(Area { x, y, width, height })
}
