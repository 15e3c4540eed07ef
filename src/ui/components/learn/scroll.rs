//! The reader's place in the article. Only this window is scrolled, never a window around it.

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::hooks::use_frame;
use crate::ui::learn::{Place, Section};

pub fn link_to(section: Section) -> String {
    format!("#lesson={}", section.name())
}

fn element_of(article: &NodeRef, section: Section) -> Option<Element> {
    article.cast::<Element>()?.query_selector(&format!("[data-section={}]", section.name())).ok()?
}

/// How far a section begins below the top of the window, if the section is on show. A closed fold is not.
fn top_of(article: &NodeRef, section: Section) -> Option<i32> {
    let element =
        element_of(article, section).filter(|element| !section.is_fold() || element.has_attribute("open"))?;
    let bounds = element.get_bounding_client_rect();
    (bounds.height() > 0.0).then_some(bounds.top().round() as i32)
}

/// The place at the top of the window. A section counts from a little before its start, where the eye rests.
fn measure_place(article: &NodeRef) -> Option<Place> {
    const READING_LINE: i32 = 150;
    let place_in = |section| Some(Place { section, offset: -top_of(article, section)? });
    let place = Section::all().filter_map(place_in).rfind(|place| place.offset > -READING_LINE);
    place.or(place_in(Section::FIRST)).filter(|_| scroll_y() > 0)
}

fn scroll_y() -> i32 {
    window().scroll_y().unwrap_or_default().round() as i32
}

fn go_to(article: &NodeRef, place: Option<Place>) {
    if let Some(fold) =
        place.filter(|place| place.section.is_fold()).and_then(|place| element_of(article, place.section))
    {
        _ = fold.set_attribute("open", "");
    }
    let distance = place.and_then(|place| Some(top_of(article, place.section)? + place.offset));
    window().scroll_by_with_x_and_y(0.0, distance.unwrap_or(-scroll_y()).into());
}

/// The place that the window follows, with the window's position and the article's height when it last went there.
#[derive(Clone, Copy)]
struct Following {
    place: Option<Place>,
    y: i32,
    height: Option<i32>,
}

impl Following {
    fn now(article: &NodeRef, place: Option<Place>) -> Self {
        Self {
            place,
            y: scroll_y(),
            height: article.cast::<Element>().map(|article| article.client_height()),
        }
    }
}

/// Goes to `place` whenever a new `visit` of the article begins, and reports where the reader scrolls from there.
/// Without a visit the article is hidden, or must not scroll.
///
/// Pictures take their room a moment after the text. So the window follows the place while the article grows,
/// until the reader scrolls.
#[hook]
pub fn use_place(
    article: &NodeRef,
    visit: Option<usize>,
    place: Option<Place>,
    onplace: Callback<Option<Place>>,
) {
    let height = use_frame(article).map(|frame| frame.height);
    let following = use_mut_ref(|| None::<Following>);

    {
        let (article, following) = (article.clone(), following.clone());
        use_effect_with(visit, move |visit| {
            following.replace(visit.map(|_| Following::now(&article, place)));
            let onscroll = move |_: &Event| {
                let reached = measure_place(&article);
                // While the article grows, the browser scrolls too, to keep some line of text where it was.
                let now = Following::now(&article, reached);
                let is_own_doing = following.borrow().is_some_and(|last| {
                    last.place == now.place || last.y == now.y || last.height != now.height
                });
                if !is_own_doing && top_of(&article, Section::FIRST).is_some() {
                    following.take();
                    onplace.emit(reached);
                }
            };
            let listener = visit.map(|_| EventListener::new(&window(), "scroll", onscroll));
            move || drop(listener)
        });
    }

    let article = article.clone();
    use_effect_with((visit, height), move |_| {
        if let Some(last) = &mut *following.borrow_mut() {
            go_to(&article, last.place);
            *last = Following::now(&article, last.place);
        }
    });
}
