//! Compares a row with the sum of the rows above it. Floats are good enough for that, because a total may be rounded.

use super::cell::{self, DecimalMark};
use super::found::Entry;
use super::refusal::Place;
use crate::model::quoted;

/// Tries both decimal marks, and the sum with and without the counts.
fn compare_with_sum(total: &str, entries: &[Entry<'_>], fits: fn(f64, f64) -> bool) -> bool {
    [DecimalMark::Point, DecimalMark::Comma].into_iter().any(|mark| {
        let value =
            |text| cell::value_with(cell::parts(text, false).number, mark).map(|number| number.to_f64());
        let (mut plain, mut counted) = (0.0, 0.0);
        for entry in entries {
            let size = value(entry.size).unwrap_or(f64::NAN);
            plain += size;
            counted += size * value(entry.count).unwrap_or(1.0);
        }
        value(total).is_some_and(|total| fits(total, plain) || fits(total, counted))
    })
}

pub fn is_near_sum(total: &str, entries: &[Entry<'_>]) -> bool {
    compare_with_sum(total, entries, |total, sum| (total - sum).abs() <= 0.01 * sum)
}

pub fn is_above_sum(total: &str, entries: &[Entry<'_>]) -> bool {
    entries.len() > 1 && compare_with_sum(total, entries, |total, sum| total > sum)
}

/// Tells whether the last of several entries is the sum of the others.
pub fn ends_with_sum(entries: &[Entry<'_>]) -> bool {
    let Some((last, others)) = entries.split_last().filter(|(_, others)| others.len() > 1) else {
        return false;
    };
    // A sum is above each of its parts, which spares most files the adding.
    let is_below = |entry: &Entry<'_>| cell::value(entry.size) < cell::value(last.size);
    others.iter().rev().take(1000).all(is_below)
        && compare_with_sum(last.size, others, |total, sum| (total - sum).abs() <= 1e-9 * sum)
}

pub fn kept_sum_notice(place: Place, last: &Entry<'_>) -> String {
    format!(
        "{} {} is the sum of the sizes above it, but it was read as an item.",
        quoted(last.size),
        place.at(last.line)
    )
}
