//! A total adds up. A row that is only named like one is an item.

use super::notice::{Notice, Notices, Quote};
use super::plan::{Entry, Label};
use super::text::Text;
use super::words::{MEAN, STATISTIC, is, mentions};
use crate::formats::fault::Fault;
use crate::model::Number;

/// A size, how often it comes, and where it is written.
pub struct Run<'a> {
    pub size: Number,
    pub count: usize,
    pub entry: &'a Entry<'a>,
}

impl Run<'_> {
    /// Whether its row is named like a total.
    fn is_labelled(&self) -> bool {
        self.entry.label == Label::Total
    }
}

/// A spreadsheet adds in floats, so its totals are compared in floats.
fn is_near(a: f64, b: f64, share: f64) -> bool {
    (a / b - 1.0).abs() <= share
}

/// What some rows add up to.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: f64,
    sizes: f64,
    with_counts: f64,
}

impl Sums {
    fn of<'a>(runs: impl IntoIterator<Item = &'a Run<'a>>) -> Self {
        let mut sums = Self::default();
        for run in runs.into_iter().filter(|run| !run.is_labelled()) {
            sums.rows += 1.0;
            sums.sizes += run.size.to_f64();
            sums.with_counts += run.size.to_f64() * run.count as f64;
        }
        sums
    }

    fn mean(self) -> f64 {
        self.sizes / self.rows
    }

    /// Whether a row says what its label promises: their mean, or their sum with or without the counts.
    fn are_given_by(self, total: &Run<'_>) -> bool {
        let says = |number| is_near(number, total.size.to_f64(), 0.01);
        if mentions(MEAN, total.entry.row) {
            says(self.mean())
        } else {
            says(self.sizes) || says(self.with_counts)
        }
    }
}

/// Drops rows such as `Max,7` from a summary at the end. A single such row may be an item of that name, and so is a
/// row that a total counts. `has_count` says that the file also gives the number of items.
pub fn drop_statistics(runs: &mut Vec<Run<'_>>, has_count: bool, text: &Text, notices: &mut Notices) {
    let is_statistic = |run: &Run<'_>| is(STATISTIC, run.entry.row);
    let items =
        runs.iter().rposition(|run| !run.is_labelled() && !is_statistic(run)).map_or(0, |last| last + 1);
    let is_counted = |total: &Run<'_>| total.is_labelled() && Sums::of(&*runs).are_given_by(total);
    if items > 0 && runs.len() - items + usize::from(has_count) > 1 && !runs[items..].iter().any(is_counted) {
        for statistic in runs.extract_if(items.., |run| is_statistic(run)) {
            notices.skip("a summary", text, statistic.entry.row);
        }
    }
}

pub fn drop_totals(
    runs: &mut Vec<Run<'_>>,
    keeps_stale: bool,
    text: &Text,
    notices: &mut Notices,
) -> Result<(), Fault> {
    let kinds = if runs.iter().any(Run::is_labelled) { kinds(runs) } else { Vec::new() };
    if keeps_stale && !kinds.contains(&Kind::Stale) {
        return Err(Fault::NoSizes(None));
    }
    let mut kinds = kinds.into_iter();
    let is_dropped = |kind| kind == Kind::Total || kind == Kind::Stale && !keeps_stale;
    for total in runs.extract_if(.., |run| run.is_labelled() && kinds.next().is_some_and(is_dropped)) {
        notices.skip("a total", text, total.entry.row);
    }
    if let Some(kept) = runs.iter().find(|run| run.is_labelled()) {
        notices.push(Notice::NoTotal(Quote::of(text, kept.entry.row)));
    } else if let [others @ .., last] = &runs[..]
        && let [_, .., before] = others
        && others.iter().all(|run| run.size < last.size)
        && text.line(before.entry.size) != text.line(last.entry.size)
        && is_near(Sums::of(others).sizes, last.size.to_f64(), 1e-9)
    {
        if last.entry.label == Label::Missing {
            notices.skip("a total", text, last.entry.size);
            runs.pop();
        } else {
            notices.push(Notice::MayBeTotal(Quote::of(text, last.entry.size)));
        }
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// It sums up all rows, or those beside it.
    Total,
    /// It does not, but it stands at the end and is about right.
    Stale,
    Item,
}

/// What each row is that is labelled like a total. None is stale once such a label has proved to be an item's name.
fn kinds(runs: &[Run<'_>]) -> Vec<Kind> {
    let groups: Vec<_> = runs.chunk_by(|a, b| a.is_labelled() == b.is_labelled()).collect();
    let all = Sums::of(runs);
    let largest = runs.iter().filter(|run| !run.is_labelled()).map(|run| run.size).max();
    // A stale total is still large, or the number of rows, or about their mean.
    let is_likely = |&Run { size, .. }: &Run<'_>| {
        Some(size) >= largest || size.to_f64() == all.rows || is_near(all.mean(), size.to_f64(), 0.1)
    };
    let mut kinds = Vec::new();
    for (at, group) in groups.iter().enumerate().filter(|(_, group)| group[0].is_labelled()) {
        let beside = |side| groups.get(side).map(|&rows| Sums::of(rows));
        let summed = [at.checked_sub(1).and_then(beside), beside(at + 1), Some(all)];
        let adds_up = |run| summed.iter().flatten().any(|sums| sums.are_given_by(run));
        let above = groups[..at].iter().copied().flatten().map(|run| run.size.to_f64());
        let is_footer = at + 1 == groups.len()
            && if kinds.contains(&Kind::Item) {
                is_near(above.sum(), group[0].size.to_f64(), 0.01)
            } else {
                group.iter().any(is_likely)
            };
        let otherwise = if is_footer { Kind::Stale } else { Kind::Item };
        kinds.extend(group.iter().map(|run| if adds_up(run) { Kind::Total } else { otherwise }));
    }
    kinds
}
