//! A question's items in their order of arrival, each with a few words under it.

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::words::Plain;
use crate::ui::words::numbers::readable;

/// `captions` stand under the first items, and the student is at the item `current`. With `onchoose`, each item that
/// has a caption is a button.
pub fn item_strip(
    instance: &Instance,
    captions: &[String],
    current: Option<usize>,
    onchoose: Option<Callback<usize>>,
) -> Html {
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
            <li key={item} aria-current={(current == Some(item)).then_some("step")}>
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
