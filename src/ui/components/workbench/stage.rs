//! The main picture with its input above, its controls below, and the side card beside it.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::model::Number;
use crate::ui::browser::reveal;
use crate::ui::components::picture::Picture;
use crate::ui::components::words::{FullPageLink, Page, Spotlight};
use crate::ui::picture::{Height, Scene, Show};

#[derive(PartialEq, Properties)]
pub struct WorkbenchProps {
    #[prop_or_default]
    pub class: Classes,
    /// In the compact layout the picture has the height that it needs, and the cards stand under it.
    pub is_compact: bool,
    /// The shelf, or the item that waits.
    pub input: Html,
    /// A message, which lies right under the input and over the top of the picture, so that nothing moves.
    pub notice: Html,
    pub scene: Rc<Scene>,
    pub show: Show,
    #[prop_or(100)]
    pub tempo: i32,
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    #[prop_or_default]
    pub ghost: Option<(Number, usize)>,
    pub controls: Html,
    /// The buttons at the foot of the side card.
    #[prop_or_default]
    pub settings: Html,
    /// The cards.
    pub children: Html,
}

#[component]
pub fn Workbench(props: &WorkbenchProps) -> Html {
    let page = use_context::<Page>().unwrap_or_default();
    let is_stacked = props.is_compact && !page.display.is_presenting;
    // A click on a summary unfolds its details, which may reach past the foot of the card.
    let onclick = page.owns_window.then_some(|event: MouseEvent| {
        let summary = event.target_dyn_into::<Element>().and_then(|target| target.closest("summary").ok()?);
        summary.and_then(|summary| summary.parent_element()).into_iter().for_each(reveal);
    });
    html! {
        <div class={classes!("workbench", is_stacked.then_some("stacked"), props.class.clone())}>
            <Spotlight>
                <div class="stage">
                    <div class="input">{ props.input.clone() }</div>
                    <div class="easel">
                        <Picture
                            scene={&props.scene}
                            show={props.show}
                            height={if is_stacked { Height::OfBins(9) } else { Height::OfFrame }}
                            tempo={props.tempo}
                            onpick={props.onpick.clone()}
                            ghost={props.ghost}
                            is_main={!page.is_still}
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
            </Spotlight>
        </div>
    }
}
