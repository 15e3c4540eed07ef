// What comes out of the printer, read back from a PDF with Poppler.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FAILED_RUN, share } from "./course.js";
import { assertLoads, click } from "./explore.js";
import { becomes, sized, visit, visitPicture } from "./harness.js";
import { pagesOf } from "./pdf.js";

const context = sized(2200, 900, { colorScheme: "dark" });
/** A word's box is some 15 % higher than its type, so this is about 8 pt. */
const LEAST_HEIGHT = 9;

async function print(page, format) {
  const input = await page.pdf({ format, margin: { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" } });
  const pages = pagesOf(input);
  const words = pages.flatMap((page) => page.words);
  return {
    pages: pages.length,
    words,
    text: pages.map((page) => page.text).join(" "),
    // The script letters come from a font with lower boxes, at the same size.
    tooSmall: words.filter(({ height, text }) => height < LEAST_HEIGHT && !/[𝒞𝒟]/u.test(text)).map((word) => word.text),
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
    const page = await visitPicture(t, `#${link}`, context);
    for (const format of ["A4", "Letter"]) {
      const { pages, text, tooSmall } = await print(page, format);
      assert.deepEqual([pages, tooSmall], [1, []]);
      for (const pattern of [words].flat()) assert.match(text, pattern);
      assert.doesNotMatch(text, /Click|Share|Play|Replay|Clear|Next/);
    }
  });
}

test("while presenting, the words are printed under the picture", async (t) => {
  const page = await visitPicture(t, "#present=1&bins=8&items=5x6,7x4,10", context);
  const { words } = await print(page, "A4");
  const top = (text) => words.find((word) => word.text === text).top;
  assert.ok(top("Block") + LEAST_HEIGHT < top("Second"));
});

test("a rule is printed whole, however long its lines are and however many it has", async (t) => {
  const lines = Array.from({ length: 70 }, (_, line) => `// ${"wide ".repeat(line % 40)}end${line}`);
  const page = await visitPicture(t, `#level=3,12&rule=${encodeURIComponent(lines.join("\n"))}&end`, context);
  const { text } = await print(page, "A4");
  assert.deepEqual(text.match(/end\d+/g), lines.map((_, line) => `end${line}`));
});

const SOLUTIONS = [
  ["bins=4&items=5,2,2.5,5.5,10", [/3 2\.5 2 4\.5 1\.5 The 2\.5 goes into bin 2/, /4 5\.5 3 5\.5 .* The first phase ends.* 5 10 3 15\.5/]],
  ["puzzle=first-fit&bins=4&items=2.5x4,9.5x4", [/^First Fit/, /4 2\.5 1 10 first/, /8 9\.5 none The 9\.5 fits nowhere/]],
];

for (const [link, rows] of SOLUTIONS) {
  test(`#${link} prints as a worked solution, until Share is closed`, async (t) => {
    const page = await share(t, `#${link}`, { context });
    await page.evaluate(() => (window.print = () => (window.isPrinting = true)));
    await click(page, "Print a worked solution");
    await page.waitForFunction(() => window.isPrinting);
    const { pages, text, tooSmall } = await print(page, "A4");
    assert.deepEqual([pages, tooSmall], [1, []]);
    for (const row of rows) assert.match(text, row);
    assert.doesNotMatch(text, /Share|Pack each item/);
    await click(page, "Close");
    await page.locator(".worked-solution").waitFor({ state: "detached" });
  });
}

test("after printing, the picture has the window's width again", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7", { context });
  await assertLoads(page, [7, 0]);
  const width = () => page.locator(".easel .picture").getAttribute("width");
  const before = await width();
  await print(page, "A4");
  await becomes(width, before);
});

test("the article prints as lecture notes, with every section and figure", async (t) => {
  const page = await visitPicture(t, "#tab=learn", context);
  const headings = await page.locator(".learn h2").allInnerTexts();
  const { pages, text, tooSmall } = await print(page, "A4");
  const letters = (words) => words.normalize("NFKC").replace(/[^a-z]/gi, "").toLowerCase();
  assert.deepEqual(headings.filter((heading) => !letters(text).includes(letters(heading))), []);
  assert.deepEqual(tooSmall, []);
  assert.ok(headings.length > 10 && pages < 30, `${headings.length} headings on ${pages} pages`);
  for (const words of ["We go through the claims again", "All bins together: over the budget", "Bins 2 and 7"]) {
    assert.ok(letters(text).includes(letters(words)), words);
  }
  assert.doesNotMatch(text, /Share|Examples/);
});

test("the slides print one to a page of 16:9, and the lecturer stays on the same slide", async (t) => {
  const { page } = await visit(t, "#present=1&lesson=ratio&note=Week+3", { context });
  const counter = page.getByRole("navigation", { name: "Slides" });
  const before = await counter.innerText();
  const pages = pagesOf(await page.pdf({ preferCSSPageSize: true }));
  assert.equal(pages.length, Number(before.match(/of (\d+)/)[1]));
  for (const { width, height, words } of pages) assert.deepEqual([width, height, words.length > 20], [960, 540, true]);
  await becomes(async () => [await counter.innerText(), await page.locator(".slide").count()], [before, 1]);
});
