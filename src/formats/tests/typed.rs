//! Tests the reading of sizes that are typed into the page's field.

use crate::formats::read_typed;
use crate::model::{Limits, write_list};

fn typed(text: &str) -> String {
    read_typed(0, text, Limits::PAGE).map_or_else(|error| error.to_string(), |list| write_list(list.sizes()))
}

#[test]
fn what_has_one_meaning_is_added() {
    for (text, sizes) in [
        ("7,8,9", "7,8,9"),
        ("４.５", "4.5"),
        ("４．５ｘ２、　９／２", "4.5x3"),
        ("4, 5", "4,5"),
        ("4.5,7", "4.5,7"),
        ("7 8; 9/2", "7,8,4.5"),
        ("1/2 1/4", "0.5,0.25"),
        ("4, 1/2", "4,0.5"),
        ("100 200 300", "100,200,300"),
        ("100,200,300", "100,200,300"),
        ("6x2,12x3,1", "6x2,12x3,1"),
        ("4.5 x 3, 7", "4.5x3,7"),
        ("7, 3 × 4.5", "7,4.5x3"),
    ] {
        assert_eq!(typed(text), sizes, "{text}");
    }
}

#[test]
fn what_has_two_meanings_is_refused_with_a_way_to_write_it() {
    for (text, advice) in [
        ("4 1/2", "Write “9/2” for one, or “4, 1/2” for more"),
        ("7, 4 1/2x3", "“9/2”"),
        ("3 x 1450", "“1450x3”"),
        ("3x 1450", "“1450x3”"),
        ("4,5", "Write “4.5” for one, or “4, 5” for more"),
        ("4,5; 7,25", "“4.5”"),
        ("4,5, 7", "“4.5”"),
        ("4,5x3", "“4.5x3”"),
        ("1,200", "“1200”"),
        ("1,200,000", "“1200000”"),
        ("1,200.5", "“1200.5”"),
        ("1.200,5", "“1200.5”"),
        ("1 200", "“1200”"),
        ("1\u{202f}200.5", "“1200.5”"),
        ("4½", "not a number"),
        ("4 x", "needs a count"),
        (" ", "Type a size first"),
    ] {
        assert!(typed(text).contains(advice), "{text}: {}", typed(text));
    }
}
