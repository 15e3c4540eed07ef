//! BPPLIB's files keep the guarantee at their optimum, so they must pack in any order.

use binstretch::{Instance, Number, pack};
use fastrand::Rng;

use crate::data::{Solved, bpplib};

#[test]
#[ignore = "needs BINSTRETCH_DATA"]
fn the_benchmark_files_pack_within_one_and_a_half_times_their_capacity() {
    for Solved { name, optimum, capacity, mut sizes } in bpplib() {
        let check = |order: &str, sizes: &[i64]| {
            let items = sizes.iter().map(|&size| Number::from(size));
            let packing = pack(&Instance::new(optimum, capacity.into(), items).unwrap());
            assert_eq!(packing.placements().len(), sizes.len(), "{name}, {order}");
            let mut loads = vec![0; optimum];
            packing.placements().zip(sizes).for_each(|(bin, size)| loads[bin] += size);
            assert!(loads.iter().all(|load| 2 * load <= 3 * capacity), "{name}, {order}");
            assert!(packing.loads().eq(loads.into_iter().map(Number::from)), "{name}, {order}");
        };
        sizes.sort();
        check("ascending", &sizes);
        sizes.reverse();
        check("descending", &sizes);
        for seed in 0..20 {
            Rng::with_seed(seed).shuffle(&mut sizes);
            check(&format!("shuffled with seed {seed}"), &sizes);
        }
    }
}
