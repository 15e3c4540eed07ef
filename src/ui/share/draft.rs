//! What the user has chosen in the dialog. The app keeps it while the dialog is closed.

use super::OnShow;
use crate::ui::browser::{DisplayOptions, Embed, Theme};

/// The options hold for whatever is shared next. A note holds only for what it was typed for.
#[derive(Clone, Default, PartialEq)]
pub struct Draft {
    /// The colours, and whether the link is for a projector. Until the user chooses, they are those of the page.
    pub look: Option<(Option<Theme>, bool)>,
    pub embed: Embed,
    /// Whether saved pictures leave out the sentence of their step.
    pub is_wordless: bool,
    pub open_part: Part,
    /// Each note with its subject.
    pub(super) notes: Vec<(String, String)>,
}

/// The parts under the link, of which one is unfolded.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Part {
    #[default]
    Pictures,
    Embedding,
    OtherFiles,
}

impl Draft {
    /// How the shared page will look.
    pub fn display(&self, shown: &OnShow) -> DisplayOptions {
        let (theme, is_presenting) = self.look.unwrap_or((shown.display.theme, shown.display.is_presenting));
        let typed = self.notes.iter().find(|(subject, _)| *subject == shown.subject).map(|(_, note)| note);
        let note = typed.or(shown.display.note.as_ref()).filter(|note| !note.is_empty()).cloned();
        DisplayOptions { embed: None, theme, is_presenting, note }
    }

    pub fn with_note(&self, subject: &str, note: String) -> Self {
        let mut draft = self.clone();
        draft.notes.retain(|(other, _)| other != subject);
        draft.notes.push((subject.to_owned(), note));
        draft
    }
}
