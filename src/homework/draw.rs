//! Draws the items of the questions about the paper's algorithm. Their sizes are whole numbers of halves.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::random::Random;
use crate::model::{Instance, Number, Scale, Ticks};
use crate::online::{Online, Phase, TwoPhase};

pub const HALVES: Scale = Scale { one: 2 };

/// The sizes of the five bands in halves: up to 3, up to 4, up to 6, up to 9, and up to 12.
const BANDS: [RangeInclusive<u32>; 5] = [2..=6, 7..=8, 9..=12, 13..=18, 19..=24];

/// How often each band is drawn, in percent.
pub type Shares = [u32; 5];

/// A run that is being made up.
pub struct Draft {
    pub engine: TwoPhase,
    pub sizes: Vec<Ticks>,
}

impl Draft {
    /// Draws items until the first phase ends.
    pub fn of_first_phase(bins: usize, shares: Shares, random: &mut Random) -> Self {
        let mut draft = Self { engine: TwoPhase::new(bins, HALVES), sizes: Vec::new() };
        while draft.engine.phase() == Phase::First {
            draft.add(shares, random);
        }
        draft
    }

    /// Draws one more item, and tells whether it found a bin.
    pub fn add(&mut self, shares: Shares, random: &mut Random) -> bool {
        let mut percent = random.among(0..=99);
        let mut band = 0;
        while percent >= shares[band] {
            percent -= shares[band];
            band += 1;
        }
        let size = random.among(BANDS[band].clone()).into();
        self.sizes.push(size);
        self.engine.place(size).is_some()
    }

    pub fn instance(&self) -> Rc<Instance> {
        instance_of(self.engine.bins().len(), self.sizes.iter().map(|&size| HALVES.number(size)))
    }
}

pub fn instance_of(bins: usize, sizes: impl IntoIterator<Item = Number>) -> Rc<Instance> {
    Rc::new(Instance::new(bins, 12.into(), sizes).expect("the sizes of a question are from 0.1 to 12"))
}
