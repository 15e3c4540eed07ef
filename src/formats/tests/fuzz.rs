//! No file and no correction may panic, or give what a reading does not promise.

use super::forms::FORMS;
use super::mutate::fuzz;
use super::parse;
use super::refusals::REFUSALS;
use crate::formats::{Corrections, Preview, Role, Separator, Shape, preview, write_instance_file};
use crate::model::Limits;

const LIMITS: Limits = Limits { items: 300, bins: 300 };

fn check(preview: &Preview) {
    assert!(preview.rows.len() <= 10 && preview.chosen.is_none_or(|chosen| chosen < preview.readings.len()));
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
        let mut corrections = Corrections::default();
        for _ in 0..3 {
            let shown = preview(bytes, &corrections, LIMITS);
            check(&shown);
            let mut role =
                || [Role::Size, Role::Count, Role::Capacity, Role::Bins, Role::Unused][random.usize(..5)];
            corrections.singles = shown.leading.iter().map(|number| (number.place.clone(), role())).collect();
            corrections.columns = Some(shown.columns.iter().map(|_| role()).collect());
            corrections.separator =
                random.choice([None, None, Some(Separator::Comma), Some(Separator::Gaps)]).unwrap();
            corrections.shape =
                random.choice([None, Some(Shape::List), Some(Shape::Table), Some(Shape::Turned)]).unwrap();
            (corrections.first_row, corrections.reading) =
                (random.bool().then(|| random.usize(..4)), Some(random.usize(..3)));
        }
        preview(bytes, &Corrections::default(), LIMITS).result.is_none_or(|result| result.is_ok())
    });
}
