// What the benchmarks in JavaScript share: a clock, and Markdown tables.

/**
 * The least CPU time of each run in milliseconds, which includes the garbage collector's threads. The runs take turns,
 * so that a busy spell of the machine slows all alike.
 * @param {number} rounds
 * @param {(() => unknown)[]} runs
 */
export function fastest(rounds, runs) {
  const best = runs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) {
      const start = process.cpuUsage();
      run();
      const { user, system } = process.cpuUsage(start);
      best[index] = Math.min(best[index], (user + system) / 1000);
    }
  }
  return best;
}

/** @param {(string | number)[]} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string[]} titles */
export function header(...titles) {
  console.log();
  row(...titles);
  row(...titles.map(() => "---"));
}
