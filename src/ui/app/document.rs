//! The document, and the function that computes the next document from an action.
//!
//! An action that is refused changes nothing but the message.

use std::rc::Rc;

use strum::IntoStaticStr;

use super::action::Action;
use crate::model::Instance;
use crate::ui::browser::{DisplayOptions, FinishedTasks};
use crate::ui::explore::Example;
use crate::ui::learn::{LearnAction, ReadingPosition, Section, Slide};
use crate::ui::picture::Scene;
use crate::ui::play::{OwnRule, Play, PlayAction, PlayedGame, PlayerRole};
use crate::ui::run::{ActionError, EditResult, Message, Run, RunAction, Score, Workspace};

/// One of the three tabs at the top of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Tab {
    Explore,
    Learn,
    Play,
}

impl Tab {
    pub const ALL: [Self; 3] = [Self::Explore, Self::Learn, Self::Play];

    /// The tab's name in a link.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tab| tab.name() == name)
    }
}

/// The whole state of the page. Each tab keeps its own part, so that a visit to another tab loses nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub tab: Tab,
    pub explore: Rc<Workspace>,
    /// The section of the article that the link names.
    pub section: Option<Section>,
    /// Where the reader is in the article. `None` is the top.
    pub place: Option<ReadingPosition>,
    /// Whether that link has brought items too. The section then shows the run of Explore.
    pub has_run_in_article: bool,
    pub play: Rc<Play>,
    pub finished: FinishedTasks,
    pub display: DisplayOptions,
    /// The notes that are not on show, each after the name of its activity. See `note.rs`.
    pub other_notes: Vec<(String, String)>,
    /// Whether the browser keeps the user's work for another day.
    pub can_keep: bool,
    /// What the page has to say about the last action.
    pub message: Option<Message>,
    /// Counts the actions that may have changed the link or its entry in the browser's history.
    pub revision: usize,
    /// For each tab, the revision at which its work was opened, or 0 before the first visit. See
    /// `browser_history.rs`.
    pub opened_at: [usize; Tab::ALL.len()],
}

impl Document {
    /// The opening example under Explore, and no work in the other tabs.
    pub fn blank() -> Self {
        Self {
            tab: Tab::Explore,
            explore: Rc::new(Workspace::new(Run::new(Example::OPENING.instance(), usize::MAX))),
            section: None,
            place: None,
            has_run_in_article: false,
            play: Rc::default(),
            finished: FinishedTasks::default(),
            display: DisplayOptions::default(),
            other_notes: Vec::new(),
            can_keep: true,
            message: None,
            revision: 0,
            opened_at: [0; Tab::ALL.len()],
        }
    }

    /// The first document of a visit, which has nothing to undo.
    pub fn opening(&self, action: Action) -> Self {
        let mut opened = self.after(action);
        Rc::make_mut(&mut opened.play).game_history = Default::default();
        if let Some(shown) = opened.workspace_mut() {
            shown.history = Default::default();
        }
        opened
    }

    /// The document that follows an action. Yew calls such a function a reducer.
    pub fn after(&self, action: Action) -> Self {
        let mut next = self.clone();
        match action {
            Action::Run(RunAction::Dismiss) => next.message = None,
            Action::Learn(LearnAction::Finish(name)) | Action::Solve(name) => next.finished.add(name),
            Action::Learn(LearnAction::ReadAt(place)) => {
                next.read_at(place);
                next.revision = self.revision.saturating_add(1);
            }
            Action::RulesSaved { rules, is_kept } => {
                next.own_rule_mut().kept = rules;
                next.can_keep = is_kept;
            }
            _ if !self.allows(&action) => {}
            _ => {
                next.revision = self.revision.saturating_add(1);
                let brings_content = action.brings_content();
                match next.apply(action) {
                    Ok(message) => next.message = message,
                    Err(error) => return self.refusing(error, next.display),
                }
                // Back and Forward bring content only where they open the address again.
                next.leave_note_with(self, brings_content || next.opened_at != self.opened_at);
                next.note_first_visit();
            }
        }
        next
    }

    /// This document with an error message. The display options of a bad link still apply, so that an embedded
    /// copy shows the error in the compact layout.
    fn refusing(&self, error: ActionError, display: DisplayOptions) -> Self {
        Self { display, message: Some(Message::Refused(error)), ..self.clone() }
    }

    /// Notes where the reader is. The address follows, so that a bookmark opens the section that is being read.
    fn read_at(&mut self, place: Option<ReadingPosition>) {
        self.place = place;
        if self.display.embed.is_none() && !self.has_run_in_article {
            self.section = place.map(|place| place.section);
        }
    }

    /// Goes to where an earlier visit stopped reading, unless the link has named another section.
    pub fn resume_reading(&mut self, place: Option<ReadingPosition>) {
        let is_wanted = |place: &ReadingPosition| self.section.is_none_or(|named| named == place.section);
        if let Some(place) = place.filter(is_wanted).filter(|_| self.display.embed.is_none()) {
            self.read_at(Some(place));
        }
    }

    /// Notes the revision at which the tab on show was first visited.
    fn note_first_visit(&mut self) {
        let opened_at = &mut self.opened_at[self.tab as usize];
        if *opened_at == 0 {
            *opened_at = self.revision;
        }
    }

