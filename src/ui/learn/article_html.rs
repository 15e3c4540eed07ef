//! Draws the article's HTML, which `build.rs` has made from our own Markdown. No text of a user ever gets here.

use gloo::utils::document;
use yew::prelude::*;

use crate::ui::browser::closest;
use crate::ui::words::markup::escaped;
use crate::ui::words::{Highlight, HighlightContext, use_new_tab, use_page};

#[derive(PartialEq, Properties)]
pub struct ArticleHtmlProps {
    pub class: &'static str,
    pub html: &'static str,
}

/// A piece of the article. Its links behave like a `PageLink`, and its pointers like a `Highlighter`. A
/// click on the mention of a claim or a term shows what it says.
#[component]
pub fn ArticleHtml(&ArticleHtmlProps { class, html }: &ArticleHtmlProps) -> Html {
    let page = use_page();
    let (onlink, blocked_link) = use_new_tab();
    let onclick = move |event: MouseEvent| {
        if toggle_mention(&event).is_none() {
            onlink.iter().for_each(|onlink| onlink.emit(event.clone()));
        }
    };
    let onkeydown = |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") && toggle_mention(&event).is_some() {
            event.prevent_default();
        }
    };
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
        <div {class} {onclick} {onkeydown} onmouseover={light.reform(under_mouse)} onmouseleave={light.reform(|_| None)}>
            { Html::from_html_unchecked(html.into()) }
            { blocked_link }
        </div>
    }
}

/// What the words under the mouse point at.
fn under_mouse(event: MouseEvent) -> Option<Highlight> {
    pointed_at(&closest(&event, "[data-points]")?.get_attribute("data-points")?)
}

/// What a target such as `bins:1,4` or `item:7` points at. The Markdown counts from 1, as the page does.
pub fn pointed_at(target: &str) -> Option<Highlight> {
    let (kind, numbers) = target.split_once(':')?;
    let numbers = numbers.split(',').map(|number| number.parse::<usize>().ok()?.checked_sub(1));
    let numbers: Vec<usize> = numbers.collect::<Option<_>>()?;
    Some(if kind == "item" { Highlight::Item(numbers[0]) } else { Highlight::Bins(numbers) })
}

/// Shows or hides the statement under a mention, if the event happened on one.
fn toggle_mention(event: &Event) -> Option<()> {
    let mention = closest(event, ".mention")?;
    let was_open = mention.get_attribute("aria-expanded")? == "true";
    if was_open {
        mention.next_element_sibling()?.remove();
    } else {
        let statement = document().create_element("span").ok()?;
        statement.set_class_name("statement");
        statement.set_text_content(mention.get_attribute("title").as_deref());
        mention.after_with_node_1(&statement).ok()?;
    }
    mention.set_attribute("aria-expanded", &(!was_open).to_string()).ok()
}
