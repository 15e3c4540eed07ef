// Takes the place of `www/shell/sources.js` in the offline page, which holds the WebAssembly and the worker as text.

import { workerOf } from "../shell/blob-worker.js";

/** @param {string} id */
const inlined = (id) => document.getElementById(id)?.textContent ?? "";

/** @param {string} name */
export const compile = (name) => WebAssembly.compile(Uint8Array.from(atob(inlined(name)), (letter) => letter.charCodeAt(0)));

export const WORKER_STARTS = [() => workerOf(inlined("worker"))];

export const newestRelease = () => Promise.reject(new Error("The offline page has no other release."));
