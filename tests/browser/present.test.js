// The projector's layout: alone, and in a real reveal.js deck.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { FAILED_RUN, course, share, shared } from "./course.js";
import { assertKey, assertLoads, button, click, linkOf, press } from "./explore.js";
import { STILL, becomes, eventually, sized, visit, visitPicture } from "./harness.js";

const context = sized(1920, 1080, { ...STILL, scrollbars: true });

/** Runs in the page: each text that can be seen, with its size in pixels, and whether the app holds all of it. */
function textsIn(app) {
  const texts = [];
  const walker = document.createTreeWalker(app, NodeFilter.SHOW_TEXT);
  const whole = app.getBoundingClientRect();
  while (walker.nextNode()) {
    const { parentElement: parent, data } = walker.currentNode;
    if (!data.trim() || parent.closest(".unseen") || !parent.checkVisibility({ visibilityProperty: true })) continue;
    const scale = parent.ownerSVGElement?.getScreenCTM().d ?? whole.width / app.offsetWidth;
    const { top, bottom, left, right } = parent.getBoundingClientRect();
    const isWithin = top >= whole.top && bottom <= whole.bottom + 1 && left >= whole.left && right <= whole.right + 1;
    texts.push({ text: data, size: parseFloat(getComputedStyle(parent).fontSize) * scale, isWithin });
  }
  return texts;
}

/** `zoom` is by how much a deck enlarges a frame. */
async function assertLegible(scope, zoom = 1) {
  const texts = await scope.locator(".app").evaluate(textsIn);
  assert.ok(texts.length > 5);
  assert.deepEqual(texts.filter(({ size, isWithin }) => size * zoom < 23.95 || !isWithin), []);
}

const SCREENS = [
  ["Explore", "bins=8&items=5x6,7x4,10&step=9&note=Where next?", 2],
  ["the proof", FAILED_RUN, 6],
  ["a comparison", "bins=4&items=6x2,12x3&beside=compare", 0],
  ["a prediction", "bins=4&items=6x2,12x3&step=2&predict=1", 0],
  ["a game", "game=3,14,19", 0],
  ["an embedded copy", "embed=1&bins=200&items=5x150,7x60", 0],
];

for (const [name, link, presses] of SCREENS) {
  test(`at 1920 × 1080, ${name} fills the screen with no text under 24 px`, async (t) => {
    const { page } = await visit(t, `#present=1&${link}`, { context });
    for (let step = 0; step <= presses; step++) {
      const { height } = await page.locator(".easel .picture").boundingBox();
      assert.ok(height > 0.65 * 1080, `the picture is ${height} px high`);
      await eventually(() => assertLegible(page));
      assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 1080);
      await press(page, "PageDown");
    }
  });
}

test("a clicker turns the article's slides, and each fits the screen with no text under 24 px", async (t) => {
  const { page } = await visit(t, "#present=1&tab=learn", { context });
  const counter = page.getByRole("navigation", { name: "Slides" });
  const count = Number((await counter.innerText()).match(/of (\d+)/)[1]);
  for (let slide = 1; slide <= count; slide++) {
    await counter.getByText(`${slide} of ${count}`).waitFor();
    await page.locator(".slide .picture").first().waitFor();
    await eventually(() => assertLegible(page));
    const boxes = ["header", "figure", ".text"].map((part) => page.locator(`.slide > ${part}`).boundingBox());
    const [header, figure, text] = await Promise.all(boxes);
    assert.ok(header.y >= 0 && text.y + text.height <= 1080, `slide ${slide}`);
    assert.ok((await page.locator(".slide > figure").evaluate((box) => box.scrollHeight)) <= figure.height + 1, `slide ${slide}`);
    await press(page, "PageDown");
  }
  await press(page, "PageUp");
  await assertKey(page, "lesson", "tight");
});

test("Page Down alone reaches the second phase, and crosses the groups out", async (t) => {
  for (const [lesson, presses, shown] of [["second-phase", 2, "17 items"], ["groups", 1, "The groups can only help us"]]) {
    const page = await visitPicture(t, `#present=1&lesson=${lesson}`, context);
    assert.equal(await page.locator(".slide :is(.cross, .group)").count(), 0);
    for (let count = 0; count < presses; count++) await press(page, "PageDown");
    await page.getByText(shown).waitFor();
    await page.locator(".slide :is(.cross, .group)").first().waitFor();
  }
});

test("the page offers to present, a clicker steps through the items and the proof, and Escape ends it", async (t) => {
  const { page } = await visit(t, `#${FAILED_RUN}&step=45`, { context });
  await click(page, "More", "Present");
  await assertKey(page, "present", "1");
  for (const shown of ["46 of 47", "Proof, 1 of", "Proof, 2 of"]) {
    await press(page, "PageDown");
    await page.getByText(shown).waitFor();
  }
  for (const shown of ["Proof, 1 of", "46 of 47"]) {
    await press(page, "PageUp");
    await page.getByText(shown).waitFor();
  }
  await press(page, "Escape");
  await button(page, "More").waitFor();
});

