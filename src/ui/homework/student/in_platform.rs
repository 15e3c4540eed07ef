//! An assignment inside a SCORM package. The platform gives the name, keeps the answers, and gets the score.
//!
//! The score is sent once, at the end. A score after each answer would let the student try answers out.

use std::rc::Rc;

use wasm_bindgen::closure::Closure;
use yew::prelude::*;

use super::platform::{Platform, connect_to_platform};
use super::questions::{Questions, answers_in_words};
use crate::homework::{Answer, Assignment, Question, Submission};
use crate::model::Error;
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::page::{DeadEnd, Headline, Top};
use crate::ui::homework::search::{Search, use_search};
use crate::ui::words::Plain;
use crate::worst::Level;

const HOW: &str =
    "Your answers are marked, and the score goes to your course. After that you cannot change them.";
const NO_PLATFORM: &str = "This package found no course platform to talk to. Open it from your course.";
const NOT_KEPT: &str = "The course platform did not save your last answer. Check your connection, and that you are \
                        still logged in. The page tries again with your next step.";
const NOT_SENT: &str = "The course platform did not take the score. Check your connection, and try again.";

#[derive(PartialEq, Properties)]
pub struct InPlatformProps {
    pub assignment: Assignment,
}

#[component]
pub fn InPlatform(InPlatformProps { assignment }: &InPlatformProps) -> Html {
    let is_kept = use_state_eq(|| true);
    let session = use_memo((), |()| {
        let is_kept = is_kept.setter();
        let onsaved = Closure::<dyn Fn(bool)>::new(move |is_saved| is_kept.set(is_saved));
        Session::begin(assignment, connect_to_platform(&onsaved.into_js_value())).map(Rc::new)
    });
    match &*session {
        Ok(session) => html! { <Working {session} is_kept={*is_kept} /> },
        Err(error) => html! { <DeadEnd title="The homework does not open." reason={error.to_string()} /> },
    }
}

/// The platform, and where the student had stopped.
#[derive(PartialEq)]
struct Session {
    platform: Platform,
    work: Submission,
    page: usize,
}

impl Session {
    fn begin(assignment: &Assignment, platform: Option<Platform>) -> Result<Self, Error> {
        let platform = platform.ok_or_else(|| Error::new(NO_PLATFORM))?;
        let (bookmark, present_name) = (platform.bookmark(), platform.student());
        let (page, student) = bookmark.split_once(' ').unwrap_or(("0", &present_name));
        let work = Submission::new(assignment.clone(), student)?.with_answers(&platform.answers())?;
        Ok(Self { platform, work, page: page.parse().unwrap_or(0) })
    }

    /// The bookmark holds the name too, so that the questions stay the same if the platform's name changes.
    fn save(&self, work: &Submission, page: usize) {
        self.platform.save(&format!("{page} {}", work.student), &work.answers_text());
    }
}

#[derive(PartialEq, Properties)]
struct WorkingProps {
    session: Rc<Session>,
    is_kept: bool,
}

#[component]
fn Working(WorkingProps { session, is_kept }: &WorkingProps) -> Html {
    let state = use_state(|| (Rc::new(session.work.clone()), session.page));
    let score = use_state(|| session.platform.score());
    let (work, page) = (*state).clone();
    if let Some(score) = &*score {
        return handed_in(&work, score);
    }

    let change = {
        let session = session.clone();
        Callback::from(move |(work, page): (Rc<Submission>, usize)| {
            session.save(&work, page);
            state.set((work, page));
        })
    };
    let onpage = {
        let work = work.clone();
        change.reform(move |page| (work.clone(), page))
    };
    let onpoints = {
        let session = session.clone();
        Callback::from(move |points| {
            let is_taken = session.platform.hand_in(points, session.work.assignment.most_points());
            if is_taken {
                score.set(session.platform.score());
            }
            is_taken
        })
    };
    html! {
        <Questions
            work={&work}
            onwork={change.reform(move |work| (Rc::new(work), page))}
            {page}
            {onpage}
            warning={(!is_kept).then_some(NOT_KEPT)}
            how_to_hand_in={HOW}
        >
            <HandIn work={&work} {onpoints} />
        </Questions>
    }
}

fn handed_in(work: &Submission, score: &str) -> Html {
    html! {
        <>
            <Top><div class="signature"><Plain text={work.student.clone()} /></div></Top>
            <main class="narrow" role="status">
                <Headline title={format!("Handed in. Your score is {score}%.")}>
                    { "Your course has the score, and you can leave this page. These were your answers." }
                </Headline>
                { answers_in_words(work) }
            </main>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct HandInProps {
    work: Rc<Submission>,
    /// Sends the points, and returns whether the platform has taken them.
    onpoints: Callback<u32, bool>,
}

/// The button that marks the answers and sends their points. A rule is searched first.
#[component]
fn HandIn(HandInProps { work, onpoints }: &HandInProps) -> Html {
    let is_marking = use_state_eq(|| false);
    let error = use_state_eq(|| None);
    let search = use_search(rule_of(work).filter(|_| *is_marking));
    {
        let (work, onpoints, set_marking, error) =
            (work.clone(), onpoints.clone(), is_marking.setter(), error.setter());
        use_effect_with((*is_marking, search), move |(is_marking, search)| {
            if !is_marking || matches!(search, Search::Running(_)) {
                return;
            }
            error.set(match points_of(&work, search) {
                Ok(points) => (!onpoints.emit(points)).then(|| NOT_SENT.to_owned()),
                Err(reason) => {
                    Some(format!("Nothing was handed in, because an answer could not be marked. {reason}"))
                }
            });
            set_marking.set(false);
        });
    }
    let was_marking = *is_marking;
    let onclick = Callback::from(move |()| is_marking.set(!was_marking));
    html! {
        <>
            <div class="row">
                <Button label={if was_marking { "Stop" } else { "Hand in my answers" }} class="primary" {onclick} />
                if was_marking { <progress aria-label="Marking" /> }
            </div>
            { (*error).clone().filter(|_| !was_marking).map(error_message) }
        </>
    }
}

/// The student's script and its level, if there is one to search.
fn rule_of(work: &Submission) -> Option<(String, Level)> {
    work.questions().iter().zip(&work.answers).find_map(|pair| match pair {
        (Question::Rule(rule), Some(Answer::Rule(source))) => Some((source.clone(), rule.level)),
        _ => None,
    })
}

/// The total, or why some answer has no mark.
fn points_of(work: &Submission, search: &Search) -> Result<u32, String> {
    let points = |(question, answer): (&Question, &Option<Answer>)| {
        let mark = match (question, search) {
            (Question::Rule(rule), Search::Over(result)) => rule.mark_search(result),
            (Question::Rule(_), Search::Unavailable(reason)) => return Err(reason.clone()),
            _ => question.mark(answer.as_ref()),
        };
        mark.points.ok_or_else(|| mark.mistakes.into_iter().map(|mistake| mistake.reason).collect())
    };
    work.questions().iter().zip(&work.answers).map(points).sum()
}
