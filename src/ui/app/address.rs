//! Writes the document as a link, and opens a link into the document. `docs/links.md` lists the keys.

use std::rc::Rc;

use super::document::{Document, Tab};
use super::old_links::in_todays_keys;
use super::text;
use crate::formats::{Link, write_keys, write_link};
use crate::model::Limits;
use crate::puzzle::Puzzle;
use crate::ui::browser::DisplayOptions;
use crate::ui::explore::Example;
use crate::ui::learn::{ReadingPosition, Section};
use crate::ui::play::{LEVELS, PlayedGame, PlayerRole};
use crate::ui::run::{ActionError, EditResult, Message};

/// The keys that say what to show. All others say how.
const CONTENT_KEYS: [&str; 7] = ["bins", "tab", "lesson", "puzzle", "game", "level", "rule"];
/// The keys that make sense without any of those.
const LOOK_KEYS: [&str; 7] = ["theme", "present", "note", "show", "stage", "panels", "readonly"];

/// The address shows this in place of a link that is too long for it.
pub const TOO_LONG: &str = "#long";

impl Document {
    /// The link to this document, without its `#`.
    pub fn fragment(&self) -> String {
        self.fragment_with(&self.display)
    }

    /// The whole link that opens this document on the full page, which is at `address`.
    pub fn link_to_full_page(&self, address: &str) -> String {
        format!("{address}#{}", self.fragment_with(&DisplayOptions { embed: None, ..self.display.clone() }))
    }

    /// The link to the same content with other display options, without its `#`.
    pub fn fragment_with(&self, display: &DisplayOptions) -> String {
        let mut keys = display.keys();
        keys.extend((self.tab != Tab::Explore).then(|| ("tab", self.tab.name().to_owned())));
        if let Some(own_rule) = self.own_rule() {
            keys.extend(own_rule.keys());
            return write_keys(&keys);
        }
        match (self.tab, self.played_game()) {
            (Tab::Explore, _) => {}
            (Tab::Learn, _) => keys.extend(self.section.map(|section| ("lesson", section.name().to_owned()))),
            (Tab::Play, Some(played)) => keys.extend(played.keys()),
            (Tab::Play, None) if self.play.puzzle == Puzzle::TwoPhase => {}
            (Tab::Play, None) => keys.push(("puzzle", self.play.puzzle.name().to_owned())),
        }
        let Some(workspace) = self.workspace() else { return write_keys(&keys) };
        keys.extend(workspace.keys());
        write_link(&workspace.run.instance, &keys)
    }

    /// Shows what a link asks for. The tabs that the link is not about keep their work.
    pub(super) fn open_link(&mut self, fragment: &str) -> EditResult {
        // The look of a damaged link still applies, so that an embedded copy shows the error in its compact layout.
        self.display = DisplayOptions::read(&Link::unchecked(fragment));
        let link = in_todays_keys(Link::read(fragment)?);
        let items = link.instance(Limits::PAGE)?.map(|(instance, step)| (Rc::new(instance), step));
        check_that_it_names_something(fragment, &link)?;
        let played = PlayedGame::read(&link)?;
        let section = read_name(&link, "lesson", Section::named, text::unknown_section)?;
        let puzzle = read_name(&link, "puzzle", Puzzle::named, text::unknown_puzzle)?;
        let has_rule = link.has_any(&["level", "rule"]);

        // A key that only one tab has counts for more than the key `tab`.
        self.tab = if played.is_some() || has_rule {
            Tab::Play
        } else if section.is_some() {
            Tab::Learn
        } else if puzzle.is_some() {
            Tab::Play
        } else {
            read_name(&link, "tab", Tab::named, text::unknown_tab)?.unwrap_or(Tab::Explore)
        };
        self.opened_at[self.tab as usize] = self.revision;

        let is_editable = !self.display.is_read_only();
        let items = match self.tab {
            Tab::Explore => {
                self.has_run_in_article = false;
                items.or_else(|| Some((Example::OPENING.instance(), usize::MAX)))
            }
            Tab::Learn if items.is_none() && link.has_any(&["step"]) => {
                return Err(ActionError::BadKey(text::STEP_WITHOUT_ITEMS.into()));
            }
            Tab::Learn => {
                self.open_section(section);
                self.has_run_in_article = items.is_some();
                items
            }
            Tab::Play if has_rule => {
                Rc::make_mut(&mut self.play).role = PlayerRole::Author;
                return self.own_rule_mut().open_link(&link, is_editable);
            }
            Tab::Play if played.is_some() || (items.is_none() && puzzle.is_none()) => {
                let play = Rc::make_mut(&mut self.play);
                play.role = PlayerRole::Algorithm;
                play.set_game(played.unwrap_or_else(|| PlayedGame::of_level(LEVELS[0])));
                None
            }
            Tab::Play => {
                let play = Rc::make_mut(&mut self.play);
                play.role = PlayerRole::Adversary;
                play.puzzle = puzzle.unwrap_or(Puzzle::TwoPhase);
                items
            }
        };

        let Some(workspace) = self.workspace_mut() else { return Ok(None) };
        let Some((instance, step)) = items else { return Ok(None) };
        let message = workspace.replace(instance, step);
        workspace.read_keys(&link)?;
        // A link without `start` shows a cut in its note only in that nothing follows the note.
        let has_only_note = link.has_any(&["v"]) && link.has_any(&["note"]) && !link.has_any(&CONTENT_KEYS);
        Ok(message.or(has_only_note.then_some(Message::AboutLink(text::ONLY_A_NOTE))))
    }

    /// Goes to the section of the article that a link names. Without one, the reader goes on from the last place.
    fn open_section(&mut self, section: Option<Section>) {
        self.section = section;
        if let Some(section) = section {
            self.place = ReadingPosition::start_of(section);
        }
    }
}

/// Refuses a link without any key that the page knows. An address without a link opens the example.
fn check_that_it_names_something(fragment: &str, link: &Link) -> Result<(), ActionError> {
    if matches!(fragment, "" | "#") || link.has_any(&CONTENT_KEYS) || link.has_any(&LOOK_KEYS) {
        return Ok(());
    }
    let sentence =
        if fragment == TOO_LONG { text::TOO_LONG_LINK.into() } else { text::names_nothing(fragment) };
    Err(ActionError::BadKey(sentence))
}

/// What a key names, if the link has that key. `unknown` words the refusal of a name that means nothing.
fn read_name<T>(
    link: &Link,
    key: &str,
    named: fn(&str) -> Option<T>,
    unknown: fn(&str) -> String,
) -> Result<Option<T>, ActionError> {
    link.get(key).map(|name| named(name).ok_or_else(|| ActionError::BadKey(unknown(name)))).transpose()
}
