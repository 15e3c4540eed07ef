// What a phone, a projector and unusual settings get, and the faults that were seen on screens.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FAILED_RUN } from "./course.js";
import { assertCount, assertKey, assertLoads, button, choose, click, drawn, press } from "./explore.js";
import { STILL, becomes, eventually, sized, visit, visitPicture } from "./harness.js";

const focused = (page) => page.evaluate(() => document.activeElement.outerHTML.slice(0, 200));

for (const [width, height] of [[320, 568], [360, 720], [390, 844]]) {
  test(`at ${width} × ${height} the bins get 40 % of the first screen, and a block has its sums`, async (t) => {
    const { page } = await visit(t, "", { context: sized(width, height, STILL) });
    const bin = await page.locator(".vessel").first().boundingBox();
    assert.ok(bin.height >= 0.4 * height && bin.y + bin.height <= height, `${bin.height} px from ${bin.y}`);
    assert.deepEqual((await drawn(page)).blocks.map(({ w, v }) => [w, v]), [[-17, -7], [-14, -6]]);
  });
}

test("on a phone the reason for a step is on the first screen", async (t) => {
  const { page } = await visit(t, "", { context: sized(360, 740, STILL) });
  const { y, height } = await page.locator(".step .gist").boundingBox();
  assert.ok(y + height <= 740);
});

test("the bars of an empty shelf all differ in height", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: sized(1366, 768, STILL) });
  await page.getByRole("button", { name: "Send 11.5," }).waitFor();
  const heights = await page.locator("[data-ruler] .bar").evaluateAll((bars) => bars.map((bar) => bar.getAttribute("height")));
  assert.equal(new Set(heights).size, heights.length);
});

test("a comparison gives the paper's stretch, and a newly chosen algorithm comes into view", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2,12x3&beside=compare", { context: sized(1366, 768, STILL) });
  await page.locator(".papers").getByText("stretch 1.5").waitFor();
  await page.getByText("Compare with…").click();
  await page.locator(".chooser .chip").last().click();
  await eventually(async () => assert.ok((await page.locator("[data-algorithm]").nth(2).boundingBox()).y < 700));
});

test("on a phone the proof's bins have numbers, and share the screen with the words and with Next", async (t) => {
  const { page } = await visit(t, `#${FAILED_RUN}`, { context: sized(360, 720, STILL) });
  await page.locator(".easel").evaluate((easel) => easel.scrollIntoView());
  for (const bins of [7, 8, 8, 2, 4, 8, 4]) {
    await assertCount(page.locator(".bin .size"), bins);
    const [picture, next, words] = await Promise.all([page.locator(".easel"), button(page, "Next"), page.locator(".telling")].map((part) => part.boundingBox()));
    assert.ok(picture.y >= -1 && picture.y + picture.height <= next.y && words.y + words.height <= 720);
    await click(page, "Next");
  }
});

/** Runs in the page: the controls that reach past the window, or overlap another control. */
function misplacedControls() {
  // Some buttons are seen only once the keyboard reaches them.
  const isSeen = (control) => control.checkVisibility({ visibilityProperty: true }) && !control.closest(".table-fold, .bins-by-key");
  const controls = [...document.querySelectorAll("button, input, summary")].filter(isSeen);
  const boxes = controls.map((control) => control.getBoundingClientRect());
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 4 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  const isMisplaced = (box, index) =>
    box.right > innerWidth + 1 || box.left < -1 || controls[index].scrollWidth > controls[index].clientWidth + 1 || boxes.slice(0, index).some((other) => overlap(box, other));
  return controls.filter((control, index) => !control.closest("[data-ruler]") && isMisplaced(boxes[index], index)).map((control) => control.outerHTML);
}

for (const link of ["", "tab=learn", "game=3,14,19", "puzzle=first-fit&bins=4&items=2.5x4,9.5x4"]) {
  test(`at 320 px no control of #${link} overlaps or is cut off, and no field has type under 16 px`, async (t) => {
    const page = await visitPicture(t, `#${link}`, sized(320, 640, STILL));
    await becomes(() => page.evaluate(misplacedControls), []);
    await click(page, "Share");
    const sizes = await page.locator("input[type=text], textarea").evaluateAll((fields) => fields.map((field) => parseFloat(getComputedStyle(field).fontSize)));
    assert.ok(sizes.length > 0 && Math.min(...sizes) >= 16);
  });
}

