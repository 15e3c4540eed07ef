//! No file and no pointing may panic, or give what a reading does not promise.

use super::mutate::fuzz;
use super::samples::{FORMS, REFUSALS};
use crate::formats::{
    DecimalMark, ItemLayout, NumberRole, Pointing, Preview, ReadingChoice, parse, preview,
    write_instance_file,
};
use crate::model::Limits;

const LIMITS: Limits = Limits { items: 300, bins: 300 };

/// Checks that a preview keeps the limits, and that its instance can be saved and opened again.
fn check(preview: &Preview) {
    assert!(preview.chosen.is_none_or(|chosen| chosen < preview.readings.len()));
    let Some(result) = &preview.result else { return assert!(!preview.readings.is_empty()) };
    let parsed = match result {
        Ok(parsed) => parsed,
        Err(error) => {
            return assert!(error.to_string().ends_with(['.', ')']) && error.to_string().len() < 2000);
        }
    };
    assert!(parsed.items().len() <= LIMITS.items && parsed.bins().is_none_or(|bins| bins <= LIMITS.bins));
    assert!(parsed.items().all(|size| size > 0.into() && parsed.capacity().is_none_or(|most| size <= most)));
    let (bins, capacity) = parsed.propose();
    match parsed.instance(bins, capacity) {
        Ok(instance) => assert!(parse(write_instance_file(&instance)).unwrap().items().eq(parsed.items())),
        Err(error) => assert!(error.to_string().contains("too many digits"), "{error}"),
    }
}

#[test]
fn mutated_files_are_read_or_refused() {
    let good = FORMS.iter().flat_map(|group| group.1).copied();
    let samples: Vec<_> = good.chain(REFUSALS.iter().map(|refusal| refusal.0)).collect();
    fuzz(&samples, |bytes, random| {
        let roles = [NumberRole::Size, NumberRole::Capacity, NumberRole::Bins, NumberRole::Unused];
        let pointing = Pointing {
            first: random.usize(..9),
            layout: random
                .choice([ItemLayout::Singly, ItemLayout::CountThenSize, ItemLayout::Lines(1, Some(0))])
                .unwrap(),
            mark: random.choice([DecimalMark::Point, DecimalMark::Comma]).unwrap(),
            has_thousands: random.bool(),
            roles: roles.map(|role| (random.usize(..20), role)).into(),
            last: None,
        };
        for choice in [
            ReadingChoice::Undecided,
            ReadingChoice::Reading(random.usize(..3)),
            ReadingChoice::Pointed(pointing, 0),
        ] {
            check(&preview(bytes, &choice, LIMITS));
        }
        preview(bytes, &ReadingChoice::Undecided, LIMITS).result.is_none_or(|result| result.is_ok())
    });
}
