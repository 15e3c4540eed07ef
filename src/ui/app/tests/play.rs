//! Predicting, the game and the puzzles, as the document sees them.

use super::*;

#[test]
fn a_wrong_pick_gets_its_rule_and_a_free_choice_counts() {
    let mut document = opened("predict=1&bins=8&items=5,2,10&step=1");
    let mut pick = |bin| {
        act(&mut document, [Action::edit(Edit::Predict(Some(bin)))]);
        message_text(&document)
    };
    assert_eq!(pick(0), "Not bin 1: rule 1.4 allows at most 6, and 5 + 2 = 7.");
    assert_eq!(
        pick(5),
        "Right: rule 1.11 allows bin 6. Where there is a choice, we take the lowest number: bin 2."
    );
    assert!(pick(1).contains("the earlier rule 1.9"));
    assert_eq!(pick(0), "Right: bin 1, by rule 1.9.");
    assert_eq!((document.explore.score, document.progress()), (Some(Score { right: 2, wrong: 2 }), (3, 3)));
}

#[test]
fn moves_from_a_link_can_be_taken_back() {
    let mut document = opened("game=3,3,4&moves=1:1,1:2");
    act(&mut document, [UNDO, UNDO]);
    assert!(document.fragment().ends_with("game=3,3,4&end") && !document.play.can_take_back());
    act(&mut document, [REDO, REDO, UNDO]);
    assert!(document.fragment().ends_with("moves=1:1&end"));
}

#[test]
fn a_lost_game_takes_no_further_move() {
    let document = opened("game=3,3,4&moves=1:1,3:1");
    assert_eq!(document.play.played.lost_bin(), Some((0, 4)));
    assert_eq!(document.after(Action::Play(PlayAction::PlayMove((1, 1)))).play.played, document.play.played);
}

#[test]
fn a_puzzle_ends_where_its_own_algorithm_is_stuck() {
    let stuck = opened("puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
    assert!(message_text(&stuck.after(typed("1"))).starts_with("Item 8 fitted nowhere"));

    let never_stuck = opened("puzzle=least-loaded&bins=4&items=12x5").after(typed("1"));
    assert_eq!((never_stuck.progress(), &never_stuck.message), ((6, 6), &None));
}

#[test]
fn taking_back_stays_within_a_game_and_another_game_is_kept() {
    let mut document = opened("game=3,3,4&moves=1:1");
    act(&mut document, [start_level(1), UNDO]);
    assert!(document.fragment().ends_with("game=3,14,19&end") && !document.play.can_take_back());
    act(&mut document, [start_level(0)]);
    assert!(document.fragment().ends_with("game=3,3,4&moves=1:1&end"));
}

#[test]
fn a_read_only_game_takes_no_move() {
    let mut document = opened("embed=1&readonly=1&game=3,3,4&moves=1:1");
    act(&mut document, [Action::Play(PlayAction::PlayMove((1, 1))), UNDO, UNDO]);
    assert!(document.fragment().ends_with("moves=1:1&end"));
}
