//! Follows and restores the reader's position in the article. Only this window is scrolled, never one around
//! it.

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::section::Section;
use crate::ui::browser::use_element_size;

/// The link that opens a section.
pub fn link_to(section: Section) -> String {
    format!("#lesson={}", section.name())
}

/// The element of a section within the article.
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

/// The reader's position. A section counts as being read once its start is within `READING_LINE` pixels of the
/// top.
fn measure_place(article: &NodeRef) -> Option<ReadingPosition> {
    const READING_LINE: i32 = 150;
    let place_in = |section| Some(ReadingPosition { section, offset: -top_of(article, section)? });
    let place = Section::all().filter_map(place_in).rfind(|place| place.offset > -READING_LINE);
    place.or(place_in(Section::FIRST)).filter(|_| scroll_y() > 0)
}

/// How far the window is scrolled down.
fn scroll_y() -> i32 {
    window().scroll_y().unwrap_or_default().round() as i32
}

/// Scrolls to a position, and opens its fold if it is in one. `None` is the top of the article.
fn go_to(article: &NodeRef, place: Option<ReadingPosition>) {
    if let Some(place) = place
        && place.section.is_fold()
        && let Some(fold) = element_of(article, place.section)
    {
        _ = fold.set_attribute("open", "");
    }
    let distance = place.and_then(|place| Some(top_of(article, place.section)? + place.offset));
    window().scroll_by_with_x_and_y(0.0, distance.unwrap_or(-scroll_y()).into());
}

/// The position that the page keeps in view, with the scroll offset and the article's height when it last went
/// there.
#[derive(Clone, Copy)]
struct Following {
    place: Option<ReadingPosition>,
    y: i32,
    height: Option<i32>,
}

impl Following {
    fn now(article: &NodeRef, place: Option<ReadingPosition>) -> Self {
        Self {
            place,
            y: scroll_y(),
            height: article.cast::<Element>().map(|article| article.client_height()),
        }
    }
}

/// Scrolls to `place` whenever a new `visit` of the article begins, and reports where the reader scrolls from
/// there. Without a visit the article is hidden, or must not scroll.
///
/// Pictures take their room a moment after the text. So the page keeps scrolling to `place` while the article
/// grows, until the reader scrolls.
#[hook]
pub fn use_place(
    article: &NodeRef,
    visit: Option<usize>,
    place: Option<ReadingPosition>,
    onplace: Callback<Option<ReadingPosition>>,
) {
    let height = use_element_size(article).map(|size| size.height);
    let following = use_mut_ref(|| None::<Following>);

    {
        let article = article.clone();
        let following = following.clone();
        use_effect_with(visit, move |visit| {
            following.replace(visit.map(|_| Following::now(&article, place)));
            let onscroll = move |_: &Event| {
                let reached = measure_place(&article);
                // While the article grows, the browser scrolls too, to keep some line of text where it was.
                let now = Following::now(&article, reached);
                let is_automatic = following.borrow().is_some_and(|last| {
                    last.place == now.place || last.y == now.y || last.height != now.height
                });
                if !is_automatic && top_of(&article, Section::FIRST).is_some() {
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
