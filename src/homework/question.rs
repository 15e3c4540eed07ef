//! What a lecturer can set, and the question that one student gets for it.

use std::rc::Rc;

use strum::{IntoStaticStr, VariantArray};

use super::answer::{Answer, ProofAnswer, WeighAnswer};
use super::mark::Mark;
use super::random::Random;
use super::rule::RuleGoal;
use super::{breaking, proof, rule, trace, weigh};
use crate::model::Instance;
use crate::online::Algorithm;
use crate::online::proof::Budget;

/// An entry of the link's key `homework`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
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
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|task| task.name().eq_ignore_ascii_case(name))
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Kind {
    Trace,
    /// The block to weigh, counted from 0.
    Weigh(usize),
    Proof,
    Break(&'static Algorithm),
    Rule(RuleGoal),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Question {
    pub kind: Kind,
    /// The bins and the items that the student is given. A rule is given no items.
    pub instance: Rc<Instance>,
    /// What is asked. The items are shown beside it.
    pub text: String,
    pub solution: Answer,
    /// The steps of the solution, each with its reason.
    pub steps: Vec<String>,
}

impl Question {
    /// The other endings of the proof are much less work, so an assignment gives everyone the ending by weight.
    pub(super) fn draw(task: Task, random: &mut Random) -> Self {
        match task {
            Task::Trace => trace::draw(random),
            Task::Weigh => weigh::draw(random),
            Task::Proof => proof::draw(Budget::Weight, random),
            Task::Break => breaking::draw_for_first_fit(random),
            Task::BreakWhatIf => breaking::draw_for_never_stop(random),
            Task::Rule => RuleGoal::for_three_bins().question(),
            Task::RuleTwoBins => RuleGoal::for_two_bins().question(),
        }
    }

    /// A question that belongs to no assignment. The proof meets all three endings here.
    pub fn for_practice(task: Task, seed: u64) -> Self {
        let random = &mut Random::new(seed);
        if task != Task::Proof {
            return Self::draw(task, random);
        }
        let endings = [Budget::Size, Budget::Value, Budget::Weight, Budget::Weight];
        proof::draw(endings[random.among(0..=3) as usize], random)
    }

    /// A script stays undecided here, until [`RuleGoal::mark_search`] gets the result of its search.
    pub fn mark(&self, answer: Option<&Answer>) -> Mark {
        match (self.kind, answer) {
            (Kind::Trace, Some(Answer::Trace(bins))) => trace::mark(self, bins),
            (Kind::Trace, _) => trace::mark(self, &[]),
            (Kind::Weigh(block), Some(Answer::Weigh(answer))) => weigh::mark(self, block, answer),
            (Kind::Weigh(block), _) => weigh::mark(self, block, &WeighAnswer::default()),
            (Kind::Proof, Some(Answer::Proof(answer))) => proof::mark(self, answer),
            (Kind::Proof, _) => proof::mark(self, &ProofAnswer::default()),
            (Kind::Break(algorithm), Some(Answer::Break(items))) => breaking::mark(self, algorithm, items),
            (Kind::Break(algorithm), _) => breaking::mark(self, algorithm, &[]),
            (Kind::Rule(_), Some(Answer::Rule(source))) => rule::mark(source),
            (Kind::Rule(_), _) => rule::mark(""),
        }
    }
}
