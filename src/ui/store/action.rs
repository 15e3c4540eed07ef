//! Everything that can happen to the document.

use std::rc::Rc;

use super::{Beside, Example, Layer, Message, Moment, Puzzle, Role, Tab};
use crate::game::{Game, Move};
use crate::model::{Instance, Number};
use crate::online::Algorithm;
use crate::ui::learn::{Place, Section};

#[derive(Clone, Debug)]
pub enum Action {
    OpenLink(String),
    /// Back, Forward or a reload has led to an entry of the history. See `entry.rs`.
    ReturnTo {
        fragment: String,
        entry: String,
    },
    OpenTab(Tab),
    OpenExample(Example),
    /// Opens an instance under Explore, with a word on where it came from.
    OpenInstance(Rc<Instance>, Option<Message>),
    /// Changes the items on show, or the view of them.
    Edit(Edit),
    Undo,
    Redo,
    Clear,

    TakeRole(Role),
    StartGame(Game),
    PlayMove(Move),
    OpenPuzzle(Puzzle),

    /// The reader has scrolled to this place in the article, or to its top.
    ReadAt(Option<Place>),
    OpenSlide(Section),
    /// The task or the puzzle of this name is done.
    Finish(&'static str),
    ResetProgress,

    Present(bool),
    Dismiss,
}

#[derive(Clone, Debug)]
pub enum Edit {
    Add(Number),
    /// Adds what was typed into the size field.
    AddTyped(String),
    /// The same items, with other bins or another capacity.
    Resize(Rc<Instance>),
    /// Goes to a moment, or to the last one that can be reached.
    Seek(Moment),
    /// Goes to a stage of the proof, on a run that has failed.
    SeekStage(usize),
    ToggleLayer(Layer),
    Show(Option<Beside>),
    /// Adds an algorithm to the comparison, or takes it out.
    ToggleRival(&'static Algorithm),
    TogglePredict,
    /// The user's prediction for the next item: a bin, or that it fits nowhere.
    Predict(Option<usize>),
}

impl Edit {
    /// A read-only copy allows only the others.
    pub fn changes_items(&self) -> bool {
        matches!(self, Self::Add(_) | Self::AddTyped(_) | Self::Resize(_))
    }
}
