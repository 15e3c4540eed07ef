//! Finds the height that an iframe needs, by drawing its content where nobody sees it.

use gloo::utils::body;
use yew::prelude::*;

use crate::ui::browser::{DisplayOptions, use_element_size};

#[derive(PartialEq, Properties)]
pub struct HeightProbeProps {
    pub display: DisplayOptions,
    pub draw_states: Callback<DisplayOptions, Html>,
    /// Receives the height in pixels, rounded up to a multiple of 10.
    pub onheight: UseStateSetter<Option<i32>>,
    #[prop_or_default]
    pub is_phone: bool,
}

/// Draws several states of the page and reports the height of the highest. `height_probe.css` lays them over
/// each other, in a narrow column and with a wide font.
#[component]
pub fn HeightProbe(HeightProbeProps { display, draw_states, onheight, is_phone }: &HeightProbeProps) -> Html {
    let node = use_node_ref();
    let size = use_element_size(&node);
    use_effect_with((size, onheight.clone()), |(size, onheight)| {
        onheight.set(size.map(|size| (size.height / 10 + 1) * 10));
    });
    let states =
        use_memo((display.clone(), draw_states.clone()), |(display, draw)| draw.emit(display.clone()));
    let copies = html! {
        <div ref={node} class={classes!("binstretch", "stills", is_phone.then_some("phone"))} inert=true>
            { Html::clone(&states) }
        </div>
    };
    create_portal(copies, body().into())
}
