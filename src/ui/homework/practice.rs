//! Practice: fresh questions without end, with the reason for every wrong answer.

use std::rc::Rc;

use yew::prelude::*;

use super::address::going_to;
use super::page::{Headline, Top};
use super::question::{QuestionForm, Solution, is_finished, verdict};
use crate::homework::{Answer, Mark, Question, Task, practice};
use crate::ui::browser::{LocalStorage, reveal};
use crate::ui::controls::{Button, error_message};
use crate::ui::words::{PageLink, Plain};

const LAST_TASK_KEY: &str = "binstretch-practice";
const NOT_KEPT: &str = "This browser keeps nothing for this page. Copy your rule before you close the tab.";

#[derive(PartialEq, Properties)]
pub struct PracticeProps {
    pub task: Option<Task>,
}

#[component]
pub fn Practice(&PracticeProps { task }: &PracticeProps) -> Html {
    let task = task.or_else(|| Task::named(&LocalStorage::get(LAST_TASK_KEY)?)).unwrap_or(Task::Trace);
    use_effect_with(task, |task| _ = LocalStorage::set(LAST_TASK_KEY, task.name()));
    html! {
        <>
            <Top>
                <nav aria-label="Tabs">
                    for (label, tab) in [("Explore", "explore"), ("Learn", "learn"), ("Play", "play")] {
                        <Button class="tab" {label} is_on={tab == "play"} onclick={going_to(format!("tab={tab}"))} />
                    }
                </nav>
            </Top>
            <main>
                <div class="chips kinds" role="group" aria-label="What to practise">
                    for choice in Task::ALL {
                        <Button
                            class="chip"
                            label={choice.title()}
                            is_on={choice == task}
                            onclick={going_to(format!("homework=practice&kind={}", choice.name()))}
                        />
                    }
                </div>
                <Exercise key={task.name()} {task} />
            </main>
        </>
    }
}

/// The question that the student is at, and the answer so far. The browser keeps one for each task.
#[derive(Clone, PartialEq)]
struct Attempt {
    seed: u64,
    answer: Option<Answer>,
}

impl Attempt {
    fn fresh() -> Self {
        Self { seed: (js_sys::Math::random() * 1e15) as u64, answer: None }
    }

    fn load(task: Task) -> Option<Self> {
        let text = LocalStorage::get(&Self::key(task))?;
        let (seed, answer) = text.split_once(' ')?;
        Some(Self {
            seed: seed.parse().ok()?,
            answer: Answer::read(task, answer).filter(|_| !answer.is_empty()),
        })
    }

    /// Returns whether the browser has kept it.
    fn save(&self, task: Task) -> bool {
        let answer = self.answer.as_ref().map(Answer::write).unwrap_or_default();
        LocalStorage::set(&Self::key(task), &format!("{} {answer}", self.seed))
    }

    fn key(task: Task) -> String {
        format!("{LAST_TASK_KEY} {}", task.name())
    }
}

#[derive(PartialEq, Properties)]
struct ExerciseProps {
    task: Task,
}

#[component]
fn Exercise(&ExerciseProps { task }: &ExerciseProps) -> Html {
    let attempt = use_state(|| Attempt::load(task).unwrap_or_else(Attempt::fresh));
    let seed = attempt.seed;
    let question = use_memo(seed, |&seed| practice(task, seed));
    let feedback = use_state(|| None::<Mark>);
    let solved_seed = use_state(|| None);
    let is_kept = use_state_eq(|| true);

    let change = {
        let (attempt, feedback, is_kept) = (attempt.setter(), feedback.setter(), is_kept.setter());
        Callback::from(move |next: Attempt| {
            is_kept.set(next.save(task));
            feedback.set(None);
            attempt.set(next);
        })
    };
    let onanswer = {
        let (question, change, feedback) = (question.clone(), change.clone(), feedback.setter());
        Callback::from(move |answer: Option<Answer>| match wrong_step(&question, answer.as_ref()) {
            Some(mark) => feedback.set(Some(mark)),
            None => change.emit(Attempt { seed, answer }),
        })
    };
    let oncheck = {
        let (question, answer, feedback) = (question.clone(), attempt.answer.clone(), feedback.setter());
        Callback::from(move |()| feedback.set(Some(question.mark(answer.as_ref()))))
    };
    let is_solution_shown = *solved_seed == Some(seed);
    let onsolution = Callback::from(move |()| solved_seed.set((!is_solution_shown).then_some(seed)));

    // A trace is checked step by step, and a rule has its own button.
    let is_traced = task == Task::Trace && is_finished(&question, attempt.answer.as_ref());
    let mark = (*feedback).clone().or_else(|| is_traced.then(|| question.mark(attempt.answer.as_ref())));
    let is_right = mark.as_ref().is_some_and(|mark| mark.mistakes.is_empty());
    html! {
        <>
            <Headline title={format!("Practice: {}", task.title())}>
                <Plain text={question.text()} />{ " " }
                <PageLink to={format!("#lesson={}", lesson(task))}>{ "Read up on it." }</PageLink>
            </Headline>
            if task.is_rule() && !*is_kept { { error_message(NOT_KEPT.into()) } }
            <div>
                <QuestionForm key={seed} question={&question} answer={attempt.answer.clone()} {onanswer} is_practice=true>
                    <div aria-live="polite">{ mark.as_ref().map(verdict) }</div>
                    <div class="row onward">
                        if task != Task::Trace && !task.is_rule() && !is_right {
                            <Button label="Check" class="primary" onclick={oncheck} />
                        }
                        <Button
                            label="New question"
                            class={classes!(is_right.then_some("primary"))}
                            onclick={(!task.is_rule()).then(|| change.reform(|()| Attempt::fresh()))}
                        />
                        <Button label="Solution" class="opens" is_on={is_solution_shown} onclick={onsolution} />
                    </div>
                </QuestionForm>
            </div>
            if is_solution_shown { <RevealedSolution {question} /> }
        </>
    }
}

/// The mark for a trace whose latest step is wrong. Such a step is not taken, so that the student goes on from the right bins.
fn wrong_step(question: &Question, answer: Option<&Answer>) -> Option<Mark> {
    let Some(Answer::Trace(bins)) = answer else { return None };
    let mistake = question.mark(answer).mistakes.into_iter().find(|mistake| mistake.part < bins.len())?;
    Some(Mark { points: None, mistakes: vec![mistake] })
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
struct RevealedSolutionProps {
    question: Rc<Question>,
}

/// The solution under the question, which scrolls into view as it opens.
#[component]
fn RevealedSolution(RevealedSolutionProps { question }: &RevealedSolutionProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| node.cast().into_iter().for_each(reveal));
    html! { <section ref={node} class="revealed"><h2>{ "Solution" }</h2><Solution {question} /></section> }
}
