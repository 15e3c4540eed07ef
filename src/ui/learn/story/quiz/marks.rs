//! The picture of a quiz. It shows what the reader has found so far, and nothing of what is still asked.

use super::questions::{Question, items_put_back};
use super::state::{Quiz, QuizKind};
use crate::online::proof::BoundReason::{AfterFinalBin, FinalBin, Groups, Remainder};
use crate::online::proof::claims::claim9_remainder;
use crate::online::proof::{Budget, Stuck};
use crate::ui::learn::story::views::View;
use crate::ui::picture::{Ledger, ProofMarks, groups};
use crate::ui::run::{ProofStage, largest_group};
use crate::ui::words::Highlight;

pub fn view(quiz: &Quiz) -> Option<View> {
    let stuck = quiz.run.stuck()?;
    let marks = match quiz.question() {
        Some(question) => asking(question, &stuck, &quiz.picked)?,
        None => solved(quiz, &stuck)?,
    };
    // Coins and dots would tell the ending.
    let shown_question = quiz.question().or(quiz.questions.last().copied())?;
    let is_ending_open =
        matches!(shown_question, Question::FinalBin | Question::CriticalBin | Question::Ending);
    let named = [marks.named.clone(), vec![Highlight::Bins(quiz.picked.clone())]].concat();
    let budget = if is_ending_open { Budget::Size } else { stuck.ending() };
    Some(View::new(&quiz.run, ProofMarks { named, ..marks }, budget))
}

/// The marks while a question waits for its answer.
fn asking(question: Question, stuck: &Stuck, picked: &[usize]) -> Option<ProofMarks> {
    let open = |budget| Ledger::of(stuck, budget).knowing(&[], &[]);
    let after_claim_4 =
        || ProofMarks::of(stuck, Ledger::of(stuck, Budget::Size).knowing(&[FinalBin, AfterFinalBin], &[]));
    Some(match question {
        Question::FinalBin => {
            ProofMarks { measure: Some(Budget::Size), ..ProofMarks::of_question(stuck, Budget::Size) }
        }
        Question::CriticalBin => ProofMarks { critical_bin: None, ..after_claim_4() },
        Question::Ending => after_claim_4(),
        Question::PutBack => {
            let marks = ProofMarks::of(stuck, open(Budget::Weight))
                .putting_back(stuck, &items_put_back(stuck, picked)?);
            ProofMarks { in_focus: largest_group(stuck)?.total.bins, ..marks }
        }
        Question::Groups => {
            let mut crossed_out = groups(stuck);
            crossed_out.retain(|bins| bins.iter().all(|bin| picked.contains(bin)));
            ProofMarks { crossed_out, ..ProofMarks::of(stuck, open(Budget::Weight).without_bins()) }
        }
        Question::Promise(part) => {
            let mut marks = ProofMarks::of_stage(stuck, ProofStage::Remainder);
            let mut ledger = marks.ledger.take()?.filled_to(part);
            ledger.lines.iter_mut().enumerate().for_each(|(index, line)| line.is_current = index == part);
            let named = vec![Highlight::Bins(claim9_remainder(stuck)?.parts[part].bins.clone())];
            ProofMarks { ledger: Some(ledger), named, ..marks }
        }
        Question::LosingBin => {
            let marks = before_critical_bin(stuck);
            ProofMarks { ledger: marks.ledger.map(Ledger::without_sums), measure: None, ..marks }
        }
        Question::Value => {
            ProofMarks { measure: None, ..ProofMarks::of(stuck, open(Budget::Value).without_sums()) }
        }
    })
}

/// The bins before the critical bin with their w, and a ledger in which only their line is open.
fn before_critical_bin(stuck: &Stuck) -> ProofMarks {
    let ledger = Some(Ledger::of(stuck, Budget::Weight).knowing(&[Groups, Remainder], &[]));
    let marks = ProofMarks::of_stage(stuck, ProofStage::BeforeCriticalBin);
    ProofMarks { ledger, measure: Some(Budget::Weight), ..marks }
}

/// The marks once all questions are answered.
fn solved(quiz: &Quiz, stuck: &Stuck) -> Option<ProofMarks> {
    let stage = match quiz.kind {
        QuizKind::FindFinal => ProofStage::FinalBin,
        QuizKind::FindCritical if stuck.critical_place.is_some() => {
            return asking(Question::Ending, stuck, &[]);
        }
        QuizKind::TwoPiles => {
            let mut marks = asking(Question::PutBack, stuck, &quiz.picked)?;
            let alone = *marks.in_focus.iter().find(|bin| !quiz.picked.contains(bin))?;
            marks.piles.push((alone, stuck.of_twelfths(11)));
            return Some(marks);
        }
        QuizKind::CrossOut => ProofStage::CrossOut,
        QuizKind::CountRemainder => ProofStage::Remainder,
        QuizKind::FindLoss => return Some(before_critical_bin(stuck)),
        QuizKind::FindCritical | QuizKind::CountDots | QuizKind::WholeProof => ProofStage::Total,
    };
    Some(ProofMarks::of_stage(stuck, stage))
}
