//! Tests of numbers and markup.

use super::Highlight;
use super::markup::{Span, spans};
use super::numbers::fitted;

#[test]
fn numbers_are_exact_or_marked() {
    for (number, room, text) in [
        ("30/7", 5, "30/7"),
        ("928/35", 8, "≈26.51"),
        ("200/3", 8, "200/3"),
        ("-0.99", 5, "−0.99"),
        ("3001/700", 5, "≈4.29"),
        ("6.0001", 5, ">6"),
        ("5.99999", 5, "<6"),
        ("-6.0001", 5, "<−6"),
        ("0.5000001", 6, ">0.5"),
        ("6.01", 2, ">6"),
        ("6.01", 1, ""),
        ("4.5", 2, ""),
        ("1e-9", 5, "1e-9"),
        ("1234567890", 6, "≈1.2e9"),
        ("0", 0, ""),
    ] {
        assert_eq!(fitted(number.parse().unwrap(), room), text, "{number}");
    }
}

#[test]
fn markup_is_read_and_stray_marks_stay_text() {
    assert_eq!(
        spans("**A** *b* [c](bins:0,3)[d](#x) in (0, 3] or [4, 6) * 2"),
        [
            Span::Strong("A"),
            Span::Plain(" "),
            Span::Emphasis("b"),
            Span::Plain(" "),
            Span::Pointer { label: "c", highlight: Highlight::Bins(vec![0, 3]) },
            Span::Link { label: "d", target: "#x" },
            Span::Plain(" in (0, 3] or [4, 6) * 2"),
        ]
    );
}
