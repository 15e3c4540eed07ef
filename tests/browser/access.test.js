import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { assertLoads, button, clickSize, settled } from "./explore.js";
import { eventually, visit } from "./harness.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const opening = (name) => (page) => button(page, name).click();
const previewing = async (page) => {
  await button(page, "Open…").click();
  await page.getByLabel("Or paste sizes").fill("name,size\na,4\nb,0\nc,5");
};

/** Every tab and dialog: a link, and what to do there. */
const VIEWS = [
  ["bins=8&items=5,7,8,3.5&beside=offline", (page) => page.getByText("First-phase invariants").click()],
  ["bins=23&items=4.01x18,7x29", opening("Explain step by step")],
  ["bins=300&items=5x400&beside=compare"],
  ["bins=4&items=oops"],
  ["lesson=1", (page) => clickSize(page, 7)],
  ["lesson=4"],
  ["game=3,14,19", (page) => page.getByText("Click a bin for it.").waitFor()],
  ["tab=play&bins=5"],
  ["embed=1&panels=why,rules,budgets&bins=4&items=6x2"],
  ...["Examples", "Help", "Share", "Table…"].map((name) => ["bins=4&items=6x2,12", opening(name)]),
  ["bins=4", previewing],
];

async function eachView(t, context, check) {
  const { page, url } = await visit(t, "", { context: { reducedMotion: "reduce", ...context } });
  for (const [link, act] of VIEWS) {
    await page.goto("about:blank");
    await page.goto(`${url}#${link}`);
    await page.locator("[data-bin]").first().waitFor();
    await act?.(page);
    await check(page, link);
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no WCAG 2.2 AA violation, ${colorScheme}`, (t) =>
    eachView(t, { colorScheme }, async (page, link) => {
      await page.addScriptTag({ path: AXE });
      const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), TAGS);
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      assert.deepEqual(found, [], link);
    }));
}

const SCREENS = [
  ["a phone of 360 px", { viewport: { width: 360, height: 740 }, hasTouch: true }],
  ["1280×720 at 200 % zoom", { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }],
];

for (const [name, context] of SCREENS) {
  test(`nothing but the bins scrolls sideways on ${name}`, (t) =>
    eachView(t, context, async (page, link) => {
      const spills = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
      await eventually(async () => assert.equal(await page.locator("html, dialog").evaluateAll(spills), 0, link));
    }));
}

test("no word is broken across lines on a phone", (t) =>
  eachView(t, SCREENS[0][1], async (page, link) => {
    const broken = await page.evaluate(() => {
      const [texts, range, words] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), new Range(), []];
      while (texts.nextNode()) {
        for (const { 0: word, index } of texts.currentNode.data.matchAll(/[a-z]{3,}/gi)) {
          range.setStart(texts.currentNode, index);
          range.setEnd(texts.currentNode, index + word.length);
          if (new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1) words.push(word);
        }
      }
      return words;
    });
    assert.deepEqual(broken, [], link);
  }));

test("the picture, the ruler and playback fit 1280×720, and stay put when items arrive", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: { viewport: { width: 1280, height: 720 } } });
  const places = () => Promise.all(["[data-ruler]", ".frame", ".transport"].map((part) => page.locator(part).boundingBox()));
  const before = await places();
  assert.ok(before[2].y + before[2].height <= 720);
  for (const size of [5, 5, 5, 12, 12, 12, 12, 12]) {
    await clickSize(page, size);
    assert.deepEqual(await places(), before);
  }
});

test("on a phone, an item that fits nowhere comes into view, and the picture stays put", async (t) => {
  const link = "#bins=14&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2,7x7";
  const { page } = await visit(t, link, { context: SCREENS[0][1] });
  const frame = await page.locator(".frame").boundingBox();
  await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 0));
  await clickSize(page, 7);
  const { x, width } = await page.locator(".failed").boundingBox();
  assert.ok(x > frame.x && x + width < frame.x + frame.width, `${x}`);
  assert.deepEqual(await page.locator(".frame").boundingBox(), frame);
});

for (const [link, always] of [["bins=14&items=4.5x57", "f = 4.5 fits nowhere"], ["bins=23&items=4.01x18,7x29", "w(𝒟) = 1.14"]]) {
  test(`on a phone, labels are whole or hidden wherever the bins scroll, and ${always} stays in view`, async (t) => {
    const { page } = await visit(t, `#${link}`, { context: SCREENS[0][1] });
    await page.locator(".sliding").getByText(always).waitFor();
    await settled(page);
    const views = await page.locator(".scroller").evaluate(async (scroller) => {
      const views = [];
      for (let left = 0; left <= scroller.scrollWidth - scroller.clientWidth; left += 5) {
        scroller.scrollLeft = left;
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        const [from, to] = [scroller.querySelector(".cover"), scroller].map((part) => part.getBoundingClientRect().right);
        const lines = [...scroller.querySelectorAll(".group text, .cell, .weight, .failed .sliding text")];
        const where = (holds) => lines
          .filter((line) => line.checkVisibility({ opacityProperty: true }) && holds(line.getBoundingClientRect()))
          .map((line) => line.textContent);
        views.push({
          whole: where(({ left, right }) => left >= from && right <= to),
          cut: where(({ left, right }) => [from, to].some((edge) => left < edge - 1 && right > edge + 1)),
        });
      }
      return views;
    });
    assert.ok(views.length > 20);
    assert.deepEqual(views.flatMap(({ cut }) => cut), []);
    assert.ok(views.every(({ whole }) => whole.includes(always) && whole.some((line) => line.startsWith("block"))));
  });
}

