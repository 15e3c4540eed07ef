//! The drawn bins, and their items as rectangles.

use super::{Area, Layout, Scene};
use crate::model::{Class, Ticks};
use crate::online::{Bin, BinType};

/// Neighbouring items thinner than this are drawn as one, which bounds the number of shapes by the window.
const THIN: i32 = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Stack {
    pub bin: usize,
    pub column: usize,
    pub bin_type: Option<BinType>,
    /// The items that were placed.
    pub placed: Bin,
    /// The items that the numbers count. An item that fitted nowhere is among them, and an item in the air is not.
    pub drawn: Bin,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    /// The item; the last one, if the piece stands for several.
    pub item: usize,
    pub is_single: bool,
    pub size: Ticks,
    pub class: Class,
    /// A first phase placed it.
    pub is_old: bool,
    /// It fits nowhere.
    pub is_stuck: bool,
    /// From the left edge of its column.
    pub area: Area,
}

/// Each bin that is drawn, with its column. They come by number, so that a bin keeps its element while it slides.
pub fn drawn_bins(scene: &Scene, layout: &Layout) -> Vec<(usize, usize)> {
    let mut bins: Vec<_> = layout.window.clone().map(|column| (scene.order[column], column)).collect();
    bins.sort_unstable();
    bins
}

pub fn stacks(scene: &Scene, layout: &Layout) -> Vec<Stack> {
    let mut stacks: Vec<Stack> =
        drawn_bins(scene, layout).into_iter().map(|(_, column)| Stack::empty(scene, column)).collect();
    let mut slots = vec![None; scene.bins.len()];
    for (slot, stack) in (0u16..).zip(&stacks) {
        slots[stack.bin] = Some(slot);
    }
    let mut loads = vec![0; stacks.len()];
    for (item, &bin) in scene.placements.iter().enumerate() {
        if let Some(slot) = slots[bin].map(usize::from) {
            let piece = Piece::new(scene, layout, item, loads[slot]);
            loads[slot] += piece.size;
            stacks[slot].push(piece, layout);
        }
    }
    if let Some(slot) = scene.stuck.and_then(|(_, bin)| slots[bin]).map(usize::from) {
        let piece = Piece::new(scene, layout, scene.placements.len(), loads[slot]);
        stacks[slot].pieces.push(piece.sticking_out(layout));
    }
    stacks
}

impl Stack {
    /// This stack as it is shown until these items have landed.
    pub fn waiting_for(&self, in_the_air: &[usize], scene: &Scene) -> Self {
        let mut stack = self.clone();
        stack.pieces.retain(|piece| !in_the_air.contains(&piece.item));
        stack.drawn = scene.landed(self.bin, in_the_air);
        if scene.list_from.is_none() && stack.drawn != self.drawn {
            stack.bin_type = self.bin_type.and(stack.drawn.classify(scene.instance.scale()));
        }
        stack
    }

    fn empty(scene: &Scene, column: usize) -> Self {
        let bin = scene.order[column];
        let (bin_type, placed, drawn) = (scene.types.get(bin).copied(), scene.bins[bin], scene.contents(bin));
        Self { bin, column, bin_type, placed, drawn, pieces: Vec::new() }
    }

    fn push(&mut self, mut piece: Piece, layout: &Layout) {
        let is_thin = |piece: &Piece| layout.height_of(piece.size) < THIN;
        let is_alike = |top: &mut Piece| (top.class, top.is_old) == (piece.class, piece.is_old);
        if let Some(top) = self.pieces.pop_if(|top| is_thin(&piece) && is_thin(top) && is_alike(top)) {
            piece.area.height += top.area.height;
            piece.is_single = false;
        }
        self.pieces.push(piece);
    }
}

impl Piece {
    fn new(scene: &Scene, layout: &Layout, item: usize, load: Ticks) -> Self {
        let size = scene.instance.ticks()[item];
        let area = layout.item(load, size);
        let (class, is_old) = (scene.instance.scale().class(size), item < scene.old_items);
        Self { item, is_single: true, size, class, is_old, is_stuck: false, area }
    }

    fn sticking_out(self, layout: &Layout) -> Self {
        Self { is_stuck: true, area: self.area.past_rim(layout), ..self }
    }
}

impl Area {
    /// The area of an item that does not fit. It passes the rim visibly, however little it is over, and stays within
    /// the picture, however much.
    pub fn past_rim(self, layout: &Layout) -> Self {
        let top = self.y.clamp(layout.rim - layout.em * 3 / 2, layout.rim - layout.em / 2);
        // A complete bin may have room, but is never used. The item is then held above it.
        let bottom = if self.y > layout.rim { top + self.height } else { self.y + self.height };
        Self { y: top, height: (bottom - top).max(THIN), ..self }
    }
}
