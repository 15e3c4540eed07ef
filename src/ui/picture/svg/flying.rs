//! The items that are on their way into their bins. They are drawn over everything else.

use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use super::shapes::{group, label, rect};
use crate::model::Class;
use crate::ui::browser::{Pose, all, animate, is_motion_reduced, use_until_change};
use crate::ui::picture::flight::Flight;
use crate::ui::picture::lengths::{LONGEST_NUMBER, baseline_at, characters_in};
use crate::ui::picture::{Area, DrawnBin, PictureLayout, Scene};
use crate::ui::words::numbers::fitted;

/// An item in the air, with all that is needed to draw it.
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
    /// The scene's last item, unless it is outside the window or too thin for a shape of its own.
    fn last_of(scene: &Scene, layout: &PictureLayout, drawn_bins: &[DrawnBin]) -> Option<Self> {
        let drawn_bin = drawn_bins.iter().find(|drawn_bin| Some(drawn_bin.bin) == scene.last_bin())?;
        let drawn_item = drawn_bin.items.last().filter(|drawn_item| drawn_item.is_single)?;
        let target = layout.columns.place(drawn_bin.column, drawn_item.area);
        let room = characters_in(target.width, layout.em).min(LONGEST_NUMBER);
        Some(Self {
            item: drawn_item.item,
            flight: Flight::new(scene, layout, target),
            class: drawn_item.class,
            label: fitted(scene.instance.grid().number(drawn_item.size), room),
            share: drawn_item.size as f64 / scene.instance.scale().of(12) as f64,
        })
    }
}

/// The items in the air, and the callback that lands one of them.
///
/// An item takes off if it is the only new one since the last drawing. Any other change lands all items at
/// once.
#[hook]
pub fn use_flying_items(
    scene: &Rc<Scene>,
    layout: &Rc<PictureLayout>,
    drawn_bins: &[DrawnBin],
    can_fly: bool,
) -> (Vec<Rc<FlyingItem>>, Callback<usize>) {
    let last_drawn = use_mut_ref(|| (scene.clone(), layout.clone()));
    let flying = use_mut_ref(Vec::<Rc<FlyingItem>>::new);
    let redraw = use_force_update();

    let (earlier_scene, earlier_layout) = last_drawn.replace((scene.clone(), layout.clone()));
    let arrivals = scene.arrivals_since(&earlier_scene);
    if !matches!(arrivals, Some(0 | 1)) || *layout != earlier_layout {
        flying.borrow_mut().clear();
    }
    if arrivals == Some(1) && can_fly && !is_motion_reduced() {
        flying.borrow_mut().extend(FlyingItem::last_of(scene, layout, drawn_bins).map(Rc::new));
    }
    let in_the_air = flying.borrow().clone();
    let onland = Callback::from(move |item| {
        flying.borrow_mut().retain(|flying| flying.item != item);
        redraw.force_update();
    });
    (in_the_air, onland)
}

#[derive(Clone, PartialEq, Properties)]
pub struct FlyingItemViewProps {
    pub flying: Rc<FlyingItem>,
    pub em: i32,
    pub speed_percent: i32,
    pub onland: Callback<usize>,
}

/// Draws one item in the air. Its animation starts when it is first drawn.
#[component]
pub fn FlyingItemView(props: &FlyingItemViewProps) -> Html {
    let FlyingItemViewProps { flying, em, .. } = props;
    let node = use_node_ref();
    let at_take_off = props.clone();
    use_until_change(node.clone(), move |node| fly(&node.cast()?, at_take_off));

    let target = flying.flight.target;
    let (x, y) = target.middle();
    let body = Area { x: target.x - x, y: target.y - y, ..target };
    html! {
        <g ref={node} class={classes!("flight", "transient", flying.class.name())}>
            { group("", flying.flight.rejections.iter().map(|&area| rect("trial", area, em / 4)).collect()) }
            <g class="item" transform={format!("translate({x} {y})")}>
                { rect("body", body, em / 4) }
                { label("", 0, baseline_at(0, *em), &flying.label) }
            </g>
        </g>
    }
}

/// Starts the animations, and listens for their end.
fn fly(root: &Element, props: FlyingItemViewProps) -> Option<EventListener> {
    let FlyingItemViewProps { flying, speed_percent, onland, .. } = props;
    for (rejection, outline) in all(root, ".trial").iter().enumerate() {
        animate(outline, &flying.flight.poses_of_rejection(rejection), speed_percent);
    }
    let poses = flying.flight.poses(start_on_shelf(root, flying.share));
    // The label travels with the body, but keeps its size.
    let unscaled: Vec<Pose> =
        poses.iter().map(|&pose| Pose { width_percent: 100, height_percent: 100, ..pose }).collect();
    for label in all(root, "text") {
        animate(&label, &unscaled, speed_percent);
    }
    let animation = animate(all(root, ".body").first()?, &poses, speed_percent);
    Some(EventListener::new(&animation, "finish", move |_| onland.emit(flying.item)))
}

/// Where the flight begins, in the picture's own pixels: at the bar of the shelf that is nearest in size, or at
/// the item that waits for the user's pick.
fn start_on_shelf(root: &Element, share: f64) -> Option<Area> {
    let bars = all(&root.closest(".stage, .exercise").ok()??, ".shelf .bar, .waiting");
    let bounds: Vec<_> = bars.iter().map(Element::get_bounding_client_rect).collect();
    let tallest = bounds.last().filter(|tallest| tallest.height() > 0.0)?.height();
    let bar = bounds.iter().min_by_key(|bar| ((bar.height() / tallest - share).abs() * 1000.0) as i32)?;

    let picture = root.closest("svg").ok()??;
    let picture_bounds = picture.get_bounding_client_rect();
    // A slide show may have scaled the whole page.
    let zoom = picture_bounds.width() / f64::from(picture.client_width().max(1));
    let on_screen = [bar.x() - picture_bounds.x(), bar.y() - picture_bounds.y(), bar.width(), bar.height()];
    let [x, y, width, height] = on_screen.map(|length| (length / zoom) as i32);
    Some(Area { x, y, width, height })
}