test("a projector shows the phase, the count, the rule that fired and the reason, and then only the proof", async (t) => {
  const { page } = await visit(t, "#present=1&bins=4&items=5,2,2.5,5,12x3,9x3&step=2", { context: sized(1920, 1080, STILL) });
  const fired = page.locator(".rules [aria-current]");
  await fired.waitFor();
  for (const [count, rule, phase] of [[/r.=.2 regular and e.=.2 empty bins, it goes on/, "1.5", "First"], [/r.=.3 .* it must end/, "1.11", "First"]]) {
    await press(page, "PageDown");
    assert.match(await page.locator(".stopping").innerText(), count);
    assert.equal(await fired.locator("td").first().innerText(), rule);
    assert.equal(await page.locator(".phases [aria-current]").innerText(), `${phase} phase`);
  }
  await press(page, "PageDown");
  await page.getByText("The first phase ends,").waitFor();
  await page.locator(".rules").getByText("2r.2").waitFor();
  await press(page, "End");
  await page.locator(".proof").waitFor();
  assert.equal(await page.locator(".cards > :not(.proof), [data-ruler]").filter({ visible: true }).count(), 0);
});

test("narrow blocks and the table of bins have the blocks' sums", async (t) => {
  const { page } = await visit(t, "#bins=48&items=5x36,7x3", { context: sized(1280, 720, STILL) });
  await page.locator("[data-block]").first().waitFor();
  assert.deepEqual((await drawn(page)).blocks.slice(1, 3).map(({ w, v }) => [w, v]), [[-29, -10], [-37, -12]]);
  await choose(page, "Table of the bins…");
  await page.getByRole("row", { name: "Block 3, in all 15 −37 −12" }).waitFor();
});

test("no label of the shelf is cropped or touches another, whatever the capacity", async (t) => {
  for (const [capacity, width] of [["2000/3", 1280], ["2000/3", 320], ["1e-9", 1280], ["12", 320]]) {
    const page = await visitPicture(t, `#bins=3&capacity=${capacity}`, sized(width, 720, STILL));
    const boxes = await page.locator("[data-ruler] .number").evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));
    assert.ok(boxes.length >= 3 && boxes.at(-1).right <= width, capacity);
    assert.ok(boxes.every((box, index) => box.left >= (boxes[index - 1]?.right ?? 0)), `${capacity} at ${width} px`);
  }
});

test("the Bins dialog begins at its first field, and the focus survives a control that vanishes", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5", { context: sized(1280, 720, STILL) });
  await click(page, "4 bins of 12");
  await becomes(() => focused(page), /^<input/);
  await page.keyboard.press("Escape");
  await button(page, "Show how").press("Enter");
  await becomes(() => focused(page), /^<section class="card guarantee/);
  await page.keyboard.press("Tab");
  assert.match(await focused(page), /aria-label="Close"/);
});

test("a double click on a bin places one item", async (t) => {
  const { page } = await visit(t, "#game=3,3,4");
  await page.getByText("Item 1 has").waitFor();
  await page.locator("[data-bin='0']").hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await page.getByText("Item 2 has").waitFor();
  }
  await assertLoads(page, [1, 0, 0]);
  await assertKey(page, "moves", "1:1");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the picture follows ${colorScheme} forced colours`, async (t) => {
    const { page } = await visit(t, "#bins=4&items=5,7", { context: sized(1280, 720, { ...STILL, forcedColors: "active", colorScheme }) });
    const style = (selector, name) => page.locator(selector).first().evaluate((part, name) => getComputedStyle(part)[name], name);
    const [ink, paper] = [await style(".app", "color"), await style(".app", "backgroundColor")];
    assert.deepEqual([await style(".item .body", "fill"), await style(".item .body", "stroke"), await style(".item text", "fill")], [paper, ink, ink]);
    await page.goto(new URL("#lesson=ratio", page.url()).href);
    assert.equal(await style(".chart .line > path", "stroke"), ink);
  });
}
