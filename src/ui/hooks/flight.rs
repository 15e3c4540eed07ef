//! Lets an item fly into its bin. It changes nothing in the picture, which stays a function of the state.

use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

const DURATION_MS: u32 = 480;

// web-sys still counts `animate` among its unstable functions.
#[wasm_bindgen]
extern "C" {
    type Animated;

    #[wasm_bindgen(method)]
    fn animate(this: &Animated, keyframes: JsValue, duration: u32);
}

#[derive(Serialize)]
struct Keyframe {
    transform: String,
    opacity: f32,
    easing: &'static str,
}

/// Whenever `arrived` grows by one, the element `item` flies in from the offset `from`: across, and then down.
#[hook]
pub fn use_flight(item: &NodeRef, arrived: usize, from: Option<(i32, i32)>) {
    let (item, before) = (item.clone(), use_mut_ref(|| arrived));
    use_effect_with(arrived, move |&arrived| {
        let has_arrived = before.replace(arrived) + 1 == arrived;
        let Some((node, (x, y))) = item.get().zip(from).filter(|_| has_arrived && !is_motion_reduced())
        else {
            return;
        };
        let at = |x, y, opacity, easing| Keyframe {
            transform: format!("translate({x}px,{y}px)"),
            opacity,
            easing,
        };
        let path = vec![at(x, y, 0.3, "ease-out"), at(0, y, 1.0, "ease-in"), at(0, 0, 1.0, "linear")];
        if let Ok(keyframes) = serde_wasm_bindgen::to_value(&path) {
            node.unchecked_into::<Animated>().animate(keyframes, DURATION_MS);
        }
    });
}

fn is_motion_reduced() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}
