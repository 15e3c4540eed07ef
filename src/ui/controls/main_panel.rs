//! Arranges the main picture with its input above it, its controls below it, and the cards beside it.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Number;
use crate::ui::browser::{closest, reveal};
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene};
use crate::ui::words::{FullPageLink, HighlightScope, use_page};

#[derive(PartialEq, Properties)]
pub struct MainPanelProps {
    #[prop_or_default]
    pub class: Classes,
    /// In the compact layout the picture has the height that it needs, and the cards stand under it.
    pub is_compact: bool,
    /// The shelf, or the item that waits.
    pub input: Html,
    /// A message. It lies over the top of the picture, so that nothing moves when it appears.
    pub notice: Html,
    pub scene: Rc<Scene>,
    pub options: PictureOptions,
    #[prop_or(100)]
    pub speed_percent: i32,
    /// Makes each bin a button.
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    /// An item that may come next, and the bin that it would go into.
    #[prop_or_default]
    pub preview_item: Option<(Number, usize)>,
    /// The buttons under the picture.
    pub controls: Html,
    /// The buttons under the cards.
    #[prop_or_default]
    pub settings: Html,
    /// The cards.
    pub children: Html,
}

/// Lays out the parts that a tab hands in, and lets the words in the cards point at the picture.
#[component]
pub fn MainPanel(props: &MainPanelProps) -> Html {
    let page = use_page();
    let is_stacked = props.is_compact && !page.display.is_presenting;
    // A click on a summary unfolds its details, which may reach past the foot of the card.
    let onclick = page.owns_window.then_some(|event: MouseEvent| {
        closest(&event, "summary").and_then(|summary| summary.parent_element()).into_iter().for_each(reveal);
    });
    html! {
        <div class={classes!("workbench", is_stacked.then_some("stacked"), props.class.clone())}>
            <HighlightScope>
                <div class="stage">
                    <div class="input">{ props.input.clone() }</div>
                    <div class="easel" data-step={props.scene.arrived().to_string()}>
                        <Picture
                            scene={&props.scene}
                            options={props.options}
                            height={if is_stacked { PictureHeight::OfBins(9) } else { PictureHeight::OfElement }}
                            speed_percent={props.speed_percent}
                            onpick={props.onpick.clone()}
                            preview_item={props.preview_item}
                            is_main={!page.is_hidden_copy}
                        />
                        { props.notice.clone() }
                    </div>
                    <div class="controls">
                        { props.controls.clone() }
                        if is_stacked { { props.settings.clone() } }
                        <FullPageLink />
                    </div>
                </div>
                <div class="side">
                    <div class="cards" {onclick}>{ props.children.clone() }</div>
                    if !is_stacked { <div class="settings">{ props.settings.clone() }</div> }
                </div>
            </HighlightScope>
        </div>
    }
}
