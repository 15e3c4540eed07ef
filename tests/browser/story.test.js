// The proof in the article: one picture stays in view and follows the steps, and the reader can run the proof.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertCount, button, click, scrolled } from "./explore.js";
import { STILL, becomes, eventually, sized, visit } from "./harness.js";

async function open(t, link, width = 1366, height = 768) {
  const { page } = await visit(t, link, { context: sized(width, height, STILL) });
  await page.locator(".in-view .picture").waitFor();
  return page;
}

const pictureOf = (page, step) => page.locator(`.in-view [data-figure=${step}] .picture`);
const stepOf = (page, step) => page.locator(`[data-step=${step}]`);

async function scrollTo(page, step) {
  await stepOf(page, step).evaluate((element) => element.scrollIntoView());
  await pictureOf(page, step).waitFor();
}

/** Runs in the page. It says what keeps the picture from being seen whole, beside the beginning of its step. */
function faultsOf(picture) {
  const header = document.querySelector(".top").getBoundingClientRect();
  const room = picture.closest(".in-view").getBoundingClientRect();
  const words = document.querySelector(".proof-step.current").getBoundingClientRect();
  const isOutside = (shape) => {
    const { left, top, right, bottom } = shape.getBoundingClientRect();
    return left < 0 || right > innerWidth || top < header.bottom - 1 || bottom > Math.min(innerHeight, room.bottom);
  };
  const faults = [...picture.querySelectorAll("text, .body, .band")].filter(isOutside).map((shape) => shape.outerHTML);
  if (picture.parentElement.querySelector(".overview")) faults.push("some bins are left out");
  if (!picture.querySelector(".ledger")) faults.push("the ledger is missing");
  if (words.top < room.bottom - 1 && words.right > room.left) faults.push("the picture covers the words");
  if (words.top > innerHeight - 100) faults.push("the words are out of view");
  return faults;
}

for (const [width, height] of [
  [1366, 768],
  [360, 740],
  [320, 568],
]) {
  test(`at ${width}×${height} the whole picture is in view at every step of the proof`, async (t) => {
    const page = await open(t, "#lesson=tool", width, height);
    await page.locator("[data-section=special-bins]").evaluate((fold) => (fold.open = true));
    const steps = await page.locator(".proof-step").evaluateAll((all) => all.map((step) => step.dataset.step));
    assert.ok(steps.length > 30);
    for (const step of steps) {
      await scrollTo(page, step);
      await eventually(async () => assert.deepEqual(await pictureOf(page, step).evaluate(faultsOf), [], step));
    }
  });
}

test("a link, a key, a button and a click each lead to a step, and its words light up their bins", async (t) => {
  const page = await open(t, "#lesson=groups");
  await pictureOf(page, "spare-coin").waitFor();
  await page.keyboard.press("ArrowLeft");
  await becomes(() => pictureOf(page, "piles").locator(".named").allTextContents(), ["4", "5", "6"]);
  await stepOf(page, "piles").getByText("the fullest regular bin").hover();
  await becomes(() => pictureOf(page, "piles").locator(".bin.lit .name").allTextContents(), ["5"]);
  await page.getByRole("button", { name: "Next step" }).click();
  await pictureOf(page, "spare-coin").waitFor();
  await page.getByRole("heading", { name: "Little is left" }).click();
  await pictureOf(page, "crossed-out").locator(".ledger .current", { hasText: "The groups> 0+4.6" }).waitFor();
  await click(page, "Paper’s notation");
  await pictureOf(page, "crossed-out").getByText("final bin F").waitFor();
});

test("the tabs are in reach in the middle of the proof, and the step is there again after a visit to Explore", async (t) => {
  const page = await open(t, "#lesson=block", 360, 740);
  await scrollTo(page, "pair");
  const place = await scrolled(page);
  const explore = button(page, "Explore");
  assert.ok((await explore.boundingBox()).y === 0);
  await explore.click();
  await click(page, "Learn");
  await becomes(() => scrolled(page), place);
  await pictureOf(page, "pair").waitFor();
});

