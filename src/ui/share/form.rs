//! Puts the dialog together: the link on top, and under it three parts of which one is unfolded.

use std::rc::Rc;

use yew::prelude::*;

use super::copyable::Copyable;
use super::draft::{Draft, Part};
use super::embedding::Embedding;
use super::options::look_options;
use super::save::{SavePictures, instance_button, other_files};
use super::{OnShow, snippets, text};
use crate::ui::words::Plain;

/// Mail programs and course platforms begin to cut links at about this length.
const LONG_LINK: usize = 2000;

#[derive(Clone, PartialEq, Properties)]
pub struct ShareProps {
    pub shown: Rc<OnShow>,
    /// The address of the page, without a fragment.
    pub page: AttrValue,
    pub draft: Draft,
    pub onchange: Callback<Draft>,
}

/// Writes the link anew whenever the user changes an option.
#[component]
pub fn ShareForm(props: &ShareProps) -> Html {
    let ShareProps { shown, page, draft, .. } = props;
    let link = format!("{page}#{}", shown.fragment.emit(draft.display(shown)));
    let run_in_link = shown.run.as_ref().filter(|_| shown.has_items);
    html! {
        <>
            { look_options(props) }
            <Copyable label={text::LINK} verb="Copy link" text={link.clone()} />
            if link.len() > LONG_LINK {
                <div class="message">
                    <Plain text={text::long_link(link.len(), shown.has_items)} />
                    { run_in_link.map(|run| instance_button("Save the instance file", run)) }
                </div>
            }
            <Copyable label={text::LATEX} verb="Copy LaTeX" text={snippets::latex(&link, text::LATEX_LABEL)} />
            { part(Part::Pictures, text::PICTURES, html! { <SavePictures ..props.clone() /> }, props) }
            { part(Part::Embedding, text::EMBED, html! { <Embedding ..props.clone() /> }, props) }
            { part(Part::OtherFiles, text::OTHER_FILES, other_files(shown), props) }
        </>
    }
}

/// A heading that unfolds its part, and folds the others.
fn part(part: Part, title: &'static str, contents: Html, props: &ShareProps) -> Html {
    let is_open = props.draft.open_part == part;
    let draft = Draft { open_part: part, ..props.draft.clone() };
    let onclick = props.onchange.reform(move |_| draft.clone());
    html! {
        <section class="share-part">
            <h3><button type="button" class="opens" aria-expanded={is_open.to_string()} {onclick}>{ title }</button></h3>
            if is_open { { contents } }
        </section>
    }
}
