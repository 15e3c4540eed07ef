//! The form that saves the figures of the article, as the reader has left them.

use std::rc::Rc;

use gloo::utils::{body, window};
use web_sys::{Element, HtmlSelectElement};
use yew::prelude::*;

use super::saving::{FileOrder, Pages, Status, format_buttons};
use crate::ui::browser::all;
use crate::ui::controls::Button;
use crate::ui::share::form::ShareProps;
use crate::ui::share::options::sentences_switch;
use crate::ui::share::text;

/// Finds the figures that have a picture.
const FIGURES: &str = ".learn figure[data-figure]:has(.frame, svg):not(.in-view > *)";

/// The figure in view is chosen at first. The last choice is all figures.
#[component]
pub fn SaveFigures(props: &ShareProps) -> Html {
    let figures = use_memo((), |()| all(&body(), FIGURES).into_iter().map(as_seen).collect::<Vec<_>>());
    let labels = use_memo((), |()| all(&body(), FIGURES).iter().map(label_of).collect::<Vec<_>>());
    let choice = use_state(|| most_in_view(&figures));
    let status = use_state(Status::default);
    if figures.is_empty() {
        return Html::default();
    }

    let chosen = *choice;
    let is_wordless = props.draft.is_wordless;
    let order = Callback::from({
        let figures = figures.clone();
        move |format| {
            let (name, pages) = match figures.get(chosen) {
                Some(figure) => (format!("binstretch-figure-{}", name_of(figure)), vec![figure.clone()]),
                None => ("binstretch-figures".to_owned(), figures.to_vec()),
            };
            for figure in &pages {
                _ = figure.toggle_attribute_with_force("data-wordless", is_wordless);
            }
            let name = name + if is_wordless { text::WORDLESS } else { "" };
            Status::Saving(Rc::new(FileOrder {
                name,
                format,
                count: pages.len(),
                pages: Pages::Figures(pages),
            }))
        }
    });
    let onchange = move |event: Event| {
        choice.set(event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize)
    };
    let labels = labels.iter().cloned().chain((figures.len() > 1).then(|| "All figures".to_owned()));
    let print = Callback::from(|()| _ = window().print());
    let print_button = html! { if props.shown.display.is_presenting { <Button label="Print all slides" onclick={print} /> } };
    html! {
        <>
            <div class="row ends">
                <label class="field">
                    { "Figure" }
                    <select {onchange}>
                        for (index, label) in labels.enumerate() { <option selected={index == chosen}>{ label }</option> }
                    </select>
                </label>
                { sentences_switch(props) }
            </div>
            { format_buttons(chosen < figures.len(), &order, &status, print_button) }
        </>
    }
}

/// The proof's picture that stays in view stands for the figure of the step that it shows.
fn as_seen(figure: Element) -> Element {
    let in_view = all(&body(), ".learn .in-view > figure").pop();
    in_view.filter(|seen| name_of(seen) == name_of(&figure) && seen.client_width() > 0).unwrap_or(figure)
}

fn name_of(figure: &Element) -> String {
    figure.get_attribute("data-figure").unwrap_or_default()
}

/// The heading that a figure stands under, and the figure's name.
fn label_of(figure: &Element) -> String {
    let heading = || figure.closest("[data-section]").ok()??.query_selector("h1, h2").ok()??.text_content();
    let name = name_of(figure).replace('-', " ");
    heading().map_or(name.clone(), |heading| format!("{heading} ({name})"))
}

/// The position of the figure that is nearest to the middle of the window.
fn most_in_view(figures: &[Element]) -> usize {
    let middle = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default() / 2.0;
    let distance = |figure: &Element| {
        let area = figure.get_bounding_client_rect();
        let is_folded = matches!(figure.closest("details:not([open])"), Ok(Some(_)));
        if is_folded || figure.client_width() == 0 {
            i32::MAX
        } else {
            (area.top() - middle).max(middle - area.bottom()) as i32
        }
    };
    (0..figures.len()).min_by_key(|&index| distance(&figures[index])).unwrap_or(0)
}
