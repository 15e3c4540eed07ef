// Turns an element of the page into an SVG drawing of 16:9 that needs no style sheet. The browser has already laid the
// element out, so this only notes where its boxes, its lines of text and its pictures are.

import { FONTS, fontOf, metricsOf, paint, shape } from "./attributes.js";
import { copyPicture } from "./shapes.js";

/** These are only there for the mouse, the keyboard or a screen reader. The buttons of a tree are its nodes. */
const LEFT_OUT = "button:not(.tree *), input, select, .unseen, .tip";
/** The width of a drawing, in pixels. */
const WIDTH = 1280;
export const SHAPE = 16 / 9;

/**
 * @param {HTMLElement} element
 * @returns {SVGSVGElement}
 */
export function drawingOf(element) {
  const box = element.getBoundingClientRect();
  const width = Math.max(box.width, box.height * SHAPE);
  const height = width / SHAPE;
  const scale = WIDTH / width;
  const left = box.left - (width - box.width) / 2;
  const top = box.top - (height - box.height) / 2;
  const size = { width: WIDTH, height: WIDTH / SHAPE };
  // Without the last attribute, Chromium moves each line of text to a whole pixel, and other programs do not.
  const attributes = {
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    "font-family": FONTS,
    "text-rendering": "geometricPrecision",
  };
  const contents = shape("g", { transform: `scale(${scale.toFixed(5)})` }, draw(element, new DOMPoint(left, top)));
  const title = shape("title", {}, [element.querySelector(".picture")?.getAttribute("aria-label") ?? document.title]);
  return /** @type {SVGSVGElement} */ (
    shape("svg", attributes, [title, shape("rect", { ...size, fill: "#fff" }), contents])
  );
}

/**
 * The shapes for a node and all that it holds, from back to front.
 * @param {Node} node
 * @param {DOMPoint} origin Where the drawing's top left corner is in the window.
 * @returns {SVGElement[]}
 */
function draw(node, origin) {
  if (node instanceof Text) return linesOf(node, origin);
  if (!(node instanceof Element) || node.matches(LEFT_OUT)) return [];
  const style = getComputedStyle(node);
  if (style.display === "none" || style.visibility === "hidden" || node.matches("details:not([open])")) return [];
  if (node instanceof SVGSVGElement) return [copyPicture(node, origin)];
  const shapes = [...boxOf(node, style, origin), ...[...node.childNodes].flatMap((child) => draw(child, origin))];
  return style.opacity === "1" ? shapes : [shape("g", { opacity: style.opacity }, shapes)];
}

/**
 * An element's background and borders.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @param {DOMPoint} origin
 */
function boxOf(element, style, origin) {
  const background = paint("fill", style.backgroundColor);
  const borders = ["top", "right", "bottom", "left"].map((side) => ({
    ...paint("stroke", style.getPropertyValue(`border-${side}-color`)),
    "stroke-width": parseFloat(style.getPropertyValue(`border-${side}-width`)),
  }));
  const hasOutline = borders.every((border) => border["stroke-width"] > 0);
  return [...element.getClientRects()].flatMap(({ left, top, width, height }) => {
    const x = left - origin.x;
    const y = top - origin.y;
    const rx = Math.min(parseFloat(style.borderTopLeftRadius), height / 2);
    const area = { x, y, width, height, rx, ...background };
    if (hasOutline) return [shape("rect", { ...area, ...borders[0] })];
    const corners = [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
      [x, y],
    ];
    const sides = borders.flatMap((border, side) => {
      const [[x1, y1], [x2, y2]] = corners.slice(side);
      return border["stroke-width"] > 0 ? [shape("line", { x1, y1, x2, y2, ...border })] : [];
    });
    return background.fill === "none" ? sides : [shape("rect", area), ...sides];
  });
}

/**
 * One `<text>` for each line over which the browser has spread a text.
 * @param {Text} text
 * @param {DOMPoint} origin
 */
function linesOf(text, origin) {
  const style = getComputedStyle(/** @type {Element} */ (text.parentElement));
  /** @type {{ box: DOMRect, start: number, end: number }[]} */
  const lines = [];
  const range = new Range();
  for (const { 0: letter, index } of text.data.matchAll(/\S/gu)) {
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const box = [...range.getClientRects()].at(-1);
    if (!box) continue;
    const line = lines.at(-1);
    if (line && box.top < line.box.top + line.box.height / 2) line.end = index + letter.length;
    else lines.push({ box, start: index, end: index + letter.length });
  }
  return lines.map(({ box, start, end }) => {
    const words = text.data.slice(start, end).replace(/\s+/g, " ");
    const baseline = box.top + metricsOf(words, style).fontBoundingBoxAscent;
    const place = { x: box.left - origin.x, y: baseline - origin.y };
    return shape("text", { ...place, ...fontOf(style), ...paint("fill", style.color) }, [words]);
  });
}