test("a note leaves the foot of a slide on the screen", async (t) => {
  const page = await visitPicture(t, `#present=1&lesson=sum&note=${"Which bin is next? ".repeat(12)}`, context);
  const { y, height } = await page.getByRole("navigation", { name: "Slides" }).boundingBox();
  assert.ok(y > 900 && y + height <= 1080, `${y}`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 1080);
});

test("Share opens while presenting, and its Escape does not end the presentation", async (t) => {
  const page = await share(t, "#present=1&bins=2&items=7,8&step=1", { context });
  assert.match(await shared(page, "Link to this step"), /present=1&step=1/);
  await press(page, "Escape");
  await press(page, "PageDown");
  await assertLoads(page, [15, 0]);
  assert.equal(linkOf(page).present, "1");
});

const reveal = (name) => readFileSync(new URL(`../../node_modules/reveal.js/dist/${name}`, import.meta.url), "utf8");
const routes = { "/reveal.js": reveal("reveal.js"), "/reveal.css": reveal("reveal.css") };

const deck = (slide, settings = "") => `<link rel="stylesheet" href="/reveal.css"><script src="/reveal.js"></script>
  <div class="reveal"><div class="slides"><section>Before</section><section>${slide}</section><section>After</section></div></div>
  <script>Reveal.initialize({ transition: "none", preventIframeAutoFocus: false, ${settings} })</script>`;
const slideOf = (page) => page.evaluate(() => window.Reveal.getIndices().h);
const assertSlide = (page, index) => becomes(() => slideOf(page), index);
const assertHasKeys = (demo) => becomes(() => demo.locator(".app").evaluate((app) => document.hasFocus() && app.matches(":focus")), true);
const scrolledBoxes = (page) => page.evaluate(() => [...document.querySelectorAll("*")].filter((box) => box.scrollTop || box.scrollLeft).length);

const FORMS = {
  frame: {
    html: (url, keys) => `<iframe src="${url}#embed=1&${keys}" width="960" height="600" style="max-width:100%;border:0"></iframe>`,
    find: (page) => page.frameLocator("iframe"),
  },
  element: {
    html: (url, keys) => `<script type="module" src="${url}embed.js"></script><bin-stretch ${keys.replaceAll("&", " ")}></bin-stretch>`,
    find: (page) => page.locator("bin-stretch"),
  },
};

/** Opens a deck whose second slide holds the demo in this form. */
async function openDeck(t, form, keys, settings) {
  const { page } = await course(t, (url) => deck(FORMS[form].html(url, keys), settings), { context, routes });
  await page.waitForFunction(() => window.Reveal.isReady());
  const demo = FORMS[form].find(page);
  await demo.locator(".app").waitFor({ state: "attached" });
  return { page, demo };
}

for (const form of Object.keys(FORMS)) {
  test(`in reveal.js, a clicker alone goes into the ${form}, through its proof, on, and back`, async (t) => {
    const { page, demo } = await openDeck(t, form, `present=1&${FAILED_RUN}&step=46`);
    await press(page, "PageDown");
    await assertHasKeys(demo);
    const zoom = form === "frame" ? await page.evaluate(() => window.Reveal.getScale()) : 1;
    for (let stage = 1; stage <= 8; stage++) {
      await press(page, "PageDown");
      await demo.getByText(`Proof, ${stage} of 8`).waitFor();
      await eventually(() => assertLegible(demo, zoom));
      assert.deepEqual([await slideOf(page), await scrolledBoxes(page)], [1, 0]);
    }
    await press(page, "PageDown");
    await assertSlide(page, 2);
    await becomes(() => page.evaluate(() => document.activeElement.localName), "body");
    await press(page, "PageUp");
    await assertHasKeys(demo);
    await press(page, "PageUp");
    await demo.getByText("Proof, 7 of 8").waitFor();
    assert.equal(await slideOf(page), 1);
  });

  test(`in reveal.js, the ${form} has the clicker after a reload on its slide`, async (t) => {
    const { page, demo } = await openDeck(t, form, "present=1&bins=2&items=7,8&step=0", "hash: true");
    await page.goto(`${page.url().split("#")[0]}#/1`);
    await page.reload();
    await assertHasKeys(demo);
    await press(page, "PageDown");
    await assertLoads(demo, [7, 0]);
    assert.equal(await slideOf(page), 1);
  });

  test(`in reveal.js, a compact ${form} that was clicked passes on the keys that it has no use for`, async (t) => {
    const { page, demo } = await openDeck(t, form, "bins=2&items=7,8&step=0");
    await press(page, "PageDown");
    await click(demo, "Step forward");
    await press(page, "ArrowRight");
    await assertLoads(demo, [15, 0]);
    await demo.getByRole("textbox").press("ArrowLeft");
    assert.equal(await slideOf(page), 1);
    await press(page, "PageDown");
    await assertSlide(page, 2);
    assert.equal(await scrolledBoxes(page), 0);
  });
}

test("in reveal.js, a frame passes on the keys that pause the deck, and Shift+Space steps back", async (t) => {
  const { page, demo } = await openDeck(t, "frame", "present=1&bins=2&items=7,8");
  await press(page, "PageDown");
  await assertHasKeys(demo);
  await press(page, "Shift+Space");
  await assertLoads(demo, [7, 0]);
  await press(page, ".");
  await eventually(async () => assert.ok(await page.evaluate(() => window.Reveal.isPaused())));
});
