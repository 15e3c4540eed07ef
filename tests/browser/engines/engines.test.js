import assert from "node:assert/strict";
import { test } from "node:test";

import { pack } from "../../api/library.mjs";
import { eventually, serveSite } from "../harness.js";
import { pagesOf } from "../pdf.js";
import { ENGINES } from "./drivers.js";

/** Runs in the page. */
function look() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const box = (selector) => {
    const { x, y, width, height } = document.querySelector(selector)?.getBoundingClientRect() ?? {};
    return x === undefined ? null : { x, y, width, height };
  };
  return {
    bins: all("[data-bin]").map(({ dataset: { load, w, v } }) => [load, w, v].map(Number)),
    blocks: all("[data-block]").length,
    exit: document.querySelector("[data-exit]")?.dataset.exit ?? null,
    verdict: document.querySelector("[data-verdict]")?.dataset.verdict ?? null,
    // The bins are buttons while the adversary thinks, too.
    isWaiting: /\d/.test(document.querySelector(".tray .waiting")?.textContent),
    ruler: box("[data-ruler]"),
    firstBin: box("[data-bin]"),
    address: location.href,
    faults: window.faults ?? [],
  };
}

/** Runs in the page: saves the run as a PDF, and keeps its bytes in place of a download. */
async function savePdf() {
  const click = (label) => [...document.querySelectorAll("button")].find((button) => button.textContent === label).click();
  URL.createObjectURL = (file) => {
    file.arrayBuffer().then((bytes) => (window.pdf = [...new Uint8Array(bytes)]));
    return "";
  };
  HTMLAnchorElement.prototype.click = () => {};
  click("Share");
  while (!document.querySelector(".share-part")) await new Promise(requestAnimationFrame);
  click("PDF");
}

for (const { name, start, lacks } of ENGINES) {
  const skip = lacks && !process.env.BINSTRETCH_ALL_ENGINES && `${name} was not found: install ${lacks}`;
  test(`the main flow in ${name}`, { skip, timeout: 300_000 }, async (t) => {
    const [{ url }, browser] = [await serveSite(t), await start(t)];
    const until = (check) =>
      eventually(async () => {
        const seen = await browser.evaluate(look);
        check(seen);
        assert.deepEqual(seen.faults, []);
        return seen;
      }, 40_000);
    const shows = (items) => {
      const { loads, weights, values, blocks, failure } = pack({ bins: 4, items });
      const bins = loads.map((load, bin) => [load, weights[bin], values[bin]]);
      return until((seen) => assert.deepEqual([seen.bins, seen.blocks, seen.exit], [bins, blocks.length, failure?.exit ?? null]));
    };
    const open = async (address) => {
      await browser.goto("about:blank");
      await browser.goto(address);
      await browser.evaluate(() => addEventListener("error", ({ message }) => (window.faults = [message])));
    };
    const clickIn = ({ x, y, width, height }, share) => browser.click(Math.round(x + share * width), Math.round(y + height / 2));

    await open(`${url}#bins=4`);
    const { ruler } = await shows([]);
    const items = [5, 5, 5, 7, 10, 7, 7, 7, 7];
    for (const [index, size] of items.entries()) {
      await clickIn(ruler, size / 12);
      await shows(items.slice(0, index + 1));
    }
    const { address } = await until((seen) => assert.ok(seen.exit && seen.address.endsWith("5x3,7,10,7x4")));
    await open(address);
    await shows(items);
    await browser.pressLeft();
    await shows(items.slice(0, -1));

    await browser.evaluate(savePdf);
    const pages = await eventually(async () => pagesOf(Buffer.from(await browser.evaluate(() => window.pdf))), 60_000);
    assert.equal(pages.length, items.length + 1);
    assert.match(pages[4].text, /item 4 of 9 The 7 goes into bin 4, the first bin from the left that has room for it: 0 \+ 7 = 7\./);

    await open(`${url}#bins=450&items=7x450,5x450`);
    await until((seen) => assert.equal(seen.verdict, "yes"));
    await open(`${url}#game=3,14,19`);
    await clickIn((await until((seen) => assert.ok(seen.isWaiting))).firstBin, 0.5);
    await until((seen) => assert.match(seen.address, /moves=\d+:1&end$/));
  });
}
