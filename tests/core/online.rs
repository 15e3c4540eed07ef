//! Tests `Packer`, which takes one item at a time, against `pack` and against the linear scan.

use binstretch::{Instance, Number, Packer, Packing, Phase, pack};
use fastrand::Rng;

use crate::generators::{failing, fraction, mixed};
use crate::oracle::PackerPair;

/// Everything that the public methods of a packing return, in a form that can be compared.
fn observable_state(packing: &Packing) -> impl PartialEq + std::fmt::Debug + use<> {
    let items: Vec<_> = packing.placements().zip(packing.rules()).collect();
    let bins: Vec<_> =
        packing.loads().zip(packing.weights()).zip(packing.values()).zip(packing.types()).collect();
    let phase = (packing.phase(), packing.second_phase_from(), packing.list(), packing.blocks());
    (items, bins, phase, packing.failed_item())
}

/// Feeds the items one at a time, up to a failure, and asserts that the result is that of `pack`.
fn assert_agrees(instance: &Instance) -> Packer {
    let mut packer = Packer::new(instance.bins(), instance.capacity()).unwrap();
    let decisions: Vec<_> = instance.items().map_while(|size| packer.place(size).unwrap()).collect();
    let packing = pack(instance);
    let expected = packing.placements().zip(packing.rules());
    assert!(decisions.iter().map(|decision| (decision.bin(), decision.rule())).eq(expected), "{instance:?}");
    assert_eq!(observable_state(packer.packing()), observable_state(&packing), "{instance:?}");
    packer
}

#[test]
fn the_packer_agrees_with_pack() {
    for case in mixed(1000) {
        assert_eq!(assert_agrees(&case.instance()).rounded(), 0);
    }
}

#[test]
fn the_packer_agrees_with_pack_while_denominators_grow() {
    const PRIMES: [i64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 1009, 1_000_003, 1_000_000_007];
    // The test must see the grid refined in every phase. It notes the phase in which this prime arrives.
    const WATCHED_PRIME: i64 = 1009;
    let mut refined_in = Vec::new();
    for seed in 0..1000 {
        let case = failing(seed);
        let mut random = Rng::with_seed(seed);
        let capacity = random.choice([1, 12, 14, 150]).unwrap();
        // Each prime becomes a factor of one item's denominator, by making that item a little smaller.
        let mut factors = vec![1; case.sizes.len()];
        for prime in PRIMES {
            factors[random.usize(..case.sizes.len())] = prime;
        }
        let sizes = case.sizes.iter().zip(&factors).map(|(&size, &factor)| {
            fraction(size * factor * capacity - i64::from(factor > 1), 12 * case.one * factor)
        });
        let packer = assert_agrees(&Instance::new(case.bins, capacity.into(), sizes).unwrap());

        let packing = packer.packing();
        let placed_factors = &factors[..packing.placements().len()];
        if let Some(item) = placed_factors.iter().position(|&factor| factor == WATCHED_PRIME) {
            let is_in_second_phase = packing.second_phase_from().is_some_and(|from| item >= from);
            refined_in.push(if is_in_second_phase { packing.phase() } else { Phase::First });
        }
    }
    for phase in [Phase::First, Phase::SecondHuge, Phase::SecondRegular] {
        assert!(refined_in.contains(&phase), "{phase:?}");
    }
}

#[test]
fn the_packer_agrees_with_pack_when_sizes_must_be_rounded() {
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let sizes = (0..20).map(|_| {
            let denominator = random.i64(1..1_000_000);
            fraction(random.i64(1..=12 * denominator), denominator)
        });
        let instance = Instance::new(20, 12.into(), sizes).unwrap();
        assert!(assert_agrees(&instance).rounded() > 0, "{instance:?}");
        assert!(instance.rounding_notice().is_some(), "{instance:?}");
    }
}

#[test]
fn the_packer_goes_on_after_an_item_that_fits_nowhere() {
    let mut placed_later = 0;
    for case in (0..500).map(failing) {
        let mut pair = PackerPair::new(case.bins, case.one);
        for (item, &size) in case.sizes.iter().enumerate() {
            let is_last = item + 1 == case.sizes.len();
            assert_eq!(pair.place(size), !is_last, "item {item} of {case:?}");
        }
        // The same items come once more, and the small ones still find room.
        for &size in &case.sizes {
            let placed = pair.place(size);
            assert_eq!(pair.packer.packing().failed_item().is_none(), placed);
            placed_later += usize::from(placed);
        }
        pair.assert_same_state();
    }
    assert!(placed_later > 500);
}

#[test]
fn a_refused_size_changes_nothing() {
    let mut packer = Packer::new(3, 12.into()).unwrap();
    packer.place(fraction(9, 2)).unwrap();
    let before = observable_state(packer.packing());
    for size in ["0", "-1/7", "85/7", "1e36"] {
        let error = packer.place(size.parse::<Number>().unwrap()).unwrap_err();
        assert!(error.to_string().starts_with("Item 2 ("), "{error}");
        assert_eq!(observable_state(packer.packing()), before);
    }
    assert_eq!(packer.place(fraction(3, 2)).unwrap().map(|decision| decision.bin()), Some(0));
    assert_eq!(packer.packing().loads().next(), Some(6.into()));
}

#[test]
fn bad_bins_and_capacities_are_refused() {
    let refusal = |bins, capacity: i64| Packer::new(bins, capacity.into()).unwrap_err().to_string();
    for bins in [0, 2_000_001, usize::MAX] {
        assert!(refusal(bins, 12).contains("from 1 to 2,000,000"));
    }
    assert_eq!(refusal(1, 0), "The capacity “0” must be above zero.");
}
