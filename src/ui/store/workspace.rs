//! A run that the user can edit, and the choice of what is shown with it.

use std::rc::Rc;

use super::action::Edit;
use super::history::{Direction, History};
use super::{Message, Refusal, Run, stages};
use crate::formats::read_typed;
use crate::model::{Instance, Limits, SizeList};
use crate::online::{Algorithm, Online, Pick};

#[derive(Clone, Debug)]
pub struct Workspace {
    pub run: Run,
    /// The stage of the proof that is being told, once the run has failed.
    pub stage: usize,
    pub beside: Option<Beside>,
    /// The algorithms that a comparison shows.
    pub rivals: Vec<&'static Algorithm>,
    /// Set while the user predicts each bin.
    pub score: Option<Score>,
    pub history: History<Snapshot>,
}

/// What stands beside the paper's packing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beside {
    Offline,
    Compare,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub wrong: usize,
}

#[derive(Debug)]
pub struct Snapshot {
    items: Items,
    step: usize,
}

#[derive(Debug)]
enum Items {
    Whole(Rc<Instance>),
    /// Only what differs from the neighbouring state, so that memory grows with the edits, not with their square.
    After {
        shared: usize,
        rest: SizeList,
    },
}

/// A workspace is replaced as a whole when it changes, so components need only compare addresses.
impl PartialEq for Workspace {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// What an edit has to say, or why it was refused.
type Said = Result<Option<Message>, Refusal>;

pub(super) fn usual_rivals() -> Vec<&'static Algorithm> {
    ["first-fit", "least-loaded"].into_iter().flat_map(Algorithm::named).collect()
}

impl Workspace {
    pub fn new(instance: Rc<Instance>, step: usize) -> Self {
        Self {
            run: Run::new(instance, step),
            stage: 0,
            beside: None,
            rivals: usual_rivals(),
            score: None,
            history: History::default(),
        }
    }

    /// An item waits for the user's prediction.
    pub fn is_waiting(&self) -> bool {
        self.score.is_some() && self.run.next_size().is_some()
    }

    /// The next position of a lecture: the next item, or after a failure the next stage of its proof.
    pub fn onward(&self) -> Option<Edit> {
        match self.run.packing.failure() {
            Some(failure) => {
                (self.stage + 1 < stages(&failure).len()).then_some(Edit::SeekStage(self.stage + 1))
            }
            None => self.run.next_size().map(|_| Edit::Seek(self.run.step() + 1)),
        }
    }

    pub fn backward(&self) -> Option<Edit> {
        self.stage.checked_sub(1).map(Edit::SeekStage).or(self.run.step().checked_sub(1).map(Edit::Seek))
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Said {
        match edit {
            Edit::Add(size) => return self.add(&[size].into_iter().collect()),
            Edit::AddTyped(text) => return self.add(&read_typed(self.run.step(), &text, Limits::PAGE)?),
            Edit::Resize(instance) => {
                let step = if self.run.next_size().is_none() { usize::MAX } else { self.run.step() };
                return Ok(self.replace(instance, step));
            }
            Edit::Predict(bin) => return Ok(self.predict(bin)),
            Edit::Seek(step) => self.show(self.run.at(step)),
            Edit::SeekStage(stage) => self.stage = stage,
            Edit::Show(beside) => self.beside = beside,
            Edit::ToggleRival(rival) if self.rivals.contains(&rival) => {
                self.rivals.retain(|&kept| kept != rival)
            }
            Edit::ToggleRival(rival) => self.rivals.push(rival),
            Edit::TogglePredict => self.toggle_predict(),
        }
        Ok(None)
    }

    fn show(&mut self, run: Run) {
        (self.run, self.stage) = (run, 0);
    }

    /// Adds items at the present step. Those that had not yet arrived make way.
    fn add(&mut self, sizes: &SizeList) -> Said {
        if let Some(item) = self.run.packing.failed_item() {
            return Err(Refusal::RunIsOver { item });
        }
        let step = self.run.step();
        Limits::PAGE.check_items(step + sizes.len())?;
        let extended = self.run.extended(sizes)?;
        let replaced = (step < self.run.instance.len()).then_some(Message::Replaced { step });
        self.history.record(Snapshot::of(&self.run, Some(step)));
        self.show(if self.score.is_some() { extended.at(step) } else { extended });
        Ok(self.rounding().or(replaced))
    }

    pub(super) fn replace(&mut self, instance: Rc<Instance>, step: usize) -> Option<Message> {
        if instance != self.run.instance {
            self.history.record(Snapshot::of(&self.run, None));
        }
        self.show(Run::new(instance, step));
        self.rounding()
    }

    pub(super) fn clear(&mut self) -> Said {
        self.score = self.score.map(|_| Score::default());
        Ok(self.replace(Rc::new(self.run.instance.truncated(0)?), 0))
    }

    fn rounding(&self) -> Option<Message> {
        self.run.instance.rounded_items().next().map(|_| Message::Rounded)
    }

    pub(super) fn travel(&mut self, direction: Direction) -> Said {
        let leave = |reached: &Snapshot| Snapshot::of(&self.run, reached.shared());
        let Some(reached) = self.history.travel(direction, leave) else { return Ok(None) };
        let instance = match &reached.items {
            Items::Whole(instance) => instance.clone(),
            Items::After { shared, rest } => Rc::new(self.run.instance.truncated(*shared)?.extended(rest)?),
        };
        self.show(Run::new(instance, reached.step));
        Ok(None)
    }

    /// A finished run is rewound, so that there is something to predict.
    fn toggle_predict(&mut self) {
        self.score = self.score.is_none().then(Score::default);
        if self.score.is_some() && !self.is_waiting() {
            self.show(self.run.at(0));
        }
    }

    fn predict(&mut self, bin: Option<usize>) -> Option<Message> {
        let (before, size, score) = (self.run.clone(), self.run.next_size()?, self.score.as_mut()?);
        let is_right = match bin {
            Some(bin) => before.packing.engine.judge(size, bin) == Pick::Allowed,
            None => before.packing.engine.choose(size).is_none(),
        };
        if is_right {
            score.right += 1;
            self.show(before.at(before.step() + 1));
        } else {
            score.wrong += 1;
        }
        Some(Message::Predicted { before, bin, is_right })
    }
}

impl Snapshot {
    /// `shared` counts the items that the neighbouring state has too, if it has the same bins and capacity.
    fn of(run: &Run, shared: Option<usize>) -> Self {
        let instance = &run.instance;
        let items = match shared.filter(|_| instance.rounded_items().next().is_none()) {
            Some(shared) => Items::After {
                shared,
                rest: (shared..instance.len()).map(|item| instance.size(item)).collect(),
            },
            None => Items::Whole(instance.clone()),
        };
        Self { items, step: run.step() }
    }

    fn shared(&self) -> Option<usize> {
        match self.items {
            Items::Whole(_) => None,
            Items::After { shared, .. } => Some(shared),
        }
    }
}
