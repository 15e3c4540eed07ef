//! Students and lecturers have saved these links, so they give the same questions for good. Never edit the values.

use super::{assignment, solved};
use crate::formats::Link;
use crate::homework::random::hash;
use crate::homework::{Kind, Question, Submission};
use crate::model::write_list;

fn describe(question: &Question) -> String {
    let given = format!("{}: {}", question.instance.bins(), write_list(question.instance.items()));
    match question.kind {
        Kind::Weigh(block) => format!("{given}, block {block}"),
        Kind::Break(algorithm) => format!("{given}, {}", algorithm.name),
        Kind::Rule(goal) => format!("{} bins of {}: {}", goal.level.bins(), goal.level.capacity(), goal.load),
        _ => given,
    }
}

fn questions(keys: &str, student: &str) -> Vec<String> {
    assignment(keys).questions(student).iter().map(describe).collect()
}

#[test]
fn a_link_gives_the_same_questions_for_good() {
    assert_eq!(
        questions("homework=trace,weigh,proof,break,break-what-if,rule&seed=week%203", "Ada Lovelace"),
        [
            "6: 6.5,6,12,1x2,6,2.5,6,10,4,6x2",
            "10: 6,4,8.5,5,2,2.5,6,3,11,2.5,6,2.5, block 0",
            "12: 7,4.5,8.5,1.5,6,11,4.5,7,6.5,4.5,7.5,4.5,5.5,6.5,8,3.5,7.5,8,8.5,9,8,9,8.5,7.5,10,12",
            "4: 0.7x2,3.4, first-fit",
            "10: 4.3,4.1,4.7,4.8,4.5,4.4, what-if-never-stop",
            "3 bins of 12: 17",
        ]
    );
    assert_eq!(
        questions("homework=proof,trace,trace,weigh,rule-two-bins&seed=", "Řehoř 王"),
        [
            "12: 5,7.5x2,3.5,5x2,7,5,5.5,5,8,8.5,10.5,7,8.5,7.5,8x2,7,8.5,7,7.5,10,8,8.5",
            "6: 4.5,6.5,3.5,7,5,1.5,2,3,9.5,4.5,1,1.5",
            "6: 1.5,4x2,12,3.5,5.5,6,4.5,9,3,5,9.5",
            "10: 2.5,3.5,5.5,4.5,3,10.5,1.5,5,4.5,6.5,6,3, block 1",
            "2 bins of 12: 16",
        ]
    );
}

/// A change that touches only rare draws would pass the test above.
#[test]
fn a_whole_class_gets_the_same_questions_for_good() {
    let keys = "homework=trace,weigh,proof,break,break-what-if&seed=class";
    let all: Vec<String> = (0..100).flat_map(|student| questions(keys, &student.to_string())).collect();
    assert_eq!(hash(&[&all.join("\n")]), 13_556_254_519_490_890_003);
}

#[test]
fn a_link_that_was_handed_in_gives_the_same_answers_for_good() {
    let link = "v=1&homework=trace,weigh,proof,break,break-what-if,rule&seed=week%203&student=Ada%20Lovelace&answers\
        =0.1.1.2.2.3.2.4.4.0.0.5/2.1.8.3.4.9.5.6.7:-29.5:-9/7:10:weight:2.3.11/1.3x2:2.1:8.6:9.9:10x2/4.1x4:\
        0.7:0.9:0.3:0.2:0.5:0.6:0.9x4:7x10/Zm4gcGxhY2Uoc2l6ZSwgbG9hZHMsIGNhcGFjaXR5KSB7CiAgICBmb3IgbGltaXQga\
        W4gWzUsIDE3XSB7CiAgICAgICAgbGV0IGJlc3QgPSAtMTsKICAgICAgICBmb3IgKGxvYWQsIGJpbikgaW4gbG9hZHMgewogICAgI\
        CAgICAgICBpZiBsb2FkICsgc2l6ZSA8PSBsaW1pdCAmJiAoYmVzdCA8IDAgfHwgbG9hZCA-IGxvYWRzW2Jlc3RdKSB7IGJlc3QgP\
        SBiaW47IH0KICAgICAgICB9CiAgICAgICAgaWYgYmVzdCA-PSAwIHsgcmV0dXJuIGJlc3Q7IH0KICAgIH0KICAgIDAKfQo/f2ac5\
        99d";
    let submission = Submission::read(&Link::read(link).unwrap()).unwrap();
    assert_eq!(submission.answers[..5], solved(&submission.assignment, "Ada Lovelace").answers[..5]);
    assert!(
        submission.answers[5].as_ref().unwrap().text().starts_with("fn place(size, loads, capacity) {\n")
    );
}
