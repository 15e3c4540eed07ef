//! Each puzzle can be solved, but not by cheating.

use std::rc::Rc;

use crate::model::Instance;
use crate::puzzle::Puzzle;
use crate::ui::run::{GuaranteeStatus, Run};

fn is_solved(puzzle: Puzzle, items: &str) -> bool {
    let instance = Instance::from_list(puzzle.bins(), 12.into(), &items.replace(' ', "")).unwrap();
    let run = Run::against(Some(puzzle.algorithm()), Rc::new(instance), usize::MAX);
    Puzzle::is_broken(&puzzle.outcome(&run))
        && GuaranteeStatus::at_first_look(&run.instance, run.step()).holds()
}

#[test]
fn items_after_the_stuck_one_do_not_count() {
    assert!(is_solved(Puzzle::FirstFit, "2.5x4, 9.5x5"));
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
