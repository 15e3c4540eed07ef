//! Links, which leave a course page where it is.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::write_keys;
use crate::ui::browser::{focus_in_place, open_tab};
use crate::ui::store::Display;
use crate::ui::text::share::NO_NEW_TAB;

/// Where the page is, and how it is shown. The app provides it as a context.
#[derive(Clone, Default, PartialEq)]
pub struct Page {
    /// The address of the full page, without a fragment.
    pub address: AttrValue,
    pub display: Display,
    /// In an embedded copy: the link to the same state on the full page.
    pub full_page: Option<AttrValue>,
    /// The page may scroll the window. An embedded copy never does, because that could scroll its host.
    pub owns_window: bool,
    /// A copy that is only drawn to be measured.
    pub is_still: bool,
}

#[derive(PartialEq, Properties)]
pub struct LinkProps {
    /// An address, or a `#fragment` that names a state of this page.
    pub to: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Link(LinkProps { to, class, children }: &LinkProps) -> Html {
    let page = use_context::<Page>().unwrap_or_default();
    let (href, is_in_place) = match to.strip_prefix('#') {
        None => (to.to_string(), false),
        Some(state) => {
            let look = Display {
                theme: page.display.theme,
                is_presenting: page.display.is_presenting,
                ..Display::default()
            };
            let fragment = if look == Display::default() {
                state.into()
            } else {
                write_keys(&look.keys()) + "&" + state
            };
            let is_embedded = page.display.embed.is_some();
            (format!("{}#{fragment}", if is_embedded { &page.address } else { "" }), !is_embedded)
        }
    };
    let target = (!is_in_place).then_some("_blank");
    let is_blocked = use_state(|| false);
    // A sandbox stops a link without a word, so an embedded copy opens the tab itself, and knows.
    let onclick = page.display.embed.is_some().then(|| {
        let (href, is_blocked) = (href.clone(), is_blocked.setter());
        Callback::from(move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                is_blocked.set(!open_tab(&href));
            }
        })
    });
    html! {
        <>
            <a class={class.clone()} href={href.clone()} {target} rel="noopener" {onclick}>
                { children.clone() }
            </a>
            if *is_blocked { <BlockedLink address={href} onleave={move |()| is_blocked.set(false)} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct BlockedLinkProps {
    address: AttrValue,
    onleave: Callback<()>,
}

/// The address, selected for copying until the focus moves on.
#[component]
fn BlockedLink(BlockedLinkProps { address, onleave }: &BlockedLinkProps) -> Html {
    let field = use_node_ref();
    use_effect_with(field.clone(), |field| {
        if let Some(field) = field.cast::<HtmlInputElement>() {
            focus_in_place(&field);
            field.select();
        }
    });
    html! {
        <label class="message blocked-link" role="alert">
            { NO_NEW_TAB }
            <input ref={field} type="text" readonly=true value={address} onblur={onleave.reform(|_| ())} />
        </label>
    }
}

#[component]
pub fn FullPageLink() -> Html {
    let address = use_context::<Page>().and_then(|page| page.full_page);
    html! { if let Some(to) = address { <Link class="full-page" {to}>{ "Full page" }</Link> } }
}
