//! Shares out the height of a picture among the strip above its bins and the rows under them.

use std::ops::Range;

use super::columns::ColumnWidths;
use super::lengths::tenths;
use super::options::PictureOptions;
use super::scene::Scene;
use crate::ui::browser::ElementSize;

/// The top and the bottom of the strip above the bins.
pub fn head_strip(
    scene: &Scene,
    options: PictureOptions,
    size: ElementSize,
    is_windowed: bool,
) -> Range<i32> {
    let top = if is_windowed { size.length(tenths::OVERVIEW) } else { 0 };
    let mut height = if options.names { tenths::HEAD_WITH_NAMES } else { tenths::HEAD };
    if options.paper && !scene.paper_parts.is_empty() {
        height += tenths::PAPER_PARTS;
    }
    top..top + size.length(height)
}

/// The height of each row under the bins, from top to bottom. A row that is not shown has none.
pub fn row_heights(
    scene: &Scene,
    options: PictureOptions,
    size: ElementSize,
    is_low: bool,
    columns: &ColumnWidths,
) -> [Option<i32>; 9] {
    let has_labels = columns.has_labels;
    let is_roomy = columns.column_width >= size.length(tenths::ROOMY_COLUMN);
    let measures = if options.compact { 0 } else { i32::from(options.weight) + i32::from(options.value) };
    // A bracket has its name on one line and its sums on the next. Under narrow bins each sum needs its own line.
    let group_lines = 1 + if is_roomy { measures.min(1) } else { measures };
    let ledger = scene.marks.as_ref().and_then(|marks| marks.ledger.as_ref());
    let line = if is_low { tenths::LOW_LINE } else { tenths::LINE };
    let rows = [
        (
            columns.number_lines > 0,
            tenths::NUMBER_ROW + (columns.number_lines - 1) * tenths::SECOND_NUMBER_LINE,
        ),
        (has_labels && options.types, line),
        (has_labels, line),
        (has_labels && (options.excess || ledger.is_some()), line),
        (options.weight && !options.compact, tenths::MEASURE_ROW),
        (options.value && !options.compact, tenths::MEASURE_ROW),
        (options.blocks && ledger.is_none(), tenths::BRACKET + group_lines * tenths::GROUP_LINE),
        (options.captions && !columns.has_captions && measures > 0, tenths::LINE),
        (ledger.is_some(), ledger_height(ledger.map_or(0, |ledger| ledger.lines.len()), is_low)),
    ];
    rows.map(|(is_shown, height)| is_shown.then_some(size.length(height)))
}

/// The height of a ledger with this many lines above its total, in tenths of the font size. Further lines move closer
/// together for as long as they can, so that the bins stay in place from stage to stage.
fn ledger_height(lines: usize, is_low: bool) -> i32 {
    let (gap, line) =
        if is_low { (0, tenths::LOW_LEDGER_LINE) } else { (tenths::GAP_ABOVE_LEDGER, tenths::LEDGER_LINE) };
    let all_lines = (4 * line).max((lines as i32 + 1) * tenths::LOWEST_LEDGER_LINE);
    tenths::TINT_SHAPES + gap + tenths::LEDGER_HEADINGS + all_lines
}
