// Links of the first release, with every key that it had. They must go on opening the same: add rows, never edit one.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertLoads, keysOf, linkOf } from "./explore.js";
import { eventually, visit } from "./harness.js";

const RUN = "bins=4&items=6x2,12x3";
const END = [18, 18, 12, 0];
const EXAMPLE = [15, 17.5, 13.5, 11.5, 11.5, 4.5, 4.5, 16.5, 4.5, 4.5, 14.5, 14.5, 7, 0];

const PARTS = {
  tabs: "nav[aria-label=Tabs]",
  ruler: "[data-ruler]",
  why: ".card.step",
  proof: "[data-exit]",
  rules: ".rules",
  budgets: "[data-verdict]",
  invariants: ".invariants",
  offline: ".beside:not([data-algorithm]) .picture",
  "first-fit": "[data-algorithm=first-fit] .picture",
  "least-loaded": "[data-algorithm=least-loaded] .picture",
  picks: "[data-bin] [role=button]",
};
const FULL = "tabs ruler why budgets";

/** A link, the loads that it shows, the parts of the page, and the keys of the link that the page then writes. */
const LINKS = [
  [RUN, END, FULL, "v=1&bins=4&n=5&items=6x2,12x3"],
  [`v=1&tab=explore&n=5&${RUN}&step=3`, [18, 6, 0, 0], FULL, "v=1&step=3&bins=4&n=5&items=6x2,12x3"],
  [
    "v=1&bins=2&capacity=1&n=2&last=1/3&items=0.75,1/3",
    [0.75, 1 / 3],
    FULL,
    "v=1&bins=2&capacity=1&n=2&last=1/3&items=0.75,1/3",
  ],
  [`${RUN}&beside=offline`, END, `${FULL} offline`, "v=1&beside=offline&bins=4&n=5&items=6x2,12x3"],
  [`${RUN}&beside=compare`, END, `${FULL} first-fit least-loaded`, "v=1&beside=compare&bins=4&n=5&items=6x2,12x3"],
  [`${RUN}&predict=1&step=2`, [6, 6, 0, 0], "tabs why budgets picks", "v=1&predict=1&step=2&bins=4&n=5&items=6x2,12x3"],
  ["embed=1", EXAMPLE, "ruler why", "v=1&embed=1&bins=14&n=23&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2"],
  [`embed=1&readonly=1&panels=none&${RUN}`, END, "", "v=1&embed=1&panels=none&readonly=1&bins=4&n=5&items=6x2,12x3"],
  [
    `embed=1&panels=rules,budgets,invariants&${RUN}`,
    END,
    "ruler rules budgets invariants",
    "v=1&embed=1&panels=rules,budgets,invariants&bins=4&n=5&items=6x2,12x3",
  ],
  ["embed=1&bins=4&items=9.5x4,9", [9.5, 9.5, 9.5, 9.5], "ruler proof", "v=1&embed=1&bins=4&n=5&items=9.5x4,9"],
  ["tab=play", [0, 0, 0], "tabs picks", "v=1&tab=play&game=3,3,4"],
  ["game=3,3,4&moves=1:1,1:2", [1, 1, 0], "tabs picks", "v=1&tab=play&game=3,3,4&moves=1:1,1:2"],
];

async function partsOn(page) {
  const counts = await Promise.all(Object.values(PARTS).map((selector) => page.locator(selector).count()));
  return Object.keys(PARTS)
    .filter((_, index) => counts[index] > 0)
    .join(" ");
}

for (const [link, loads, parts, written] of LINKS) {
  test(`#${link}`, async (t) => {
    const { page } = await visit(t, `#${link}`);
    await assertLoads(page, loads);
    await eventually(async () => assert.equal(await partsOn(page), parts));
    await eventually(() => assert.deepEqual(linkOf(page), keysOf(written)));
  });
}

const LESSONS = ["problem", "low-or-full", "classes", "first-phase", "second-phase", "weight", "value", "tight"];

test("each numbered lesson opens the section on its topic", async (t) => {
  for (const [index, section] of LESSONS.entries()) {
    const { page } = await visit(t, `#v=1&tab=learn&lesson=${index + 1}`);
    await eventually(() => assert.deepEqual(linkOf(page), { v: "1", tab: "learn", lesson: section }));
    await page.close();
  }
});

test("a lesson keeps its own items and step", async (t) => {
  const { page } = await visit(t, `#embed=1&tab=learn&lesson=8&step=3&${RUN}`);
  await assertLoads(page.locator(".workbench"), [18, 6, 0, 0]);
});
