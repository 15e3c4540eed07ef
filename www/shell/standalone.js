// The picture as a file that needs nothing else: in the light colours, with its styles written into each shape.

import { LETTERS_RULE } from "./letters.js";

const NAMESPACE = "http://www.w3.org/2000/svg";
const MARGIN = 12;
const LEGEND = 26;
const CAPTION = { "font-size": 12, fill: "#565d6b" };
const PNG_WIDTH = 2400;
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray"];
const TYPE = ["font-size", "font-style", "font-weight", "text-anchor"];
// Slide programs know no `system-ui`.
const FONTS = "'binstretch letters', Inter, 'Segoe UI', Helvetica, Arial, sans-serif";

/** @typedef {{ blob: Blob, width: number, height: number }} Drawing */

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function element(name, attributes, ...children) {
  const made = document.createElementNS(NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/**
 * Turns what the style sheet says of each shape into attributes, which every program reads.
 * @param {SVGElement} picture
 */
function inlineStyles(picture) {
  picture.querySelectorAll(".halo, .ghost, .cover, .more").forEach((hint) => hint.remove());
  const shapes = /** @type {SVGElement[]} */ ([...picture.querySelectorAll("*")]);
  const styles = shapes.map((shape) => {
    const style = getComputedStyle(shape);
    const names = shape instanceof SVGTextContentElement ? ["fill", ...TYPE] : shape.firstChild ? [] : PAINT;
    return names.map((name) => [name, style.getPropertyValue(name).replace(/px|"/g, "")]);
  });
  shapes.forEach((shape, index) => {
    const moved = shape.style.transform.replaceAll("px", "");
    for (const name of ["class", "style"]) shape.removeAttribute(name);
    for (const [name, value] of styles[index]) shape.setAttribute(name, value);
    if (moved) shape.setAttribute("transform", moved);
  });
}

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} light an element with the light colours
 * @param {number} y
 */
function legend(root, light, y) {
  return [...root.querySelectorAll(".legend li")].map((entry, index) => {
    const colour = getComputedStyle(light).getPropertyValue(`--${entry.firstElementChild?.className}`);
    // The entry with no colour of its own is the one for hatching.
    const mark = element("rect", { width: 12, height: 12, rx: 2, fill: colour.trim() || "url(#hatch-regular)" });
    const label = element("text", { x: 17, y: 10, ...CAPTION }, entry.textContent ?? "");
    return element("g", { transform: `translate(${MARGIN + 30 + 84 * index},${y})` }, mark, label);
  });
}

/**
 * What the page says around the picture, and the picture needs.
 * @param {HTMLElement} root
 */
function notes(root) {
  const window = root.querySelector(".overview small")?.textContent?.split(". ")[0];
  const culprit = root.querySelector(".culprit") && "The item with a red outline broke the guarantee.";
  return [window && `${window}. Sums count the other bins too.`, culprit].flatMap((note) => note || []);
}

/**
 * @param {HTMLElement} root
 * @returns {Drawing}
 */
export function asSvg(root) {
  const light = Object.assign(document.createElement("div"), { className: "light unseen" });
  root.append(light);
  // The main picture on the left, and the small ones in a column beside it.
  let [left, top, width, height] = [MARGIN, MARGIN, 580, 0];
  const pictures = [...root.querySelectorAll("svg.picture")].map((original, index) => {
    const copy = /** @type {SVGSVGElement} */ (light.appendChild(original.cloneNode(true)));
    const { width: across, height: down } = copy.viewBox.baseVal;
    inlineStyles(copy);
    const group = element("g", { transform: `translate(${left},${top})` }, ...copy.childNodes);
    [width, height] = [Math.max(width, left + across + MARGIN), Math.max(height, top + down + MARGIN)];
    if (index === 0) left += across + MARGIN;
    else top += down;
    return group;
  });
  const keys = legend(root, light, height);
  light.remove();
  height += LEGEND;
  for (const note of notes(root)) {
    keys.push(element("text", { x: MARGIN + 30, y: height + 4, ...CAPTION }, note));
    height += 18;
  }
  const svg = element(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, width, height, "font-family": FONTS },
    element("title", {}, "Online bin stretching"),
    element("style", {}, LETTERS_RULE),
    element("rect", { width, height, fill: "#fff" }),
    ...pictures,
    ...keys,
  );
  return { blob: new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }), width, height };
}

/**
 * @param {Drawing} drawing
 * @returns {Promise<Blob>}
 */
export async function asPng({ blob, width, height }) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await blob.text())}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [PNG_WIDTH, Math.round((PNG_WIDTH * height) / width)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("no PNG")))));
}
