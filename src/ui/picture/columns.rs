//! Shares out the width of a picture among its margin, its bins and the gaps between blocks. If there are too many
//! bins, only a *window* of neighbouring columns is drawn.

use std::ops::Range;

use super::lengths::tenths;
use super::{Area, PictureOptions, Scene};
use crate::ui::browser::ElementSize;

/// Where the columns stand. Their widths are the same at every step of a run, so that the bins stay in place.
#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    /// The columns that are drawn.
    pub window: Range<usize>,
    /// Whether some columns are outside the window.
    pub is_windowed: bool,
    /// The edges of the room for the columns, with the gaps between blocks.
    pub left: i32,
    pub right: i32,
    /// The width of a column, which holds one bin and its margins.
    pub width: i32,
    /// The left edge of each column in the window.
    edges: Vec<i32>,
    /// Whether the left margin is wide enough to say what each level and each row means.
    pub has_captions: bool,
    /// Whether the columns are wide enough for the rows of numbers under them.
    pub has_labels: bool,
    /// On how many lines the bins' own numbers take turns. It is 0 if even two lines are too few.
    pub number_lines: i32,
}

/// So many pixels stay free at the right edge, so that no outline is cut off.
const RIGHT_MARGIN: i32 = 2;

impl Columns {
    /// The columns of a scene in a picture of this size. The window contains `focus_column`.
    pub fn new(scene: &Scene, options: PictureOptions, size: ElementSize, focus_column: usize) -> Self {
        let count = scene.order.len();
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
        let width = widths_worth_keeping.fold(parts * room / (parts * drawn + gaps), i32::max);
        let width = width.clamp(1, size.length(tenths::WIDEST_COLUMN));
        let room_for_gaps = (width * gaps / 3).min(room - width * drawn).max(0);

        // The columns are centred in whatever room is left.
        let left = margin + (room - width * drawn - room_for_gaps) / 2;
        let window = window(count, drawn as usize, focus_column);
        Self {
            edges: edges(scene, &window, left, width, room_for_gaps),
            window,
            is_windowed,
            left,
            right: left + width * drawn + room_for_gaps,
            width,
            has_captions,
            has_labels: width >= legible_width,
            number_lines: (1..=2).find(|lines| lines * width >= number_width).unwrap_or(0),
        }
    }

    /// The left edge of a column in the window.
    pub fn x(&self, column: usize) -> i32 {
        self.edges[column - self.window.start]
    }

    /// The middle of a column, if that column is in the window.
    pub fn middle_of(&self, column: usize) -> Option<i32> {
        self.window.contains(&column).then(|| self.x(column) + self.width / 2)
    }

    /// The left and the right edge of some columns, as far as they are in the window.
    pub fn span(&self, columns: &Range<usize>) -> Option<Range<i32>> {
        let first = columns.start.max(self.window.start);
        let end = columns.end.min(self.window.end);
        (first < end).then(|| self.x(first)..self.x(end - 1) + self.width)
    }

    /// Moves an area whose `x` counts from the left edge of a column into that column of the picture.
    pub fn place(&self, column: usize, area: Area) -> Area {
        Area { x: self.x(column) + area.x, ..area }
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

/// The `drawn` columns out of `count` that are shown for the column `focus_column`. The window moves by half its
/// length at a time, so that it does not shift with every item.
fn window(count: usize, drawn: usize, focus_column: usize) -> Range<usize> {
    let stride = (drawn / 2).max(1);
    let start = (focus_column.saturating_sub(drawn / 4) / stride * stride).min(count - drawn);
    start..start + drawn
}

/// The left edge of each column in the window. A gap opens before every group but the first.
fn edges(scene: &Scene, window: &Range<usize>, left: i32, width: i32, room_for_gaps: i32) -> Vec<i32> {
    let groups = if room_for_gaps > 0 { scene.groups.get(1..).unwrap_or_default() } else { &[] };
    let gaps = groups.len() as i32;
    let gap = (room_for_gaps / gaps.max(1)).min(width * 2 / 3);
    let first = left + (room_for_gaps - gap * gaps) / 2;
    let edge = |column: usize| {
        let gaps_before = groups.partition_point(|(_, columns)| columns.start <= column) as i32;
        first + width * (column - window.start) as i32 + gap * gaps_before
    };
    window.clone().map(edge).collect()
}
