//! Draws the article's HTML, which `build.rs` has made from our own Markdown. No text of a user ever gets here.

use web_sys::Element;
use yew::prelude::*;

use crate::ui::words::markup::escaped;
use crate::ui::words::{Highlight, HighlightContext, PageContext, use_new_tab};

#[derive(PartialEq, Properties)]
pub struct ArticleHtmlProps {
    pub class: &'static str,
    pub html: &'static str,
}

/// A piece of the article. Its links behave like a `PageLink`, and its pointers at bins like a `Highlighter`.
#[component]
pub fn ArticleHtml(&ArticleHtmlProps { class, html }: &ArticleHtmlProps) -> Html {
    let page = use_context::<PageContext>().unwrap_or_default();
    let (onclick, blocked_link) = use_new_tab();
    let point_at = use_context::<HighlightContext>().map(|context| context.point_at);
    let light = Callback::from(move |highlight: Option<Highlight>| {
        if let Some(point_at) = &point_at {
            point_at.set(highlight);
        }
    });

    // Links to other sites open a new tab. Links within the page get the address that `PageContext` gives them.
    let new_tab = r#"target="_blank" rel="noopener" "#;
    let own_target = if page.display.embed.is_some() { new_tab } else { "" };
    let html = html
        .replace(r#"href="http"#, &format!(r#"{new_tab}href="http"#))
        .replace(r##"href="#"##, &format!(r#"{own_target}href="{}"#, escaped(&page.address_of(""))));
    html! {
        <div {class} {onclick} onmouseover={light.reform(pointed_bins)} onmouseleave={light.reform(|_| None)}>
            { Html::from_html_unchecked(html.into()) }
            { blocked_link }
        </div>
    }
}

/// The bins that the words under the mouse point at. The Markdown counts bins from 1, as the page does.
fn pointed_bins(event: MouseEvent) -> Option<Highlight> {
    let numbers =
        event.target_dyn_into::<Element>()?.closest("[data-bins]").ok()??.get_attribute("data-bins")?;
    let bins = numbers.split(',').map(|number| number.parse::<usize>().ok()?.checked_sub(1));
    bins.collect::<Option<_>>().map(Highlight::Bins)
}
