//! An index that answers the question of First Fit, "which is the first bin with room?", in O(log m).
//!
//! Looking at every bin would cost O(m) an item. So the loads are the leaves of a tree, in which each node holds
//! the least load below it. A search walks down from the root, and always takes the first child that is low enough.
//! With two children to a node, the tree would look like this:
//!
//! ```text
//! level 2:        4
//! level 1:    9       4
//! level 0:  12  9   4  15     The first load of at most 6 is at place 2.
//! ```

use super::Ticks;

/// How many children a node has.
const CHILDREN: usize = 8;
/// The load of a place that holds no bin. This load is above every limit, so no search finds the place.
const VACANT: Ticks = Ticks::MAX;

/// A row of places, each of which is vacant or holds the load of a bin.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FitIndex {
    /// Level 0 has the loads. Each further level has the least of every [`CHILDREN`] entries of the level below.
    levels: Vec<Vec<Ticks>>,
}

impl FitIndex {
    pub fn new(loads: impl IntoIterator<Item = Ticks>) -> Self {
        let mut levels = vec![Vec::from_iter(loads)];
        while let Some(top) = levels.last()
            && top.len() > 1
        {
            levels.push(top.chunks(CHILDREN).map(least).collect());
        }
        Self { levels }
    }

    /// Makes a row in which no place holds a bin yet.
    pub fn vacant(places: usize) -> Self {
        Self::new(vec![VACANT; places])
    }

    /// The first place whose load is at most `limit`.
    pub fn first_at_most(&self, limit: Ticks) -> Option<usize> {
        self.walk_down(|children| children.iter().position(|&load| load <= limit))
    }

    /// The last place whose load is at most `limit`.
    pub fn last_at_most(&self, limit: Ticks) -> Option<usize> {
        self.walk_down(|children| children.iter().rposition(|&load| load <= limit))
    }

    /// The first of the places with the least load, or `None` if all places are vacant.
    pub fn lightest(&self) -> Option<usize> {
        let root = *self.levels.last()?.first()?;
        if root == VACANT { None } else { self.first_at_most(root) }
    }

    pub fn is_occupied(&self, place: usize) -> bool {
        self.load(place) != VACANT
    }

    pub fn load(&self, place: usize) -> Ticks {
        self.levels[0][place]
    }

    /// Adds an item to the load at a place, which must not be vacant.
    pub fn add(&mut self, place: usize, size: Ticks) {
        self.set(place, self.load(place) + size);
    }

    /// Sets the load at a place, or makes the place vacant if the load is `None`.
    pub fn set_or_vacate(&mut self, place: usize, load: Option<Ticks>) {
        self.set(place, load.unwrap_or(VACANT));
    }

    /// Sets the load at a place, and then corrects the nodes above it, up to the first node that stays the same.
    pub fn set(&mut self, place: usize, load: Ticks) {
        let mut node = place;
        let mut old_child = std::mem::replace(&mut self.levels[0][place], load);
        let mut new_child = load;
        for level in 1..self.levels.len() {
            node /= CHILDREN;
            let old_least = self.levels[level][node];
            let new_least = if new_child < old_least {
                new_child
            } else if old_child > old_least {
                // Another child holds the least load, before and after.
                return;
            } else {
                least(children(&self.levels[level - 1], node))
            };
            if new_least == old_least {
                return;
            }
            self.levels[level][node] = new_least;
            old_child = old_least;
            new_child = new_least;
        }
    }

    /// Multiplies every load by `factor`, because each tick has been cut into that many.
    pub fn refine(&mut self, factor: Ticks) {
        for load in self.levels.iter_mut().flatten() {
            if *load != VACANT {
                *load *= factor;
            }
        }
    }

    /// Walks from the root down to a place. At each node, `pick` says which of the children to take.
    fn walk_down(&self, pick: impl Fn(&[Ticks]) -> Option<usize>) -> Option<usize> {
        let mut node = 0;
        for level in self.levels.iter().rev() {
            node = node * CHILDREN + pick(children(level, node))?;
        }
        Some(node)
    }
}

/// The entries of a level that lie under one node of the level above.
fn children(level: &[Ticks], parent: usize) -> &[Ticks] {
    let start = parent * CHILDREN;
    &level[start..level.len().min(start + CHILDREN)]
}

fn least(loads: &[Ticks]) -> Ticks {
    loads.iter().copied().fold(VACANT, Ticks::min)
}
