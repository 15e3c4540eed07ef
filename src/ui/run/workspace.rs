//! A run that the user can edit, and the choice of what is shown with it.

use std::rc::Rc;

use super::{
    ActionError, Direction, Edit, Message, Moment, Run, RunAction, Snapshot, UndoHistory, ViewLayers, stages,
};
use crate::formats::read_typed;
use crate::model::{Instance, Limits, SizeList};
use crate::online::{Algorithm, Online, Pick};

/// A run with its undo history and its view. Explore has one workspace, and so has each puzzle.
#[derive(Clone, Debug)]
pub struct Workspace {
    pub run: Run,
    /// Whether the user's own item has just ended the first phase, so that the bins will line up after a pause.
    pub lines_up_soon: bool,
    /// Whether the user has just sent the last item here, so that it did not come in a link.
    pub is_last_item_own: bool,
    /// The stage of the proof that is being told, from 0, once the run is stuck.
    pub stage: usize,
    pub layers: ViewLayers,
    pub beside: Option<SidePacking>,
    /// The algorithms that a comparison shows.
    pub rivals: Vec<&'static Algorithm>,
    /// There is a score only while the user predicts each bin.
    pub score: Option<Score>,
    pub history: UndoHistory<Snapshot>,
}

/// What stands beside the paper's packing. The names are the values of the link key `beside`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum SidePacking {
    /// A packing into bins of the original capacity, made with all items known.
    Offline,
    /// The packings of other online algorithms.
    Compare,
}

/// How many predictions were right, and how many were wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub wrong: usize,
}

/// A workspace is replaced as a whole when it changes, so components need only compare addresses.
impl PartialEq for Workspace {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// What an edit has to tell the user, or why the edit was refused.
pub type EditResult = Result<Option<Message>, ActionError>;

/// The algorithms that a comparison shows until the user chooses others.
pub fn usual_rivals() -> Vec<&'static Algorithm> {
    ["first-fit", "least-loaded"].into_iter().flat_map(Algorithm::named).collect()
}

impl Workspace {
    pub fn new(run: Run) -> Self {
        Self {
            run,
            lines_up_soon: false,
            is_last_item_own: false,
            stage: 0,
            layers: ViewLayers::USUAL,
            beside: None,
            rivals: usual_rivals(),
            score: None,
            history: UndoHistory::default(),
        }
    }

    /// Whether an item waits for the user's prediction.
    pub fn is_waiting(&self) -> bool {
        self.score.is_some() && self.run.next_size().is_some()
    }

    /// The edit that steps forward: to the next moment, or on a stuck run to the next stage of the proof.
    pub fn next_position(&self) -> Option<Edit> {
        let next_stage = (self.stage < self.last_stage()).then_some(Edit::SeekStage(self.stage + 1));
        self.run.next_moment().map(Edit::Seek).or(next_stage)
    }

    /// The edit that steps back: to the previous stage of the proof, or else to the previous moment.
    pub fn previous_position(&self) -> Option<Edit> {
        self.stage.checked_sub(1).map(Edit::SeekStage).or(self.run.previous_moment().map(Edit::Seek))
    }

    /// The last stage of the proof. That is 0 where no proof is told, as in a puzzle.
    fn last_stage(&self) -> usize {
        self.run.stuck().filter(|_| self.run.opponent.is_none()).map_or(0, |stuck| stages(&stuck).len() - 1)
    }

    /// Whether the edit would be carried out.
    pub fn accepts(&self, edit: Edit) -> bool {
        self.clone().edit(edit).is_ok()
    }

    /// Carries out an action.
    pub fn apply(&mut self, action: RunAction) -> EditResult {
        match action {
            RunAction::Edit(edit) => self.edit(edit),
            RunAction::Undo => self.undo_or_redo(Direction::Undo),
            RunAction::Redo => self.undo_or_redo(Direction::Redo),
            RunAction::Clear => self.clear(),
            RunAction::Dismiss => Ok(None),
        }
    }

