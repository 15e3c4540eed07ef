//! How far the reader has got with a quiz. A wrong answer is explained and can be mended, but only a run without a miss
//! passes, so nobody passes by trying every bin.

use strum::{EnumString, VariantArray};

use super::fresh_runs::fresh_run;
use super::questions::{Answer, Question, Verdict};
use crate::online::proof::claims::claim9_remainder;
use crate::online::proof::{Budget, Stuck};
use crate::ui::run::Run;

/// The Markdown names a quiz as in `find-final`. The order gives the seeds of the runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum QuizKind {
    FindFinal,
    FindCritical,
    TwoPiles,
    CrossOut,
    CountRemainder,
    FindLoss,
    CountDots,
    WholeProof,
}

impl QuizKind {
    /// What this quiz asks about a run, in order.
    fn questions(self, stuck: &Stuck) -> Vec<Question> {
        let parts = claim9_remainder(stuck).map_or(0, |remainder| remainder.parts.len());
        let promises = (0..parts).map(Question::Promise);
        match self {
            Self::FindFinal => vec![Question::FinalBin],
            Self::FindCritical => vec![Question::CriticalBin],
            Self::TwoPiles => vec![Question::PutBack],
            Self::CrossOut => vec![Question::Groups],
            Self::CountRemainder => promises.collect(),
            Self::FindLoss => vec![Question::LosingBin],
            Self::CountDots => vec![Question::Value],
            Self::WholeProof => {
                let mut questions = vec![Question::FinalBin, Question::CriticalBin, Question::Ending];
                match stuck.ending() {
                    Budget::Size => {}
                    Budget::Weight => {
                        questions.push(Question::Groups);
                        questions.extend(promises);
                        questions.push(Question::LosingBin);
                    }
                    Budget::Value => questions.push(Question::Value),
                }
                questions
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Quiz {
    pub kind: QuizKind,
    /// How many runs the reader has had before this one.
    attempt: u64,
    pub run: Run,
    pub questions: Vec<Question>,
    /// How many of the questions are answered.
    pub answered: usize,
    /// The bins that are picked so far, where a question asks for several.
    pub picked: Vec<usize>,
    pub has_missed: bool,
    /// Whether the last answer was right, and why.
    pub reply: Option<(bool, String)>,
}

impl Quiz {
    pub fn new(kind: QuizKind) -> Self {
        Self::of_attempt(kind, 0)
    }

    pub fn on_another_run(&self) -> Self {
        Self::of_attempt(self.kind, self.attempt + 1)
    }

    fn of_attempt(kind: QuizKind, attempt: u64) -> Self {
        let run = fresh_run(kind, attempt);
        let questions = run.stuck().map(|stuck| kind.questions(&stuck)).unwrap_or_default();
        Self { kind, attempt, run, questions, answered: 0, picked: vec![], has_missed: false, reply: None }
    }

    /// The question that waits for its answer.
    pub fn question(&self) -> Option<Question> {
        self.questions.get(self.answered).copied()
    }

    /// The quiz after an answer.
    pub fn after(&self, answer: Answer) -> Self {
        let mut next = self.clone();
        let Some((question, stuck)) = self.question().zip(self.run.stuck()) else { return next };
        let (is_right, words) = match question.judge(&stuck, &self.picked, answer) {
            Verdict::Right(words) => {
                next.answered += 1;
                next.picked.extend(answer.bin());
                if next.question().is_some() {
                    next.picked.clear();
                }
                (true, words)
            }
            Verdict::SoFarRight(words) => {
                next.picked.extend(answer.bin().filter(|bin| !self.picked.contains(bin)));
                (true, words)
            }
            Verdict::Wrong(words) => {
                next.has_missed = true;
                if question == Question::PutBack {
                    next.picked.clear();
                }
                (false, words)
            }
        };
        Self { reply: Some((is_right, words)), ..next }
    }

    /// Whether this run can earn the tick. The whole proof counts only on a run with the longest ending.
    pub fn is_full_test(&self) -> bool {
        self.kind != QuizKind::WholeProof || self.questions.contains(&Question::Groups)
    }

    pub fn has_passed(&self) -> bool {
        self.question().is_none() && !self.has_missed && self.is_full_test()
    }
}
