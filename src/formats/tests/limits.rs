//! Tests the page's limits, at their edge and far past it.

use crate::formats::{check_file_size, preview};
use crate::model::Limits;

/// Returns how many items the page reads from a file, or the message that refuses it.
fn count_on_page(file: &str) -> Result<usize, String> {
    let result = preview(file.as_bytes(), None, 0, Limits::PAGE).result;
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
        |count| format!("[{}4]", "4,".repeat(count - 1)),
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

/// The fault at the end would be reported if the file were read that far.
#[test]
fn reading_stops_soon_after_the_limit() {
    for (start, row, fault) in [("", "4\n", "1O"), ("name,size\n", "a,4\n", "a,4,5"), ("[", "4,", "null]")] {
        let refusal = count_on_page(&format!("{start}{}{fault}", row.repeat(201_000))).unwrap_err();
        assert!(refusal.contains("too many items"), "{row}: {refusal}");
    }
}

#[test]
fn bins_are_limited() {
    assert_eq!(count_on_page(r#"{"bins": 100000, "items": [4]}"#), Ok(1));
    assert!(count_on_page(r#"{"bins": 100001, "items": [4]}"#).unwrap_err().contains("from 1 to 100,000"));
}

#[test]
fn a_file_may_have_32_mb() {
    assert_eq!(check_file_size(32 << 20), Ok(()));
}
