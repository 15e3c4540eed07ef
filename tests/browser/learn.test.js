// The article: every task can be finished, and no wrong answer passes.

import assert from "node:assert/strict";
import { test } from "node:test";

import { eventually, visit } from "./harness.js";

/** The exercises of one section, which is shown alone. */
async function exercises(t, section, options) {
  const { page } = await visit(t, `#embed=1&lesson=${section}`, options);
  await page.locator(".exercise").first().waitFor();
  return page.locator(".exercise").all();
}

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const slide = (exercise, value) => exercise.getByRole("slider").fill(String(value));

/** Bins count from 1, as on the page. */
async function pick(exercise, ...bins) {
  for (const bin of bins) await exercise.getByRole("button", { name: new RegExp(`^Bin ${bin},`) }).click();
}

const replyOf = async (exercise) => (await exercise.locator(".reply").innerText()).replaceAll("\u00a0", " ");

async function assertState(exercise, badge, reply) {
  await eventually(async () => assert.match(await replyOf(exercise), reply));
  assert.equal(await exercise.locator(".badge").innerText(), badge);
}
const assertOpen = (exercise, reply) => assertState(exercise, "Try it", reply);
const assertDone = (exercise, reply) => assertState(exercise, "✓ Done", reply);

/** Tries every wrong answer, each with its own reply, and then the right one. */
async function answer(question, right, wrong) {
  assert.equal(await question.getByRole("button").count(), Object.keys(wrong).length + 1);
  for (const [label, reply] of Object.entries(wrong)) {
    await press(question, label);
    await assertOpen(question, reply);
  }
  await press(question, right);
  await assertDone(question, /^Yes/);
}

/** Sets a block's eight sizes by keyboard, from the bottom of its first bin. */
async function setSizes(exercise, sizes) {
  for (const [item, size] of sizes.entries()) {
    const handle = exercise.getByRole("slider").nth(item);
    const steps = Math.round((size - Number(await handle.getAttribute("aria-valuenow"))) * 10);
    for (let step = 0; step < Math.abs(steps); step++) await handle.press(steps > 0 ? "ArrowUp" : "ArrowDown");
    await eventually(async () => assert.equal(await handle.getAttribute("aria-valuenow"), String(size)));
  }
}

test("the first game is lost either way, and done after both", async (t) => {
  const [game] = await exercises(t, "problem");
  await pick(game, 1, 2, 3, 1);
  await assertOpen(game, /You spread the 4s.*holds 16/);
  await press(game, "Start again");
  await pick(game, 1, 1, 1, 1);
  await assertOpen(game, /12 \+ 8 = 20/);
  await pick(game, 2, 2, 3);
  await assertDone(game, /You stacked 4s.*holds 16.*Both plans lose/);
  await press(game, "Start again");
  await assertDone(game, /once all items are known/);
});

test("First Fit must be stuck within the guarantee", async (t) => {
  const [trap] = await exercises(t, "low-or-full");
  await slide(trap, 90);
  await assertOpen(trap, /two of them share another: 18/);
  await slide(trap, 100);
  await assertOpen(trap, /broke the guarantee.*2.5 \+ 10 = 12.5/);
  await slide(trap, 93);
  await assertDone(trap, /^Stuck!.*11.8/);
});

test("only the worst size passes for the emptiest low bin", async (t) => {
  const [floor] = await exercises(t, "classes");
  await slide(floor, 35);
  await assertOpen(floor, /stops at 3.5.*can be worse/);
  await slide(floor, 31);
  await assertDone(floor, /stops at 3.1/);
});

test("sweeping a slider across the answer does not pass", async (t) => {
  const [trap] = await exercises(t, "low-or-full");
  const { mouse } = trap.page();
  await trap.getByRole("slider").hover();
  const { x, y, width, height } = await trap.getByRole("slider").boundingBox();
  await mouse.down();
  await mouse.move(x + width * 0.745, y + height / 2);
  await assertOpen(trap, /^Stuck!/);
  await mouse.move(x + width, y + height / 2);
  await mouse.up();
  await assertOpen(trap, /broke the guarantee/);
});

test("predictions in the first phase", async (t) => {
  const [drill] = await exercises(t, "first-phase");
  await pick(drill, 3);
  await assertOpen(drill, /Not bin 3. The 2.5 is regular, and an earlier choice/);
  await pick(drill, 1, 1);
  await assertOpen(drill, /The 3.5 is medium, and such items are kept out of low bins/);
  await pick(drill, 3, 1);
  await assertOpen(drill, /4.5 \+ 5 = 9.5, and it must stay within 6/);
  await pick(drill, 7, 2, 4);
  await assertOpen(drill, /^Right. Of equally good bins/);
  await pick(drill, 4);
  await drill.getByText("3 of 6 at the first try. Start again").waitFor();
  await assertOpen(drill, /^Right/);
  await press(drill, "Start again");
  await pick(drill, 1, 3, 4, 2, 1, 4);
  await assertDone(drill, /^Right/);
});

