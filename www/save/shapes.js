// Copies an `<svg>` of the page, and turns what the style sheet says of each shape into attributes.

import { fontOf, metricsOf, paint, rounded, shape } from "./attributes.js";

/** These shapes follow the mouse or the keyboard. */
const LEFT_OUT = ".transient, .halo, .pick, title, desc";
const PAGE_ATTRIBUTE = /^(class|style|role|tabindex)$|^(aria|data)-/;
const STROKE_PROPERTIES = ["stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"];
/** For each value of `text-anchor`, the share of a text that stands to the left of its `x`. */
const SHARE_BEFORE_X = new Map([
  ["start", 0],
  ["middle", 0.5],
  ["end", 1],
]);

/**
 * @param {SVGSVGElement} picture
 * @param {DOMPoint} origin Where the drawing's top left corner is in the window.
 */
export function copyPicture(picture, origin) {
  const { a, b, c, d, e, f } = /** @type {DOMMatrix} */ (picture.getScreenCTM());
  const matrix = [a, b, c, d, e - origin.x, f - origin.y].map(rounded);
  return shape("g", { transform: `matrix(${matrix.join(" ")})` }, [...picture.childNodes].flatMap(copy));
}

/**
 * @param {Node} node
 * @returns {(SVGElement | string)[]}
 */
function copy(node) {
  if (node instanceof Text) return [node.data];
  if (!(node instanceof SVGElement) || node.matches(LEFT_OUT)) return [];
  const style = getComputedStyle(node);
  if (style.display === "none" || style.opacity === "0") return [];
  const own = [...node.attributes]
    .filter(({ name }) => !PAGE_ATTRIBUTE.test(name))
    .map(({ name, value }) => [name, value]);
  const opacity = style.opacity === "1" ? {} : { opacity: style.opacity };
  const attributes = { ...Object.fromEntries(own), ...opacity, ...lookOf(node, style) };
  return [shape(node.localName, attributes, [...node.childNodes].flatMap(copy))];
}

/**
 * The attributes that matter for this kind of shape.
 * @param {SVGElement} element
 * @param {CSSStyleDeclaration} style
 */
function lookOf(element, style) {
  const fill = paint("fill", style.fill, style.fillOpacity);
  if (element instanceof SVGTextContentElement) {
    return { ...fill, ...fontOf(style), ...anchorOf(element, style) };
  }
  if (!(element instanceof SVGGeometryElement)) return {};
  if (style.stroke === "none") return fill;
  const stroke = STROKE_PROPERTIES.map((name) => [name, style.getPropertyValue(name).replaceAll("px", "")]);
  const look = { ...fill, ...paint("stroke", style.stroke, style.strokeOpacity), ...Object.fromEntries(stroke) };
  if (style.vectorEffect !== "non-scaling-stroke") return look;
  // Few programs know this effect, so the stroke is made as much thinner as its shape is stretched.
  const stretch = element.getCTM()?.a ?? 1;
  return { ...look, "stroke-width": parseFloat(style.strokeWidth) / stretch };
}

/**
 * rsvg misplaces a centred text that is narrowed by a transform. So such a text is anchored at its left end.
 * @param {SVGTextContentElement} text
 * @param {CSSStyleDeclaration} style
 */
function anchorOf(text, style) {
  if (!text.hasAttribute("transform")) return { "text-anchor": style.textAnchor };
  const beforeX = metricsOf(text.textContent ?? "", style).width * (SHARE_BEFORE_X.get(style.textAnchor) ?? 0);
  return { x: Number(text.getAttribute("x")) - beforeX, "text-anchor": "start" };
}
