// Runs one of the modules that the page hands work to, on the thread that imports this file.

import GLUE from "built:workers";

/**
 * Why work has failed. This is how serde writes `Failure` in `src/worker/messages.rs`.
 * @typedef {"Download" | "Outdated" | "NoWorker" | "Crash" | { Deadline: { seconds: number } } | { Memory: { megabytes: number } }} Failure
 *
 * @typedef {{ stage: "progress" | "done", response: unknown } | { stage: "failed", failure: Failure }} Report
 */

/** `build.rs` sets this limit on the memory of the module that runs students' rules. */
const SCRIPT_MEGABYTES = 512;

/**
 * Rust ends in the same way for a panic as for a lack of memory, so the size of the memory has to tell them apart. A
 * text that doubles is refused while much of the memory is still free.
 * @param {string} name
 * @param {WebAssembly.Memory} memory
 * @returns {Failure}
 */
function causeOfCrash(name, memory) {
  const isMemory = name === "script" && memory.buffer.byteLength > (SCRIPT_MEGABYTES / 4) * 2 ** 20;
  return isMemory ? { Memory: { megabytes: SCRIPT_MEGABYTES } } : "Crash";
}

/**
 * Starts a module. The function that this gives works on a request for one slice of time, and says whether the work is over.
 * @param {string} name
 * @param {WebAssembly.Module} module
 * @returns {Promise<(request: unknown, sliceMs: number, onreport: (report: Report) => void) => boolean>}
 */
export async function instantiate(name, module) {
  const { default: init, respond } = await GLUE[name]();
  const { memory } = await init({ module_or_path: module });
  return (request, sliceMs, onreport) => {
    let response;
    try {
      response = respond(request, sliceMs, (progress) => onreport({ stage: "progress", response: progress }));
    } catch {
      onreport({ stage: "failed", failure: causeOfCrash(name, memory) });
      return true;
    }
    if (response !== undefined) onreport({ stage: "done", response });
    return response !== undefined;
  };
}
