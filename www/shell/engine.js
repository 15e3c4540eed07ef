// Starts a page's WebAssembly. `boot.js` and `embed.js` import this file.

import GLUE from "built:pages";

import { compile } from "./sources.js";

export { PAGE, STYLES, siteFiles } from "./sources.js";

/** @type {Record<string, Promise<typeof import("../page.js")>>} */
const started = {};

/** @param {string} name */
async function start(name) {
  const [glue, module] = await Promise.all([GLUE[name](), compile(name)]);
  await glue.default({ module_or_path: module });
  return glue;
}

/**
 * Each module is started once. After a failure, the next call tries again.
 * @param {string} name
 */
export function loadModule(name) {
  started[name] ??= start(name).catch((error) => {
    delete started[name];
    throw error;
  });
  return started[name];
}

/**
 * Homework has a module of its own, so that the first screen does not carry it.
 * @param {HTMLElement} root its `data-link` stands in for the address's fragment
 */
function moduleFor(root) {
  let fragment = root.dataset.link ?? location.hash.slice(1);
  // Mail programs encode a whole fragment, or write its `&` as in HTML. See `src/formats/link/split.rs`.
  if (!fragment.includes("=")) fragment = fragment.replace(/%(25)*(26|3B|3D)/gi, (_, _again, code) => decodeURIComponent(`%${code}`));
  return /(^|&)(amp;|#0?38;|#x26;)*homework(=|&|$)/i.test(fragment) ? "homework" : "page";
}

/** @param {HTMLElement} root */
export async function startSite(root) {
  const name = moduleFor(root);
  /** @param {Event} event */
  function leaveForOtherModule(event) {
    if (moduleFor(root) === name) return;
    event.stopImmediatePropagation();
    location.reload();
  }
  addEventListener("popstate", leaveForOtherModule);
  addEventListener("hashchange", leaveForOtherModule);
  (await loadModule(name)).startSite(root);
}