test("by size, no ratio withstands both floods", async (t) => {
  const [floods, question] = await exercises(t, "ratio");
  await slide(floods, 3);
  await eventually(async () => assert.match(await replyOf(floods), /The 7s leave 47.*Huge items leave 48/));
  await answer(question, "No number works", { Two: /= 35/, Three: /= 47/, Four: /= 58/ });
});

test("predictions in both second phases", async (t) => {
  const [blocks, hugeBins] = await exercises(t, "second-phase");
  await pick(blocks, 1, 2);
  await assertOpen(blocks, /The 10 is huge.*from the end of the list/);
  await pick(blocks, 9, 1);
  await assertOpen(blocks, /15 \+ 7 = 22/);
  await pick(blocks, 2, 8, 3, 1);
  await assertOpen(blocks, /15 \+ 3 = 18/);
  await press(blocks, "Start again");
  await pick(blocks, 1, 9, 2, 8, 3, 1);
  await assertDone(blocks, /15 \+ 3 = 18/);

  await pick(hugeBins, 1, 4);
  await assertOpen(hugeBins, /even the huge 10.5 comes from the start/);
  await pick(hugeBins, 3, 2);
  await assertDone(hugeBins, /^Right/);
});

test("each what-if is stuck beside the paper's algorithm", async (t) => {
  const [question] = await exercises(t, "what-if");
  await answer(question, "7s", { "Items just over 9": /74/, "5s": /more than 13/ });
  const results = await question.page().locator(".versus .result").allInnerTexts();
  assert.deepEqual(
    results.map((result) => result.includes("stuck")),
    [true, false, true, false, true, false, true, false],
  );
});

test("the block goes below 48 but not to 47, unless medium items are let in", async (t) => {
  const [block, , withMedium] = await exercises(t, "block");
  await assertOpen(block, /53.1 is not below 48/);
  await setSizes(block, [4.1, 7, 4.1, 7, 4.1, 7, 7, 7]);
  await assertDone(block, /47.3 is the least/);
  await block.getByRole("slider").first().press("ArrowDown");
  await assertDone(block, /more than 4 in a regular bin/);
  await block.getByRole("slider").last().press("ArrowDown");
  await assertDone(block, /leave 11.1 in the first bin, and First Fit would have put a later 6.9 there/);
  await block.getByRole("img", { name: "47.5" }).waitFor();

  await press(withMedium, "Even out the new items");
  await assertOpen(withMedium, /47.3 is not below 47/);
  for (const old of [0, 2, 4]) await withMedium.getByRole("slider").nth(old).press("PageDown");
  await press(withMedium, "Even out the new items");
  await assertDone(withMedium, /46.8: below 47/);
});

test("an item follows the pointer, and the others give way again when it comes back", async (t) => {
  const [block] = await exercises(t, "block");
  const [first, last] = [block.getByRole("slider").nth(1), block.getByRole("slider").last()];
  const { mouse } = block.page();
  await last.hover();
  const { x, y, width, height } = await last.boundingBox();
  const moveTo = (down) => mouse.move(x + width / 2, y + height / 2 + down, { steps: 3 });
  await moveTo(0);
  await mouse.down();
  await moveTo(60);
  await assertOpen(block, /would have gone into the critical bin/);
  assert.equal(await last.getAttribute("aria-valuenow"), "6.1");
  await moveTo(0);
  await mouse.up();
  await moveTo(60);
  await assertOpen(block, /53.1 is not below 48/);
  assert.deepEqual([await first.getAttribute("aria-valuenow"), await last.getAttribute("aria-valuenow")], ["7.5", "7.5"]);
});

test("the steps for the 47 light up the bins that they name", async (t) => {
  const [, piles] = await exercises(t, "block");
  await piles.page().locator(".pointer", { hasText: "the empty bin" }).hover();
  await eventually(async () => assert.deepEqual(await piles.locator(".lit .type").allTextContents(), ["empty"]));
});

test("an offline bin weighs 13 at most", async (t) => {
  const [bin, question] = await exercises(t, "weight");
  for (const size of [4, 4, 4]) await press(bin, `Add ${size}`);
  await assertOpen(bin, /12 and no coin weigh 12/);
  await press(bin, "Empty the bin");
  for (const size of [6.1, 6.1]) await press(bin, `Add ${size}`);
  await assertOpen(bin, /6.1 \+ 6.1 = 12.2/);
  for (const name of ["Empty the bin", "Add 9.5", "Add 2.5"]) await press(bin, name);
  await assertDone(bin, /weigh 13/);
  await answer(question, "−0.5", { "−1.5": /carries a coin/, "+0.5": /two coins/, "+12.5": /That is the weight/ });
});

