//! Finds the height that an iframe needs, by drawing its content where nobody sees it.

use std::iter::successors;
use std::rc::Rc;

use gloo::utils::body;
use yew::prelude::*;

use crate::ui::hooks::use_element_size;
use crate::ui::store::{Action, Document, Edit, Moment, Workspace};

#[derive(PartialEq, Properties)]
pub struct HeightProbeProps {
    pub document: Rc<Document>,
    /// Draws a document as the app would.
    pub draw_hidden_copy: Callback<Rc<Document>, Html>,
    /// Receives the height in pixels, rounded up to a multiple of 10.
    pub onheight: UseStateSetter<Option<i32>>,
    #[prop_or_default]
    pub is_phone: bool,
}

/// Draws several states of a document and reports the height of the highest. `share.css` lays them over each
/// other, in a narrow column and with a wide font.
#[component]
pub fn HeightProbe(
    HeightProbeProps { document, draw_hidden_copy, onheight, is_phone }: &HeightProbeProps,
) -> Html {
    let node = use_node_ref();
    let size = use_element_size(&node);
    use_effect_with((size, onheight.clone()), |(size, onheight)| {
        onheight.set(size.map(|size| (size.height / 10 + 1) * 10));
    });
    let states = use_memo(document.clone(), states);
    let copies = html! {
        <div ref={node} class={classes!("binstretch", "stills", is_phone.then_some("phone"))} inert=true>
            {for states.iter().map(|state| draw_hidden_copy.emit(state.clone()))}
        </div>
    };
    create_portal(copies, body().into())
}

/// The states that may be the highest: the one that is shared, the end of the first phase, the end of the run,
/// and each stage of the proof there.
fn states(document: &Rc<Document>) -> Vec<Rc<Document>> {
    let after = |document: &Document, edit| Rc::new(document.after(Action::Edit(edit)));
    let end = document
        .workspace()
        .map(|_| after(&after(document, Edit::Seek(Moment::at(usize::MAX))), Edit::SeekStage(0)));
    let stages = successors(end, |state| {
        state.workspace().and_then(|shown| Workspace::next_position(shown)).map(|edit| after(state, edit))
    });
    // The sentence on the end of the first phase is the longest of a run.
    let line_up = document.workspace().and_then(|shown| shown.run.second_phase_from);
    let line_up = line_up.map(|step| after(document, Edit::Seek(Moment::at(step))));
    std::iter::once(document.clone()).chain(line_up).chain(stages).collect()
}
