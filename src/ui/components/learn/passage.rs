//! One passage of a section.

use yew::prelude::*;

use super::figures::figure;
use super::question::QuestionView;
use crate::ui::components::words::{Prose, Spotlight};
use crate::ui::text::article::Passage;
use crate::ui::text::article::frame::unbroken;

#[derive(Properties)]
pub struct PassageProps {
    pub passage: &'static Passage,
}

impl PartialEq for PassageProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.passage, other.passage)
    }
}

#[component]
pub fn PassageView(&PassageProps { passage }: &PassageProps) -> Html {
    match passage {
        Passage::Text(text) => html! { <p>{ prose(text) }</p> },
        Passage::Heading(text) => html! { <h3>{ *text }</h3> },
        Passage::Key(text) => html! { <p class="key">{ prose(text) }</p> },
        Passage::Further(text) => html! { <p class="further">{ prose(text) }</p> },
        Passage::Steps(steps) => numbered(steps),
        Passage::Table(rows) => table(rows),
        Passage::Ask(question) => html! { <QuestionView {question} /> },
        Passage::Show(shown, caption) => html! {
            <figure>
                <Spotlight>
                    { figure(shown) }
                    if !caption.is_empty() { <figcaption>{ prose(caption) }</figcaption> }
                </Spotlight>
            </figure>
        },
        Passage::Explain(shown, steps) => html! {
            <figure class="explained">
                <Spotlight>{ figure(shown) }<figcaption>{ numbered(steps) }</figcaption></Spotlight>
            </figure>
        },
    }
}

fn prose(text: &str) -> Html {
    html! { <Prose text={unbroken(text)} /> }
}

fn numbered(steps: &[&str]) -> Html {
    html! { <ol class="steps">for step in steps { <li>{ prose(step) }</li> }</ol> }
}

fn table(rows: &[&[&'static str]]) -> Html {
    html! {
        <table class="facts">
            <thead><tr>for heading in rows[0] { <th scope="col">{ *heading }</th> }</tr></thead>
            <tbody>
                for row in &rows[1..] {
                    <tr><th scope="row">{ row[0] }</th>for cell in &row[1..] { <td>{ prose(cell) }</td> }</tr>
                }
            </tbody>
        </table>
    }
}
