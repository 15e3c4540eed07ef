//! The main picture with its input above, its controls below, and cards beside it.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Number;
use crate::ui::components::picture::Picture;
use crate::ui::components::words::{FullPageLink, Page, Spotlight};
use crate::ui::picture::{Height, Scene, Show};

#[derive(PartialEq, Properties)]
pub struct WorkbenchProps {
    #[prop_or_default]
    pub class: Classes,
    /// In the compact layout the picture has the height that it needs, and the cards stand under it.
    pub is_compact: bool,
    /// The ruler, or the item that waits.
    pub input: Html,
    /// A message, which lies over the top of the picture so that nothing moves.
    pub notice: Html,
    pub scene: Rc<Scene>,
    pub show: Show,
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    #[prop_or_default]
    pub ghost: Option<(Number, usize)>,
    pub controls: Html,
    /// The cards.
    pub children: Html,
}

#[component]
pub fn Workbench(props: &WorkbenchProps) -> Html {
    let page = use_context::<Page>().unwrap_or_default();
    let is_presenting = page.display.is_presenting;
    let height = if props.is_compact && !is_presenting { Height::OfBins(8) } else { Height::OfFrame };
    let show = Show { legend: props.show.legend && !props.is_compact && !is_presenting, ..props.show };
    html! {
        <div class={classes!("workbench", props.is_compact.then_some("stacked"), props.class.clone())}>
            <Spotlight>
                <div class="stage">
                    <div class="input">{ props.input.clone() }</div>
                    <div class="easel">
                        <Picture
                            scene={&props.scene}
                            {show}
                            {height}
                            onpick={props.onpick.clone()}
                            ghost={props.ghost}
                            is_main={!page.is_still}
                        />
                        { props.notice.clone() }
                    </div>
                    <div class="controls">{ props.controls.clone() }<FullPageLink /></div>
                </div>
                <div class="side">{ props.children.clone() }</div>
            </Spotlight>
        </div>
    }
}
