//! The document as a link, and back.

use std::rc::Rc;

use super::workspace::{EditResult, usual_rivals};
use super::{
    Beside, Display, Document, Duel, Example, LEVELS, Layers, Puzzle, Refusal, Role, Run, Tab, Workspace,
};
use crate::formats::{Link, write_keys, write_link};
use crate::model::{Instance, Limits};
use crate::online::Algorithm;
use crate::ui::learn::{Place, Section};

const BESIDE: [(Beside, &str); 2] = [(Beside::Offline, "offline"), (Beside::Compare, "compare")];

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

impl Document {
    /// The link to this document, without its `#`.
    pub fn fragment(&self) -> String {
        self.fragment_with(&self.display)
    }

    /// The link to the same content in another look.
    pub fn fragment_with(&self, display: &Display) -> String {
        let mut keys = display.keys();
        keys.extend((self.tab != Tab::Explore).then(|| ("tab", self.tab.name().to_owned())));
        match (self.tab, self.duel()) {
            (Tab::Explore, _) => {}
            (Tab::Learn, _) => keys.extend(self.section.map(|section| ("lesson", section.name().to_owned()))),
            (Tab::Play, Some(duel)) => keys.extend(duel.keys()),
            (Tab::Play, None) if self.play.puzzle == Puzzle::TwoPhase => {}
            (Tab::Play, None) => keys.push(("puzzle", self.play.puzzle.name().to_owned())),
        }
        let Some(workspace) = self.workspace() else { return write_keys(&keys) };
        keys.extend(workspace.keys());
        write_link(&workspace.run.instance, &keys)
    }

    pub(super) fn open_link(&mut self, fragment: &str) -> EditResult {
        let link = Link::read(fragment)?;
        self.display = Display::read(&link);
        let given = link.instance(Limits::PAGE)?.map(|(instance, step)| (Rc::new(instance), step));
        let (duel, section, puzzle) = (Duel::read(&link)?, read_section(&link)?, read_puzzle(&link)?);
        self.tab = match Tab::named_in(&link) {
            _ if duel.is_some() => Tab::Play,
            _ if section.is_some() => Tab::Learn,
            _ if puzzle.is_some() => Tab::Play,
            named => named.unwrap_or(Tab::Explore),
        };
        self.origins[self.tab as usize] = self.revision;
        let items = match self.tab {
            Tab::Explore => Some(given.map_or_else(|| default_items(&link), Ok)?),
            Tab::Learn => {
                let items = given.map_or_else(|| numbered_lesson(&link), |given| Ok(Some(given)))?;
                self.section = section;
                self.place = section.map_or(self.place, Place::start_of);
                self.lesson =
                    items.clone().map(|(instance, step)| Rc::new(Workspace::new(Run::new(instance, step))));
                items
            }
            Tab::Play if duel.is_some() || (given.is_none() && puzzle.is_none()) => {
                let play = Rc::make_mut(&mut self.play);
                play.role = Role::Algorithm;
                play.set_duel(duel.unwrap_or_else(|| Duel::of_level(LEVELS[0])));
                None
            }
            Tab::Play => {
                let play = Rc::make_mut(&mut self.play);
                (play.role, play.puzzle) = (Role::Adversary, puzzle.unwrap_or(Puzzle::TwoPhase));
                given
            }
        };
        let Some(((instance, step), workspace)) = items.zip(self.workspace_mut()) else { return Ok(None) };
        let message = workspace.replace(instance, step);
        workspace.read_keys(&link)?;
        Ok(message)
    }
}

impl Workspace {
    pub(super) fn keys(&self) -> Vec<(&'static str, String)> {
        let beside = BESIDE.into_iter().find(|(beside, _)| Some(*beside) == self.beside);
        let mut keys: Vec<_> = beside.map(|(_, name)| ("beside", name.to_owned())).into_iter().collect();
        if self.beside == Some(Beside::Compare) && self.rivals != usual_rivals() {
            let names: Vec<&str> = self.rivals.iter().map(|rival| rival.name).collect();
            keys.push(("with", names.join(",")));
        }
        keys.extend(self.layers.link_value().map(|layers| ("show", layers)));
        keys.extend(self.score.map(|_| ("predict", "1".to_owned())));
        let step = self.run.step();
        keys.extend((step < self.run.instance.len()).then(|| ("step", step.to_string())));
        keys.extend((self.stage > 0).then(|| ("stage", (self.stage + 1).to_string())));
        keys
    }

    /// Takes all but the items and the step from a link. The run must be in place, because the stage depends on it.
    pub(super) fn read_keys(&mut self, link: &Link) -> Result<(), Refusal> {
        self.beside =
            BESIDE.into_iter().find(|(_, name)| link.get("beside") == Some(name)).map(|found| found.0);
        self.layers = Layers::read(link);
        self.seek_stage(link.whole("stage")?.unwrap_or(1).checked_sub(1).ok_or(Refusal::StageZero)?);
        self.score = link.is_on("predict").then(Default::default);
        self.rivals = usual_rivals();
        if let Some(names) = link.get("with").filter(|_| self.beside == Some(Beside::Compare)) {
            self.rivals.clear();
            for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
                let rival = Algorithm::named(name)?;
                self.rivals.retain(|&earlier| earlier != rival);
                self.rivals.push(rival);
            }
        }
        Ok(())
    }
}

/// A link without items that says how to show them has always meant one example, and must go on meaning it.
fn default_items(link: &Link) -> Result<(Rc<Instance>, usize), Refusal> {
    let speaks_of_items =
        ["step", "beside", "predict", "embed"].into_iter().any(|key| link.get(key).is_some());
    let example = if speaks_of_items { Example::EVERY_TYPE } else { Example::OPENING };
    Ok((example.instance(), link.whole("step")?.unwrap_or(usize::MAX)))
}

fn numbered_lesson(link: &Link) -> Result<Option<(Rc<Instance>, usize)>, Refusal> {
    let Some(step) = link.whole("step")? else { return Ok(None) };
    let number = link.get("lesson").unwrap_or("1").parse::<usize>().ok();
    let lesson = number.and_then(|number| NUMBERED_LESSONS.get(number.checked_sub(1)?));
    let &(bins, items) = lesson.ok_or(Refusal::StepWithoutItems)?;
    Ok(Some((Rc::new(Instance::from_list(bins, 12.into(), items)?), step)))
}

fn read_section(link: &Link) -> Result<Option<Section>, Refusal> {
    link.get("lesson")
        .map(|name| Section::named(name).ok_or_else(|| Refusal::UnknownLesson(name.into())))
        .transpose()
}

fn read_puzzle(link: &Link) -> Result<Option<Puzzle>, Refusal> {
    link.get("puzzle")
        .map(|name| Puzzle::named(name).ok_or_else(|| Refusal::UnknownPuzzle(name.into())))
        .transpose()
}
