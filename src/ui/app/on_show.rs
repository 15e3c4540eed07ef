//! Describes the document for the dialog "Share".

use std::iter::successors;
use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::{Document, Tab};
use crate::formats::write_link;
use crate::puzzle::Puzzle;
use crate::ui::picture::PictureOptions;
use crate::ui::run::{Edit, Moment, SidePacking, Workspace};
use crate::ui::share::{Beside, OnShow, Packer, ShownRun};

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
        subject: subject(document),
        run: shown_run(document).map(Rc::new),
        has_items: document.workspace().is_some(),
        has_panels: document.tab == Tab::Explore,
        is_article: document.tab == Tab::Learn,
        is_whole_article: document.tab == Tab::Learn && document.section.is_none(),
    }
}

/// A text that is the same for as long as the same thing is on show, at whichever step and with whichever layers.
fn subject(document: &Document) -> String {
    let section =
        document.section.filter(|_| document.tab == Tab::Learn).map_or("", |section| section.name());
    let items = document.workspace().map(|shown| write_link(&shown.run.instance, &[])).unwrap_or_default();
    let linked_note = document.display.note.as_deref().unwrap_or_default();
    [&document.activity(), section, &items, linked_note].join("\n")
}

/// The run in the main picture, with what is drawn of it.
fn shown_run(document: &Document) -> Option<ShownRun> {
    let plain = |packer, moment| ShownRun {
        packer,
        moment,
        stage: None,
        options: PictureOptions::SIZES,
        beside: Beside::Nothing,
    };
    if let Some(played) = document.played_game() {
        return Some(plain(Packer::Player(played.scene()), Some(Moment::at(played.moves.len()))));
    }
    if let Some(rule) = document.own_rule() {
        return Some(plain(Packer::OwnRule(rule.scene(usize::MAX)), None));
    }
    let workspace = document.workspace()?;
    let run = &workspace.run;
    let moment = Some(run.moment());
    let (options, beside) = match (document.tab, document.play.puzzle) {
        (Tab::Play, Puzzle::TwoPhase) => (PictureOptions::TYPES, Beside::Nothing),
        (Tab::Play, puzzle) => return Some(plain(Packer::Other(puzzle.algorithm(), run.clone()), moment)),
        _ => (PictureOptions::of(workspace.layers), beside(workspace)),
    };
    // A projector always shows the types of the bins.
    let options = PictureOptions { types: options.types || document.display.is_presenting, ..options };
    let stage = (run.is_stuck() && document.tab != Tab::Play).then_some(workspace.stage);
    Some(ShownRun { packer: Packer::Paper(run.clone()), moment, stage, options, beside })
}

fn beside(workspace: &Workspace) -> Beside {
    match workspace.beside {
        Some(SidePacking::Offline) => Beside::Offline,
        Some(SidePacking::Compare) if !workspace.rivals.is_empty() => {
            Beside::Algorithms(workspace.rivals.clone())
        }
        _ => Beside::Nothing,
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
