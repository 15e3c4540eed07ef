//! Follows and restores the reader's position in the article. Only this window is scrolled, never one around
//! it.

use gloo::events::EventListener;
use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::section::Section;
use crate::ui::browser::{find, is_motion_reduced, use_element_size, use_until_change};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = window, js_name = scrollBy)]
    fn scroll_window(options: JsValue);
}

#[derive(Serialize)]
struct ScrollOptions {
    top: i32,
    behavior: &'static str,
}

/// Scrolls the window down by this many pixels.
pub fn scroll_by(top: i32, is_smooth: bool) {
    let behavior = if is_smooth && !is_motion_reduced() { "smooth" } else { "instant" };
    _ = serde_wasm_bindgen::to_value(&ScrollOptions { top, behavior }).map(scroll_window);
}

/// How far the window must scroll to bring an element to its resting place. The style sheet gives that place as the
/// element's `scroll-margin-top`, which leaves room for whatever stays in the window.
pub fn distance_to(element: &Element) -> i32 {
    let margin = || {
        let margin =
            window().get_computed_style(element).ok()??.get_property_value("scroll-margin-top").ok()?;
        margin.split(['.', 'p']).next()?.parse::<i32>().ok()
    };
    element.get_bounding_client_rect().top().round() as i32 - margin().unwrap_or(0)
}

pub fn window_height() -> f64 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default()
}

/// The element of a section within the article.
fn element_of(article: &NodeRef, section: Section) -> Option<Element> {
    find(&article.cast()?, &format!("[data-section={}]", section.name()))
}

/// How far a section begins below its resting place, if the section is on show. A closed fold is not.
fn top_of(article: &NodeRef, section: Section) -> Option<i32> {
    let element =
        element_of(article, section).filter(|element| !section.is_fold() || element.has_attribute("open"))?;
    (element.client_height() > 0).then(|| distance_to(&element))
}

/// A section counts as being read once its start is within this many pixels of its resting place.
const READING_LINE: i32 = 100;

/// The reader's position.
fn measure_place(article: &NodeRef) -> Option<ReadingPosition> {
    let place_in = |section| Some(ReadingPosition { section, offset: -top_of(article, section)?, slide: 0 });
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
    // A position may come from a narrower window or another release, and must still lie within its section.
    let distance = place.and_then(|place| {
        let wanted = top_of(article, place.section)? + place.offset;
        let mut later = Section::all().skip_while(|&section| section != place.section).skip(1);
        let next_top = later.find_map(|section| top_of(article, section));
        Some(next_top.map_or(wanted, |top| wanted.min(top - READING_LINE)))
    });
    scroll_by(distance.unwrap_or(-scroll_y()), false);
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

    /// Whether the window was at its top and has left it. The browser never does that by itself.
    fn has_left_top(self) -> bool {
        self.place.is_none() && self.y == 0 && scroll_y() > 0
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
        use_until_change(visit, move |visit| {
            following.replace(visit.map(|_| Following::now(&article, place)));
            let gestures = ["wheel", "touchmove"].map(|name| {
                let following = following.clone();
                EventListener::new(&window(), name, move |_| _ = following.take())
            });
            let onscroll = move |_: &Event| {
                let reached = measure_place(&article);
                // While the article grows, the browser scrolls too, to keep some line of text where it was.
                let now = Following::now(&article, reached);
                let is_automatic = following.borrow().is_some_and(|last| {
                    !last.has_left_top()
                        && (last.place == now.place || last.y == now.y || last.height != now.height)
                });
                if !is_automatic && top_of(&article, Section::FIRST).is_some() {
                    following.take();
                    onplace.emit(reached);
                }
            };
            (visit.map(|_| EventListener::new(&window(), "scroll", onscroll)), gestures)
        });
    }

    let article = article.clone();
    use_effect_with((visit, height), move |_| {
        if let Some(last) = following.borrow_mut().as_mut().filter(|last| !last.has_left_top()) {
            go_to(&article, last.place);
            *last = Following::now(&article, last.place);
        }
    });
}
