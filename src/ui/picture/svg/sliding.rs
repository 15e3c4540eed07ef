//! Animates the bins when they move to other columns, and an item that the proof puts back.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::{Animation, Pose, all, animate, is_motion_reduced};
use crate::ui::picture::drawn_bins::bins_in_window;
use crate::ui::picture::{LineUp, PictureLayout, Scene};

const SLIDE_MS: i32 = 400;

/// Starts an animation whenever a new scene or layout moves the bins. `picture` is the SVG element, whose bins
/// must stand in the order of their numbers. At a speed of 0 nothing moves.
#[hook]
pub fn use_sliding(picture: &NodeRef, scene: &Rc<Scene>, layout: &Rc<PictureLayout>, speed_percent: i32) {
    let last_drawn = use_mut_ref(|| (scene.clone(), layout.clone()));
    let running = use_mut_ref(Vec::<Animation>::new);
    let picture = picture.clone();
    use_effect_with((scene.clone(), layout.clone()), move |(scene, layout)| {
        let (earlier_scene, earlier_layout) = last_drawn.replace((scene.clone(), layout.clone()));
        let from = edges(&earlier_scene, &earlier_layout);
        let to = edges(scene, layout);
        if from == to {
            return;
        }
        running.take().iter().for_each(Animation::cancel);

        // Dragging the timeline or resizing the window animates nothing, because the picture must keep up with
        // the user.
        let is_one_step = scene.arrived().abs_diff(earlier_scene.arrived()) <= 1;
        let has_same_bins =
            scene.bins.len() == earlier_scene.bins.len() && layout.width == earlier_layout.width;
        let is_whole = !layout.columns.is_windowed && !earlier_layout.columns.is_windowed;
        let can_move = speed_percent > 0 && is_one_step && has_same_bins && is_whole && !is_motion_reduced();
        let Some(picture) = picture.cast::<Element>().filter(|_| can_move) else { return };

        let is_line_up = scene.arrivals_since(&earlier_scene) == Some(0)
            && scene.list_from.is_some()
            && earlier_scene.list_from.is_none();
        let animations = if is_line_up {
            line_up(&picture, &LineUp::new(scene, &earlier_layout, layout), speed_percent)
        } else {
            slide(&picture, &from, &to, speed_percent)
        };
        running.replace(animations);
    });
}

/// Each bin in the window with its left edge, in the order of the bins' numbers.
fn edges(scene: &Scene, layout: &PictureLayout) -> Vec<(usize, i32)> {
    bins_in_window(scene, layout).into_iter().map(|(bin, column)| (bin, layout.columns.x(column))).collect()
}

/// Plays the line-up at the end of the first phase.
fn line_up(picture: &Element, line_up: &LineUp, speed_percent: i32) -> Vec<Animation> {
    let mut animations = Vec::new();
    for (bin, (column, numbers)) in all(picture, ".bin").iter().zip(all(picture, ".numbers")).enumerate() {
        animations.push(animate(column, &line_up.poses_of_bin(bin), speed_percent));
        animations.push(animate(&numbers, &line_up.poses_of_numbers(bin), speed_percent));
    }
    for brackets in all(picture, ".groups") {
        animations.push(animate(&brackets, &line_up.poses_of_brackets(), speed_percent));
    }
    animations
}

/// Slides each bin straight from its old left edge to its new one.
fn slide(
    picture: &Element,
    from: &[(usize, i32)],
    to: &[(usize, i32)],
    speed_percent: i32,
) -> Vec<Animation> {
    let pose = |at_ms, x| Pose { x, ..Pose::at_rest(at_ms) };
    let slide = |(column, &(bin, end)): (&Element, &(usize, i32))| {
        let &(_, start) = from.iter().find(|(earlier, _)| *earlier == bin)?;
        Some(animate(column, &[pose(0, start), pose(SLIDE_MS, end)], speed_percent))
    };
    all(picture, ".bin").iter().zip(to).filter_map(slide).collect()
}

#[derive(PartialEq, Properties)]
pub struct ArrivingProps {
    /// Where the shapes come from, in pixels from their place.
    pub from: (i32, i32),
    pub speed_percent: i32,
    pub children: Html,
}

/// Shapes that slide into their place when they are first drawn.
#[component]
pub fn Arriving(&ArrivingProps { from: (x, y), speed_percent, ref children }: &ArrivingProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), move |node| {
        if let Some(shapes) = node.cast().filter(|_| speed_percent > 0 && !is_motion_reduced()) {
            animate(&shapes, &[Pose { x, y, ..Pose::at_rest(0) }, Pose::at_rest(SLIDE_MS)], speed_percent);
        }
    });
    html! { <g ref={node}>{ children.clone() }</g> }
}
