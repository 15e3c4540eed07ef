//! The tab "Print": numbered worksheets, or their solutions, laid out as they will be on paper.

use std::ops::RangeInclusive;

use gloo::utils::window;
use yew::prelude::*;

use super::draft::describe;
use super::worksheet::Worksheet;
use crate::homework::Assignment;
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, Field, error_message};
use crate::ui::words::Plain;

/// All sheets are drawn in the page, so a larger number is printed in several goes.
const MOST_SHEETS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct PrintTabProps {
    pub assignment: Assignment,
}

#[component]
pub fn PrintTab(PrintTabProps { assignment }: &PrintTabProps) -> Html {
    let first = use_state(|| AttrValue::from("1"));
    let last = use_state(|| AttrValue::from("10"));
    let (is_solved, set_solved) = use_value(false);
    let numbers = sheet_numbers(&first, &last);
    let field = |label: &'static str, state: &UseStateHandle<AttrValue>| {
        html! { <Field {label} value={&**state} oninput={state.setter()} is_refused={numbers.is_err()} /> }
    };
    let chip = |label: &'static str, solved: bool| {
        html! { <Button class="chip" {label} is_on={is_solved == solved} onclick={set_solved.reform(move |()| solved)} /> }
    };
    let onprint = numbers.is_ok().then(|| Callback::from(|()| _ = window().print()));
    html! {
        <>
            <div class="stack off-paper">
                <div class="row print-choices">
                    <div class="chips">{ chip("Worksheets", false) }{ chip("Solutions", true) }</div>
                    <div class="row">{ field("From sheet", &first) }{ field("to sheet", &last) }</div>
                    <Button label="Print…" class="primary" onclick={onprint} />
                </div>
                <p class="aside">
                    <Plain text={format!("The assignment is {}. For an exam, take a seed that the class has not seen.", describe(assignment))} />
                </p>
                { numbers.clone().err().map(error_message) }
            </div>
            <div class="worksheets">
                for number in numbers.into_iter().flatten() {
                    <Worksheet key={number} assignment={assignment.clone()} {number} {is_solved} />
                }
            </div>
        </>
    }
}

fn sheet_numbers(first: &str, last: &str) -> Result<RangeInclusive<u32>, String> {
    let read = |text: &str| text.trim().parse::<u32>().ok().filter(|&number| number > 0);
    match read(first).zip(read(last)) {
        None => Err("A sheet’s number is a whole number, from 1 on.".into()),
        Some((first, last)) if last < first => Err("The last sheet must not come before the first.".into()),
        Some((first, last)) if last - first >= MOST_SHEETS => {
            Err(format!("Print at most {MOST_SHEETS} sheets at a time, and then go on from the next number."))
        }
        Some((first, last)) => Ok(first..=last),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_range_of_up_to_300_sheets_is_printed() {
        assert_eq!(sheet_numbers("301", " 600"), Ok(301..=600));
        for (first, last) in [("1", "301"), ("0", "3"), ("4", "3"), ("1", "x"), ("1", "99999999999")] {
            assert!(sheet_numbers(first, last).is_err(), "{first} to {last}");
        }
    }
}
