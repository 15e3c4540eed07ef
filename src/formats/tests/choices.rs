//! Tests the preview, the user's pointing, and the proposed bins and capacity.

use crate::formats::NumberRole::{Bins, Capacity, Size, Unused};
use crate::formats::{DecimalMark, ItemLayout, Pointing, Preview, ReadingChoice, parse, preview};
use crate::model::{Limits, Number};
use crate::offline::Verdict;

fn shown(file: &str, choice: &ReadingChoice) -> Preview {
    preview(file.as_bytes(), choice, Limits::PAGE)
}

/// Returns the sizes, bins and capacity that a pointing gives, or the message that refuses it.
fn pointed(file: &str, pointing: Pointing) -> String {
    let parsed = match shown(file, &ReadingChoice::Pointed(pointing, 0)).result.expect(file) {
        Ok(parsed) => parsed,
        Err(error) => return error.to_string(),
    };
    let mut words: Vec<_> = parsed.items().map(|size| size.to_string()).collect();
    words.extend(parsed.bins().map(|bins| format!("bins={bins}")));
    words.extend(parsed.capacity().map(|capacity| format!("capacity={capacity}")));
    words.join(" ")
}

#[test]
fn the_page_asks_unless_the_file_says_what_it_is() {
    for (file, asks) in
        [("3\n4.5\n7\n10", true), ("a,b\n4,1.5\n7,3", true), ("2\n10\n4\n5", false), ("9\n7\n4", false)]
    {
        assert_eq!(shown(file, &ReadingChoice::Undecided).result.is_none(), asks, "{file}");
    }
}

#[test]
fn pointing_overrules_every_guess() {
    let all = Pointing::default;
    for (file, pointing, expected) in [
        (
            "9 21 77 4 5",
            Pointing { roles: vec![(0, Bins), (2, Capacity), (5, Unused)], ..all() },
            "4 5 bins=9 capacity=21",
        ),
        ("job7 4 w5", Pointing { roles: vec![(8, Size)], ..all() }, "4 5"),
        ("a,1,4,2\nb,2,.5,1\nend 3", Pointing { layout: ItemLayout::Lines(1, Some(2)), ..all() }, "4 4 0.5"),
        ("2x9/2, 1 x 1e1", Pointing { layout: ItemLayout::CountThenSize, ..all() }, "4.5 4.5 10"),
        ("1.125,5 8", Pointing { mark: DecimalMark::Comma, has_thousands: true, ..all() }, "1125.5 8"),
    ] {
        assert_eq!(pointed(file, pointing), expected);
    }
    assert!(pointed("4-5 -6", all()).contains("“-6”"));
}

#[test]
fn random_items_among_random_words_are_recovered_and_the_pages_hold_the_whole_text() {
    const NOISE: [&str; 12] =
        ["é ", "Größe ", "kg ", "job12 ", ", ", "; ", ". ", "\n", "(", "] ", " -> ", "😀 "];
    let mut random = fastrand::Rng::with_seed(19);
    for _ in 0..300 {
        let mut file = format!("Run {} of 7: ", random.u8(..));
        let mut expected = Vec::new();
        let layout = random.choice([ItemLayout::Singly, ItemLayout::SizeThenCount]).unwrap();
        let first = file.len();
        for _ in 0..random.usize(1..400) {
            let size = Number::ratio(random.i128(1..999), random.i128(1..9));
            let count = random.usize(1..3);
            let numbers = [size.to_string(), count.to_string()];
            for number in &numbers[..if layout == ItemLayout::Singly { 1 } else { 2 }] {
                file += number;
                (0..random.usize(1..4)).for_each(|_| file += &format!(" {}", random.choice(NOISE).unwrap()));
            }
            expected.extend(vec![size.to_string(); if layout == ItemLayout::Singly { 1 } else { count }]);
        }
        let pointing = Pointing { first, last: Some(file.len()), layout, ..Pointing::default() };
        file += " OPT: 21;";
        assert_eq!(pointed(&file, pointing.clone()), expected.join(" "), "{file}");
        let pages =
            (0..5).flat_map(|page| shown(&file, &ReadingChoice::Pointed(pointing.clone(), page)).pieces);
        assert_eq!(pages.map(|piece| piece.0).collect::<String>(), file);
    }
}

#[test]
fn a_proposal_keeps_what_the_file_says_and_the_guarantee() {
    for (file, bins, capacity) in [
        ("4.5 7 10 2.25", 3, 12),
        ("0.5 0.7 0.3", 2, 1),
        ("700 1400 350", 2, 2000),
        ("3\n10\n6\n4\n4", 2, 10),
        (r#"{"bins": 5, "items": [0.5]}"#, 5, 12),
        (r#"{"bins": 1, "items": [40, 45]}"#, 1, 100),
    ] {
        let parsed = parse(file).unwrap();
        let capacity = Number::from(capacity);
        assert_eq!(parsed.propose(), (bins, capacity), "{file}");
        let instance = parsed.instance(bins, capacity).unwrap();
        assert!(
            matches!(crate::check_guarantee(&instance, std::time::Duration::MAX), Verdict::Yes(_)),
            "{file}"
        );
    }
}
