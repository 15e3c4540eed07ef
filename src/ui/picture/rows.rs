//! The rows of numbers under the bins.

use std::ops::Range;

use super::lengths::tenths;
use super::{Columns, PictureOptions, Scene};
use crate::ui::browser::ElementSize;

/// The top and the bottom of each row that is shown. The first four are left out if the bins are too narrow.
#[derive(Clone, Debug, PartialEq)]
pub struct Rows {
    pub number: Option<Range<i32>>,
    pub bin_type: Option<Range<i32>>,
    pub size: Option<Range<i32>>,
    /// In a proof, this row has whichever number the ledger adds up.
    pub excess: Option<Range<i32>>,
    pub weight: Option<Range<i32>>,
    pub value: Option<Range<i32>>,
    pub group: Option<Range<i32>>,
    /// This row says how w and v are computed, if the margin has no room for that.
    pub key: Option<Range<i32>>,
    pub ledger: Option<Range<i32>>,
    /// The lower edge of the last row.
    pub bottom: i32,
}

impl Rows {
    /// The rows, one under the other from the level `top`. In a low picture they move closer together.
    pub fn new(
        scene: &Scene,
        options: PictureOptions,
        size: ElementSize,
        columns: &Columns,
        is_low: bool,
        top: i32,
    ) -> Self {
        let Columns { has_labels, has_captions, number_lines, .. } = *columns;
        let is_roomy = columns.width >= size.length(tenths::ROOMY_COLUMN);
        let measures = if options.compact { 0 } else { i32::from(options.weight) + i32::from(options.value) };
        // A bracket has its name on one line and its sums on the next. Under narrow bins each sum needs its own line.
        let group_lines = 1 + if is_roomy { measures.min(1) } else { measures };
        let ledger = scene.ledger();
        let line = if is_low { tenths::LOW_LINE } else { tenths::LINE };

        let mut bottom = top;
        let mut row = |is_shown: bool, height| {
            let top = bottom;
            bottom += if is_shown { size.length(height) } else { 0 };
            is_shown.then_some(top..bottom)
        };
        Self {
            number: row(
                number_lines > 0,
                tenths::NUMBER_ROW + (number_lines - 1) * tenths::SECOND_NUMBER_LINE,
            ),
            bin_type: row(has_labels && options.types, line),
            size: row(has_labels, line),
            excess: row(has_labels && (options.excess || ledger.is_some()), line),
            weight: row(options.weight && !options.compact, tenths::MEASURE_ROW),
            value: row(options.value && !options.compact, tenths::MEASURE_ROW),
            group: row(
                options.blocks && ledger.is_none(),
                tenths::BRACKET + group_lines * tenths::GROUP_LINE,
            ),
            key: row(options.captions && !has_captions && measures > 0, tenths::LINE),
            ledger: ledger.and_then(|ledger| row(true, ledger_height(ledger.lines.len(), is_low))),
            bottom,
        }
    }
}

/// The height of a ledger with this many lines above its total, in tenths of the font size. Further lines move closer
/// together for as long as they can, so that the bins stay in place from stage to stage.
fn ledger_height(lines: usize, is_low: bool) -> i32 {
    let (gap, line) =
        if is_low { (0, tenths::LOW_LEDGER_LINE) } else { (tenths::GAP_ABOVE_LEDGER, tenths::LEDGER_LINE) };
    let all_lines = (4 * line).max((lines as i32 + 1) * tenths::LOWEST_LEDGER_LINE);
    tenths::TINT_SHAPES + gap + tenths::LEDGER_HEADINGS + all_lines
}
