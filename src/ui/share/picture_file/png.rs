//! Turns an SVG drawing into a PNG file.

use gloo::utils::document;
use js_sys::{Promise, encode_uri_component};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::drawing::Drawing;

/// The width of the PNG, in pixels.
const WIDTH: u32 = 2400;

/// Lets the browser paint the drawing on a canvas, and returns the canvas as a PNG.
pub async fn as_png(drawing: &Drawing) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!("data:image/svg+xml,{}", String::from(encode_uri_component(&drawing.svg))));
    JsFuture::from(image.decode()).await?;

    let height = WIDTH * drawing.height as u32 / drawing.width as u32;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(WIDTH);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        WIDTH.into(),
        height.into(),
    )?;
    let png = Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    JsFuture::from(png).await?.dyn_into()
}
