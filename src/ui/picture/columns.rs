//! Shares out the width of a picture among its margin, its bins and the gaps between blocks.

use std::ops::Range;

use super::lengths::tenths;
use super::options::PictureOptions;
use super::scene::Scene;
use crate::ui::browser::ElementSize;

/// The widths of a picture. They are the same at every step of a run, so that the bins stay in place.
pub struct ColumnWidths {
    /// Whether the left margin is wide enough for captions.
    pub has_captions: bool,
    /// Whether there are too many bins to draw them all.
    pub is_windowed: bool,
    /// The number of columns that are drawn.
    pub drawn: usize,
    /// The left edge of the room for the columns.
    pub left: i32,
    pub column_width: i32,
    /// The room for all the gaps between blocks together.
    pub room_for_gaps: i32,
}

/// So many pixels stay free at the right edge, so that no outline is cut off.
const RIGHT_MARGIN: i32 = 2;

impl ColumnWidths {
    /// The widths for `count` bins in a picture of this size.
    pub fn new(count: usize, options: PictureOptions, size: ElementSize) -> Self {
        let legible_width = size.length(tenths::LEGIBLE_COLUMN);
        let room_beside_captions = size.width - size.length(tenths::MARGIN_WITH_CAPTIONS);
        let has_captions = options.captions
            && size.width >= size.length(tenths::NARROWEST_WITH_CAPTIONS)
            && count <= (room_beside_captions / legible_width) as usize;
        let margin = size.length(left_margin(has_captions, options));
        let room = (size.width - margin - RIGHT_MARGIN).max(1);

        let is_windowed = count > most_columns(room, size);
        let drawn = if is_windowed { columns_in_window(count, room, size) } else { count as i32 };

        // Each block of four bins gets a third of a column as its gap, unless the bins would lose their numbers.
        let gaps = if options.blocks && !is_windowed { (drawn + 3) / 4 } else { 0 };
        let mut column_width = 3 * room / (3 * drawn + gaps);
        if room / drawn >= legible_width {
            column_width = column_width.max(legible_width);
        }
        let column_width = column_width.clamp(1, size.length(tenths::WIDEST_COLUMN));
        let room_for_gaps = (column_width * gaps / 3).min(room - column_width * drawn).max(0);

        // The columns are centred in whatever room is left.
        let left = margin + (room - column_width * drawn - room_for_gaps) / 2;
        Self { has_captions, is_windowed, drawn: drawn as usize, left, column_width, room_for_gaps }
    }

    /// The right edge of the room for the columns.
    pub fn right(&self) -> i32 {
        self.left + self.column_width * self.drawn as i32 + self.room_for_gaps
    }

    /// The left edge of each column in the window. A gap opens before every group but the first.
    pub fn edges(&self, scene: &Scene, window: &Range<usize>) -> Vec<i32> {
        let groups = if self.room_for_gaps > 0 { scene.groups.get(1..).unwrap_or_default() } else { &[] };
        let gaps = groups.len() as i32;
        let gap = (self.room_for_gaps / gaps.max(1)).min(self.column_width * 2 / 3);
        let first = self.left + (self.room_for_gaps - gap * gaps) / 2;
        let edge = |column: usize| {
            let gaps_before = groups.partition_point(|(_, columns)| columns.start <= column) as i32;
            first + self.column_width * (column - window.start) as i32 + gap * gaps_before
        };
        window.clone().map(edge).collect()
    }
}

/// The width of the left margin, in tenths of the font size.
fn left_margin(has_captions: bool, options: PictureOptions) -> i32 {
    if has_captions {
        tenths::MARGIN_WITH_CAPTIONS
    } else if options.weight || options.value || options.excess {
        tenths::MARGIN_WITH_NAMES
    } else {
        tenths::PLAIN_MARGIN
    }
}

/// How many bins can be drawn side by side. A phone shows a few bins with their numbers, in place of many without.
fn most_columns(room: i32, size: ElementSize) -> usize {
    let is_on_phone = size.width < size.length(tenths::PHONE);
    let narrowest = size.length(if is_on_phone { tenths::LEGIBLE_COLUMN } else { tenths::NARROWEST_COLUMN });
    (room / narrowest.max(1)).max(1) as usize
}

/// How many of `count` bins a window shows. Each column must be wide enough for the longest bin number.
fn columns_in_window(count: usize, room: i32, size: ElementSize) -> i32 {
    let digits = count.ilog10() as i32 + 1;
    let width = size.length(tenths::COLUMN_IN_WINDOW.max(tenths::DIGIT * digits));
    (room / width).clamp(1, count as i32)
}
