// Drawings as SVG files, as PNG files, and as a zip of both.

import { zipSync } from "fflate";

import { SHAPE } from "./drawing.js";

/** In pixels. */
const PNG_WIDTH = 2400;

/** @param {SVGSVGElement} drawing */
const textOf = (drawing) => new XMLSerializer().serializeToString(drawing);

/** @param {SVGSVGElement} drawing */
export const svgFile = (drawing) => new Blob([textOf(drawing)], { type: "image/svg+xml" });

/**
 * @param {SVGSVGElement} drawing
 * @returns {Promise<Blob>}
 */
export async function pngFile(drawing) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(textOf(drawing))}`;
  await image.decode().catch(() => {
    throw new Error(
      "If the site has a Content Security Policy, a PNG needs “img-src data:” in it. A PDF and an SVG do not.",
    );
  });
  const canvas = new OffscreenCanvas(PNG_WIDTH, PNG_WIDTH / SHAPE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * The files have the numbers of the PDF's pages, with zeros in front, so that they sort in that order.
 * @param {string} name
 * @param {number} count
 * @param {AsyncIterable<SVGSVGElement>} drawings
 */
export async function zipFile(name, count, drawings) {
  /** @param {Blob} file */
  const bytesOf = async (file) => new Uint8Array(await file.arrayBuffer());
  /** @type {import("fflate").Zippable} */
  const files = {};
  let page = 0;
  for await (const drawing of drawings) {
    const number = String(++page).padStart(Math.max(2, String(count).length), "0");
    files[`${name}-${number}.svg`] = await bytesOf(svgFile(drawing));
    // A PNG is compressed already.
    files[`${name}-${number}.png`] = [await bytesOf(await pngFile(drawing)), { level: 0 }];
  }
  return new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (zipSync(files))], { type: "application/zip" });
}
