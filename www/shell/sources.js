// Where the page's files come from. The offline page has `www/offline/sources.js` in this file's place.

import { FILES, FOLDER } from "built:release";

import { workerOf } from "./blob-worker.js";
import { inPackage } from "./vite.js";

const WORKER = inPackage(FILES["worker.js"]);
export const STYLES = inPackage(FILES["index.css"]);
export const PAGE = inPackage(new URL("../index.html", import.meta.url));

/** A download is tried once with each of these time limits. The limits grow, so that a slow line succeeds too. */
const LIMITS_MS = [20_000, 60_000, 180_000];

/**
 * After a failure the cache is passed by, since it may have kept the bad reply.
 * @type {RequestCache}
 */
let cache = "default";

/**
 * @param {URL} address
 * @param {RequestInit} [options]
 */
async function download(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${address.pathname}: HTTP status ${response.status}`);
  return response;
}

/** @param {string} name */
export async function compile(name) {
  for (let attempt = 0; ; attempt++) {
    try {
      const signal = AbortSignal.timeout(LIMITS_MS[attempt]);
      const response = await download(inPackage(FILES[`${name}_bg.wasm`]), { cache, signal });
      // Browsers compile during the download only if the host sends the right type.
      if (response.headers.get("Content-Type") === "application/wasm") return await WebAssembly.compileStreaming(response);
      return await WebAssembly.compile(await response.arrayBuffer());
    } catch (error) {
      cache = "reload";
      if (attempt + 1 === LIMITS_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, 300 * (attempt + 1)));
    }
  }
}

/**
 * Finds out whether the host still has this release. If it does not, the cache gets the new entry points, so that a
 * reload brings the new release to a frame or an element too.
 * @returns {Promise<"current" | "outdated" | "unreachable">}
 */
export async function checkRelease() {
  /** @param {string} file */
  const refresh = async (file) => (await fetch(new URL(file, PAGE), { cache: "reload" })).text();
  try {
    const newest = (await refresh("embed.js")).match(/release-[\da-f]{10}/)?.[0];
    if (!newest || newest === FOLDER) return "current";
    await Promise.all([refresh("index.html"), refresh("./")]);
    return "outdated";
  } catch {
    return "unreachable";
  }
}

/**
 * The page and all that it can load, by their paths in the site.
 * @returns {Promise<Record<string, Uint8Array>>}
 */
export async function siteFiles() {
  /** @param {string} path */
  const read = async (path) => [path, new Uint8Array(await (await download(new URL(path, PAGE))).arrayBuffer())];
  const paths = await (await download(new URL(`${FOLDER}/files.json`, PAGE))).json();
  return Object.fromEntries(await Promise.all(paths.map(read)));
}

/**
 * These are the ways to start a worker, the best first. A worker cannot start from another origin's address, but may import from there.
 * @type {(() => Worker)[]}
 */
export const WORKER_STARTS = [
  ...(WORKER.origin === self.origin ? [() => new Worker(WORKER)] : []),
  () => workerOf(`import(${JSON.stringify(WORKER)}).catch(reportError)`),
];
