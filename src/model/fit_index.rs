//! First Fit in O(log m): the first or last place in a row whose load is at most a limit.

use super::Ticks;

/// The children of a node.
const FAN: usize = 8;
/// The load of a place that holds no bin. It is above every limit.
const VACANT: Ticks = Ticks::MAX;

/// A tree of minima over a row of loads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FitIndex {
    /// The loads, then the least of each [`FAN`] of them, and so on up to the least of all.
    levels: Vec<Vec<Ticks>>,
}

impl FitIndex {
    pub fn new(loads: impl IntoIterator<Item = Ticks>) -> Self {
        let mut levels = vec![Vec::from_iter(loads)];
        while let Some(below) = levels.last().filter(|level| level.len() > 1) {
            levels.push(below.chunks(FAN).map(least).collect());
        }
        Self { levels }
    }

    /// A row in which no place holds a bin yet.
    pub fn vacant(places: usize) -> Self {
        Self::new(vec![VACANT; places])
    }

    pub fn first_at_most(&self, limit: Ticks) -> Option<usize> {
        self.descend(|children| children.iter().position(|&load| load <= limit))
    }

    pub fn last_at_most(&self, limit: Ticks) -> Option<usize> {
        self.descend(|children| children.iter().rposition(|&load| load <= limit))
    }

    /// The first of the places with the least load.
    pub fn lightest(&self) -> Option<usize> {
        let least = *self.levels.last()?.first().filter(|&&load| load != VACANT)?;
        self.first_at_most(least)
    }

    pub fn holds(&self, place: usize) -> bool {
        self.load(place) != VACANT
    }

    pub fn load(&self, place: usize) -> Ticks {
        self.levels[0][place]
    }

    pub fn add(&mut self, place: usize, size: Ticks) {
        self.set(place, self.load(place) + size);
    }

    /// Sets the load if the bin belongs in this row, and otherwise leaves its place vacant.
    pub fn set_if(&mut self, belongs: bool, place: usize, load: Ticks) {
        self.set(place, if belongs { load } else { VACANT });
    }

    /// Changes a load, and the minima above it for as long as they change.
    pub fn set(&mut self, place: usize, load: Ticks) {
        let (mut node, mut new) = (place, load);
        let mut old = std::mem::replace(&mut self.levels[0][node], new);
        for level in 1..self.levels.len() {
            node /= FAN;
            let was_least = self.levels[level][node];
            if new >= was_least {
                if old > was_least {
                    return;
                }
                new = least(children(&self.levels[level - 1], node));
            }
            if new == was_least {
                return;
            }
            (old, self.levels[level][node]) = (was_least, new);
        }
    }

    /// Cuts every tick into `factor`.
    pub fn refine(&mut self, factor: Ticks) {
        self.levels.iter_mut().flatten().filter(|load| **load != VACANT).for_each(|load| *load *= factor);
    }

    /// Walks from the root to a place. `pick` chooses among the children of a node.
    fn descend(&self, pick: impl Fn(&[Ticks]) -> Option<usize>) -> Option<usize> {
        self.levels.iter().rev().try_fold(0, |node, level| Some(node * FAN + pick(children(level, node))?))
    }
}

fn children(level: &[Ticks], parent: usize) -> &[Ticks] {
    &level[parent * FAN..level.len().min((parent + 1) * FAN)]
}

fn least(loads: &[Ticks]) -> Ticks {
    loads.iter().copied().fold(VACANT, Ticks::min)
}
