//! Links, which leave a course page where it is.

use web_sys::{Element, HtmlInputElement};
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

impl Page {
    /// The address of a state of this page, in the same colours and the same layout for a projector. An embedded
    /// copy leads to the full page.
    pub fn address_of(&self, fragment: &str) -> String {
        let look = Display {
            theme: self.display.theme,
            is_presenting: self.display.is_presenting,
            ..Display::default()
        };
        let keys = if look == Display::default() { String::new() } else { write_keys(&look.keys()) + "&" };
        let page = if self.display.embed.is_some() { &self.address } else { "" };
        format!("{page}#{keys}{fragment}")
    }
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
    let (onclick, blocked_link) = use_new_tab();
    let fragment = to.strip_prefix('#');
    let href = fragment.map_or(to.to_string(), |fragment| page.address_of(fragment));
    let target = (fragment.is_none() || page.display.embed.is_some()).then_some("_blank");
    html! {
        <><a class={class.clone()} {href} {target} rel="noopener" {onclick}>{ children.clone() }</a>{ blocked_link }</>
    }
}

/// A sandbox stops a link without a word, so an embedded copy opens the tab itself, and knows whether that worked.
/// This gives the handler for clicks on links, and the address to copy if a tab was refused.
#[hook]
pub fn use_new_tab() -> (Option<Callback<MouseEvent>>, Html) {
    let is_embedded = use_context::<Page>().is_some_and(|page| page.display.embed.is_some());
    let refused = use_state(|| None::<String>);
    let setter = refused.setter();
    let onclick = Callback::from(move |event: MouseEvent| {
        let link = event.target_dyn_into::<Element>().and_then(|target| target.closest("a").ok()?);
        let is_plain_click = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        if let Some(address) = link.and_then(|link| link.get_attribute("href")).filter(|_| is_plain_click) {
            event.prevent_default();
            setter.set((!open_tab(&address)).then_some(address));
        }
    });
    let blocked_link = html! {
        if let Some(address) = Option::clone(&refused) { <BlockedLink {address} onleave={move |()| refused.set(None)} /> }
    };
    (is_embedded.then_some(onclick), blocked_link)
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
