// `pack` from JavaScript on a million numbers, beside `JSON.parse` of the same numbers: `scripts/bench border`.

import assert from "node:assert/strict";

import { pack } from "./api.mjs";
import { fastest, header, row } from "./measure.mjs";
import { wholeNumbers } from "../tests/api/offline-cases.mjs";

const COUNT = 1_000_000;
const ROUNDS = 5;

const between = wholeNumbers(1);

/** @type {[string, () => number][]} */
const SIZES = [
  ["whole", () => between(1, 13)],
  ["2 decimals", () => between(1, 1201) / 100],
  ["6 decimals", () => between(1, 12e6) / 1e6],
  ["all 17 digits", () => (12 * between(1, 2 ** 31)) / (2 ** 31 + 1)],
];

console.log(`${COUNT} sizes up to 12, with a tenth of the room to spare. CPU time, best of ${ROUNDS} runs.`);
header("sizes", "JSON.parse", "pack", "times JSON.parse", "from a Float64Array");
for (const [name, draw] of SIZES) {
  const items = Array.from({ length: COUNT }, draw);
  const bins = Math.ceil((1.1 * items.reduce((sum, size) => sum + size)) / 12);
  const [json, typed] = [JSON.stringify(items), Float64Array.from(items)];
  assert.equal(pack({ bins, items }).placements.length, COUNT);
  const runs = [() => JSON.parse(json), () => pack({ bins, items }), () => pack({ bins, items: typed })];
  const [parsing, plain, fromTyped] = fastest(ROUNDS, runs);
  const ratios = [plain, fromTyped].map((ms) => (ms / parsing).toFixed(1));
  row(name, `${parsing.toFixed(0)} ms`, `${plain.toFixed(0)} ms`, ...ratios);
}
