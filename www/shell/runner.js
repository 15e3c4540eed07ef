// Starts a "runner", which answers the page's requests. A runner is a worker if the browser allows one. Otherwise it
// works on the page's own thread, in slices of time that are short enough to keep the page responding.

import { instantiate } from "./glue.js";
import { WORKER_STARTS, compile } from "./sources.js";

/**
 * @typedef {import("./glue.js").Name} Name
 * @typedef {{ stage: "loaded" | "ready" | "progress" | "done" | "crashed", response?: unknown }} Report
 * @typedef {{ run(request: unknown, onreport: (report: Report) => void): void, stop(): void, isOnPageThread?: true }} Runner
 */

const SLICE_MS = 40;
// A worker that has not started by then counts as refused.
const START_LIMIT_MS = 15_000;

/** @type {Partial<Record<Name, Promise<WebAssembly.Module>>>} */
const modules = {};

/**
 * Each module is compiled once. After a failure the next call tries again, since the network may be back.
 * @param {Name} name
 */
function compileOnce(name) {
  return (modules[name] ??= compile(name).catch((error) => {
    delete modules[name];
    throw error;
  }));
}

/**
 * @param {Worker} worker
 * @param {Name} name
 * @param {WebAssembly.Module} module
 * @returns {Promise<Runner>}
 */
function inWorker(worker, name, module) {
  const stop = () => worker.terminate();
  /** @type {Runner["run"]} */
  const run = (request, onreport) => {
    worker.onmessage = ({ data }) => onreport(data);
    worker.onerror = () => onreport({ stage: "crashed" });
    worker.postMessage(request);
  };
  return new Promise((resolve, reject) => {
    const refuse = () => reject(stop());
    const timer = setTimeout(refuse, START_LIMIT_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      refuse();
    };
    worker.onmessage = (/** @type {MessageEvent<Report>} */ { data }) => {
      if (data.stage === "loaded") return worker.postMessage({ name, module });
      clearTimeout(timer);
      resolve({ run, stop });
    };
  });
}

/**
 * @param {Name} name
 * @param {WebAssembly.Module} module
 * @returns {Promise<Runner>}
 */
async function inSlices(name, module) {
  const respond = await instantiate(name, module);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  /** @type {Runner["run"]} */
  const run = (request, onreport) => {
    let progress;
    let response;
    try {
      response = respond(request, SLICE_MS, (known) => (progress = known));
    } catch {
      return onreport({ stage: "crashed" });
    }
    if (response !== undefined) return onreport({ stage: "done", response });
    timer = setTimeout(() => run(request, onreport), 10);
    if (progress !== undefined) onreport({ stage: "progress", response: progress });
  };
  return { run, stop: () => clearTimeout(timer), isOnPageThread: true };
}

/**
 * @param {Name} name
 * @returns {Promise<Runner>}
 */
export async function startRunner(name) {
  const module = await compileOnce(name);
  for (const start of WORKER_STARTS) {
    try {
      return await inWorker(start(), name, module);
    } catch {
      // The browser has refused this way to start a worker. The next way may be allowed.
    }
  }
  return inSlices(name, module);
}
