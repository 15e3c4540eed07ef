// Makes a PDF, a zip, an SVG or a PNG file from pages that the app lays out one after the other.

import { notLoaded } from "../shell/save.js";
import { drawingOf } from "./drawing.js";
import { pngFile, svgFile, zipFile } from "./pictures.js";

/**
 * Lays out a page, counted from 0, and gives its element. Gives nothing once the user has stopped the saving.
 * @typedef {(page: number) => HTMLElement | undefined} TurnTo
 */

/**
 * @param {string} name The file's name, without its ending.
 * @param {"pdf" | "zip" | "svg" | "png"} format
 * @param {number} count The number of pages.
 * @param {TurnTo} turnTo
 * @returns {Promise<Blob>}
 */
export async function makeFile(name, format, count, turnTo) {
  const drawings = drawPages(count, turnTo);
  if (format === "pdf") return (await import("./pdf.js").catch(notLoaded)).pdfFile(name, drawings);
  if (format === "zip") return zipFile(name, count, drawings);
  const drawing = /** @type {SVGSVGElement} */ ((await drawings.next()).value);
  return format === "svg" ? svgFile(drawing) : pngFile(drawing);
}

/**
 * @param {number} count
 * @param {TurnTo} turnTo
 */
async function* drawPages(count, turnTo) {
  for (let page = 0; page < count; page++) {
    const layOut = () => {
      const element = turnTo(page);
      if (!element) throw new Error("The saving was stopped.");
      return element;
    };
    await letBrowserWork();
    const element = layOut();
    // A hard offline packing comes from a worker.
    while (layOut().querySelector("[data-verdict=pending]")) await new Promise((resolve) => setTimeout(resolve, 50));
    yield element.matches("figure") ? await drawFigure(element, layOut) : drawingOf(element);
  }
}

/**
 * Draws a figure of the article, as the reader has left it. For that the figure takes the width and the colours of a
 * slide. It has its own again before the browser paints, so the reader sees nothing of this.
 * @param {HTMLElement} figure
 * @param {() => void} layOut
 */
async function drawFigure(figure, layOut) {
  await finishAnimations(figure);
  const { scrollX, scrollY } = window;
  const closedFold = figure.closest("details:not([open])");
  /** @param {boolean} isPosing */
  const pose = (isPosing) => {
    closedFold?.toggleAttribute("open", isPosing);
    for (const name of ["light", "for-slide"]) figure.classList.toggle(name, isPosing);
    layOut();
  };
  try {
    pose(true);
    return drawingOf(figure);
  } finally {
    pose(false);
    scrollTo({ left: scrollX, top: scrollY, behavior: "instant" });
  }
}

/**
 * Brings all motion to its end, and waits until the app has heard of that.
 * @param {Element} element
 */
function finishAnimations(element) {
  const running = element.getAnimations({ subtree: true }).filter(({ playState }) => playState === "running");
  const ends = running.map(
    (animation) =>
      new Promise((resolve) => {
        animation.addEventListener("finish", resolve);
        animation.addEventListener("cancel", resolve);
        animation.finish();
      }),
  );
  return Promise.all(ends);
}

/** Lets the browser show the progress, and take a click on "Stop". A timer would crawl in a tab that is not in front. */
function letBrowserWork() {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(null);
  return new Promise((resolve) => (port2.onmessage = resolve));
}
