//! Tests of numbers, markup and single sentences.

mod stuck_runs;

use std::rc::Rc;

use super::markup::{Span, plain, spans};
use super::numbers::fitted;
use super::*;
use crate::model::Instance;
use crate::ui::picture::{Highlight, PictureOptions, Scene};
use crate::ui::store::{Example, Run};

fn run(bins: usize, items: &str) -> Run {
    Run::new(Rc::new(Instance::from_list(bins, 12.into(), items).unwrap()), usize::MAX)
}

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

#[test]
fn the_reason_has_the_real_numbers() {
    let run = run(14, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");
    assert_eq!(
        plain(&steps::reason(&run)),
        "The 10 is huge, so it goes into the first bin from the right that has room, bin 11: 4.5 + 10 = 14.5."
    );
}

#[test]
fn a_frozen_type_is_not_set_against_the_present_size() {
    let explained = |items| {
        plain(&picture::explain_bin(
            &Scene::of_run(&run(4, items)),
            0,
            PictureOptions { weight: true, value: true, ..PictureOptions::TYPES },
        ))
    };
    assert!(
        explained("4.5").starts_with("Bin 1 has the type regular: it holds over 3 and at most 6. Size 4.5,")
    );
    let later = plain(&picture::explain_bin(
        &Scene::of_run(&run(4, "4.5x3,9.5")),
        2,
        PictureOptions { weight: true, value: true, ..PictureOptions::TYPES },
    ));
    assert_eq!(
        later,
        "Bin 3 had the type regular when the first phase ended. Size 14, weight w = 14 + 1 coin − 13 = +2, \
         value v = 3 dots − 3 = 0."
    );
}

#[test]
fn every_example_is_described() {
    assert!(Example::ALL.iter().all(|&example| examples::describe(example).is_some()));
}

#[test]
fn an_empty_list_is_explained() {
    for items in ["12x7", "12x7,5"] {
        assert!(steps::reason(&run(7, items)).contains("Every bin is complete"), "{items}");
    }
}

#[test]
fn a_weight_is_in_the_units_of_the_sizes() {
    let run = Run::new(Rc::new(Instance::from_list(4, 100.into(), "58").unwrap()), 1);
    let explained = picture::explain_bin(
        &Scene::of_run(&run),
        0,
        PictureOptions { weight: true, ..PictureOptions::TYPES },
    );
    assert!(explained.ends_with("weight w = 58 + 1 coin of 25/3 − 325/3 = −42."), "{explained}");
}
