//! Starts the homework's pages, and shows the screen that the address asks for.

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::Element;
use yew::Renderer;
use yew::prelude::*;

use super::address::Screen;
use super::lecturer::Lecturer;
use super::page::dead_end;
use super::practice::Practice;
use super::student::{InPlatform, NameForm, WithLink};
use crate::formats::Link;
use crate::homework::Assignment;
use crate::ui::browser::{DisplayOptions, Theme, guard_focus, hash, prepare_printing, use_until_change};

/// Draws the homework's pages into `root`. In a SCORM package, its attribute `data-link` names the assignment.
pub fn start_homework(root: Element) {
    // These listeners are needed for as long as the page is open, so they are never dropped.
    std::mem::forget((guard_focus(&root), prepare_printing(&root)));
    let packaged_link = root.get_attribute("data-link");
    Renderer::<Root>::with_root_and_props(root, RootProps { packaged_link }).render();
}

#[derive(PartialEq, Properties)]
struct RootProps {
    packaged_link: Option<String>,
}

#[component]
fn Root(RootProps { packaged_link }: &RootProps) -> Html {
    let (visit, fragment) = use_fragment();
    let link = Link::read(packaged_link.as_ref().unwrap_or(&fragment));
    let theme = link.as_ref().ok().and_then(|link| DisplayOptions::read(link).theme);
    let screen = link.and_then(|link| match packaged_link {
        Some(_) => Assignment::read(&link).map(|assignment| html! { <InPlatform {assignment} /> }),
        None => Screen::read(&link).map(|screen| draw(screen, visit)),
    });
    let screen = screen.unwrap_or_else(|error| dead_end("This link does not open.", &error));
    html! { <div class={classes!("app", "homework", theme.map(Theme::name))}>{ screen }</div> }
}

/// A student's screen starts afresh with each link. The lecturer's page keeps its state from tab to tab.
fn draw(screen: Screen, visit: usize) -> Html {
    match screen {
        Screen::Practice(task) => html! { <Practice {task} /> },
        Screen::Lecturer(tab) => html! { <Lecturer {tab} /> },
        Screen::Name(assignment) => html! { <NameForm key={visit} {assignment} /> },
        Screen::Student(linked) => html! { <WithLink key={visit} {linked} /> },
    }
}

/// How many links have been opened before this one, and its fragment.
#[hook]
fn use_fragment() -> (usize, String) {
    let opened = use_state(|| (0, hash()));
    let setter = opened.setter();
    use_until_change((), move |()| {
        let mut visit = 0;
        EventListener::new(&window(), "hashchange", move |_| {
            visit += 1;
            setter.set((visit, hash()));
        })
    });
    (*opened).clone()
}