    /// Carries out an edit.
    fn edit(&mut self, edit: Edit) -> EditResult {
        match edit {
            Edit::Add(size) => return self.add(&[size].into_iter().collect()),
            Edit::AddTyped(text) => return self.add(&read_typed(self.run.step(), &text, Limits::PAGE)?),
            Edit::Resize(instance) => {
                let step = if self.run.next_size().is_none() { usize::MAX } else { self.run.step() };
                return Ok(self.replace(instance, step));
            }
            Edit::Predict(bin) => return Ok(self.predict(bin)),
            Edit::Seek(moment) => self.show(self.run.at_moment(moment)),
            Edit::SeekStage(stage) => self.seek_stage(stage),
            Edit::ToggleLayer(layer) => self.layers = self.layers.toggled(layer),
            Edit::ShowBeside(beside) => self.beside = beside,
            Edit::ToggleRival(rival) if self.rivals.contains(&rival) => {
                self.rivals.retain(|&kept| kept != rival)
            }
            Edit::ToggleRival(rival) => self.rivals.push(rival),
            Edit::TogglePredict => self.toggle_predict(),
        }
        Ok(None)
    }

    /// Goes to a stage of the proof, or to its last stage if there are fewer.
    pub fn seek_stage(&mut self, stage: usize) {
        self.stage = stage.min(self.last_stage());
    }

    /// Replaces the run, and goes back to the start of the proof.
    pub(super) fn show(&mut self, run: Run) {
        self.run = run;
        self.stage = 0;
        self.lines_up_soon = false;
        self.is_last_item_own = false;
    }

    /// Shows the last item of `run` as it lands. If that item ends the first phase, the bins line up a little later.
    fn show_arrival(&mut self, run: &Run) {
        self.show(run.at_moment(Moment::on_arrival(run.step())));
        self.lines_up_soon = self.run.moment().is_before_line_up;
    }

    /// Adds items at the present step, in place of any items that had not yet arrived.
    fn add(&mut self, sizes: &SizeList) -> EditResult {
        if let Some(item) = self.run.stuck_item() {
            return Err(ActionError::RunIsOver { item });
        }
        let step = self.run.step();
        Limits::PAGE.check_items(step + sizes.len())?;
        let extended = self.run.extended(sizes)?;
        let replaced = (step < self.run.instance.len()).then_some(Message::Replaced { step });
        self.history.record(Snapshot::of(&self.run, Some(step)));
        if self.score.is_some() {
            self.show(extended.at(step));
        } else {
            self.show_arrival(&extended);
        }
        self.is_last_item_own = true;
        Ok(self.rounding_message().or(replaced))
    }

    /// Shows another instance at this step. Undo brings the present instance back.
    pub fn replace(&mut self, instance: Rc<Instance>, step: usize) -> Option<Message> {
        if instance != self.run.instance {
            self.history.record(Snapshot::of(&self.run, None));
        }
        self.show(Run::against(self.run.opponent, instance, step));
        self.rounding_message()
    }

    /// Removes all items, and starts any score from zero.
    fn clear(&mut self) -> EditResult {
        self.score = self.score.map(|_| Score::default());
        Ok(self.replace(Rc::new(self.run.instance.truncated(0)?), 0))
    }

    /// The message that some sizes were rounded, if any were.
    fn rounding_message(&self) -> Option<Message> {
        self.run.instance.rounded_items().next().map(|_| Message::Rounded)
    }

    /// Undoes or redoes one edit.
    fn undo_or_redo(&mut self, direction: Direction) -> EditResult {
        let present = |reached: &Snapshot| Snapshot::of(&self.run, reached.shared());
        let Some(reached) = self.history.undo_or_redo(direction, present) else { return Ok(None) };
        let instance = reached.instance(&self.run.instance)?;
        self.show(Run::against(self.run.opponent, instance, reached.step));
        Ok(None)
    }

    /// Starts or stops predicting. A finished run is rewound, so that there is something to predict.
    fn toggle_predict(&mut self) {
        self.score = self.score.is_none().then(Score::default);
        if self.score.is_some() && !self.is_waiting() {
            self.show(self.run.at(0));
        }
    }

    /// Scores a prediction for the next item. The item is placed only if the prediction is right.
    fn predict(&mut self, bin: Option<usize>) -> Option<Message> {
        let before = self.run.clone();
        let size = before.next_size()?;
        let score = self.score.as_mut()?;
        let is_right = match bin {
            Some(bin) => before.packing.engine.judge(size, bin) == Pick::Allowed,
            None => before.packing.engine.choose(size).is_none(),
        };
        if is_right {
            score.right = score.right.saturating_add(1);
            self.show_arrival(&before.at(before.step() + 1));
        } else {
            score.wrong = score.wrong.saturating_add(1);
        }
        Some(Message::Predicted { before, bin, is_right })
    }
}
