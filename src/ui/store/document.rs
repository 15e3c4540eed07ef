//! The document and its reducer. An action that is refused changes nothing but the message.

use std::rc::Rc;

use super::history::Direction;
use super::workspace::EditResult;
use super::{
    Action, Beside, Display, Duel, Example, Finished, Message, Play, Role, Run, Score, Topic, Workspace,
};
use crate::formats::Link;
use crate::model::Instance;
use crate::ui::learn::{Place, Section};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    Learn,
    Play,
}

impl Tab {
    pub const ALL: [Self; 3] = [Self::Explore, Self::Learn, Self::Play];

    /// Its name in a link.
    pub fn name(self) -> &'static str {
        match self {
            Self::Explore => "explore",
            Self::Learn => "learn",
            Self::Play => "play",
        }
    }

    pub(super) fn named_in(link: &Link) -> Option<Self> {
        Self::ALL.into_iter().find(|tab| link.get("tab") == Some(tab.name()))
    }
}

/// Each tab keeps its own part, so that a visit to another loses nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub tab: Tab,
    pub explore: Rc<Workspace>,
    /// The section of the article that the link names.
    pub section: Option<Section>,
    /// Where the reader is in the article. `None` is its top.
    pub place: Option<Place>,
    /// The items that a link brought to its section of the article.
    pub lesson: Option<Rc<Workspace>>,
    pub play: Rc<Play>,
    pub finished: Finished,
    pub display: Display,
    pub message: Option<Message>,
    /// Counts the actions that may have changed the link or its entry in the history.
    pub revision: usize,
    /// For each tab, the revision at which its work was opened, or 0 before the first visit. See `entry.rs`.
    pub origins: [usize; Tab::ALL.len()],
}

impl Document {
    pub(super) fn blank() -> Self {
        Self {
            tab: Tab::Explore,
            explore: Rc::new(Workspace::new(Run::new(Example::OPENING.instance(), usize::MAX))),
            section: None,
            place: None,
            lesson: None,
            play: Rc::default(),
            finished: Finished::default(),
            display: Display::default(),
            message: None,
            revision: 0,
            origins: [0; Tab::ALL.len()],
        }
    }

    /// The document of a visitor who has no earlier work. There is nothing to undo in it.
    pub fn opened_by(action: Action) -> Self {
        let mut opened = Self::blank().after(action);
        Rc::make_mut(&mut opened.play).duels = Default::default();
        if let Some(shown) = opened.workspace_mut() {
            shown.history = Default::default();
        }
        opened
    }

    /// The reducer.
    pub fn after(&self, action: Action) -> Self {
        let mut next = self.clone();
        match action {
            Action::Dismiss => next.message = None,
            Action::Finish(name) => next.finished.add(name),
            Action::ReadAt(place) => {
                next.place = place;
                next.revision = self.revision.saturating_add(1);
            }
            _ if !self.allows(&action) => {}
            _ => {
                next.revision = self.revision.saturating_add(1);
                match next.apply(action) {
                    Ok(message) => next.message = message,
                    // A bad link keeps its look, so that an embedded copy shows the error in the compact layout.
                    Err(refusal) => {
                        let message = Some(Message::Refused(refusal));
                        return Self { display: next.display, message, ..self.clone() };
                    }
                }
                if next.origins[next.tab as usize] == 0 {
                    next.origins[next.tab as usize] = next.revision;
                }
            }
        }
        next
    }

    /// The run on show, unless that is a game or the bare article.
    pub fn workspace(&self) -> Option<&Rc<Workspace>> {
        match self.tab {
            Tab::Explore => Some(&self.explore),
            Tab::Learn => self.lesson.as_ref(),
            Tab::Play => (self.play.role == Role::Adversary).then(|| self.play.attempt()),
        }
    }

    pub(super) fn workspace_mut(&mut self) -> Option<&mut Workspace> {
        let workspace = match self.tab {
            Tab::Explore => &mut self.explore,
            Tab::Learn => self.lesson.as_mut()?,
            Tab::Play if self.play.role == Role::Adversary => Rc::make_mut(&mut self.play).attempt_mut(),
            Tab::Play => return None,
        };
        Some(Rc::make_mut(workspace))
    }

    /// The game on show.
    pub fn duel(&self) -> Option<&Duel> {
        (self.tab == Tab::Play && self.play.role == Role::Algorithm).then_some(&self.play.duel)
    }

