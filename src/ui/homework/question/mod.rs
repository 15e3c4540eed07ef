//! One question on the screen: a form for each kind, and the worked solution.

mod breaking;
mod desk;
mod item_strip;
mod proof;
mod rule;
mod scenes;
mod solution;
mod trace;
mod weigh;

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Answer, Kind, Question};
use breaking::BreakForm;
pub use item_strip::item_strip;
use proof::ProofForm;
use rule::RuleForm;
pub use scenes::{Shown, Still};
pub use solution::{verdict, worked_solution};
use trace::TraceForm;
use weigh::WeighForm;

#[derive(Clone, PartialEq, Properties)]
pub struct FormProps {
    pub question: Rc<Question>,
    pub answer: Option<Answer>,
    pub onanswer: Callback<Option<Answer>>,
    /// Only in practice may a form tell how good an answer is.
    #[prop_or_default]
    pub is_practice: bool,
    /// These stand under the form's own controls.
    pub children: Html,
}

/// The picture of a question, and the controls with which the student answers it.
#[component]
pub fn QuestionForm(props: &FormProps) -> Html {
    let props = props.clone();
    match props.question.kind {
        Kind::Trace => html! { <TraceForm ..props /> },
        Kind::Weigh(_) => html! { <WeighForm ..props /> },
        Kind::Proof => html! { <ProofForm ..props /> },
        Kind::Break(_) => html! { <BreakForm ..props /> },
        Kind::Rule(goal) => html! { <RuleForm {goal} form={props} /> },
    }
}

/// Whether every part that is always asked has an answer. This says nothing on whether the answer is right.
pub fn is_finished(question: &Question, answer: Option<&Answer>) -> bool {
    match answer {
        None => false,
        Some(Answer::Trace(bins)) => bins.len() >= question.instance.len(),
        Some(Answer::Weigh(answer)) => {
            !answer.list.is_empty() && answer.weight.is_some() && answer.value.is_some()
        }
        Some(Answer::Proof(answer)) => {
            answer.final_bin.is_some() && answer.critical_bin.is_some() && answer.ending.is_some()
        }
        Some(Answer::Break(_) | Answer::Rule(_)) => true,
    }
}

/// Adds a bin at the end, or takes it out if it is there.
fn toggle(bins: &mut Vec<usize>, bin: usize) {
    match bins.iter().position(|&listed| listed == bin) {
        Some(index) => _ = bins.remove(index),
        None => bins.push(bin),
    }
}