test("more blocks take the excess below 0, and all of them stay in view on a phone", async (t) => {
  const page = await open(t, "#lesson=weight", 360, 740);
  await stepOf(page, "add-blocks").getByRole("slider").fill("9");
  await stepOf(page, "add-blocks").getByText("The excess is −1.3, and w is +7.7.").waitFor();
  await assertCount(pictureOf(page, "add-blocks").locator(".bin"), 35);
  assert.deepEqual(await pictureOf(page, "add-blocks").evaluate(faultsOf), []);
});

/** The bins of a step's table, in the order of the list, as a screen reader gets them. */
async function readTable(step) {
  const fold = step.getByRole("button", { name: "This picture as a table" });
  await fold.press("Enter");
  const rows = step.getByRole("group", { name: "Bins", exact: true }).locator("tbody tr");
  await rows.first().waitFor();
  const cells = await rows.evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
  await fold.press("Enter");
  return cells
    .filter(([bin]) => Number(bin))
    .map(([bin, items, size, , type, block]) => ({ bin, items: items.split(", ").map(parseFloat), size: Number(size), type, block }));
}

/** Follows the article's definitions. */
function runProof(list) {
  const final = list.findLastIndex(({ items }) => items.every((size) => size <= 9));
  const critical = list.findIndex(({ size }) => size <= 12);
  const between = list.slice(critical + 1, final);
  const inGroups = between.filter(({ block }) => between.some((other) => other.block === block && other.type === "empty"));
  const losing = list.slice(0, critical).find(({ size, items }) => size < 13 && items.every((item) => item <= 6));
  const regular = between.length - inGroups.length;
  const isEmpty = list[final].type === "empty";
  const front = regular === 0 ? ["−3"] : isEmpty || regular === 1 ? Array(regular).fill("−2") : ["−1", "−2"];
  return { final: list[final], critical: list[critical], inGroups, losing, bounds: [...front, "+6", isEmpty ? "+3" : "0"] };
}

test("with the keyboard and the table alone, a reader runs the whole proof on a fresh run", async (t) => {
  const page = await open(t, "#lesson=your-proof");
  const step = stepOf(page, "whole-proof");
  const answer = (name) => button(step, name).press("Enter");
  const pick = ({ bin }) => step.locator(".bins-by-key").getByRole("button", { name: `Bin ${bin},` }).press("Enter");
  const { final, critical, inGroups, losing, bounds } = runProof(await readTable(step));
  await pick(final);
  await pick(critical);
  await answer("Weight");
  for (const bin of inGroups) await pick(bin);
  await answer("That is all");
  for (const bound of bounds) await answer(bound);
  await (losing ? pick(losing) : answer("There is none"));
  await step.getByText("over the weight budget. All right, at the first try.").waitFor();
  await step.getByText("✓ Done").waitFor();
  await pictureOf(page, "whole-proof").getByText("over the budget").waitFor();
});

test("a wrong bin in the picture is told why, and only another run can then pass", async (t) => {
  const page = await open(t, "#lesson=tool");
  await scrollTo(page, "find-final");
  const step = stepOf(page, "find-final");
  const pick = ({ bin }) => pictureOf(page, "find-final").getByRole("button", { name: `Bin ${bin},` }).click();
  const list = await readTable(step);
  await pick(list.at(-1));
  await step.getByText(`Bin ${list.at(-1).bin} holds a huge item, the ${list.at(-1).items[1]}.`).waitFor();
  await pick(runProof(list).final);
  await step.getByText("Now try another run, without a miss.").waitFor();
  await step.getByText("Try it").waitFor();
  await click(step, "Another run");
  await pick(runProof(await readTable(step)).final);
  await step.getByText("✓ Done").waitFor();
});

for (const [where, link, viewport] of [
  ["a frame", "#embed=1&lesson=groups", { width: 700, height: 768 }],
  ["a low window", "#lesson=groups", { width: 740, height: 360 }],
]) {
  test(`in ${where}, each step has a picture of its own, and its quiz can be answered there`, async (t) => {
    const { page } = await visit(t, link, { context: { viewport } });
    await stepOf(page, "crossed-out").locator(".cross").first().waitFor();
    assert.equal(await page.locator(".in-view:visible").count(), 0);
    await stepOf(page, "cross-out").locator(".picture").getByRole("button", { name: "Bin 1," }).click();
    await stepOf(page, "cross-out").getByText("Bin 1 does not stand after the critical bin.").waitFor();
  });
}
