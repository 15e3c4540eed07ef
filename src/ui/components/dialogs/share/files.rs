//! The files that can be saved.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use crate::formats::{write_instance_file, write_steps};
use crate::ui::browser::{Drawing, as_png, is_one_file, save, save_text};
use crate::ui::components::controls::Button;
use crate::ui::picture::Scene;
use crate::ui::store::{Document, Tab};
use crate::ui::text::page::TITLE;
use crate::ui::text::share as text;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Svg,
    Png,
    Steps,
    Instance,
}

#[derive(PartialEq, Properties)]
pub struct FilesProps {
    pub document: Rc<Document>,
    pub picture: NodeRef,
}

#[component]
pub fn Files(FilesProps { document, picture }: &FilesProps) -> Html {
    let has_run = document.workspace().is_some();
    html! {
        <div class="row">
            if has_run || document.tab == Tab::Play {
                <SaveButton label="Picture (SVG)" format={Format::Svg} {document} {picture} />
                <SaveButton label="Picture (PNG)" format={Format::Png} {document} {picture} />
                if has_run {
                    <SaveButton label="Steps (CSV)" format={Format::Steps} {document} {picture} />
                }
                <SaveButton label="Instance (JSON)" format={Format::Instance} {document} {picture} />
            }
            if !is_one_file() {
                <a href="binstretch-offline.html" download="">{text::OFFLINE}</a>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SaveButtonProps {
    pub label: &'static str,
    pub format: Format,
    pub document: Rc<Document>,
    pub picture: NodeRef,
}

#[component]
pub fn SaveButton(SaveButtonProps { label, format, document, picture }: &SaveButtonProps) -> Html {
    let has_failed = use_state_eq(|| false);
    let onclick =
        use_callback((*format, document.clone(), picture.clone(), has_failed.setter()), |(), captured| {
            let (format, document, picture, has_failed) = captured.clone();
            spawn_local(async move { has_failed.set(save_as(format, &document, &picture).await.is_err()) });
        });
    html! {
        <>
            <Button label={*label} {onclick} />
            if *has_failed {
                <p class="message error" role="alert">{text::NOT_SAVED}</p>
            }
        </>
    }
}

async fn save_as(format: Format, document: &Document, picture: &NodeRef) -> Result<(), JsValue> {
    let drawing = || Drawing::of(&picture.cast::<Element>().ok_or(JsValue::NULL)?, TITLE);
    let instance = || Scene::of_document(document).map(|scene| scene.instance.clone()).ok_or(JsValue::NULL);
    match format {
        Format::Svg => save_text("binstretch.svg", &drawing()?.svg),
        Format::Png => save("binstretch.png", &as_png(&drawing()?).await?),
        Format::Steps => save_text("binstretch-steps.csv", &write_steps(&*instance()?)),
        Format::Instance => save_text("binstretch-instance.json", &write_instance_file(&*instance()?)),
    }
}
