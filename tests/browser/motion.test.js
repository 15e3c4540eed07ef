// The opening example, an item's flight, and the end of the first phase.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertKey, assertShows, button, click, clickSize, loadsOf, onShelf, settled } from "./explore.js";
import { STILL, visit } from "./harness.js";

const OPENING = { bins: 7, items: "5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5" };

/** Time stands still until the test lets the page's clock run. */
async function visitWithTimeHeld(t, link, options) {
  const { page, url } = await visit(t, "icon.svg", options);
  await page.clock.pauseAt("2100-01-01");
  await page.goto(url + link);
  await page.locator("[data-bin]").first().waitFor();
  return page;
}

test("without a link the example plays itself, with timers that add up to under ten seconds, and only once", async (t) => {
  const page = await visitWithTimeHeld(t, "");
  assert.deepEqual(await loadsOf(page), [0, 0, 0, 0, 0, 0, 0]);
  const sentences = new Set([await page.locator(".gist").textContent()]);
  let time = 0;
  while (time < 9500 && (await page.locator(".play").textContent()) !== "Replay") {
    await page.clock.runFor(100);
    time += 100;
    sentences.add(await page.locator(".gist").textContent());
  }
  assert.ok(time > 5000 && time < 9500, `${time} ms`);
  assert.equal(sentences.size, 13);
  assert.match([...sentences][8], /^The first phase ends/);
  await page.reload();
  await assertShows(page, OPENING);
});

const INPUTS = [
  ["a key", (page) => page.keyboard.press("Shift"), ""],
  ["the wheel", (page) => page.mouse.wheel(0, 1), ""],
  ["Skip", (page) => button(page, "Skip").click(), ""],
  ["a click on an item", (page) => clickSize(page, 8), ",8"],
];

for (const [name, act, more] of INPUTS) {
  test(`${name} ends the example at once`, async (t) => {
    const page = await visitWithTimeHeld(t, "");
    await act(page);
    await assertShows(page, { ...OPENING, items: OPENING.items + more });
    await button(page, "Replay").waitFor();
  });
}

test("a link and reduced motion get no autoplay", async (t) => {
  await assertShows(await visitWithTimeHeld(t, "#tab=explore"), OPENING);
  await assertShows(await visitWithTimeHeld(t, "", { context: STILL }), OPENING);
});

/** Runs in the page: clicks a control, and calls `look` every 50 ms of the motion that the click starts. */
async function record([control, look]) {
  control.click();
  while (document.getAnimations().length === 0) await new Promise(requestAnimationFrame);
  const animations = document.getAnimations();
  const end = Math.max(...animations.map((animation) => animation.effect.getTiming().duration));
  const frames = [];
  for (let time = 0; time < end; time += 50) {
    for (const animation of animations) animation.currentTime = Math.min(time, animation.effect.getTiming().duration - 1);
    frames.push(window[look]());
  }
  for (const animation of animations) animation.finish();
  return frames;
}

test("an item leaves the shelf, pauses above each bin that was tried, and is counted when it lands", async (t) => {
  const { page } = await visit(t, `#bins=7&items=${OPENING.items}`);
  await onShelf(page, 8).hover();
  await page.evaluate(() => {
    window.lookAtFlight = () => {
      const { x, width, bottom } = document.querySelector(".flight .body").getBoundingClientRect();
      const vessels = [...document.querySelectorAll(".vessel")].map((vessel) => vessel.getBoundingClientRect());
      const over = vessels.findIndex((vessel) => Math.abs(vessel.x + vessel.width / 2 - x - width / 2) < 2);
      const size = document.querySelector("[data-bin='2'] .size").textContent;
      return { x: x + width / 2, over, isAbove: bottom < vessels[0].top, size, ghosts: document.querySelectorAll(".ghost").length };
    };
  });
  const bar = await onShelf(page, 8).boundingBox();
  const frames = await page.evaluate(record, [await onShelf(page, 8).elementHandle(), "lookAtFlight"]);
  assert.ok(Math.abs(frames[0].x - bar.x - bar.width / 2) < 3);
  for (const bin of [0, 1]) assert.ok(frames.filter(({ over }) => over === bin).length >= 3, `bin ${bin}`);
  assert.ok(frames.every(({ over, isAbove, size, ghosts }) => (isAbove || over === 2) && size === "5.5" && ghosts === 0));
  await page.locator("[data-bin='2'] .size").getByText("13.5").waitFor();
});

test("with a clicker the end of the first phase is a moment of its own, and the brackets come last", async (t) => {
  const { page } = await visit(t, "#bins=7&items=5x6,7&step=5");
  await click(page, "Step forward");
  await page.getByText("The 5 opens bin 6").waitFor();
  await settled(page);
  assert.equal(await page.locator("[data-block]").count(), 0);
  await page.evaluate(() => {
    window.lookAtLineUp = () => ({
      x: document.querySelector("[data-bin='6'] .vessel").getBoundingClientRect().x,
      brackets: Number(getComputedStyle(document.querySelector(".groups")).opacity),
    });
  });
  const frames = await page.evaluate(record, [await button(page, "Step forward").elementHandle(), "lookAtLineUp"]);
  await page.getByText("The first phase ends,").waitFor();
  assert.ok(frames[0].x > frames.at(-1).x + 200 && frames.at(-1).brackets > 0.9);
  assert.ok(frames.every(({ x, brackets }) => brackets === 0 || x === frames.at(-1).x));
  await assertKey(page, "step", "6");
});

test("after the user's own item ends the first phase, the bins line up by themselves", async (t) => {
  const page = await visitWithTimeHeld(t, "#bins=4&items=5x2");
  await clickSize(page, 5);
  await page.getByText("The 5 opens bin 3").waitFor();
  await page.clock.runFor(5000);
  await page.locator("[data-block]").first().waitFor();
  await page.getByText("The first phase ends,").waitFor();
});
