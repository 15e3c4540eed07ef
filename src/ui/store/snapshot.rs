//! What undo remembers of a run.

use std::rc::Rc;

use super::Run;
use crate::formats::{Link, write_keys, write_link};
use crate::model::{Error, Instance, Limits, SizeList, write_list};

#[derive(Debug)]
pub struct Snapshot {
    items: Items,
    pub step: usize,
}

#[derive(Debug)]
enum Items {
    Whole(Rc<Instance>),
    /// Only the items after those that the neighbouring state has too. So memory grows with the number of edits,
    /// and not with its square.
    After {
        shared: usize,
        rest: SizeList,
    },
}

impl Snapshot {
    /// `shared` counts the items that the neighbouring state has too, if it has the same bins and capacity.
    pub fn of(run: &Run, shared: Option<usize>) -> Self {
        let instance = &run.instance;
        let is_exact = instance.rounded_items().next().is_none();
        let items = match shared.filter(|&shared| is_exact && shared <= instance.len()) {
            Some(shared) => {
                let rest = (shared..instance.len()).map(|item| instance.size(item)).collect();
                Items::After { shared, rest }
            }
            None => Items::Whole(instance.clone()),
        };
        Self { items, step: run.step() }
    }

    pub fn shared(&self) -> Option<usize> {
        match self.items {
            Items::Whole(_) => None,
            Items::After { shared, .. } => Some(shared),
        }
    }

    /// The remembered instance. `neighbour` is the instance of the neighbouring state.
    pub fn instance(&self, neighbour: &Instance) -> Result<Rc<Instance>, Error> {
        match &self.items {
            Items::Whole(instance) => Ok(instance.clone()),
            Items::After { shared, rest } => {
                let start = neighbour.truncated(neighbour.len().min(*shared))?;
                Ok(Rc::new(start.extended(rest)?))
            }
        }
    }

    /// A line for the saved session, in the format of a link.
    pub fn write(&self) -> String {
        let step = ("step", self.step.to_string());
        match &self.items {
            Items::Whole(instance) => write_link(instance, &[step]),
            Items::After { shared, rest } => {
                write_keys(&[step, ("shared", shared.to_string()), ("rest", write_list(rest.sizes()))])
            }
        }
    }

    pub fn read(line: &Link) -> Option<Self> {
        let items = match line.whole("shared").ok()? {
            Some(shared) => {
                Items::After { shared, rest: SizeList::read(line.get("rest")?, Limits::PAGE).ok()? }
            }
            None => Items::Whole(Rc::new(line.instance(Limits::PAGE).ok()??.0)),
        };
        Some(Self { items, step: line.whole("step").ok()?? })
    }
}
