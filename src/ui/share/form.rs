//! Puts the dialog together: the link on top, and under it three parts of which one is unfolded.

use std::rc::Rc;

use yew::prelude::*;

use super::copyable::Copyable;
use super::draft::{Draft, Part};
use super::embedding::Embedding;
use super::options::look_options;
use super::save::{SaveFigures, SaveRun, instance_button, other_files};
use super::{ShownRun, snippets, text};
use crate::ui::browser::DisplayOptions;
use crate::ui::words::Plain;

/// Mail programs and course platforms begin to cut links at about this length.
const LONG_LINK: usize = 2000;

/// What the page shows, as far as sharing needs to know.
#[derive(PartialEq)]
pub struct OnShow {
    /// How the page looks now.
    pub display: DisplayOptions,
    /// Names what a note would be about: these items, or this section, game, puzzle or exercise.
    pub subject: String,
    /// Gives the link to what is on show, with other display options and without its `#`.
    pub fragment: Callback<DisplayOptions, String>,
    /// Draws the states that an embedded copy with these options can reach, so that they can be measured.
    pub draw_states: Callback<DisplayOptions, Html>,
    /// The run in the main picture, if there is one.
    pub run: Option<Rc<ShownRun>>,
    /// Whether the link holds the items of that run.
    pub has_items: bool,
    /// Whether an embedded copy can show cards under its picture.
    pub has_panels: bool,
    pub is_article: bool,
    pub is_whole_article: bool,
}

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
    let pictures = html! {
        <>
            if shown.run.is_some() { <SaveRun ..props.clone() /> }
            if shown.is_article { <SaveFigures ..props.clone() /> }
        </>
    };
    html! {
        <>
            { look_options(props) }
            <Copyable label="Link to this step" verb="Copy link" text={link.clone()} />
            if link.len() > LONG_LINK {
                <div class="message">
                    <Plain text={text::long_link(link.len(), shown.has_items)} />
                    { run_in_link.map(|run| instance_button("Save the instance file", run)) }
                </div>
            }
            <Copyable label="For LaTeX, also in a Beamer frame" verb="Copy LaTeX" text={snippets::latex(&link, "Open the demo")} />
            { part(Part::Pictures, "Save for slides and notes", pictures, props) }
            { part(Part::Embedding, "Embed in a course page", html! { <Embedding ..props.clone() /> }, props) }
            { part(Part::OtherFiles, "Other files", other_files(shown), props) }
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
