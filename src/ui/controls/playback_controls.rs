//! The buttons that step and play through a run, with the timeline between them.

use yew::prelude::*;

use super::button::{Button, Icon};
use super::playback::Playback;
use super::timeline::timeline;
use crate::ui::run::{Moment, Run};

#[derive(PartialEq, Properties)]
pub struct PlaybackControlsProps {
    pub run: Run,
    pub playback: Playback,
    pub onseek: Callback<Moment>,
    /// The item that broke the guarantee.
    #[prop_or_default]
    pub first_break: Option<usize>,
}

/// Step back, play, step forward, the timeline and the speed.
#[component]
pub fn PlaybackControls(
    PlaybackControlsProps { run, playback, onseek, first_break }: &PlaybackControlsProps,
) -> Html {
    let seek = |moment: Option<Moment>| moment.map(|moment| onseek.reform(move |()| moment));
    let play_label = match run.next_moment() {
        _ if playback.is_intro => "Skip",
        _ if playback.is_playing => "Pause",
        None if run.last_step > 0 => "Replay",
        _ => "Play",
    };
    html! {
        <div class="transport">
            <Button label="Step back" icon={Icon::Back} onclick={seek(run.previous_moment())} />
            <Button label={play_label} class="play" onclick={(run.last_step > 0).then(|| playback.toggle.clone())} />
            <Button label="Step forward" icon={Icon::Forward} onclick={seek(run.next_moment())} />
            { timeline(run, *first_break, onseek) }
            <Button
                label={playback.speed}
                class={classes!("speed", (!playback.is_playing).then_some("absent"))}
                onclick={&playback.next_speed}
            >
                <span class="unseen">{ " speed" }</span>
            </Button>
        </div>
    }
}
