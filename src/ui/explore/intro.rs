//! Plays the opening example once, for a new visitor. Only the drawing changes: the document has all items
//! throughout.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::controls::motion_ms;
use crate::ui::run::{Moment, Run};

/// The items fly at this speed, so that the example is over in under ten seconds.
const ITEM_SPEED_PERCENT: i32 = 185;
/// The pause before the first item, and after the bins have lined up.
const REST_MS: i32 = 350;

/// The moment to draw and the speed of its motion, for as long as the example plays. Any input ends the
/// example.
#[hook]
pub fn use_intro(run: &Run, is_wanted: bool) -> Option<(Moment, i32)> {
    let moment = use_state_eq(|| is_wanted.then_some(Moment::at(0)));
    let shown = moment.map(|moment| run.at_moment(moment));
    let speed_percent = if shown.as_ref().is_some_and(Run::is_lining_up) { 100 } else { ITEM_SPEED_PERCENT };

    let setter = moment.setter();
    use_effect_with(shown, move |shown| {
        let timer = shown.as_ref().map(|run| {
            let rest_ms = if run.step() == 0 || run.is_lining_up() { REST_MS } else { 0 };
            let next = run.next_moment();
            Timeout::new((motion_ms(run) * 100 / speed_percent + rest_ms) as u32, move || setter.set(next))
        });
        move || drop(timer)
    });

    let setter = moment.setter();
    use_effect_with(moment.is_some(), move |&is_playing| {
        let listeners = is_playing.then(|| listen_for_input(&Callback::from(move |()| setter.set(None))));
        move || drop(listeners)
    });
    moment.map(|moment| (moment, speed_percent))
}

/// Calls `oninput` on any input of the user's, until the listeners are dropped.
fn listen_for_input(oninput: &Callback<()>) -> [EventListener; 6] {
    ["pointerdown", "click", "keydown", "input", "wheel", "popstate"].map(|name| {
        let oninput = oninput.clone();
        // "Skip" must get its whole click before it turns into "Replay".
        let options = match name {
            "click" => EventListenerOptions::default(),
            _ => EventListenerOptions::run_in_capture_phase(),
        };
        EventListener::new_with_options(&window(), name, options, move |event| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            let is_on_skip = target.is_some_and(|target| matches!(target.closest(".play"), Ok(Some(_))));
            if name != "pointerdown" || !is_on_skip {
                oninput.emit(());
            }
        })
    })
}
