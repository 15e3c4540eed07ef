//! What the quizzes ask.

use super::questions::Question;
use super::state::{Quiz, QuizKind};
use crate::online::proof::claims::{claim1_budgets_hold, claim9_remainder};
use crate::online::proof::{BoundReason, Stuck};
use crate::ui::run::largest_group;
use crate::ui::run::text::proof::numbered_bins;
use crate::ui::words::numbers::Units;

/// The labels of a question's buttons.
pub fn buttons(question: Question) -> &'static [&'static str] {
    match question {
        Question::FinalBin | Question::PutBack => &[],
        Question::CriticalBin | Question::LosingBin => &["There is none"],
        Question::Groups => &["That is all"],
        Question::Ending => &["Size", "Weight", "Value"],
        Question::Promise(_) => &["−3", "−2", "−1", "0", "+3", "+6"],
        Question::Value => &["+1", "+2", "+3", "+4", "+5"],
    }
}

/// The question that waits, or the result once all are answered.
pub fn question(quiz: &Quiz) -> String {
    let words = quiz.run.stuck().and_then(|stuck| match quiz.question() {
        Some(question) => ask(question, &stuck, quiz.picked.len()),
        None => Some(result(quiz, &stuck)),
    });
    words.unwrap_or_default()
}

fn ask(question: Question, stuck: &Stuck, picked: usize) -> Option<String> {
    Some(match question {
        Question::FinalBin => "Click the **final bin**.".into(),
        Question::CriticalBin => "Click the **critical bin**, if there is one.".into(),
        Question::Ending => "Which **ending** does the proof take?".into(),
        Question::PutBack => {
            let empty = *largest_group(stuck)?.places.last()?;
            let size = Units(stuck.packing.grid).size(stuck.size_of(*stuck.new_items(empty).get(picked)?));
            format!("Click a regular bin for **the {size}** of bin {}.", stuck.list.bin(empty) + 1)
        }
        Question::Groups => "Click **every bin that is in a group**, and then say that you are done.".into(),
        Question::Promise(part) => {
            let part = claim9_remainder(stuck)?.parts.into_iter().nth(part)?;
            let role = match part.reason {
                BoundReason::Pair => "counted as a pair",
                BoundReason::FullerOfTwo => "the fuller of two regular bins",
                BoundReason::LoneRegular => "a regular bin alone",
                BoundReason::PastNine => "the critical bin alone",
                BoundReason::FinalBin => "the final bin",
                _ => "after the final bin",
            };
            let bins = numbered_bins(&part.bins);
            format!("**{bins}**, {role}: what is the best bound on the excess that the claims give?")
        }
        Question::LosingBin => {
            "Before the critical bin, click a bin with a **negative w**, if there is one.".into()
        }
        Question::Value => "What is the **v of the final bin**?".into(),
    })
}

/// What the reader has shown, and whether another run is needed.
fn result(quiz: &Quiz, stuck: &Stuck) -> String {
    let budget = stuck.ending();
    let sum = Units(stuck.packing.grid).excess(budget, claim1_budgets_hold(stuck.packing, budget));
    let finding = match quiz.kind {
        QuizKind::WholeProof => {
            format!("The ledger adds up to **{sum}**, so these items are over the {} budget. ", budget.name())
        }
        _ => String::new(),
    };
    let advice = match quiz.has_missed {
        true => "Now try another run, without a miss.",
        false if quiz.is_full_test() => "All right, at the first try.",
        false => "Now try another run, for the ending by weight.",
    };
    finding + advice
}
