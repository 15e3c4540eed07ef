//! One worksheet with room for the answers, or its worked solution.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Assignment, Kind, POINTS, Question};
use crate::ui::homework::question::{Shown, Still, item_strip, worked_solution};
use crate::ui::play::STARTERS;
use crate::ui::words::TITLE;

#[derive(PartialEq, Properties)]
pub struct WorksheetProps {
    pub assignment: Assignment,
    pub number: u32,
    pub is_solved: bool,
}

/// Sheet 7 has the questions of a student named "Sheet 7". It does not show the seed, which leads to the solutions.
#[component]
pub fn Worksheet(WorksheetProps { assignment, number, is_solved }: &WorksheetProps) -> Html {
    let name = format!("Sheet {number}");
    let questions = assignment.questions(&name).into_iter().map(Rc::new);
    html! {
        <article class="worksheet">
            <header>
                <h2>{ TITLE }{ ": " }{ &name }{ is_solved.then_some(", solution") }</h2>
                if !is_solved { { blanks(&["Name"]) } }
            </header>
            for ((place, task), question) in (1..).zip(assignment.tasks()).zip(questions) {
                <section>
                    <h3>{ format!("{place}. {} ", task.title()) }<small>{ format!("{name}, {POINTS} points") }</small></h3>
                    <p>{ &question.text }</p>
                    if *is_solved { { worked_solution(&question) } } else { { room_to_answer(&question) } }
                </section>
            }
        </article>
    }
}

fn room_to_answer(question: &Rc<Question>) -> Html {
    let picture = html! { <Still {question} shown={Shown::Question} /> };
    let items = |captions: &[String]| item_strip(&question.instance, captions, None, None);
    match question.kind {
        Kind::Trace => html! { <>{ items(&vec!["bin".into(); question.instance.len()]) }{ picture }</> },
        Kind::Weigh(_) => html! { <>{ picture }{ blanks(&["List"]) }{ blanks(&["Weight w", "Value v"]) }</> },
        Kind::Proof => {
            html! { <>{ picture }{ blanks(&["Final bin", "Critical bin", "Ending"]) }{ blanks(&["Groups"]) }</> }
        }
        Kind::Break(_) => html! { <>{ items(&[]) }{ picture }{ blanks(&["Further items"]) }</> },
        Kind::Rule(_) => html! {
            <><p>{ "This rule shows the form. Write yours under it." }</p><pre class="script with-room">{ STARTERS[0].1 }</pre></>
        },
    }
}

/// A line to write on after each label.
fn blanks(labels: &[&'static str]) -> Html {
    html! { <p class="blanks">for &label in labels { <span>{ label }</span> }</p> }
}
