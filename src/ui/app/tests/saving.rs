//! The saved session, the saved progress, and the entries of the history.

use super::*;

/// Browsers hold such sessions: never change this one.
const SESSION_1: &str = "\
page v=1&theme=dark&tab=learn&revision=9&explore=1&learn=8&play=4&lesson=ratio&place=ratio,340&puzzle=first-fit&adversary=1
explore v=1&show=weight,rules&predict=1&step=1&score=1,2&bins=4&n=2&items=5,7
undo v=1&step=1&bins=2&n=1&items=6
undo v=1&step=1&shared=1&rest=
redo v=1&step=3&shared=2&rest=1/3
puzzle v=1&puzzle=first-fit&bins=4&n=4&items=2.5x4
game v=1&game=3,14,19&moves=2:1
game v=1&game=3,3,4&moves=1:1
game-redo v=1&game=3,3,4&moves=1:1,1:2";

#[test]
fn a_session_of_version_1_opens_whole() {
    let mut document = Document::from_session(SESSION_1);
    assert_link_has(&document, "theme=dark&tab=learn&lesson=ratio");
    assert_eq!(document.entry(), "v=1&tab=learn&origin=8&revision=9&place=ratio,340");
    for (actions, link) in [
        (vec![Action::OpenTab(Tab::Explore)], "show=weight,rules&predict=1&step=1&bins=4&n=2&items=5,7"),
        (vec![REDO], "items=5,7,1/3"),
        (vec![UNDO, UNDO], "bins=4&n=1&items=5"),
        (vec![UNDO], "bins=2&n=1&items=6"),
        (vec![Action::OpenTab(Tab::Play)], "puzzle=first-fit&bins=4&n=4&items=2.5x4"),
        (vec![Action::Play(PlayAction::TakeRole(PlayerRole::Algorithm)), REDO], "game=3,3,4&moves=1:1,1:2"),
        (vec![start_level(1)], "game=3,14,19&moves=2:1"),
    ] {
        act(&mut document, actions);
        assert_link_has(&document, link);
    }
    assert_eq!(document.explore.score, Some(Score { right: 1, wrong: 2 }));
}

#[test]
fn progress_of_version_1_opens_whole() {
    let finished = FinishedTasks::read("v=1&finished=first-fit,regret");
    assert!(finished.has("first-fit") && finished.has("regret") && !finished.has("least-loaded"));
    assert_eq!(finished.write(), "v=1&finished=first-fit,regret");
    assert!(FinishedTasks::read("v=x").is_empty());
}

fn any_action(random: &mut fastrand::Rng) -> Action {
    match random.u8(..18) {
        0 | 1 => Action::OpenTab(random.choice(Tab::ALL).unwrap()),
        2 | 3 => UNDO,
        4 => REDO,
        5 => random.choice([CLEAR, Action::edit(Edit::TogglePredict)]).unwrap(),
        6 => Action::Play(PlayAction::TakeRole(
            random.choice([PlayerRole::Algorithm, PlayerRole::Adversary, PlayerRole::Author]).unwrap(),
        )),
        7 => Action::Play(PlayAction::OpenPuzzle(random.choice(Puzzle::ALL).unwrap())),
        8 => start_level(random.usize(..2)),
        9 => Action::Play(PlayAction::PlayMove((1, random.usize(..3)))),
        10 => Action::edit(Edit::Predict(Some(random.usize(..3)))),
        11 => Action::edit(Edit::SeekStage(random.usize(..4))),
        12 => edit_rule(RuleEdit::Type(format!(" fn+ &rule=%0A\n{}\n", random.u8(..3)))),
        13 => edit_rule(RuleEdit::Replace(random.choice(STARTERS).unwrap().1.into())),
        14 => edit_rule(RuleEdit::SetLevel(random.choice(crate::worst::Level::LADDER).unwrap())),
        _ => typed(&format!("{}/3", random.u8(1..37))),
    }
}

#[test]
fn a_document_that_is_saved_and_read_after_every_action_behaves_like_one_that_is_not() {
    let mut random = fastrand::Rng::with_seed(17);
    for _ in 0..20 {
        let mut kept = opened("bins=3&items=4,5");
        let mut reloaded = kept.clone();
        for _ in 0..100 {
            let action = any_action(&mut random);
            kept = kept.after(action.clone());
            reloaded = Document::from_session(&reloaded.after(action).session(true));
            assert_eq!((reloaded.fragment(), reloaded.entry()), (kept.fragment(), kept.entry()));
            let [rule, kept_rule] = [&reloaded, &kept].map(|document| &document.play.own_rule);
            assert_eq!(
                (&rule.source, &rule.earlier_sources),
                (&kept_rule.source, &kept_rule.earlier_sources)
            );
        }
    }
}

#[test]
fn a_damaged_line_of_a_session_costs_no_other_line() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..2000 {
        let mut bytes = SESSION_1.as_bytes().to_vec();
        let position = random.usize(..bytes.len());
        bytes[position] = random.choice(*b"0179,&= \nx").unwrap();
        let damaged = String::from_utf8(bytes).unwrap();
        let mut document = Document::from_session(&format!("{damaged}\nrule v=1&rule=mine"));
        act(&mut document, [Action::OpenTab(Tab::Explore), REDO, UNDO, UNDO, UNDO]);
        assert_eq!(document.play.own_rule.source, "mine");
    }
}

#[test]
fn the_chosen_rivals_are_saved_while_something_else_is_shown() {
    let mut document = opened("bins=2&beside=compare&with=what-if-ratio-1");
    act(&mut document, [Action::edit(Edit::ShowBeside(Some(SidePacking::Offline)))]);
    assert_eq!(Document::from_session(&document.session(true)).explore.rivals, document.explore.rivals);
}

fn back_to(earlier: &Document) -> Action {
    Action::ReturnTo { fragment: earlier.fragment(), entry: earlier.entry() }
}

#[test]
fn going_back_to_a_tab_keeps_the_edits_that_were_made_since() {
    let first = opened("bins=4&items=5");
    let mut document = first.clone();
    act(
        &mut document,
        [Action::OpenTab(Tab::Learn), Action::OpenTab(Tab::Explore), typed("7"), back_to(&first)],
    );
    assert!(document.fragment().ends_with("items=5,7"));
}

#[test]
fn going_back_past_a_link_brings_back_the_items_and_the_score_that_the_link_replaced() {
    let first = opened("bins=4&items=5,2&predict=1&step=0").after(Action::edit(Edit::Predict(Some(0))));
    let mut document = first.clone();
    act(&mut document, [Action::OpenLink("bins=2&items=9".into()), back_to(&first)]);
    assert_eq!((document.fragment(), document.explore.score), (first.fragment(), first.explore.score));
}

#[test]
fn an_entry_that_is_newer_than_the_session_wins() {
    let saved = opened("bins=4&items=5");
    let at_the_crash = saved.after(typed("7"));
    assert!(saved.after(back_to(&at_the_crash)).fragment().ends_with("items=5,7"));
}
