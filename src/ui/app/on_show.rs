//! Describes the document for the dialog "Share".

use std::iter::successors;
use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::{Document, Tab};
use crate::ui::run::{Edit, Moment, Workspace};
use crate::ui::share::OnShow;

/// `draw` draws a document as the app would.
pub fn on_show(document: &Rc<Document>, draw: &Callback<Rc<Document>, Html>) -> OnShow {
    let fragment = Callback::from({
        let document = document.clone();
        move |display| document.fragment_with(&display)
    });
    let draw_states = Callback::from({
        let (document, draw) = (document.clone(), draw.clone());
        move |display| {
            let embedded = Rc::new(Document { display, message: None, ..Document::clone(&document) });
            html! { for state in states(&embedded) { { draw.emit(state) } } }
        }
    });
    OnShow {
        display: document.display.clone(),
        fragment,
        draw_states,
        scene: document.scene(),
        has_run: document.workspace().is_some(),
        has_panels: document.tab == Tab::Explore,
        is_whole_article: document.tab == Tab::Learn && document.section.is_none(),
    }
}

/// The states that may be the highest: the one that is shared, the end of the first phase, the end of the run,
/// and each stage of the proof there.
fn states(document: &Rc<Document>) -> Vec<Rc<Document>> {
    let after = |document: &Document, edit| Rc::new(document.after(Action::edit(edit)));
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
