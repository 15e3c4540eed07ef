import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { assertLoads, button, choose, click, clickSize, openFile, settled } from "./explore.js";
import { STILL, becomes, eventually, sized, visit } from "./harness.js";
import { assignmentLink, handIn, headline, pickBins, signIn } from "./homework.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const WCAG_21 = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
const WCAG_22 = [...WCAG_21, "wcag22aa"];

async function assertAccessible(page, view, tags) {
  await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), [], view);
}

function assertNoSpill(page, view) {
  const spills = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  return eventually(async () => assert.equal(await page.locator("html, dialog").evaluateAll(spills), 0, view));
}

const clicking = (...names) => (page) => click(page, ...names);

async function previewing(page) {
  await choose(page, "Open a file…");
  await page.locator("dialog textarea").fill("name,size\na,4\nb,0\nc,5");
  await page.getByRole("button", { name: "Select numbers in the text" }).click();
  await page.locator("dialog mark").first().waitFor();
}

/** Every tab and dialog: a link, and what to do there. */
const VIEWS = [
  ["bins=8&items=5,7,8,3.5&beside=offline&show=weight,types,hatching,rules,budgets,invariants", clicking("Show")],
  ["bins=23&items=4.01x18,7x29&stage=7"],
  ["bins=300&items=5x400&beside=compare", (page) => page.getByText("Compare with…").click()],
  ["bins=4&items=5,2&predict=1&step=1&note=Where+does+it+go", clicking("More")],
  ["bins=4&items=oops"],
  ["tab=learn"],
  ["lesson=special-bins"],
  ["present=1&lesson=sum"],
  ["game=3,14,19", (page) => page.getByText("Click a bin for it.").waitFor()],
  ["puzzle=first-fit", clicking("Hint")],
  ["embed=1&panels=why,rules,budgets&bins=4&items=6x2"],
  ...["Examples", "Share", "4 bins of 12"].map((name) => ["bins=4&items=6x2,12", clicking(name)]),
  ...["Help…", "Table of the bins…"].map((name) => ["bins=4&items=6x2,12", clicking("More", name)]),
  ["bins=4", previewing],
];

async function eachView(t, context, check) {
  const { page, url } = await visit(t, "", { context: { ...STILL, ...context } });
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
    eachView(t, { colorScheme }, (page, link) => assertAccessible(page, link, WCAG_22)));

  test(`the homework's screens are accessible on a phone of 320 px, ${colorScheme}`, async (t) => {
    const { page } = await visit(t, "#homework=set", { context: sized(320, 740, { ...STILL, colorScheme }) });
    async function check(view) {
      await assertAccessible(page, view, WCAG_21);
      await assertNoSpill(page, view);
    }
    await click(page, "One more: Line up and weigh", "One more: Write a rule for two bins");
    await check("set");

    await signIn(page, await assignmentLink(page), "Ada");
    await pickBins(page, [1]);
    for (const number of [1, 2, 3, 4, 5]) {
      await headline(page, `Question ${number}`);
      await page.locator(".picture, .editor").waitFor();
      await check(`question ${number}`);
      await click(page, "Next");
    }
    const link = await handIn(page);
    await check("hand in");

    await page.goto(new URL("#homework=mark", link).href);
    await openFile(page, "class.csv", `Ada\t${link}`);
    await button(page, "Ada").waitFor();
    await check("gradebook");
    await click(page, "Ada");
    await page.locator("dialog .picture").first().waitFor();
    await check("answers and solutions");

    await page.goto(new URL("#homework=practice&kind=proof", link).href);
    await click(page, "Check", "Solution");
    await check("practice");
  });
}

const PHONE = sized(320, 740, { hasTouch: true });

test("nothing scrolls sideways on a phone of 320 px", (t) => eachView(t, PHONE, assertNoSpill));

test("nothing scrolls sideways on 1280×720 at 200 % zoom", (t) =>
  eachView(t, sized(640, 360, { deviceScaleFactor: 2 }), assertNoSpill));

test("no word is broken across lines on a phone", (t) =>
  eachView(t, PHONE, async (page, link) => {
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
  const { page } = await visit(t, "#bins=4", { context: sized(1280, 720) });
  const places = () => Promise.all(["[data-ruler]", ".frame", ".transport", ".axis .rim"].map((part) => page.locator(part).boundingBox()));
  const before = await places();
  assert.ok(before[2].y + before[2].height <= 720);
  for (const size of [5, 5, 5, 12, 12, 12, 12]) {
    await clickSize(page, size);
    assert.deepEqual(await places(), before);
  }
});

test("no text in the picture is under 13 px on a laptop, and it grows with the window", async (t) => {
  const { page } = await visit(t, "#bins=15&items=4.1x12,7x19", { context: sized(1280, 720) });
  const smallest = () =>
    page.locator(".picture text").evaluateAll((texts) => {
      const sizes = texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().d);
      return sizes.length && Math.round(Math.min(...sizes));
    });
  await becomes(smallest, 13);
  await page.setViewportSize({ width: 1920, height: 1080 });
  await becomes(smallest, 18);
});

test("on a phone the window follows the last item, can be moved, and stays in view with the words", async (t) => {
  const { page } = await visit(t, "#bins=14&items=4.5x11", { context: PHONE });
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
  const { page } = await visit(t, "#bins=4&items=5x2", { context: STILL });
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
