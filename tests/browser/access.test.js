import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { assertLoads, button, choose, clickSize, settled } from "./explore.js";
import { eventually, visit } from "./harness.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const opening = (name) => (page) => button(page, name).click();
const choosing = (name) => (page) => choose(page, name);
const unfolding = (name) => (page) => page.getByText(name).click();

async function previewing(page) {
  await choose(page, "Open a file…");
  await page.locator("dialog textarea").fill("name,size\na,4\nb,0\nc,5");
  await page.getByRole("button", { name: "Select numbers in the text" }).click();
  await page.locator("dialog mark").first().waitFor();
}

/** Every tab and dialog: a link, and what to do there. */
const VIEWS = [
  ["bins=8&items=5,7,8,3.5&beside=offline&show=weight,types,hatching,rules,budgets,invariants", opening("Show")],
  ["bins=23&items=4.01x18,7x29&stage=7"],
  ["bins=300&items=5x400&beside=compare", unfolding("Compare with…")],
  ["bins=4&items=5,2&predict=1&step=1&note=Where+does+it+go", opening("More")],
  ["bins=4&items=oops"],
  ["tab=learn"],
  ["lesson=special-bins"],
  ["present=1&lesson=sum"],
  ["game=3,14,19", (page) => page.getByText("Click a bin for it.").waitFor()],
  ["puzzle=first-fit", opening("Hint")],
  ["embed=1&panels=why,rules,budgets&bins=4&items=6x2"],
  ...["Examples", "Share", "4 bins of 12"].map((name) => ["bins=4&items=6x2,12", opening(name)]),
  ...["Help…", "Table of the bins…"].map((name) => ["bins=4&items=6x2,12", choosing(name)]),
  ["bins=4", previewing],
];

async function eachView(t, context, check) {
  const { page, url } = await visit(t, "", { context: { reducedMotion: "reduce", ...context } });
  for (const [link, act] of VIEWS) {
    await page.goto("about:blank");
    await page.goto(`${url}#${link}`);
    await page.locator(".picture").first().waitFor();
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
  ["a phone of 320 px", { viewport: { width: 320, height: 740 }, hasTouch: true }],
  ["1280×720 at 200 % zoom", { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }],
];

for (const [name, context] of SCREENS) {
  test(`nothing scrolls sideways on ${name}`, (t) =>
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

test("the picture, the shelf and playback fit 1280×720, and stay put when items arrive", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: { viewport: { width: 1280, height: 720 } } });
  const places = () => Promise.all(["[data-ruler]", ".frame", ".transport", ".axis .rim"].map((part) => page.locator(part).boundingBox()));
  const before = await places();
  assert.ok(before[2].y + before[2].height <= 720);
  for (const size of [5, 5, 5, 12, 12, 12, 12]) {
    await clickSize(page, size);
    assert.deepEqual(await places(), before);
  }
});

test("no text in the picture is under 13 px on a laptop, and it grows with the window", async (t) => {
  const { page } = await visit(t, "#bins=15&items=4.1x12,7x19", { context: { viewport: { width: 1280, height: 720 } } });
  const smallest = () =>
    page.locator(".picture text").evaluateAll((texts) => {
      const sizes = texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().d);
      return sizes.length && Math.round(Math.min(...sizes));
    });
  await eventually(async () => assert.equal(await smallest(), 13));
  await page.setViewportSize({ width: 1920, height: 1080 });
  await eventually(async () => assert.equal(await smallest(), 18));
});

test("on a phone the window follows the last item, can be moved, and stays in view with the words", async (t) => {
  const { page } = await visit(t, "#bins=14&items=4.5x11", { context: SCREENS[0][1] });
  const bin = (bin) => page.locator(`[data-bin="${bin}"]`);
  await bin(10).waitFor();
  assert.equal(await bin(0).count(), 0);
  await clickSize(page, 7);
  await bin(0).locator(".item.last").waitFor();
  await page.getByRole("slider", { name: "Bins on show" }).fill("13");
  await bin(10).waitFor();
  await page.locator(".step").evaluate((card) => card.scrollIntoView({ block: "end" }));
  assert.ok((await page.locator(".frame").boundingBox()).y >= 0);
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
  await tabTo(page.locator("[data-ruler] [tabindex='0']"));
  await page.keyboard.press("Enter");
  await page.locator("[aria-live]").getByText(/^The 5 opens bin.2/).waitFor();
  await tabTo(page.locator(".picture"));
  await page.keyboard.press("ArrowDown");
  await page.getByText("w = 7 + 1 coin − 13 = −5").waitFor();
  for (const name of ["More", "Table of the bins…"]) {
    await tabTo(button(page, name));
    await page.keyboard.press("Enter");
  }
  await page.getByRole("row", { name: "1 7 7 −5 −1 large-item" }).waitFor();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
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

test("the number of nodes is bounded by the window, not by the instance", async (t) => {
  const { page } = await visit(t, "#bins=20000&items=2.4x99999&beside=compare");
  await clickSize(page, 1);
  await page.getByText("100000 items").waitFor();
  assert.ok((await page.locator("*").count()) < 3000);
});
