// The article: every task can be finished, and no wrong answer passes.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertCount, click } from "./explore.js";
import { becomes, eventually, sized, visit } from "./harness.js";

/** The first exercise of a section, which is shown alone. */
async function exerciseOf(t, section, context) {
  const { page } = await visit(t, `#embed=1&lesson=${section}`, { context });
  return page.locator(".exercise").first();
}

const slide = (exercise, value) => exercise.getByRole("slider").fill(String(value));

/** Bins count from 1, as on the page. */
async function pick(exercise, ...bins) {
  for (const bin of bins) await exercise.getByRole("button", { name: new RegExp(`^Bin ${bin},`) }).click();
}

const replyOf = async (exercise) => (await exercise.locator(".reply").innerText()).replaceAll("\u00a0", " ");

const assertReply = (exercise, reply) => becomes(() => replyOf(exercise), reply);

async function assertState(exercise, badge, reply) {
  await assertReply(exercise, reply);
  await becomes(() => exercise.locator(".badge").innerText(), badge);
}
const assertOpen = (exercise, reply) => assertState(exercise, "Try it", reply);
const assertDone = (exercise, reply) => assertState(exercise, "✓ Done", reply);

test("the first game is lost either way, and done after both", async (t) => {
  const game = await exerciseOf(t, "problem");
  await pick(game, 1, 2, 3, 1);
  await assertOpen(game, /You spread the 4s.*holds 16/);
  await click(game, "Start again");
  await pick(game, 1, 1, 1, 1);
  await assertOpen(game, /12 \+ 8 = 20/);
  await pick(game, 2, 2, 3);
  await assertDone(game, /You stacked 4s.*holds 16.*Both plans lose/);
  await click(game, "Start again");
  await assertDone(game, /appears after the last item/);
});

test("First Fit must be stuck within the guarantee", async (t) => {
  const trap = await exerciseOf(t, "low-or-full");
  await slide(trap, 90);
  await assertOpen(trap, /two of them share another: 18/);
  await slide(trap, 100);
  await assertOpen(trap, /broke the guarantee.*2.5 \+ 10 = 12.5/);
  await slide(trap, 93);
  await assertDone(trap, /^Stuck!.*11.8/);
});

test("sweeping a slider across the answer does not pass", async (t) => {
  const trap = await exerciseOf(t, "low-or-full");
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
  const drill = await exerciseOf(t, "first-phase");
  await pick(drill, 3);
  await assertOpen(drill, /Not bin 3. The 2.5 is regular, and an earlier choice/);
  await pick(drill, 1, 1);
  await assertOpen(drill, /The 3.5 is medium, and such items are kept out of low bins/);
  await pick(drill, 3, 1);
  await assertOpen(drill, /4.5 \+ 5 = 9.5, and the bin must stay low/);
  await pick(drill, 7, 2, 4);
  await assertOpen(drill, /^Right. Of equally good bins/);
  await pick(drill, 4);
  await drill.getByText("3 of 6 at the first try. Start again").waitFor();
  await assertOpen(drill, /^Right/);
  await click(drill, "Start again");
  await pick(drill, 1, 3, 4, 2, 1, 4);
  await assertDone(drill, /^Right/);
});

test("by size, three regular bins fall short under the 7s", async (t) => {
  const floods = await exerciseOf(t, "ratio");
  await slide(floods, 3);
  await assertReply(floods, /The 7s leave 47.*Huge items leave 48/);
});

test("predictions in the second phase", async (t) => {
  const blocks = await exerciseOf(t, "second-phase");
  await pick(blocks, 1, 2);
  await assertOpen(blocks, /The 10 is huge.*from the right/);
  await pick(blocks, 9, 1);
  await assertOpen(blocks, /15 \+ 7 = 22/);
  await pick(blocks, 2, 8, 3, 1);
  await assertOpen(blocks, /15 \+ 3 = 18/);
  await click(blocks, "Start again");
  await pick(blocks, 1, 9, 2, 8, 3, 1);
  await assertDone(blocks, /15 \+ 3 = 18/);
});

test("each what-if is stuck beside the paper's algorithm", async (t) => {
  const { page } = await visit(t, "#lesson=more-what-ifs");
  const isStuck = async () => (await page.locator(".versus .result").allInnerTexts()).map((result) => result.includes("stuck"));
  await becomes(isStuck, [true, false, true, false, true, false, true, false]);
});

test("a drill explains a wrong answer, and passes only a round without one", async (t) => {
  const drill = await exerciseOf(t, "classes");
  await click(drill, "Medium");
  await assertOpen(drill, /^Not quite. 4.5 is not medium: that class is over 3 and up to 4/);
  await click(drill, "Regular", "Large", "Medium");
  await assertOpen(drill, /^Your last answer was right. 4 is medium/);
  await click(drill, "Another round", "Regular", "Huge", "Medium");
  await assertDone(drill, /^Your last answer was right. 3.1 is medium/);
});

