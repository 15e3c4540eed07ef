//! What undo remembers of a run.
//!
//! Most edits only add items at the end. So a snapshot usually keeps only the items in which it differs from
//! its *neighbour*, the state from which undo or redo reaches it. Memory then grows with the number of edits,
//! and not with the square of that number.

use std::rc::Rc;

use super::packed::Run;
use crate::formats::{Link, write_link, write_record};
use crate::model::{Error, Instance, Limits, SizeList, write_list};

/// The items and the step of one earlier or later state.
#[derive(Clone, Debug)]
pub struct Snapshot {
    items: SavedItems,
    pub step: usize,
}

#[derive(Clone, Debug)]
enum SavedItems {
    Whole(Rc<Instance>),
    /// The first `shared` items of the neighbour, and then `rest`.
    After {
        shared: usize,
        rest: SizeList,
    },
}

impl Snapshot {
    /// Remembers a run. `shared` counts its first items that the neighbour has too, and is `None` if the
    /// neighbour has other bins or another capacity.
    pub fn of(run: &Run, shared: Option<usize>) -> Self {
        let instance = &run.instance;
        let is_exact = instance.rounded_items().next().is_none();
        let items = match shared.filter(|&shared| is_exact && shared <= instance.len()) {
            Some(shared) => {
                let rest = (shared..instance.len()).map(|item| instance.size(item)).collect();
                SavedItems::After { shared, rest }
            }
            None => SavedItems::Whole(instance.clone()),
        };
        Self { items, step: run.step() }
    }

    /// How many items this snapshot takes from its neighbour.
    pub fn shared(&self) -> Option<usize> {
        match self.items {
            SavedItems::Whole(_) => None,
            SavedItems::After { shared, .. } => Some(shared),
        }
    }

    /// The remembered instance. `neighbour` is the instance of the neighbouring state.
    pub fn instance(&self, neighbour: &Instance) -> Result<Rc<Instance>, Error> {
        match &self.items {
            SavedItems::Whole(instance) => Ok(instance.clone()),
            SavedItems::After { shared, rest } => {
                let start = neighbour.truncated(neighbour.len().min(*shared))?;
                Ok(Rc::new(start.extended(rest)?))
            }
        }
    }

    /// A line for the saved session, in the format of a link.
    pub fn write(&self) -> String {
        let step = ("step", self.step.to_string());
        match &self.items {
            SavedItems::Whole(instance) => write_link(instance, &[step]),
            SavedItems::After { shared, rest } => {
                write_record(&[step, ("shared", shared.to_string()), ("rest", write_list(rest.sizes()))])
            }
        }
    }

    /// Reads the line of [`Self::write`].
    pub fn read(line: &Link) -> Option<Self> {
        let items = match line.whole("shared").ok()? {
            Some(shared) => {
                SavedItems::After { shared, rest: SizeList::read(line.get("rest")?, Limits::PAGE).ok()? }
            }
            None => SavedItems::Whole(Rc::new(line.instance(Limits::PAGE).ok()??.0)),
        };
        Some(Self { items, step: line.whole("step").ok()?? })
    }
}
