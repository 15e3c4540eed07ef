//! The whole document as text, which carries every tab's work across a reload.
//!
//! Each line is a word, a space, and keys in the format of a link. Saved sessions depend on this format. A
//! damaged line costs only what it holds.
//!
//! | word | the line holds |
//! | --- | --- |
//! | `page` | the look, the tab on show, the place in the article, and the choices in Play |
//! | `explore`, `puzzle` | a workspace |
//! | `undo`, `redo` | a state of the workspace above it |
//! | `game` | a game that has been begun. The last one is on show. |
//! | `game-undo`, `game-redo` | a state of that last game |
//! | `lesson` | items that the article showed. It is only read, and they become the items of Explore. |
//! | `rule`, `earlier-rule` | the script in the editor, and a script that another has replaced |
//! | `note` | the note of a link whose content is not on show |
//! | `outdated` | see `session_storage.rs` |

use std::rc::Rc;

use crate::formats::{Link, write_link, write_record};
use crate::model::Limits;
use crate::puzzle::Puzzle;
use crate::ui::app::document::{Document, Tab};
use crate::ui::browser::DisplayOptions;
use crate::ui::learn::{ReadingPosition, Section};
use crate::ui::play::{PlayedGame, PlayerRole};
use crate::ui::run::{Direction, Run, Score, Snapshot, Workspace};

/// The words that begin the lines of undo and redo.
const DIRECTIONS: [(Direction, &str); 2] = [(Direction::Undo, "undo"), (Direction::Redo, "redo")];

impl Document {
    /// The text to save. The caller switches `with_undo` off if the storage has no room for everything.
    pub fn session(&self, with_undo: bool) -> String {
        let mut lines = vec![format!("page {}", write_record(&self.page_keys()))];
        write_workspace(&mut lines, "explore", &self.explore, with_undo);
        for attempt in &self.play.attempts {
            write_workspace(&mut lines, "puzzle", attempt, with_undo);
        }
        for played in self.play.other_games.iter().chain([&self.play.played]) {
            lines.push(format!("game {}", write_record(&played.keys())));
        }
        for (direction, word) in DIRECTIONS {
            for played in self.play.game_history.states(direction) {
                lines.push(format!("game-{word} {}", write_record(&played.keys())));
            }
        }
        let own_rule = &self.play.own_rule;
        let earlier = own_rule.earlier_sources.iter().map(|source| ("earlier-rule", source));
        for (word, source) in earlier.chain([("rule", &own_rule.source)]) {
            lines.push(format!("{word} {}", write_record(&[("rule", source.clone())])));
        }
        for (activity, note) in &self.other_notes {
            let keys = [("activity", activity.clone()), ("note", note.clone())];
            lines.push(format!("note {}", write_record(&keys)));
        }
        lines.join("\n")
    }

