import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAlert, assertKey, assertLit, assertShows, button, choose, click, clickBin, clickSize, enter, onShelf, settled } from "./explore.js";
import { eventually, sized, visit, visitPicture } from "./harness.js";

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
  await assertKey(page, "items", "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x2,10");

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

test("the shelf previews a size and its bin, and adds nothing until it is clicked", async (t) => {
  const { page } = await visit(t, "#bins=4&items=7");
  await onShelf(page, 8).hover();
  await page.getByText("8 goes into bin 1").waitFor();
  await page.locator(".item.ghost").getByText("8").waitFor();
  await assertShows(page, { bins: 4, items: [7] });
});

test("a tap adds one item", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: sized(390, 800, { hasTouch: true, isMobile: true }) });
  await onShelf(page, 7).tap();
  await onShelf(page, 5).tap();
  await assertShows(page, { bins: 4, items: [7, 5] });
});

test("the shelf works from the keyboard", async (t) => {
  const { page } = await visit(t, "#bins=4");
  await onShelf(page, 5).focus();
  for (const key of ["End", "Enter", "ArrowLeft", " "]) await page.keyboard.press(key);
  await assertShows(page, { bins: 4, items: [12, 11.5] });
});

test("a script finds a size on the shelf by its share of the width, as on a ruler", async (t) => {
  const { page } = await visit(t, "#bins=8");
  const { width, height } = await page.locator("[data-ruler]").boundingBox();
  const items = [0.5, 3.5, 7, 11.5, 12];
  for (const size of items) {
    await page.locator("[data-ruler]").click({ position: { x: Math.min((width * size) / 12, width - 3), y: height / 2 } });
  }
  await assertShows(page, { bins: 8, items });
});

test("the field clears once its item is sent, keeps what is refused, and takes full-width digits", async (t) => {
  const { page } = await visit(t, "#bins=4");
  const field = page.getByRole("textbox", { name: "Other size" });
  await field.pressSequentially("4.5\n7\n４.５\n13\n");
  await assertAlert(page, "above the capacity");
  await assertShows(page, { bins: 4, items: [4.5, 7, 4.5] });
  assert.equal(await field.inputValue(), "13");
});

test("sizes, the number of bins and the capacity can be typed", async (t) => {
  const { page } = await visit(t, "#bins=4");
  await click(page, "4 bins of 12");
  await enter(page, "Bins", "none");
  await assertAlert(page, "“none”");
  await page.getByRole("textbox", { name: "Bins" }).fill("5");
  await enter(page, "Capacity", "100");
  await enter(page, "Other size", "200/3");
  await clickSize(page, 80);
  const instance = { bins: 5, capacity: 100, items: ["200/3", 80] };
  await assertShows(page, instance);

  await enter(page, "Other size", "101");
  await assertAlert(page, "above the capacity of 100");
  await assertShows(page, instance);
});

test("stepping, scrubbing, undo and redo show the state of a fresh run", async (t) => {
  const { page } = await visit(t, `#bins=14&items=${ITEMS}&step=13`);
  const assertStep = (step) => assertShows(page, { bins: 14, items: ITEMS.slice(0, step) });
  await assertStep(13);
  await click(page, "Step back", "Step back");
  await assertStep(12);
  await click(page, "Step forward");
  for (let count = 0; count < 2; count++) await page.keyboard.press("ArrowRight");
  await assertStep(14);
  await page.getByRole("slider", { name: "Step", exact: true }).fill("3");
  await assertStep(3);
  await assertKey(page, "step", "3");
  await click(page, "Clear");
  await assertStep(0);
  await click(page, "Undo");
  await assertStep(3);
  await click(page, "Redo");
  await assertStep(0);
});

test("playback runs to the last item", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2,12&step=0");
  await click(page, "Play");
  await assertShows(page, { bins: 4, items: "6x2,12" });
  await button(page, "Replay").waitFor();
});

for (const link of ["#bins=4&items=5,2", "#present=1&bins=4&items=5,2"]) {
  test(`after a click on the shelf of ${link}, the keys step and play, and add nothing`, async (t) => {
    const { page } = await visit(t, link);
    await clickSize(page, 7);
    for (const [key, items] of [["ArrowLeft", [5, 2]], ["Home", []], ["PageDown", [5]], [" ", [5, 2, 7]]]) {
      await page.keyboard.press(key);
      await assertShows(page, { bins: 4, items });
    }
    await assertKey(page, "items", "5,2,7");
  });
}

