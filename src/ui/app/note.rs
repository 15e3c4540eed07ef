//! Keeps the note of a link with what that link opened. It is put aside while the user is elsewhere.

use super::action::Action;
use super::document::{Document, Tab};
use crate::formats::write_keys;

/// The notes that are not on show, each with the name of its activity.
pub type OtherNotes = Vec<(String, Option<String>)>;

impl Action {
    /// Whether this opens something new, which brings its own note or none.
    pub(super) fn brings_content(&self) -> bool {
        matches!(self, Self::OpenLink(_) | Self::OpenExample(_) | Self::OpenInstance(..))
    }
}

impl Document {
    /// Names what the user is at: Explore, the article, one game, one puzzle, or the rules of one level.
    pub(super) fn activity(&self) -> String {
        match (self.played_game(), self.own_rule()) {
            (Some(played), _) => write_keys(&played.keys()[..1]),
            (_, Some(rule)) => write_keys(&[rule.level_key()]),
            _ if self.tab == Tab::Play => self.play.puzzle.name().to_owned(),
            _ => self.tab.name().to_owned(),
        }
    }

    /// If an action has led away from `before` to another activity, this puts the note aside, and brings back the
    /// note that the other activity had.
    pub(super) fn leave_note_with(&mut self, before: &Self, brings_content: bool) {
        let (left, reached) = (before.activity(), self.activity());
        if left == reached {
            return;
        }
        let position = self.other_notes.iter().position(|(activity, _)| *activity == reached);
        let earlier_note = position.and_then(|position| self.other_notes.remove(position).1);
        self.other_notes.push((left, before.display.note.clone()));
        if !brings_content {
            self.display.note = earlier_note;
        }
    }
}

#[test]
fn a_note_stays_with_what_its_link_opened() {
    use crate::puzzle::Puzzle;
    use crate::ui::play::PlayAction;

    let note = |document: &Document| document.display.note.clone().unwrap_or_default();
    let reading = Document::blank().opening(Action::OpenLink("lesson=sum&note=Read".into()));
    let exploring = reading.after(Action::OpenTab(Tab::Explore));
    assert_eq!(note(&exploring), "");
    assert_eq!(note(&exploring.after(Action::OpenTab(Tab::Learn))), "Read");

    let puzzle = exploring.after(Action::OpenLink("puzzle=first-fit&note=Break".into()));
    let other_puzzle = puzzle.after(Action::Play(PlayAction::OpenPuzzle(Puzzle::NeverStop)));
    assert_eq!(note(&other_puzzle), "");
    assert_eq!(note(&other_puzzle.after(Action::Play(PlayAction::OpenPuzzle(Puzzle::FirstFit)))), "Break");
}
