//! Puts the pictures on show into one SVG drawing, with the main picture on the left and the others beside it.

use gloo::utils::document;
use wasm_bindgen::prelude::*;
use web_sys::{Element, XmlSerializer};

use super::inline::inline_styles;
use crate::ui::browser::all;

/// These fonts have the same widths, and every system has one of them. `share.css` names them too.
const FONTS: &str = "Arial, 'Liberation Sans', Helvetica, sans-serif";
const MARGIN: i32 = 12;
const LINE_HEIGHT: i32 = 20;

const FONT_SIZE: i32 = 13;
/// On average a letter is about half as wide as it is high.
const LETTER_WIDTH: i32 = 7;

/// The text of an SVG file, and its size in pixels.
pub struct Drawing {
    pub svg: String,
    pub width: i32,
    pub height: i32,
}

impl Drawing {
    /// The drawing of all the pictures within an element.
    pub fn of(pictures: &Element, title: &str) -> Result<Self, JsValue> {
        // The copies stand in the document for a moment, where the style sheet gives them their light colours.
        let scratch = document().create_element("div")?;
        scratch.set_class_name("light export");
        pictures.append_child(&scratch)?;
        let drawing = draw(pictures, &scratch, title);
        scratch.remove();
        drawing
    }
}

/// Makes the drawing. `scratch` is an element in the document that holds the copies while their styles are
/// read.
fn draw(pictures: &Element, scratch: &Element, title: &str) -> Result<Drawing, JsValue> {
    let mut main = DrawingColumn::new(MARGIN, scratch)?;
    all(pictures, ".easel > .frame:not([hidden] *)").iter().try_for_each(|frame| main.add_frame(frame))?;
    let mut side = DrawingColumn::new(main.right + 2 * MARGIN, scratch)?;
    for part in all(pictures, ".side .beside:has(.picture):not([hidden] *) :is(h2, h3, .result, .frame)") {
        if part.class_list().contains("frame") { side.add_frame(&part)? } else { side.add_words(&part)? }
    }
    let width = main.right.max(side.right) + MARGIN;
    let height = main.bottom.max(side.bottom);
    let size = [("width", width.to_string()), ("height", height.to_string())];
    let svg = shape("svg", &size)?;
    svg.set_attribute("viewBox", &format!("0 0 {width} {height}"))?;
    svg.set_attribute("font-family", FONTS)?;
    // Otherwise Chromium moves each line of text to a whole pixel, and other programs do not.
    svg.set_attribute("text-rendering", "geometricPrecision")?;
    let name = shape("title", &[])?;
    let background = shape("rect", &size)?;
    name.set_text_content(Some(title));
    background.set_attribute("fill", "#fff")?;
    svg.append_with_node_4(&name, &background, &main.group, &side.group)?;
    Ok(Drawing { svg: XmlSerializer::new()?.serialize_to_string(&svg)?, width, height })
}

/// Pictures and lines of text in the drawing, one under the other.
struct DrawingColumn<'a> {
    group: Element,
    scratch: &'a Element,
    left: i32,
    /// The right edge of the widest part, which is 0 while the column is empty.
    right: i32,
    bottom: i32,
}

impl<'a> DrawingColumn<'a> {
    fn new(left: i32, scratch: &'a Element) -> Result<Self, JsValue> {
        Ok(Self { group: shape("g", &[])?, scratch, left, right: 0, bottom: MARGIN })
    }

    /// Adds the picture in an element of the class `frame`. If only some bins are drawn, a line says which.
    fn add_frame(&mut self, frame: &Element) -> Result<(), JsValue> {
        all(frame, ".overview > span").iter().try_for_each(|window| self.add_words(window))?;
        // The whole frame is copied, because the styles of a shape depend on the elements around it.
        let copy: Element = self.scratch.append_child(&frame.clone_node_with_deep(true)?)?.unchecked_into();
        for picture in all(&copy, ".picture") {
            let (width, height) = self.add_shapes(&picture)?;
            self.right = self.right.max(self.left + width);
            self.bottom += height + MARGIN;
        }
        Ok(())
    }

    /// Adds the shapes of an `<svg>`, and gives the size of its view box.
    fn add_shapes(&mut self, svg: &Element) -> Result<(i32, i32), JsValue> {
        let view = svg.get_attribute("viewBox").unwrap_or_default();
        let view: Vec<i32> = view.split(' ').filter_map(|number| number.parse().ok()).collect();
        let [_, _, width, height] = view[..] else { return Err("a picture has no view box".into()) };
        let group = shape("g", &[("transform", format!("translate({} {})", self.left, self.bottom))])?;
        inline_styles(svg)?;
        while let Some(child) = svg.first_child() {
            group.append_child(&child)?;
        }
        self.group.append_child(&group)?;
        Ok((width, height))
    }

    /// Adds the text of an element as one line.
    fn add_words(&mut self, source: &Element) -> Result<(), JsValue> {
        let words = source.text_content().unwrap_or_default();
        let x = self.left;
        let weight = if source.matches("h2, h3")? { "bold" } else { "normal" };
        let place = [("x", x.to_string()), ("y", (self.bottom + FONT_SIZE).to_string())];
        let text = shape("text", &place)?;
        for (name, value) in [("font-size", "13"), ("font-weight", weight), ("fill", "#16181d")] {
            text.set_attribute(name, value)?;
        }
        text.set_text_content(Some(&words));
        self.group.append_child(&text)?;
        self.right = self.right.max(x + LETTER_WIDTH * words.chars().count() as i32);
        self.bottom += LINE_HEIGHT;
        Ok(())
    }
}

/// A new SVG element with these attributes.
fn shape(name: &str, attributes: &[(&str, String)]) -> Result<Element, JsValue> {
    let shape = document().create_element_ns(Some("http://www.w3.org/2000/svg"), name)?;
    attributes.iter().try_for_each(|(name, value)| shape.set_attribute(name, value))?;
    Ok(shape)
}
