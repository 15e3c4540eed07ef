//! No file and no reading may panic, or give what a reading does not promise.

use super::mutate::fuzz;
use super::samples::{FORMS, QUESTIONS, REFUSALS};
use crate::formats::{Preview, Reading, parse, preview, write_instance_file};
use crate::model::Limits;

const LIMITS: Limits = Limits { items: 300, bins: 300 };

const READINGS: [&str; 8] = [
    "list;separator=comma",
    "bpplib",
    "orlib;instance=2",
    "sizes=*",
    "sizes=B;counts=A;keep=1",
    "sizes=A;separator=space;skip=2;decimal=comma",
    "numbers;from=1:3;capacity=1;bins=2;pairs=count-size",
    "numbers;to=2;skip=1:4;thousands=yes;decimal=comma",
];

/// Checks that a preview keeps the limits, and that its instance can be saved and opened again.
fn check(preview: &Preview) {
    for offer in &preview.offers {
        assert_eq!(offer.reading.parse::<Reading>().unwrap().to_string(), offer.reading);
    }
    let Some(result) = &preview.result else { return assert!(preview.question.is_some()) };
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
    let refused = REFUSALS.iter().map(|refusal| refusal.0).chain(QUESTIONS.iter().map(|question| question.0));
    let samples: Vec<_> = good.chain(refused).collect();
    fuzz(&samples, |bytes, random| {
        let reading = random.choice(READINGS).unwrap().parse().unwrap();
        check(&preview(bytes, Some(&reading), random.usize(..2), LIMITS));
        let unasked = preview(bytes, None, 0, LIMITS);
        check(&unasked);
        unasked.result.is_some_and(|result| result.is_ok())
    });
}
