//! Tests of the guarantee check. This file has the small random cases, which brute force can solve.

mod large;
mod methods;
mod report;

use fastrand::Rng;

use super::{Verdict, check_within};
use crate::model::tests::brute_force;
use crate::model::{Effort, Instance, Ticks};

/// Brute force tries every packing, so a random case has at most this many.
const MAX_RANDOM_ITEMS: usize = 13;

/// A bin packing problem with whole sizes.
#[derive(Clone, Debug)]
struct PackingCase {
    bins: usize,
    capacity: i64,
    sizes: Vec<i64>,
}

impl PackingCase {
    /// A case whose items nearly fill the bins. Half of the cases have only a few different sizes.
    fn random(random: &mut Rng) -> Self {
        let bins = random.usize(1..=5);
        let capacity = [12, 17, 30, 100, 1_000_003][random.usize(..5)];
        let smallest = 1 + capacity / random.i64(4..=12);
        let largest = (capacity * random.i64(4..=10) / 10).max(smallest);
        let kinds = if random.bool() { random.usize(2..=4) } else { 40 };
        let possible_sizes: Vec<_> = (0..kinds).map(|_| random.i64(smallest..=largest)).collect();

        // In half of the cases, the total size may be 1 more than the bins hold.
        let mut room = capacity * bins as i64 + random.i64(0..=1);
        let mut sizes = Vec::new();
        for _ in 0..30 {
            let size = possible_sizes[random.usize(..kinds)];
            if size <= room && sizes.len() < MAX_RANDOM_ITEMS {
                sizes.push(size);
                room -= size;
            }
        }
        Self { bins, capacity, sizes }
    }

    fn instance(&self) -> Instance {
        Instance::new(self.bins, self.capacity.into(), self.sizes.iter().map(|&size| size.into())).unwrap()
    }

    fn ticks(&self) -> Vec<Ticks> {
        self.sizes.iter().map(|&size| size.into()).collect()
    }

    fn fits_by_brute_force(&self) -> bool {
        brute_force::fits(&self.sizes, self.bins, self.capacity)
    }
}

/// Asserts that `packing` gives every item a bin, and that no bin is overfull.
fn assert_packs(bins: usize, capacity: Ticks, sizes: &[Ticks], packing: &[usize]) {
    assert_eq!(packing.len(), sizes.len());
    let mut loads = vec![0; bins];
    for (&bin, size) in packing.iter().zip(sizes) {
        loads[bin] += size;
    }
    assert!(loads.iter().all(|&load| load <= capacity), "{sizes:?} as {packing:?}");
}

/// Whether the check says that the items fit, or `None` if `work` is not enough. The packing of a yes is
/// checked.
fn fits(instance: &Instance, work: u64) -> Option<bool> {
    match check_within(instance, &mut Effort::of_work(work)) {
        Verdict::Yes(packing) => {
            assert_packs(instance.bins(), instance.scale().of(12), instance.ticks(), &packing);
            Some(true)
        }
        Verdict::No(_) => Some(false),
        Verdict::Unknown => None,
    }
}

#[test]
fn verdicts_agree_with_brute_force_wherever_the_work_runs_out() {
    let mut random = Rng::with_seed(1);
    let mut fitting = 0;
    let mut cut_short = 0;
    for _ in 0..4000 {
        let case = PackingCase::random(&mut random);
        let instance = case.instance();
        let expected = case.fits_by_brute_force();
        assert_eq!(fits(&instance, 300_000), Some(expected), "{case:?}");
        let hurried = fits(&instance, random.u64(..1500));
        assert_ne!(hurried, Some(!expected), "{case:?}");
        fitting += usize::from(expected);
        cut_short += usize::from(hurried.is_none());
    }
    assert!((1000..3000).contains(&fitting), "{fitting} cases fit, so one of the answers is hardly tested");
    assert!(cut_short > 400, "only {cut_short} checks were cut short");
}
