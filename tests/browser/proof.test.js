import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAlert, assertInFocus, assertLit, assertShows, click, clickSize, linkOf, nextFrame, openLink, verdict } from "./explore.js";
import { NO_WORKERS, becomes, fixture, sized, visit } from "./harness.js";

const START = "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2";

test("clicking reaches the main argument, which is told on the user's bins, and undo backs out", async (t) => {
  const { page } = await visit(t, `#bins=14&items=${START}`);
  await verdict(page, "yes");
  for (let count = 0; count < 8; count++) await clickSize(page, 7);
  await verdict(page, "no");
  const [story, picture] = [page.locator("[data-exit=main]"), page.locator(".stage .picture")];
  await picture.getByText("fits nowhere").waitFor();
  for (const title of ["The final bin", "The critical bin", "Put an item back", "One group", "Cross out the groups"]) {
    await click(page, "Next");
    await story.getByRole("heading", { name: title }).waitFor();
  }
  await assertInFocus(page, [0, 1, 2, 3, 7, 9, 10, 11]);
  for (const words of ["Count what remains", "Before the critical bin", "the weight w adds up to +34.5"]) {
    await click(page, "Next");
    await story.getByText(words).first().waitFor();
  }
  await story.locator(".bound-list .pointer").last().hover();
  await assertLit(page, [3, 9, 10, 11]);

  await click(page, "Paper’s notation");
  for (const words of ["𝒞: w +14", "𝒟: w +4", "ℱ: w +12.5"]) await picture.getByText(words).waitFor();

  for (let count = 0; count < 8; count++) await click(page, "Undo");
  await assertShows(page, { bins: 14, items: START });
  await verdict(page, "yes");
  assert.equal(await story.count(), 0);
});

test("a bin's tooltip leaves the names of the parts in view", async (t) => {
  const { page } = await visit(t, "#bins=20&items=4.01x16,7x25&show=paper");
  await page.locator("[data-bin='5']").hover();
  const [tip, parts] = [await page.locator(".tip").boundingBox(), await page.locator(".parts").first().boundingBox()];
  assert.ok(tip.y + tip.height <= parts.y + 2);
});

const PHONE = { context: sized(360, 640) };

test("on a phone, each stage of the proof opens at the top of its words", async (t) => {
  const { page } = await visit(t, "#bins=11&items=4.1x9,7x14&stage=3", PHONE);
  const words = page.locator(".telling");
  await words.evaluate((box) => box.scrollTo(0, box.scrollHeight));
  assert.ok((await words.evaluate((box) => box.scrollTop)) > 0);
  await click(page, "Back");
  await words.getByRole("heading", { name: "The final bin" }).waitFor();
  await becomes(() => words.evaluate((box) => box.scrollTop), 0);
});

test("on a phone, a bin's tip opens in view", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5,7", PHONE);
  await page.locator("[data-bin='1'] .item").hover();
  const { y, height } = await page.locator(".tip").boundingBox();
  assert.ok(y >= 0 && y + height <= 640);
});

test("with any capacity, no label is drawn wider than its font makes it, or wider than its column", async (t) => {
  const { page } = await visit(t, "#bins=4");
  for (const link of ["bins=12&capacity=10&items=4x6,7.3,2.9", "bins=14&capacity=13&items=4.5x11,7.6x18&stage=99"]) {
    await openLink(page, link);
    await page.locator(".bin text", { hasText: "≈" }).first().waitFor();
    const misfits = await page.locator(".bin text").evaluateAll((texts) => {
      const isTooWide = (text) => text.getBoundingClientRect().width > text.closest(".bin").firstChild.getBoundingClientRect().width;
      return texts.filter((text) => text.getCTM().a > 1 || text.hasAttribute("textLength") || isTooWide(text)).map((text) => text.outerHTML);
    });
    assert.deepEqual(misfits, []);
  }
});

test("equal items have a label alike, whatever the height of the window", async (t) => {
  const { page } = await visit(t, "#bins=8&items=0.9x5");
  const counts = new Set();
  for (let height = 700; height <= 800; height += 4) {
    await page.setViewportSize({ width: 1280, height });
    await page.locator(".stage .item").first().waitFor();
    await nextFrame(page);
    counts.add(await page.locator(".stage .item text").count());
  }
  assert.deepEqual(counts, new Set([0, 5]));
});

