//! The whole document as text, which carries every tab's work across a reload.
//!
//! Each line is a word, a space, and keys in the format of a link. Saved sessions depend on this format.
//!
//! | word | the line holds |
//! | --- | --- |
//! | `page` | the look, the tab on show, the place in the article, and the choices in Play |
//! | `explore`, `lesson`, `puzzle` | a workspace |
//! | `undo`, `redo` | a state of the workspace above it |
//! | `game` | a game that has been begun. The last one is on show. |
//! | `game-undo`, `game-redo` | a state of that last game |

use std::rc::Rc;

use super::history::Direction;
use super::snapshot::Snapshot;
use super::{Display, Document, Duel, Puzzle, Role, Run, Score, Tab, Workspace};
use crate::formats::{Link, write_keys, write_link};
use crate::model::Limits;
use crate::ui::learn::{Place, Section};

const DIRECTIONS: [(Direction, &str); 2] = [(Direction::Undo, "undo"), (Direction::Redo, "redo")];

impl Document {
    /// `with_undo` is switched off where the storage has no room for everything.
    pub fn session(&self, with_undo: bool) -> String {
        let mut lines = vec![format!("page {}", write_keys(&self.page_keys()))];
        let mut add_workspace = |word: &str, workspace: &Workspace| {
            let mut keys = workspace.keys();
            keys.extend(workspace.score.map(Score::key));
            keys.extend(workspace.run.opponent.map(|opponent| ("puzzle", opponent.name.to_owned())));
            lines.push(format!("{word} {}", write_link(&workspace.run.instance, &keys)));
            for (direction, word) in DIRECTIONS.into_iter().filter(|_| with_undo) {
                let states = workspace.history.states(direction);
                lines.extend(states.iter().map(|state| format!("{word} {}", state.write())));
            }
        };
        add_workspace("explore", &self.explore);
        if let Some(lesson) = &self.lesson {
            add_workspace("lesson", lesson);
        }
        for attempt in &self.play.attempts {
            add_workspace("puzzle", attempt);
        }
        for duel in self.play.other_duels.iter().chain([&self.play.duel]) {
            lines.push(format!("game {}", write_keys(&duel.keys())));
        }
        for (direction, word) in DIRECTIONS {
            let states = self.play.duels.states(direction);
            lines.extend(states.iter().map(|duel| format!("game-{word} {}", write_keys(&duel.keys()))));
        }
        lines.join("\n")
    }

    fn page_keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = self.display.keys();
        keys.push(("tab", self.tab.name().to_owned()));
        keys.push(("revision", self.revision.to_string()));
        keys.extend(Tab::ALL.map(|tab| (tab.name(), self.origins[tab as usize].to_string())));
        keys.extend(self.section.map(|section| ("lesson", section.name().to_owned())));
        keys.extend(self.place.map(Place::key));
        keys.push(("puzzle", self.play.puzzle.name().to_owned()));
        keys.extend((self.play.role == Role::Adversary).then(|| ("adversary", "1".to_owned())));
        keys
    }

    /// The document that was saved, or `None` if the text is damaged.
    pub fn from_session(text: &str) -> Option<Self> {
        let mut lines = Vec::new();
        for line in text.lines() {
            let (word, keys) = line.split_once(' ')?;
            lines.push((word, Link::read(keys).ok()?));
        }
        let mut document = Self::blank();
        // A line forms a record together with the lines for undo and redo that follow it.
        for record in lines.chunk_by(|_, (word, _)| word.ends_with("undo") || word.ends_with("redo")) {
            let ((word, keys), states) = record.split_first()?;
            match *word {
                "page" => document.read_page(keys)?,
                "explore" => document.explore = read_workspace(keys, states)?,
                "lesson" => document.lesson = Some(read_workspace(keys, states)?),
                "puzzle" => {
                    let puzzle = Puzzle::named(keys.get("puzzle")?)?;
                    Rc::make_mut(&mut document.play).attempts[puzzle as usize] =
                        read_workspace(keys, states)?;
                }
                "game" => document.read_game(keys, states)?,
                _ => {}
            }
        }
        Some(document)
    }

    fn read_page(&mut self, keys: &Link) -> Option<()> {
        self.display = Display::read(keys);
        self.tab = Tab::named_in(keys)?;
        self.revision = keys.whole("revision").ok()??;
        for tab in Tab::ALL {
            self.origins[tab as usize] = keys.whole(tab.name()).ok()??;
        }
        self.section = keys.get("lesson").and_then(Section::named);
        self.place = Place::read(keys);
        let play = Rc::make_mut(&mut self.play);
        play.puzzle = Puzzle::named(keys.get("puzzle")?)?;
        play.role = if keys.is_on("adversary") { Role::Adversary } else { Role::Algorithm };
        Some(())
    }

    fn read_game(&mut self, keys: &Link, states: &[(&str, Link)]) -> Option<()> {
        let play = Rc::make_mut(&mut self.play);
        play.set_duel(Duel::read(keys).ok()??);
        play.duels = Default::default();
        for (word, keys) in states {
            play.duels.restore(direction_of(word), Duel::read(keys).ok()??);
        }
        Some(())
    }
}

fn read_workspace(keys: &Link, states: &[(&str, Link)]) -> Option<Rc<Workspace>> {
    let (instance, step) = keys.instance(Limits::PAGE).ok()??;
    let opponent = keys.get("puzzle").and_then(Puzzle::named).map(Puzzle::algorithm);
    let mut workspace = Workspace::new(Run::against(opponent, Rc::new(instance), step));
    workspace.read_keys(keys).ok()?;
    workspace.score = Score::read(keys);
    for (word, keys) in states {
        workspace.history.restore(direction_of(word), Snapshot::read(keys)?);
    }
    Some(Rc::new(workspace))
}

fn direction_of(word: &str) -> Direction {
    if word.ends_with("undo") { Direction::Undo } else { Direction::Redo }
}
