// What comes out of the printer, read back from a PDF with Poppler.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { FAILED_RUN } from "./course.js";
import { assertLoads } from "./explore.js";
import { eventually, visit } from "./harness.js";

const context = { viewport: { width: 2200, height: 900 }, colorScheme: "dark" };
/** A word's box is some 15 % higher than its type, so this is about 8 pt. */
const LEAST_HEIGHT = 9;

async function print(page, format) {
  const input = await page.pdf({ format, margin: { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" } });
  const boxes = execFileSync("pdftotext", ["-bbox", "-", "-"], { input, encoding: "utf8", maxBuffer: 2 ** 26 });
  const words = [...boxes.matchAll(/yMin="(.*?)" xMax=".*?" yMax="(.*?)">(.*?)</g)];
  return {
    pages: boxes.match(/<page /g).length,
    text: words.map((word) => word[3]).join(" "),
    // The script letters come from a font with lower boxes, at the same size.
    tooSmall: words.filter(([, top, bottom, word]) => bottom - top < LEAST_HEIGHT && !/[𝒞𝒟]/u.test(word)).map((word) => word[3]),
  };
}

const FIGURES = [
  ["Explore", "bins=8&items=5x6,7x4,10", [/Block 1/, /The 10 is huge/]],
  ["a failed run", FAILED_RUN, /fits nowhere/],
  ["a comparison", "bins=4&items=6x2,12x3&beside=compare", /First Fit/],
  ["the projector's layout", "present=1&bins=8&items=5x6,7x4,10", [/Block 1/, /The 10 is huge/]],
];

for (const [name, link, words] of FIGURES) {
  test(`${name} prints from a wide window as one legible figure, without controls`, async (t) => {
    const { page } = await visit(t, `#${link}`, { context });
    await page.locator("[data-bin]").first().waitFor();
    for (const format of ["A4", "Letter"]) {
      const { pages, text, tooSmall } = await print(page, format);
      assert.deepEqual([pages, tooSmall], [1, []]);
      for (const pattern of [words].flat()) assert.match(text, pattern);
      assert.doesNotMatch(text, /Click|Share|Play|Replay|Clear|Next/);
    }
  });
}

test("after printing, the picture has the window's width again", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7", { context });
  await assertLoads(page, [7, 0]);
  const width = () => page.locator(".easel .picture").getAttribute("width");
  const before = await width();
  await print(page, "A4");
  await eventually(async () => assert.equal(await width(), before));
});

test("the article prints as lecture notes, with every section and figure", async (t) => {
  const { page } = await visit(t, "#tab=learn", { context });
  await page.locator(".picture").first().waitFor();
  const headings = await page.locator(".learn h2").allInnerTexts();
  const { pages, text, tooSmall } = await print(page, "A4");
  const letters = (words) => words.normalize("NFKC").replace(/[^a-z]/gi, "").toLowerCase();
  assert.deepEqual(headings.filter((heading) => !letters(text).includes(letters(heading))), []);
  assert.deepEqual(tooSmall, []);
  assert.ok(headings.length > 10 && pages < 30, `${headings.length} headings on ${pages} pages`);
  for (const words of ["We go through the claims again", "excess above +6"]) {
    assert.ok(letters(text).includes(letters(words)), words);
  }
  assert.doesNotMatch(text, /Share|Examples/);
});
