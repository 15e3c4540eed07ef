//! A file that could mean several things raises a question, and a reading answers it.

use binstretch::{parse, parse_as};
use serde_json::Value;

use super::samples::QUESTIONS;
use super::{assert_refused, read, summary};

#[test]
fn each_question_offers_the_reading_that_is_meant() {
    let is_right = |&(file, cause, reading, expected): &(&str, &str, &str, &str)| {
        parse(file).is_err_and(|error| {
            error.to_string().contains(cause) && error.readings().contains(&reading.into())
        }) && parse_as(file, reading)
            .is_ok_and(|parsed| summary(&parsed) == expected && parsed.readings()[0] == reading)
    };
    let wrong: Vec<_> = QUESTIONS
        .iter()
        .filter(|question| !is_right(question))
        .map(|question| (question.0, parse(question.0)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn whatever_can_be_pointed_at_can_be_asked_for() {
    let table = "Job,Hours,Hours,A\nLathe,1,4.5,2\nMill,2,7,1\nTotal,3,11.5,3";
    for (file, reading, expected) in [
        (table, "sizes=C;counts=A", "4.5 4.5 7"),
        (table, " sizes = #2 ; keep=4;", "1 2 3"),
        (table, "sizes=c;skip=2,4", "7"),
        (table, "sizes=c;from=3", "7"),
        (table, "sizes=c;to=2", "4.5"),
        (table, "list;skip=2", "The file has no reading “list;skip=2”."),
        (table, "sizes=*;skip=3,4", "1 4.5 2"),
        (table, "sizes=Hours", "The file has no column “Hours”, or it has several."),
        (table, "sheet=Data;sizes=C", "The file has no sheet “Data”."),
        (table, "bpplib", "The file has no reading “bpplib”."),
        (table, "sizes=C;count=A", "The file has no reading “sizes=C;count=A”."),
        ("a;1,5\nb;2,5", "sizes=B;separator=comma", "5 5"),
        ("2\n a\n 9 1 1\n4\n b\n 10 2 0\n5\n6", "orlib;instance=2", "5 6 capacity=10"),
        ("9 21 77 4 5", "numbers;bins=1;capacity=1:3;skip=1:6", "4 5 bins=9 capacity=21"),
        ("job7 4 w5", "numbers;keep=1:9", "4 5"),
        ("2x9/2, 1 x 1e1", "numbers;pairs=count-size", "4.5 4.5 10"),
        ("1.125,5 8", "numbers;thousands=yes;decimal=comma", "1125.5 8"),
        ("4 by 2, 7", "numbers;pairs=size-count", "On line 1, “7” has no number to make a pair with."),
        ("4-5 -6", "numbers", "On line 1, “-6” is negative."),
    ] {
        let result =
            parse_as(file, reading).map_or_else(|error| error.to_string(), |parsed| summary(&parsed));
        assert_eq!(result, expected, "{reading}");
    }
}

/// A fixture with a `reading` must raise a question. Any other must open at once.
#[test]
fn no_file_from_the_wild_is_read_wrongly_without_a_question() {
    let fixture = |name: &str| {
        std::fs::read(format!("{}/tests/fixtures/misread/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let expected: Value = serde_json::from_slice(&fixture("expected.json")).unwrap();
    let mut wrong = Vec::new();
    for (name, right) in expected.as_object().unwrap() {
        let file = fixture(name);
        let found = match right["reading"].as_str() {
            Some(reading) => {
                parse(&file).err().and_then(|_| parse_as(&file, reading).ok()).map(|parsed| summary(&parsed))
            }
            None => Some(read(&file)),
        };
        if found.as_deref() != right["holds"].as_str() {
            wrong.push((name, found, parse(&file)));
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn a_benchmark_file_that_was_cut_short_is_not_taken_for_a_list() {
    for count in [120, 250] {
        let sizes: String = (40..100).rev().map(|size| format!("{size}\n")).collect();
        assert_refused(format!("{count}\n150\n{sizes}"), "The first numbers could be");
    }
}
