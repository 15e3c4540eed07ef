//! A node of the tree of minima: a short row of loads.

use std::fmt::Debug;
use std::ops::{Add, IndexMut, Shr};

use crate::model::Ticks;

pub trait Node: Copy + IndexMut<usize, Output = Self::Load> {
    type Load: Copy + Debug + Ord + Add<Output = Self::Load> + Shr<u32, Output = Self::Load> + Into<Ticks>;

    /// The number of loads.
    const FAN: usize;
    /// Its loads are above every limit.
    const VACANT: Self;

    /// `ticks` is below the vacant load.
    fn narrow(ticks: Ticks) -> Self::Load;
    fn first_at_most(&self, limit: Self::Load) -> Option<usize>;
    fn last_at_most(&self, limit: Self::Load) -> Option<usize>;
    fn least(&self) -> Self::Load;
}

impl Node for [Ticks; 8] {
    type Load = Ticks;

    const FAN: usize = 8;
    const VACANT: Self = [Ticks::MAX; 8];

    fn narrow(ticks: Ticks) -> Ticks {
        ticks
    }

    #[inline]
    fn first_at_most(&self, limit: Ticks) -> Option<usize> {
        self.iter().position(|&load| load <= limit)
    }

    #[inline]
    fn last_at_most(&self, limit: Ticks) -> Option<usize> {
        self.iter().rposition(|&load| load <= limit)
    }

    #[inline]
    fn least(&self) -> Ticks {
        self.iter().copied().fold(Ticks::MAX, Ticks::min)
    }
}
