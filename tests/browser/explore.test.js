import assert from "node:assert/strict";
import { test } from "node:test";

import { assertLit, assertShows, button, choose, clickBin, clickSize, enter, linkOf, onRuler, settled } from "./explore.js";
import { eventually, visit } from "./harness.js";

const FIRST_PHASE = [7, 8, 3.5, 6.5, 4.5, 4.5, 4.5, 4.5, 2.5, 4.5, 4.5, 4.5, 4.5];
const ITEMS = [...FIRST_PHASE, 7, 7, 10];

test("items clicked in cross into the second phase, and the link reopens them", async (t) => {
  const { page } = await visit(t, "#bins=14");
  await assertShows(page, { bins: 14, items: [] });
  for (const [index, size] of ITEMS.entries()) {
    await clickSize(page, size);
    const { phase, blocks } = await assertShows(page, { bins: 14, items: ITEMS.slice(0, index + 1) });
    assert.deepEqual([phase, blocks.length], index + 1 < FIRST_PHASE.length ? ["first", 0] : ["second-regular", 3]);
  }
  await eventually(() => assert.equal(linkOf(page).items, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x2,10"));

  const reopened = await visit(t, new URL(page.url()).hash);
  await assertShows(reopened.page, { bins: 14, items: ITEMS });
  await page.reload();
  await assertShows(page, { bins: 14, items: ITEMS });
});

test("the second phase with huge-item bins has no blocks", async (t) => {
  const { page } = await visit(t, "#bins=4");
  const items = [9.5, 9.5, 3.5, 7, 2.5];
  for (const size of items) await clickSize(page, size);
  assert.equal((await assertShows(page, { bins: 4, items })).phase, "second-huge");
});

test("the ruler previews a size and its bin, and adds nothing until it is clicked", async (t) => {
  const { page } = await visit(t, "#bins=4&items=7");
  await page.locator("[data-ruler]").hover({ position: await onRuler(page, 8) });
  await page.getByText("Add 8 → bin 1").waitFor();
  await assertShows(page, { bins: 4, items: [7] });
});

test("a tap adds one item", async (t) => {
  const context = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } };
  const { page } = await visit(t, "#bins=4", { context });
  await page.locator("[data-ruler]").tap({ position: await onRuler(page, 7) });
  await page.locator("[data-ruler]").tap({ position: await onRuler(page, 5) });
  await assertShows(page, { bins: 4, items: [7, 5] });
});

test("the ruler works from the keyboard", async (t) => {
  const { page } = await visit(t, "#bins=4");
  for (const key of ["End", "Enter", "ArrowLeft", "Enter"]) await page.locator("[data-ruler]").press(key);
  await assertShows(page, { bins: 4, items: [12, 11.5] });
});

test("sizes, the number of bins and the capacity can be typed", async (t) => {
  const { page } = await visit(t, "#bins=4");
  await button(page, "4 bins of 12").click();
  await enter(page, "Bins", "none");
  await page.getByRole("alert").getByText("“none”").waitFor();
  await page.getByRole("textbox", { name: "Bins" }).fill("5");
  await enter(page, "Capacity", "100");
  await enter(page, "Size", "200/3");
  await clickSize(page, 80, 100);
  const instance = { bins: 5, capacity: 100, items: ["200/3", 80] };
  await assertShows(page, instance);

  await enter(page, "Size", "101");
  await page.getByRole("alert").getByText("above the capacity of 100").waitFor();
  await assertShows(page, instance);
});

test("stepping, scrubbing, undo and redo show the state of a fresh run", async (t) => {
  const { page } = await visit(t, `#bins=14&items=${ITEMS}&step=13`);
  const assertStep = (step) => assertShows(page, { bins: 14, items: ITEMS.slice(0, step) });
  await assertStep(13);
  await button(page, "Step back").click();
  await assertStep(12);
  await button(page, "Step forward").click();
  await page.keyboard.press("ArrowRight");
  await assertStep(14);
  await page.getByRole("slider", { name: "Step", exact: true }).fill("3");
  await assertStep(3);
  await eventually(() => assert.equal(linkOf(page).step, "3"));
  await button(page, "Clear").click();
  await assertStep(0);
  await button(page, "Undo").click();
  await assertStep(3);
  await button(page, "Redo").click();
  await assertStep(0);
});

test("playback runs to the last item", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2,12&step=0");
  await button(page, "Play").click();
  await assertShows(page, { bins: 4, items: "6x2,12" });
  await button(page, "Play").waitFor();
});

test("after a click on the ruler, the keys step and play, and add nothing", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5,2");
  await clickSize(page, 7);
  for (const [key, items] of [["ArrowLeft", [5, 2]], ["Home", []], ["PageDown", [5]], [" ", [5, 2, 7]]]) {
    await page.keyboard.press(key);
    await assertShows(page, { bins: 4, items });
  }
});

test("the first screen states the problem, names its symbols, and has few controls", async (t) => {
  const { page } = await visit(t, "", { context: { viewport: { width: 1280, height: 720 } } });
  await page.getByRole("heading", { level: 1, name: "Are as many bins of 18 enough?" }).waitFor();
  for (const words of ["weight w", "value v", "block 1"]) await page.locator(".picture").getByText(words).waitFor();
  const controls = await page.locator("a, button, input, select, summary, [tabindex='0']").filter({ visible: true }).count();
  assert.ok(controls <= 22, `${controls} controls`);
});

