//! A tree of minima over a row of loads, which is mended only where a search finds it wrong.
//!
//! Loads mostly rise. So a minimum that was once right stays a lower bound, and adding an item need not touch the
//! tree. A search that a bound has misled corrects it and climbs. One item spoils one path at most, which keeps the
//! time at O(log m) an item over any run.
//!
//! For the same reason, a place that was too full for a limit stays so. A search therefore begins at the leaf where
//! an earlier one ended, and is often over at once.

use super::node::Node;
use crate::model::Ticks;

#[derive(Clone, Debug)]
pub struct MinTree<N: Node> {
    leaves: Vec<N>,
    /// Lower bounds on the leaves, then on those nodes, and so on up to a single node.
    levels: Vec<Vec<N>>,
    /// A lower bound on all loads. Many items fit nowhere, and this turns them away with one comparison.
    least: N::Load,
    /// For each group of limits, a leaf before which no load is at or below the group's lower edge.
    starts: Vec<i32>,
    shift: u32,
    /// The last leaf that has held a load. No start lies beyond it.
    end: usize,
}

impl<N: Node> MinTree<N> {
    /// Limits are grouped by this many leading bits.
    const GROUP_BITS: u32 = 7 + N::FAN.ilog2();
    /// A search passes on where it ended to this many lower groups, since their own turns come seldom.
    const NEAR: usize = 2 * N::FAN;

    /// A row of `places`, which is vacant after `loads`. No load or limit is ever above `top`.
    pub fn new(top: Ticks, places: usize, loads: impl Iterator<Item = Option<Ticks>>) -> Self {
        let row = |length: usize| vec![N::VACANT; length.div_ceil(N::FAN).max(1)];
        let above = |below: &[N]| {
            let mut level = row(below.len());
            below.iter().enumerate().for_each(|(at, node)| *cell(&mut level, at) = node.least());
            level
        };
        let (mut leaves, mut end) = (row(places), 0);
        for (place, load) in loads.enumerate() {
            let Some(load) = load else { continue };
            (*cell(&mut leaves, place), end) = (N::narrow(load), place / N::FAN);
        }
        let mut levels = vec![above(&leaves)];
        while let Some(below) = levels.last().filter(|level| level.len() > 1) {
            levels.push(above(below));
        }
        let shift = (Ticks::BITS - top.leading_zeros()).saturating_sub(Self::GROUP_BITS);
        let starts = vec![0; Self::NEAR + (top >> shift) as usize + 2];
        let least = levels[levels.len() - 1][0].least();
        Self { leaves, levels, least, starts, shift, end }
    }

    /// The load of a place, unless it is vacant.
    pub fn load(&self, place: usize) -> Option<Ticks> {
        let load = self.leaves[place / N::FAN][place % N::FAN];
        (load != N::VACANT[0]).then(|| load.into())
    }

    #[inline(always)]
    pub fn first_at_most(&mut self, limit: Ticks) -> Option<usize> {
        let limit = Some(N::narrow(limit)).filter(|&limit| limit >= self.least)?;
        // The limit is at or above its own group's lower edge, and at or below the next group's.
        let group = self.group(limit);
        let start = self.starts[group + usize::from(self.shift > 0)];
        let place = self.search(start as usize, |node| node.first_at_most(limit))?;
        let leaf = (place / N::FAN) as i32;
        self.starts[group] = leaf;
        if leaf != start {
            self.starts[group - Self::NEAR..group].iter_mut().for_each(|near| *near = (*near).max(leaf));
        }
        Some(place)
    }

    pub fn last_at_most(&mut self, limit: Ticks) -> Option<usize> {
        self.search(self.end, |node| node.last_at_most(N::narrow(limit)))
    }

    /// The first groups are unused, so that every limit has as many below it.
    #[inline(always)]
    fn group(&self, load: N::Load) -> usize {
        Self::NEAR + (load >> self.shift).into() as usize
    }

    /// `pick` chooses among a node's children. It would choose none in the leaves that it prefers to `leaf`.
    #[inline(always)]
    fn search(&mut self, mut leaf: usize, pick: impl Fn(&N) -> Option<usize>) -> Option<usize> {
        loop {
            if let Some(at) = pick(&self.leaves[leaf]) {
                return Some(leaf * N::FAN + at);
            }
            *cell(&mut self.levels[0], leaf) = self.leaves[leaf].least();
            let (mut height, mut node) = (0, leaf / N::FAN);
            leaf = loop {
                let children = &self.levels[height][node];
                match pick(children) {
                    Some(at) if height == 0 => break node * N::FAN + at,
                    Some(at) => (height, node) = (height - 1, node * N::FAN + at),
                    None => {
                        let least = children.least();
                        let Some(level) = self.levels.get_mut(height + 1) else {
                            self.least = least;
                            return None;
                        };
                        *cell(level, node) = least;
                        (height, node) = (height + 1, node / N::FAN);
                    }
                }
            };
        }
    }

    #[inline(always)]
    pub fn add(&mut self, place: usize, size: Ticks) {
        let load = cell(&mut self.leaves, place);
        *load = *load + N::narrow(size);
    }

    #[inline(always)]
    pub fn vacate(&mut self, place: usize) {
        *cell(&mut self.leaves, place) = N::VACANT[0];
    }

    /// Gives a vacant place a load. This alone lowers one, and so must tell the bounds and the starts.
    #[inline(always)]
    pub fn insert(&mut self, place: usize, load: Ticks) {
        let (load, leaf) = (N::narrow(load), place / N::FAN);
        *cell(&mut self.leaves, place) = load;
        if leaf < self.end {
            let group = self.group(load);
            self.starts[group..].iter_mut().for_each(|start| *start = (*start).min(leaf as i32));
        }
        (self.end, self.least) = (self.end.max(leaf), self.least.min(load));
        let (mut node, bound) = (leaf / N::FAN, cell(&mut self.levels[0], leaf));
        *bound = load.min(*bound);
        for level in &mut self.levels[1..] {
            let bound = cell(level, node);
            if *bound <= load {
                break;
            }
            (*bound, node) = (load, node / N::FAN);
        }
    }
}

/// A load by its position in a row of nodes.
#[inline(always)]
fn cell<N: Node>(row: &mut [N], at: usize) -> &mut N::Load {
    &mut row[at / N::FAN][at % N::FAN]
}