    /// The section whose slide is on show. A fold and a section with a run of its own are shown as text.
    pub fn slide(&self) -> Option<Section> {
        let section = self.place.map_or(Section::FIRST, |place| place.section);
        let shows_slides = self.tab == Tab::Learn && self.display.is_presenting && self.lesson.is_none();
        let names_fold = self.section.is_some_and(Section::is_fold);
        (shows_slides && !names_fold).then(|| section.parent())
    }

    /// How many of the items on show have arrived, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        let of_run = self.workspace().map(|shown| (shown.run.step(), shown.run.instance.len()));
        of_run.or(self.duel().map(|duel| (duel.moves.len(), duel.moves.len()))).unwrap_or_default()
    }

    /// Keys reach the reducer whatever is on show, so it refuses what a read-only copy has no control for.
    fn allows(&self, action: &Action) -> bool {
        let changes_items = match action {
            Action::Edit(edit) => edit.changes_items(),
            Action::Undo | Action::Redo | Action::Clear | Action::PlayMove(_) => true,
            Action::OpenExample(_) | Action::OpenInstance(..) => true,
            _ => false,
        };
        !(changes_items && self.display.is_read_only())
    }

    fn apply(&mut self, action: Action) -> EditResult {
        // A note speaks of the items that it came with.
        if matches!(action, Action::OpenInstance(..) | Action::OpenExample(_)) {
            self.display.note = None;
        }
        match action {
            Action::OpenLink(fragment) => return self.open_link(&fragment),
            Action::ReturnTo { fragment, entry } => return self.return_to(&fragment, &entry),
            Action::OpenInstance(instance, origin) => return Ok(self.open_instance(instance).or(origin)),
            Action::OpenExample(example) => self.open_example(example),
            Action::OpenTab(tab) => self.tab = tab,
            Action::Present(is_on) => self.present(is_on),
            Action::OpenSlide(section) => self.open_slide(section),

            Action::Edit(edit) => return self.workspace_mut().map_or(Ok(None), |shown| shown.edit(edit)),
            Action::Undo => return self.travel(Direction::Undo),
            Action::Redo => return self.travel(Direction::Redo),
            Action::Clear => match self.duel() {
                Some(duel) => return self.apply(Action::StartGame(duel.game)),
                None => return self.workspace_mut().map_or(Ok(None), Workspace::clear),
            },

            Action::TakeRole(role) => Rc::make_mut(&mut self.play).role = role,
            Action::StartGame(game) => Rc::make_mut(&mut self.play).start(game),
            Action::PlayMove(next) => Rc::make_mut(&mut self.play).play(next),
            Action::OpenPuzzle(puzzle) => Rc::make_mut(&mut self.play).puzzle = puzzle,
            Action::ResetProgress => {
                self.finished = Finished::default();
                self.place = None;
                return Ok(Some(Message::ProgressReset));
            }
            Action::ReadAt(_) | Action::Finish(_) | Action::Dismiss => {}
        }
        Ok(None)
    }

    /// The slides begin at the section that is being read.
    fn present(&mut self, is_on: bool) {
        self.display.is_presenting = is_on;
        if is_on && self.tab == Tab::Learn && self.lesson.is_none() {
            self.open_slide(self.place.map_or(Section::FIRST, |place| place.section.parent()));
        }
    }

    /// An embedded copy would show a section that its link names alone, so its link goes on naming none.
    fn open_slide(&mut self, section: Section) {
        self.place = Place::start_of(section);
        if self.display.embed.is_none() {
            self.section = Some(section);
        }
    }

    fn travel(&mut self, direction: Direction) -> EditResult {
        if self.duel().is_some() {
            Rc::make_mut(&mut self.play).travel(direction);
        }
        self.workspace_mut().map_or(Ok(None), |shown| shown.travel(direction))
    }

    /// All items arrive at once, unless they are to be predicted.
    fn open_instance(&mut self, instance: Rc<Instance>) -> Option<Message> {
        self.tab = Tab::Explore;
        let explore = Rc::make_mut(&mut self.explore);
        explore.score = explore.score.map(|_| Score::default());
        explore.replace(instance, if explore.score.is_some() { 0 } else { usize::MAX })
    }

    fn open_example(&mut self, example: Example) {
        self.open_instance(example.instance());
        let explore = Rc::make_mut(&mut self.explore);
        explore.beside = (example.topic == Topic::Applications).then_some(Beside::Offline);
        if let Some(rival) = example.rival() {
            (explore.beside, explore.rivals) = (Some(Beside::Compare), vec![rival]);
        }
    }
}
