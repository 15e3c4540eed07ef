//! The lecturer's page, with a tab each to set an assignment, to mark a class, and to print.
//!
//! Its address never names the assignment. A lecturer who sent that address to the class would send the solutions.

mod draft;
mod gradebook;
mod mark;
mod package;
mod print;
mod review;
mod rules;
mod set;
mod worksheet;

use yew::prelude::*;

use super::address::{go_to, going_to};
use super::page::{Headline, top};
use crate::ui::browser::use_dropped_files;
use crate::ui::controls::{Button, error_message};
use crate::ui::words::Plain;
use draft::Draft;
use mark::MarkTab;
use print::PrintTab;
use set::set_tab;

#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr)]
pub enum LecturerTab {
    Set,
    Mark,
    Print,
}

impl LecturerTab {
    fn label(self) -> &'static str {
        self.into()
    }

    fn fragment(self) -> String {
        format!("homework={}", self.label().to_lowercase())
    }

    /// The headline, and the line under it.
    fn purpose(self) -> (&'static str, &'static str) {
        match self {
            Self::Set => (
                "Set homework that differs for each student.",
                "Choose the kinds of question. Each student gets other numbers, made from the seed and their name.",
            ),
            Self::Mark => (
                "Mark a whole class at once.",
                "Open the table of links from your form or course platform. Nothing leaves this browser.",
            ),
            Self::Print => (
                "Print a different worksheet for each student.",
                "Each sheet has a number, and the solution with the same number belongs to it.",
            ),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct LecturerProps {
    pub tab: LecturerTab,
}

#[component]
pub fn Lecturer(&LecturerProps { tab }: &LecturerProps) -> Html {
    let draft = use_state(Draft::load);
    use_effect_with((*draft).clone(), Draft::save);
    let file = use_state(|| None);
    let onfile = use_callback(file.setter(), |opened, file| {
        file.set(Some(opened));
        go_to(&LecturerTab::Mark.fragment());
    });
    use_dropped_files(onfile.clone());

    // A marked class stays while another tab is on show, and is not marked again at each letter of a new seed.
    let assignment = draft.assignment();
    let marked = use_mut_ref(|| None);
    if tab == LecturerTab::Mark {
        marked.replace(assignment.clone().ok());
    }
    let marked = marked.borrow().clone();

    let (title, line) = tab.purpose();
    let controls = html! {
        <>
            <nav aria-label="Tabs">
                for choice in [LecturerTab::Set, LecturerTab::Mark, LecturerTab::Print] {
                    <Button class="tab" label={choice.label()} is_on={choice == tab} onclick={going_to(choice.fragment())} />
                }
            </nav>
            <div class="actions"><Button label="Back to the demo" onclick={going_to("tab=explore".into())} /></div>
        </>
    };
    let contents = match (tab, assignment) {
        (LecturerTab::Set, _) => set_tab(&draft, &draft.setter().into()),
        (_, Err(error)) => error_message(format!("Finish the assignment under Set first. {error}")),
        (LecturerTab::Print, Ok(assignment)) => html! { <PrintTab {assignment} /> },
        (LecturerTab::Mark, Ok(_)) => Html::default(),
    };
    html! {
        <>
            { top(controls) }
            <main class="lecturer">
                <Headline {title}><Plain text={line} /></Headline>
                { contents }
                <div class="stack" hidden={tab != LecturerTab::Mark}>
                    if let Some(assignment) = marked { <MarkTab {assignment} file={(*file).clone()} {onfile} /> }
                </div>
            </main>
        </>
    }
}
