//! One question for practice, with what is wrong with its answer, and its solution on request.

use yew::prelude::*;

use super::attempt::{Attempt, use_attempt};
use crate::homework::{Answer, Mark, Question, Task};
use crate::ui::browser::{reveal, use_value};
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::page::Headline;
use crate::ui::homework::question::{QuestionForm, is_finished, verdict, worked_solution};
use crate::ui::words::{PageLink, Plain};

const NOT_KEPT: &str = "This browser keeps nothing for this page. Copy your rule before you close the tab.";

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub task: Task,
}

#[component]
pub fn Exercise(&ExerciseProps { task }: &ExerciseProps) -> Html {
    let (attempt, change, is_kept) = use_attempt(task);
    let seed = attempt.seed;
    let question = use_memo(seed, |&seed| Question::for_practice(task, seed));
    // A mark is stored with the attempt at which it was given, so that it lapses when that changes.
    let (marked, set_marked) = use_value(None::<(Attempt, Mark)>);
    let (solved_seed, set_solved_seed) = use_value(None);

    let marked_attempt = attempt.clone();
    let onmark = set_marked.reform(move |mark| Some((marked_attempt.clone(), mark)));
    let onanswer = {
        let (question, change, onmark) = (question.clone(), change.clone(), onmark.clone());
        Callback::from(move |answer: Option<Answer>| match wrong_step(&question, answer.as_ref()) {
            Some(mark) => onmark.emit(mark),
            None => change.emit(Attempt { seed, answer }),
        })
    };
    let oncheck = {
        let (question, answer) = (question.clone(), attempt.answer.clone());
        onmark.reform(move |()| first_mistake(&question, answer.as_ref()))
    };
    let is_solution_shown = solved_seed == Some(seed);
    let onsolution = set_solved_seed.reform(move |()| (!is_solution_shown).then_some(seed));

    // A trace is checked step by step, and a rule has its own button.
    let mark = if task == Task::Trace && is_finished(&question, attempt.answer.as_ref()) {
        Some(question.mark(attempt.answer.as_ref()))
    } else {
        marked.filter(|(given_at, _)| *given_at == attempt).map(|(_, mark)| mark)
    };
    let is_right = mark.as_ref().is_some_and(|mark| mark.mistakes.is_empty());
    html! {
        <>
            <Headline title={format!("Practice: {}", task.title())}>
                <Plain text={question.text.clone()} />{ " " }
                <PageLink to={format!("#lesson={}", lesson(task))}>{ "Read\u{a0}up\u{a0}on\u{a0}it." }</PageLink>
            </Headline>
            if task.is_rule() && !is_kept { { error_message(NOT_KEPT.into()) } }
            <div>
                <QuestionForm key={seed} question={&question} answer={attempt.answer} {onanswer} is_practice=true>
                    <div class="row onward">
                        if task != Task::Trace && !task.is_rule() {
                            <Button label="Check" class={classes!((!is_right).then_some("primary"))} onclick={oncheck} />
                        }
                        if !task.is_rule() {
                            <Button
                                label="New question"
                                class={classes!(is_right.then_some("primary"))}
                                onclick={change.reform(|()| Attempt::fresh())}
                            />
                        }
                        <Button label="Solution" class="opens" is_on={is_solution_shown} onclick={onsolution} />
                    </div>
                    <div aria-live="polite">if let Some(mark) = &mark { <InView>{ verdict(mark) }</InView> }</div>
                </QuestionForm>
            </div>
            if is_solution_shown {
                <InView><h2 class="prompt">{ "Solution" }</h2>{ worked_solution(&question) }</InView>
            }
        </>
    }
}

/// The reason for a mistake gives its part away, so the later parts are left for the student to try again.
fn first_mistake(question: &Question, answer: Option<&Answer>) -> Mark {
    let mut mark = question.mark(answer);
    mark.mistakes.truncate(1);
    mark
}

/// The mark for a trace whose latest step is wrong. Such a step is not taken, so that the student goes on from the
/// right bins.
fn wrong_step(question: &Question, answer: Option<&Answer>) -> Option<Mark> {
    let Some(Answer::Trace(bins)) = answer else { return None };
    let mark = first_mistake(question, answer);
    (mark.mistakes.first()?.part < bins.len()).then_some(mark)
}

/// The section of the article that teaches a task.
fn lesson(task: Task) -> &'static str {
    match task {
        Task::Trace => "first-phase",
        Task::Weigh => "second-phase",
        Task::Proof => "size",
        Task::BreakWhatIf => "what-if",
        Task::Break | Task::Rule | Task::RuleTwoBins => "low-or-full",
    }
}

#[derive(PartialEq, Properties)]
struct InViewProps {
    children: Html,
}

/// Scrolls into view as it appears.
#[component]
fn InView(InViewProps { children }: &InViewProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| node.cast().into_iter().for_each(reveal));
    html! { <div ref={node} class="stack">{ children.clone() }</div> }
}
