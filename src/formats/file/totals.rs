//! Removes totals and other summaries from the sizes.
//!
//! A label alone does not make a total, because an item may be called "sum". The number must also add up. A
//! spreadsheet adds in floats and rounds what it shows, so totals are compared in floats and with a tolerance.

use super::collect::{RowLabel, SizeCell};
use super::notice::{Notice, Notices, Quote};
use super::text::FileText;
use super::vocabulary::{MEAN, STATISTIC, label_is, label_mentions};
use crate::formats::fault::FormatFault;
use crate::model::Number;

/// A size that has been read, with how often it comes and where it is written.
pub struct CountedSize<'a> {
    pub size: Number,
    pub count: usize,
    pub cell: &'a SizeCell<'a>,
}

impl CountedSize<'_> {
    fn is_labelled_total(&self) -> bool {
        self.cell.label == RowLabel::Total
    }

    fn is_labelled_statistic(&self) -> bool {
        label_is(STATISTIC, self.cell.row)
    }
}

/// Tells whether `a` differs from `b` by at most the given share of `b`.
fn is_near(a: f64, b: f64, share: f64) -> bool {
    (a / b - 1.0).abs() <= share
}

/// What some rows add up to, without those that are labelled as totals.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: f64,
    sizes: f64,
    sizes_times_counts: f64,
}

impl Sums {
    fn of(rows: &[CountedSize<'_>]) -> Self {
        let mut sums = Self::default();
        for row in rows.iter().filter(|row| !row.is_labelled_total()) {
            sums.rows += 1.0;
            sums.sizes += row.size.to_f64();
            sums.sizes_times_counts += row.size.to_f64() * row.count as f64;
        }
        sums
    }

    fn mean(self) -> f64 {
        self.sizes / self.rows
    }

    /// Tells whether `total` holds what its label promises: the mean, or the sum with or without the counts.
    fn agree_with(self, total: &CountedSize<'_>) -> bool {
        let agrees = |number| is_near(number, total.size.to_f64(), 0.01);
        if label_mentions(MEAN, total.cell.row) {
            agrees(self.mean())
        } else {
            agrees(self.sizes) || agrees(self.sizes_times_counts)
        }
    }
}

/// Removes rows such as `Max,7` from a summary at the end. `has_count` says that the file also gives the number of
/// items, which counts as one row of the summary.
pub fn drop_statistics(
    rows: &mut Vec<CountedSize<'_>>,
    has_count: bool,
    text: &FileText,
    notices: &mut Notices,
) {
    let is_item = |row: &CountedSize<'_>| !row.is_labelled_total() && !row.is_labelled_statistic();
    let Some(last_item) = rows.iter().rposition(is_item) else { return };
    let summary = &rows[last_item + 1..];
    // A single such row may be an item that is called Max. So are rows that a total includes in its sum.
    let is_single = summary.len() + usize::from(has_count) <= 1;
    if is_single || summary.iter().any(|row| row.is_labelled_total() && Sums::of(rows).agree_with(row)) {
        return;
    }
    for statistic in rows.extract_if(last_item + 1.., |row| row.is_labelled_statistic()) {
        notices.skip("a summary", text, statistic.cell.row);
    }
}

/// Removes the totals. With `keeps_inexact`, a last row that looks like a total but does not add up stays an item.
pub fn drop_totals(
    rows: &mut Vec<CountedSize<'_>>,
    keeps_inexact: bool,
    text: &FileText,
    notices: &mut Notices,
) -> Result<(), FormatFault> {
    let kinds = classify_totals(rows);
    if keeps_inexact && !kinds.contains(&TotalKind::Inexact) {
        // This reading would repeat the usual one, so it fails and is not offered.
        return Err(FormatFault::NoSizes(None));
    }
    let mut kinds = kinds.into_iter();
    let is_dropped = |kind| kind == TotalKind::Exact || kind == TotalKind::Inexact && !keeps_inexact;
    for total in rows.extract_if(.., |row| row.is_labelled_total() && kinds.next().is_some_and(is_dropped)) {
        notices.skip("a total", text, total.cell.row);
    }

    if let Some(kept) = rows.iter().find(|row| row.is_labelled_total()) {
        notices.push(Notice::TotalDoesNotAddUp(Quote::of(text, kept.cell.row)));
    } else if let Some(last) = unlabelled_total(rows, text) {
        if last.label == RowLabel::Missing {
            notices.skip("a total", text, last.size);
            rows.pop();
        } else {
            notices.push(Notice::MayBeTotal(Quote::of(text, last.size)));
        }
    }
    Ok(())
}

/// Returns the last size if it begins a new line and is the sum of the two or more sizes before it.
fn unlabelled_total<'a>(rows: &[CountedSize<'a>], text: &FileText) -> Option<&'a SizeCell<'a>> {
    let [others @ .., last] = rows else { return None };
    let [_, .., previous] = others else { return None };
    let is_total = others.iter().all(|row| row.size < last.size)
        && text.line(previous.cell.size) != text.line(last.cell.size)
        && is_near(Sums::of(others).sizes, last.size.to_f64(), 1e-9);
    is_total.then_some(last.cell)
}

/// What a row that is labelled as a total turns out to be.
#[derive(Clone, Copy, PartialEq)]
enum TotalKind {
    /// The row sums up all items, or the items just above or below it.
    Exact,
    /// The row does not add up, but it stands at the end and is plausible. The items may have been edited since.
    Inexact,
    /// The row is an item that happens to have such a name.
    Item,
}

/// Classifies each row that is labelled as a total, in order.
fn classify_totals(rows: &[CountedSize<'_>]) -> Vec<TotalKind> {
    let mut kinds = Vec::new();
    if !rows.iter().any(CountedSize::is_labelled_total) {
        return kinds;
    }
    // Groups of items and groups of totals alternate.
    let groups: Vec<_> = rows.chunk_by(|a, b| a.is_labelled_total() == b.is_labelled_total()).collect();
    let all_items = Sums::of(rows);
    for (index, totals) in groups.iter().enumerate().filter(|(_, group)| group[0].is_labelled_total()) {
        let above = index.checked_sub(1).map(|above| Sums::of(groups[above]));
        let below = groups.get(index + 1).map(|group| Sums::of(group));
        let is_footer =
            below.is_none() && is_plausible_footer(rows, totals, kinds.contains(&TotalKind::Item));
        for total in *totals {
            let adds_up = [above, below, Some(all_items)].iter().flatten().any(|sums| sums.agree_with(total));
            kinds.push(match (adds_up, is_footer) {
                (true, _) => TotalKind::Exact,
                (false, true) => TotalKind::Inexact,
                (false, false) => TotalKind::Item,
            });
        }
    }
    kinds
}

/// Tells whether `footer`, which is the end of `rows`, could be totals even if they do not add up.
fn is_plausible_footer(
    rows: &[CountedSize<'_>],
    footer: &[CountedSize<'_>],
    has_item_named_total: bool,
) -> bool {
    if has_item_named_total {
        // The labels of this file mean little, so the footer must be the sum of every row above, whatever its label.
        let above = rows[..rows.len() - footer.len()].iter().map(|row| row.size.to_f64());
        return is_near(above.sum(), footer[0].size.to_f64(), 0.01);
    }
    // An outdated total is still as large as any item, or is the number of rows, or is about their mean.
    let items = Sums::of(rows);
    let largest = rows.iter().filter(|row| !row.is_labelled_total()).map(|row| row.size).max();
    footer.iter().any(|&CountedSize { size, .. }| {
        Some(size) >= largest || size.to_f64() == items.rows || is_near(items.mean(), size.to_f64(), 0.1)
    })
}
