//! The opening game: the reader places items into three bins, and the items that follow punish either choice.

use std::rc::Rc;

use super::runs::instance;
use crate::model::Instance;

pub const BINS: usize = 3;

/// What the reader did with the first three items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    Spread,
    Stacked,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Regret {
    /// The bin of each item so far.
    pub placements: Vec<usize>,
    /// The bin that was picked last, if the item would have taken it past 18.
    pub refused: Option<usize>,
    /// How the last game that was played to its end began.
    earlier: Option<Opening>,
}

impl Regret {
    pub fn opening(&self) -> Option<Opening> {
        let &[a, b, c, ..] = &self.placements[..] else { return None };
        Some(if a != b && b != c && a != c { Opening::Spread } else { Opening::Stacked })
    }

    /// The items as far as they are decided, each with its bin in an offline packing.
    fn items(&self) -> &'static [(i32, usize)] {
        match self.opening() {
            None => &[(4, 0), (4, 0), (4, 0)],
            Some(Opening::Spread) => &[(4, 0), (4, 0), (4, 0), (12, 1)],
            Some(Opening::Stacked) => &[(4, 0), (4, 1), (4, 2), (8, 0), (8, 1), (8, 2)],
        }
    }

    pub fn next_size(&self) -> Option<i32> {
        self.items().get(self.placements.len()).map(|&(size, _)| size)
    }

    pub fn load(&self, bin: usize) -> i32 {
        let placed = self.items().iter().zip(&self.placements);
        placed.filter(|&(_, &at)| at == bin).map(|((size, _), _)| size).sum()
    }

    pub fn fullest(&self) -> i32 {
        (0..BINS).map(|bin| self.load(bin)).fold(0, i32::max)
    }

    pub fn pick(&self, bin: usize) -> Self {
        match self.next_size() {
            None => self.clone(),
            Some(size) if self.load(bin) + size > 18 => Self { refused: Some(bin), ..self.clone() },
            Some(_) => Self { placements: [&self.placements[..], &[bin]].concat(), refused: None, ..*self },
        }
    }

    pub fn again(&self) -> Self {
        Self { earlier: self.ended().or(self.earlier), ..Self::default() }
    }

    fn ended(&self) -> Option<Opening> {
        self.opening().filter(|_| self.next_size().is_none())
    }

    pub fn has_tried_both(&self) -> bool {
        self.ended().zip(self.earlier).is_some_and(|(now, earlier)| now != earlier)
    }

    pub fn instance(&self) -> Rc<Instance> {
        let sizes: Vec<String> = self.items().iter().map(|(size, _)| size.to_string()).collect();
        instance(BINS, &sizes.join(","))
    }

    /// An offline packing of the items that have been placed.
    pub fn offline(&self) -> Vec<usize> {
        self.items().iter().take(self.placements.len()).map(|&(_, bin)| bin).collect()
    }
}
