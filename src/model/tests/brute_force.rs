//! Decides whether items fit offline by trying everything. Tests compare the searches with this, so it uses none of
//! their code.

use std::ops::Sub;

/// Whether items of these sizes fit into `bins` bins of this capacity.
pub fn fits<T: Copy + Ord + Sub<Output = T>>(sizes: &[T], bins: usize, capacity: T) -> bool {
    let mut sizes = sizes.to_vec();
    sizes.sort_unstable();
    fits_into(&sizes, &mut vec![capacity; bins])
}

/// Tries the last item in each bin, and then the other items.
fn fits_into<T: Copy + Ord + Sub<Output = T>>(sizes: &[T], rooms: &mut [T]) -> bool {
    let Some((&size, others)) = sizes.split_last() else { return true };
    (0..rooms.len()).any(|bin| {
        let room = rooms[bin];
        let is_like_earlier_bin = rooms[..bin].contains(&room);
        if room < size || is_like_earlier_bin {
            return false;
        }
        rooms[bin] = room - size;
        let found = fits_into(others, rooms);
        rooms[bin] = room;
        found
    })
}