test("at 320 px the second phase's task shows every bin that can be the answer", async (t) => {
  const drill = await exerciseOf(t, "second-phase", sized(320, 640));
  await assertCount(drill.getByRole("button", { name: /^Bin \d+,/ }), 10);
});

const assertTexts = (shapes, texts) => becomes(() => shapes.allTextContents(), texts);

test("a caption lights up the bins that it names", async (t) => {
  const { page } = await visit(t, "#embed=1&lesson=first-phase");
  const types = page.locator("[data-figure=types]");
  await types.locator(".pointer", { hasText: "tiny" }).hover();
  await assertTexts(types.locator(".lit .type"), ["tiny"]);
});

test("every figure has its point in a sentence, and its numbers in a table", async (t) => {
  const { page } = await visit(t, "#tab=learn");
  await page.locator("[data-figure=known-bounds] .picture").waitFor();
  const lacking = await page.evaluate(() => {
    for (const fold of document.querySelectorAll("details.fold")) fold.open = true;
    const parts = document.querySelectorAll("section > figure:has(svg), .fold > figure:has(svg), .proof-step");
    const isDescribed = (part) => part.querySelector("figcaption, .ask, .point") && part.querySelector(".table-fold");
    return [...parts].filter((part) => !isDescribed(part)).map((part) => part.dataset.figure ?? part.dataset.step);
  });
  assert.deepEqual(lacking, []);
  const budgets = page.locator("[data-figure=budgets]");
  await budgets.getByRole("button", { name: "This picture as a table" }).press("Enter");
  await assertTexts(budgets.getByRole("row").nth(2).locator("> *"), ["2", "7, 5", "12", "0", "0", "−1"]);
});

test("the tree is done when every branch has been walked", async (t) => {
  const tree = await exerciseOf(t, "tight");
  await click(tree, "4s apart", "12 anywhere: 16", "4s together", "8 on top: 16", "8 apart");
  await assertOpen(tree, /another 8/);
  await click(tree, "8 anywhere: 16");
  await assertDone(tree, /each bin has a 4 and an 8/);
});

test("a term and a claim show their statements in place, and a link opens its fold", async (t) => {
  const { page } = await visit(t, "#lesson=handover");
  await page.getByRole("link", { name: "A later fold" }).click();
  await page.getByText("We go through the claims again.").waitFor();
  const section = page.locator("[data-section=groups]");
  await section.getByRole("button", { name: /Claim.7\(c\)/ }).press("Enter");
  await section.getByText("Of any two regular bins before the final bin, one has an excess above −1.").waitFor();
  const term = page.locator("[data-section=two-ends]").getByRole("button", { name: "remainder" });
  await term.press(" ");
  await page.locator(".statement", { hasText: "The list from the critical bin on" }).waitFor();
  await term.press(" ");
  assert.equal(await page.locator(".statement").count(), 1);
});

test("a bound leads to its game, and an algorithm to Compare", async (t) => {
  const { page } = await visit(t, "#lesson=sources");
  await page.getByRole("link", { name: "11/8" }).click();
  await page.locator("[data-algorithm=evasive]").waitFor();
  await page.goBack();
  await page.getByRole("slider", { name: "Number of bins" }).fill("0");
  await page.getByRole("link", { name: "Play against that opponent" }).click();
  await becomes(() => page.url(), /game=2,3,4/);
  await page.locator(".article").waitFor({ state: "hidden" });
});

const assertInView = (page, title) =>
  eventually(async () => {
    const { y } = await page.getByRole("heading", { name: title, exact: true }).boundingBox();
    assert.ok(y >= 0 && y < 500, `${title} is at ${y}`);
  });

test("a numbered lesson brings its section into view, and so do the contents", async (t) => {
  const { page } = await visit(t, "#lesson=6");
  await assertInView(page, "The ending by weight");
  const contents = page.getByRole("navigation", { name: "Contents" });
  await click(contents, "Contents");
  await contents.getByRole("link", { name: "When to stop" }).click();
  await assertInView(page, "When to stop");
  await click(contents, "Contents");
  await contents.locator("[aria-current]", { hasText: "When to stop" }).waitFor();
});

test("a read-only section stands alone, with the run of its link and no way on", async (t) => {
  const { page } = await visit(t, "#embed=1&readonly=1&lesson=2&bins=4&items=6,7");
  await page.locator(".own-run [data-bin]").first().waitFor();
  assert.deepEqual(await page.locator(".article section[data-section] > h2").allInnerTexts(), ["Low or full"]);
  assert.equal(await page.locator(".further").count(), 0);
});

test("nothing sticks out on a phone", async (t) => {
  const { page } = await visit(t, "#tab=learn", { context: sized(360, 740) });
  await page.locator("[data-figure=tree] .picture").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
