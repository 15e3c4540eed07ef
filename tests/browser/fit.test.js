// Whatever Share offers fits its frame: with real scrollbars, in a wide and a narrow font, at every step.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FAILED_RUN, course, paste, share, shared } from "./course.js";
import { click, clickBin, openLink, press } from "./explore.js";
import { STILL, becomes, eventually } from "./harness.js";

const FONTS = ['"DejaVu Sans", Verdana', '"Liberation Sans", Arial'];
const context = { ...STILL, scrollbars: true };

/** Calls `use` with the frame in each font. `use` gets a function that checks the fit, and gives the room left. */
async function inEachFont(page, use) {
  const widths = new Set();
  for (const font of FONTS) {
    await page.reload();
    const [, frame] = page.frames();
    await frame.locator(".picture").first().waitFor();
    await frame.locator(".frame:empty").first().waitFor({ state: "detached" });
    await frame.addStyleTag({ content: `.binstretch { font-family: ${font} }` });
    await frame.locator(".app").focus();
    widths.add((await frame.getByText("Full page").last().boundingBox()).width);
    await use(frame, async () => {
      await press(page, "Shift", frame);
      const [across, down, room] = await frame.evaluate(() => {
        const { clientWidth, clientHeight } = document.documentElement;
        return [innerWidth - clientWidth, innerHeight - clientHeight, innerHeight - document.querySelector(".app").offsetHeight];
      });
      assert.deepEqual([across, down], [0, 0], `a scrollbar in ${font}, with ${room} px of room`);
      return room;
    });
  }
  assert.equal(widths.size, FONTS.length, "the fonts are not installed");
}

/** Pastes the iframe that Share offers into a page. */
async function pasteFrame(t, link, choices = []) {
  const page = await share(t, `#${link}`, { context });
  await click(page, "Embed in a course page", ...choices);
  await page.locator(".stills :is([data-verdict=pending], .frame:empty)").first().waitFor({ state: "detached" });
  await eventually(async () => {
    const [needed = 0] = await page.locator(".stills:not(.phone)").evaluateAll((all) => all.map((stills) => stills.clientHeight));
    assert.ok((await shared(page, "As an iframe")).match(/height="(\d+)"/)[1] > needed);
  });
  await paste(page, await shared(page, "As an iframe"));
  return page;
}

/** Each with the presses of a clicker that lead to its end. */
const RUNS = [
  ["Explore", "bins=8&items=5x6,7x4,10&step=0", 12],
  ["a run that is about to fail", `${FAILED_RUN}&step=46`, 8],
  ["many bins and a long note", `bins=200&items=5x150,7x60&step=207&note=${"Which bin is next? ".repeat(26)}`, 3],
  ["every panel", "bins=4&items=6x2,12x3&step=0&beside=compare", 6, ["rules", "budgets", "invariants"]],
  ["a slide", `${FAILED_RUN}&step=46`, 8, ["For a projector"]],
];

for (const [name, link, presses, choices] of RUNS) {
  test(`the frame for ${name} fits at every step, and is not much higher`, async (t) => {
    const page = await pasteFrame(t, link, choices);
    await inEachFont(page, async (frame, check) => {
      const rooms = [await check()];
      for (let step = 0; step < presses; step++) {
        await press(page, "PageDown", frame);
        rooms.push(await check());
      }
      assert.ok(Math.min(...rooms) < 0.2 * (await frame.evaluate(() => innerHeight)), `${rooms}`);
    });
  });
}

test("on a phone the frame is as high as its narrow layout needs", async (t) => {
  const page = await pasteFrame(t, `${FAILED_RUN}&stage=7`);
  await page.setViewportSize({ width: 360, height: 720 });
  const frame = page.frameLocator("iframe").locator("html");
  await frame.locator("[data-bin]").first().waitFor();
  await becomes(() => frame.evaluate((root) => root.scrollHeight - root.clientHeight), 0);
});

for (const lesson of [1, 5, 6]) {
  test(`the frame for the section of lesson ${lesson} fits`, async (t) => {
    await inEachFont(await pasteFrame(t, `lesson=${lesson}`), async (frame, check) => {
      assert.ok((await check()) < 0.25 * (await frame.evaluate(() => innerHeight)));
    });
  });
}

for (const width of [1366, 340]) {
  test(`in a window of ${width} px, the frame for a game fits until the game is lost`, async (t) => {
    const page = await pasteFrame(t, "game=3,3,4");
    await page.setViewportSize({ width, height: 768 });
    await inEachFont(page, async (frame, check) => {
      const [pick, end] = [frame.locator("[data-bin] [role=button]"), frame.locator(".beside .picture")];
      for (await pick.first().waitFor(); await pick.count(); await pick.or(end).first().waitFor()) {
        await check();
        await clickBin(frame, 0);
      }
      await check();
    });
  });

  for (const [link, end] of [["game=3,3,4&moves=3:1,3:1"], ["puzzle=first-fit", "bins=4&items=2.5x4,9.5x4"], ["puzzle=what-if-never-stop", "bins=8&items=4.01x8,0.9x8,7x8"]]) {
    test(`in a window of ${width} px, the frame for #${link} has room for the packing that comes at the end`, async (t) => {
      const page = await pasteFrame(t, link);
      await page.setViewportSize({ width, height: 768 });
      await inEachFont(page, async (frame, check) => {
        if (end) await openLink(frame, `embed=1&${link}&${end}`);
        await frame.locator(".beside .picture").waitFor();
        await check();
      });
    });
  }
}

test("the frame for a puzzle fits with all its hints", async (t) => {
  await inEachFont(await pasteFrame(t, "puzzle=what-if-ratio-1"), async (frame, check) => {
    const hint = frame.getByRole("button", { name: /hint/i, disabled: false });
    await hint.waitFor();
    while (await hint.count()) await hint.click();
    await check();
  });
});

test("Explore fits 700 × 500, and the height that a frame reports is enough", async (t) => {
  const write = (url) => `<script>addEventListener("message", ({ data }) => (window.reported = data.height))</script>
    <iframe width="700" height="500" src="${url}#embed=1&step=0"></iframe>`;
  const { page } = await course(t, write, { context });
  await inEachFont(page, async (frame, check) => {
    for (let step = 0; step <= 24; step++) {
      await check();
      await press(page, "PageDown", frame);
    }
    await openLink(frame, `embed=1&${FAILED_RUN}`);
    await frame.locator("[data-exit]").waitFor();
    await eventually(async () => {
      await page.locator("iframe").evaluate((iframe) => (iframe.height = window.reported));
      assert.ok((await check()) <= 1);
    });
    await openLink(frame, "embed=1&step=0");
  });
});
