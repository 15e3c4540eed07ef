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

use crate::homework::{Answer, Question};
use breaking::BreakForm;
pub use item_strip::ItemStrip;
use proof::ProofForm;
use rule::RuleForm;
pub use scenes::{Shown, Still};
pub use solution::{Solution, verdict};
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
    let form = props.clone();
    match &*props.question {
        Question::Trace(question) => html! { <TraceForm question={question.clone()} {form} /> },
        Question::Weigh(question) => html! { <WeighForm question={question.clone()} {form} /> },
        Question::Proof(question) => html! { <ProofForm question={question.clone()} {form} /> },
        Question::Break(question) => html! { <BreakForm question={question.clone()} {form} /> },
        Question::Rule(question) => html! { <RuleForm question={question.clone()} {form} /> },
    }
}

/// The properties of the form for one kind of question.
#[derive(PartialEq, Properties)]
pub struct KindProps<Kind: PartialEq> {
    question: Kind,
    form: FormProps,
}

/// Whether every part that is always asked has an answer. This says nothing on whether the answer is right.
pub fn is_finished(question: &Question, answer: Option<&Answer>) -> bool {
    match answer {
        None => false,
        Some(Answer::Trace(bins)) => question.instance().is_some_and(|items| bins.len() >= items.len()),
        Some(Answer::Weigh(answer)) => {
            !answer.list.is_empty() && answer.weight.is_some() && answer.value.is_some()
        }
        Some(Answer::Proof(answer)) => {
            answer.final_bin.is_some() && answer.critical_bin.is_some() && answer.ending.is_some()
        }
        Some(Answer::Break(_) | Answer::Rule(_)) => true,
    }
}

/// The numbers of some bins, as the picture has them.
fn bin_numbers(bins: &[usize]) -> String {
    bins.iter().map(|bin| (bin + 1).to_string()).collect::<Vec<_>>().join(", ")
}

/// Adds a bin at the end, or takes it out if it is there.
fn toggle(bins: &mut Vec<usize>, bin: usize) {
    match bins.iter().position(|&listed| listed == bin) {
        Some(index) => _ = bins.remove(index),
        None => bins.push(bin),
    }
}