    /// The keys of the line `page`.
    fn page_keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = self.display.keys();
        keys.push(("tab", self.tab.name().to_owned()));
        keys.push(("revision", self.revision.to_string()));
        keys.extend(Tab::ALL.map(|tab| (tab.name(), self.opened_at[tab as usize].to_string())));
        keys.extend(self.section.map(|section| ("lesson", section.name().to_owned())));
        keys.extend(self.place.map(ReadingPosition::key));
        keys.push(("puzzle", self.play.puzzle.name().to_owned()));
        keys.extend((self.play.role == PlayerRole::Adversary).then(|| ("adversary", "1".to_owned())));
        keys.extend((self.play.role == PlayerRole::Author).then(|| ("author", "1".to_owned())));
        keys.push(self.play.own_rule.level_key());
        keys.push(self.play.own_rule.exercise_key());
        keys.extend(self.has_run_in_article.then(|| ("run", "1".to_owned())));
        keys
    }

    /// The document that was saved, as far as it can be read.
    pub fn from_session(text: &str) -> Self {
        let mut lines = Vec::new();
        for line in text.lines() {
            let (word, keys) = line.split_once(' ').unwrap_or((line, ""));
            lines.push((word, Link::read(keys).unwrap_or_default()));
        }
        let mut document = Self::blank();
        let mut is_whole = true;
        // A line forms a record together with the lines for undo and redo that follow it.
        for record in lines.chunk_by(|_, (word, _)| word.ends_with("undo") || word.ends_with("redo")) {
            is_whole &= document.read_record(record).is_some();
        }
        // No entry of the history matches such a document, so the address is opened again and fills the gap.
        if !is_whole {
            document.opened_at = Default::default();
        }
        document
    }

    fn read_record(&mut self, record: &[(&str, Link)]) -> Option<()> {
        let ((word, keys), states) = record.split_first()?;
        match *word {
            "page" => self.read_page(keys)?,
            "explore" => self.explore = read_workspace(keys, states)?,
            "lesson" => {
                let lesson = read_workspace(keys, states)?;
                if self.tab == Tab::Learn {
                    Rc::make_mut(&mut self.explore).replace(lesson.run.instance.clone(), lesson.run.step());
                    self.has_run_in_article = true;
                }
            }
            "puzzle" => {
                let puzzle = Puzzle::named(keys.get("puzzle")?)?;
                Rc::make_mut(&mut self.play).attempts[puzzle as usize] = read_workspace(keys, states)?;
            }
            "game" => self.read_game(keys, states)?,
            "rule" => self.own_rule_mut().source = keys.get("rule")?.into(),
            "earlier-rule" => self.own_rule_mut().earlier_sources.push(keys.get("rule")?.into()),
            "note" => self.other_notes.push((keys.get("activity")?.into(), keys.note()?)),
            "outdated" => {}
            _ => return None,
        }
        Some(())
    }

    /// Takes over the line `page`. Like the readers below, this returns `None` if the line is damaged.
    fn read_page(&mut self, keys: &Link) -> Option<()> {
        self.display = DisplayOptions::read(keys);
        self.tab = Tab::named(keys.get("tab")?)?;
        self.revision = keys.whole("revision").ok()??;
        for tab in Tab::ALL {
            self.opened_at[tab as usize] = keys.whole(tab.name()).ok()??;
        }
        self.section = keys.get("lesson").and_then(Section::named);
        self.place = ReadingPosition::read(keys);
        self.has_run_in_article = keys.is_on("run");
        let play = Rc::make_mut(&mut self.play);
        play.own_rule.exercise = keys.get("exercise").unwrap_or("").into();
        play.puzzle = Puzzle::named(keys.get("puzzle")?)?;
        play.role = if keys.is_on("adversary") {
            PlayerRole::Adversary
        } else if keys.is_on("author") {
            PlayerRole::Author
        } else {
            PlayerRole::Algorithm
        };
        play.own_rule.read_level(keys).ok()
    }

    /// Takes over a line `game`. `states` are the lines of undo and redo that follow it.
    fn read_game(&mut self, keys: &Link, states: &[(&str, Link)]) -> Option<()> {
        let play = Rc::make_mut(&mut self.play);
        play.set_game(PlayedGame::read(keys).ok()??);
        play.game_history = Default::default();
        for (word, keys) in states {
            play.game_history.restore(direction_of(word), PlayedGame::read(keys).ok()??);
        }
        Some(())
    }
}

/// Adds the line of a workspace, which begins with `word`, and then its lines of undo and redo.
fn write_workspace(lines: &mut Vec<String>, word: &str, workspace: &Workspace, with_undo: bool) {
    let mut keys = workspace.keys();
    keys.extend(workspace.rivals_key());
    keys.extend(workspace.score.map(Score::key));
    keys.extend(workspace.run.opponent.map(|opponent| ("puzzle", opponent.name.to_owned())));
    lines.push(format!("{word} {}", write_link(&workspace.run.instance, &keys)));
    if with_undo {
        for (direction, word) in DIRECTIONS {
            for state in workspace.history.states(direction) {
                lines.push(format!("{word} {}", state.write()));
            }
        }
    }
}

/// Reads what [`write_workspace`] has written.
fn read_workspace(keys: &Link, states: &[(&str, Link)]) -> Option<Rc<Workspace>> {
    let (instance, step) = keys.instance(Limits::PAGE).ok()??;
    let opponent = keys.get("puzzle").and_then(Puzzle::named).map(Puzzle::algorithm);
    let mut workspace = Workspace::new(Run::against(opponent, Rc::new(instance), step));
    workspace.read_keys(keys).ok()?;
    workspace.read_rivals(keys).ok()?;
    workspace.score = Score::read(keys);
    // Each state builds on its neighbour, so one damaged state costs the whole history, but not the items.
    let snapshots: Option<Vec<Snapshot>> = states.iter().map(|(_, keys)| Snapshot::read(keys)).collect();
    for ((word, _), snapshot) in states.iter().zip(snapshots.unwrap_or_default()) {
        workspace.history.restore(direction_of(word), snapshot);
    }
    Some(Rc::new(workspace))
}

/// Whether a line that begins with this word belongs to undo or to redo.
fn direction_of(word: &str) -> Direction {
    if word.ends_with("undo") { Direction::Undo } else { Direction::Redo }
}
