//! Edits, refusals, undo and stepping.

use std::rc::Rc;

use super::*;
use crate::model::{Instance, Number};

#[test]
fn adding_in_mid_history_forks_and_can_be_undone() {
    let mut document = opened("bins=4&items=1/3,5,7,2&step=1");
    let before = document.fragment();
    act(&mut document, [typed("9")]);
    assert_eq!(document.fragment(), "v=1&n=2&bins=4&items=1/3,9");
    act(&mut document, [UNDO]);
    assert_eq!(document.fragment(), before);
    act(&mut document, [REDO]);
    assert_eq!(document.fragment(), "v=1&n=2&bins=4&items=1/3,9");
}

#[test]
fn a_refusal_names_its_cause_and_changes_nothing() {
    let before = opened("bins=4&items=7");
    for (text, cause) in [
        ("13", "above the capacity"),
        ("abc", "Item 2 (“abc”)"),
        ("4,5", "Write “4.5”"),
        ("4 1/2", "4 1/2"),
        ("1x100001", "100,000"),
        (" ", "Type a size"),
    ] {
        let after = before.after(typed(text));
        assert!(
            after.message.as_ref().unwrap().is_error() && message_text(&after).contains(cause),
            "{}",
            message_text(&after)
        );
        assert_eq!(Document { message: None, ..after }, before);
    }
}

#[test]
fn any_actions_leave_the_state_of_a_fresh_run_and_undo_to_the_start() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut document = opened("bins=3&items=4,5");
    for _ in 0..3000 {
        let items = document.explore.run.instance.clone();
        let action = match random.u8(..11) {
            0 => UNDO,
            1 => REDO,
            2 => seek(random.usize(..12)),
            3 => Action::edit(Edit::Resize(Rc::new(
                Instance::new(random.usize(1..9), 12.into(), items.items()).unwrap(),
            ))),
            4 => random.choice([CLEAR, Action::OpenExample(Example::OPENING)]).unwrap(),
            _ => Action::edit(Edit::Add(Number::ratio(random.i128(1..40), random.i128(3..12)))),
        };
        document = document.after(action);
        let fresh = opened(&document.fragment()).explore.run.clone();
        let run = &document.explore.run.at(document.progress().0);
        assert_eq!((&fresh, fresh.last_step), (run, run.last_step));
        assert_eq!(fresh.packing.decisions, run.packing.decisions);
        assert_eq!(fresh.packing.engine.bins(), run.packing.engine.bins());
    }
    while document.explore.history.can_undo() {
        document = document.after(UNDO);
    }
    assert!(document.fragment().ends_with("&bins=3&items=4,5"));
}

#[test]
fn a_preview_equals_the_placement() {
    let mut document = opened("bins=6&items=2,4,5");
    for size in ["1/7", "4.01", "0.86", "6.01", "3.0001", "9.01", "11/3", "6.01"] {
        let preview = document.explore.run.preview(size.parse().unwrap());
        act(&mut document, [typed(size)]);
        assert_eq!(preview, document.explore.run.packing.decisions.last().copied());
    }
}

#[test]
fn a_clicker_steps_through_the_items_then_the_proof_and_back() {
    let mut document = opened("bins=15&items=4.1x12,7x19&step=29");
    let position = |document: &Document| (document.explore.run.step(), document.explore.stage);
    let mut seen = vec![position(&document)];
    while let Some(edit) = document.explore.next_position() {
        document = document.after(Action::edit(edit));
        seen.push(position(&document));
    }
    assert_eq!(
        seen,
        [(29, 0), (30, 0)].into_iter().chain((0..8).map(|stage| (31, stage))).collect::<Vec<_>>()
    );
    for expected in seen.into_iter().rev().skip(1) {
        document = document.after(Action::edit(document.explore.previous_position().unwrap()));
        assert_eq!(position(&document), expected);
    }
}

#[test]
fn the_end_of_the_first_phase_is_a_moment_of_its_own_in_both_directions() {
    let mut document = opened("bins=4&items=5x3,7&step=2");
    let position = |document: &Document| (document.progress().0, document.explore.run.is_in_first_phase());
    for expected in [(3, true), (3, false), (4, false)] {
        document = document.after(Action::edit(document.explore.next_position().unwrap()));
        assert_eq!(position(&document), expected);
    }
    for expected in [(3, false), (3, true), (2, true)] {
        document = document.after(Action::edit(document.explore.previous_position().unwrap()));
        assert_eq!(position(&document), expected);
    }
    assert_eq!(position(&opened("bins=4&items=5x3,7&step=3")), (3, false));
}

#[test]
fn an_item_tries_the_bins_that_its_rule_names_in_their_order() {
    for (items, tried) in [
        ("5,5.5,2,5", vec![0, 1, 2]),
        ("5.5,4.5,1", vec![0]),
        ("5,2,2", vec![0]),
        ("5,7", vec![]),
        ("5x6,7x4", vec![6, 0]),
        ("5x6,10,10", vec![5]),
    ] {
        assert_eq!(opened(&format!("bins=8&items={items}")).explore.run.rejected_bins(), tried, "{items}");
    }
}
