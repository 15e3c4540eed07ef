//! The marks of a class as a table, and the button that downloads them.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::draft::{describe, file_name};
use super::review::Review;
use super::rules::use_rule_marking;
use crate::formats::ClassList;
use crate::homework::{Assignment, Gradebook, GradedRow};
use crate::ui::browser::{save_text, use_value};
use crate::ui::controls::{Button, Dialog};
use crate::ui::words::Plain;
use crate::ui::words::numbers::counted;

/// A longer table is shown in parts, since it is drawn again after each rule.
const ROWS_AT_ONCE: usize = 200;

#[derive(PartialEq, Properties)]
pub struct GradebookProps {
    pub assignment: Assignment,
    pub list: Rc<ClassList>,
}

#[component]
pub fn GradebookView(GradebookProps { assignment, list }: &GradebookProps) -> Html {
    let gradebook = use_memo((), |()| RefCell::new(Gradebook::new(assignment, ClassList::clone(list))));
    let (is_marking, rule_controls) = use_rule_marking(&gradebook);
    let (only_remarks, set_only_remarks) = use_value(false);
    let (most_rows, set_most_rows) = use_value(ROWS_AT_ONCE);
    let (reviewed, onreview) = use_value(None::<usize>);
    let ondownload = {
        let (gradebook, name) = (gradebook.clone(), file_name("marks", assignment, "csv"));
        Callback::from(move |()| _ = save_text(&name, &gradebook.borrow().csv()))
    };

    let book = gradebook.borrow();
    let rows = &book.rows;
    let has_remarks = |&index: &usize| !rows[index].all_remarks().is_empty();
    let with_remarks = (0..rows.len()).filter(has_remarks).count();
    let shown: Vec<usize> = (0..rows.len()).filter(|index| !only_remarks || has_remarks(index)).collect();
    let onfilter = set_only_remarks.reform(move |()| !only_remarks);
    html! {
        <>
            <div class="row ends">
                <h2 class="prompt">{ counted(rows.len(), "student") }</h2>
                <div class="row">
                    if with_remarks > 0 || only_remarks {
                        <Button class="chip" label={format!("Only the {with_remarks} with remarks")} is_on={only_remarks} onclick={onfilter} />
                    }
                    <Button label="Download gradebook" class="primary" onclick={(!is_marking).then_some(ondownload)} />
                </div>
            </div>
            <p class="aside">{ format!("The assignment is {}.", describe(assignment)) }</p>
            { rule_controls }
            <div class="gradebook" tabindex="0" role="group" aria-label="Gradebook">
                <table>
                    <thead>
                        <tr>
                            <th>{ "Student" }</th>
                            for heading in book.headings_of_points() { <th class="points">{ heading }</th> }
                            <th class="remarks">{ "Remarks" }</th>
                        </tr>
                    </thead>
                    <tbody>
                        for &index in shown.iter().take(most_rows) {
                            { table_row(index, &rows[index], assignment, &onreview) }
                        }
                    </tbody>
                </table>
            </div>
            if shown.len() > most_rows {
                <p><Button label="Show more rows" onclick={set_most_rows.reform(move |()| most_rows + ROWS_AT_ONCE)} /></p>
            }
            if let Some(row) = reviewed.map(|index| &rows[index]) && let Some(work) = &row.submission {
                <Dialog title="Answers and solutions" class="wide" onclose={onreview.reform(|()| None)}>
                    <Review name={name_of(row)} work={work.clone()} marks={row.marks.clone()} />
                </Dialog>
            }
        </>
    }
}

fn table_row(
    index: usize,
    row: &GradedRow,
    assignment: &Assignment,
    onreview: &Callback<Option<usize>>,
) -> Html {
    let cell = |points: Option<u32>| html! { <Plain text={points.map_or("–".into(), |points| points.to_string())} /> };
    let name = name_of(row);
    let name_in_link =
        row.submission.as_ref().map(|work| work.student.clone()).filter(|linked| *linked != name);
    html! {
        <tr key={index}>
            <th scope="row">
                if row.submission.is_some() {
                    <Button class="link" label={name} onclick={onreview.reform(move |()| Some(index))} />
                } else {
                    { name }
                }
                if let Some(linked) = name_in_link { <small>{ "in the link: " }<bdi>{ linked }</bdi></small> }
            </th>
            for points in row.points(assignment) { <td class="points">{ cell(points) }</td> }
            <td class="points"><b>{ cell(row.total()) }</b></td>
            <td class="remarks"><Plain text={row.all_remarks().join(" ")} /></td>
        </tr>
    }
}

/// The name in the file, or else what can stand in for it.
fn name_of(row: &GradedRow) -> String {
    match &row.submission {
        _ if !row.student.name.is_empty() => row.student.name.clone(),
        Some(work) => work.student.clone(),
        None => format!("Row {}", row.student.number),
    }
}
