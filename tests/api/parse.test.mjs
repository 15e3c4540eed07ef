import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import { pack, parse } from "./library.mjs";

const folder = new URL("../fixtures/inputs/", import.meta.url);
const refusals = { "typo.txt": /line 3, “1O”/, "two-number-columns.csv": /column “a” and column “b”/ };

for (const name of readdirSync(folder).filter((name) => !name.startsWith("."))) {
  test(`parse reads ${name}`, () => {
    const read = () => parse(readFileSync(new URL(name, folder)));
    if (name in refusals) assert.throws(read, { name: "Error", message: refusals[name] });
    else assert.deepEqual(read().items, ["4.5", "7", "10", "2.25"]);
  });
}

test("parse takes text and each kind of bytes", () => {
  const bytes = new TextEncoder().encode("4.5 1/7");
  const part = new TextEncoder().encode("994.5 1/799").subarray(2, 9);
  const foreign = runInNewContext("Uint8Array.from(bytes)", { bytes });
  const readings = ["list"];
  for (const file of ["4.5 1/7", "\ufeff4.5 1/7", bytes, bytes.buffer, part, foreign, Buffer.from("4.5 1/7")]) {
    assert.deepEqual(parse(file), { items: ["4.5", "1/7"], bins: null, capacity: null, notices: [], readings });
  }
});

test("what parse returns survives JSON, and can be packed or parsed", () => {
  const parsed = parse('{"bins": 2, "capacity": 1, "items": [0.30000000000000004, 0, "1/3"]}');
  const { notices, readings, ...instance } = JSON.parse(JSON.stringify(parsed));
  assert.deepEqual(instance, { items: ["0.30000000000000004", "1/3"], bins: 2, capacity: "1" });
  assert.deepEqual(notices, ["Skipped an item of size zero in entry 2: “0”."]);
  assert.equal(pack(parsed).placements.length, 2);
  assert.deepEqual(parse(JSON.stringify(parsed)), { ...instance, notices: [], readings });
});

test("parse names what is wrong with its argument, and stays usable", () => {
  const detached = new ArrayBuffer(4);
  structuredClone(detached, { transfer: [detached] });
  for (const [file, message] of [
    [undefined, /a string, a Uint8Array or an ArrayBuffer, not undefined/],
    [[4.5, 7], /not an array/],
    [7, /not a number/],
    [new Float64Array([4.5]), /not an object/],
    [new Blob(["4.5"]), /await file\.arrayBuffer\(\)/],
    [detached, /threw an exception/],
    [Buffer.from("PK\x03\x04"), /workbook.*CSV/],
    [new ArrayBuffer(2 ** 25 + 1), /32 MB/],
    ["4".repeat(2 ** 25 + 1), /32 MB/],
    ["1x99999999999", /2,000,000/],
  ]) {
    assert.throws(() => parse(file), { name: "Error", message });
    assert.deepEqual(parse("4").items, ["4"]);
  }
});

test("a question names the likely readings, and parse takes one of them", () => {
  const file = "20 3\n13\n11\n9\n";
  const readings = ["list", "numbers;from=2;capacity=1:1"];
  assert.throws(() => parse(file), { name: "Error", readings });
  const other = parse(file, { reading: readings[1] });
  assert.deepEqual([other.items, other.capacity, other.readings[0]], [["13", "11", "9"], "20", readings[1]]);
  assert.throws(() => parse(file, { reading: "mine" }), { message: /no reading “mine”/, readings });
  assert.throws(() => parse(file, { reading: 1 }), /must be one of “readings”, not a number/);
  assert.throws(() => parse(file, { readings }), /unknown key “readings”/);
});

test("the error for an ambiguous file has its readings", () => {
  const readings = ["sizes=a", "sizes=b"];
  assert.throws(() => parse("a,b\n4.5,1.5\n7,3"), { name: "Error", readings });
  assert.deepEqual(parse("a,b\n4.5,1.5\n7,3", { reading: readings[1] }).items, ["1.5", "3"]);
});

test("parse reads a link, also when it is handed to map", () => {
  const links = ["https://example.org/#v=1&bins=3&items=4.5x2", "#bins=3&items=4.5,4.5"];
  for (const { items, bins, capacity } of links.map(parse)) {
    assert.deepEqual([items, bins, capacity], [["4.5", "4.5"], 3, "12"]);
  }
});
