//! The figures in which the reader places the items by the algorithm's rules.

pub mod prediction;
mod text;

use yew::prelude::*;

use self::prediction::{FIRST_PHASE, Prediction, PredictionTask};
use super::exercise::{Exercise, Task, Tone};
use crate::ui::controls::WaitingItem;
use crate::ui::picture::{Picture, PictureOptions, Scene};
use crate::ui::run::Run;
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub prediction_task: PredictionTask,
    pub task: Option<Task>,
}

/// The waiting item, and bins to click. A wrong bin is refused with its reason.
#[component]
pub fn PredictFigure(&PredictProps { prediction_task, task }: &PredictProps) -> Html {
    let state = use_state(|| Prediction::new(prediction_task));
    let prediction = *state;
    let set = Callback::from(move |next| state.set(next));
    let run = Run::new(prediction_task.sample.instance(), prediction.step);
    let size = run.next_size().map(|size| run.instance.grid().number(size));
    let has_passed = prediction.has_passed();
    let prompt = match size {
        Some(_) => text::WHERE.into(),
        None => {
            text::score(prediction.right_at_once, run.last_step - prediction_task.already_placed, has_passed)
        }
    };
    html! {
        <Exercise
            {task}
            is_solved={has_passed}
            reply={text::reply(&prediction, &run)}
            tone={Tone::of(prediction.last_pick.is_some(), prediction.was_wrong())}
            onrestart={set.reform(move |()| Prediction::new(prediction_task))}
        >
            <WaitingItem grid={run.instance.grid()} {size}><Plain text={prompt} /></WaitingItem>
            <Picture
                scene={Scene::of_run(&run)}
                options={PictureOptions { hatching: prediction_task != FIRST_PHASE, compact: true, whole: true, ..PictureOptions::TYPES }}
                onpick={set.reform(move |bin| prediction.pick(bin))}
            />
        </Exercise>
    }
}
