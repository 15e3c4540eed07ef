//! The worked solution of a question, and the words on how an answer compares with it.

use std::rc::Rc;

use yew::prelude::*;

use super::scenes::{Shown, Still};
use crate::homework::{Answer, Mark, Question};
use crate::ui::words::Plain;

/// The picture of the solution, and the reason for each step.
pub fn worked_solution(question: &Rc<Question>) -> Html {
    html! {
        <div class="worked">
            if let Answer::Rule(source) = &question.solution {
                <pre class="script">{ source }</pre>
            } else {
                <Still {question} shown={Shown::Solution} />
            }
            <ol>for text in question.steps.clone() { <li><Plain {text} /></li> }</ol>
        </div>
    }
}

/// Says that an answer is right, or lists the reasons why it is not.
pub fn verdict(mark: &Mark) -> Html {
    html! {
        if !mark.mistakes.is_empty() {
            <ul class="feedback wrong">
                for mistake in &mark.mistakes { <li><Plain text={mistake.reason.clone()} /></li> }
            </ul>
        } else if mark.points.is_some() {
            <p class="feedback right">{ "✓ That is right." }</p>
        }
    }
}
