//! Lets the bins slide when their columns change.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::{Animation, all, animate, is_motion_reduced};
use crate::ui::picture::{Layout, LineUp, Pose, Scene, drawn_bins};

const SLIDE_MS: i32 = 400;

/// `picture` is the SVG element, whose bins stand in the order of their numbers. A tempo of 0 moves nothing.
#[hook]
pub fn use_sliding(picture: &NodeRef, scene: &Rc<Scene>, layout: &Rc<Layout>, tempo: i32) {
    let drawn = use_mut_ref(|| (scene.clone(), layout.clone()));
    let running = use_mut_ref(Vec::<Animation>::new);
    let picture = picture.clone();
    use_effect_with((scene.clone(), layout.clone()), move |(scene, layout)| {
        let (earlier_scene, earlier_layout) = drawn.replace((scene.clone(), layout.clone()));
        let (from, to) = (edges(&earlier_scene, &earlier_layout), edges(scene, layout));
        if from == to {
            return;
        }
        running.take().iter().for_each(Animation::cancel);

        // Scrubbing and resizing move nothing, because the picture must keep up with the user's hand.
        let is_one_step = scene.arrived().abs_diff(earlier_scene.arrived()) <= 1;
        let has_same_bins =
            scene.bins.len() == earlier_scene.bins.len() && layout.width == earlier_layout.width;
        let is_whole = !layout.is_windowed && !earlier_layout.is_windowed;
        let can_move = tempo > 0 && is_one_step && has_same_bins && is_whole && !is_motion_reduced();
        let Some(picture) = picture.cast::<Element>().filter(|_| can_move) else { return };

        let is_line_up = scene.arrivals_since(&earlier_scene) == Some(0)
            && scene.list_from.is_some()
            && earlier_scene.list_from.is_none();
        running.replace(match is_line_up {
            true => line_up(&picture, &LineUp::new(scene, &earlier_layout, layout), tempo),
            false => slide(&picture, &from, &to, tempo),
        });
    });
}

/// The left edge of each bin that is drawn, in the order of the bins' numbers.
fn edges(scene: &Scene, layout: &Layout) -> Vec<(usize, i32)> {
    drawn_bins(scene, layout).into_iter().map(|(bin, column)| (bin, layout.x(column))).collect()
}

fn line_up(picture: &Element, line_up: &LineUp, tempo: i32) -> Vec<Animation> {
    let mut animations = Vec::new();
    for (bin, (column, numbers)) in all(picture, ".bin").iter().zip(all(picture, ".numbers")).enumerate() {
        animations.push(animate(column, &line_up.poses_of_bin(bin), tempo));
        animations.push(animate(&numbers, &line_up.poses_of_numbers(bin), tempo));
    }
    for brackets in all(picture, ".groups") {
        animations.push(animate(&brackets, &line_up.poses_of_brackets(), tempo));
    }
    animations
}

fn slide(picture: &Element, from: &[(usize, i32)], to: &[(usize, i32)], tempo: i32) -> Vec<Animation> {
    let pose = |at_ms, x| Pose { x, ..Pose::at_rest(at_ms) };
    let slide = |(column, &(bin, end)): (&Element, &(usize, i32))| {
        let &(_, start) = from.iter().find(|(earlier, _)| *earlier == bin)?;
        Some(animate(column, &[pose(0, start), pose(SLIDE_MS, end)], tempo))
    };
    all(picture, ".bin").iter().zip(to).filter_map(slide).collect()
}
