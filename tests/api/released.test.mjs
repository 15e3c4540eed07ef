// Calls with the answers of version 0.1.0. Every release must give the same: add rows, never edit one.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import init, * as api from "../../dist/binstretch.js";

await init();

const rows = JSON.parse(readFileSync(new URL("../fixtures/released-calls.json", import.meta.url), "utf8"));

/** Leaves out what is not promised: the wording of a reason, and what else `parse` tells about a file. */
function promised(call, found) {
  if (call === "parse") return { items: found.items, bins: found.bins, capacity: found.capacity };
  return found?.reason ? { ...found, reason: typeof found.reason } : found;
}

for (const { call, args, result, error } of rows) {
  test(`${call}(${JSON.stringify(args).slice(1, -1).slice(0, 80)})`, () => {
    if (error) assert.throws(() => api[call](...args), { name: "Error", message: /\w/ });
    else assert.deepEqual(promised(call, api[call](...args)), promised(call, result));
  });
}
