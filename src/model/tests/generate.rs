//! Tests that generated instances keep the guarantee, and depend on their seed and their mix.

use super::brute_force::fits;
use super::number;
use crate::model::{Instance, Limits, Mix, Ticks, generate};

const MIXES: [Mix; 3] = [Mix::Any, Mix::Small, Mix::Big];

fn generated(bins: usize, capacity: &str, mix: Mix, seed: u64) -> Instance {
    generate(bins, number(capacity), mix, seed, Limits::PAGE).unwrap()
}

#[test]
fn the_items_fill_the_bins_exactly() {
    for seed in 0..300 {
        for (mix, capacity) in MIXES.into_iter().flat_map(|mix| ["12", "1", "14", "7/3"].map(|c| (mix, c))) {
            let bins = 1 + seed as usize % 5;
            let instance = generated(bins, capacity, mix, seed);
            assert_eq!((instance.bins(), instance.capacity()), (bins, number(capacity)));
            let full = instance.scale().of(12);
            assert_eq!(instance.ticks().iter().sum::<Ticks>(), full * bins as Ticks, "{instance:?}");
            assert!(fits(instance.ticks(), bins, full), "{instance:?}");
        }
    }
}

#[test]
fn a_mix_sets_the_number_of_big_items() {
    let big = |mix| {
        let instance = generated(200, "12", mix, 1);
        instance.ticks().iter().filter(|&&size| instance.scale().class(size).is_big()).count()
    };
    assert_eq!((big(Mix::Small), big(Mix::Big)), (0, 200));
    assert!((1..200).contains(&big(Mix::Any)));
}

#[test]
fn the_seed_decides_the_items() {
    for mix in MIXES {
        assert_eq!(generated(20, "12", mix, u64::MAX), generated(20, "12", mix, u64::MAX));
        assert_ne!(generated(20, "12", mix, 0), generated(20, "12", mix, 1));
    }
}

#[test]
fn the_pieces_are_shuffled() {
    // In the order of cutting, the first piece would always be a big one.
    let starts_big = |&seed: &u64| generated(20, "12", Mix::Big, seed).size(0) > 6.into();
    assert!((10..90).contains(&(0..100).filter(starts_big).count()));
}

#[test]
fn what_cannot_be_generated_is_refused() {
    let refusal = |bins, capacity| {
        generate(bins, number(capacity), Mix::Small, 0, Limits::PAGE).map(drop).unwrap_err().to_string()
    };
    assert_eq!(refusal(100_000, "12"), "There are too many items: the limit is 100,000.");
    assert!(refusal(100_001, "12").starts_with("The number of bins"));
    assert!(refusal(4, "0").ends_with("must be above zero."));
    for capacity in ["1200000000000000000000000000012", "1/800000000000000000000000000000000000"] {
        assert!(refusal(4, capacity).contains("too many digits"), "{capacity}");
    }
}
