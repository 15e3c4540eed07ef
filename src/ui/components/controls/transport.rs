//! Stepping and playing through a run.

use yew::prelude::*;

use super::button::{Button, Icon};
use super::timeline::Timeline;
use crate::ui::hooks::Playback;
use crate::ui::store::Run;

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub run: Run,
    pub playback: Playback,
    pub onseek: Callback<usize>,
    /// The item that broke the guarantee.
    #[prop_or_default]
    pub flag: Option<usize>,
}

#[component]
pub fn Transport(TransportProps { run, playback, onseek, flag }: &TransportProps) -> Html {
    let seek = |step: Option<usize>| step.map(|step| onseek.reform(move |()| step));
    html! {
        <div class="transport">
            <Button label="Step back" icon={Icon::Back} onclick={seek(run.step().checked_sub(1))} />
            <Button
                label={if playback.is_playing { "Pause" } else { "Play" }}
                class="play"
                onclick={(run.last_step > 0).then(|| playback.toggle.clone())}
            />
            <Button
                label="Step forward"
                icon={Icon::Forward}
                onclick={seek(run.next_size().map(|_| run.step() + 1))}
            />
            <Timeline run={run.clone()} {onseek} {flag} />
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
