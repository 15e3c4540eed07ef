//! People have saved links of version 1. Every release must replay them alike, so add rows and never edit one.

use super::{open, write_instance};
use crate::online::pack;

/// Each link comes with the bin of each item that is placed.
const LINKS: [(&str, &[usize]); 9] = [
    ("v=1&bins=3", &[]),
    ("v=1&bins=4&n=5&items=6x2,12x3", &[0, 1, 0, 1, 2]),
    (
        "v=1&bins=14&n=23&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2",
        &[0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 2, 1, 1, 7, 7, 3, 4, 12, 11, 10],
    ),
    ("v=1&bins=4&n=8&items=9.5x2,3.5,7,2.5x2,5,4", &[0, 1, 2, 3, 0, 0, 1, 3]),
    // The regular bin of size at most 4 leads the others.
    ("v=1&bins=8&n=10&items=5x3,2,1.5,5x2,9x3", &[0, 1, 2, 3, 3, 4, 5, 6, 6, 3]),
    ("v=1&bins=3&capacity=14&n=7&items=5,2x2,7x2,10,9", &[0, 0, 1, 2, 1, 1, 0]),
    ("v=1&bins=4&capacity=1&n=4&last=0.001&items=1/6x2,1/7,0.001", &[0, 0, 0, 0]),
    // The last item fits nowhere.
    ("v=1&bins=4&n=5&items=9.5x4,9", &[0, 1, 2, 3]),
    // The first size is rounded down to 5, and the third up, so that it stays medium.
    (
        "v=1&bins=8&n=4&last=3.5&items=5.000000000000000000000000000000001,1,3.000000000000000000000000000000001,3.5",
        &[0, 0, 1, 1],
    ),
];

#[test]
fn saved_links_replay_alike_and_keep_their_items() {
    for (link, placements) in LINKS {
        let (instance, step) = open(link).unwrap().unwrap();
        assert_eq!(pack(&instance).placements().collect::<Vec<_>>(), placements, "{link}");
        let written = write_instance(&instance);
        assert!(link.split('&').all(|pair| written.split('&').any(|same| same == pair)), "{written}");
        assert_eq!(step, instance.len());
    }
}

#[test]
fn a_link_written_by_hand_replays_alike() {
    let (instance, step) = open("#v=1&bins=14&items=7,8,3.5,4.5x4&step=5").unwrap().unwrap();
    assert_eq!((pack(&instance).placements().collect::<Vec<_>>(), step), (vec![0, 0, 1, 2, 3, 4, 5], 5));
}
