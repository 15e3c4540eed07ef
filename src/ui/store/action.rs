//! The actions that components send to change the document.

use std::rc::Rc;

use super::{Example, Message, Moment, PlayerRole, Puzzle, RuleEdit, SidePacking, Tab, ViewLayer};
use crate::game::{Game, Move};
use crate::model::{Instance, Number};
use crate::online::Algorithm;
use crate::ui::article::{ReadingPosition, Section};

/// Something that the user or the browser has done. `Document::after` carries it out.
#[derive(Clone, Debug)]
pub enum Action {
    /// Opens the part of a link that follows its `#`.
    OpenLink(String),
    /// Back, Forward or a reload has led to an entry of the browser's history. See `browser_history.rs`.
    ReturnTo {
        fragment: String,
        entry: String,
    },
    OpenTab(Tab),
    OpenExample(Example),
    /// Opens an instance under Explore. The message says where the instance came from.
    OpenInstance(Rc<Instance>, Option<Message>),
    /// Changes the items on show, or the view of them.
    Edit(Edit),
    Undo,
    Redo,
    /// Removes all items, or starts the game again.
    Clear,

    TakeRole(PlayerRole),
    StartGame(Game),
    PlayMove(Move),
    OpenPuzzle(Puzzle),
    EditRule(RuleEdit),

    /// The reader has scrolled to this position in the article. `None` is the top.
    ReadAt(Option<ReadingPosition>),
    OpenSlide(Section),
    /// The task or the puzzle of this name is done.
    Finish(&'static str),
    /// Forgets the finished tasks and puzzles, and the position in the article.
    ResetProgress,

    /// Switches the layout for a projector on or off.
    Present(bool),
    /// Hides the message.
    Dismiss,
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
    /// Goes to a stage of the proof, on a run that has failed.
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

impl Edit {
    /// Whether this edit changes the instance. A read-only page refuses such edits.
    pub fn changes_items(&self) -> bool {
        matches!(self, Self::Add(_) | Self::AddTyped(_) | Self::Resize(_))
    }
}
