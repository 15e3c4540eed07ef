// Where the page's files come from. The offline page has `www/offline/sources.js` in this file's place.
// Each address is spelled out, so that a bundler finds the file and takes it along.

import { workerOf } from "./blob-worker.js";
import { inPackage } from "./vite.js";

const WASM = {
  page: new URL("../page_bg.wasm", import.meta.url),
  work: new URL("../work_bg.wasm", import.meta.url),
  script: new URL("../script_bg.wasm", import.meta.url),
  workbook: new URL("../workbook_bg.wasm", import.meta.url),
};
const WORKER = inPackage(new URL("../shell/worker.js", import.meta.url));
export const STYLES = inPackage(new URL("../styles/index.css", import.meta.url));
export const PAGE = inPackage(new URL("../index.html", import.meta.url));

/** A download is tried once with each of these time limits. The limits grow, so that a slow line succeeds too. */
const LIMITS_MS = [20_000, 60_000, 180_000];

/** @param {keyof typeof WASM} name */
export async function compile(name) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await download(name, AbortSignal.timeout(LIMITS_MS[attempt]));
    } catch (error) {
      const isPermanent = error instanceof WebAssembly.CompileError || /status 4/.test(String(error));
      if (isPermanent || attempt + 1 === LIMITS_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, 300 * (attempt + 1)));
    }
  }
}

/**
 * The site's newest release, at an address that no cache has seen.
 * @returns {Promise<typeof import("./newest.js")>}
 */
export const newestRelease = () => import(/* @vite-ignore */ new URL(`shell/newest.js?${Date.now()}`, PAGE).href);

/**
 * @param {keyof typeof WASM} name
 * @param {AbortSignal} signal
 */
async function download(name, signal) {
  const response = await fetch(inPackage(WASM[name]), { signal });
  if (!response.ok) throw new Error(`${name}_bg.wasm: HTTP status ${response.status}`);
  // Browsers compile during the download only if the host sends the right type.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * These are the ways to start a worker, the best first. A worker cannot start from another origin's address, but may import from there.
 * @type {(() => Worker)[]}
 */
export const WORKER_STARTS = [
  ...(WORKER.origin === self.origin ? [() => new Worker(WORKER, { type: "module" })] : []),
  () => workerOf(`import(${JSON.stringify(WORKER)}).catch(reportError)`),
];
