//! The rules and the reading place that outlive a browser tab.

use super::*;
use crate::ui::learn::{LearnAction, ReadingPosition, Section};

/// Opens a link in a new browser tab.
fn visit(storage: &KeptRules, link: &str) -> Document {
    let mut document = Document::blank();
    document.own_rule_mut().offer(storage.clone());
    document.own_rule_mut().resume_newest();
    document.opening(Action::OpenLink(link.into()))
}

fn type_rule(document: &mut Document, storage: &mut KeptRules, source: &str) {
    let before = document.play.own_rule.clone();
    act(document, [edit_rule(RuleEdit::Type(source.into()))]);
    *storage = storage.after_edit(&before, &document.play.own_rule);
}

fn sources(storage: &KeptRules) -> Vec<String> {
    storage.all().map(|rule| rule.source).collect()
}

#[test]
fn kept_rules_of_version_1_open() {
    let storage =
        KeptRules("v=1&exercise=3,12&level=3,12&rule=a%0Ab\nv=1&exercise=&level=2,12&rule=c".into());
    assert_eq!(visit(&storage, "level=3,12").play.own_rule.source, "a\nb");
    assert_eq!(visit(&storage, "").play.own_rule.source, "c");
}

#[test]
fn each_exercise_brings_back_its_own_rule() {
    let mut storage = KeptRules::default();
    let exercises = ["level=2,12", "level=3,12", "level=3,12&rule=fill%20in"];
    for (link, source) in exercises.into_iter().zip(["one", "two", "three"]) {
        let mut document = visit(&storage, link);
        for typed in 1..=source.len() {
            type_rule(&mut document, &mut storage, &source[..typed]);
        }
    }
    assert_eq!(sources(&storage), ["one", "two", "three"]);
    assert_eq!(
        exercises.map(|link| visit(&storage, link).play.own_rule.source.clone()),
        ["one", "two", "three"]
    );
    let resumed = visit(&storage, exercises[2]);
    assert!(resumed.message.is_some() && resumed.play.own_rule.earlier_sources.contains(&"fill in".into()));
    assert_eq!(visit(&storage, "level=3,12&rule=other").play.own_rule.source, "other");
}

#[test]
fn two_tabs_that_edit_one_rule_keep_both_versions() {
    let mut storage = KeptRules::default();
    type_rule(&mut visit(&storage, "level=2,12"), &mut storage, "a");
    let [mut left, mut right] = [(); 2].map(|()| visit(&storage, "level=2,12"));
    for (in_left, in_right) in [("ab", "ax"), ("abc", "axy")] {
        type_rule(&mut left, &mut storage, in_left);
        type_rule(&mut right, &mut storage, in_right);
    }
    assert_eq!(sources(&storage), ["abc", "axy"]);
}

#[test]
fn a_line_of_a_later_release_is_left_alone() {
    let mut storage = KeptRules("v=2&rule=later".into());
    type_rule(&mut visit(&storage, "level=2,12"), &mut storage, "a");
    assert!(storage.0.starts_with("v=2&rule=later\n"));
}

#[test]
fn the_address_follows_the_reader_and_a_new_visit_resumes() {
    let place = Section::named("ratio").map(|section| ReadingPosition { section, offset: 340, slide: 0 });
    assert_link_has(
        &opened("lesson=problem").after(Action::Learn(LearnAction::ReadAt(place))),
        "lesson=ratio",
    );
    for (link, is_resumed) in
        [("", true), ("tab=learn", true), ("lesson=ratio", true), ("lesson=classes", false)]
    {
        let mut document = opened(link);
        document.resume_reading(place);
        assert_eq!(document.place == place, is_resumed, "{link}");
    }
}
