//! Steps through a run on a timer.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::Instance;
use crate::ui::store::Run;

/// Each speed's label, and the milliseconds from one item to the next. The first is the usual one.
const SPEEDS: [(&str, u32); 5] = [("1×", 1200), ("2×", 600), ("4×", 300), ("20×", 60), ("½×", 2400)];

#[derive(Clone, PartialEq)]
pub struct Playback {
    pub is_playing: bool,
    pub speed: &'static str,
    /// Plays or pauses. At the end of the run it plays from the start.
    pub toggle: Callback<()>,
    pub next_speed: Callback<()>,
}

/// It pauses at the last step, and whenever something else changes the run.
#[hook]
pub fn use_playback(run: Option<&Run>, onseek: Callback<usize>) -> Playback {
    let speed = use_state(|| 0);
    // Where playback has put the run.
    let position = use_state_eq(|| None::<(Rc<Instance>, usize)>);
    let present = run.filter(|run| run.next_size().is_some()).map(|run| (run.instance.clone(), run.step()));
    let playing = present.clone().filter(|_| present == *position);
    let go_to = {
        let position = position.setter();
        Callback::from(move |target: Option<(Rc<Instance>, usize)>| {
            position.set(target.clone());
            target.into_iter().for_each(|(_, step)| onseek.emit(step));
        })
    };

    let stepper = go_to.clone();
    use_effect_with((playing.clone(), *speed), move |(playing, speed)| {
        if playing.is_none() {
            position.set(None);
        }
        let next = playing.clone().map(|(instance, step)| (instance, step + 1));
        let timer = next.map(|next| Timeout::new(SPEEDS[*speed].1, move || stepper.emit(Some(next))));
        move || drop(timer)
    });

    let start = present.or(run.map(|run| (run.instance.clone(), 0))).filter(|_| playing.is_none());
    Playback {
        is_playing: playing.is_some(),
        speed: SPEEDS[*speed].0,
        toggle: go_to.reform(move |()| start.clone()),
        next_speed: Callback::from(move |()| speed.set((*speed + 1) % SPEEDS.len())),
    }
}
