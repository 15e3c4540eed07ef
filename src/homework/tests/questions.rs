use std::collections::BTreeSet;

use super::{assignment, oracle, question};
use crate::homework::{Answer, POINTS, Question, Task};
use crate::model::Class;
use crate::online::pack;

const SEEDS: usize = 1000;

#[test]
fn a_solution_gets_full_marks_and_another_students_hardly_ever_does() {
    for &task in Task::ALL.iter().filter(|task| !task.is_rule()) {
        let mut copied = 0;
        for seed in 0..SEEDS {
            let assignment = assignment(&format!("homework={}&seed={seed}", task.name()));
            let [own, friends] = ["Ada", "Ben"].map(|student| assignment.questions(student).remove(0));
            let solution = &own.solution;
            assert!(
                own.mark(Some(solution)).points == Some(POINTS) && oracle::accepts(&own, solution),
                "{own:?}"
            );
            assert_eq!(Answer::read(task, &solution.write()).as_ref(), Some(solution));

            let friends_mark = friends.mark(Some(solution));
            let is_full = friends_mark.points == Some(POINTS);
            assert!(friends_mark.points.is_some() && is_full == friends_mark.mistakes.is_empty());
            // A trace is also right with another choice among equal bins, which the oracle does not try.
            assert!(is_full == oracle::accepts(&friends, solution) || task == Task::Trace, "{friends:?}");
            copied += usize::from(is_full);
        }
        println!("{task:?}: {copied} of {SEEDS}");
        assert!(100 * copied < SEEDS, "{task:?}: {copied} of {SEEDS}");
    }
}

#[test]
fn a_trace_meets_every_class_and_both_phases_and_keeps_the_guarantee() {
    for student in 0..200 {
        let question = question("trace", &student.to_string());
        let instance = &question.instance;
        let has = |class| instance.ticks().iter().any(|&size| instance.scale().class(size) == class);
        assert!(Class::ALL.into_iter().all(has));
        assert_eq!((pack(instance).second_phase_from(), question.steps.len()), (Some(8), 12));
        assert!(oracle::fit_offline(&oracle::tenths(instance.items()), instance.bins()));
    }
}

#[test]
fn practice_meets_every_ending_of_the_proof() {
    let mut endings = BTreeSet::new();
    for seed in 0..200 {
        let question = Question::for_practice(Task::Proof, seed);
        let Answer::Proof(solution) = &question.solution else { unreachable!() };
        endings.insert(solution.ending.unwrap().name());
        assert!(oracle::accepts(&question, &question.solution), "{question:?}");
    }
    assert_eq!(endings.len(), 3);
}

#[test]
fn the_way_in_which_a_name_is_typed_does_not_matter() {
    let questions = |student| assignment("homework=trace,trace&seed=a").questions(student);
    assert_eq!(questions("Zoë Li"), questions(" zoe\u{308}\u{a0} LI"));
    assert_ne!(questions("Zoë Li"), questions("Zoë Lu"));
    assert_ne!(questions("Zoë Li")[0], questions("Zoë Li")[1]);
}

#[test]
#[cfg(feature = "rhai")]
fn the_solution_of_a_rule_stays_within_its_load() {
    for task in ["rule", "rule-two-bins"] {
        let (_, goal) = assignment(&format!("homework={task}")).rule().unwrap();
        let script = crate::script::Script::compile(&question(task, "Ada").solution.text(), 12).unwrap();
        let place = |size, loads: &[u32], _| script.place(size, loads).unwrap();
        let worst = crate::worst_case(place, goal.level.bins(), 12, std::time::Duration::MAX);
        assert_eq!(goal.mark_search(&worst).points, Some(POINTS));
    }
}
