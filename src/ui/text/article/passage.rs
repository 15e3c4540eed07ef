//! What a section is made of. All text may have the inline markup of `Prose`.

use crate::ui::learn::Measure;
use crate::ui::learn::block::Block;
use crate::ui::learn::prediction::Drill;
use crate::ui::learn::runs::Sample;

pub enum Passage {
    Text(&'static str),
    Heading(&'static str),
    /// What to remember.
    Key(&'static str),
    Steps(&'static [&'static str]),
    /// The first row has the headings of the columns.
    Table(&'static [&'static [&'static str]]),
    /// A figure and its caption.
    Show(Figure, &'static str),
    /// A figure, and steps that point at it.
    Explain(Figure, &'static [&'static str]),
    Ask(Question),
    /// A way on to Explore or Play.
    Further(&'static str),
}

pub enum Figure {
    Regret,
    Trap,
    Floor,
    Classes,
    Predict(Drill, Task),
    Floods(Measure),
    /// The paper's algorithm after the last item.
    Still(Sample),
    /// The paper's algorithm at a step, to be played from there.
    Playback(Sample, usize),
    /// The paper's algorithm beside the one of this name.
    Versus(Sample, &'static str),
    /// The algorithm of this name beside an offline packing, given as each item's bin.
    BesideOffline(Sample, &'static str, &'static [usize]),
    Squeeze(Block, Task),
    Piles(Block, Option<Task>),
    OfflineBin(Measure, Task),
    /// A failed run with its weights, and the sums of its three parts.
    Parts(Sample),
    Meeting,
    /// A failed run against the budgets, up to this one.
    Budgets(Sample, Measure),
    Exits,
    ExitRuns,
    Bounds,
    Sources,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Task {
    pub ask: &'static str,
    pub hint: &'static str,
}

#[derive(Debug, PartialEq)]
pub struct Question {
    pub ask: &'static str,
    pub answers: &'static [Answer],
}

#[derive(Debug, PartialEq)]
pub struct Answer {
    pub label: &'static str,
    pub reply: &'static str,
    pub is_right: bool,
}

pub const fn right(label: &'static str, reply: &'static str) -> Answer {
    Answer { label, reply, is_right: true }
}

pub const fn wrong(label: &'static str, reply: &'static str) -> Answer {
    Answer { label, reply, is_right: false }
}
