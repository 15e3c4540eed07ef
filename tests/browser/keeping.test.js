// Nothing is lost through a change of tab, a reload, Back or Forward.

import assert from "node:assert/strict";
import { test } from "node:test";

import { wholeNumbers } from "../api/offline-cases.mjs";
import { FAILED_RUN } from "./course.js";
import { assertKey, assertLoads, assertTop, choose, click, clickBin, clickSize, enter, linkOf, loadsOf, nextFrame, openLink, scrolled, tab, topOf } from "./explore.js";
import { STILL, becomes, eventually, newTab, sized, visit } from "./harness.js";

const assertTab = (page, name) => becomes(() => tab(page, name).getAttribute("aria-pressed"), "true");
const entries = (page) => page.evaluate(() => history.length);
const UNDRAWN = ".learn .frame:not(:has(.picture)):visible";

async function readOn(page, section, by) {
  await assertTop(page, section, 0);
  await page.locator(UNDRAWN).first().waitFor({ state: "detached" });
  await nextFrame(page);
  await page.evaluate((distance) => scrollBy(0, distance), by);
  await nextFrame(page);
}

for (const other of ["Learn", "Play"]) {
  test(`Explore keeps its items and its undo through a reload from ${other}`, async (t) => {
    const { page } = await visit(t, "#bins=3&items=5", { context: STILL });
    await clickSize(page, 7);
    await tab(page, other).click();
    await page.reload();
    await assertTab(page, other);
    await tab(page, "Explore").click();
    await assertLoads(page, [5, 7, 0]);
    await click(page, "Undo");
    await assertLoads(page, [5, 0, 0]);
  });
}

test("a change of tab is an entry in the history, an edit is not, and Back undoes no edit", async (t) => {
  const { page } = await visit(t, "#bins=3&items=5", { context: STILL });
  await assertLoads(page, [5, 0, 0]);
  const before = await entries(page);
  for (const name of ["Play", "Explore"]) await tab(page, name).click();
  await clickSize(page, 7);
  assert.equal(await entries(page), before + 2);
  await page.goBack();
  await assertTab(page, "Play");
  await page.goBack();
  await assertLoads(page, [5, 7, 0]);
  await page.goForward();
  await assertTab(page, "Play");
});

test("the stage of the proof and the score of the predictions survive a reload", async (t) => {
  const { page } = await visit(t, `#${FAILED_RUN}`, { context: STILL });
  await click(page, "Next", "Next");
  await page.reload();
  await page.getByText("Proof, 3 of").waitFor();
  await assertKey(page, "stage", "3");

  await openLink(page, "bins=4&items=5,2,7&predict=1&step=0");
  for (const bin of [0, 0, 1]) await clickBin(page, bin);
  await page.reload();
  await page.getByText("2 right, 1 wrong").waitFor();
});

test("the place in the article survives a reload and a change of tab", async (t) => {
  const { page } = await visit(t, "#lesson=ratio", { context: STILL });
  await readOn(page, "ratio", 400);
  await page.reload();
  await assertTop(page, "ratio", -400);
  await tab(page, "Explore").dispatchEvent("click");
  await becomes(() => scrolled(page), 0);
  await tab(page, "Learn").click();
  await assertTop(page, "ratio", -400);
});

test("a reader who scrolls while the article still grows is not put back", async (t) => {
  const { page } = await visit(t, "#tab=learn", { context: STILL });
  await page.locator(".article").evaluate((article) => {
    article.style.paddingBottom = "500px";
    scrollTo(0, 900);
  });
  await eventually(() => assert.ok(linkOf(page).lesson));
  assert.ok((await scrolled(page)) > 800);
});

test("Back from a link into Explore finds the place every time, and then the user's own items", async (t) => {
  const { page } = await visit(t, "#bins=3&items=5,7", { context: STILL });
  await assertLoads(page, [5, 7, 0]);
  await openLink(page, "lesson=your-proof");
  await assertTop(page, "your-proof", 0);
  const link = page.locator(".learn a[href*='#bins=']:visible").first();
  await link.scrollIntoViewIfNeeded();
  await nextFrame(page);
  const top = await topOf(page, "your-proof");
  for (let round = 0; round < 10; round++) {
    await link.click();
    await assertTab(page, "Explore");
    await becomes(() => scrolled(page), 0);
    await page.goBack();
    await assertTop(page, "your-proof", top);
  }
  await page.goBack();
  await assertLoads(page, [5, 7, 0]);
});

for (const width of [1366, 360]) {
  test(`at ${width} px the contents are in reach from anywhere, and Back returns from a section`, async (t) => {
    const { page } = await visit(t, "#lesson=ratio", { context: sized(width, 720, STILL) });
    await readOn(page, "ratio", 300);
    const contents = page.getByRole("navigation", { name: "Contents" });
    const { y } = await contents.boundingBox();
    assert.ok(y >= 0 && y < 100);
    await contents.getByRole("button").click();
    await contents.locator("a[href$='lesson=value']").click();
    await assertTop(page, "value", 0);
    await page.goBack();
    await assertTop(page, "ratio", -300);
  });
}

