//! Files that are damaged, are too large or could mean two things must be refused.

use super::samples::REFUSALS;
use super::{assert_refused, read};

#[test]
fn each_refusal_names_its_cause() {
    for (file, cause) in REFUSALS {
        assert_refused(file, cause);
    }
}

#[test]
fn a_file_that_is_no_text_is_told_how_to_become_csv() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = (0..500).map(|_| random.u8(..)).collect();
    let files: [(&[u8], &str); 8] = [
        (b"PK\x03\x04\x14\0\x06\0", "workbook"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "workbook"),
        (b"%PDF-1.7\n4 0 obj", "a PDF file"),
        (b"\n<!DOCTYPE html><td>4</td>", "a web page"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "a binary file"),
        (b"\x1F\x8B\x08\x004\n7\n", "a binary file"),
        (&4.5f64.to_le_bytes(), "a binary file"),
        (&noise, "a binary file"),
    ];
    for (file, kind) in files {
        assert_refused(file, kind);
        assert_refused(file, "Save As and the type CSV");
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

#[test]
fn bytes_depth_digits_and_bins_are_limited() {
    assert_refused("prose\n".repeat(1001) + "4", "not clear which numbers");
    assert_refused("bins: 99999999999\n4", "from 1 to 2,000,000");
    assert_refused(vec![0; (32 << 20) + 1], "the limit is 32 MB");
    assert_refused("[".repeat(100_000), "never closed");
    assert_refused("1e999999999", "too large");
    assert_refused("9".repeat(100_000), "too large");
    assert_refused(format!("{}4{}", "[".repeat(100_000), "]".repeat(100_000)), "is not a number");
}

#[test]
fn a_fraction_with_long_terms_is_cancelled_or_called_too_fine() {
    let zeros = "0".repeat(37);
    assert_eq!(read(format!("9{zeros}/2{zeros}")), "4.5");
    assert_refused(format!("9{zeros}1/2{zeros}0"), "digits");
}
