import assert from "node:assert/strict";
import { test } from "node:test";

import { checkGuarantee } from "./library.mjs";
import { assertPacks, cut, triplets } from "./offline-cases.mjs";

function assertFits({ bins, capacity = 12, items }) {
  const { verdict, packing, ...rest } = checkGuarantee({ bins, capacity, items }, { timeLimitMs: 60_000 });
  assert.deepEqual([verdict, rest], ["yes", {}]);
  assertPacks({ bins, capacity, items }, packing);
}

test("a yes comes with a packing, also where First Fit Decreasing fails", () => {
  assertFits({ bins: 4, items: [2, 2, 3, 3, 3, 3, 4, 4, 4, 6, 7, 7] });
  assertFits({ bins: 3, items: [] });
  assertFits(triplets(40, 1000));
  assertFits(triplets(30_000, 100));
  assertFits(cut(20_000, 1_000_000));
});

test("decimals are added exactly", () => {
  const items = [0.33, 0.56, 0.11];
  assert.deepEqual(checkGuarantee({ bins: 1, capacity: 1, items }), { verdict: "yes", packing: [0, 0, 0] });
  assert.equal(checkGuarantee({ bins: 1, capacity: 1, items: [...items, 1e-20] }).verdict, "no");
});

test("a no comes with a reason, also within all budgets", () => {
  assert.deepEqual(checkGuarantee({ bins: 2, items: "5x4,4" }), {
    verdict: "no",
    reason:
      "With 2 bins of 12, some bin must take 3 of the 5 largest items, " +
      "but even the smallest 3 of those add up to 14.",
  });
});

test("with no time, a hard question is unknown", () => {
  assert.deepEqual(checkGuarantee(cut(300, 1e12), { timeLimitMs: 0 }), { verdict: "unknown" });
});

test("with no time, a long list is not read to its end", () => {
  const items = [...Array(100_000).fill(1), "bad"];
  for (const list of [items, items.join(), "1x100000,13"]) {
    assert.deepEqual(checkGuarantee({ bins: 1, items: list }, { timeLimitMs: 0 }), { verdict: "unknown" });
    assert.throws(() => checkGuarantee({ bins: 1, items: list }, { timeLimitMs: Infinity }), /Item 100001/);
  }
});

test("an answer that depends on rounded digits is unknown, with a notice", () => {
  const { verdict, notices } = checkGuarantee({ bins: 1, items: "12,1e-50" }, { timeLimitMs: Infinity });
  assert.equal(verdict, "unknown");
  assert.match(notices.join(), /rounded/);
});

test("bad input is named, and the module stays usable", () => {
  const instance = { bins: 1, items: [12] };
  assert.throws(() => checkGuarantee(instance, { timeLimitMs: -1 }), /timeLimitMs.*0 or more/);
  assert.throws(() => checkGuarantee(instance, { timeLimitMs: NaN }), /timeLimitMs/);
  assert.throws(() => checkGuarantee(instance, { timeLimitMs: "soon" }), /timeLimitMs.*a number/);
  assert.throws(() => checkGuarantee(instance, { timeLimit: 5 }), /timeLimit/);
  assert.throws(() => checkGuarantee({ bins: 1, items: [13] }), /13/);
  assertFits(instance);
});
