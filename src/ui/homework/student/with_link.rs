//! An assignment that is handed in as a link.
//!
//! Each answer goes into the browser's storage at once. The address follows, because students also hand in what the
//! address bar shows, and because it is all that survives a reload where nothing can be stored.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::questions::{Questions, answers_in_words, first_unfinished};
use super::storage::{keep_name, kept_work, key_of_work};
use crate::homework::Submission;
use crate::ui::browser::use_until_change;
use crate::ui::controls::Button;
use crate::ui::homework::address::{going_to, link_to};
use crate::ui::homework::kept::use_kept;
use crate::ui::homework::page::{Headline, narrow_page};
use crate::ui::share::Copyable;

/// The address is written once input has rested for this long. Safari refuses many writes in a row.
const ADDRESS_MS: u32 = 350;

const HOW: &str =
    "Copy this link, and hand it in where your lecturer has asked for it. This page sends nothing.";
const NOT_KEPT: &str = "This browser keeps nothing for this page, so closing the tab loses your answers. To go on \
                        later, copy your link under “Hand in”, and open that.";

#[derive(PartialEq, Properties)]
pub struct WithLinkProps {
    /// The name and the answers that the link holds.
    pub linked: Submission,
}

#[component]
pub fn WithLink(WithLinkProps { linked }: &WithLinkProps) -> Html {
    let chosen = use_state(|| undisputed_work(linked));
    if let Some(work) = &*chosen {
        return html! { <Working opened={work.clone()} /> };
    }
    let onchoose = Callback::from(move |work| chosen.set(Some(work)));
    let choice = |title: &str, label: &'static str, work: Submission| {
        html! {
            <section>
                <h2>{ title }</h2>
                { answers_in_words(&work) }
                <Button {label} onclick={onchoose.reform(move |()| work.clone())} />
            </section>
        }
    };
    narrow_page(html! {
        <>
            <Headline title="Which answers do you want?">
                { "This link and this browser hold different answers under your name. The browser will keep the ones that you choose." }
            </Headline>
            { kept_work(linked).map(|kept| choice("In this browser", "Go on with the browser’s answers", kept)) }
            { choice("In the link", "Go on with the link’s answers", linked.clone()) }
        </>
    })
}

/// The work to go on with, unless the link and the browser disagree and either could be the newer.
fn undisputed_work(linked: &Submission) -> Option<Submission> {
    match kept_work(linked) {
        Some(kept) if is_blank(linked) || page_in_history().is_some() => Some(kept),
        Some(kept) if kept != *linked && !is_blank(&kept) => None,
        _ => Some(linked.clone()),
    }
}

fn is_blank(work: &Submission) -> bool {
    work.answers.iter().all(Option::is_none)
}

/// The page that was on show, if this tab wrote the address itself while the browser was keeping the answers.
fn page_in_history() -> Option<usize> {
    Some(window().history().ok()?.state().ok()?.as_f64()? as usize)
}

#[derive(PartialEq, Properties)]
struct WorkingProps {
    opened: Submission,
}

#[component]
fn Working(WorkingProps { opened }: &WorkingProps) -> Html {
    let page = use_state_eq(|| page_in_history().unwrap_or_else(|| first_unfinished(opened)));
    use_effect_with(opened.clone(), keep_name);
    let student = opened.clone();
    let read = move |text: &str| student.clone().with_answers(text).ok();
    let (work, onwork, is_kept) =
        use_kept(key_of_work(opened), || opened.clone(), read, Submission::answers_text);
    use_address(work.fragment(), is_kept.then_some(*page));
    html! {
        <Questions
            work={Rc::new(work.clone())}
            {onwork}
            page={*page}
            onpage={Callback::from(page.setter())}
            warning={(!is_kept).then_some(NOT_KEPT)}
            onrename={going_to(opened.assignment.fragment())}
            how_to_hand_in={HOW}
        >
            <Copyable label="Your link" verb="Copy link" text={link_to(&work.fragment())} />
            <p class="aside">{ "The link holds your name and your answers. If you change an answer, hand in the new link." }</p>
        </Questions>
    }
}

/// Writes the link into the address bar, and the page on show into the history's entry.
#[hook]
fn use_address(fragment: String, page: Option<usize>) {
    let is_opening = use_mut_ref(|| true);
    use_until_change((fragment, page), move |(fragment, page)| {
        let address = link_to(fragment);
        let state = page.map_or(JsValue::NULL, JsValue::from);
        let write = move || {
            _ = window()
                .history()
                .and_then(|history| history.replace_state_with_url(&state, "", Some(&address)));
        };
        // The first write cannot wait: after a reload without it, the page would ask again which answers to take.
        if is_opening.replace(false) {
            write();
            return None;
        }
        Some(Timeout::new(ADDRESS_MS, write))
    });
}
