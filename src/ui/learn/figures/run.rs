//! A figure in which the reader steps through a run of the paper's algorithm.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::controls::{PlaybackControls, use_playback};
use crate::ui::picture::{Picture, PictureOptions, Scene};
use crate::ui::run::text::steps;
use crate::ui::run::{Moment, Run};
use crate::ui::words::{HighlightScope, Prose};

#[derive(PartialEq, Properties)]
pub struct RunFigureProps {
    pub instance: Rc<Instance>,
    /// The moment at which the figure opens. It goes there again whenever this changes.
    pub moment: Moment,
}

#[component]
pub fn RunFigure(props: &RunFigureProps) -> Html {
    let step = use_state_eq(|| props.moment);
    let setter = step.setter();
    use_effect_with(props.moment, move |&moment| setter.set(moment));
    let run = use_memo((props.instance.clone(), *step), |(instance, step)| {
        Run::new(instance.clone(), 0).at_moment(*step)
    });
    let scene = use_memo(Run::clone(&run), Scene::of_run);
    let onseek = Callback::from(move |to| step.set(to));
    let playback = use_playback(Some(&run), onseek.clone());
    html! {
        <div class="run-figure">
            <HighlightScope>
                <Picture scene={Rc::clone(&*scene)} options={PictureOptions::TYPES} speed_percent={playback.speed_percent} />
                <PlaybackControls run={Run::clone(&run)} {playback} {onseek} />
                <p class="reason" aria-live="polite"><Prose text={steps::reason(&run)} /></p>
            </HighlightScope>
        </div>
    }
}
