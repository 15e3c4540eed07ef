//! Steps through a run on a timer.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::Instance;
use crate::ui::browser::{is_motion_reduced, use_until_change, use_value};
use crate::ui::picture::{LineUp, Scene, flight_ms};
use crate::ui::run::{Moment, Run};

/// Each speed has a label and a percentage. The first speed is the usual one.
const SPEEDS: [(&str, i32); 5] = [("1×", 100), ("2×", 200), ("4×", 400), ("20×", 2000), ("½×", 50)];
/// Above this speed nobody could follow a motion, so the items just appear.
const FASTEST_MOTION: i32 = 400;
/// The time to read the sentence about an item, and the sentence about the end of the first phase.
const READ_ITEM_MS: i32 = 600;
const READ_LINE_UP_MS: i32 = 1800;

/// The state of the playback, and the callbacks of its buttons.
#[derive(Clone, PartialEq)]
pub struct Playback {
    pub is_playing: bool,
    /// Whether the opening example is playing itself.
    pub is_intro: bool,
    /// The label of the chosen speed.
    pub speed: &'static str,
    /// The speed of the picture's motion, in percent. At 0 nothing moves.
    pub speed_percent: i32,
    /// Plays or pauses. At the end of the run it plays from the start.
    pub toggle: Callback<()>,
    pub next_speed: Callback<()>,
}

/// How long the motion of the run's present moment takes, at the usual speed.
pub fn motion_ms(run: &Run) -> i32 {
    match run.step() {
        0 => 0,
        _ if run.is_lining_up() => LineUp::longest_ms(&Scene::of_run(run)),
        _ if run.opponent.is_some() => flight_ms(0),
        _ => flight_ms(run.rejected_bins().len()),
    }
}

/// Plays a run by calling `onseek` with one moment after another. Playback pauses at the last moment, and
/// whenever something else changes the run.
#[hook]
pub fn use_playback(run: Option<&Run>, onseek: Callback<Moment>) -> Playback {
    let speed = use_state(|| 0);
    let (label, speed_percent) = SPEEDS[*speed];
    // This is where playback has last put the run. The run is playing for as long as it is still there.
    let (position, set_position) = use_value(None::<(Rc<Instance>, Moment)>);
    let unfinished = run.filter(|run| run.next_moment().is_some());
    let playing = unfinished.filter(|run| position == Some((run.instance.clone(), run.moment())));
    let go_to = {
        let set_position = set_position.clone();
        Callback::from(move |target: Option<(Rc<Instance>, Moment)>| {
            set_position.emit(target.clone());
            if let Some((_, moment)) = target {
                onseek.emit(moment);
            }
        })
    };
    let next_position_of = |run: &Run| run.next_moment().map(|moment| (run.instance.clone(), moment));

    let stepper = go_to.clone();
    use_until_change((playing.cloned(), speed_percent), move |(playing, speed_percent)| {
        let Some(run) = playing else {
            set_position.emit(None);
            return None;
        };
        let reading_ms = if run.is_lining_up() { READ_LINE_UP_MS } else { READ_ITEM_MS };
        let next = next_position_of(run);
        let delay_ms = (motion_ms(run) + reading_ms) * 100 / speed_percent;
        Some(Timeout::new(delay_ms as u32, move || stepper.emit(next)))
    });

    // The button pauses a run that is playing, continues one that is paused, and rewinds one that has ended.
    let target_of_toggle = match (playing, unfinished) {
        (Some(_), _) => None,
        (None, Some(run)) => next_position_of(run),
        (None, None) => run.map(|run| (run.instance.clone(), Moment::at(0))),
    };
    Playback {
        is_playing: playing.is_some(),
        is_intro: false,
        speed: label,
        speed_percent: match playing {
            None => 100,
            Some(_) if speed_percent > FASTEST_MOTION => 0,
            Some(_) => speed_percent,
        },
        toggle: go_to.reform(move |()| target_of_toggle.clone()),
        next_speed: Callback::from(move |()| speed.set((*speed + 1) % SPEEDS.len())),
    }
}

/// Lets the bins line up by themselves, once the item that ended the first phase of this run has landed.
#[hook]
pub fn use_line_up(run: Option<&Run>, onseek: Callback<Moment>) {
    use_until_change(run.cloned(), move |run| {
        let run = run.as_ref()?;
        let lined_up = Moment::at(run.step());
        let flight_ms = if is_motion_reduced() { 0 } else { motion_ms(run) };
        Some(Timeout::new((flight_ms + READ_ITEM_MS) as u32, move || onseek.emit(lined_up)))
    });
}
