//! The button that makes a SCORM package of the site, and saves it.

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::draft::file_name;
use crate::homework::Assignment;
use crate::ui::browser::save;
use crate::ui::controls::{Button, error_message};
use crate::ui::words::markup::escaped;

const NOT_MADE: &str =
    "The site’s files could not be fetched for the package. Check your connection, and reload the page.";

#[wasm_bindgen(raw_module = "./shell/scorm-package.js")]
extern "C" {
    /// Gives the zip as a `Blob`. The link must be escaped for HTML.
    #[wasm_bindgen(catch, js_name = scormPackage)]
    async fn scorm_package(link: &str) -> Result<JsValue, JsValue>;
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Idle,
    Packing,
    Failed,
}

#[derive(PartialEq, Properties)]
pub struct PackageButtonProps {
    pub assignment: Assignment,
}

#[component]
pub fn PackageButton(PackageButtonProps { assignment }: &PackageButtonProps) -> Html {
    let status = use_state(|| Status::Idle);
    let onclick = use_callback((assignment.clone(), status.setter()), |(), captured| {
        let (assignment, status) = captured.clone();
        status.set(Status::Packing);
        spawn_local(async move {
            let zip = scorm_package(&escaped(&assignment.fragment())).await;
            let saved =
                zip.and_then(|zip| save(&file_name("scorm", &assignment, "zip"), zip.unchecked_ref()));
            status.set(if saved.is_ok() { Status::Idle } else { Status::Failed });
        });
    });
    html! {
        <>
            <div class="row">
                <Button label="Download SCORM package" onclick={(*status != Status::Packing).then_some(onclick)} />
                if *status == Status::Packing { <progress aria-label="Making the package" /> }
            </div>
            if *status == Status::Failed { { error_message(NOT_MADE.into()) } }
        </>
    }
}
