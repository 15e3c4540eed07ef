//! Packs the files of BPPLIB, a public collection of bin packing problems.
//!
//! With its optimal number of bins, a file keeps the guarantee. So the algorithm must pack its items in any
//! order.

use binstretch::{Instance, Number, pack};
use fastrand::Rng;

use crate::data::{Solved, bpplib};

/// Packs the items of `file` in their current order, and checks the result. `order` names that order in a
/// failure.
fn assert_packs(file: &Solved, order: &str) {
    let Solved { name, optimum, capacity, sizes } = file;
    let items = sizes.iter().map(|&size| Number::from(size));
    let packing = pack(&Instance::new(*optimum, Number::from(*capacity), items).unwrap());
    assert_eq!(packing.placements().len(), sizes.len(), "{name}, {order}");

    let mut loads = vec![0; *optimum];
    for (bin, size) in packing.placements().zip(sizes) {
        loads[bin] += size;
    }
    assert!(loads.iter().all(|load| 2 * load <= 3 * capacity), "{name}, {order}");
    assert!(packing.loads().eq(loads.into_iter().map(Number::from)), "{name}, {order}");
}

#[test]
#[ignore = "needs BINSTRETCH_DATA"]
fn the_benchmark_files_pack_within_one_and_a_half_times_their_capacity() {
    for mut file in bpplib() {
        file.sizes.sort();
        assert_packs(&file, "ascending");
        file.sizes.reverse();
        assert_packs(&file, "descending");
        for seed in 0..20 {
            Rng::with_seed(seed).shuffle(&mut file.sizes);
            assert_packs(&file, &format!("shuffled with seed {seed}"));
        }
    }
}
