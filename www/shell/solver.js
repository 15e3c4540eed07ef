// Passes requests on to a runner, and stops one that is busy with a cancelled request. See `src/ui/browser/solver.rs`.

import { startRunner } from "./runner.js";
import { newestRelease } from "./sources.js";

/**
 * While this page was open, a new release may have replaced some of the files.
 * @param {import("./glue.js").Name} name
 */
const startAnyRunner = (name) => startRunner(name).catch(async () => (await newestRelease()).startRunner(name));

export class Solver {
  #name;
  /** @type {Promise<import("./runner.js").Runner | undefined> | undefined} */
  #runner;
  #isBusy = false;
  /** @type {((response: unknown) => void) | undefined} */
  #onresponse;

  /** @param {import("./glue.js").Name} name */
  constructor(name) {
    this.#name = name;
  }

  /**
   * @param {unknown} request
   * @param {(response: unknown) => void} onresponse gets `undefined` if the work fails
   */
  async ask(request, onresponse) {
    /** @param {import("./runner.js").Report} report */
    const onreport = ({ stage, response }) => {
      if (this.#onresponse !== onresponse) return;
      // After work on this thread, the next request tries a worker again.
      if (stage === "crashed" || (stage === "done" && runner?.isOnPageThread)) this.stop();
      this.#isBusy = stage === "progress";
      onresponse(response);
    };

    this.#onresponse = onresponse;
    const runner = await (this.#runner ??= startAnyRunner(this.#name).catch(() => undefined));
    if (this.#onresponse !== onresponse) return;
    this.#isBusy = true;
    if (runner) runner.run(request, onreport);
    else onreport({ stage: "crashed" });
  }

  /** A busy runner is stopped. An idle runner is kept, because what it has proved serves the next request. */
  cancel() {
    this.#onresponse = undefined;
    if (this.#isBusy) this.stop();
  }

  stop() {
    this.#runner?.then((runner) => runner?.stop());
    this.#runner = undefined;
    this.#isBusy = false;
  }
}
