//! An assignment inside a SCORM package. The platform gives the name, keeps the answers, and gets the score.
//!
//! The score is sent once, at the end. A score after each answer would let the student try answers out.

use std::rc::Rc;

use wasm_bindgen::closure::Closure;
use yew::prelude::*;

use super::platform::{Platform, connect_to_platform};
use super::questions::{Questions, answers_in_words};
use crate::homework::{Answer, Assignment, Kind, Question, Submission};
use crate::model::Error;
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::page::{Headline, dead_end, top};
use crate::ui::homework::search::{Search, use_search};
use crate::ui::words::Plain;

const HOW: &str =
    "Your answers are marked, and the score goes to your course. After that you cannot change them.";
const NO_PLATFORM: &str = "This package found no course platform to talk to. Open it from your course.";
const NOT_KEPT: &str = "The course platform did not save your last answer. Check your connection, and that you are \
                        still logged in. The page tries again with your next step.";
const NOT_SENT: &str = "The course platform did not take the score. Check your connection, and try again.";

/// The platform, and how far the student has come.
#[derive(Clone)]
struct Session {
    platform: Rc<Platform>,
    work: Rc<Submission>,
    page: usize,
    /// The score in percent, once the student has handed in.
    score: Option<String>,
}

impl Session {
    fn begin(assignment: &Assignment, onsaved: Callback<bool>) -> Result<Self, Error> {
        let onsaved = Closure::<dyn Fn(bool)>::new(move |is_saved| onsaved.emit(is_saved));
        let platform =
            connect_to_platform(&onsaved.into_js_value()).ok_or_else(|| Error::new(NO_PLATFORM))?;
        let (bookmark, present_name) = (platform.bookmark(), platform.student());
        let (page, student) = bookmark.split_once(' ').unwrap_or(("0", &present_name));
        let work = Rc::new(Submission::new(assignment.clone(), student)?.with_answers(&platform.answers())?);
        Ok(Self {
            work,
            page: page.parse().unwrap_or(0),
            score: platform.score(),
            platform: Rc::new(platform),
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct InPlatformProps {
    pub assignment: Assignment,
}

#[component]
pub fn InPlatform(InPlatformProps { assignment }: &InPlatformProps) -> Html {
    let (is_kept, onsaved) = use_value(true);
    let state = use_state(|| Session::begin(assignment, onsaved));
    let session = match &*state {
        Ok(Session { work, score: Some(score), .. }) => return handed_in(work, score),
        Ok(session) => session.clone(),
        Err(error) => return dead_end("The homework does not open.", error),
    };
    let (work, page) = (session.work.clone(), session.page);

    let change = {
        let (session, state) = (session.clone(), state.setter());
        Callback::from(move |(work, page): (Rc<Submission>, usize)| {
            // The bookmark holds the name too, so that the questions stay the same if the platform's name changes.
            session.platform.save(&format!("{page} {}", work.student), &work.answers_text());
            state.set(Ok(Session { work, page, ..session.clone() }));
        })
    };
    let onpage = {
        let work = work.clone();
        change.reform(move |page| (work.clone(), page))
    };
    let onpoints = Callback::from(move |points| {
        let is_taken = session.platform.hand_in(points, session.work.assignment.most_points());
        if is_taken {
            state.set(Ok(Session { score: session.platform.score(), ..session.clone() }));
        }
        is_taken
    });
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
            { top(html! { <div class="signature"><Plain text={work.student.clone()} /></div> }) }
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
    let (is_marking, set_marking) = use_value(false);
    let (error, set_error) = use_value(None);
    let search = use_search(work.script().filter(|_| is_marking));
    let onclick = set_marking.reform(move |()| !is_marking);
    let (work, onpoints) = (work.clone(), onpoints.clone());
    use_effect_with((is_marking, search), move |(is_marking, search)| {
        if !is_marking || matches!(search, Search::Running(_)) {
            return;
        }
        set_error.emit(match points_of(&work, search) {
            Ok(points) => (!onpoints.emit(points)).then(|| NOT_SENT.to_owned()),
            Err(reason) => {
                Some(format!("Nothing was handed in, because an answer could not be marked. {reason}"))
            }
        });
        set_marking.emit(false);
    });
    html! {
        <>
            <div class="row">
                <Button label={if is_marking { "Stop" } else { "Hand in my answers" }} class="primary" {onclick} />
                if is_marking { <progress aria-label="Marking" /> }
            </div>
            { error.filter(|_| !is_marking).map(error_message) }
        </>
    }
}

/// The total, or why some answer has no mark.
fn points_of(work: &Submission, search: &Search) -> Result<u32, String> {
    let points = |(question, answer): (&Question, &Option<Answer>)| {
        let mark = match (question.kind, search) {
            (Kind::Rule(goal), Search::Over(result)) => goal.mark_search(result),
            (Kind::Rule(_), Search::Unavailable(reason)) => return Err(reason.clone()),
            _ => question.mark(answer.as_ref()),
        };
        mark.points.ok_or_else(|| mark.mistakes.into_iter().map(|mistake| mistake.reason).collect())
    };
    work.questions().iter().zip(&work.answers).map(points).sum()
}
