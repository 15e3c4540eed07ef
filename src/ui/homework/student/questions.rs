//! The pages of an assignment: one for each question, and a last one for handing in.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Answer, Question, Submission};
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::page::{Headline, top};
use crate::ui::homework::question::{QuestionForm, is_finished};
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct QuestionsProps {
    pub work: Rc<Submission>,
    pub onwork: Callback<Submission>,
    /// The question on show. The page after the last question is for handing in.
    pub page: usize,
    pub onpage: Callback<usize>,
    /// Says on every page that the answers are not being kept.
    pub warning: Option<&'static str>,
    /// Lets the student take another name.
    #[prop_or_default]
    pub onrename: Option<Callback<()>>,
    /// The line under the headline of the last page.
    pub how_to_hand_in: &'static str,
    /// The controls for handing in.
    pub children: Html,
}

#[component]
pub fn Questions(props: &QuestionsProps) -> Html {
    let QuestionsProps { work, onpage, .. } = props;
    let questions = use_memo((), |()| work.questions().into_iter().map(Rc::new).collect::<Vec<_>>());
    let count = questions.len();
    let page = props.page.min(count);
    let turning_to = |page: usize| onpage.reform(move |()| page);
    let onanswer = {
        let work = work.clone();
        props.onwork.reform(move |answer| {
            let mut work = Submission::clone(&work);
            work.answers[page] = answer;
            work
        })
    };
    let (title, line) = match questions.get(page) {
        Some(question) => (
            format!("Question {} of {count}: {}", page + 1, work.assignment.tasks()[page].title()),
            question.text.clone(),
        ),
        None => ("Hand in".to_owned(), props.how_to_hand_in.to_owned()),
    };
    let controls = html! {
        <>
            <nav aria-label="Questions">
                for number in 0..count {
                    <Button class="tab" label={(number + 1).to_string()} is_on={number == page} onclick={turning_to(number)} />
                }
                <Button class="tab" label="Hand in" is_on={page == count} onclick={turning_to(count)} />
            </nav>
            <div class="signature">
                <Plain text={work.student.clone()} />
                if let Some(onclick) = &props.onrename { <Button class="link" label="Not you?" {onclick} /> }
            </div>
        </>
    };
    html! {
        <>
            { top(controls) }
            <main class={(page == count).then_some("narrow")}>
                { props.warning.map(|warning| error_message(warning.into())) }
                <Headline {title}><Plain text={line} /></Headline>
                if let Some(question) = questions.get(page) {
                    <div>
                        <QuestionForm key={page} {question} answer={work.answers[page].clone()} {onanswer}>
                            <div class="row onward">
                                <Button label="Back" onclick={page.checked_sub(1).map(turning_to)} />
                                <Button label="Next" class="primary" onclick={turning_to(page + 1)} />
                            </div>
                        </QuestionForm>
                    </div>
                } else {
                    { checklist(work, &questions, onpage) }
                    { props.children.clone() }
                }
            </main>
        </>
    }
}

/// The page on which a student who comes back goes on.
pub fn first_unfinished(work: &Submission) -> usize {
    let answered = work.questions().into_iter().zip(&work.answers);
    answered.take_while(|(question, answer)| is_finished(question, answer.as_ref())).count()
}

/// Says for each question whether it has an answer.
fn checklist(work: &Submission, questions: &[Rc<Question>], onpage: &Callback<usize>) -> Html {
    let entry = |page: usize| {
        let (class, state) = match work.answers[page].as_ref() {
            None => ("missing", "no answer"),
            answer if is_finished(&questions[page], answer) => ("aside", "answered"),
            Some(_) => ("missing", "not finished"),
        };
        let label = work.assignment.tasks()[page].title();
        html! { <li><Button class="link" {label} onclick={onpage.reform(move |()| page)} />{ " " }<span {class}>{ state }</span></li> }
    };
    html! { <ol class="agenda">{ for (0..questions.len()).map(entry) }</ol> }
}

/// Each answer in words.
pub fn answers_in_words(work: &Submission) -> Html {
    let words = |answer: &Option<Answer>| answer.as_ref().map_or("No answer.".into(), Answer::text);
    html! { <ol class="agenda in-words">for answer in &work.answers { <li><Plain text={words(answer)} /></li> }</ol> }
}
