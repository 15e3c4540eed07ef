// Passes requests on to a runner, and stops one that is busy with a cancelled request. See `src/ui/browser/worker.rs`.

import { startRunner } from "./runner.js";

/** After a failed download, a request that still stands is tried again this much later. */
const RETRY_MS = 3000;

export class Solver {
  #name;
  /** @type {Promise<import("./runner.js").Runner | undefined> | undefined} */
  #runner;
  /** Tells a runner that is still starting that it has been stopped. */
  #starting = new AbortController();
  #isBusy = false;
  /** @type {((response: unknown) => void) | undefined} */
  #onresponse;

  /** @param {string} name the module that does the work */
  constructor(name) {
    this.#name = name;
  }

  /**
   * @param {unknown} request
   * @param {(response: unknown) => void} onresponse gets `{ Failed: failure }` if the work fails
   */
  async ask(request, onresponse) {
    this.cancel();
    this.#onresponse = onresponse;
    const stands = () => this.#onresponse === onresponse;
    const runner = await (this.#runner ??= startRunner(this.#name, this.#starting.signal));
    if (!runner || !stands()) return;

    this.#isBusy = true;
    runner.run(request, (report) => {
      if (!stands()) return;
      this.#isBusy = report.stage === "progress";
      if (report.stage === "failed" || (report.stage === "done" && !runner.isReusable)) this.#stopRunner();
      if (report.stage !== "failed") return onresponse(report.response);

      if (report.failure === "Download") setTimeout(() => stands() && this.ask(request, onresponse), RETRY_MS);
      onresponse({ Failed: report.failure });
    });
  }

  /** A busy runner is stopped. An idle runner is kept, because what it has proved serves the next request. */
  cancel() {
    this.#onresponse = undefined;
    if (this.#isBusy) this.#stopRunner();
  }

  stop() {
    this.#onresponse = undefined;
    this.#stopRunner();
  }

  #stopRunner() {
    this.#starting.abort();
    this.#starting = new AbortController();
    this.#runner?.then((runner) => runner?.stop());
    this.#runner = undefined;
    this.#isBusy = false;
  }
}
