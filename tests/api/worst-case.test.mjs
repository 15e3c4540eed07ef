import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { checkGuarantee, testRefusals, worstCase } from "./library.mjs";

const expected = JSON.parse(readFileSync(new URL("../fixtures/rules/worst-loads.json", import.meta.url)));

/** The fullest bin within the first of these twelfths of the capacity that has one, or else the emptiest bin. */
const within = (...shares) => (size, loads, capacity) => {
  for (const twelfths of shares) {
    const suitable = loads.filter((load) => 12 * (load + size) <= twelfths * capacity);
    if (suitable.length > 0) return loads.indexOf(Math.max(...suitable));
  }
  return loads.indexOf(Math.min(...loads));
};
const RULES = { emptiest: within(), "low-or-full": within(5, 17), "within-four-thirds": within(16), "within-three-halves": within(18) };

function assertReplays({ load, items, placements }, place, { bins, capacity }) {
  assert.equal(checkGuarantee({ bins, capacity, items }).verdict, "yes");
  const loads = Array(bins).fill(0);
  for (const [item, size] of items.entries()) {
    assert.equal(place(size, [...loads], capacity), placements[item]);
    loads[placements[item]] += size;
  }
  assert.equal(Math.max(...loads), load);
}

for (const [name, place] of Object.entries(RULES)) {
  test(`${name} has the worst loads of a separate implementation`, () => {
    for (const [level, [bins, capacity]] of expected.levels.entries()) {
      const worst = worstCase(place, { bins, capacity }, { timeLimitMs: Infinity });
      assert.deepEqual([worst.load, worst.complete], [expected.loads[name][level], true]);
      assertReplays(worst, place, { bins, capacity });
    }
  });
}

test("a rule may change its loads, and the options may be left out", () => {
  const place = (size, loads) => [RULES.emptiest(size, loads), loads.fill(99)][0];
  assert.deepEqual(worstCase(place, { bins: 2, capacity: 12 }), { load: 18, items: [6, 6, 12], placements: [0, 1, 0], complete: true });
});

test("a search that runs out of time gives the worst so far", () => {
  const worst = worstCase(RULES.emptiest, { bins: 6, capacity: 14 }, { timeLimitMs: 20 });
  assert.equal(worst.complete, false);
  assertReplays(worst, RULES.emptiest, { bins: 6, capacity: 14 });
});

const LEVEL = { bins: 2, capacity: 4 };
const endless = () => endless();
const REFUSALS = [
  [["fn place", LEVEL], /rule must be a function, not a string/],
  [[() => 0, { bins: 2 }], /“capacity” is missing/],
  [[() => 0, { bins: 2, capacity: 4.5 }], /capacity must be a whole number .* not “4.5”/],
  [[() => 0, { bins: 40, capacity: 400 }], /too large to search/],
  [[() => 0, LEVEL, { limit: 5 }], /third argument has an unknown key “limit”/],
  [[(size) => size - 1, LEVEL], /returned 2, but a bin is a whole number from 0 to 1. The size was 3 and the loads were \[0, 0\]/],
  [[() => 0.5, LEVEL], /returned 0.5/],
  [[async () => 0, LEVEL], /returned a value of the type object/],
  [[() => {}, LEVEL], /returned a value of the type undefined/],
  [[endless, LEVEL], /threw “Maximum call stack size exceeded”. The size was 1/],
];

testRefusals(worstCase, REFUSALS, () => assert.equal(worstCase(() => 0, LEVEL).load, 8));

test("a rule that answers one question in two ways is refused", () => {
  let calls = 0;
  assert.throws(() => worstCase(() => calls++ % 3, { bins: 3, capacity: 6 }), /same question/);
});
