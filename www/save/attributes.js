// SVG elements, and their attributes in the plain forms that browsers, rsvg, Inkscape and svg2pdf read alike.

/** These fonts have the same widths, and every system has one of them. `src/ui/share/save/page.css` names them too. */
export const FONTS = "Arial, 'Liberation Sans', Helvetica, sans-serif";

const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {number} number */
export const rounded = (number) => Number(number.toFixed(3));

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(name, attributes, children = []) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    element.setAttribute(key, String(typeof value === "number" ? rounded(value) : value));
  }
  element.append(...children);
  return element;
}

/**
 * A fill or a stroke, with its opacity in an attribute of its own.
 * @param {"fill" | "stroke"} name
 * @param {string} computed What the browser has computed: `rgb(…)`, `color(srgb …)`, `url(…)` or `none`.
 * @returns {Record<string, string | number>}
 */
export function paint(name, computed, opacity = "1") {
  if (!/^(rgb|color)/.test(computed)) return { [name]: computed.replaceAll('"', "") };
  const [red, green, blue, alpha = 1] = (computed.match(/[\d.]+/g) ?? []).map(Number);
  const channels = [red, green, blue].map((channel) =>
    Math.round(computed.startsWith("color") ? 255 * channel : channel),
  );
  const share = alpha * Number(opacity);
  if (share === 0) return { [name]: "none" };
  return { [name]: `rgb(${channels.join(", ")})`, ...(share < 1 && { [`${name}-opacity`]: share }) };
}

/**
 * The size and the weight of a text. Inkscape drops a weight that its font lacks, so there are only two.
 * @param {CSSStyleDeclaration} style
 */
export const fontOf = (style) => ({
  "font-size": parseFloat(style.fontSize),
  "font-weight": Number(style.fontWeight) >= 600 ? "bold" : "normal",
});

/**
 * @param {string} words
 * @param {CSSStyleDeclaration} style
 */
export function metricsOf(words, style) {
  pen.font = `${fontOf(style)["font-weight"]} ${style.fontSize} ${FONTS}`;
  return pen.measureText(words);
}
