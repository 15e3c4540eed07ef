//! Plays poses as animations. An animation changes nothing in the page, which stays a function of the state.

use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};

/// Where a shape is at some time, and how large it is. The browser fills in the motion between two poses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pose {
    /// The time since the motion began, at the usual speed.
    pub at_ms: i32,
    /// How far the shape is moved, in pixels.
    pub x: i32,
    pub y: i32,
    /// The width and the height, in percent of the shape's own.
    pub width_percent: i32,
    pub height_percent: i32,
    pub is_visible: bool,
}

impl Pose {
    /// The shape as it is drawn, neither moved nor scaled.
    pub fn at_rest(at_ms: i32) -> Self {
        Self { at_ms, x: 0, y: 0, width_percent: 100, height_percent: 100, is_visible: true }
    }

    pub fn hidden(at_ms: i32) -> Self {
        Self { is_visible: false, ..Self::at_rest(at_ms) }
    }
}

// web-sys still counts these functions among its unstable ones.
#[wasm_bindgen]
extern "C" {
    type Animated;

    #[wasm_bindgen(extends = EventTarget)]
    pub type Animation;

    #[wasm_bindgen(method)]
    fn animate(this: &Animated, keyframes: JsValue, duration_ms: i32) -> Animation;

    #[wasm_bindgen(method)]
    pub fn cancel(this: &Animation);
}

/// A pose in the form that the browser's `Element.animate` takes.
#[derive(Serialize)]
struct Keyframe {
    offset: f64,
    transform: String,
    opacity: f64,
    easing: &'static str,
}

/// Takes an element through the poses. `speed_percent` is relative to the usual speed, and must be above zero.
pub fn animate(element: &Element, poses: &[Pose], speed_percent: i32) -> Animation {
    let total_ms = poses.last().map_or(1, |last| last.at_ms.max(1));
    let keyframe = |pose: &Pose| Keyframe {
        offset: f64::from(pose.at_ms) / f64::from(total_ms),
        transform: format!(
            "translate({}px,{}px) scale({}e-2,{}e-2)",
            pose.x, pose.y, pose.width_percent, pose.height_percent
        ),
        opacity: if pose.is_visible { 1.0 } else { 0.0 },
        easing: "ease-in-out",
    };
    let keyframes = serde_wasm_bindgen::to_value(&poses.iter().map(keyframe).collect::<Vec<_>>());
    element.unchecked_ref::<Animated>().animate(keyframes.unwrap_or_default(), total_ms * 100 / speed_percent)
}

/// Whether the user has asked the system for fewer animations.
pub fn is_motion_reduced() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}
