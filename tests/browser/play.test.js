import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAlert, assertCount, assertKey, assertLoads, button, click, clickBin, clickSize, enter, loadsOf, openLink, tab } from "./explore.js";
import { becomes, visit } from "./harness.js";

/** Puts each item into the lightest bin until the game is lost, and gives the loads. */
async function playOut(page) {
  for (let item = 1; ; item++) {
    const outcome = page.locator(".outcome").getByText(new RegExp(`^Item ${item} has|has reached`));
    const loads = await outcome.waitFor({ timeout: 120_000 }).then(() => loadsOf(page));
    if ((await outcome.innerText()).includes("has reached")) return loads;
    await clickBin(page, loads.indexOf(Math.min(...loads)));
  }
}

const ticks = (page) => page.getByRole("img", { name: "solved" }).count();

const LEVELS = [
  ["3 bins, 4/3", 4],
  ["3 bins, 19/14", 19],
  ["4 bins, 19/14", 19],
  ["5 bins, 19/14", 19],
  ["3 bins, 45/33", 45],
  ["6 bins, 15/11", 15],
];

for (const [level, target] of LEVELS) {
  test(`the level ${level} ends at its target, with the offline packing, and can be taken back`, async (t) => {
    const { page } = await visit(t, "#tab=play");
    await page.getByRole("button", { name: level }).click();
    await page.getByText(`Keep every bin below ${target}.`).waitFor();
    const loads = await playOut(page);
    assert.ok(Math.max(...loads) >= target);
    await page.getByText("Yet the same items fit").waitFor();
    await page.locator(".beside .picture").waitFor();
    await click(page, "Take back");
    await page.getByText("Click a bin for it.").waitFor();
    await click(page, "Redo");
    await page.reload();
    await assertLoads(page, loads);
  });
}

test("the focus stays on a bin from move to move", async (t) => {
  const { page } = await visit(t, "#game=3,3,4");
  await page.getByText("Item 1 has").waitFor();
  await button(page, "Bin 2, holding 0").press("Enter");
  await page.getByText("Item 2 has").waitFor();
  await page.keyboard.press("Enter");
  await assertKey(page, "moves", /^\d:2,\d:2$/);
});

test("quick taps on a bin are all played, also while the adversary thinks", async (t) => {
  const { page } = await visit(t, "#game=3,3,4");
  await button(page, "Bin 1, holding 0").evaluate((bin) => {
    for (let tap = 0; tap < 3; tap++) bin.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  await assertKey(page, "moves", /^\d:1,\d:1,\d:1$/);
});

test("a solution that came in a link gets no tick", async (t) => {
  const { page } = await visit(t, "#puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
  await page.getByText("Solved.").waitFor();
  await click(page, "Next puzzle");
  await page.getByText("The fullest bin holds 0.").waitFor();
  assert.equal(await ticks(page), 0);
});

test("a game of the user's own is searched, shows progress, and can be stopped", async (t) => {
  const { page } = await visit(t, "#game=3,11,14");
  await page.getByText("A game of your own").click();
  await enter(page, "Target", "15");
  await page.getByText("it can always keep every bin below 15").waitFor();
  await enter(page, "Target", "many");
  await assertAlert(page, "“many”");
  await openLink(page, "game=4,77,105");
  await page.getByText(/positions so far/).waitFor();
  await click(page, "Stop");
  await becomes(() => page.workers().length, 0);
});

const SOLUTIONS = [
  "3x12, 12",
  "2.5x4, 9.5x4",
  "4.01x8, 0.9x8, 7x8",
  "2.01x9, 0.9x8, 9.01x9",
  "2.05x13, 0.8x6, 7.1x5, 9.1x3",
  "4.01x6, 0.99x12, 7x3, 11.01, 7x4",
];

test("the ladder is climbed puzzle by puzzle, and the paper's algorithm stands at its top", async (t) => {
  const { page } = await visit(t);
  await tab(page, "Play").click();
  await click(page, "Be the adversary");
  for (const items of SOLUTIONS) {
    await page.getByText("The fullest bin holds 0.").waitFor();
    await enter(page, "Other size", items);
    await page.getByText("Solved.").waitFor();
    await page.locator("[data-algorithm=two-phase]").getByText("stretch").waitFor();
    await click(page, "Next puzzle");
  }
  await page.getByText("Nobody can break this one").waitFor();
  assert.equal(await ticks(page), SOLUTIONS.length);
});

test("two 9s do not win, nor do items that break the guarantee", async (t) => {
  const { page } = await visit(t, "#puzzle=first-fit");
  for (const size of [9, 9]) await clickSize(page, size);
  await page.getByText("The fullest bin holds 18.").waitFor();
  await enter(page, "Other size", "12x4");
  await page.getByText("but these items break the guarantee").waitFor();
  assert.equal(await ticks(page), 0);
});

test("hints come one at a time, and each puzzle has its own", async (t) => {
  const { page } = await visit(t, "#puzzle=least-loaded");
  const hints = page.locator(".hints li");
  for (const [given, label] of ["Hint", "Another hint", "Another hint"].entries()) {
    await assertCount(hints, given);
    await click(page, label);
  }
  await assertCount(hints, 3);
  await click(page, "First Fit");
  await assertCount(hints, 0);
});
