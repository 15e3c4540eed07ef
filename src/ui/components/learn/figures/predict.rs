//! The reader places the items by the algorithm's rules.

use yew::prelude::*;

use crate::ui::components::controls::Tray;
use crate::ui::components::learn::exercise::{Exercise, Task, Tone};
use crate::ui::components::picture::Picture;
use crate::ui::components::words::Plain;
use crate::ui::learn::prediction::{Drill, FIRST_PHASE, Prediction};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::Run;
use crate::ui::text::article::prediction as text;

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub drill: Drill,
    pub task: Option<Task>,
}

#[component]
pub fn Predict(&PredictProps { drill, task }: &PredictProps) -> Html {
    let state = use_state(|| Prediction::new(drill));
    let (prediction, set) = (*state, Callback::from(move |next| state.set(next)));
    let run = Run::new(drill.0.instance(), prediction.step);
    let size = run.next_size().map(|size| run.instance.grid().number(size));
    let has_passed = prediction.has_passed();
    let prompt = match size {
        Some(_) => text::WHERE.into(),
        None => text::score(prediction.right_at_once, run.last_step - drill.1, has_passed),
    };
    html! {
        <Exercise
            {task}
            is_solved={has_passed}
            reply={text::reply(&prediction, &run)}
            tone={Tone::of(prediction.last_pick.is_some(), prediction.was_wrong())}
            onrestart={set.reform(move |()| Prediction::new(drill))}
        >
            <Tray grid={run.instance.grid()} {size}><Plain text={prompt} /></Tray>
            <Picture
                scene={Scene::of_run(&run)}
                show={Show { hatching: drill != FIRST_PHASE, ..Show::TYPES }}
                onpick={set.reform(move |bin| prediction.pick(bin))}
            />
        </Exercise>
    }
}
