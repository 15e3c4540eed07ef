//! A figure in which the reader steps through a run of the paper's algorithm, alone or beside a rival.

use std::rc::Rc;

use yew::prelude::*;

use super::runs::Sample;
use crate::ui::browser::use_value;
use crate::ui::controls::{AlgorithmCard, PlaybackControls, use_playback};
use crate::ui::picture::{Picture, PictureOptions, Scene};
use crate::ui::run::text::steps;
use crate::ui::run::{Moment, Run};
use crate::ui::words::{HighlightScope, Prose};

#[derive(PartialEq, Properties)]
pub struct RunFigureProps {
    pub sample: Sample,
    /// The moment at which the figure opens. It goes there again whenever this changes.
    #[prop_or(Moment::at(usize::MAX))]
    pub moment: Moment,
    /// The name of an algorithm that packs the same items, to the left of the paper's.
    #[prop_or_default]
    pub rival: Option<&'static str>,
}

#[component]
pub fn RunFigure(&RunFigureProps { sample, moment, rival }: &RunFigureProps) -> Html {
    let (shown, onseek) = use_value(moment);
    use_effect_with((moment, onseek.clone()), |(moment, onseek)| onseek.emit(*moment));
    let run = use_memo((sample, shown), |&(sample, shown)| Run::new(sample.instance(), 0).at_moment(shown));
    let scene = use_memo(Run::clone(&run), Scene::of_run);
    let playback = use_playback(Some(&run), onseek.clone());
    html! {
        if let Some(rival) = rival {
            <div class="versus">
                <div class="side-by-side">
                    for algorithm in [rival, "two-phase"].map(super::algorithm) {
                        <AlgorithmCard key={algorithm.name} {algorithm} instance={&run.instance} step={run.step()} />
                    }
                </div>
                <PlaybackControls run={Run::clone(&run)} {playback} {onseek} />
            </div>
        } else {
            <div class="run-figure">
                <HighlightScope>
                    <Picture scene={Rc::clone(&*scene)} options={PictureOptions::TYPES} speed_percent={playback.speed_percent} />
                    <PlaybackControls run={Run::clone(&run)} {playback} {onseek} />
                    <p class="reason" aria-live="polite"><Prose text={steps::reason(&run)} /></p>
                </HighlightScope>
            </div>
        }
    }
}
