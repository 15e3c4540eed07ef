//! The actions that change a run.

use std::rc::Rc;

use super::{Moment, SidePacking, ViewLayer};
use crate::model::{Instance, Number};
use crate::online::Algorithm;

/// What the controls around a picture ask for. It applies to the workspace or the game that is on show.
#[derive(Clone, Debug)]
pub enum RunAction {
    /// Changes the items on show, or the view of them.
    Edit(Edit),
    Undo,
    Redo,
    /// Removes all items, or starts the game again.
    Clear,
    /// Hides the message.
    Dismiss,
}

impl RunAction {
    /// Whether this action changes the items. A read-only page refuses such actions.
    pub fn changes_items(&self) -> bool {
        match self {
            Self::Edit(edit) => matches!(edit, Edit::Add(_) | Edit::AddTyped(_) | Edit::Resize(_)),
            Self::Undo | Self::Redo | Self::Clear => true,
            Self::Dismiss => false,
        }
    }
}

/// An action on the workspace that is on show.
#[derive(Clone, Debug)]
pub enum Edit {
    /// Adds one item of this size.
    Add(Number),
    /// Adds what was typed into the size field.
    AddTyped(String),
    /// Takes this instance, which has the same items but another number of bins or another capacity.
    Resize(Rc<Instance>),
    /// Goes to a moment, or to the last one that can be reached.
    Seek(Moment),
    /// Goes to a stage of the proof, on a stuck run.
    SeekStage(usize),
    ToggleLayer(ViewLayer),
    /// Chooses the packing that stands beside the paper's, or none.
    ShowBeside(Option<SidePacking>),
    /// Adds an algorithm to the comparison, or takes it out.
    ToggleRival(&'static Algorithm),
    /// Starts or stops the mode in which the user predicts each item's bin.
    TogglePredict,
    /// The user predicts the bin of the next item. `None` predicts that the item fits nowhere.
    Predict(Option<usize>),
}
