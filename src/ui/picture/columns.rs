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
    /// Whether the columns are wide enough for the rows of numbers under them.
    pub has_labels: bool,
    /// On how many lines the bins' own numbers take turns. It is 0 if even two lines are too few.
    pub number_lines: i32,
}

/// So many pixels stay free at the right edge, so that no outline is cut off.
const RIGHT_MARGIN: i32 = 2;

impl ColumnWidths {
    /// The widths for `count` bins in a picture of this size.
    pub fn new(count: usize, options: PictureOptions, size: ElementSize) -> Self {
        let is_on_phone = size.width < size.length(tenths::PHONE);
        let legible_width = size.length(if options.compact {
            tenths::LEGIBLE_COMPACT_COLUMN
        } else {
            tenths::LEGIBLE_COLUMN
        });
        let number_width = size.length(tenths::DIGIT * digits(count)) - 1;
        let room_beside_captions = size.width - size.length(tenths::MARGIN_WITH_CAPTIONS);
        let has_captions = options.captions
            && size.width >= size.length(tenths::NARROWEST_WITH_CAPTIONS)
            && count <= (room_beside_captions / legible_width) as usize;
        let margin = size.length(left_margin(has_captions, is_on_phone, options));
        let room = (size.width - margin - RIGHT_MARGIN).max(1);

        // A phone shows a few bins with all their numbers, in place of many with only their own.
        let half_a_number = size.length(tenths::NARROWEST_COLUMN).max((number_width + 1) / 2);
        let narrowest = if is_on_phone { legible_width } else { half_a_number };
        let is_windowed = !options.whole && count > (room / narrowest.max(1)).max(1) as usize;
        let drawn = if is_windowed { columns_in_window(count, room, size) } else { count as i32 };

        // Each block of four bins gets a part of a column as its gap, unless the bins would lose their numbers.
        let gaps = if options.blocks && !is_windowed { (drawn + 3) / 4 } else { 0 };
        let parts = if options.compact && is_on_phone { 8 } else { 3 };
        let widths_worth_keeping =
            [legible_width, half_a_number].into_iter().filter(|&width| width <= room / drawn);
        let column_width = widths_worth_keeping.fold(parts * room / (parts * drawn + gaps), i32::max);
        let column_width = column_width.clamp(1, size.length(tenths::WIDEST_COLUMN));
        let room_for_gaps = (column_width * gaps / 3).min(room - column_width * drawn).max(0);

        // The columns are centred in whatever room is left.
        let left = margin + (room - column_width * drawn - room_for_gaps) / 2;
        Self {
            has_captions,
            is_windowed,
            drawn: drawn as usize,
            left,
            column_width,
            room_for_gaps,
            has_labels: column_width >= legible_width,
            number_lines: (1..=2).find(|lines| lines * column_width >= number_width).unwrap_or(0),
        }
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
fn left_margin(has_captions: bool, is_on_phone: bool, options: PictureOptions) -> i32 {
    if has_captions {
        tenths::MARGIN_WITH_CAPTIONS
    } else if options.compact && is_on_phone {
        tenths::COMPACT_MARGIN_ON_PHONE
    } else if options.compact || options.weight || options.value || options.excess {
        tenths::MARGIN_WITH_NAMES
    } else {
        tenths::PLAIN_MARGIN
    }
}

/// The number of digits in the longest of `count` bin numbers.
fn digits(count: usize) -> i32 {
    count.ilog10() as i32 + 1
}

/// How many of `count` bins a window shows. Each column must be wide enough for the longest bin number.
fn columns_in_window(count: usize, room: i32, size: ElementSize) -> i32 {
    let width = size.length(tenths::COLUMN_IN_WINDOW.max(tenths::DIGIT * digits(count)));
    (room / width).clamp(1, count as i32)
}
