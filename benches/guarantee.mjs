// The guarantee check in WebAssembly: `scripts/build api && node benches/guarantee.mjs [DATA]`.
//
// DATA is a folder with `optima.tsv` and the BPPLIB files that it lists. The default is $BINSTRETCH_DATA.
// A wrong answer stops the run.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { checkGuarantee } from "./api.mjs";
import { header, row } from "./measure.mjs";
import { assertPacks, cut, triplets } from "../tests/api/offline-cases.mjs";

/** @typedef {{ bins: number, capacity: number, items: number[] }} Instance */
/** @typedef {{ isDecided: boolean, ms: number }} Answer */

const LIMIT_MS = 2000;

/**
 * @param {Instance} instance
 * @param {"yes" | "no"} truth
 * @returns {Answer}
 */
function ask(instance, truth, timeLimitMs = LIMIT_MS) {
  const start = performance.now();
  const answer = checkGuarantee(instance, { timeLimitMs });
  const ms = performance.now() - start;
  assert.ok([truth, "unknown"].includes(answer.verdict), `${answer.verdict} is wrong for ${instance.bins} bins`);
  if (answer.verdict === "yes") assertPacks(instance, answer.packing);
  return { isDecided: answer.verdict === truth, ms };
}

/** @param {Answer} answer */
const time = ({ isDecided, ms }) => `${isDecided ? "" : "unknown after "}${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

/** @param {Answer[]} answers */
function summary(answers) {
  const sorted = [...answers].sort((a, b) => a.ms - b.ms);
  const decided = answers.filter((answer) => answer.isDecided).length;
  return [`${decided} of ${answers.length}`, time(sorted[sorted.length >> 1]), time(sorted[sorted.length - 1])];
}

/** @param {string | undefined} folder */
function publishedFiles(folder) {
  if (!folder) {
    console.log("Skipped the BPPLIB files. To include them, set BINSTRETCH_DATA to their folder.");
    return;
  }
  /** @param {string} name */
  const read = (name) => readFileSync(join(folder, name), "utf8").trim();
  const lines = read("optima.tsv").split("\n").slice(1);
  header("file", "items", "at the optimum", "with one bin fewer");
  const answers = lines.map((line) => {
    const [name, optimum] = line.split("\t");
    const [count, capacity, ...items] = read(name).split(/\s+/).map(Number);
    assert.equal(items.length, count, `${name} does not have as many sizes as its first line says`);
    const bins = Number(optimum);
    const [yes, no] = [ask({ bins, capacity, items }, "yes"), ask({ bins: bins - 1, capacity, items }, "no")];
    row(name, count, time(yes), time(no));
    return { yes, no };
  });
  header("BPPLIB", "decided", "median", "slowest");
  row("at the optimum", ...summary(answers.map(({ yes }) => yes)));
  row("with one bin fewer", ...summary(answers.map(({ no }) => no)));
}

function fullBins() {
  header("full bins, cut up", "bins", "capacity", "decided", "median", "slowest");
  /** @type {[string, typeof triplets, number, number][]} */
  const families = [
    ["triplets", triplets, 83, 1000],
    ["triplets", triplets, 167, 1000],
    ["five pieces", cut, 60, 1200],
    ["five pieces", cut, 20_000, 1200],
    ["five pieces", cut, 20_000, 1_000_000],
  ];
  for (const [name, make, bins, capacity] of families) {
    row(name, bins, capacity, ...summary([1, 2, 3].map((seed) => ask(make(bins, capacity, seed), "yes"))));
  }
}

/** Five pieces of twelve digits each are too hard to put together again. */
function timeLimits() {
  header("items", "limit", "answer");
  for (const bins of [60, 20_000, 200_000]) {
    const instance = cut(bins, 1e12);
    for (const limit of [0, 50, 200, LIMIT_MS]) {
      row(instance.items.length, `${limit} ms`, time(ask(instance, "yes", limit)));
    }
  }
}

publishedFiles(process.argv[2] ?? process.env.BINSTRETCH_DATA);
fullBins();
timeLimits();
console.log(`\nPeak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`);
