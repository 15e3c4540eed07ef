//! What every screen of the homework begins with: a header, and a headline with one line under it.

use gloo::utils::window;
use yew::prelude::*;

use crate::ui::browser::give_focus;
use crate::ui::controls::error_message;
use crate::ui::words::{Plain, TITLE};

#[derive(PartialEq, Properties)]
pub struct TopProps {
    /// These follow the site's name.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Top(TopProps { children }: &TopProps) -> Html {
    html! { <header class="top"><b class="brand">{ TITLE }</b>{ children.clone() }</header> }
}

#[derive(PartialEq, Properties)]
pub struct HeadlineProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub children: Html,
}

/// When the title changes, the reader has come to another screen, and starts at its top.
#[component]
pub fn Headline(HeadlineProps { title, children }: &HeadlineProps) -> Html {
    let heading = use_node_ref();
    let is_first_title = use_mut_ref(|| true);
    let node = heading.clone();
    use_effect_with(title.clone(), move |_| {
        if !is_first_title.replace(false) {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            node.cast().iter().for_each(give_focus);
        }
    });
    html! {
        <div class="headline">
            <h1 ref={heading}><Plain text={title} /></h1>
            <p>{ children.clone() }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct DeadEndProps {
    pub title: AttrValue,
    pub reason: String,
}

/// A screen that can only say what is wrong.
#[component]
pub fn DeadEnd(DeadEndProps { title, reason }: &DeadEndProps) -> Html {
    html! { <><Top /><main class="narrow"><Headline {title} />{ error_message(reason.clone()) }</main></> }
}
