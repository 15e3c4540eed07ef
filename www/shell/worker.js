// The worker's script. It reports that it has loaded, receives a compiled module, reports that it is ready, and then
// answers requests.

import { instantiate } from "./glue.js";

// A worker keeps nobody waiting, so its slice of time is as good as endless.
const SLICE_MS = 2 ** 31;

/** @param {import("./runner.js").Report} report */
const send = (report) => postMessage(report);

/** @param {Awaited<ReturnType<typeof instantiate>>} respond */
function serve(respond) {
  addEventListener("message", ({ data: request }) => {
    let response;
    do response = respond(request, SLICE_MS, (progress) => send({ stage: "progress", response: progress }));
    while (response === undefined);
    send({ stage: "done", response });
  });
  send({ stage: "ready" });
}

addEventListener("message", ({ data }) => instantiate(data.name, data.module).then(serve, reportError), { once: true });
addEventListener("messageerror", () => reportError(new Error("The module did not reach the worker.")));
send({ stage: "loaded" });
