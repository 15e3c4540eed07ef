//! The two ways in which JavaScript starts the page: as a whole site, or inside an element. `src/bin/page.rs`
//! exports them.

use gloo::utils::window;
use js_sys::Function;
use wasm_bindgen::JsValue;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::root::{App, AppProps};
use crate::ui::browser::{join_deck, parent, prepare_printing, report_height};

/// Runs the page as a whole site, whose state lives in the address.
pub fn start_site(root: Element) -> Result<(), JsValue> {
    let address = window().location().href()?;
    let page = address.split('#').next().unwrap_or_default().to_owned();
    if let Some(parent) = parent() {
        report_height(&root, parent.clone())?;
        join_deck(root.clone(), parent);
    }
    prepare_printing(&root);
    let props = AppProps { fragment: None, page: page.into(), onstep: None };
    Renderer::<App>::with_root_and_props(root, props).render();
    Ok(())
}

/// A copy of the page inside someone else's page.
pub struct Embedded {
    app: AppHandle<App>,
    props: AppProps,
}

impl Embedded {
    /// Draws the state that `fragment` names into `root`. `page` is the address of the full page.
    pub fn new(root: Element, fragment: String, page: String, onstep: Function) -> Self {
        let props = AppProps { fragment: Some(fragment.into()), page: page.into(), onstep: Some(onstep) };
        Self { app: Renderer::with_root_and_props(root, props.clone()).render(), props }
    }

    /// Shows the state that another fragment names.
    pub fn open(&mut self, fragment: String) {
        self.app.update(AppProps { fragment: Some(fragment.into()), ..self.props.clone() });
    }

    /// Removes the copy, and stops its timers and workers.
    pub fn destroy(self) {
        self.app.destroy();
    }
}
