//! Where the parts of a picture stand, in pixels from its top left corner.
//!
//! From top to bottom, a picture has a strip called the *head*, the bins from their *rim* to their *floor*, and
//! rows of numbers.

use std::ops::Range;

use super::lengths::{baseline_at, tenths};
use super::rows::Rows;
use super::{Area, Columns, PictureOptions, Scene};
use crate::model::Ticks;
use crate::ui::browser::ElementSize;

/// How the height of a picture is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureHeight {
    /// The style sheet gives the whole picture a height, and the bins take what the rows leave.
    OfElement,
    /// The bins are this many times as high as the font size.
    OfBins(i32),
}

impl PictureHeight {
    /// Whether the picture is so low that its rows should move closer together.
    fn is_low(self, size: ElementSize) -> bool {
        match self {
            Self::OfElement => size.height < size.length(tenths::LOW_PICTURE),
            Self::OfBins(ems) => ems * size.em <= size.length(tenths::LOW_BINS),
        }
    }
}

/// The positions of everything in one picture.
#[derive(Clone, Debug, PartialEq)]
pub struct PictureLayout {
    /// The font size.
    pub em: i32,
    pub width: i32,
    pub columns: Columns,
    /// The strip above the bins, for an item on its way and for the proof's marks.
    pub head: Range<i32>,
    /// The levels of the top and of the bottom of a bin.
    pub rim: i32,
    pub floor: i32,
    pub rows: Rows,
    pub gap_above_ledger: i32,
    pixels_per_tick: f64,
    /// The weight whose bar has the full length.
    pub longest_weight: Ticks,
}

impl PictureLayout {
    /// Lays a scene out in an element. If not all bins can be drawn, the window contains the column `focus_column`.
    pub fn new(
        scene: &Scene,
        options: PictureOptions,
        size: ElementSize,
        height: PictureHeight,
        focus_column: usize,
    ) -> Self {
        let columns = Columns::new(scene, options, size, focus_column);
        let shown = &scene.order[columns.window.clone()];
        let head = head_strip(scene, options, size, columns.is_windowed);
        let is_low = options.compact && height.is_low(size);
        let rows_from = |top| Rows::new(scene, options, size, &columns, is_low, top);
        let bins_height = match height {
            PictureHeight::OfElement => {
                let all_rows = rows_from(0).bottom;
                (size.height - head.end - all_rows).max(size.length(tenths::LOWEST_BINS))
            }
            PictureHeight::OfBins(ems) => ems * size.em,
        };
        let floor = head.end + bins_height;

        // The rim need not be a whole number of ticks.
        let instance = &scene.instance;
        let rim = scene.rim.to_f64() / instance.capacity().to_f64() * instance.scale().of(12) as f64;
        // An algorithm without a limit may fill a bin past the rim, and that bin must fit into the picture too.
        let tallest = shown.iter().map(|&bin| scene.bins[bin].s() as f64).fold(rim, f64::max);
        let pixels_per_tick = f64::from(bins_height) / tallest;
        Self {
            em: size.em,
            width: size.width,
            head,
            rim: floor - (rim * pixels_per_tick).round() as i32,
            floor,
            rows: rows_from(floor),
            columns,
            gap_above_ledger: if is_low { 0 } else { size.length(tenths::GAP_ABOVE_LEDGER) },
            pixels_per_tick,
            longest_weight: longest_weight(scene, shown),
        }
    }

    /// The level to which this load fills a bin.
    pub fn y(&self, load: Ticks) -> i32 {
        self.floor - (load as f64 * self.pixels_per_tick).round() as i32
    }

    /// The height of an item of this size.
    pub fn height_of(&self, size: Ticks) -> i32 {
        self.floor - self.y(size)
    }

    /// The area of a bin. Its `x` counts from the left edge of its column.
    pub fn bin_outline(&self) -> Area {
        let margin = (self.columns.width / 10).max(1);
        Area { x: margin, y: self.rim, width: self.columns.width - 2 * margin, height: self.floor - self.rim }
    }

    /// The area of an item that lies on top of this load. Its `x` counts from the left edge of its column.
    pub fn item(&self, load: Ticks, size: Ticks) -> Area {
        let bin_outline = self.bin_outline();
        let inset = (self.columns.width / 24).min(4);
        let top = self.y(load + size);
        Area {
            x: bin_outline.x + inset,
            y: top,
            width: bin_outline.width - 2 * inset,
            height: self.y(load) - top,
        }
    }

    /// The baseline of text that is centred on this level.
    pub fn baseline(&self, level: i32) -> i32 {
        baseline_at(level, self.em)
    }

    /// The baseline of text that is centred in this row.
    pub fn line_in(&self, row: &Range<i32>) -> i32 {
        self.baseline((row.start + row.end) / 2)
    }

    /// The baseline of the number of the bin in this column.
    pub fn line_of_number(&self, column: usize) -> i32 {
        let is_lowered = self.columns.number_lines == 2 && column % 2 == 1;
        let drop = if is_lowered { self.em * tenths::SECOND_NUMBER_LINE / 10 } else { 0 };
        self.baseline(self.floor + self.em * tenths::NUMBER_ROW / 20) + 2 + drop
    }

    /// The two baselines in the row for w or for v. The number stands on the first, and its drawing on the
    /// second.
    pub fn lines_in(&self, row: &Range<i32>) -> [i32; 2] {
        [row.start + self.em * 13 / 10, row.start + self.em * 24 / 10]
    }

    /// The lower edge of the rows that belong to single bins.
    pub fn end_of_bins(&self) -> i32 {
        let Rows { number, size, excess, weight, value, .. } = &self.rows;
        [number, size, excess, weight, value].into_iter().flatten().last().map_or(self.floor, |row| row.end)
    }
}

/// The top and the bottom of the strip above the bins.
fn head_strip(scene: &Scene, options: PictureOptions, size: ElementSize, is_windowed: bool) -> Range<i32> {
    let top = if is_windowed { size.length(tenths::OVERVIEW) } else { 0 };
    let mut height = if options.names { tenths::HEAD_WITH_NAMES } else { tenths::HEAD };
    if options.paper && !scene.paper_parts.is_empty() {
        height += tenths::PAPER_PARTS;
    }
    top..top + size.length(height)
}

/// The weight whose bar has the full length. That is usually 13, because an empty bin has w = −13. On a stuck
/// run the small weights matter, so the largest weight on show gets the full length.
fn longest_weight(scene: &Scene, bins: &[usize]) -> Ticks {
    let scale = scene.instance.scale();
    match scene.stuck {
        None => scale.of(13),
        Some(_) => bins.iter().map(|&bin| scene.contents(bin).w(scale).abs()).fold(scale.of(4), Ticks::max),
    }
}
