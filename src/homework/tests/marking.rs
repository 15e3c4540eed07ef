use super::question;
use crate::homework::own_bins::OwnBins;
use crate::homework::{Answer, POINTS, RuleGoal, Task, WeighAnswer};
use crate::model::{Error, Scale};
use crate::online::{Online, Pick, TwoPhase};
use crate::worst::WorstCase;

#[test]
fn on_the_true_run_a_students_bins_allow_what_the_algorithm_allows() {
    let mut random = fastrand::Rng::with_seed(28);
    for _ in 0..300 {
        let (count, scale) = (random.usize(1..10), Scale { one: 2 });
        let (mut engine, mut bins) = (TwoPhase::new(count, scale), OwnBins::new(count, scale));
        for _ in 0..25 {
            let size = random.i128(1..=24);
            let allowed = (0..count).filter(|&bin| engine.judge(size, bin) == Pick::Allowed).collect();
            let decision = engine.place(size);
            assert_eq!(bins.allowed(size), decision.map(|decision| (decision.rule(), allowed)));
            decision.inspect(|decision| bins.add(decision.bin(), size));
        }
    }
}

#[test]
fn a_wrong_step_costs_one_point_however_the_student_goes_on() {
    for student in 0..20 {
        let question = question("trace", &student.to_string());
        let instance = &question.instance;
        let Answer::Trace(solution) = question.solution.clone() else { unreachable!() };
        for (slip, wrong_bin) in (0..12).flat_map(|item| (0..6).map(move |bin| (item, bin))) {
            let mut bins = OwnBins::new(6, instance.scale());
            let mut on_own_bins = Vec::new();
            for (item, &size) in instance.ticks().iter().enumerate() {
                let right_bin = bins.allowed(size).map_or(solution[item], |(_, allowed)| allowed[0]);
                on_own_bins.push(if item == slip { wrong_bin } else { right_bin });
                bins.add(on_own_bins[item], size);
            }
            let mark = question.mark(Some(&Answer::Trace(on_own_bins)));
            assert!(mark.mistakes.iter().all(|mistake| mistake.part == slip), "{mark:?}");
            if mark.points == Some(11) {
                let mut on_true_run = solution.clone();
                on_true_run[slip] = wrong_bin;
                assert_eq!(question.mark(Some(&Answer::Trace(on_true_run))).points, Some(11));
            }
        }
    }
}

#[test]
fn no_answer_and_an_impossible_one_get_no_points() {
    for task in Task::ALL {
        let question = question(task.name(), "Ada");
        for answer in [None, Some(Answer::Trace(vec![99; 20])), Some(Answer::Break(vec![13.into()]))] {
            let mark = question.mark(answer.as_ref());
            assert!(mark.points == Some(0) && !mark.mistakes.is_empty(), "{task:?}: {mark:?}");
        }
    }
}

#[test]
fn the_sums_of_a_block_count_although_the_list_is_wrong() {
    let question = question("weigh", "Ada");
    let Answer::Weigh(mut answer) = question.solution.clone() else { unreachable!() };
    answer.list.swap(0, 1);
    let mark = question.mark(Some(&Answer::Weigh(answer.clone())));
    assert!(mark.points == Some(6) && mark.mistakes[0].reason.starts_with("The list goes wrong at place 1."));
    let without_weight = WeighAnswer { weight: Some(0.into()), ..answer };
    assert_eq!(question.mark(Some(&Answer::Weigh(without_weight))).points, Some(2));
}

#[test]
fn items_must_get_the_algorithm_stuck_and_keep_the_guarantee() {
    let question = question("break", "Ada");
    let mark = |typed: &str| question.mark(Some(&Answer::Break(question.read_items(typed).unwrap())));
    let reason = |typed| mark(typed).mistakes.remove(0).reason;
    assert!(reason("1, 2").starts_with("Every item finds a bin."));
    assert!(reason("12x5").contains("break the guarantee"));
    assert_eq!(mark(&format!("{}, 12", question.solution.text())).points, Some(POINTS));
    assert!(question.read_items("1, 13").unwrap_err().to_string().starts_with("Item 5"));
    assert!(question.read_items(&"1.5,2.5,".repeat(20)).is_err());
}

#[test]
fn an_unfinished_search_gives_a_mark_only_if_the_rule_has_already_failed() {
    let goal = RuleGoal::for_three_bins();
    let points =
        |load, complete| goal.mark_search(&Ok(WorstCase { load, complete, ..WorstCase::default() })).points;
    assert_eq!([points(17, true), points(18, true)], [Some(POINTS), Some(0)]);
    assert_eq!([points(14, false), points(18, false)], [None, Some(0)]);
    assert_eq!(goal.mark_search(&Err(Error::new("Line 1: No."))).points, Some(0));
}
