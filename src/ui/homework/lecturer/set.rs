//! The tab "Set": the lecturer chooses the questions and a seed, and takes the assignment to the class.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::draft::Draft;
use super::package::PackageButton;
use crate::homework::{Assignment, MOST_QUESTIONS, POINTS, Task};
use crate::ui::controls::error_message;
use crate::ui::homework::address::link_to;
use crate::ui::share::{Copyable, IframeSize, iframe};
use crate::ui::words::Plain;
use crate::ui::words::numbers::counted;

const ON_DISK: &str = "This copy runs from a disk, so its link works on this computer only. Put the site on a web \
                       server, or use the package.";

pub fn set_tab(draft: &Draft, onchange: &Callback<Draft>) -> Html {
    let onseed = {
        let draft = draft.clone();
        onchange.reform(move |event: InputEvent| Draft {
            seed: event.target_unchecked_into::<HtmlInputElement>().value(),
            ..draft.clone()
        })
    };
    html! {
        <div class="desk-row">
            <div class="stack">
                <ul class="offer">for &task in Task::ALL { { task_row(task, draft, onchange) } }</ul>
                <p class="aside">
                    { format!("Each question is worth {POINTS} points. You can set up to {MOST_QUESTIONS}, and one of them may be a rule.") }
                </p>
                <div class="row sending">
                    <label class="field">
                        { "Seed" }
                        <input type="text" autocomplete="off" spellcheck="false" value={draft.seed.clone()} oninput={onseed} />
                    </label>
                    <span class="aside">{ "Any text will do. Take a new one for each assignment." }</span>
                </div>
            </div>
            <div class="desk-panel">
                { draft.assignment().map_or_else(|error| error_message(error.to_string()), handing_out) }
            </div>
        </div>
    }
}

/// A kind of question, with the buttons that say how often it is set.
fn task_row(task: Task, draft: &Draft, onchange: &Callback<Draft>) -> Html {
    let step = |sign: &'static str, words: &str, changed: Option<Draft>| {
        html! {
            <button
                type="button"
                aria-label={format!("{words}: {}", task.title())}
                aria-disabled={changed.is_none().then_some("true")}
                onclick={changed.map(|changed| onchange.reform(move |_| changed.clone()))}
            >
                { sign }
            </button>
        }
    };
    let count = draft.count(task);
    html! {
        <li class={(count > 0).then_some("chosen")}>
            <div><b>{ task.title() }</b><p class="aside">{ description(task) }</p></div>
            { step("−", "One fewer", draft.without(task)) }
            <output aria-label={task.title()}><Plain text={count.to_string()} /></output>
            { step("+", "One more", draft.with(task)) }
        </li>
    }
}

fn description(task: Task) -> &'static str {
    match task {
        Task::Trace => "Place twelve items as the algorithm does, through both phases.",
        Task::Weigh => "Line the bins up after the first phase, and find one block’s w and v.",
        Task::Proof => "On a stuck run, name the final bin, the critical bin, the ending and the groups.",
        Task::Break => "Find items that keep the guarantee and get First Fit stuck.",
        Task::BreakWhatIf => "Do the same to the algorithm with one rule changed. This is harder.",
        Task::Rule => "Program a rule for three bins. All students get the same question.",
        Task::RuleTwoBins => "Program a rule for two bins, which is easier. All get the same question.",
    }
}

/// The ways in which an assignment reaches the class.
fn handing_out(assignment: Assignment) -> Html {
    let link = link_to(&assignment.fragment());
    let (address, fragment) = link.split_once('#').unwrap_or_default();
    let size =
        format!("{}, {} points", counted(assignment.tasks().len(), "question"), assignment.most_points());
    html! {
        <>
            <div>
                <p class="prompt"><b><Plain text={size} /></b></p>
                <a href={link.clone()} target="_blank" rel="noopener">{ "Try it as a student" }</a>
            </div>
            <section>
                <h2>{ "Give the class a link" }</h2>
                <p class="aside">{ "Each student hands in a link of their own, which you collect in any form." }</p>
                if address.starts_with("file:") { { error_message(ON_DISK.into()) } }
                <Copyable label="Link" verb="Copy link" text={link.clone()} />
                <Copyable label="Or an iframe" verb="Copy iframe" text={iframe(address, fragment, IframeSize::on_page((820, 900)))} />
            </section>
            <section>
                <h2>{ "Or let your platform mark" }</h2>
                <p class="aside">{ "Moodle and many other platforms import this package, which sends each score to the gradebook." }</p>
                <PackageButton {assignment} />
            </section>
        </>
    }
}
