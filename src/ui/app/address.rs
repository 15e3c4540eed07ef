//! Writes the document as a link, and opens a link into the document. `docs/formats.md` lists the keys.

use std::rc::Rc;

use super::document::{Document, Tab};
use super::text;
use crate::formats::{Link, write_keys, write_link};
use crate::model::{Instance, Limits};
use crate::puzzle::Puzzle;
use crate::ui::browser::DisplayOptions;
use crate::ui::explore::Example;
use crate::ui::learn::{ReadingPosition, Section};
use crate::ui::play::{LEVELS, PlayedGame, PlayerRole};
use crate::ui::run::{ActionError, EditResult, Run, Workspace};

/// The bins and items that `lesson=1` to `lesson=8` stand for, where such a link gives a step but no items.
const NUMBERED_LESSONS: [(usize, &str); 8] = [
    (3, "5,8,4"),
    (4, "2.5x4"),
    (6, ""),
    (8, "2,2.5,7,5,10,8"),
    (8, "5x4"),
    (23, "4.01x18,7x28"),
    (4, "9.5x4"),
    (4, "6x2"),
];

/// An instance, and the number of its items that have arrived.
type InstanceAtStep = (Rc<Instance>, usize);

impl Document {
    /// The link to this document, without its `#`.
    pub fn fragment(&self) -> String {
        self.fragment_with(&self.display)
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
        let link = Link::read(fragment)?;
        self.display = DisplayOptions::read(&link);
        let linked_items = link.instance(Limits::PAGE)?.map(|(instance, step)| (Rc::new(instance), step));
        let played = PlayedGame::read(&link)?;
        let section = read_section(&link)?;
        let puzzle = read_puzzle(&link)?;
        let has_rule = link.get("level").or(link.get("rule")).is_some();

        // A key that only one tab has counts for more than the key `tab`.
        self.tab = if played.is_some() || has_rule {
            Tab::Play
        } else if section.is_some() {
            Tab::Learn
        } else if puzzle.is_some() {
            Tab::Play
        } else {
            Tab::named_in(&link).unwrap_or(Tab::Explore)
        };
        self.opened_at[self.tab as usize] = self.revision;

        let items = match (self.tab, linked_items) {
            (Tab::Explore, None) => Some(default_items(&link)?),
            (Tab::Explore, items) => items,
            (Tab::Learn, mut items) => {
                if items.is_none() {
                    items = numbered_lesson(&link)?;
                }
                self.open_section(section, items.clone());
                items
            }
            (Tab::Play, _) if has_rule => {
                let play = Rc::make_mut(&mut self.play);
                play.role = PlayerRole::Author;
                play.own_rule.open_link(&link)?;
                None
            }
            (Tab::Play, items) if played.is_some() || (items.is_none() && puzzle.is_none()) => {
                let play = Rc::make_mut(&mut self.play);
                play.role = PlayerRole::Algorithm;
                play.set_game(played.unwrap_or_else(|| PlayedGame::of_level(LEVELS[0])));
                None
            }
            (Tab::Play, items) => {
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
        Ok(message)
    }

    /// Goes to the section of the article that a link names, with the items that the link has brought.
    fn open_section(&mut self, section: Option<Section>, items: Option<InstanceAtStep>) {
        self.section = section;
        if let Some(section) = section {
            self.place = ReadingPosition::start_of(section);
        }
        self.lesson = items.map(|(instance, step)| Rc::new(Workspace::new(Run::new(instance, step))));
    }
}

/// The items for a link to Explore that has none. Saved links that say how to show items mean the example
/// `EVERY_TYPE`. All other links get the opening example.
fn default_items(link: &Link) -> Result<InstanceAtStep, ActionError> {
    let speaks_of_items =
        ["step", "beside", "predict", "embed"].into_iter().any(|key| link.get(key).is_some());
    let example = if speaks_of_items { Example::EVERY_TYPE } else { Example::OPENING };
    Ok((example.instance(), link.whole("step")?.unwrap_or(usize::MAX)))
}

/// The items for a link to the article that has a step but no items. Without a step, the link needs none.
fn numbered_lesson(link: &Link) -> Result<Option<InstanceAtStep>, ActionError> {
    let Some(step) = link.whole("step")? else { return Ok(None) };
    let number = link.get("lesson").unwrap_or("1").parse::<usize>().ok();
    let lesson = number.and_then(|number| NUMBERED_LESSONS.get(number.checked_sub(1)?));
    let &(bins, items) = lesson.ok_or_else(|| ActionError::BadKey(text::STEP_WITHOUT_ITEMS.into()))?;
    Ok(Some((Rc::new(Instance::from_list(bins, 12.into(), items)?), step)))
}

/// The section that the key `lesson` names.
fn read_section(link: &Link) -> Result<Option<Section>, ActionError> {
    link.get("lesson")
        .map(|name| Section::named(name).ok_or_else(|| ActionError::BadKey(text::unknown_section(name))))
        .transpose()
}

/// The puzzle that the key `puzzle` names.
fn read_puzzle(link: &Link) -> Result<Option<Puzzle>, ActionError> {
    link.get("puzzle")
        .map(|name| Puzzle::named(name).ok_or_else(|| ActionError::BadKey(text::unknown_puzzle(name))))
        .transpose()
}
