//! Tests the index for First Fit against a plain scan of the same loads.

use crate::model::{FitIndex, Ticks};

#[test]
fn the_index_agrees_with_a_scan_as_bins_come_fill_and_go() {
    let mut random = fastrand::Rng::with_seed(1);
    // A node has 8 children, so these lengths are on both sides of a new level.
    for places in [0, 1, 8, 9, 64, 65, 700] {
        let mut index = FitIndex::vacant(places);
        let mut loads = vec![None; places];
        for step in 0..3000 {
            if step == 2000 {
                index.refine(3);
                loads.iter_mut().flatten().for_each(|load| *load *= 3);
            }
            let limit = random.i128(-1..200);
            let fits = |load: &Option<Ticks>| load.is_some_and(|load| load <= limit);
            assert_eq!(index.first_at_most(limit), loads.iter().position(fits));
            assert_eq!(index.last_at_most(limit), loads.iter().rposition(fits));
            let occupied = (0..places).filter(|&place| loads[place].is_some());
            assert_eq!(index.lightest(), occupied.min_by_key(|&place| loads[place]));

            let Some(place) = random.choice(0..places) else { continue };
            let size = random.i128(0..100);
            match &mut loads[place] {
                None => {
                    loads[place] = Some(size);
                    index.set(place, size);
                }
                Some(load) if random.u8(..5) > 0 => {
                    *load += size;
                    index.add(place, size);
                }
                load => {
                    *load = None;
                    index.set_or_vacate(place, None);
                }
            }
        }
    }
}
