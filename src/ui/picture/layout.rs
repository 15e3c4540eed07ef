//! Where the parts of a picture stand, in pixels. Every length follows the size of the type.

use std::ops::Range;

use super::{Scene, Show};
use crate::model::{Number, Ticks};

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

impl Area {
    pub fn middle(self) -> (i32, i32) {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    /// The part of this area that lies at or below the level `top`.
    pub fn cut_off_above(self, top: i32) -> Self {
        let cut = (top - self.y).max(0);
        Self { y: self.y + cut, height: self.height - cut, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub em: i32,
    pub width: i32,
    pub height: i32,

    /// The columns that are drawn.
    pub window: Range<usize>,
    pub is_windowed: bool,
    /// The edges of the room for the columns, with the gaps between blocks.
    pub left: i32,
    pub right: i32,
    /// The width of a column.
    pub pitch: i32,
    /// The left edge of each column in the window.
    column_edges: Vec<i32>,
    /// The margin on the left is wide enough to say what each level and each row means.
    pub has_captions: bool,

    /// The strip above the bins, for an item on its way and for the proof's marks.
    pub head: Range<i32>,
    pub rim: i32,
    pub floor: i32,
    /// The first four rows are left out when the bins are too narrow for numbers.
    pub number_row: Option<Range<i32>>,
    pub type_row: Option<Range<i32>>,
    pub size_row: Option<Range<i32>>,
    pub excess_row: Option<Range<i32>>,
    pub weight_row: Option<Range<i32>>,
    pub value_row: Option<Range<i32>>,
    pub group_row: Option<Range<i32>>,
    /// Says how w and v are computed, where the margin has no room for that.
    pub key_row: Option<Range<i32>>,

    pixels_per_size: f64,
    /// The weight whose bar has the full length.
    pub longest_weight: Ticks,
}

/// Lengths in tenths of the size of the type.
mod tenths {
    pub const OVERVIEW: i32 = 24;
    pub const HEAD: i32 = 24;
    pub const HEAD_WITH_NAMES: i32 = 29;
    pub const PAPER_PARTS: i32 = 18;
    pub const LINE: i32 = 15;
    pub const NUMBER_ROW: i32 = 19;
    pub const MEASURE_ROW: i32 = 27;
    pub const BRACKET: i32 = 8;
    pub const GROUP_LINE: i32 = 12;
    pub const LOWEST_BINS: i32 = 60;

    pub const PLAIN_MARGIN: i32 = 29;
    pub const MARGIN_WITH_NAMES: i32 = 41;
    pub const MARGIN_WITH_CAPTIONS: i32 = 122;
    pub const NARROWEST_WITH_CAPTIONS: i32 = 460;
    /// A picture under this width is on a phone.
    pub const PHONE: i32 = 380;

    pub const WIDEST_PITCH: i32 = 80;
    /// Under a bin of this width, the two sums of a block fit on one line.
    pub const ROOMY_PITCH: i32 = 50;
    /// Numbers need this much.
    pub const LEGIBLE_PITCH: i32 = 23;
    pub const NARROWEST_PITCH: i32 = 8;
    pub const WINDOW_PITCH: i32 = 29;
    /// A digit of a bin's number, with its share of the gap to the next number.
    pub const DIGIT: i32 = 8;
}

impl Frame {
    fn length(self, tenths: i32) -> i32 {
        self.em * tenths / 10
    }
}

/// How the width is shared out. That is the same at every step of a run, so that the bins stay put.
struct Columns {
    has_captions: bool,
    is_windowed: bool,
    drawn: usize,
    left: i32,
    pitch: i32,
    /// The room that is kept for the gaps between blocks.
    spare: i32,
}

impl Columns {
    fn new(count: usize, show: Show, frame: Frame) -> Self {
        let legible = frame.length(tenths::LEGIBLE_PITCH);
        let beside_captions = frame.width - frame.length(tenths::MARGIN_WITH_CAPTIONS);
        let has_captions = show.captions
            && frame.width >= frame.length(tenths::NARROWEST_WITH_CAPTIONS)
            && count <= (beside_captions / legible) as usize;
        let margin = frame.length(match has_captions {
            true => tenths::MARGIN_WITH_CAPTIONS,
            false if show.weight || show.value || show.excess => tenths::MARGIN_WITH_NAMES,
            false => tenths::PLAIN_MARGIN,
        });
        let room = (frame.width - margin - 2).max(1);

        // A phone shows a few bins with their numbers, in place of many bins without.
        let is_on_phone = frame.width < frame.length(tenths::PHONE);
        let least_pitch = if is_on_phone { legible } else { frame.length(tenths::NARROWEST_PITCH) };
        let is_windowed = count > (room / least_pitch.max(1)).max(1) as usize;
        let window_pitch =
            frame.length(tenths::WINDOW_PITCH.max(tenths::DIGIT * (count.ilog10() as i32 + 1)));
        let drawn = if is_windowed { (room / window_pitch).clamp(1, count as i32) } else { count as i32 };

        // Each block gets a third of a column as its gap, unless that would cost the bins their numbers.
        let thirds_for_gaps = if show.blocks && !is_windowed { (drawn + 3) / 4 } else { 0 };
        let with_gaps = 3 * room / (3 * drawn + thirds_for_gaps);
        let pitch = if room / drawn >= legible { with_gaps.max(legible) } else { with_gaps };
        let pitch = pitch.clamp(1, frame.length(tenths::WIDEST_PITCH));
        let spare = (pitch * thirds_for_gaps / 3).min(room - pitch * drawn).max(0);
        let left = margin + (room - pitch * drawn - spare) / 2;
        Self { has_captions, is_windowed, drawn: drawn as usize, left, pitch, spare }
    }

    /// The left edge of each column in the window. A gap opens wherever a group begins.
    fn edges(&self, scene: &Scene, window: &Range<usize>) -> Vec<i32> {
        let groups = if self.spare > 0 { scene.groups.get(1..).unwrap_or_default() } else { &[] };
        let gaps = groups.len() as i32;
        let gap = (self.spare / gaps.max(1)).min(self.pitch * 2 / 3);
        let first = self.left + (self.spare - gap * gaps) / 2;
        let edge = |column: usize| {
            let gaps_before = groups.partition_point(|(_, columns)| columns.start <= column) as i32;
            first + self.pitch * (column - window.start) as i32 + gap * gaps_before
        };
        window.clone().map(edge).collect()
    }
}

impl Layout {
    /// If not all bins can be drawn, the window shows the column `around`.
    pub fn new(scene: &Scene, show: Show, frame: Frame, height: Height, around: usize) -> Self {
        let columns = Columns::new(scene.order.len(), show, frame);
        let has_labels = columns.pitch >= frame.length(tenths::LEGIBLE_PITCH);
        let measures = i32::from(show.weight) + i32::from(show.value);
        let is_roomy = columns.pitch >= frame.length(tenths::ROOMY_PITCH);
        // A bracket has its name on one line and its sums on the next, or on a line each where bins are narrow.
        let group_lines = match scene.marks {
            Some(_) => 2,
            None if is_roomy => 1 + measures.min(1),
            None => 1 + measures,
        };
        let rows = [
            (has_labels, tenths::NUMBER_ROW),
            (has_labels && show.types, tenths::LINE),
            (has_labels, tenths::LINE),
            (has_labels && show.excess, tenths::LINE),
            (show.weight, tenths::MEASURE_ROW),
            (show.value, tenths::MEASURE_ROW),
            (show.blocks, tenths::BRACKET + group_lines * tenths::GROUP_LINE),
            (show.captions && !columns.has_captions && measures > 0, tenths::LINE),
        ]
        .map(|(is_shown, tenths)| is_shown.then_some(frame.length(tenths)));

        let top = if columns.is_windowed { frame.length(tenths::OVERVIEW) } else { 0 };
        let has_paper_parts = show.paper && !scene.paper_parts.is_empty();
        let head_tenths = if show.names { tenths::HEAD_WITH_NAMES } else { tenths::HEAD };
        let head =
            top..top + frame.length(head_tenths + if has_paper_parts { tenths::PAPER_PARTS } else { 0 });
        let foot: i32 = rows.iter().flatten().sum();
        let bins_height = match height {
            Height::OfFrame => (frame.height - head.end - foot).max(frame.length(tenths::LOWEST_BINS)),
            Height::OfBins(ems) => ems * frame.em,
        };
        let floor = head.end + bins_height;
        let mut bottom = floor;
        let [number_row, type_row, size_row, excess_row, weight_row, value_row, group_row, key_row] = rows
            .map(|height| {
                bottom += height?;
                Some(bottom - height?..bottom)
            });

        let window = window(scene.order.len(), columns.drawn, around);
        let shown = &scene.order[window.clone()];
        let rim = ticks_in(scene.rim, scene);
        let tallest = shown.iter().map(|&bin| scene.bins[bin].s() as f64).fold(rim, f64::max);
        let pixels_per_size = f64::from(bins_height) / tallest;
        Self {
            em: frame.em,
            width: frame.width,
            height: bottom,
            is_windowed: columns.is_windowed,
            left: columns.left,
            right: columns.left + columns.pitch * columns.drawn as i32 + columns.spare,
            pitch: columns.pitch,
            column_edges: columns.edges(scene, &window),
            window,
            has_captions: columns.has_captions,
            head,
            rim: floor - (rim * pixels_per_size).round() as i32,
            floor,
            number_row,
            type_row,
            size_row,
            excess_row,
            weight_row,
            value_row,
            group_row,
            key_row,
            pixels_per_size,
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
        (first < end).then(|| self.x(first)..self.x(end - 1) + self.pitch)
    }

    /// The middle of a column, if that column is in the window.
    pub fn middle_of(&self, column: usize) -> Option<i32> {
        self.window.contains(&column).then(|| self.x(column) + self.pitch / 2)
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
        let margin = (self.pitch / 10).max(1);
        Area { x: margin, y: self.rim, width: self.pitch - 2 * margin, height: self.floor - self.rim }
    }

    /// An item that lies on this load, from the left edge of its column.
    pub fn item(&self, load: Ticks, size: Ticks) -> Area {
        let vessel = self.vessel();
        let inset = (self.pitch / 24).min(4);
        let top = self.y(load + size);
        Area { x: vessel.x + inset, y: top, width: vessel.width - 2 * inset, height: self.y(load) - top }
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
        self.baseline((row.start + row.end) / 2)
    }

    /// The two lines of the row for w or for v: the first has the number, and the second has its drawing.
    pub fn lines_in(&self, row: &Range<i32>) -> [i32; 2] {
        [row.start + self.em * 13 / 10, row.start + self.em * 24 / 10]
    }

    /// The lower edge of the rows that belong to single bins.
    pub fn end_of_bins(&self) -> i32 {
        let rows = [&self.size_row, &self.excess_row, &self.weight_row, &self.value_row];
        rows.into_iter().flatten().last().map_or(self.floor, |row| row.end)
    }
}

fn ticks_in(size: Number, scene: &Scene) -> f64 {
    size.to_f64() / scene.instance.capacity().to_f64() * scene.instance.scale().of(12) as f64
}

/// An empty bin has w = −13. On a failed run the small weights are the ones that matter, so they get longer bars.
fn longest_weight(scene: &Scene, bins: &[usize]) -> Ticks {
    let scale = scene.instance.scale();
    match scene.stuck {
        None => scale.of(13),
        Some(_) => bins.iter().map(|&bin| scene.contents(bin).w(scale).abs()).fold(scale.of(4), Ticks::max),
    }
}

/// The window moves by half its length, so that it does not follow every single item.
fn window(count: usize, drawn: usize, around: usize) -> Range<usize> {
    let stride = (drawn / 2).max(1);
    let start = (around.saturating_sub(drawn / 4) / stride * stride).min(count - drawn);
    start..start + drawn
}
