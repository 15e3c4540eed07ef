// The game search in WebAssembly, on the games of the Play tab's levels and one larger: `scripts/bench game`.

import assert from "node:assert/strict";

import { solveGame } from "./api.mjs";

const GAMES = [[3, 3, 4], [3, 14, 19], [4, 14, 19], [3, 33, 45], [5, 14, 19], [6, 11, 15], [3, 82, 112]];

// A player waits for the first search, which runs before the engine has optimised the code.
console.log(`\n\`solveGame\` in Node ${process.versions.node}, one run each.\n`);
console.log("| bins, capacity, target | search (aim for a level: ≤ 2000 ms) |\n| --- | --- |");
for (const [bins, capacity, target] of GAMES) {
  const start = performance.now();
  const { winner } = solveGame({ bins, capacity, target }, { timeLimitMs: Infinity });
  const took = performance.now() - start;
  assert.equal(winner, "adversary");
  console.log(`| (${bins}, ${capacity}, ${target}) | ${took.toFixed(1)} ms |`);
}
