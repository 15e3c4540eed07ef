//! Each limit, at its edge and far past it.

use super::assert_refused;
use crate::formats::{Choice, check_file_size, preview};
use crate::model::Limits;

fn count_on_page(file: &str) -> Result<usize, String> {
    let result_of = |choice| preview(file.as_bytes(), &choice, Limits::PAGE).result;
    let result = result_of(Choice::Undecided).or_else(|| result_of(Choice::Reading(0)));
    result.unwrap().map(|parsed| parsed.items().len()).map_err(|error| error.to_string())
}

#[test]
fn the_page_takes_100_000_items_in_each_format_and_no_more() {
    let formats: [fn(usize) -> String; 9] = [
        |count| "4\n".repeat(count),
        |count| "4 ".repeat(count),
        |count| format!("4.5x{count}"),
        |count| format!("name,size\n{}", "a,4\n".repeat(count)),
        |count| format!("size,count\n4,{count}"),
        |count| format!("[{}]", "4,".repeat(count)),
        |count| "{\"size\": 4}\n".repeat(count),
        |count| format!("{count}\n10\n{}", "4\n".repeat(count)),
        |count| format!("1\na_0\n10 {count} 0\n{}", "4\n".repeat(count)),
    ];
    for format in formats {
        assert_eq!(count_on_page(&format(100_000)), Ok(100_000), "{}", format(2));
        let refusal = Err("There are too many items: the limit is 100,000.".into());
        assert_eq!(count_on_page(&format(100_001)), refusal, "{}", format(2));
    }
}

/// Any of these would run out of memory if it were unfolded first.
#[test]
fn a_huge_count_is_refused_before_it_is_unfolded() {
    for file in [
        "1x99999999999",
        "1x99999999999999999999999999,1x99999999999999999999999999",
        "size,count\n1x99999999999,99999999999",
        "1\n10\n4 99999999999",
        r#"{"sizes": [1], "counts": [1e30]}"#,
    ] {
        assert_refused(file, "too many items: the limit is 2,000,000");
    }
}

/// The fault at the end would be reported if the file were read that far.
#[test]
fn reading_stops_soon_after_the_limit() {
    for (start, row, fault) in [
        ("", "4\n", "1O"),
        ("name,size\n", "a,4\n", "a,4,5"),
        ("[", "4,", "}"),
        ("{", "\"a\": 4,", "]"),
        ("", "{\"size\": 4}\n", "]"),
    ] {
        let refusal = count_on_page(&format!("{start}{}{fault}", row.repeat(201_000))).unwrap_err();
        assert!(refusal.contains("too many items"), "{row}: {refusal}");
    }
    assert_refused("prose\n".repeat(1001) + "4", "The first 1,000 lines");
}

#[test]
fn bins_are_limited() {
    assert_eq!(count_on_page(r#"{"bins": 100000, "items": [4]}"#), Ok(1));
    assert!(count_on_page(r#"{"bins": 100001, "items": [4]}"#).unwrap_err().contains("from 1 to 100,000"));
    assert_refused("bins: 99999999999\n4", "from 1 to 2,000,000");
}

#[test]
fn bytes_depth_digits_and_instances_are_limited() {
    assert_eq!(check_file_size(32 << 20), Ok(()));
    assert_refused(vec![0; (32 << 20) + 1], "the limit is 32 MB");
    assert_refused("[".repeat(100_000), "nested too deeply");
    assert_refused("1e999999999", "too large");
    assert_refused("9".repeat(100_000), "too large");
    assert_refused(format!("2\n{}", "a\n9 1 1\n4\n".repeat(10_001)), "the limit is 10,000");
}
