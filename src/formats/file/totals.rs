//! A total adds up. A row that is only named like one is an item.

use super::notice::{Notice, Notices, Quote};
use super::plan::{Entry, Label};
use super::text::Text;
use crate::formats::fault::Fault;
use crate::model::Number;

/// A size, how often it comes, and where it is written.
pub struct Run<'a> {
    pub size: Number,
    pub count: usize,
    pub entry: &'a Entry<'a>,
}

/// A spreadsheet adds in floats, so its totals are compared in floats.
fn is_near(a: f64, b: f64, share: f64) -> bool {
    (a / b - 1.0).abs() <= share
}

/// What a total of these rows could say: their sum, without and with their counts, or their mean.
fn sums<'a>(runs: impl Iterator<Item = &'a Run<'a>>) -> [f64; 3] {
    let sizes =
        runs.filter(|run| run.entry.label != Label::Total).map(|run| (run.size.to_f64(), run.count as f64));
    let (sum, counted, rows) =
        sizes.fold((0.0, 0.0, 0.0), |to, (size, count)| (to.0 + size, to.1 + size * count, to.2 + 1.0));
    [sum, counted, sum / rows]
}

pub fn drop_totals(
    runs: &mut Vec<Run<'_>>,
    keeps_stale: bool,
    text: &Text,
    notices: &mut Notices,
) -> Result<(), Fault> {
    let is_labelled = |run: &Run<'_>| run.entry.label == Label::Total;
    let kinds = if runs.iter().any(is_labelled) { kinds(runs) } else { Vec::new() };
    if keeps_stale && !kinds.contains(&Kind::Stale) {
        return Err(Fault::NoSizes(None));
    }
    let mut kinds = kinds.into_iter();
    let is_dropped = |kind| kind == Kind::Total || kind == Kind::Stale && !keeps_stale;
    for total in runs.extract_if(.., |run| is_labelled(run) && kinds.next().is_some_and(is_dropped)) {
        notices.skip("a total", text, total.entry.row);
    }
    if let Some(kept) = runs.iter().find(|run| is_labelled(run)) {
        notices.push(Notice::NoTotal(Quote::of(text, kept.entry.row)));
    } else if let [others @ .., last] = &runs[..]
        && let [_, .., before] = others
        && others.iter().all(|run| run.size < last.size)
        && text.line(before.entry.size) != text.line(last.entry.size)
        && is_near(sums(others.iter())[0], last.size.to_f64(), 1e-9)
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
    let groups: Vec<_> =
        runs.chunk_by(|a, b| (a.entry.label == Label::Total) == (b.entry.label == Label::Total)).collect();
    let items = || runs.iter().filter(|run| run.entry.label != Label::Total);
    let (all, largest, rows) = (sums(items()), items().map(|run| run.size).max(), items().count() as i64);
    let mut verdicts = Vec::new();
    for (at, group) in groups.iter().enumerate().filter(|(_, group)| group[0].entry.label == Label::Total) {
        let beside =
            [at.wrapping_sub(1), at + 1].map(|side| sums(groups.get(side).into_iter().copied().flatten()));
        let adds_up = |run: &Run<'_>| {
            beside.iter().chain([&all]).flatten().any(|&sum| is_near(sum, run.size.to_f64(), 0.01))
        };
        let is_likely = |Run { size, .. }: &Run<'_>| {
            Some(*size) >= largest || *size == rows.into() || is_near(all[2], size.to_f64(), 0.1)
        };
        let above = groups[..at].iter().copied().flatten().map(|run| run.size.to_f64());
        let is_footer = at + 1 == groups.len()
            && if verdicts.contains(&Kind::Item) {
                is_near(above.sum(), group[0].size.to_f64(), 0.01)
            } else {
                group.iter().any(is_likely)
            };
        let otherwise = if is_footer { Kind::Stale } else { Kind::Item };
        verdicts.extend(group.iter().map(|run| if adds_up(run) { Kind::Total } else { otherwise }));
    }
    verdicts
}
