// Starts the page's WebAssembly, once.

import init, { Embedded, startSite } from "../page.js";
import { compile } from "./sources.js";

/** @type {Promise<unknown> | undefined} */
let started;

export async function loadEngine() {
  started ??= compile("page").then((module) => init({ module_or_path: module }));
  // After a failure, the next call tries again.
  started.catch(() => (started = undefined));
  await started;
  return { Embedded, startSite };
}
