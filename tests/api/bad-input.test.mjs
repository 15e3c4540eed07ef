import assert from "node:assert/strict";
import { test } from "node:test";

import { pack } from "./library.mjs";

const withItems = (items) => ({ bins: 2, items });
const throwing = (object, key) => Object.defineProperty(object, key, { enumerable: true, get: assert.fail });
const revoked = Proxy.revocable({}, {});
revoked.revoke();

const REFUSALS = [
  ["no argument", undefined, /instance must be an object \{ bins, items, capacity \}, not undefined/],
  ["null", null, /instance must be an object .* not null/],
  ["the items alone", [1, 2], /instance must be an object .* not an array/],
  ["a link", "bins=2", /instance must be an object .* not a string/],
  ["a misspelt optional key", { bins: 2, items: [1], capcity: 10 }, /unknown key “capcity”/],
  ["a misspelt required key", { bins: 2, item: [1] }, /unknown key “item”/],
  ["no bins", { items: [1] }, /“bins” is missing/],
  ["no items", { bins: 2 }, /“items” is missing/],
  ...[0, -1, 2.5, NaN, Infinity, 2_000_001, 2 ** 32 + 1, "two"].map((bins) => [
    `${bins} bins`,
    { bins, items: [] },
    new RegExp(`bins must be a whole number from 1 to 2,000,000, not “${bins}”`),
  ]),
  ["bins of another type", { bins: true, items: [] }, /“bins” must be .* not a boolean/],
  ["a capacity of zero", { bins: 2, items: [], capacity: 0 }, /capacity “0” must be above zero/],
  ["a capacity of NaN", { bins: 2, items: [], capacity: NaN }, /capacity “NaN” is not a number/],
  ["a vast capacity", { bins: 2, items: [], capacity: 1e300 }, /capacity “1e\+300” is too large/],
  ["a capacity of another type", { bins: 2, items: [], capacity: [12] }, /“capacity” must be .* not an array/],
  ["items that are a number", withItems(5), /“items” must be an array or a string, not a number/],
  ["items that only look like an array", withItems({ length: 1, 0: 1 }), /“items” must be .* not an object/],
  ["a DataView", withItems(new DataView(new ArrayBuffer(8))), /“items” must be .* not an object/],
  ["NaN in a typed array", withItems(Float64Array.of(1, NaN)), /Item 2 \(“NaN”\) is not a number/],
  ["a hole among numbers", withItems(Object.assign([1], { 2: 1 })), /Item 2 must be .* not undefined/],
  ["a word late in an array", withItems([...Array(9000).fill(1), "1x5", "x"]), /Item 9006 \(“x”\) is not/],
  ["a word late in a string", withItems(`${"1,".repeat(9000)}y`), /Item 9001 \(“y”\) is not/],
  ["NaN", withItems([1, NaN]), /Item 2 \(“NaN”\) is not a number/],
  ["Infinity", withItems([Infinity]), /Item 1 \(“Infinity”\) is not a number/],
  ["zero", withItems([1, 1, -0]), /Item 3 \(“0”\) is zero/],
  ["a negative size", withItems([-1]), /Item 1 \(“-1”\) is negative/],
  ["a size above the capacity", withItems("1,12.5"), /Item 2 \(“12.5”\) is above the capacity of 12/],
  ["a word", withItems(["four"]), /Item 1 \(“four”\) is not a number/],
  ["an empty string", withItems([""]), /Item 1 \(“”\) is not a number/],
  ["half a surrogate pair", withItems(["\ud800"]), /Item 1 .* is not a number/],
  ["a division by zero", withItems(["1/0"]), /Item 1 \(“1\/0”\) divides by zero/],
  ["a null item", withItems([1, null]), /Item 2 must be a number or a string, not null/],
  ["a nested array", withItems([[1]]), /Item 1 must be .* not an array/],
  ["a BigInt", withItems([1n]), /Item 1 must be .* not a bigint/],
  ["a symbol", withItems([Symbol()]), /Item 1 must be .* not a symbol/],
  ["an array with holes", withItems(Array(2_000_000)), /Item 1 must be .* not undefined/],
  ["the longest sparse array", withItems(Array(2 ** 32 - 1)), /too many items: the limit is 2,000,000/],
  ["a vast repeat", withItems("1x99999999999"), /too many items/],
  ["repeats that add up", withItems(["1x2000000", 1]), /too many items/],
  ["a key that throws", throwing({ bins: 2 }, "items"), /“items” threw/],
  ["an item that throws", withItems(throwing([1], 1)), /Item 2 threw/],
  ["a revoked proxy", revoked.proxy, /instance threw/],
];

const assertUsable = () => assert.deepEqual(pack({ bins: 4, items: "6x2,12x3" }).placements, [0, 1, 0, 1, 2]);

for (const [name, instance, message] of REFUSALS) {
  test(`refuses ${name}`, () => {
    assert.throws(() => pack(instance), { name: "Error", message });
    assertUsable();
  });
}

test("refusals do not use up the module's stack", () => {
  const instance = withItems(Object.defineProperty([], 0, { get: () => Symbol() + 1 }));
  for (let round = 0; round < 20_000; round++) assert.throws(() => pack(instance), /Item 1 threw/);
  assertUsable();
});
