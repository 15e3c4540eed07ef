//! What every screen of the homework begins with: a header, and a headline with one line under it.

use gloo::utils::window;
use yew::prelude::*;

use crate::model::Error;
use crate::ui::browser::give_focus;
use crate::ui::controls::error_message;
use crate::ui::words::{Plain, TITLE};

/// The header, in which `controls` follow the site's name.
pub fn top(controls: Html) -> Html {
    html! { <header class="top"><b class="brand">{ TITLE }</b>{ controls }</header> }
}

/// A screen with a bare header and one column.
pub fn narrow_page(contents: Html) -> Html {
    html! { <>{ top(Html::default()) }<main class="narrow">{ contents }</main></> }
}

/// A screen that can only say what is wrong.
pub fn dead_end(title: &'static str, error: &Error) -> Html {
    narrow_page(html! { <><Headline {title} />{ error_message(error.to_string()) }</> })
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
