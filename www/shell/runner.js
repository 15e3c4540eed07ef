// Starts a "runner", which answers the page's requests. A runner is a worker if the browser allows one. Otherwise it
// works on the page's own thread, in slices of time that are short enough to keep the page responding.

import { instantiate } from "./instance.js";
import { WORKER_STARTS, checkRelease, compile } from "./sources.js";
import { withDeadline } from "./deadline.js";

/**
 * @typedef {import("./instance.js").Report} Report
 *
 * @typedef {object} Runner
 * @property {(request: unknown, onreport: (report: Report) => void) => void} run
 * @property {() => void} stop
 * @property {boolean} isReusable whether it may be given another request when it is done
 */

const SLICE_MS = 40;
// A worker that has not started by then counts as refused.
const START_LIMIT_MS = 15_000;

/** @type {Record<string, Promise<WebAssembly.Module>>} */
const modules = {};

/**
 * Each module is compiled once. After a failure the next call tries again, since the network may be back.
 * @param {string} name
 */
function compileOnce(name) {
  return (modules[name] ??= compile(name).catch((error) => {
    delete modules[name];
    throw error;
  }));
}

/**
 * @param {Worker} worker
 * @param {string} name
 * @param {WebAssembly.Module} module
 * @returns {Promise<Runner>}
 */
function inWorker(worker, name, module) {
  const stop = () => worker.terminate();
  /** @type {Runner["run"]} */
  const run = (request, onreport) => {
    worker.onmessage = ({ data }) => onreport(data);
    worker.onerror = () => onreport({ stage: "failed", failure: "Crash" });
    worker.postMessage(request);
  };
  return new Promise((resolve, reject) => {
    const refuse = () => reject(stop());
    const timer = setTimeout(refuse, START_LIMIT_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      refuse();
    };
    worker.onmessage = ({ data }) => {
      if (data === "loaded") return worker.postMessage({ name, module });
      clearTimeout(timer);
      resolve({ run, stop, isReusable: true });
    };
  });
}

/**
 * @param {string} name
 * @param {WebAssembly.Module} module
 */
async function inAnyWorker(name, module) {
  for (const start of WORKER_STARTS) {
    try {
      return await inWorker(start(), name, module);
    } catch {
      // The browser has refused this way to start a worker. The next way may be allowed.
    }
  }
  return undefined;
}

/**
 * @param {string} name
 * @param {WebAssembly.Module} module
 * @returns {Promise<Runner>}
 */
async function inSlices(name, module) {
  const workOn = await instantiate(name, module);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  /** @type {Runner["run"]} */
  const run = (request, onreport) => {
    /** @type {Report | undefined} */
    let latest;
    const isOver = workOn(request, SLICE_MS, (report) => (latest = report));
    if (!isOver) timer = setTimeout(() => run(request, onreport), 10);
    if (latest) onreport(latest);
  };
  // It is not reused, so that the next request tries a worker again.
  return { run, stop: () => clearTimeout(timer), isReusable: false };
}

/**
 * A runner that answers each request with the reason why no other could start.
 * @param {import("./instance.js").Failure} failure the reason, unless the trouble is with the host
 * @returns {Promise<Runner>}
 */
async function failing(failure) {
  const reasons = /** @type {const} */ ({ current: failure, outdated: "Outdated", unreachable: "Download" });
  const reason = reasons[await checkRelease()];
  return { run: (_, onreport) => onreport({ stage: "failed", failure: reason }), stop() {}, isReusable: false };
}

/**
 * @param {string} name
 * @param {AbortSignal} signal says that the runner is not wanted any more
 * @returns {Promise<Runner | undefined>}
 */
export async function startRunner(name, signal) {
  try {
    const module = await compileOnce(name);
    if (signal.aborted) return undefined;
    const worker = await inAnyWorker(name, module);
    if (name !== "script") return worker ?? (await inSlices(name, module));
    // A student's rule may never return, and nothing could stop it on the page's own thread.
    return worker ? withDeadline(worker) : failing("NoWorker");
  } catch {
    return failing("Download");
  }
}
