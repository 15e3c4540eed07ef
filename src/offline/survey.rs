//! What the page shows: the verdict, and then how far the items are from the opposite one.

use super::prefix::Prefix;
use super::stint::Stint;
use super::stock::common_unit;
use super::verdict::Verdict;
use crate::model::{Effort, Instance, Ticks};

/// What is known about the first items of an instance.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Survey {
    pub verdict: Verdict,
    /// The item that breaks the guarantee, once it is proven that those before it fit and with it they do not.
    pub first_break: Option<usize>,
    /// With a yes: the largest next item that is known to keep the guarantee, or 0.
    pub largest_safe: Option<Ticks>,
    /// Nothing is left to improve: `largest_safe` is proven to be the largest, or `first_break` is known.
    pub is_final: bool,
}

/// Surveys the first `step` items, and calls `report` whenever more is known, beginning with the verdict.
pub fn survey(
    instance: &Instance,
    step: usize,
    effort: &mut Effort,
    report: &mut dyn FnMut(&Survey),
) -> Survey {
    let (step, stint) = (step.min(instance.len()), &mut Stint::new(effort));
    let prefix = Prefix::new(instance, step);
    let answer = prefix.answer(step, stint);
    let room = answer.as_ref().and_then(|answer| answer.as_ref().ok()).map(|fit| fit.room);
    let verdict = prefix.verdict(answer);
    let mut survey = Survey { verdict, first_break: None, largest_safe: room, is_final: false };
    if survey.verdict == Verdict::Unknown {
        return survey;
    }
    report(&survey);
    survey.is_final = if let Some(room) = room {
        largest_safe(instance, &prefix, room, stint, &mut |size| {
            survey.largest_safe = Some(size);
            report(&survey);
        })
    } else {
        survey.first_break = first_break(instance, &prefix, stint);
        survey.first_break.is_some()
    };
    if survey.is_final {
        report(&survey);
    }
    survey
}

/// The item's index is the most items that fit.
fn first_break(instance: &Instance, prefix: &Prefix, stint: &mut Stint) -> Option<usize> {
    let len = prefix.low.len();
    let most = prefix.over_budget(len, stint)?.map_or(len - 1, |(_, within)| within);
    let found = boundary(instance.bins() as Ticks, most as Ticks, len, stint, &mut |count, stint| {
        Some(prefix.answer(count as usize, stint)?.ok().map(|_| count))
    });
    found.map(|item| item as usize)
}

/// Calls `improve` with ever larger safe sizes above `room`. Tells whether the last one is the largest.
fn largest_safe(
    instance: &Instance,
    prefix: &Prefix,
    room: Ticks,
    stint: &mut Stint,
    improve: &mut dyn FnMut(Ticks),
) -> bool {
    let (mut sizes, len, capacity) = (prefix.high.to_vec(), prefix.high.len(), instance.scale().of(12));
    let most = capacity.min(capacity * instance.bins() as Ticks - sizes.iter().sum::<Ticks>());
    if room == most {
        return prefix.is_exact() || room == capacity;
    }
    if stint.spend(4 * len).is_none() {
        return false;
    }
    // The answer is the room in some bin, so it is a multiple of this.
    let unit = common_unit(capacity, &sizes);
    sizes.push(0);
    let found = boundary(room / unit, most / unit, len, stint, &mut |units, stint| {
        sizes[len] = units * unit;
        let room = prefix.decide(&sizes, len, stint)?.ok().map(|fit| fit.room);
        Some(room.inspect(|&room| improve(room)).map(|room| room / unit))
    });
    found.is_some_and(|units| prefix.is_exact() || units * unit == capacity)
}

/// Tries a number: `None` is unknown, `Some(None)` is a no, and a yes comes with a number at least as large
/// that passes too.
type Probe<'a> = dyn FnMut(Ticks, &mut Stint) -> Option<Option<Ticks>> + 'a;

/// The largest number that passes, given that `passes` does and none above `most`.
///
/// Probes near the answer are the hardest. So each has a quota, and one that runs out counts as a no until the
/// next round, which has a larger quota.
fn boundary(
    mut passes: Ticks,
    mut most: Ticks,
    items: usize,
    stint: &mut Stint,
    probe: &mut Probe,
) -> Option<Ticks> {
    let mut quota = 60_000 + 200 * items as u64;
    while passes < most {
        let (mut hope, mut tries) = (most, 0);
        while passes < hope {
            stint.spend(100)?;
            // The answer often is at one of the ends, which halving alone would take long to reach.
            let number = match tries {
                0 => hope,
                _ if tries % 4 == 0 => passes + 1,
                _ => hope - (hope - passes) / 2,
            };
            tries += 1;
            match probe(number, &mut stint.part(quota)) {
                Some(Some(reached)) => passes = reached,
                Some(None) => (most, hope) = (number - 1, number - 1),
                None => hope = number - 1,
            }
        }
        // Only a probe that rounding leaves open can outlast every quota.
        quota = quota.checked_mul(4)?;
    }
    Some(passes)
}
