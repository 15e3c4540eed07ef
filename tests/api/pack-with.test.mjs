import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { pack, packWith } from "./library.mjs";

test("the paper's algorithm does what pack does", () => {
  const instance = { bins: 20, capacity: 12, items: "4.01x16,7x25" };
  const { placements, loads, failure } = pack(instance);
  assert.deepEqual(packWith("two-phase", instance), { placements, loads, limit: 18, failedItem: failure.item });
});

test("the limit is in the instance's units, and least loaded has none", () => {
  assert.deepEqual(packWith("kellerer-kotov", { bins: 4, capacity: 14, items: [4, 4, 14, 14] }), {
    placements: [0, 0, 0, 1],
    loads: [22, 14, 0, 0],
    limit: 22,
    failedItem: null,
  });
  assert.equal(packWith("two-bins", { bins: 2, capacity: 1, items: [] }).limit, 4 / 3);
  assert.deepEqual(packWith("least-loaded", { bins: 1, items: "12x3" }), {
    placements: [0, 0, 0],
    loads: [36],
    limit: null,
    failedItem: null,
  });
});

test("a rounded size is noticed", () => {
  assert.match(packWith("first-fit", { bins: 1, items: [1e-50] }).notices.join(), /^Item 1 was rounded/);
});

test("a refusal says what is allowed", () => {
  const instance = { bins: 4, items: [1] };
  assert.throws(() => packWith("evasive", instance), /“evasive” needs exactly 3 bins, not 4/);
  assert.throws(() => packWith(instance), /name must be a string, not an object/);
  assert.throws(() => packWith("first-fit"), /instance must be an object/);
});

test("an unknown name is answered with the names that the types declare", () => {
  const declarations = readFileSync(new URL("../../dist/binstretch.d.ts", import.meta.url), "utf8");
  const names = declarations.match(/type Algorithm =([^;]*);/)[1].match(/[\w-]+/g);
  assert.throws(() => packWith("best", { bins: 1, items: [] }), {
    message: `There is no algorithm “best”. The names are ${names.join(", ")}.`,
  });
});
