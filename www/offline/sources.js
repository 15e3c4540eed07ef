// Takes the place of `www/shell/sources.js` in the offline page, which holds the WebAssembly and the worker as text.

import { workerOf } from "../shell/blob-worker.js";

/** @param {string} id */
const inlined = (id) => document.getElementById(id)?.textContent ?? "";

// Only the element needs these addresses, and the offline page has no element.
export const PAGE = undefined;
export const STYLES = undefined;

/** @param {string} name */
export function compile(name) {
  return WebAssembly.compile(Uint8Array.from(atob(inlined(`${name}_bg.wasm`)), (letter) => letter.charCodeAt(0)));
}

export const checkRelease = async () => "current";

/** The site is this one file, without what the app has drawn. */
export async function siteFiles() {
  const page = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  page.querySelector("#app")?.replaceChildren();
  return { "index.html": new TextEncoder().encode(`<!doctype html>${page.outerHTML}`) };
}

export const WORKER_STARTS = [() => workerOf(inlined("worker.js"))];
