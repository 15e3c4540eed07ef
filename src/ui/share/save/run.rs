//! The form that saves a run, its proof, or the one picture on show. Each is drawn afresh, so no item is in the air.

use std::rc::Rc;

use gloo::utils::document;
use yew::prelude::*;

use super::page::{Position, pages, stages_of};
use super::saving::{FileOrder, Status, format_buttons};
use super::worked_solution::{SolutionProps, WorkedSolution};
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, Field};
use crate::ui::run::Moment;
use crate::ui::share::form::ShareProps;
use crate::ui::share::options::sentences_switch;
use crate::ui::share::{ShownRun, text};

/// The most steps in a PDF or a zip, and in a worked solution.
const MOST_PAGES: usize = 300;
const MOST_ROWS: usize = 1000;

/// The first and the last step to save, or why they cannot be saved.
type StepRange = Result<(usize, usize), String>;

/// What is saved.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Run,
    Proof,
    Picture,
}

#[component]
pub fn SaveRun(props: &ShareProps) -> Html {
    let ShareProps { shown, draft, .. } = props;
    let last_step = shown.run.as_ref().map_or(0, |run| run.last_step());
    let has_proof = *use_memo((), |()| shown.run.as_ref().is_some_and(|run| run.stuck_run().is_some()));
    let (chosen, onchoose) = use_value(match shown.run.as_ref().and_then(|run| run.stage) {
        Some(1..) => Extent::Proof,
        _ if last_step > 0 => Extent::Run,
        _ => Extent::Picture,
    });
    let from = use_state(|| AttrValue::from("1"));
    let to = use_state(|| AttrValue::from(last_step.to_string()));
    let status = use_state(Status::default);
    let solution = use_state(|| None::<SolutionProps>);
    let Some(run) = shown.run.clone() else { return Html::default() };

    let has_sentences = !draft.is_wordless;
    let range = read_range(&from, &to, last_step);
    let order = Callback::from({
        let (run, range) = (run.clone(), range.clone());
        move |format| match selection(&run, chosen, range.clone()) {
            Ok((positions, part)) => {
                let name = run.file_name(&part) + if has_sentences { "" } else { text::WORDLESS };
                let count = positions.len();
                let pages = pages(&run, positions, has_sentences);
                Status::Saving(Rc::new(FileOrder { name, format, count, pages }))
            }
            Err(cause) => Status::Failed(cause),
        }
    });
    let print = Callback::from({
        let (set_status, set_solution) = (status.setter(), solution.setter());
        let click = solution.as_ref().map_or(0, |solution| solution.click + 1);
        move |()| match at_most(MOST_ROWS, range.clone()) {
            Ok((from, to)) => {
                set_status.set(Status::Ready);
                set_solution.set(Some(SolutionProps { run: run.clone(), from, to, click }));
            }
            Err(cause) => set_status.set(Status::Failed(cause)),
        }
    });
    let choice = |label: &'static str, choice| {
        html! { <Button class="chip" {label} is_on={choice == chosen} onclick={onchoose.reform(move |()| choice)} /> }
    };
    let field = |label: &'static str, state: &UseStateHandle<AttrValue>| {
        html! { <Field {label} value={AttrValue::clone(state)} oninput={state.setter()} /> }
    };
    let print_button =
        html! { if chosen == Extent::Run { <Button label="Print a worked solution" onclick={print} /> } };
    html! {
        <>
            <div class="row ends">
                <div class="chips" role="group" aria-label="What to save">
                    if last_step > 0 { { choice("The whole run", Extent::Run) } }
                    if has_proof { { choice("The whole proof", Extent::Proof) } }
                    { choice("This picture", Extent::Picture) }
                </div>
                if chosen == Extent::Run { <div class="row">{ field("From step", &from) }{ field("to", &to) }</div> }
                { sentences_switch(props) }
            </div>
            { format_buttons(chosen == Extent::Picture, &order, &status, print_button) }
            if let Some(solution) = &*solution { <WorkedSolution ..solution.clone() /> }
        </>
    }
}

/// Reads the steps that the user has typed.
fn read_range(from: &str, to: &str, last_step: usize) -> StepRange {
    let range = from.trim().parse().ok().zip(to.trim().parse().ok());
    range.filter(|&(from, to)| from <= to && to <= last_step).ok_or_else(|| text::bad_range(last_step))
}

/// Refuses a range with more than `most` steps.
fn at_most(most: usize, range: StepRange) -> StepRange {
    let (from, to) = range?;
    let count = to - from + 1;
    if count <= most { Ok((from, to)) } else { Err(text::too_many_steps(count, most)) }
}

/// The pages to save, and what they are called in the name of the file.
fn selection(run: &ShownRun, extent: Extent, range: StepRange) -> Result<(Vec<Position>, String), String> {
    Ok(match (extent, run.stage) {
        (Extent::Run, _) => {
            let (from, to) = at_most(MOST_PAGES, range)?;
            (run.moments(from, to).into_iter().map(Position::Moment).collect(), format!("steps-{from}-{to}"))
        }
        (Extent::Proof, _) => (stages_of(run), "proof".to_owned()),
        (Extent::Picture, Some(stage)) => {
            (vec![Position::Stage(stage)], format!("proof-stage-{}", stage + 1))
        }
        (Extent::Picture, None) => {
            let moment = run.moment.or_else(moment_in_main_picture).unwrap_or(Moment::at(run.last_step()));
            let is_line_up = run.moments(moment.step, moment.step).get(1) == Some(&moment);
            let ending = if is_line_up { "-lined-up" } else { "" };
            (vec![Position::Moment(moment)], format!("step-{}{ending}", moment.step))
        }
    })
}

fn moment_in_main_picture() -> Option<Moment> {
    let step = document().query_selector(".easel").ok()??.get_attribute("data-step")?;
    step.parse().ok().map(Moment::at)
}
