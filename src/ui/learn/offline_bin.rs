//! One offline bin that the reader fills, to find the most weight or value that it can hold.

use super::{Measure, Stack, Tenths, class_of};
use crate::model::Class;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filling {
    measure: Measure,
    pub bin: Stack,
    /// The item that was offered last, if it would have taken the bin past 12.
    pub refused: Option<Tenths>,
    /// The ways in which the most has been reached, each by the class of its largest item.
    pub ways: Vec<Class>,
}

impl Filling {
    pub fn new(measure: Measure) -> Self {
        Self { measure, bin: Stack::default(), refused: None, ways: Vec::new() }
    }

    /// The sizes on offer.
    pub fn supply(&self) -> &'static [Tenths] {
        match self.measure {
            Measure::Value => &[20, 31, 40, 50, 61, 91],
            _ => &[25, 40, 55, 61, 70, 95],
        }
    }

    pub fn with(&self, size: Tenths) -> Self {
        if self.bin.size() + size > 120 {
            return Self { refused: Some(size), ..self.clone() };
        }
        let mut next = Self { bin: self.bin.with(size), ..self.emptied() };
        let way = class_of(next.bin.0.iter().copied().fold(0, Tenths::max));
        if next.is_at_most() && !next.ways.contains(&way) {
            next.ways.push(way);
        }
        next
    }

    pub fn emptied(&self) -> Self {
        Self { ways: self.ways.clone(), ..Self::new(self.measure) }
    }

    /// The bin has all that an offline bin can have.
    pub fn is_at_most(&self) -> bool {
        self.bin.total(self.measure) == 10 * self.measure.allowance()
    }

    pub fn is_solved(&self) -> bool {
        self.ways.len() >= if self.measure == Measure::Value { 3 } else { 1 }
    }
}
