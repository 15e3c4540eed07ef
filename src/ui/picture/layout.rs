//! Where the parts of a picture stand, in pixels from its top left corner.
//!
//! From top to bottom, a picture has a strip called the *head*, the bins from their *rim* to their *floor*, and
//! rows of numbers. If there are too many bins, only a *window* of neighbouring columns is drawn.

use std::ops::Range;

use super::area::Area;
use super::columns::ColumnWidths;
use super::lengths::{baseline_at, characters_in, tenths};
use super::options::PictureOptions;
use super::rows::{head_strip, row_heights};
use super::scene::Scene;
use crate::model::{Number, Ticks};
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
    pub height: i32,

    /// The columns that are drawn.
    pub window: Range<usize>,
    /// Whether some columns are outside the window.
    pub is_windowed: bool,
    /// The edges of the room for the columns, with the gaps between blocks.
    pub left: i32,
    pub right: i32,
    /// The width of a column, which holds one bin and its margins.
    pub column_width: i32,
    /// The left edge of each column in the window.
    column_edges: Vec<i32>,
    /// Whether the left margin is wide enough to say what each level and each row means.
    pub has_captions: bool,

    /// The strip above the bins, for an item on its way and for the proof's marks.
    pub head: Range<i32>,
    /// The levels of the top and of the bottom of a bin.
    pub rim: i32,
    pub floor: i32,
    /// The rows under the bins, from top to bottom. The first four are left out if the bins are too narrow.
    pub number_row: Option<Range<i32>>,
    pub type_row: Option<Range<i32>>,
    pub size_row: Option<Range<i32>>,
    /// In a proof, this row has whichever number the ledger adds up.
    pub excess_row: Option<Range<i32>>,
    pub weight_row: Option<Range<i32>>,
    pub value_row: Option<Range<i32>>,
    pub group_row: Option<Range<i32>>,
    /// This row says how w and v are computed, if the margin has no room for that.
    pub key_row: Option<Range<i32>>,
    pub ledger_row: Option<Range<i32>>,
    pub gap_above_ledger: i32,
    /// Whether the bins' numbers take turns on two lines.
    pub are_numbers_staggered: bool,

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
        let columns = ColumnWidths::new(scene.order.len(), options, size);
        let window = window(scene.order.len(), columns.drawn, focus_column);
        let shown = &scene.order[window.clone()];

        let is_low = options.compact && height.is_low(size);
        let head = head_strip(scene, options, size, columns.is_windowed);
        let row_heights = row_heights(scene, options, size, is_low, &columns);
        let all_rows: i32 = row_heights.iter().flatten().sum();
        let bins_height = match height {
            PictureHeight::OfElement => {
                (size.height - head.end - all_rows).max(size.length(tenths::LOWEST_BINS))
            }
            PictureHeight::OfBins(ems) => ems * size.em,
        };
        let floor = head.end + bins_height;

        // Each row that is shown begins where the one before it ends.
        let mut bottom = floor;
        let rows = row_heights.map(|height| {
            let top = bottom;
            bottom += height?;
            Some(top..bottom)
        });
        let [
            number_row,
            type_row,
            size_row,
            excess_row,
            weight_row,
            value_row,
            group_row,
            key_row,
            ledger_row,
        ] = rows;

        // An algorithm without a limit may fill a bin past the rim, and that bin must fit into the picture too.
        let rim = ticks_in(scene.rim, scene);
        let tallest = shown.iter().map(|&bin| scene.bins[bin].s() as f64).fold(rim, f64::max);
        let pixels_per_tick = f64::from(bins_height) / tallest;
        Self {
            em: size.em,
            width: size.width,
            height: bottom,
            is_windowed: columns.is_windowed,
            left: columns.left,
            right: columns.right(),
            column_width: columns.column_width,
            column_edges: columns.edges(scene, &window),
            window,
            has_captions: columns.has_captions,
            head,
            rim: floor - (rim * pixels_per_tick).round() as i32,
            floor,
            number_row,
            type_row,
            size_row,
            excess_row,
            weight_row,
            value_row,
            group_row,
            key_row,
            ledger_row,
            gap_above_ledger: if is_low { 0 } else { size.length(tenths::GAP_ABOVE_LEDGER) },
            are_numbers_staggered: columns.number_lines == 2,
            pixels_per_tick,
            longest_weight: longest_weight(scene, shown),
        }
    }

    /// The left edge of a column in the window.
    pub fn x(&self, column: usize) -> i32 {
        self.column_edges[column - self.window.start]
    }

    /// The left and the right edge of some columns, as far as they are in the window.
    pub fn span(&self, columns: &Range<usize>) -> Option<Range<i32>> {
        let first = columns.start.max(self.window.start);
        let end = columns.end.min(self.window.end);
        (first < end).then(|| self.x(first)..self.x(end - 1) + self.column_width)
    }

    /// The left and the right edge of each stretch of these columns that has no gap. They must be in the window.
    pub fn spans(&self, columns: Range<usize>) -> Vec<Range<i32>> {
        let edges: Vec<i32> = columns.map(|column| self.x(column)).collect();
        let stretches = edges.chunk_by(|left, right| left + self.column_width == *right);
        stretches.map(|edges| edges[0]..edges[edges.len() - 1] + self.column_width).collect()
    }

    /// The middle of a column, if that column is in the window.
    pub fn middle_of(&self, column: usize) -> Option<i32> {
        self.window.contains(&column).then(|| self.x(column) + self.column_width / 2)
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
        let margin = (self.column_width / 10).max(1);
        Area { x: margin, y: self.rim, width: self.column_width - 2 * margin, height: self.floor - self.rim }
    }

    /// The area of an item that lies on top of this load. Its `x` counts from the left edge of its column.
    pub fn item(&self, load: Ticks, size: Ticks) -> Area {
        let bin_outline = self.bin_outline();
        let inset = (self.column_width / 24).min(4);
        let top = self.y(load + size);
        Area {
            x: bin_outline.x + inset,
            y: top,
            width: bin_outline.width - 2 * inset,
            height: self.y(load) - top,
        }
    }

    /// Moves an area whose `x` counts from the left edge of a column into that column of the picture.
    pub fn in_column(&self, column: usize, area: Area) -> Area {
        Area { x: self.x(column) + area.x, ..area }
    }

    /// Whether the bins are wide enough for their numbers.
    pub fn has_labels(&self) -> bool {
        self.size_row.is_some()
    }

    /// How many characters fit into this width.
    pub fn characters_in(&self, width: i32) -> usize {
        characters_in(width, self.em)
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
        let is_lowered = self.are_numbers_staggered && column % 2 == 1;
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
        let rows = [&self.number_row, &self.size_row, &self.excess_row, &self.weight_row, &self.value_row];
        rows.into_iter().flatten().last().map_or(self.floor, |row| row.end)
    }
}

/// A size in the scene's ticks. It need not be a whole number of them.
fn ticks_in(size: Number, scene: &Scene) -> f64 {
    size.to_f64() / scene.instance.capacity().to_f64() * scene.instance.scale().of(12) as f64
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

/// The `drawn` columns out of `count` that are shown for the column `focus_column`. The window moves by half its
/// length at a time, so that it does not shift with every item.
fn window(count: usize, drawn: usize, focus_column: usize) -> Range<usize> {
    let stride = (drawn / 2).max(1);
    let start = (focus_column.saturating_sub(drawn / 4) / stride * stride).min(count - drawn);
    start..start + drawn
}
