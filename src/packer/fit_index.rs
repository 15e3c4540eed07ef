//! First Fit in O(log m): the first or last place whose load is at most a limit.

use super::min_tree::MinTree;
use crate::model::Ticks;

/// Loads by place. A place that holds no bin is vacant. Limits and loads are from 0 to `top`.
#[derive(Clone, Debug)]
pub struct FitIndex {
    tree: Tree,
    top: Ticks,
    places: usize,
}

/// The narrower the loads, the more of them are compared at once, and stay in the cache. WebAssembly has the
/// long ones alone, for a smaller download.
#[derive(Clone, Debug)]
enum Tree {
    #[cfg(not(target_family = "wasm"))]
    Short(MinTree<[i16; 32]>),
    #[cfg(not(target_family = "wasm"))]
    Middle(MinTree<[i32; 32]>),
    Long(MinTree<[Ticks; 8]>),
}

/// Calls a method on whichever tree there is.
macro_rules! on_tree {
    ($tree:expr, $($call:tt)*) => {
        match $tree {
            #[cfg(not(target_family = "wasm"))]
            Tree::Short(tree) => tree.$($call)*,
            #[cfg(not(target_family = "wasm"))]
            Tree::Middle(tree) => tree.$($call)*,
            Tree::Long(tree) => tree.$($call)*,
        }
    };
}

impl FitIndex {
    pub fn new(top: Ticks, loads: impl ExactSizeIterator<Item = Ticks>) -> Self {
        Self::of_first(top, loads.len(), loads.map(Some))
    }

    pub fn vacant(top: Ticks, places: usize) -> Self {
        Self::of_first(top, places, std::iter::empty())
    }

    fn of_first(top: Ticks, places: usize, loads: impl Iterator<Item = Option<Ticks>>) -> Self {
        let tree = match top {
            #[cfg(not(target_family = "wasm"))]
            _ if top < i16::MAX.into() => Tree::Short(MinTree::new(top, places, loads)),
            #[cfg(not(target_family = "wasm"))]
            _ if top < i32::MAX.into() => Tree::Middle(MinTree::new(top, places, loads)),
            _ => Tree::Long(MinTree::new(top, places, loads)),
        };
        Self { tree, top, places }
    }

    #[inline(always)]
    pub fn first_at_most(&mut self, limit: Ticks) -> Option<usize> {
        on_tree!(&mut self.tree, first_at_most(limit))
    }

    pub fn last_at_most(&mut self, limit: Ticks) -> Option<usize> {
        on_tree!(&mut self.tree, last_at_most(limit))
    }

    /// Adds an item to the bin at `place`.
    #[inline(always)]
    pub fn add(&mut self, place: usize, size: Ticks) {
        on_tree!(&mut self.tree, add(place, size))
    }

    /// Puts a bin at a vacant place.
    #[inline(always)]
    pub fn insert(&mut self, place: usize, load: Ticks) {
        on_tree!(&mut self.tree, insert(place, load))
    }

    #[inline(always)]
    pub fn vacate(&mut self, place: usize) {
        on_tree!(&mut self.tree, vacate(place))
    }

    pub fn refine(&mut self, factor: Ticks) {
        let loads = (0..self.places).map(|place| Some(on_tree!(&self.tree, load(place))? * factor));
        *self = Self::of_first(self.top * factor, self.places, loads);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_scan_as_bins_come_fill_and_go() {
        let mut random = fastrand::Rng::with_seed(1);
        // Each width at its edge, and tops on both sides of where limits begin to share a start.
        let (short, middle) = (Ticks::from(i16::MAX), Ticks::from(i32::MAX));
        for first_top in [1, 12, 4095, 4096, short - 1, short, middle - 1, middle, 1 << 90] {
            for places in [0, 1, 33, 200, 2500] {
                let mut top = first_top;
                let (mut index, mut loads) = (FitIndex::vacant(top, places), vec![None; places]);
                for step in 0..3000 {
                    if step == 2000 {
                        index.refine(3);
                        top *= 3;
                        loads.iter_mut().flatten().for_each(|load| *load *= 3);
                    }
                    // Often at, or next to, the load of a bin.
                    let load = random.choice(&loads).copied().flatten().unwrap_or(random.i128(0..=top));
                    let limit = (load + random.i128(-1..=1)).clamp(0, top);
                    let fits = |load: &Option<Ticks>| load.is_some_and(|load| load <= limit);
                    let found = [index.first_at_most(limit), index.last_at_most(limit)];
                    assert_eq!(found, [loads.iter().position(fits), loads.iter().rposition(fits)]);

                    let anywhere = random.choice(0..places);
                    let Some(place) = found[random.usize(..2)].filter(|_| random.bool()).or(anywhere) else {
                        continue;
                    };
                    let size = random.i128(0..=top - loads[place].unwrap_or(0));
                    match &mut loads[place] {
                        None => index.insert(place, *loads[place].insert(size)),
                        Some(load) if random.u8(..5) > 0 => {
                            *load += size;
                            index.add(place, size);
                        }
                        load => {
                            *load = None;
                            index.vacate(place);
                        }
                    }
                }
            }
        }
    }
}
