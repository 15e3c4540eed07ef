//! The page's address: which screen it asks for, and how to change it.

use gloo::utils::window;
use yew::Callback;

use super::lecturer::LecturerTab;
use crate::formats::Link;
use crate::homework::{Assignment, Submission, Task};
use crate::model::Error;
use crate::ui::browser::parent;

/// What a link with the key `homework` opens.
#[derive(Debug, PartialEq)]
pub enum Screen {
    Practice(Option<Task>),
    Lecturer(LecturerTab),
    /// An assignment that still needs the student's name.
    Name(Assignment),
    Student(Submission),
}

impl Screen {
    pub fn read(link: &Link) -> Result<Self, Error> {
        Ok(match link.get("homework").unwrap_or_default() {
            "practice" => Self::Practice(link.get("kind").and_then(Task::named)),
            "" | "set" => Self::Lecturer(LecturerTab::Set),
            "mark" => Self::Lecturer(LecturerTab::Mark),
            "print" => Self::Lecturer(LecturerTab::Print),
            _ if link.get("student").is_none_or(str::is_empty) && link.get("answers").is_none() => {
                Self::Name(Assignment::read(link)?)
            }
            _ => Self::Student(Submission::read(link)?),
        })
    }
}

/// The whole address of this page with another fragment.
pub fn link_to(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

/// Opens another fragment, as a click on a link would. A frame adds nothing to the history of the page around it.
pub fn go_to(fragment: &str) {
    let location = window().location();
    _ = if parent().is_some() { location.replace(&link_to(fragment)) } else { location.set_hash(fragment) };
}

/// The same, for a button.
pub fn going_to(fragment: String) -> Callback<()> {
    Callback::from(move |()| go_to(&fragment))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn screen(fragment: &str) -> Result<Screen, Error> {
        Screen::read(&Link::read(fragment)?)
    }

    #[test]
    fn each_link_opens_its_screen() {
        assert_eq!(screen("#homework"), Ok(Screen::Lecturer(LecturerTab::Set)));
        assert_eq!(screen("#homework=practice&kind=weigh"), Ok(Screen::Practice(Some(Task::Weigh))));
        assert!(matches!(screen("#homework=trace&seed=1&student="), Ok(Screen::Name(_))));
        assert!(matches!(screen("#homework=trace&seed=1&student=Ada"), Ok(Screen::Student(_))));
    }

    #[test]
    fn answers_without_a_name_are_not_dropped_silently() {
        assert!(screen("#homework=trace&seed=1&answers=abc").is_err());
    }
}
