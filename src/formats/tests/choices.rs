//! The preview, the user's corrections, and the proposals.

use super::{parse, summary};
use crate::formats::Role::{Bins, Capacity, Count, Size, Unused};
use crate::formats::{Corrections, Mark, Preview, Separator, Shape, preview};
use crate::model::{Limits, Number};
use crate::offline::Verdict;

fn shown(file: &str, corrections: &Corrections) -> Preview {
    preview(file.as_bytes(), corrections, Limits::PAGE)
}

fn corrected(file: &str, corrections: &Corrections) -> String {
    shown(file, corrections)
        .result
        .expect(file)
        .map_or_else(|error| error.to_string(), |parsed| summary(&parsed))
}

#[test]
fn the_page_asks_unless_the_file_says_what_it_is() {
    for (file, asks) in
        [("3\n4.5\n7\n10", true), ("a,b\n4,1.5\n7,3", true), ("2\n10\n4\n5", false), ("9\n7\n4", false)]
    {
        assert_eq!(shown(file, &Corrections::default()).result.is_none(), asks, "{file}");
    }
}

#[test]
fn each_guess_can_be_overruled() {
    let none = Corrections::default;
    for (file, corrections, expected) in [
        ("2\n10\n4\n5", Corrections { reading: Some(1), ..none() }, "2 10 4 5"),
        (
            "4 2\n5 3\n6 1",
            Corrections { shape: Some(Shape::List), reading: Some(0), ..none() },
            "4 2 5 3 6 1",
        ),
        ("a,2024\nb,4\nc,7", Corrections { first_row: Some(1), ..none() }, "4 7"),
        (
            "4,5,7",
            Corrections { separator: Some(Separator::None), ..none() },
            "On line 1, “4,5,7” is not a number",
        ),
        ("size,id\n4,1\n7,2", Corrections { columns: Some(vec![Count, Size]), ..none() }, "1 1 1 1 2 2"),
        ("a,4,5\nb,7,8", Corrections { columns: Some(vec![Unused, Size, Size]), ..none() }, "4 5 7 8"),
        ("1.125\n8", Corrections { mark: Some(Mark::Comma), ..none() }, "1125 8"),
    ] {
        assert!(
            corrected(file, &corrections).starts_with(expected),
            "{file}: {}",
            corrected(file, &corrections)
        );
    }
}

#[test]
fn any_leading_number_can_be_given_any_role() {
    for (file, roles, expected) in [
        ("9 21 77 4 5", &[Bins, Capacity, Unused][..], "4 5 bins=9 capacity=21"),
        ("Lot 25\nname,size\na,4", &[Capacity], "4 capacity=25"),
        ("bins: 3\n4\n5", &[Size], "3 4 5"),
        (r#"{"Q": 9, "items": [4]}"#, &[Capacity], "4 capacity=9"),
        ("7 4 5", &[Count], "On line 1, “7” should count the sizes, but there are 2."),
    ] {
        let places = shown(file, &Corrections::default()).leading.into_iter().map(|number| number.place);
        let singles = places.zip(roles.iter().copied()).collect();
        assert_eq!(corrected(file, &Corrections { singles, ..Corrections::default() }), expected);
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
        let (parsed, capacity) = (parse(file).unwrap(), Number::from(capacity));
        assert_eq!(parsed.propose(), (bins, capacity), "{file}");
        let instance = parsed.instance(bins, capacity).unwrap();
        assert!(
            matches!(crate::check_guarantee(&instance, std::time::Duration::MAX), Verdict::Yes(_)),
            "{file}"
        );
    }
}