test("on a phone, a sign shows on which side there are more bins", async (t) => {
  const { page } = await visit(t, "#bins=14&items=4.5x20", { context: SCREENS[0][1] });
  const shown = (signs) => signs.filter((sign) => sign.checkVisibility({ opacityProperty: true })).map((sign) => sign.textContent);
  for (const [left, signs] of [[0, ["more ›"]], [60, ["‹ more", "more ›"]], [9999, ["‹ more"]]]) {
    await eventually(async () => {
      await page.locator(".scroller").evaluate((scroller, left) => scroller.scrollTo(left, 0), left);
      assert.deepEqual(await page.locator(".more text").evaluateAll(shown), signs);
    });
  }
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator(".more").waitFor({ state: "detached" });
});

test("the keyboard alone adds an item, hears of it, and reads the bins as a table", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7");
  const tabTo = async (control) => {
    const hasFocus = () => control.evaluate((element) => element === document.activeElement);
    for (let presses = 0; !(await hasFocus()); presses++) {
      assert.ok(presses < 60);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(page.locator("[data-ruler]"));
  await page.keyboard.press("Enter");
  await page.locator("[aria-atomic]").getByText(/^Item 2 \(size .+\)\. It is regular\./).waitFor();
  await tabTo(page.locator(".scroller"));
  await page.keyboard.press("ArrowDown");
  await page.getByText("w = 7 + 1 − 13 = −5").waitFor();
  await tabTo(button(page, "Table…"));
  await page.keyboard.press("Enter");
  await page.getByRole("row", { name: "1 7 7 −5 −1 large-item" }).waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+z");
  await assertLoads(page, [7, 0]);
});

test("reduced motion moves nothing", async (t) => {
  const { page } = await visit(t, "#bins=4&items=5x2", { context: { reducedMotion: "reduce" } });
  await settled(page);
  const moving = await button(page, "Step back").evaluate(async (back) => {
    await Promise.resolve(back.click());
    await Promise.resolve(back.nextElementSibling.nextElementSibling.click());
    await new Promise(requestAnimationFrame);
    return document.getAnimations().length;
  });
  assert.equal(moving, 0);
});

test("print keeps the picture and the proof, in light colours, and drops the controls", async (t) => {
  const { page } = await visit(t, "#bins=23&items=4.01x18,7x29", { context: { colorScheme: "dark" } });
  await page.locator("[data-exit]").waitFor();
  await page.emulateMedia({ media: "print" });
  const parts = [".picture", "[data-exit]", "[data-ruler]", ".transport"];
  assert.deepEqual(await Promise.all(parts.map((part) => page.locator(part).isVisible())), [true, true, false, false]);
  assert.equal(await page.locator("#app").evaluate((app) => getComputedStyle(app).backgroundColor), "rgb(255, 255, 255)");
});

test("the number of nodes is bounded by the window, not by the instance", async (t) => {
  const { page } = await visit(t, "#bins=20000&items=2.4x99999&beside=compare");
  await clickSize(page, 1);
  await page.getByText("100000 / 100000").waitFor();
  assert.ok((await page.locator("*").count()) < 3000);
});
