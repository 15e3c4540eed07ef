//! The paper's algorithm on some items, to be stepped through.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::components::controls::Transport;
use crate::ui::components::picture::Picture;
use crate::ui::components::words::{Prose, Spotlight};
use crate::ui::hooks::use_playback;
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Moment, Run};
use crate::ui::text::steps;

#[derive(PartialEq, Properties)]
pub struct RunFigureProps {
    pub instance: Rc<Instance>,
    /// The step that it opens at. Give the figure a key to make it start afresh with other items.
    #[prop_or(usize::MAX)]
    pub step: usize,
}

#[component]
pub fn RunFigure(props: &RunFigureProps) -> Html {
    let step = use_state_eq(|| Moment::at(props.step));
    let run = use_memo((props.instance.clone(), *step), |(instance, step)| {
        Run::new(instance.clone(), 0).at_moment(*step)
    });
    let scene = use_memo(Run::clone(&run), Scene::of_run);
    let onseek = Callback::from(move |to| step.set(to));
    let playback = use_playback(Some(&run), onseek.clone());
    html! {
        <div class="run-figure">
            <Spotlight>
                <Picture scene={Rc::clone(&*scene)} show={Show::TYPES} tempo={playback.tempo} />
                <Transport run={Run::clone(&run)} {playback} {onseek} />
                <p class="reason" aria-live="polite"><Prose text={steps::reason(&run)} /></p>
            </Spotlight>
        </div>
    }
}
