//! What the user has said about a file so far.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::{Layout, Reading, Spot};

/// What a click makes of a number in a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    First,
    Last,
    Capacity,
    Bins,
    LeaveOut,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// Without a reading of the user's, the file decides.
    pub reading: Option<Reading>,
    pub page: usize,
    pub tool: Tool,
}

/// Each click is applied to the answer as it is then, and not to the one that was last drawn. So no click is lost
/// while the worker is still reading.
impl Reducible for Answer {
    type Action = Box<dyn FnOnce(&mut Self)>;

    fn reduce(mut self: Rc<Self>, change: Self::Action) -> Rc<Self> {
        change(Rc::make_mut(&mut self));
        self
    }
}

/// Makes a callback that changes the answer.
pub fn on<T: 'static>(
    answer: &UseReducerHandle<Answer>,
    change: impl Fn(&mut Answer, T) + 'static,
) -> Callback<T> {
    let answer = answer.dispatcher();
    let change = Rc::new(change);
    Callback::from(move |input| {
        let change = change.clone();
        answer.dispatch(Box::new(move |answer| change(answer, input)));
    })
}

/// Makes a callback that changes which numbers of a text are selected.
pub fn on_selection<T: 'static>(
    answer: &UseReducerHandle<Answer>,
    change: fn(&mut Reading, T),
) -> Callback<T> {
    on(answer, move |answer, input| {
        if let Some(selection) = answer.selection() {
            change(selection, input);
        }
    })
}

impl Answer {
    pub fn of(reading: Reading) -> Self {
        Self { reading: Some(reading), ..Self::default() }
    }

    /// Returns the reading to change. Until the user has chosen a column, it has those of the table on show.
    pub fn columns(&mut self, shown: &Reading) -> &mut Reading {
        let own = self.reading.get_or_insert_with(|| shown.clone());
        if own.sizes.is_none() && own.counts.is_none() {
            *own = Reading { skip: own.skip.clone(), keep: own.keep.clone(), ..shown.clone() };
        }
        own
    }

    /// The text stays on show for a moment after the user has turned to another layout. Clicks on it do nothing then.
    fn selection(&mut self) -> Option<&mut Reading> {
        self.reading.as_mut().filter(|reading| reading.layout == Layout::Numbers)
    }

    /// Applies the tool to a number. `is_unused` tells whether the number is shown as not used.
    pub fn point(&mut self, spot: Spot, is_unused: bool) {
        let tool = self.tool;
        if tool == Tool::First {
            self.tool = Tool::Last;
        }
        let Some(selection) = self.selection() else { return };
        let toggled = |current| if current == Some(spot) { None } else { Some(spot) };
        match tool {
            Tool::First => {
                selection.from = Some(spot);
                selection.to = selection.to.filter(|&last| last >= spot);
            }
            Tool::Last => {
                selection.from = selection.from.map(|first| first.min(spot));
                selection.to = Some(spot);
            }
            Tool::Capacity => selection.capacity = toggled(selection.capacity),
            Tool::Bins => selection.bins = toggled(selection.bins),
            Tool::LeaveOut => toggle(selection, spot, !is_unused),
        }
    }
}

/// Undoes an earlier click on a row or a number. Otherwise it leaves out what is used, and takes in what is not.
pub fn toggle(Reading { skip, keep, .. }: &mut Reading, clicked: Spot, is_used: bool) {
    if skip.contains(&clicked) || keep.contains(&clicked) {
        skip.retain(|&other| other != clicked);
        keep.retain(|&other| other != clicked);
    } else if is_used {
        skip.push(clicked);
    } else {
        keep.push(clicked);
    }
}
