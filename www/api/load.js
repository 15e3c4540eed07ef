// Loads the WebAssembly module, once, in a browser, a worker or Node.

import { inPackage } from "../shell/vite.js";
import instantiate from "./api.js";

/** @type {Promise<void> | undefined} */
let loading;
let isReady = false;

/**
 * The module is read as bytes, because streaming fails on hosts that send the wrong MIME type.
 * @param {URL} url
 */
async function read(url) {
  if (url.protocol === "file:" && globalThis.process?.versions?.node) {
    return (await import("node:fs/promises")).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  return response.arrayBuffer();
}

/** @param {unknown} source Anything but the module or its address is ignored, as when `init` is a callback. */
async function load(source) {
  if (source instanceof WebAssembly.Module || source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    await instantiate({ module_or_path: source });
    return;
  }
  const url =
    typeof source === "string" || source instanceof URL
      ? new URL(source, globalThis.location?.href ?? import.meta.url)
      : inPackage(new URL("binstretch_bg.wasm", import.meta.url));
  try {
    await instantiate({ module_or_path: await read(url) });
  } catch (cause) {
    throw new Error(`Could not load ${url} (${cause})`, { cause });
  }
}

/**
 * Calls share one load. After a failure, the next call tries again.
 * @param {unknown} [source]
 */
export function init(source) {
  loading ??= load(source).then(
    () => void (isReady = true),
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/**
 * Wraps a function, so that a call before `init` has finished throws a clear error.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {string} name
 * @param {(...values: Arguments) => Result} call
 * @returns {(...values: Arguments) => Result}
 */
export function whenReady(name, call) {
  return (...values) => {
    if (!isReady) throw new Error(`binstretch is not loaded yet: await init() before calling ${name}().`);
    return call(...values);
  };
}
