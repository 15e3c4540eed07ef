//! The lengths in a picture. All of them grow with the font size, which is called `em`, as in CSS.

use crate::ui::browser::ElementSize;

impl ElementSize {
    /// One of the lengths in [`tenths`], in pixels.
    pub(super) fn length(self, tenths: i32) -> i32 {
        self.em * tenths / 10
    }
}

/// Lengths in tenths of the font size.
pub mod tenths {
    /// The strip with all bins, which stands above a window.
    pub const OVERVIEW: i32 = 24;
    /// The strip above the bins, which grows when it holds the names of bins or the paper's parts.
    pub const HEAD: i32 = 24;
    pub const HEAD_WITH_NAMES: i32 = 29;
    pub const PAPER_PARTS: i32 = 18;
    /// The rows under the bins. A measure is the weight or the value.
    pub const LINE: i32 = 15;
    pub const NUMBER_ROW: i32 = 19;
    pub const MEASURE_ROW: i32 = 27;
    pub const BRACKET: i32 = 8;
    pub const GROUP_LINE: i32 = 12;
    pub const LOWEST_BINS: i32 = 60;
    /// The numbers of narrow bins take turns on two lines, and the second line adds this much.
    pub const SECOND_NUMBER_LINE: i32 = 11;

    /// The shapes at the foot of the proof's tints, and the headings of its ledger.
    pub const TINT_SHAPES: i32 = 11;
    pub const GAP_ABOVE_LEDGER: i32 = 7;
    pub const LEDGER_HEADINGS: i32 = 18;
    /// A line of the ledger: where there is room, in a picture under `LOW_PICTURE`, and in a long ledger.
    pub const LEDGER_LINE: i32 = 22;
    pub const LOW_LEDGER_LINE: i32 = 16;
    pub const LOWEST_LEDGER_LINE: i32 = 13;
    /// A compact picture under this height, or with bins up to this height, moves its rows closer together.
    pub const LOW_PICTURE: i32 = 340;
    pub const LOW_BINS: i32 = 100;
    pub const LOW_LINE: i32 = 13;

    /// The left margin, which grows when it holds the names of the rows or captions.
    pub const PLAIN_MARGIN: i32 = 29;
    pub const COMPACT_MARGIN_ON_PHONE: i32 = 23;
    pub const MARGIN_WITH_NAMES: i32 = 41;
    pub const MARGIN_WITH_CAPTIONS: i32 = 122;
    pub const NARROWEST_WITH_CAPTIONS: i32 = 460;
    /// A picture under this width is on a phone.
    pub const PHONE: i32 = 380;

    pub const WIDEST_COLUMN: i32 = 80;
    /// Under a bin of this width, the two sums of a block fit on one line.
    pub const ROOMY_COLUMN: i32 = 50;
    /// A narrower column has no numbers but its own. A compact picture allows less.
    pub const LEGIBLE_COLUMN: i32 = 23;
    pub const LEGIBLE_COMPACT_COLUMN: i32 = 17;
    pub const NARROWEST_COLUMN: i32 = 8;
    pub const COLUMN_IN_WINDOW: i32 = 29;
    /// A digit of a bin's number, with its share of the gap to the next number.
    pub const DIGIT: i32 = 8;
}

/// How many characters fit into a width. A character may be narrowed to 9/20 of the font size.
pub fn characters_in(width: i32, em: i32) -> usize {
    (width * 20 / (em * 9)).max(0) as usize
}

/// The baseline of text that is centred on a level. A digit is about 72% of the font size high.
pub fn baseline_at(level: i32, em: i32) -> i32 {
    level + em * 36 / 100
}

/// A number on an item or under a bin has at most this many characters, however wide the bin is.
pub const LONGEST_NUMBER: usize = 8;
