// The worker's script. It says that it has loaded, receives a compiled module, says that it is ready, and then answers
// requests.

import { instantiate } from "./instance.js";

// A worker keeps nobody waiting, so its slice of time is as good as endless.
const SLICE_MS = 2 ** 31;

/** @param {Awaited<ReturnType<typeof instantiate>>} workOn */
function serve(workOn) {
  addEventListener("message", ({ data: request }) => {
    let isOver = false;
    while (!isOver) isOver = workOn(request, SLICE_MS, (report) => postMessage(report));
  });
  postMessage("ready");
}

addEventListener("message", ({ data }) => instantiate(data.name, data.module).then(serve, reportError), { once: true });
addEventListener("messageerror", () => reportError(new Error("The module did not reach the worker.")));
postMessage("loaded");
