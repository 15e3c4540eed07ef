//! Finds the height that a frame needs, by drawing its content where nobody sees it.

use std::iter::successors;
use std::rc::Rc;

use gloo::utils::body;
use yew::prelude::*;

use crate::ui::hooks::use_frame;
use crate::ui::store::{Action, Document, Edit, Moment, Workspace};

#[derive(PartialEq, Properties)]
pub struct GaugeProps {
    pub document: Rc<Document>,
    pub still: Callback<Rc<Document>, Html>,
    pub onheight: UseStateSetter<Option<i32>>,
    #[prop_or_default]
    pub is_phone: bool,
}

/// `share.css` lays the states over each other, in a narrow column and a wide font, so the highest one counts.
#[component]
pub fn Gauge(GaugeProps { document, still, onheight, is_phone }: &GaugeProps) -> Html {
    let node = use_node_ref();
    let frame = use_frame(&node);
    use_effect_with((frame, onheight.clone()), |(frame, onheight)| {
        onheight.set(frame.map(|frame| (frame.height / 10 + 1) * 10));
    });
    let states = use_memo(document.clone(), states);
    let copies = html! {
        <div ref={node} class={classes!("binstretch", "stills", is_phone.then_some("phone"))} inert=true>
            {for states.iter().map(|state| still.emit(state.clone()))}
        </div>
    };
    create_portal(copies, body().into())
}

/// The state that is shared, the end of its first phase, the end of its run, and each stage of the proof there.
fn states(document: &Rc<Document>) -> Vec<Rc<Document>> {
    let after = |document: &Document, edit| Rc::new(document.after(Action::Edit(edit)));
    let end = document
        .workspace()
        .map(|_| after(&after(document, Edit::Seek(Moment::at(usize::MAX))), Edit::SeekStage(0)));
    let stages = successors(end, |state| {
        state.workspace().and_then(|shown| Workspace::onward(shown)).map(|edit| after(state, edit))
    });
    // The sentence on the end of the first phase is the longest of a run.
    let line_up = document.workspace().and_then(|shown| shown.run.second_phase_from);
    let line_up = line_up.map(|step| after(document, Edit::Seek(Moment::at(step))));
    std::iter::once(document.clone()).chain(line_up).chain(stages).collect()
}
