// Ends a student's rule that does not return. Rhai's count of steps does not see inside Rhai's own functions.

/** A search reports its progress between two calls of the rule, ten times a second. It may be silent for this long. */
const SECONDS = 10;

/**
 * @param {import("./runner.js").Runner} worker
 * @returns {import("./runner.js").Runner}
 */
export function withDeadline(worker) {
  /** @type {ReturnType<typeof setInterval> | undefined} */
  let clock;
  return {
    run(request, onreport) {
      // The seconds are counted one by one, so that the time for which a laptop sleeps does not count.
      let silentSeconds = 0;
      clock = setInterval(() => {
        silentSeconds += 1;
        if (silentSeconds === SECONDS) onreport({ stage: "failed", failure: { Deadline: { seconds: SECONDS } } });
      }, 1000);
      worker.run(request, (report) => {
        silentSeconds = 0;
        onreport(report);
      });
    },
    stop() {
      clearInterval(clock);
      worker.stop();
    },
    // The memory that one rule has lost must not count against the next.
    isReusable: false,
  };
}
