//! Where the columns stand, and how high a size reaches.
//!
//! Up to [`FEW`] bins keep their labels, and scroll if they must. More bins share the width and lose their
//! labels. When they would be too thin, a window of them is drawn under an overview.

use std::ops::Range;

use crate::model::Ticks;

/// The room left of the first column, for the scale.
pub const AXIS: i32 = 30;
/// The height of the overview.
const OVERVIEW: i32 = 40;
const FEW: usize = 24;
const LABELLED: f64 = 32.0;
const THINNEST: f64 = 7.0;
const WIDEST: f64 = 96.0;
/// The gap between two groups, in columns.
const GAP: f64 = 0.25;

pub struct Needs<'a> {
    pub frame: (i32, i32),
    pub columns: usize,
    pub begins_group: &'a dyn Fn(usize) -> bool,
    /// The column that a window must show.
    pub focus: usize,
    /// The highest size that is drawn.
    pub top: Ticks,
    /// The room for labels above and below the bins.
    pub head: i32,
    pub foot: i32,
    /// A small picture beside the main one. It never scrolls, and has no overview.
    pub is_small: bool,
}

pub struct Layout {
    pub width: i32,
    /// How much of the width is in view. With less than all, the bins scroll.
    pub view: i32,
    pub height: i32,
    /// The columns that are drawn.
    pub window: Range<usize>,
    pub is_windowed: bool,
    /// The width of a column, and of the bin in it.
    pub pitch: i32,
    pub bin_width: i32,
    pub floor: i32,
    centres: Vec<i32>,
    per_tick: f64,
}

impl Layout {
    pub fn new(needs: &Needs<'_>) -> Self {
        let room = f64::from((needs.frame.0 - AXIS - 2).max(120));
        // The most groups that the columns can form, so that the mode does not change with the phase.
        let is_windowed =
            needs.columns > FEW && room / (needs.columns as f64 * (1.0 + GAP / 4.0) + 1.0) < THINNEST;
        let shown = if is_windowed {
            ((room / if needs.is_small { THINNEST } else { 1.4 * LABELLED }) as usize).clamp(1, needs.columns)
        } else {
            needs.columns
        };
        let first = needs.focus.saturating_sub(shown / 2).min(needs.columns - shown);
        let window = first..first + shown;

        let gap_before =
            |column: usize| if column > first && (needs.begins_group)(column) { GAP } else { 0.0 };
        let units = shown as f64 + window.clone().map(gap_before).sum::<f64>();
        let narrowest = if needs.columns <= FEW && !needs.is_small { LABELLED } else { 0.0 };
        let pitch = (room / units).clamp(narrowest, WIDEST);
        let mut x = f64::from(AXIS) + ((room - units * pitch) / 2.0).max(0.0) - pitch / 2.0;
        let centres = window.clone().map(|column| {
            x += pitch * (1.0 + gap_before(column));
            x.round() as i32
        });

        let height = needs.frame.1 - if is_windowed && !needs.is_small { OVERVIEW } else { 0 };
        let floor = height - needs.foot;
        Self {
            width: AXIS + 2 + room.max(units * pitch).round() as i32,
            view: AXIS + 2 + room as i32,
            height,
            centres: centres.collect(),
            window,
            is_windowed,
            pitch: pitch as i32,
            bin_width: (pitch * 0.42) as i32 * 2,
            floor,
            per_tick: f64::from((floor - needs.head).max(40)) / needs.top as f64,
        }
    }

    /// The centre of a column, if it is drawn.
    pub fn x(&self, column: usize) -> Option<i32> {
        self.centres.get(column.checked_sub(self.window.start)?).copied()
    }

    /// The left and right edge of those of `columns` that are drawn.
    pub fn span(&self, columns: &Range<usize>) -> Option<(i32, i32)> {
        let (first, end) = (columns.start.max(self.window.start), columns.end.min(self.window.end));
        let last = end.checked_sub(1).filter(|&last| last >= first)?;
        Some((self.x(first)? - self.bin_width / 2, self.x(last)? + self.bin_width / 2))
    }

    pub fn y(&self, size: Ticks) -> i32 {
        self.floor - self.length(size as f64)
    }

    /// The height of a number of ticks.
    pub fn length(&self, ticks: f64) -> i32 {
        (ticks * self.per_tick).round() as i32
    }

    /// The bins are too narrow for any label.
    pub fn is_narrow(&self) -> bool {
        self.bin_width < 14
    }

    /// The labels need a smaller type.
    pub fn is_dense(&self) -> bool {
        self.pitch < 42
    }

    /// How many characters fit under a column.
    pub fn room(&self) -> usize {
        match self.pitch as usize {
            ..26 => 0,
            pitch if self.is_dense() => pitch / 6,
            pitch => (pitch * 3 / 20).min(10),
        }
    }
}
