// `parse` beside `JSON.parse`, and on junk beside a valid list of the same length: `scripts/bench parse`.

import assert from "node:assert/strict";

import { parse } from "./api.mjs";
import { fastest, header, row } from "./measure.mjs";
import { wholeNumbers } from "../tests/api/offline-cases.mjs";

const COUNT = 1_000_000;
const BYTES = 30_000_000;
const ROUNDS = 3;

const between = wholeNumbers(1);

/** @type {[string, () => number][]} */
const SIZES = [
  ["whole", () => between(1, 101)],
  ["2 decimals", () => between(1, 1201) / 100],
  ["all 17 digits", () => (12 * between(1, 2 ** 31)) / (2 ** 31 + 1)],
];

/** @type {[string, (sizes: number[]) => string][]} */
const LAYOUTS = [
  ["JSON", JSON.stringify],
  ["one a line", (sizes) => sizes.join("\n")],
  ["BPPLIB", (sizes) => [COUNT, 2 * COUNT, ...sizes].join("\n")],
  ["CSV with names", (sizes) => `name,size\n${sizes.map((size) => `part,${size}`).join("\n")}`],
];

console.log(`${COUNT} sizes, as times JSON.parse of the bare numbers. CPU time, best of ${ROUNDS} runs.`);
header("sizes", "JSON.parse", ...LAYOUTS.map(([name]) => name));
for (const [name, draw] of SIZES) {
  const sizes = Array.from({ length: COUNT }, draw);
  const files = LAYOUTS.map(([, write]) => write(sizes));
  const [json, ...times] = fastest(ROUNDS, [
    () => JSON.parse(files[0]),
    ...files.map((file) => () => assert.equal(parse(file).items.length, COUNT)),
  ]);
  row(name, `${json.toFixed(0)} ms`, ...times.map((ms) => (ms / json).toFixed(1)));
}

/** Each is an opening, a piece that is repeated, and an ending. The first is valid. */
const FILES = [
  ["a valid list", "", "1.2345678901234567\n", ""],
  ["blank lines", "", "\n", "4"],
  ["lines of one space", "", " \r\n", "4"],
  ["comments", "", "#\n", "4"],
  ["opening brackets", "", "[", ""],
  ["deep brackets, never closed", "[".repeat(15), "1.2345678901234567,", ""],
  ["quotes", "", '"a', ""],
  ["prose", "", "word ", ""],
  ["prose with numbers", "", "some 4 words\n", ""],
];

/** @param {string} file */
function readOrRefuse(file) {
  try {
    parse(file);
  } catch (error) {
    assert.equal(/** @type {Error} */ (error).name, "Error");
  }
}

console.log(`\nFiles of ${BYTES / 1e6} MB, read or refused. Linear time is 10 times that of a tenth.`);
header("file", "time", "times the valid list", "times a tenth of it");
let valid = 0;
for (const [name, opening, piece, ending] of FILES) {
  const files = [BYTES, BYTES / 10].map((bytes) => opening + piece.repeat(bytes / piece.length) + ending);
  const [whole, tenth] = fastest(ROUNDS, files.map((file) => () => readOrRefuse(file)));
  valid ||= whole;
  row(name, `${whole.toFixed(0)} ms`, (whole / valid).toFixed(2), (whole / tenth).toFixed(1));
}
