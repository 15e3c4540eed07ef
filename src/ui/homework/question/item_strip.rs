//! A question's items in their order of arrival, each with a few words under it.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::words::Plain;
use crate::ui::words::numbers::readable;

#[derive(PartialEq, Properties)]
pub struct ItemStripProps {
    pub instance: Rc<Instance>,
    /// The words under the first items.
    #[prop_or_default]
    pub captions: Vec<String>,
    /// The item that the student is at.
    #[prop_or_default]
    pub current: Option<usize>,
    /// Makes each item with a caption a button.
    #[prop_or_default]
    pub onchoose: Option<Callback<usize>>,
}

#[component]
pub fn ItemStrip(ItemStripProps { instance, captions, current, onchoose }: &ItemStripProps) -> Html {
    let entry = |item: usize| {
        let class = instance.scale().class(instance.ticks()[item]).name();
        let caption = captions.get(item).cloned();
        let onclick = onchoose.as_ref().filter(|_| caption.is_some());
        let contents = html! {
            <>
                <b {class}><Plain text={readable(instance.size(item))} /></b>{ " " }
                <small><Plain text={caption.unwrap_or_default()} /></small>
            </>
        };
        html! {
            <li key={item} aria-current={(*current == Some(item)).then_some("step")}>
                if let Some(onclick) = onclick {
                    <button type="button" title="Choose another bin" onclick={onclick.reform(move |_| item)}>{ contents }</button>
                } else {
                    <span>{ contents }</span>
                }
            </li>
        }
    };
    html! { <ol class="item-strip" aria-label="Items">{ for (0..instance.len()).map(entry) }</ol> }
}
