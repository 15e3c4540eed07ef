//! The bins in the window, with a rectangle for each of their items.

use super::{Area, PictureLayout, Scene};
use crate::model::{Class, Ticks};
use crate::online::{Bin, BinType};

/// Neighbouring items under this many pixels high share one rectangle. That limits the number of shapes.
const THIN: i32 = 3;

/// One bin in the window, with its items from the bottom up.
#[derive(Clone, Debug, PartialEq)]
pub struct DrawnBin {
    pub bin: usize,
    pub column: usize,
    pub bin_type: Option<BinType>,
    /// The items that were placed.
    pub placed: Bin,
    /// The items that the numbers under the bin count. An item that fits nowhere counts, and one in the air
    /// does not.
    pub counted: Bin,
    pub items: Vec<DrawnItem>,
}

/// The rectangle of one item, or of several thin ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawnItem {
    /// The item, or the last item if the rectangle stands for several.
    pub item: usize,
    pub is_single: bool,
    pub size: Ticks,
    pub class: Class,
    /// Whether the first phase placed the item.
    pub is_old: bool,
    /// Whether the item fits nowhere.
    pub is_stuck: bool,
    /// The rectangle. Its `x` counts from the left edge of the column.
    pub area: Area,
}

/// Each bin in the window, with its column. They are sorted by bin, so that a bin keeps its SVG element while
/// it slides to another column.
pub fn bins_in_window(scene: &Scene, layout: &PictureLayout) -> Vec<(usize, usize)> {
    let mut bins: Vec<_> =
        layout.columns.window.clone().map(|column| (scene.order[column], column)).collect();
    bins.sort_unstable();
    bins
}

/// The bins in the window with their items, sorted by bin.
pub fn drawn_bins(scene: &Scene, layout: &PictureLayout) -> Vec<DrawnBin> {
    let without_items = |(bin, column): (usize, usize)| DrawnBin {
        bin,
        column,
        bin_type: scene.types.get(bin).copied(),
        placed: scene.bins[bin],
        counted: scene.contents(bin),
        items: Vec::new(),
    };
    let on_top_of = |load, item: usize| {
        let size = scene.instance.ticks()[item];
        let class = scene.instance.scale().class(size);
        let is_old = item < scene.old_items;
        DrawnItem {
            item,
            is_single: true,
            size,
            class,
            is_old,
            is_stuck: false,
            area: layout.item(load, size),
        }
    };
    let mut drawn_bins: Vec<_> = bins_in_window(scene, layout).into_iter().map(without_items).collect();
    // Most bins may be outside the window. This finds the others quickly, in one pass over all items.
    let mut index_of = vec![None; scene.bins.len()];
    for (index, drawn_bin) in (0u16..).zip(&drawn_bins) {
        index_of[drawn_bin.bin] = Some(index);
    }
    let mut loads = vec![0; drawn_bins.len()];
    for (item, &bin) in scene.placements.iter().enumerate() {
        if let Some(index) = index_of[bin].map(usize::from) {
            let drawn_item = on_top_of(loads[index], item);
            loads[index] += drawn_item.size;
            drawn_bins[index].add_on_top(drawn_item, layout);
        }
    }
    if let Some(index) = scene.stuck.and_then(|(_, bin)| index_of[bin?]).map(usize::from) {
        let stuck = on_top_of(loads[index], scene.placements.len());
        drawn_bins[index].items.push(DrawnItem {
            is_stuck: true,
            area: stuck.area.past_rim(layout),
            ..stuck
        });
    }
    drawn_bins
}

impl DrawnBin {
    /// This bin as it is shown until the items in the air have landed.
    pub fn waiting_for(&self, in_the_air: &[usize], scene: &Scene) -> Self {
        let mut drawn_bin = self.clone();
        drawn_bin.items.retain(|drawn_item| !in_the_air.contains(&drawn_item.item));
        drawn_bin.counted = scene.landed(self.bin, in_the_air);
        // In the first phase, the bin keeps its earlier type until the item has landed.
        if scene.list_from.is_none() && drawn_bin.counted != self.counted {
            drawn_bin.bin_type = self.bin_type.and(drawn_bin.counted.classify(scene.instance.scale()));
        }
        drawn_bin
    }

    /// Adds an item. A thin item is merged with a thin one below it that looks the same.
    fn add_on_top(&mut self, mut drawn_item: DrawnItem, layout: &PictureLayout) {
        let is_thin = |drawn_item: &DrawnItem| layout.height_of(drawn_item.size) < THIN;
        let is_alike = |top: &mut DrawnItem| (top.class, top.is_old) == (drawn_item.class, drawn_item.is_old);
        if let Some(top) = self.items.pop_if(|top| is_thin(&drawn_item) && is_thin(top) && is_alike(top)) {
            drawn_item.area.height += top.area.height;
            drawn_item.is_single = false;
        }
        self.items.push(drawn_item);
    }
}

impl Area {
    /// Moves the top of an item that does not fit, so that the item visibly passes the rim but stays in the
    /// picture.
    pub fn past_rim(self, layout: &PictureLayout) -> Self {
        let top = self.y.clamp(layout.rim - layout.em * 3 / 2, layout.rim - layout.em / 2);
        // Another algorithm may refuse a bin that has room. The item is then held above it.
        let bottom = if self.y > layout.rim { top + self.height } else { self.y + self.height };
        Self { y: top, height: (bottom - top).max(THIN), ..self }
    }
}
