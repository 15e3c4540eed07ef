//! One student's answers, each beside its solution.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Answer, Mark, POINTS, Question, Submission};
use crate::ui::homework::question::{Shown, Still, verdict, worked_solution};

#[derive(PartialEq, Properties)]
pub struct ReviewProps {
    pub name: String,
    pub work: Submission,
    pub marks: Vec<Mark>,
}

#[component]
pub fn Review(ReviewProps { name, work, marks }: &ReviewProps) -> Html {
    let questions =
        use_memo(work.clone(), |work| work.questions().into_iter().map(Rc::new).collect::<Vec<_>>());
    let section = |index: usize| {
        let (question, mark) = (&questions[index], &marks[index]);
        let points = mark.points.map_or("not marked".into(), |points| format!("{points} of {POINTS} points"));
        html! {
            <section class="reviewed">
                <h3>{ format!("{}. {}: {points}", index + 1, work.assignment.tasks()[index].title()) }</h3>
                <p class="aside">{ &question.text }</p>
                <div class="stack"><h4>{ "Answer" }</h4>{ given(question, work.answers[index].as_ref()) }{ verdict(mark) }</div>
                <div class="stack"><h4>{ "Solution" }</h4>{ worked_solution(question) }</div>
            </section>
        }
    };
    html! { <><p class="prompt"><b>{ name }</b></p>{ for (0..questions.len()).map(section) }</> }
}

fn given(question: &Rc<Question>, answer: Option<&Answer>) -> Html {
    match answer {
        None => Html::default(),
        Some(Answer::Rule(source)) => html! { <pre class="script">{ source }</pre> },
        Some(answer) => {
            html! { <><Still {question} shown={Shown::Answer(answer.clone())} /><p>{ answer.text() }</p></> }
        }
    }
}