test("finished tasks and solved puzzles are there in a new browser tab, until progress is reset", async (t) => {
  const { page, url } = await visit(t, "#lesson=low-or-full", { context: STILL });
  await page.locator("[data-section=low-or-full]").getByRole("slider").first().fill("93");
  await page.getByText("✓ Done").waitFor();
  await openLink(page, "puzzle=first-fit");
  await enter(page, "Other size", "2.5x4, 9.5x4");
  await page.getByText("Solved.").waitFor();

  const later = await newTab(page, `${url}#tab=learn`);
  await later.getByText("✓ Done").waitFor();
  await openLink(later, "puzzle=least-loaded");
  await later.getByRole("img", { name: "solved" }).waitFor();
  await openLink(later, "puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
  await choose(later, "Reset progress");
  await click(later, "Reset");
  await later.reload();
  await later.getByText("Solved.").waitFor();
  assert.equal(await later.getByRole("img", { name: "solved" }).count(), 0);
});

test("the page saves on pagehide, which is all that Safari on iOS sends", async (t) => {
  const { page } = await visit(t, "#bins=8&items=0.01x2500", { context: STILL });
  await assertLoads(page, [6, 6, 6, 6, 1, 0, 0, 0]);
  const kept = await page.evaluate(() => {
    document.querySelector("[data-ruler] button").click();
    dispatchEvent(new Event("pagehide"));
    return [location.hash, ...Object.values(sessionStorage)];
  });
  assert.deepEqual(kept.map((text) => text.includes("0.01x2500,0.5")), [true, true]);
});

/** Runs in the page. */
function blockStorage() {
  const refuse = () => {
    throw new DOMException("Blocked", "SecurityError");
  };
  for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
}

test("where storage is blocked, the page works and the history still keeps the items", async (t) => {
  const { page } = await visit(t, "#bins=3&items=5", { context: STILL, init: blockStorage });
  await clickSize(page, 7);
  await tab(page, "Learn").click();
  await page.reload();
  await assertTab(page, "Learn");
  await page.goBack();
  await assertLoads(page, [5, 7, 0]);
});

test("a seeded random walk over tabs, edits, reloads, Back and Forward loses nothing", async (t) => {
  const { page } = await visit(t, "#puzzle=least-loaded", { context: STILL });
  const between = wholeNumbers(7);
  const draw = (count) => between(0, count);
  // What each tab must hold: the sizes that were sent, with those that were undone, or the place in the article.
  const work = { Explore: { sent: [], undone: [], base: 57 }, Play: { sent: [], undone: [], base: 0 } };
  const visited = ["Play"];
  let position = 0;
  let place = 0;
  const done = new Set();

  const steps = {
    async tab() {
      const name = ["Explore", "Learn", "Play"].filter((other) => other !== visited[position])[draw(2)];
      await tab(page, name).dispatchEvent("click");
      visited.splice(++position, Infinity, name);
    },
    async edit(shown) {
      if (shown) {
        shown.sent.push(0.5 + draw(2) / 2);
        shown.undone = [];
        return clickSize(page, shown.sent.at(-1));
      }
      place = 200 + draw(4000);
      await page.evaluate((y) => scrollTo(0, y), place);
      await nextFrame(page);
    },
    async undo(shown) {
      if (!shown?.sent.length) return;
      shown.undone.push(shown.sent.pop());
      await click(page, "Undo");
    },
    async redo(shown) {
      if (!shown?.undone.length) return;
      shown.sent.push(shown.undone.pop());
      await click(page, "Redo");
    },
    reload: () => page.reload(),
    back: () => position > 0 && (position--, page.goBack()),
    forward: () => position + 1 < visited.length && (position++, page.goForward()),
  };
  const names = ["tab", "tab", "edit", "edit", "edit", "undo", "redo", "reload", "back", "back", "forward"];
  await assertTab(page, "Play");
  for (let count = 0; count < 150; count++) {
    const name = names[draw(names.length)];
    done.add(`${name} ${visited[position]}`);
    await steps[name](work[visited[position]]);
    await assertTab(page, visited[position]);
    const shown = work[visited[position]];
    const sum = (numbers, start) => numbers.reduce((total, number) => total + number, start);
    await eventually(async () => {
      if (shown) return assert.equal(sum(await loadsOf(page), 0), sum(shown.sent, shown.base), `step ${count}`);
      assert.equal(await page.locator(UNDRAWN).count(), 0);
      await nextFrame(page);
      assert.ok(Math.abs((await scrolled(page)) - place) < 3, `step ${count}`);
    });
  }
  for (const name of ["edit", "reload", "back"]) {
    for (const where of ["Explore", "Learn", "Play"]) assert.ok(done.has(`${name} ${where}`), `${name} ${where}`);
  }
});
