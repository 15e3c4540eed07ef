//! The actions that change the document.

use std::rc::Rc;

use super::document::Tab;
use crate::model::Instance;
use crate::ui::explore::Example;
use crate::ui::learn::LearnAction;
use crate::ui::play::{KeptRules, PlayAction};
use crate::ui::run::{Edit, Message, RunAction};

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
    /// The puzzle of this name is solved.
    Solve(&'static str),
    /// Forgets the finished tasks and puzzles, and the position in the article.
    ResetProgress,
    /// The browser has been asked to keep these rules.
    RulesSaved {
        rules: KeptRules,
        is_kept: bool,
    },
    /// Switches the layout for a projector on or off.
    Present(bool),

    Run(RunAction),
    Learn(LearnAction),
    Play(PlayAction),
}

impl Action {
    /// An edit of the workspace that is on show.
    pub fn edit(edit: Edit) -> Self {
        Self::Run(RunAction::Edit(edit))
    }
}
