//! The buttons that save the picture, the steps or the instance as a file.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use super::picture_file::{Drawing, as_png};
use super::{OnShow, text};
use crate::formats::{write_instance_file, write_steps};
use crate::ui::browser::{is_one_file, save, save_text};
use crate::ui::controls::Button;
use crate::ui::words::TITLE;

#[derive(Clone, Copy, PartialEq)]
pub enum SaveFormat {
    Svg,
    Png,
    Steps,
    Instance,
}

#[derive(PartialEq, Properties)]
pub struct SaveButtonsProps {
    pub shown: Rc<OnShow>,
    pub picture: NodeRef,
}

/// A button for each file that the tab on show can give, and a link to the offline page.
#[component]
pub fn SaveButtons(SaveButtonsProps { shown, picture }: &SaveButtonsProps) -> Html {
    html! {
        <div class="row">
            if shown.scene.is_some() {
                <SaveButton label="Picture (SVG)" format={SaveFormat::Svg} {shown} {picture} />
                <SaveButton label="Picture (PNG)" format={SaveFormat::Png} {shown} {picture} />
                if shown.has_run {
                    <SaveButton label="Steps (CSV)" format={SaveFormat::Steps} {shown} {picture} />
                }
                <SaveButton label="Instance (JSON)" format={SaveFormat::Instance} {shown} {picture} />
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
    pub format: SaveFormat,
    pub shown: Rc<OnShow>,
    pub picture: NodeRef,
}

/// Saves one file, and shows an error if the browser could not make it.
#[component]
pub fn SaveButton(SaveButtonProps { label, format, shown, picture }: &SaveButtonProps) -> Html {
    let has_failed = use_state_eq(|| false);
    let onclick =
        use_callback((*format, shown.clone(), picture.clone(), has_failed.setter()), |(), captured| {
            let (format, shown, picture, has_failed) = captured.clone();
            spawn_local(async move { has_failed.set(save_as(format, &shown, &picture).await.is_err()) });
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

/// Makes the file, and hands it to the browser as a download.
async fn save_as(format: SaveFormat, shown: &OnShow, picture: &NodeRef) -> Result<(), JsValue> {
    let drawing = || Drawing::of(&picture.cast::<Element>().ok_or(JsValue::NULL)?, TITLE);
    let instance = || shown.scene.as_ref().map(|scene| scene.instance.clone()).ok_or(JsValue::NULL);
    match format {
        SaveFormat::Svg => save_text("binstretch.svg", &drawing()?.svg),
        SaveFormat::Png => save("binstretch.png", &as_png(&drawing()?).await?),
        SaveFormat::Steps => save_text("binstretch-steps.csv", &write_steps(&*instance()?)),
        SaveFormat::Instance => save_text("binstretch-instance.json", &write_instance_file(&*instance()?)),
    }
}
