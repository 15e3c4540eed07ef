//! Plays the opening example once, for a new visitor. Only the drawing changes: the document has all items
//! throughout.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use crate::ui::browser::{closest, use_until_change, use_value};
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
    let (moment, set_moment) = use_value(is_wanted.then_some(Moment::at(0)));
    let stop = set_moment.reform(|()| None);
    let shown = moment.map(|moment| run.at_moment(moment));
    let speed_percent = if shown.as_ref().is_some_and(Run::is_lining_up) { 100 } else { ITEM_SPEED_PERCENT };
    use_until_change(shown, move |shown| {
        let run = shown.as_ref()?;
        let rest_ms = if run.step() == 0 || run.is_lining_up() { REST_MS } else { 0 };
        let delay_ms = motion_ms(run) * 100 / speed_percent + rest_ms;
        let next = run.next_moment();
        Some(Timeout::new(delay_ms as u32, move || set_moment.emit(next)))
    });
    use_until_change(moment.is_some(), move |is_playing| is_playing.then(|| listen_for_input(&stop)));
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
            if name != "pointerdown" || closest(event, ".play").is_none() {
                oninput.emit(());
            }
        })
    })
}
