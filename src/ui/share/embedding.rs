//! The part of the dialog that gives HTML for a course page.

use yew::prelude::*;

use super::copyable::Copyable;
use super::form::ShareProps;
use super::height_probe::HeightProbe;
use super::options::embed_options;
use super::snippets::{self, IframeSize};
use super::text;
use crate::ui::browser::{DisplayOptions, is_one_file};

/// The options of an embedded copy, its iframe and its element.
#[component]
pub fn Embedding(props: &ShareProps) -> Html {
    let ShareProps { shown, page, draft, .. } = props;
    let height = use_state_eq(|| None);
    let phone_height = use_state_eq(|| None);
    let display = DisplayOptions { embed: Some(draft.embed.clone()), ..draft.display(shown) };
    let fragment = shown.fragment.emit(display.clone());
    let size = if display.is_presenting {
        Some(IframeSize::SLIDE)
    } else {
        height.zip(*phone_height).map(IframeSize::on_page)
    };
    let iframe = size.map(|size| snippets::iframe(page, &fragment, size)).unwrap_or_default();
    let draw_states = &shown.draw_states;
    html! {
        <>
            if shown.is_whole_article {
                <p class="aside">{ text::WHOLE_ARTICLE }</p>
            }
            { embed_options(props) }
            if !display.is_presenting {
                <HeightProbe display={display.clone()} {draw_states} onheight={height.setter()} />
                <HeightProbe {display} {draw_states} onheight={phone_height.setter()} is_phone=true />
            }
            <Copyable label="As an iframe, for Canvas, Moodle or slides" verb="Copy iframe" text={iframe} />
            if page.starts_with("file:") {
                <p class="aside">{ text::ON_DISK }</p>
            } else if !is_one_file() {
                <Copyable
                    label="As an element, where scripts are allowed"
                    verb="Copy element"
                    text={snippets::element(page, &fragment, text::ELEMENT_FALLBACK)}
                />
            }
        </>
    }
}