test("an item that is over by 0.01 visibly passes 18", async (t) => {
  const { page } = await visit(t, "#bins=23&items=4.01x18,7x29");
  await page.locator(".picture").getByText("fits nowhere").waitFor();
  const top = (part) => page.locator(`.stage ${part}`).evaluate((shape) => shape.getBBox().y);
  assert.ok((await top(".stuck .body")) <= (await top(".rim")) - 5);
});

test("clicking reaches an early exit, which speaks of no part of the list", async (t) => {
  const { page } = await visit(t, "#bins=1");
  for (const size of [12, 5]) await clickSize(page, size);
  assert.doesNotMatch(await page.locator("[data-exit=small-item]").textContent(), /critical|final/);
  await clickSize(page, 1);
  await assertAlert(page, "the run is over");
  await click(page, "Undo");
  await assertShows(page, { bins: 1, items: [12] });
  await verdict(page, "yes");
});

test("each of the paper's seven exits is named, and our proof takes one of its three endings", async (t) => {
  const examples = JSON.parse(fixture("examples.json"));
  const { page } = await visit(t);
  const [inThePaper, endings] = [new Set(), new Set()];
  for (const { bins, items, expect } of examples.filter(({ expect }) => expect.failure)) {
    await openLink(page, `bins=${bins}&items=${items}&show=paper`);
    const story = page.locator(`[data-exit="${expect.failure.exit}"]`);
    await story.getByRole("heading", { name: `Item ${expect.failure.item + 1} fits nowhere` }).waitFor();
    inThePaper.add(await story.getByText(/^The paper /).innerText());
    await openLink(page, `bins=${bins}&items=${items}&stage=99`);
    const ending = await story.getAttribute("data-ending");
    await story.getByRole("heading", { name: `Over the ${ending} budget` }).waitFor();
    endings.add(ending);
  }
  assert.deepEqual([inThePaper.size, endings], [7, new Set(["size", "weight", "value"])]);
});

test("the item that breaks the guarantee is flagged, though all budgets hold", async (t) => {
  const { page } = await visit(t, "#bins=2&items=5x4&show=budgets");
  await page.getByText("The next item may be up to 2.").waitFor();
  await click(page, "Show how");
  await page.locator(".beside .picture").waitFor();
  await clickSize(page, 4);
  await verdict(page, "no");
  await page.getByText("The guarantee first broke at item 5.").waitFor();
  await page.locator(".timeline .flag").waitFor();
  assert.equal(await page.locator(".meter.over").count(), 0);
});

test("pointing at an invariant lights its bins", async (t) => {
  const { page } = await visit(t, "#bins=8&items=5,7,8,3.5&show=invariants");
  await page.getByText("Complete bins have a value v ≥ 0").hover();
  await assertLit(page, [1]);
});

// Too many items for the page's own first look.
const FULL = "#bins=450&items=7x450,5x450";

/** Runs in the page. The first answer of a worker is held back until `window.deliver` is called. */
function holdFirstAnswer() {
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(listener) {
      set.call(this, (event) => {
        if (event.data.stage === "done" && !window.deliver) window.deliver = () => listener(event);
        else listener(event);
      });
    },
  });
}

test("a worker gives the verdict, and one for older items is never shown", async (t) => {
  const { page } = await visit(t, FULL, { init: holdFirstAnswer });
  await page.waitForFunction(() => "deliver" in window);
  // The "yes" for these items is on its way, and arrives only after one item too many.
  await clickSize(page, 1);
  await verdict(page, "no");
  await page.evaluate(() => window.deliver());
  await nextFrame(page);
  assert.equal(await page.locator("[data-verdict]").first().getAttribute("data-verdict"), "no");
  await click(page, "Undo");
  await verdict(page, "yes");
});

test("if the worker's module does not load, the page says so and tries again", async (t) => {
  let status = 404;
  const { page } = await visit(t, "#game=3,14,19", { routes: { "work_bg.wasm": () => status && { status } }, expected: /404/ });
  await page.getByText("could not be loaded").waitFor();
  status = undefined;
  await page.getByText("Click a bin for it.").waitFor();
});

test("without a worker the verdict and the adversary's move still come", async (t) => {
  const { page } = await visit(t, FULL, { headers: NO_WORKERS, expected: /worker-src/ });
  await verdict(page, "yes");
  await openLink(page, "game=3,14,19");
  await page.getByText("Click a bin for it.").waitFor();
  assert.deepEqual([page.workers().length, linkOf(page).game], [0, "3,14,19"]);
});
