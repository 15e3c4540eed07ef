//! Undo and redo, for states of any kind.

use std::rc::Rc;

/// The states before and after the present one. The caller keeps the present state.
#[derive(Clone, Debug, PartialEq)]
pub struct UndoHistory<T> {
    earlier: Vec<Rc<T>>,
    later: Vec<Rc<T>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

impl<T> UndoHistory<T> {
    /// Notes the state before an edit. After an edit there is nothing to redo.
    pub fn record(&mut self, state: T) {
        self.earlier.push(Rc::new(state));
        self.later.clear();
    }

    /// Makes this the state that undo reaches next.
    pub fn ensure_previous(&mut self, state: T)
    where
        T: PartialEq,
    {
        if self.earlier.last().is_none_or(|previous| **previous != state) {
            self.earlier.push(Rc::new(state));
        }
    }

    /// The states that lie in one direction, with the nearest one last.
    pub fn states(&self, direction: Direction) -> &[Rc<T>] {
        match direction {
            Direction::Undo => &self.earlier,
            Direction::Redo => &self.later,
        }
    }

    /// Puts back one of the [`Self::states`] of a saved history. They must come in their order.
    pub fn restore(&mut self, direction: Direction, state: T) {
        match direction {
            Direction::Undo => self.earlier.push(Rc::new(state)),
            Direction::Redo => self.later.push(Rc::new(state)),
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }

    /// Takes one step of undo or redo, and returns the state that it reaches.
    ///
    /// `present` is given that state, and must return the present one, which is kept for the way back.
    pub fn undo_or_redo(&mut self, direction: Direction, present: impl FnOnce(&T) -> T) -> Option<Rc<T>> {
        let (from, to) = match direction {
            Direction::Undo => (&mut self.earlier, &mut self.later),
            Direction::Redo => (&mut self.later, &mut self.earlier),
        };
        let reached = from.pop()?;
        to.push(Rc::new(present(&reached)));
        Some(reached)
    }
}

// This is written out, because deriving it would require `Default` of `T` too.
impl<T> Default for UndoHistory<T> {
    fn default() -> Self {
        Self { earlier: Vec::new(), later: Vec::new() }
    }
}
