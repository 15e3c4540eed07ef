//! Predicting, the game, the puzzles, and the worker's reports.

use super::*;
use crate::model::{Effort, Instance};
use crate::offline::report_on_guarantee;

#[test]
fn a_wrong_pick_gets_its_rule_and_a_free_choice_counts() {
    let mut document = opened("predict=1&bins=8&items=5,2,10&step=1");
    let mut pick = |bin| {
        act(&mut document, [Action::Edit(Edit::Predict(Some(bin)))]);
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
    act(&mut document, [Action::Undo, Action::Undo]);
    assert!(document.fragment().ends_with("game=3,3,4") && !document.play.can_take_back());
    act(&mut document, [Action::Redo, Action::Redo, Action::Undo]);
    assert!(document.fragment().ends_with("moves=1:1"));
}

#[test]
fn a_lost_game_takes_no_further_move() {
    let document = opened("game=3,3,4&moves=1:1,3:1");
    assert_eq!(document.play.duel.lost_bin(), Some((0, 4)));
    assert_eq!(document.after(Action::PlayMove((1, 1))).play.duel, document.play.duel);
}

fn is_solved(puzzle: Puzzle, items: &str) -> bool {
    let document = opened(&format!("puzzle={}", puzzle.name())).after(typed(items));
    let run = &document.play.attempt().run;
    Puzzle::is_broken(&puzzle.outcome(run))
        && GuaranteeStatus::at_first_look(&run.instance, run.step()).holds()
}

#[test]
fn each_puzzle_falls_to_the_items_that_its_hints_describe() {
    let solutions = [
        "3x12, 12",
        "2.5x4, 9.5x4",
        "4.01x8, 0.9x8, 7x8",
        "2.01x9, 0.9x8, 9.01x9",
        "2.05x13, 0.8x6, 7.1x5, 9.1x3",
        "4.01x6, 0.99x12, 7x3, 11.01, 7x4",
    ];
    for (puzzle, items) in Puzzle::ALL.into_iter().zip(solutions) {
        assert!(is_solved(puzzle, items), "{puzzle:?}");
    }
}

#[test]
fn no_puzzle_falls_to_two_nines_or_to_a_broken_guarantee() {
    for puzzle in Puzzle::ALL {
        assert!(!is_solved(puzzle, "9, 9") && !is_solved(puzzle, "12x10"), "{puzzle:?}");
    }
}

#[test]
fn a_report_counts_only_if_it_knows_more() {
    let instance = Instance::from_list(500, 12.into(), "12x500,1").unwrap();
    let first_look = GuaranteeStatus::at_first_look(&instance, 501);
    let report = report_on_guarantee(&instance, 501, &mut Effort::of_work(1 << 30), &mut |_| {});
    let known = first_look.with_report(&report, true);
    assert!(first_look.is_checking && !known.is_checking && known.report.first_break == Some(500));
    assert_eq!(known.with_report(&first_look.report, false), known);
}

#[test]
fn a_puzzle_ends_where_its_own_algorithm_is_stuck() {
    assert!(is_solved(Puzzle::FirstFit, "2.5x4, 9.5x5"));
    let stuck = opened("puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
    assert!(message_text(&stuck.after(typed("1"))).starts_with("Item 8 fitted nowhere"));

    let never_stuck = opened("puzzle=least-loaded&bins=4&items=12x5").after(typed("1"));
    assert_eq!((never_stuck.progress(), &never_stuck.message), ((6, 6), &None));
}

#[test]
fn taking_back_stays_within_a_game_and_another_game_is_kept() {
    let mut document = opened("game=3,3,4&moves=1:1");
    let [first, second] = [0, 1].map(|level| Action::StartGame(Duel::of_level(LEVELS[level]).game));
    act(&mut document, [second, Action::Undo]);
    assert!(document.fragment().ends_with("game=3,14,19") && !document.play.can_take_back());
    act(&mut document, [first]);
    assert!(document.fragment().ends_with("game=3,3,4&moves=1:1"));
}

#[test]
fn a_read_only_game_takes_no_move() {
    let mut document = opened("embed=1&readonly=1&game=3,3,4&moves=1:1");
    act(&mut document, [Action::PlayMove((1, 1)), Action::Undo, Action::Undo]);
    assert!(document.fragment().ends_with("moves=1:1"));
}