    /// The workspace on show. A game has none, and the article has one only if its link has brought items.
    pub fn workspace(&self) -> Option<&Rc<Workspace>> {
        match self.tab {
            Tab::Explore => Some(&self.explore),
            Tab::Learn => self.has_run_in_article.then_some(&self.explore),
            Tab::Play => (self.play.role == PlayerRole::Adversary).then(|| self.play.attempt()),
        }
    }

    /// The workspace on show, for changing it. It is copied first if an earlier document shares it.
    pub(super) fn workspace_mut(&mut self) -> Option<&mut Workspace> {
        let workspace = match self.tab {
            Tab::Explore => &mut self.explore,
            Tab::Learn if self.has_run_in_article => &mut self.explore,
            Tab::Play if self.play.role == PlayerRole::Adversary => {
                Rc::make_mut(&mut self.play).attempt_mut()
            }
            Tab::Learn | Tab::Play => return None,
        };
        Some(Rc::make_mut(workspace))
    }

    /// The game against the search, if that is on show.
    pub fn played_game(&self) -> Option<&PlayedGame> {
        (self.tab == Tab::Play && self.play.role == PlayerRole::Algorithm).then_some(&self.play.played)
    }

    /// The user's own rule, if that is on show.
    pub fn own_rule(&self) -> Option<&OwnRule> {
        (self.tab == Tab::Play && self.play.role == PlayerRole::Author).then_some(&self.play.own_rule)
    }

    pub(super) fn own_rule_mut(&mut self) -> &mut OwnRule {
        &mut Rc::make_mut(&mut self.play).own_rule
    }

    /// What the main picture shows.
    pub fn scene(&self) -> Option<Rc<Scene>> {
        match self.tab {
            Tab::Play => Some(self.play.scene()),
            _ => self.workspace().map(|shown| Scene::of_run(&shown.run)),
        }
    }

    /// The slide that is on show. A fold and a section with a run of its own are shown as text.
    pub fn slide(&self) -> Option<Slide> {
        let shows_slides = self.tab == Tab::Learn && self.display.is_presenting && !self.has_run_in_article;
        let names_fold = self.section.is_some_and(Section::is_fold);
        (shows_slides && !names_fold).then(|| Slide::at(self.place))
    }

    /// How many of the items on show have arrived, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        let of_run = self.workspace().map(|shown| (shown.run.step(), shown.run.instance.len()));
        of_run
            .or(self.played_game().map(|played| (played.moves.len(), played.moves.len())))
            .unwrap_or_default()
    }

    /// A read-only page hides its buttons for editing, but keyboard shortcuts still send actions. This refuses
    /// them.
    fn allows(&self, action: &Action) -> bool {
        let changes_items = match action {
            Action::Run(action) => action.changes_items(),
            Action::Play(PlayAction::PlayMove(_)) | Action::OpenExample(_) | Action::OpenInstance(..) => true,
            _ => false,
        };
        !(changes_items && self.display.is_read_only())
    }

    /// Carries out an action. After an error the document may be half changed, so the caller must discard it.
    fn apply(&mut self, action: Action) -> EditResult {
        match action {
            Action::OpenLink(fragment) => return self.open_link(&fragment),
            Action::ReturnTo { fragment, entry } => return self.return_to(&fragment, &entry),
            Action::OpenInstance(instance, origin) => return Ok(self.open_instance(instance).or(origin)),
            Action::OpenExample(example) => return self.open_example(example),
            Action::OpenTab(tab) => self.tab = tab,
            Action::Present(is_on) => self.present(is_on),

            Action::Run(action) => return self.apply_to_run(action),
            Action::Play(action) => Rc::make_mut(&mut self.play).apply(action),
            Action::ResetProgress => {
                self.finished = FinishedTasks::default();
                Rc::make_mut(&mut self.play).forget_solutions();
                self.read_at(None);
                return Ok(Some(Message::ProgressReset));
            }
            // `after` has already dealt with these.
            Action::Learn(_) | Action::Solve(_) | Action::RulesSaved { .. } => {}
        }
        Ok(None)
    }

    /// Switches the layout for a projector. In the article, the slides begin at the section that is being read.
    fn present(&mut self, is_on: bool) {
        self.display.is_presenting = is_on;
        if is_on && self.tab == Tab::Learn && !self.has_run_in_article {
            self.read_at(Slide::at(self.place).position());
        }
    }

    /// Changes the game or the workspace, whichever is on show.
    fn apply_to_run(&mut self, action: RunAction) -> EditResult {
        if self.played_game().is_some() {
            Rc::make_mut(&mut self.play).apply_to_game(&action);
        }
        self.workspace_mut().map_or(Ok(None), |shown| shown.apply(action))
    }

    /// Shows an instance under Explore. All items arrive at once, unless the user is predicting their bins.
    fn open_instance(&mut self, instance: Rc<Instance>) -> Option<Message> {
        self.tab = Tab::Explore;
        // A link's note is about that link's items.
        self.display.note = None;
        self.has_run_in_article = false;
        let explore = Rc::make_mut(&mut self.explore);
        explore.score = explore.score.map(|_| Score::default());
        explore.replace(instance, if explore.score.is_some() { 0 } else { usize::MAX })
    }

    /// Shows an example under Explore, beside the packing that the example is about.
    fn open_example(&mut self, example: Example) -> EditResult {
        self.open_instance(example.instance());
        let explore = Rc::make_mut(&mut self.explore);
        explore.beside = example.beside();
        explore.read_rivals(&example.link())?;
        Ok(None)
    }
}
