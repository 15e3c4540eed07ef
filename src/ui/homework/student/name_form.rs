//! The first screen of an assignment, which asks for the student's name.

use yew::prelude::*;

use super::storage::last_name;
use crate::homework::{Assignment, Submission};
use crate::ui::controls::{Button, Field, error_message};
use crate::ui::homework::address::go_to;
use crate::ui::homework::page::{Headline, narrow_page};
use crate::ui::words::numbers::counted;

#[derive(PartialEq, Properties)]
pub struct NameFormProps {
    pub assignment: Assignment,
}

#[component]
pub fn NameForm(NameFormProps { assignment }: &NameFormProps) -> Html {
    let name = use_state(AttrValue::default);
    let error = use_state(|| None);
    let start = {
        let (assignment, error) = (assignment.clone(), error.setter());
        Callback::from(move |name: String| match Submission::new(assignment.clone(), &name) {
            Ok(submission) => go_to(&submission.fragment()),
            Err(refusal) => error.set(Some(refusal.to_string())),
        })
    };
    let typed = name.to_string();
    let onstart = start.reform(move |()| typed.clone());
    narrow_page(html! {
        <>
            <Headline title={format!("Homework: {}", counted(assignment.tasks().len(), "question"))}>
                { "Your questions are made from your name, so they are yours alone. At the end you hand in one link." }
            </Headline>
            <ol class="agenda">for task in assignment.tasks() { <li>{ task.title() }</li> }</ol>
            <div class="row sending">
                <Field label="Your name" value={&*name} oninput={name.setter()} onenter={&onstart} is_refused={error.is_some()} />
                <Button label="Start" class="primary" onclick={onstart} />
            </div>
            { (*error).clone().map(error_message) }
            <p class="aside">{ "Write it as your lecturer has it, and in the same way each time." }</p>
            if let Some(last) = last_name(assignment) {
                <p><Button label={format!("Go on as {last}")} onclick={start.reform(move |()| last.clone())} /></p>
            }
        </>
    })
}
