//! Tests First Fit and least loaded on the examples that defeat them, and against a plain scan of all bins.

use super::instance;
use crate::model::Instance;
use crate::online::{Algorithm, pack_with};

#[test]
fn first_fit_cannot_place_the_last_item_of_its_example() {
    let instance = instance(4, "2.5x4,9.5x4");
    let outcome = pack_with("first-fit", &instance).unwrap();
    assert_eq!(outcome.placements().collect::<Vec<_>>(), [0, 0, 0, 0, 1, 2, 3]);
    assert_eq!(outcome.failed_item(), Some(7));
    assert_eq!(Algorithm::named("first-fit").unwrap().run(&instance, 7).unwrap().failed, None);
}

#[test]
fn least_loaded_ends_at_21_on_its_example() {
    let instance = instance(4, "3x12,12");
    let outcome = pack_with("least-loaded", &instance).unwrap();
    assert_eq!(outcome.load_ticks, [21, 9, 9, 9].map(|load| instance.scale().of(load)));
    assert_eq!((outcome.failed, outcome.limit()), (None, None));
}

#[test]
fn both_agree_with_a_scan_of_all_bins() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let bins = random.usize(1..80);
        let count = random.usize(0..200);
        let sizes: Vec<_> = (0..count).map(|_| random.i64(1..=7).into()).collect();
        let instance = Instance::new(bins, 7.into(), sizes).unwrap();
        for baseline in ["first-fit", "least-loaded"] {
            let mut placements = Vec::new();
            let mut loads = vec![0; bins];
            for &size in instance.ticks() {
                let bin = match baseline {
                    "first-fit" => loads.iter().position(|load| load + size <= instance.scale().of(18)),
                    _ => (0..bins).min_by_key(|&bin| loads[bin]),
                };
                let Some(bin) = bin else { break };
                placements.push(bin);
                loads[bin] += size;
            }
            let outcome = pack_with(baseline, &instance).unwrap();
            assert_eq!(outcome.failed.is_some(), placements.len() < count);
            assert_eq!((outcome.placements().collect(), outcome.load_ticks), (placements, loads));
        }
    }
}
