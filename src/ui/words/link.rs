//! Links. In an embedded copy they open a new tab, so that the course page around the copy stays where it is.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::write_record;
use crate::ui::browser::{DisplayOptions, closest, focus_in_place, open_tab, use_value};

const NO_NEW_TAB: &str = "This frame may not open a tab. Copy the address:";

/// Where the page is, and how it is shown. The app provides it as a context.
#[derive(Clone, Default, PartialEq)]
pub struct PageContext {
    /// The address of the full page, without a fragment.
    pub address: AttrValue,
    pub display: DisplayOptions,
    /// In an embedded copy, this is the link to the same state on the full page.
    pub full_page: Option<AttrValue>,
    /// Whether the page may scroll the window. An embedded copy never does, because that could scroll the page
    /// around it.
    pub owns_window: bool,
    /// Whether this is an invisible copy that is only drawn to be measured.
    pub is_hidden_copy: bool,
}

impl PageContext {
    /// The address of a state of this page, in the same colours and the same layout for a projector. An embedded
    /// copy leads to the full page.
    pub fn address_of(&self, fragment: &str) -> String {
        let look = DisplayOptions {
            theme: self.display.theme,
            is_presenting: self.display.is_presenting,
            ..DisplayOptions::default()
        };
        let keys =
            if look == DisplayOptions::default() { String::new() } else { write_record(&look.keys()) + "&" };
        let page = if self.display.embed.is_some() { &self.address } else { "" };
        format!("{page}#{keys}{fragment}")
    }
}

/// The context that the app has provided.
#[hook]
pub fn use_page() -> PageContext {
    use_context().unwrap_or_default()
}

#[derive(PartialEq, Properties)]
pub struct PageLinkProps {
    /// An address, or a `#fragment` that names a state of this page.
    pub to: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// A link to another site, or to another state of this page.
#[component]
pub fn PageLink(PageLinkProps { to, class, children }: &PageLinkProps) -> Html {
    let page = use_page();
    let (onclick, blocked_link) = use_new_tab();
    let fragment = to.strip_prefix('#');
    let href = fragment.map_or(to.to_string(), |fragment| page.address_of(fragment));
    let target = (fragment.is_none() || page.display.embed.is_some()).then_some("_blank");
    html! {
        <><a class={class.clone()} {href} {target} rel="noopener" {onclick}>{ children.clone() }</a>{ blocked_link }</>
    }
}

/// Returns a click handler for links, and a field with the address to copy if the browser has refused a new
/// tab.
///
/// A sandboxed frame blocks a link silently. So an embedded copy opens the tab itself, and learns whether that
/// worked.
#[hook]
pub fn use_new_tab() -> (Option<Callback<MouseEvent>>, Html) {
    let is_embedded = use_page().display.embed.is_some();
    let (refused, set_refused) = use_value(None::<String>);
    let onleave = set_refused.reform(|()| None);
    let onclick = Callback::from(move |event: MouseEvent| {
        let link = closest(&event, "a");
        let is_plain_click = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        if let Some(address) = link.and_then(|link| link.get_attribute("href")).filter(|_| is_plain_click) {
            event.prevent_default();
            set_refused.emit((!open_tab(&address)).then_some(address));
        }
    });
    let blocked_link = html! { if let Some(address) = refused { <BlockedLink {address} {onleave} /> } };
    (is_embedded.then_some(onclick), blocked_link)
}

#[derive(PartialEq, Properties)]
struct BlockedLinkProps {
    address: AttrValue,
    onleave: Callback<()>,
}

/// Shows an address that could not be opened, selected for copying, until the focus moves on.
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

/// The link "Full page" in an embedded copy. On the full page this draws nothing.
#[component]
pub fn FullPageLink() -> Html {
    let address = use_page().full_page;
    html! { if let Some(to) = address { <PageLink class="full-page" {to}>{ "Full page" }</PageLink> } }
}
