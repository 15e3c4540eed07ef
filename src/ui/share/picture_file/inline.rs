//! Turns what the style sheet says of each shape into attributes that every program reads alike.

use gloo::utils::window;
use js_sys::parse_float;
use wasm_bindgen::prelude::*;
use web_sys::{CssStyleDeclaration, Element, SvgTextContentElement};

use super::decimal;
use crate::ui::browser::all;

const SHAPE_PROPERTIES: &[&str] = &[
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
];
const TEXT_PROPERTIES: &[&str] = &["fill", "font-size", "font-style", "font-weight", "text-anchor"];
const GROUP_PROPERTIES: &[&str] = &["opacity"];

/// Replaces the classes of all shapes with attributes, and removes what is only there for interaction. `svg`
/// must be in the document, so that the style sheet applies to it.
pub fn inline_styles(svg: &Element) -> Result<(), JsValue> {
    all(svg, ".transient, .halo").iter().for_each(Element::remove);
    let shapes = all(svg, "*");
    // All styles are read before any class is gone.
    let styles: Vec<_> = shapes.iter().map(style_of).collect::<Result<_, _>>()?;
    for (shape, style) in shapes.iter().zip(styles) {
        for name in shape.get_attribute_names().iter().filter_map(|name| name.as_string()) {
            if ["class", "role", "tabindex", "aria-", "data-"].iter().any(|start| name.starts_with(start)) {
                shape.remove_attribute(&name)?;
            }
        }
        style.iter().try_for_each(|(name, value)| shape.set_attribute(name, value))?;
    }
    all(svg, "text[textLength]").iter().try_for_each(|text| replace_text_length(text.unchecked_ref()))
}

/// The properties that matter for this kind of shape, with the values that the browser has computed.
fn style_of(shape: &Element) -> Result<Vec<(&'static str, String)>, JsValue> {
    let style = window().get_computed_style(shape)?.ok_or(JsValue::NULL)?;
    let names = match shape.tag_name().as_str() {
        "text" | "tspan" => TEXT_PROPERTIES,
        "g" | "defs" | "pattern" => GROUP_PROPERTIES,
        _ => SHAPE_PROPERTIES,
    };
    names.iter().map(|&name| Ok((name, portable_value(&style, name)?))).collect()
}

/// The value of a property, in a form that other programs read too.
fn portable_value(style: &CssStyleDeclaration, name: &str) -> Result<String, JsValue> {
    let value = style.get_property_value(name)?;
    Ok(match name {
        // Inkscape drops a weight that its font lacks.
        "font-weight" => if parse_float(&value) >= 600.0 { "bold" } else { "normal" }.into(),
        _ => value.replace("px", "").replace('"', ""),
    })
}

/// Replaces `textLength`, which rsvg ignores, with a transform.
fn replace_text_length(text: &SvgTextContentElement) -> Result<(), JsValue> {
    let number = |name| text.get_attribute(name).map_or(0.0, |value| parse_float(&value));
    let x = number("x");
    let room = number("textLength");
    let share_left_of_x = match text.get_attribute("text-anchor").as_deref() {
        Some("middle") => 0.5,
        Some("end") => 1.0,
        _ => 0.0,
    };
    text.remove_attribute("textLength")?;
    text.remove_attribute("lengthAdjust")?;
    let scale = room / f64::from(text.get_computed_text_length());
    if scale < 1.0 {
        // rsvg misplaces a centred text that is scaled, so this text is anchored at its left end.
        let [scale, left] = [scale, x - share_left_of_x * room].map(decimal);
        text.set_attribute("x", "0")?;
        text.set_attribute("text-anchor", "start")?;
        text.set_attribute("transform", &format!("matrix({scale} 0 0 1 {left} 0)"))?;
    }
    Ok(())
}
