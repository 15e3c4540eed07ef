import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { pack } from "./library.mjs";

const examples = JSON.parse(readFileSync(new URL("../fixtures/examples.json", import.meta.url), "utf8"));

/** The entries of a list, with its repeats written out. */
function unfold(items) {
  return items.split(",").flatMap((entry) => {
    const [size, count = 1] = entry.split("x");
    return Array(Number(count)).fill(size);
  });
}

for (const { name, bins, capacity, items, expect } of examples) {
  test(`example ${name}`, () => {
    const packing = pack({ bins, capacity, items });
    const { loads, ...rest } = packing;
    assert.deepEqual(rest, expect);

    const sizes = unfold(items);
    const sums = Array(bins).fill(0);
    expect.placements.forEach((bin, item) => {
      const [top, bottom = 1] = sizes[item].split("/");
      sums[bin] += top / bottom;
    });
    assert.equal(loads.length, bins);
    loads.forEach((load, bin) => assert.ok(Math.abs(load - sums[bin]) <= 1e-12 * sums[bin], `bin ${bin}`));

    assert.deepEqual(pack({ bins, capacity, items: sizes }), packing);
    assert.deepEqual(JSON.parse(JSON.stringify(packing)), packing);
  });
}

test("a number means its shortest decimal spelling", () => {
  assert.deepEqual(pack({ bins: 1, items: [0.1, 0.2] }).loads, [0.3]);
  assert.deepEqual(pack({ bins: 1, items: [1e-7] }).loads, [1e-7]);
  assert.deepEqual(pack({ bins: 1, capacity: 1e21, items: [5e20] }).loads, [5e20]);
  // 0.1 is a third of 0.3, and so a medium item, though in floats 0.1 / 0.3 * 12 is above 4.
  assert.deepEqual(pack({ bins: 1, capacity: 0.3, items: [0.1] }).types, ["medium-item"]);
});

test("a float of any length and magnitude means what its spelling does", () => {
  for (const capacity of [1e-12, 1, 1e20]) {
    const items = Array.from({ length: 5000 }, (_, item) => (capacity * (1 + Math.sin(item))) / (2 + (item % 97)));
    assert.deepEqual(pack({ bins: 500, capacity, items }), pack({ bins: 500, capacity, items: items.join() }));
  }
});

test("items may be a typed array", () => {
  const expected = pack({ bins: 3, items: [7, 4, 2, 12] });
  for (const Typed of [Float64Array, Float32Array, Uint8Array, Int32Array]) {
    assert.deepEqual(pack({ bins: 3, items: Typed.of(0, 7, 4, 2, 12).subarray(1) }), expected);
  }
  assert.deepEqual(pack({ bins: 3, items: BigUint64Array.of(7n, 4n, 2n, 12n) }), expected);
});

test("an array may mix numbers, fractions and repeats", () => {
  assert.deepEqual(pack({ bins: 3, items: [7, " 9/2 ", "2x2 "] }), pack({ bins: 3, items: "7,4.5,2,2" }));
});

test("the capacity is 12 when it is absent", () => {
  const expected = pack({ bins: 2, capacity: 12, items: [7] });
  for (const rest of [{}, { capacity: undefined }, { capacity: null, notices: [] }]) {
    assert.deepEqual(pack({ bins: 2, items: [7], ...rest }), expected);
  }
});

test("no items leave every bin empty", () => {
  for (const items of [[], ""]) assert.deepEqual(pack({ bins: 2, items }).types, ["empty", "empty"]);
});

test("there are notices only when a size was rounded", () => {
  assert.equal("notices" in pack({ bins: 2, items: [1 / 3, 0.30000000000000004] }), false);
  const { notices } = pack({ bins: 2, items: [1, `0.${"3".repeat(60)}`] });
  assert.equal(notices.length, 1);
  assert.match(notices[0], /^Item 2 was rounded/);
});

test("the largest instance is packed", () => {
  const { placements, loads, failure } = pack({ bins: 2_000_000, items: Array(2_000_000).fill(12) });
  assert.equal(failure, null);
  assert.equal(placements.at(-1), 1_999_999);
  assert.ok(loads.every((load) => load === 12));
});
