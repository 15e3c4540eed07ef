//! Going to a section. Only this window is scrolled, never one around it.

use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::hooks::use_frame;
use crate::ui::learn::Section;

pub fn link_to(section: Section) -> String {
    format!("#lesson={}", section.name())
}

/// How far a section begins below the top of the window.
pub fn top_of(article: &NodeRef, section: Section) -> Option<f64> {
    let selector = format!("[data-section={}]", section.name());
    Some(article.cast::<Element>()?.query_selector(&selector).ok()??.get_bounding_client_rect().top())
}

pub fn scroll_to(article: &NodeRef, section: Section) {
    if let Some(top) = top_of(article, section) {
        window().scroll_by_with_x_and_y(0.0, top);
    }
}

/// Pictures take their room a moment after the text. So this follows the section as the article grows, until the
/// window is scrolled by someone else.
#[hook]
pub fn use_scroll_to(article: &NodeRef, section: Option<Section>) {
    let (article, height) = (article.clone(), use_frame(article).map(|frame| frame.height));
    let left_at = use_mut_ref(|| None);
    use_effect_with((section, height), move |&(section, _)| {
        let position = || window().scroll_y().ok();
        let has_moved_on = left_at.borrow().is_some_and(|(last, at)| last == section && at != position());
        if !has_moved_on {
            // The first section is read from the article's title on.
            match section {
                Some(Section::Problem) => window().scroll_to_with_x_and_y(0.0, 0.0),
                Some(section) => scroll_to(&article, section),
                None => {}
            }
            left_at.replace(Some((section, position())));
        }
    });
}
