//! The tab "Mark": reads a class's file, and finds out which assignment its links belong to.

use std::rc::Rc;

use yew::prelude::*;

use super::draft::describe;
use super::gradebook::GradebookView;
use crate::formats::ClassList;
use crate::homework::{Assignment, link_at};
use crate::ui::browser::{FileFault, OpenedFile, read_chosen, use_value, use_worker};
use crate::ui::controls::{Button, error_message};
use crate::ui::open::describe_fault;
use crate::ui::words::Plain;
use crate::worker::{Module, Request, Response};

#[derive(PartialEq, Properties)]
pub struct MarkTabProps {
    pub assignment: Assignment,
    pub file: Option<Result<OpenedFile, FileFault>>,
    pub onfile: Callback<Result<OpenedFile, FileFault>>,
}

#[component]
pub fn MarkTab(MarkTabProps { assignment, file, onfile }: &MarkTabProps) -> Html {
    let opened = file.clone().and_then(Result::ok);
    let bytes = opened.as_ref().map(|file| file.bytes.clone());
    let response = use_worker(Module::Workbook, opened.clone(), || Some(Request::ClassList(bytes?.to_vec())));
    let contents = match (file, response.as_deref()) {
        (None, _) => {
            html! { <p class="aside"><Plain text={format!("The assignment is {}.", describe(assignment))} /></p> }
        }
        (Some(Err(fault)), _) => error_message(describe_fault(fault)),
        (_, Some(Response::ClassList(Ok(list)))) => {
            html! { <Class key={assignment.fragment()} assignment={assignment.clone()} {list} /> }
        }
        (_, Some(Response::ClassList(Err(error)))) => error_message(error.to_string()),
        (_, Some(Response::Failed(failure))) => {
            error_message(format!("The file could not be read. {failure}"))
        }
        _ => html! { <progress aria-label="Reading the file" /> },
    };
    let onfile = onfile.clone();
    let onchange = move |event: Event| read_chosen(&event.target_unchecked_into(), onfile.clone());
    let name = opened.map(|file| file.name.unwrap_or("Pasted cells".into()));
    html! {
        <>
            <label class={classes!("drop-zone", name.is_none().then_some("waits"))}>
                if let Some(name) = name {
                    <b><Plain text={name} /></b>
                } else {
                    <b>{ "Drop a CSV file or a workbook here, or paste its cells." }</b>
                    <span class="aside">{ "It needs a row for each student, with the link in any column." }</span>
                }
                <span class="choose">{ "Choose a file…" }</span>
                <input class="unseen" type="file" {onchange} />
            </label>
            <div class="stack">{ contents }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ClassProps {
    assignment: Assignment,
    list: Rc<ClassList>,
}

/// Marks the assignment under Set. Another is only offered, since any student can make a link to an easier one.
#[component]
fn Class(ClassProps { assignment, list }: &ClassProps) -> Html {
    let (marked, set_marked) = use_value(assignment.clone());
    let rival = use_memo((marked.clone(), list.clone()), |(marked, list)| more_common_than(marked, list));
    let offer = Option::clone(&rival).map(|rival| {
        let text = format!("More of these links belong to another assignment: {}.", describe(&rival));
        html! {
            <div class="message" role="status">
                <Plain {text} /><Button label="Mark that one" onclick={set_marked.reform(move |()| rival.clone())} />
            </div>
        }
    });
    html! { <>{ offer }<div class="stack"><GradebookView key={marked.fragment()} assignment={marked.clone()} {list} /></div></> }
}

/// The assignment to which the most links belong, if more belong to it than to `marked`.
fn more_common_than(marked: &Assignment, list: &ClassList) -> Option<Assignment> {
    let assignment_in = |link: &str| Assignment::read(&link_at(link).ok()?).ok();
    let mut assignments: Vec<Assignment> =
        list.students.iter().filter_map(|row| assignment_in(row.link.as_ref().ok()?)).collect();
    assignments.sort_by_cached_key(Assignment::fragment);
    let most_common =
        assignments.chunk_by(PartialEq::eq).max_by_key(|same| (same.len(), same[0] == *marked))?;
    Some(most_common[0].clone()).filter(|found| found != marked)
}
