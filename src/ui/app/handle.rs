//! The two ways in which JavaScript starts the page: as a whole site, or inside an element. `src/bin/page.rs`
//! exports them.

use gloo::utils::window;
use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

use super::host::StepReport;
use super::root::{App, AppProps};
use crate::ui::browser::{DeckRelay, HeightReporter, prepare_printing};

/// Runs the page as a whole site, whose state lives in the address.
pub fn start_site(root: Element) -> Result<(), JsValue> {
    let address = window().location().href()?;
    let page = address.split('#').next().unwrap_or_default().to_owned();
    // These listeners are needed for as long as the page is open, so they are never dropped.
    std::mem::forget((HeightReporter::watch(&root), DeckRelay::start(&root), prepare_printing(&root)));
    let props = AppProps { fragment: None, page: page.into(), onstep: Callback::noop() };
    Renderer::<App>::with_root_and_props(root, props).render();
    Ok(())
}

/// A copy of the page inside someone else's page.
pub struct Embedded {
    app: AppHandle<App>,
    page: String,
    onstep: Callback<StepReport>,
}

impl Embedded {
    /// Draws the state that `fragment` names into `root`. `page` is the address of the full page.
    pub fn new(root: Element, fragment: String, page: String, onstep: Function) -> Self {
        let full_page = page.clone();
        let onstep = Callback::from(move |StepReport { step, count, link }| {
            let link = format!("{full_page}#{link}");
            let _ = onstep.call3(&JsValue::NULL, &step.into(), &count.into(), &link.into());
        });
        let app = Renderer::with_root_and_props(root, embedded_props(fragment, &page, &onstep)).render();
        Self { app, page, onstep }
    }

    /// Shows the state that another fragment names.
    pub fn open(&mut self, fragment: String) {
        self.app.update(embedded_props(fragment, &self.page, &self.onstep));
    }

    /// Removes the copy, and stops its timers and workers.
    pub fn destroy(self) {
        self.app.destroy();
    }
}

fn embedded_props(fragment: String, page: &str, onstep: &Callback<StepReport>) -> AppProps {
    AppProps { fragment: Some(fragment.into()), page: page.to_owned().into(), onstep: onstep.clone() }
}
