//! What a lecturer can set, and the question that one student gets for it.

use super::answer::{Answer, ProofAnswer, WeighAnswer};
use super::breaking::BreakQuestion;
use super::mark::Mark;
use super::proof::ProofQuestion;
use super::random::Random;
use super::rule::RuleQuestion;
use super::trace::TraceQuestion;
use super::weigh::WeighQuestion;
use crate::model::Instance;
use crate::online::proof::Budget;

/// An entry of the link's key `homework`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Task {
    Trace,
    Weigh,
    Proof,
    Break,
    BreakWhatIf,
    Rule,
    RuleTwoBins,
}

impl Task {
    pub const ALL: [Self; 7] = [
        Self::Trace,
        Self::Weigh,
        Self::Proof,
        Self::Break,
        Self::BreakWhatIf,
        Self::Rule,
        Self::RuleTwoBins,
    ];

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|task| task.name().eq_ignore_ascii_case(name))
    }

    /// The name of one of the five kinds of question.
    pub fn kind(self) -> &'static str {
        self.name().split('-').next().unwrap_or_default()
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Trace => "Trace the algorithm",
            Self::Weigh => "Line up and weigh",
            Self::Proof => "Run the proof",
            Self::Break => "Break First Fit",
            Self::BreakWhatIf => "Break a what-if",
            Self::Rule => "Write a rule for three bins",
            Self::RuleTwoBins => "Write a rule for two bins",
        }
    }

    pub fn is_rule(self) -> bool {
        matches!(self, Self::Rule | Self::RuleTwoBins)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    Trace(TraceQuestion),
    Weigh(WeighQuestion),
    Proof(ProofQuestion),
    Break(BreakQuestion),
    Rule(RuleQuestion),
}

impl Question {
    /// The other endings of the proof are much less work, so an assignment gives everyone the ending by weight.
    pub(super) fn draw(task: Task, random: &mut Random) -> Self {
        match task {
            Task::Trace => Self::Trace(TraceQuestion::draw(random)),
            Task::Weigh => Self::Weigh(WeighQuestion::draw(random)),
            Task::Proof => Self::Proof(ProofQuestion::draw(Budget::Weight, random)),
            Task::Break => Self::Break(BreakQuestion::draw_for_first_fit(random)),
            Task::BreakWhatIf => Self::Break(BreakQuestion::draw_for_never_stop(random)),
            Task::Rule => Self::Rule(RuleQuestion::for_three_bins()),
            Task::RuleTwoBins => Self::Rule(RuleQuestion::for_two_bins()),
        }
    }

    pub fn kind(&self) -> &'static str {
        match self {
            Self::Trace(_) => "trace",
            Self::Weigh(_) => "weigh",
            Self::Proof(_) => "proof",
            Self::Break(_) => "break",
            Self::Rule(_) => "rule",
        }
    }

    /// The bins and the items that the student is given.
    pub fn instance(&self) -> Option<&Instance> {
        match self {
            Self::Trace(question) => Some(&question.instance),
            Self::Weigh(question) => Some(&question.instance),
            Self::Proof(question) => Some(&question.instance),
            Self::Break(question) => Some(&question.instance),
            Self::Rule(_) => None,
        }
    }

    /// What is asked. The items are shown beside it.
    pub fn text(&self) -> String {
        match self {
            Self::Trace(question) => question.text(),
            Self::Weigh(question) => question.text(),
            Self::Proof(question) => question.text(),
            Self::Break(question) => question.text(),
            Self::Rule(question) => question.text(),
        }
    }

    pub fn solution(&self) -> Answer {
        match self {
            Self::Trace(question) => Answer::Trace(question.solution()),
            Self::Weigh(question) => Answer::Weigh(question.solution()),
            Self::Proof(question) => Answer::Proof(question.solution()),
            Self::Break(question) => Answer::Break(question.solution()),
            Self::Rule(question) => Answer::Rule(question.solution()),
        }
    }

    /// The steps of the solution, each with its reason.
    pub fn worked_solution(&self) -> Vec<String> {
        match self {
            Self::Trace(question) => question.worked_solution(),
            Self::Weigh(question) => question.worked_solution(),
            Self::Proof(question) => question.worked_solution(),
            Self::Break(question) => question.worked_solution(),
            Self::Rule(question) => question.worked_solution(),
        }
    }

    /// A script stays undecided here, until [`RuleQuestion::mark_search`] gets the result of its search.
    pub fn mark(&self, answer: Option<&Answer>) -> Mark {
        match (self, answer) {
            (Self::Trace(question), Some(Answer::Trace(bins))) => question.mark(bins),
            (Self::Trace(question), _) => question.mark(&[]),
            (Self::Weigh(question), Some(Answer::Weigh(answer))) => question.mark(answer),
            (Self::Weigh(question), _) => question.mark(&WeighAnswer::default()),
            (Self::Proof(question), Some(Answer::Proof(answer))) => question.mark(answer),
            (Self::Proof(question), _) => question.mark(&ProofAnswer::default()),
            (Self::Break(question), Some(Answer::Break(items))) => question.mark(items),
            (Self::Break(question), _) => question.mark(&[]),
            (Self::Rule(question), Some(Answer::Rule(source))) => question.mark(source),
            (Self::Rule(question), _) => question.mark(""),
        }
    }
}