test("the first screen states the problem, names its symbols, and has few controls", async (t) => {
  const { page } = await visit(t, "", { context: sized(1280, 720) });
  await page.getByRole("heading", { level: 1, name: "Bins 1.5 times as large are always enough." }).waitFor();
  for (const words of ["weight w", "value v", "Block 1"]) await page.locator(".picture").getByText(words).waitFor();
  const controls = await page.locator(":is(a, button, input, select, summary, [tabindex='0']):not([tabindex='-1'])").filter({ visible: true }).count();
  assert.ok(controls <= 22, `${controls} controls`);
});

test("weight and value are drawn: coins over 6, bars on their side of zero, dots against three", async (t) => {
  const page = await visitPicture(t, "#bins=4&items=6,6.01,8,3.5");
  const bins = await page.locator("[data-bin]").evaluateAll((bins) =>
    bins.map((bin) => {
      const countDots = (selector) => [...bin.querySelectorAll(selector)].map((dots) => dots.getAttribute("d")).join("").split("M").length - 1;
      const [bar, zero] = [".bar", ".zero"].map((mark) => bin.querySelector(mark).getBBox());
      const dots = [".item .dots", ".value .dots:not(.open)", ".value .open"].map(countDots);
      return { coins: bin.querySelectorAll(".coin").length, isPositive: bar.x >= zero.x, dots };
    }),
  );
  assert.deepEqual(bins.slice(0, 3), [
    { coins: 0, isPositive: false, dots: [0, 0, 3] },
    { coins: 2, isPositive: true, dots: [4, 4, 4] },
    { coins: 0, isPositive: false, dots: [1, 1, 3] },
  ]);
});

test("layers are switched one by one, open in view, and stay in the link", async (t) => {
  const page = await visitPicture(t, "#bins=7&items=5x6,7&show=none", sized(1280, 720));
  const parts = [
    ["Weight w", ".weight"],
    ["Value v", ".value"],
    ["Blocks", "[data-block]"],
    ["Bin types", ".type"],
    ["First-phase items, hatched", ".item [fill^=url]"],
    ["Rules and their numbers", ".rules"],
    ["Budgets", ".budgets"],
    ["Invariants", ".invariants"],
    ["Items at the class boundaries", "[aria-label^='Send 6.01']"],
    ["Offline packing", ".beside"],
  ];
  for (const [name, selector] of parts) {
    assert.equal(await page.locator(selector).count(), 0, name);
    await click(page, "Show", name);
    const cards = await page.locator(".cards").boundingBox();
    await eventually(async () => {
      const { x, y, height } = await page.locator(selector).first().boundingBox();
      const [top, bottom] = x < cards.x ? [0, 720] : [cards.y, cards.y + cards.height];
      assert.ok(y >= top - 1 && y + height <= bottom + 1, name);
    });
  }
  const all = "weight,value,blocks,types,hatching,rules,budgets,invariants,boundaries";
  await assertKey(page, "show", all);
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
  await page.keyboard.press("ArrowRight");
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
  await assertAlert(page, "at most 6, and 5 + 2 = 7");
  await clickBin(page, 1);
  await page.locator("[data-ruler]").waitFor();
  await page.getByText("2 right, 1 wrong").waitFor();
});

test("Compare shows the chosen algorithms, each with its limit, and the link keeps the choice", async (t) => {
  const { page } = await visit(t, "#bins=4&items=2.5x4,9.5x4");
  const card = (name) => page.locator(`[data-algorithm=${name}]`);
  await click(page, "Show", "Other algorithms");
  await card("first-fit").getByText("stuck at item 8").waitFor();
  await card("least-loaded").getByText("no limit").waitFor();
  await page.getByText("Compare with…").click();
  for (const name of ["First Fit", /Kellerer/, /Evasive/i]) await page.getByRole("button", { name }).click();
  await card("kellerer-kotov").getByText("limit 11/7").waitFor();
  await card("kellerer-kotov").getByText("not proved").waitFor();
  await card("evasive").getByText(/3 bins/).first().waitFor();
  await assertKey(page, "with", "least-loaded,kellerer-kotov,evasive");
});

test("an example opens, and random items follow their seed", async (t) => {
  const { page } = await visit(t);
  await click(page, "Examples");
  await page.getByRole("button", { name: "Exactly 18" }).click();
  await assertShows(page, { bins: 4, items: "6x2,12x3" });
  await click(page, "Examples");
  await enter(page, "Seed", "x");
  await assertAlert(page, "“x”");
  await enter(page, "Seed", "7");
  await page.getByText("shuffled with seed 7").waitFor();
  await click(page, "Examples");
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

    const fresh = await visitPicture(t, link);
    await button(page, "Play").waitFor();
    await eventually(async () => assert.deepEqual(await picture(page), await picture(fresh)));
  });
}