test("the sum of w is above 0 wherever the final bin is", async (t) => {
  const [figure, question] = await exercises(t, "two-ends");
  for (const [huge, end] of ["+5.3", "+7.4", "+9.5", "+11.9"].entries()) {
    await slide(figure, huge);
    await eventually(async () => assert.equal(await figure.locator(".tallies b").nth(2).innerText(), end));
  }
  assert.match(await replyOf(figure), /the next three 13 each.*9.9 in size and 2 in coins: 11.9/);
  await answer(question, "It is above 0, perhaps not by much", {
    "It can be near −1000": /holds for size/,
    "It is above +1000": /0.003/,
    "Nothing, without the sizes": /None of the three bounds/,
  });
});

test("a value of 3 must be reached in three different ways", async (t) => {
  const [bin] = await exercises(t, "value");
  const fill = async (...sizes) => {
    for (const name of ["Empty the bin", ...sizes.map((size) => `Add ${size}`)]) await press(bin, name);
  };
  await fill(6.1, 5);
  await assertOpen(bin, /value of 2/);
  await fill(3.1, 3.1, 3.1);
  await fill(4, 4, 4);
  await assertOpen(bin, /1 of 3 ways/);
  await fill(9.1);
  await fill(6.1, 4);
  await assertDone(bin, /all three/);
});

test("each of the seven exits shows its own stuck run", async (t) => {
  const { page } = await visit(t, "#embed=1&lesson=theorem");
  const [signs, seen] = [page.getByRole("group", { name: "A run for exit" }).getByRole("button"), new Set()];
  for (let exit = 0; exit < 7; exit++) {
    await signs.nth(exit).click();
    await eventually(async () => {
      const loads = (await page.locator(".exit-runs .size").allTextContents()).join();
      assert.match(await page.locator(".exit-runs .sum .total").textContent(), /^\+/);
      assert.ok(!seen.has(loads));
      seen.add(loads);
    });
  }
  assert.equal(await signs.count(), 7);
});

test("two 6s apart are punished by one 12 more than there are empty bins", async (t) => {
  const [question] = await exercises(t, "tight");
  await answer(question, "99", { 3: /for four bins/, 98: /a bin to itself/, 100: /1212/ });
});

test("a bound leads to its game, and an algorithm to Compare", async (t) => {
  const { page } = await visit(t, "#lesson=bounds");
  await page.getByRole("link", { name: "11/8" }).click();
  await page.locator("[data-algorithm=evasive]").waitFor();
  await page.goBack();
  await page.getByRole("link", { name: "45/33 = 15/11" }).click();
  await eventually(() => assert.match(page.url(), /game=3,33,45/));
  await page.locator(".article").waitFor({ state: "hidden" });
});

const topOf = (page, title) =>
  page.getByRole("heading", { name: title, exact: true }).evaluate((heading) => heading.getBoundingClientRect().top);
const assertInView = (page, title) =>
  eventually(async () => {
    const top = await topOf(page, title);
    assert.ok(top >= 0 && top < 500, `${title} is at ${top}`);
  });

test("numbered lessons open the section on their topic, and so do the contents", async (t) => {
  const { page } = await visit(t, "#lesson=6");
  await assertInView(page, "Weight");
  const titles = ["The problem", "Low or full", "Four classes of item", "The first phase", "The second phase"];
  for (const [index, title] of [...titles, "Weight", "Value", "Is 1.5 the end?"].entries()) {
    await page.evaluate((number) => (location.hash = `lesson=${number}`), index + 1);
    await assertInView(page, title);
  }
  await page.getByRole("navigation", { name: "Contents" }).getByRole("link", { name: "When to stop" }).click();
  await assertInView(page, "When to stop");
  await page.locator(".contents [aria-current]", { hasText: "When to stop" }).waitFor();
});

test("a read-only section stands alone, with the run of its link and no way on", async (t) => {
  const { page } = await visit(t, "#embed=1&readonly=1&lesson=2&bins=4&items=6,7");
  await page.locator(".own-run [data-bin]").first().waitFor();
  assert.deepEqual(await page.locator(".article section[data-section] > h2").allInnerTexts(), ["Low or full"]);
  assert.equal(await page.locator(".further").count(), 0);
});

test("nothing sticks out on a phone", async (t) => {
  const { page } = await visit(t, "#tab=learn", { context: { viewport: { width: 360, height: 740 } } });
  await page.locator(".exit-runs .picture").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
