// Passes the page's questions on to a runner, and stops one that is busy with a question that is void.

import { startRunner } from "./runner.js";

// Quick input in a row asks only its last question.
const QUIET_MS = 60;
// A question on many items waits for a real pause, and until the browser has dealt with the long address
// (`address.js`). Both at once would leave a small machine no processor for the next click.
const MANY_ITEMS = 2000;
const PAUSE_MS = 800;

/** @param {Pick<import("../page.js").Handle, "question" | "answer">} page */
export function createSolver(page) {
  /** @type {Promise<import("./runner.js").Runner | undefined> | undefined} */
  let started;
  let isBusy = false;
  /** @type {number | undefined} */
  let current;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function dismiss() {
    started?.then((runner) => runner?.stop());
    started = undefined;
    isBusy = false;
  }

  /** @param {number} ticket */
  async function begin(ticket) {
    /** @param {import("./runner.js").Report} report */
    function hear({ stage, text = "" }) {
      if (ticket !== current) return;
      if (stage === "crashed") dismiss();
      isBusy = stage === "progress";
      page.answer(ticket, text);
    }

    const runner = await (started ??= startRunner().catch(() => undefined));
    const question = ticket === current && page.question(ticket);
    if (!question) return;
    isBusy = true;
    if (runner) runner.run(question, hear);
    else hear({ stage: "crashed" });
  }

  return {
    /**
     * @param {number} ticket
     * @param {boolean} hasQuestion
     * @param {number} items
     */
    ask(ticket, hasQuestion, items) {
      current = ticket;
      clearTimeout(timer);
      if (isBusy) dismiss();
      if (hasQuestion) timer = setTimeout(() => begin(ticket), items > MANY_ITEMS ? PAUSE_MS : QUIET_MS);
    },
    destroy() {
      current = undefined;
      clearTimeout(timer);
      dismiss();
    },
  };
}
