//! The article's HTML, which `build.rs` has made from our own Markdown. No text of a user ever gets here.

use web_sys::Element;
use yew::prelude::*;

use super::link::{Page, use_new_tab};
use super::spotlight::Lights;
use crate::ui::picture::Subject;
use crate::ui::store::snippets::escaped;

#[derive(PartialEq, Properties)]
pub struct MarkupProps {
    pub class: &'static str,
    pub html: &'static str,
}

/// Its links behave like a `Link`, and its pointers like a `Pointer`.
#[component]
pub fn Markup(&MarkupProps { class, html }: &MarkupProps) -> Html {
    let page = use_context::<Page>().unwrap_or_default();
    let (onclick, blocked_link) = use_new_tab();
    let point_at = use_context::<Lights>().map(|lights| lights.point_at);
    let light = Callback::from(move |subject: Option<Subject>| {
        point_at.iter().for_each(|to| to.set(subject.clone()))
    });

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

/// The Markdown counts bins from 1, as the page does.
fn pointed_bins(event: MouseEvent) -> Option<Subject> {
    let numbers =
        event.target_dyn_into::<Element>()?.closest("[data-bins]").ok()??.get_attribute("data-bins")?;
    let bins = numbers.split(',').map(|number| number.parse::<usize>().ok()?.checked_sub(1));
    bins.collect::<Option<_>>().map(Subject::Bins)
}
