import assert from "node:assert/strict";
import { test } from "node:test";

import { solveGame, testRefusals } from "./library.mjs";

const game = (bins, capacity, target) => ({ bins, capacity, target });
const solve = (...rules) => solveGame(game(...rules), { timeLimitMs: Infinity });

const RESULTS = {
  adversary: [[2, 3, 4], [3, 14, 19], [3, 17, 23], [3, 33, 45], [4, 14, 19], [5, 14, 19], [2_000_000, 3, 4], [1, 9, 9]],
  algorithm: [[2, 3, 5], [3, 11, 15], [3, 16, 22], [3, 22, 30], [4, 11, 15], [1, 9, 10], [7, 1, 2], [3, 14, 2 ** 32 - 1]],
  unknown: [[1000, 1000, 1400]],
};

for (const [winner, games] of Object.entries(RESULTS)) {
  for (const rules of games) {
    test(`the winner of ${rules} is ${winner}`, () => assert.deepEqual(solve(...rules), { winner }));
  }
}

test("the options may be left out", () => {
  assert.deepEqual(solveGame(game(3, 14, 19)), { winner: "adversary" });
});

test("a search that runs out of time says so", () => {
  for (const timeLimitMs of [0, 50]) {
    assert.deepEqual(solveGame(game(8, 14, 19), { timeLimitMs }), { winner: "unknown" });
  }
});

test("the deepest searches fit on the stack", () => {
  assert.deepEqual(solve(3, 200, 295), { winner: "algorithm" });
  assert.deepEqual(solve(40, 4, 6), { winner: "algorithm" });
});

const REFUSALS = [
  [[], /game must be an object \{ bins, capacity, target \}, not undefined/],
  [[{ bins: 3, capacity: 14 }], /“target” is missing/],
  [[{ ...game(3, 14, 19), timeLimitMs: 5 }], /unknown key “timeLimitMs”/],
  [[game(0, 14, 19)], /bins must be a whole number from 1 to 2,000,000, not “0”/],
  [[game(3, 14.5, 19)], /capacity must be a whole number from 1 to 4,294,967,295, not “14.5”/],
  [[game(3, 0, 19)], /capacity must be .* not “0”/],
  [[game(3, 14, -1)], /target must be .* not “-1”/],
  [[game(3, 14, NaN)], /target must be .* not “NaN”/],
  [[game(3, 14, 2 ** 32 + 19)], /target must be .* not “4294967315”/],
  [[game(3, [14], 19)], /“capacity” must be .* not an array/],
  [[game(3, 14, 19), { timeLimitMs: -1 }], /“timeLimitMs” must be 0 or more/],
];

testRefusals(solveGame, REFUSALS, () => assert.deepEqual(solve(3, 14, 19), { winner: "adversary" }));
