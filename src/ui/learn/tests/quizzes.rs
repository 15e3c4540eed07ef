//! The quizzes and the drills: the right answers pass, and no other answer does.

use std::collections::HashSet;

use strum::VariantArray;

use crate::online::proof::claims::claim9_remainder;
use crate::ui::learn::figures::drill::{Drill, PER_ROUND};
use crate::ui::learn::story::quiz::{Answer, Question, Quiz, QuizKind, marks, text};
use crate::ui::picture::groups;
use crate::ui::picture::sum_tests::assert_ledger_adds_up;
use crate::ui::run::largest_group;
use crate::ui::words::numbers::{Units, signed};

/// The first attempts at each quiz.
fn quizzes() -> impl Iterator<Item = Quiz> {
    let attempts =
        |kind| std::iter::successors(Some(Quiz::new(kind)), |quiz| Some(quiz.on_another_run())).take(12);
    QuizKind::VARIANTS.iter().copied().flat_map(attempts)
}

/// The answers that are right at this point, found from the claims and from the labels of the buttons.
fn right_answers(quiz: &Quiz, question: Question) -> Vec<Answer> {
    let stuck = quiz.run.stuck().unwrap();
    let bin_or_none =
        |place: Option<usize>| place.map_or(Answer::Button(0), |place| Answer::Bin(stuck.list.bin(place)));
    let button = |label: &str| {
        let index = text::buttons(question).iter().position(|known| known.eq_ignore_ascii_case(label));
        Answer::Button(index.unwrap())
    };
    let scale = stuck.packing.engine.scale();
    match question {
        Question::FinalBin => vec![bin_or_none(stuck.final_place)],
        Question::CriticalBin => vec![bin_or_none(stuck.critical_place)],
        Question::Ending => vec![button(stuck.ending().name())],
        Question::LosingBin => {
            let mut before_critical = 0..stuck.critical_place.unwrap();
            vec![bin_or_none(before_critical.find(|&place| stuck.bin_at(place).w(scale) < 0))]
        }
        Question::Promise(part) => {
            let least = claim9_remainder(&stuck).unwrap().parts[part].least;
            vec![button(&Units(stuck.packing.grid).signed(least))]
        }
        Question::Value => {
            vec![button(&signed(i64::from(stuck.bin_at(stuck.final_place.unwrap()).v()).into()))]
        }
        Question::Groups => {
            let left = groups(&stuck).concat().into_iter().filter(|bin| !quiz.picked.contains(bin));
            let answers: Vec<Answer> = left.map(Answer::Bin).collect();
            if answers.is_empty() { vec![Answer::Button(0)] } else { answers }
        }
        Question::PutBack => {
            let mut left = largest_group(&stuck).unwrap().total.bins[..3].to_vec();
            left.retain(|bin| !quiz.picked.contains(bin));
            left.sort_by_key(|&bin| stuck.packing.engine.bins()[bin].s());
            let is_low = |bin: usize| stuck.packing.engine.bins()[bin].s() <= scale.of(11);
            left.truncate(if quiz.picked.len() == 1 && is_low(left[0]) { 1 } else { 3 });
            left.into_iter().map(Answer::Bin).collect()
        }
    }
}

#[test]
fn right_answers_pass_and_every_other_answer_is_refused_with_a_number() {
    for mut quiz in quizzes() {
        while let Some(question) = quiz.question() {
            assert_ledger_adds_up(&marks::view(&quiz).unwrap().scene);
            assert!(!text::question(&quiz).is_empty());
            let right = right_answers(&quiz, question);
            let bins = (0..quiz.run.instance.bins())
                .filter(|bin| question.asks_for_bin() && !quiz.picked.contains(bin));
            let buttons = (0..text::buttons(question).len()).map(Answer::Button);
            for answer in bins.map(Answer::Bin).chain(buttons) {
                let next = quiz.after(answer);
                let (is_right, why) = next.reply.unwrap();
                assert!(is_right == right.contains(&answer) && next.has_missed != is_right, "{why}");
                let has_number = why.contains(|sign: char| sign.is_ascii_digit());
                assert!(is_right || has_number || question == Question::Ending, "{why}");
            }
            quiz = quiz.after(right[0]);
        }
        assert_ledger_adds_up(&marks::view(&quiz).unwrap().scene);
        assert_eq!(quiz.has_passed(), quiz.is_full_test());
    }
}

#[test]
fn a_miss_can_be_mended_but_then_needs_another_run() {
    let quiz = Quiz::new(QuizKind::FindFinal);
    let right = right_answers(&quiz, Question::FinalBin)[0];
    let mended = quiz.after(Answer::Bin(0)).after(right);
    assert!(mended.question().is_none() && !mended.has_passed());
    assert!(!mended.on_another_run().has_missed);
}

#[test]
fn every_attempt_has_a_run_of_its_own_and_the_whole_proof_meets_every_ending() {
    let runs: HashSet<String> = quizzes().map(|quiz| format!("{:?}", quiz.run.instance)).collect();
    assert_eq!(runs.len(), quizzes().count());
    let of_whole_proof = quizzes().filter(|quiz| quiz.kind == QuizKind::WholeProof);
    let endings: HashSet<_> = of_whole_proof.map(|quiz| quiz.run.stuck().unwrap().ending()).collect();
    assert_eq!(endings.len(), 3);
    assert!(Quiz::new(QuizKind::WholeProof).is_full_test());
}

#[test]
fn each_question_of_a_drill_has_one_right_answer_and_each_round_needs_several_buttons() {
    for drill in [Drill::Classes, Drill::Budgets, Drill::SetAside] {
        let right = |number| {
            let right: Vec<usize> =
                (0..drill.choices().len()).filter(|&choice| drill.judge(number, choice).0).collect();
            assert_eq!(right.len(), 1, "{}", drill.question(number));
            right[0]
        };
        for round in 0..10 {
            let answers: HashSet<usize> = (round * PER_ROUND..(round + 1) * PER_ROUND).map(right).collect();
            assert!(answers.len() > 1, "{drill:?}, round {round}");
        }
    }
    let why =
        "A bin of 12.4 with those items has an excess of +0.4 and a w of −0.6, so it would lower a sum.";
    assert_eq!(Drill::SetAside.judge(1, 0), (false, why.into()));
}
