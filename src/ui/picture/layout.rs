//! Where the parts of a picture stand, in pixels. Every length follows the size of the type.

use std::ops::Range;

use super::Scene;
use crate::model::{Number, Ticks};

/// What a picture shows besides the items and each bin's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Show {
    /// Each bin's type, and the blocks.
    pub types: bool,
    /// Coins, and a bar for each bin.
    pub weight: bool,
    /// Pips against three.
    pub value: bool,
    /// On a failed run: the running sum, and the parts of the list.
    pub argument: bool,
    /// A key to the marks. The running sum takes its place.
    pub legend: bool,
}

impl Show {
    pub const SIZES: Self =
        Self { types: false, weight: false, value: false, argument: false, legend: false };
    pub const TYPES: Self = Self { types: true, ..Self::SIZES };
    pub const WEIGHT: Self = Self { weight: true, argument: true, ..Self::TYPES };
    pub const VALUE: Self = Self { value: true, ..Self::WEIGHT };
    pub const ALL: Self = Self { legend: true, ..Self::VALUE };
}

/// The room that a picture has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub width: i32,
    pub height: i32,
    /// The size of its type.
    pub em: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Height {
    /// The style sheet gives the frame a height, and the bins take what the rows leave.
    OfFrame,
    /// The bins are this many times as high as the type.
    OfBins(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub em: i32,
    pub width: i32,
    pub height: i32,

    /// The columns that are drawn.
    pub window: Range<usize>,
    pub is_windowed: bool,
    /// The left edge of the first column, and the distance from one to the next.
    pub left: i32,
    pub pitch: i32,
    /// Beside a narrow picture, the name of a row takes two lines.
    pub is_narrow: bool,

    /// The strip above the bins, for marks and for an item that sticks out.
    pub head: Range<i32>,
    pub rim: i32,
    pub floor: i32,
    /// The first three rows are left out when the bins are too narrow for numbers.
    pub number_row: Option<Range<i32>>,
    pub type_row: Option<Range<i32>>,
    pub size_row: Option<Range<i32>>,
    pub weight_row: Option<Range<i32>>,
    pub value_row: Option<Range<i32>>,
    pub sum_row: Option<Range<i32>>,
    pub group_row: Option<Range<i32>>,

    pixels_per_size: f64,
    pixels_per_weight: f64,
}

/// Lengths in tenths of the size of the type.
mod tenths {
    pub const OVERVIEW: i32 = 24;
    pub const LINE: i32 = 14;
    pub const WEIGHT_ROW: i32 = 44;
    pub const VALUE_ROW: i32 = 25;
    pub const SUM_ROW: i32 = 40;
    pub const GROUP_ROW: i32 = 17;
    pub const LOWEST_BINS: i32 = 60;

    pub const WIDEST_PITCH: i32 = 86;
    /// Numbers need this much.
    pub const LEGIBLE_PITCH: i32 = 23;
    pub const NARROWEST_PITCH: i32 = 8;
    pub const WINDOW_PITCH: i32 = 29;
    /// A digit of a bin's number, with its share of the gap to the next.
    pub const DIGIT: i32 = 8;
}

impl Layout {
    /// If not all bins can be drawn, the window shows the column `around`.
    pub fn new(scene: &Scene, show: Show, frame: Frame, height: Height, around: usize) -> Self {
        let length = |tenths: i32| frame.em * tenths / 10;
        let has_sum = show.argument && scene.argument.is_some();
        let is_narrow = frame.width < length(380);

        let gutter = length(if show.weight && !is_narrow {
            56
        } else if show.weight {
            39
        } else {
            29
        });
        let (room, count) = ((frame.width - gutter - 2).max(1), scene.bins.len());
        // A phone shows few bins with their numbers, but a running sum is of use only as a whole.
        let least = if is_narrow && !has_sum { tenths::LEGIBLE_PITCH } else { tenths::NARROWEST_PITCH };
        let is_windowed = count > (room / length(least)).max(1) as usize;
        let window_pitch = tenths::WINDOW_PITCH.max(tenths::DIGIT * (count.ilog10() as i32 + 1));
        let drawn = if is_windowed { (room / length(window_pitch)).max(1) as usize } else { count };
        let pitch = (room / drawn as i32).min(length(tenths::WIDEST_PITCH));
        let left = gutter + (room - pitch * drawn as i32) / 2;

        let has_labels = pitch >= length(tenths::LEGIBLE_PITCH);
        let top = if is_windowed { length(tenths::OVERVIEW) } else { 0 };
        let head = top..top + length(if show.argument { 31 } else { 17 });
        let rows = [
            (has_labels, tenths::LINE + 1),
            (has_labels && show.types, tenths::LINE),
            (has_labels, tenths::LINE),
            (show.weight, tenths::WEIGHT_ROW),
            (show.value, tenths::VALUE_ROW),
            (has_sum, tenths::SUM_ROW),
            (show.types, tenths::GROUP_ROW),
            (show.legend && !has_sum, tenths::SUM_ROW),
        ]
        .map(|(is_shown, tenths)| is_shown.then_some(length(tenths)));
        let foot: i32 = rows.iter().flatten().sum();
        let bins_height = match height {
            Height::OfFrame => (frame.height - head.end - foot).max(length(tenths::LOWEST_BINS)),
            Height::OfBins(ems) => ems * frame.em,
        };
        let floor = head.end + bins_height;
        let mut y = floor;
        let [number_row, type_row, size_row, weight_row, value_row, sum_row, group_row, _] =
            rows.map(|height| {
                y += height?;
                Some(y - height?..y)
            });

        let (scale, window) = (scene.instance.scale(), window(count, drawn, around));
        let shown = || scene.order[window.clone()].iter().map(|&bin| (scene.bins[bin], scene.contents(bin)));
        let rim = ticks_in(scene.rim, scene);
        let tallest = shown().map(|(placed, _)| placed.s() as f64).fold(rim, f64::max);
        let heaviest = shown().map(|(_, drawn)| drawn.w(scale).abs()).fold(scale.of(4), Ticks::max);
        let pixels_per_size = f64::from(bins_height) / tallest;
        Self {
            em: frame.em,
            width: frame.width,
            height: y,
            window,
            is_windowed,
            left,
            pitch,
            is_narrow,
            head,
            rim: floor - (rim * pixels_per_size).round() as i32,
            floor,
            number_row,
            type_row,
            size_row,
            weight_row,
            value_row,
            sum_row,
            group_row,
            pixels_per_size,
            pixels_per_weight: f64::from(length(tenths::WEIGHT_ROW) / 2 - 2) / heaviest as f64,
        }
    }

    /// The left edge of a column. One outside the window gives the nearer end of the window.
    pub fn x(&self, column: usize) -> i32 {
        self.left + self.pitch * (column.clamp(self.window.start, self.window.end) - self.window.start) as i32
    }

    pub fn right(&self) -> i32 {
        self.x(self.window.end)
    }

    /// The level of a load.
    pub fn y(&self, load: Ticks) -> i32 {
        self.floor - (load as f64 * self.pixels_per_size).round() as i32
    }

    pub fn height_of(&self, size: Ticks) -> i32 {
        self.floor - self.y(size)
    }

    /// A bin, from the left edge of its column.
    pub fn vessel(&self) -> Area {
        let margin = (self.pitch * 13 / 100).max(1);
        Area { x: margin, y: self.rim, width: self.pitch - 2 * margin, height: self.floor - self.rim }
    }

    /// The bar for a weight, from the left edge of its column. No weight but 0 is too small to see.
    pub fn bar(&self, weight: Ticks) -> Option<Area> {
        let zero = middle(self.weight_row.as_ref()?);
        let height =
            if weight == 0 { 0 } else { ((weight.abs() as f64 * self.pixels_per_weight) as i32).max(2) };
        let width = (self.pitch / 2).min(3 * self.em);
        Some(Area {
            x: (self.pitch - width) / 2,
            y: if weight > 0 { zero - height } else { zero },
            width,
            height,
        })
    }

    /// Whether the bins are wide enough for their numbers.
    pub fn has_labels(&self) -> bool {
        self.size_row.is_some()
    }

    /// How many characters fit into this width, with a little squeezing.
    pub fn characters_in(&self, width: i32) -> usize {
        (width * 20 / (self.em * 9)).max(0) as usize
    }

    /// Where text stands that is centred on this level.
    pub fn baseline(&self, level: i32) -> i32 {
        level + self.em * 36 / 100
    }

    /// Where text stands that is centred in this row.
    pub fn line_in(&self, row: &Range<i32>) -> i32 {
        self.baseline(middle(row))
    }

    /// The level at which the weight is 0.
    pub fn zero_weight(&self) -> Option<i32> {
        self.weight_row.as_ref().map(middle)
    }

    /// The lower edge of the rows that belong to single bins.
    pub fn end_of_bins(&self) -> i32 {
        self.value_row
            .as_ref()
            .or(self.weight_row.as_ref())
            .or(self.size_row.as_ref())
            .map_or(self.floor, |row| row.end)
    }
}

fn middle(row: &Range<i32>) -> i32 {
    (row.start + row.end) / 2
}

fn ticks_in(size: Number, scene: &Scene) -> f64 {
    size.to_f64() / scene.instance.capacity().to_f64() * scene.instance.scale().of(12) as f64
}

/// The window moves by half its length, so that it does not follow every single item.
fn window(count: usize, drawn: usize, around: usize) -> Range<usize> {
    let stride = (drawn / 2).max(1);
    let start = (around.saturating_sub(drawn / 4) / stride * stride).min(count - drawn);
    start..start + drawn
}
