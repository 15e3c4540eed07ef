//! Keeps the note of a link with what that link opened. It is put aside while the user is elsewhere.

use super::action::Action;
use super::document::{Document, Tab};
use crate::formats::write_keys;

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
        let earlier_note = position.map(|position| self.other_notes.remove(position).1);
        self.other_notes.extend(before.display.note.clone().map(|note| (left, note)));
        if !brings_content {
            self.display.note = earlier_note;
        }
    }
}