test("weight and value are drawn: coins over 6, bars on their side of zero, pips against three", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6,6.01,8,3.5");
  await page.locator("[data-bin]").first().waitFor();
  const bins = await page.locator("[data-bin]").evaluateAll((bins) => {
    const zero = document.querySelector(".picture .zero").getBBox().y;
    return bins.map((bin) => {
      const { y, height } = bin.querySelector(".bar").getBBox();
      const [coins, ...pips] = [".coin", ".filled", ".open", ".beyond"].map((mark) => bin.querySelectorAll(mark).length);
      return { coins, isAbove: y + height / 2 < zero, pips };
    });
  });
  assert.deepEqual(bins.slice(0, 3), [
    { coins: 0, isAbove: false, pips: [0, 3, 0] },
    { coins: 2, isAbove: true, pips: [3, 0, 1] },
    { coins: 0, isAbove: false, pips: [1, 2, 0] },
  ]);
});

test("pointing at a bin's name or a number in the reason lights it up", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5,7,8");
  await page.locator(".gist").getByText("bin 2").hover();
  await assertLit(page, [1]);
  await page.locator(".gist").getByText("8", { exact: true }).hover();
  await page.locator(".item.lit").getByText("8").waitFor();
  await page.keyboard.press("ArrowLeft");
  await page.mouse.move(0, 0);
  await assertLit(page, []);
});

test("the words follow the step after a translator has swapped their text nodes", async (t) => {
  const link = (step) => `#beside=compare&bins=14&items=${ITEMS}&step=${step}`;
  const words = (page) => page.locator("#app").evaluate((app) => app.textContent);
  const { page } = await visit(t, link(12));
  await page.locator("[data-algorithm] svg").first().waitFor();
  await page.evaluate(() => {
    const [walker, texts] = [document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter(({ data }) => data.trim())) {
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
    }
  });
  for (const step of [13, 14]) {
    await page.keyboard.press("ArrowRight");
    const fresh = await visit(t, link(step));
    await eventually(async () => assert.equal(await words(page), await words(fresh.page)));
  }
});

test("a wrong prediction is told why, and the score stays after the last answer", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5,2");
  await choose(page, "Predict each bin");
  await clickBin(page, 0);
  await page.getByText("Right: bin 1").waitFor();
  await clickBin(page, 0);
  await page.getByRole("alert").getByText("at most 6, and 5 + 2 = 7").waitFor();
  await clickBin(page, 1);
  await page.locator("[data-ruler]").waitFor();
  await page.getByText("2 right, 1 wrong").waitFor();
});

test("Compare shows the chosen algorithms, each with its limit, and the link keeps the choice", async (t) => {
  const { page } = await visit(t, "#bins=4&items=2.5x4,9.5x4");
  const card = (name) => page.locator(`[data-algorithm=${name}]`);
  await choose(page, "Compare algorithms");
  await card("first-fit").getByText("stuck at item 8").waitFor();
  await card("least-loaded").getByText("no limit").waitFor();
  await page.getByText("Compare with…").click();
  for (const name of ["First Fit", /Kellerer/, /Evasive/i]) await page.getByRole("button", { name }).click();
  await card("kellerer-kotov").getByText("limit 11/7").waitFor();
  await card("kellerer-kotov").getByText("not proved").waitFor();
  await card("evasive").getByText(/3 bins/).first().waitFor();
  await eventually(() => assert.equal(linkOf(page).with, "least-loaded,kellerer-kotov,evasive"));
});

test("an example opens, and random items follow their seed", async (t) => {
  const { page } = await visit(t);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Exactly 18" }).click();
  await assertShows(page, { bins: 4, items: "6x2,12x3" });
  await button(page, "Examples").click();
  await enter(page, "Seed", "x");
  await page.getByRole("alert").getByText("“x”").waitFor();
  await enter(page, "Seed", "7");
  await page.getByText("shuffled with seed 7").waitFor();
  await button(page, "Examples").click();
  assert.equal(await page.getByRole("textbox", { name: "Seed" }).inputValue(), "8");
});

/** Every element of the picture once it is at rest, with its place, its attributes and its text. */
async function picture(page) {
  await settled(page);
  return page.evaluate(() => {
    const svg = document.querySelector("[data-bin]").ownerSVGElement;
    const origin = svg.getBoundingClientRect();
    return [...svg.querySelectorAll(":scope g, :scope g *")].map((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
      const place = width > 0 ? [x - origin.x, y - origin.y].map(Math.round) : [];
      return `${element.tagName} ${place} ${attributes} ${element.textContent}`;
    });
  });
}

const INTERRUPTIONS = [
  ["clearing", "Clear", "#bins=14"],
  ["stepping back", "Step back", `#bins=14&items=${ITEMS}&step=12`],
];

for (const [name, label, link] of INTERRUPTIONS) {
  test(`${name} in mid-animation leaves the picture of a fresh run`, async (t) => {
    const { page } = await visit(t, `#bins=14&items=${ITEMS}&step=12`);
    await button(page, "Play").waitFor();
    await settled(page);
    // Both clicks come from inside the page, so that on a slow machine too the second finds the item in flight.
    const interrupt = async ([play, stop]) => {
      play.click();
      while (document.getAnimations().length === 0) await new Promise(requestAnimationFrame);
      stop.click();
    };
    await page.evaluate(interrupt, await Promise.all(["Play", label].map((name) => button(page, name).elementHandle())));

    const fresh = await visit(t, link);
    await fresh.page.locator("[data-bin]").first().waitFor();
    await button(page, "Play").waitFor();
    await eventually(async () => assert.deepEqual(await picture(page), await picture(fresh.page)));
  });
}
