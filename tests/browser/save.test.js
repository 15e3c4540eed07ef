// The pictures that Share saves, read back with Poppler, unzip and rsvg.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { FAILED_RUN, share } from "./course.js";
import { assertAlert, click, loadsOf, saved, scrolled } from "./explore.js";
import { eventually, sized, temporaryFolder, visit } from "./harness.js";
import { pagesOf } from "./pdf.js";

/** The first phase ends with the fourth item. */
const RUN = "#bins=4&items=5,2,2.5,5.5,10,7";
/** The sizes of the bins from left to right, on each page of that run. */
const SIZES = ["5 0 0 0", "5 2 0 0", "5 4.5 0 0", "5 4.5 5.5 0", "0 5 4.5 5.5", "0 5 4.5 15.5", "7 5 4.5 15.5"];

const savedPages = async (page) => pagesOf((await saved(page, "PDF")).buffer);
/** What a pattern matches on each page. */
const textsOn = (pages, pattern = /.*/) => pages.map(({ text }) => text.match(pattern)[0]);
const linesOf = (output) => String(output).trim().split("\n");
const setRange = async (page, from, to) => {
  await page.getByRole("textbox", { name: "From step" }).fill(from);
  await page.getByRole("textbox", { name: "to", exact: true }).fill(to);
};

/** The words to the right of the highest row that has this name. */
function row({ words }, name) {
  const [label] = words.filter((word) => word.text === name).sort((a, b) => a.top - b.top);
  return words.filter((word) => Math.abs(word.top - label.top) < 2 && word.left > label.left);
}
const sizesOn = (page) =>
  row(page, "size")
    .map((word) => word.text)
    .join(" ");

test("a run is saved as a vector PDF with a page of 16:9 for each step, and large labels that stay in place", async (t) => {
  const page = await share(t, `${RUN}&step=2`);
  const { name, buffer } = await saved(page, "PDF");
  assert.match(name, /^binstretch-two-phase-4-bins-\w{4}-steps-1-6\.pdf$/);
  const pages = pagesOf(buffer);
  assert.deepEqual(pages.map(sizesOn), SIZES);
  assert.deepEqual(pages.map(({ text }) => text.match(/item (\d) of 6/)[1]).join(""), "1234456");
  assert.match(pages[2].text, /The 2\.5 goes into bin 2, which stays within 6: 2 \+ 2\.5 = 4\.5\./);
  assert.match(pages[4].text, /The first phase ends/);
  assert.match(pages[0].text, /−8/);
  const places = (page) => row(page, "bin").map(({ left, top }) => [left, top].map(Math.round));
  for (const [index, page] of pages.entries()) {
    assert.deepEqual([page.width, page.height], [960, 540]);
    assert.ok(page.words.every((word) => word.height > 16 && word.top > 0 && word.top + word.height < 540));
    assert.deepEqual(places(page), places(pages[index < 4 ? 0 : 4]));
  }
  const listed = (tool, ...options) => linesOf(execFileSync(tool, [...options, "-"], { input: buffer })).slice(2);
  assert.deepEqual(listed("pdfimages", "-list"), []);
  const isEmbedded = (font) => /Identity-H +yes/.test(font);
  assert.deepEqual(listed("pdffonts").map(isEmbedded), [true, true]);
});

test("the zip has a numbered SVG and PNG for each step of a range, without sentences if so chosen", async (t) => {
  const page = await share(t, RUN);
  await setRange(page, "3", "5");
  await click(page, "With sentences");
  const { name, buffer } = await saved(page, "SVG and PNG (zip)");
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, name), buffer);
  const unzip = (option, ...files) => execFileSync("unzip", [option, name, ...files], { cwd: folder });

  const stems = ["01", "02", "03", "04"].map((number) => name.replace(".zip", `-${number}`));
  assert.match(name, /-steps-3-5-wordless\.zip$/);
  assert.deepEqual(linesOf(unzip("-Z1")), stems.flatMap((stem) => [`${stem}.svg`, `${stem}.png`]));
  for (const [index, stem] of stems.entries()) {
    const [sheet] = pagesOf(execFileSync("rsvg-convert", ["--format", "pdf"], { input: unzip("-p", `${stem}.svg`) }));
    assert.equal(sizesOn(sheet), SIZES[2 + index]);
    assert.doesNotMatch(sheet.text, /The /);
    const png = unzip("-p", `${stem}.png`);
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 2400, 1350]);
  }
});

test("a saved picture has the same colours under the colours that a system forces", async (t) => {
  const coloursUnder = async (forcedColors) => {
    const page = await share(t, RUN, { context: sized(1280, 720, { forcedColors, colorScheme: "dark" }) });
    const { name, buffer } = await saved(page, "SVG and PNG (zip)");
    const file = join(temporaryFolder(t), name);
    writeFileSync(file, buffer);
    return String(execFileSync("unzip", ["-p", file, "*07.svg"])).match(/(fill|stroke)="[^"]+"/g);
  };
  const usual = await coloursUnder("none");
  assert.ok(new Set(usual).size > 5);
  assert.deepEqual(await coloursUnder("active"), usual);
});

test("a proof is saved with a page for each stage, and one picture of it is the stage on show", async (t) => {
  const page = await share(t, `#${FAILED_RUN}&stage=3`);
  const [, count] = (await page.getByText(/^Proof, 3 of/).textContent()).match(/of (\d+)/);
  const pages = await savedPages(page);
  const titles = Array.from({ length: count }, (_, stage) => `Proof, ${stage + 1} of ${count}`);
  assert.deepEqual(textsOn(pages, /Proof, \d+ of \d+/), titles);
  assert.match(pages.at(-1).text, /\+5\.18/);
  const places = new Set(pages.slice(1).map((page) => Math.round(row(page, "size")[0].top)));
  assert.equal(places.size, 1, "the bins keep their place");
  await click(page, "This picture");
  assert.deepEqual(textsOn(await savedPages(page)), [pages[2].text]);
});

test("an item that is still in the air is saved in its bin", async (t) => {
  const { page } = await visit(t, `${RUN}&step=2`);
  // Animations now take an hour for each second.
  await (await page.context().newCDPSession(page)).send("Animation.setPlaybackRate", { playbackRate: 1 / 3600 });
  await click(page, "Step forward", "Share", "This picture");
  const pages = await savedPages(page);
  assert.equal(await page.locator(".easel .flight").count(), 1);
  assert.deepEqual(pages.map(sizesOn), [SIZES[2]]);
});

const PACKERS = [
  [
    "puzzle=first-fit&bins=4&items=2.5x4,9.5x4",
    "first-fit",
    8,
    "10 19 9.5 9.5",
    /First Fit, item 8 of 8 The 9\.5 fits nowhere/,
  ],
  ["game=3,3,4&moves=1:2,1:3,3:3", "game", 3, "0 1 4", /The 3 goes into bin 3: 1 \+ 3 = 4\./],
];

for (const [link, packer, count, sizes, sentence] of PACKERS) {
  test(`#${link} is saved with the packing on show`, async (t) => {
    const page = await share(t, `#${link}`);
    const { name, buffer } = await saved(page, "PDF");
    const pages = pagesOf(buffer);
    assert.ok(name.startsWith(`binstretch-${packer}-`), name);
    assert.deepEqual([pages.length, sizesOn(pages.at(-1))], [count, sizes]);
    assert.match(pages.at(-1).text, sentence);
  });
}

test("the worst case of a rule is saved at the item on show", async (t) => {
  const { page } = await visit(t, "#level=3,12");
  await click(page, "Find the worst case");
  const step = () => page.locator(".easel").getAttribute("data-step");
  await eventually(async () => assert.ok((await step()) > 1), 30_000);
  await click(page, "Previous item", "Share", "This picture");
  const [first] = await savedPages(page);
  assert.equal(sizesOn(first), (await loadsOf(page.locator(".easel"))).join(" "));
});

test("other items, steps and layers give other names", async (t) => {
  const names = new Set();
  const links = [RUN, `${RUN},1&step=6`, `${RUN}&step=5`, `${RUN}&show=types`, `${RUN}&beside=offline`];
  for (const link of links) {
    const page = await share(t, link);
    await click(page, "This picture");
    names.add((await saved(page, "SVG")).name);
  }
  assert.equal(names.size, links.length);
});

test("a range that is too long or wrong is refused, and a long one shows its progress and can be stopped", async (t) => {
  const page = await share(t, "#bins=20&items=0.25x400");
  const refusal = async (words) => {
    await click(page, "PDF");
    await assertAlert(page, words);
  };
  await refusal("These are 400 steps, and at most 300");
  for (const [from, to] of [
    ["5", "4"],
    ["1", "401"],
    ["one", "2"],
  ]) {
    await setRange(page, from, to);
    await refusal("whole numbers from 0 to 400");
  }
  await setRange(page, "1", "300");
  await click(page, "PDF");
  await page.getByText(/^Page ([2-9]|\d\d+) of 300/).waitFor();
  await click(page, "Stop");
  await setRange(page, "399", "400");
  assert.deepEqual(textsOn(await savedPages(page), /item \d+/), ["item 399", "item 400"]);
});

test("the code that saves is fetched on the first click, and a failure to fetch it is told", async (t) => {
  const page = await share(t, RUN, { expected: /Failed to load/ });
  await page.route("**/*.js*", (route) => route.abort());
  await click(page, "PDF");
  await assertAlert(page, "The code for saving did not load");
});

/** Runs in a page: the share of small squares in which two pictures, each a data URL, differ clearly. */
async function difference(sources) {
  const [a, b] = await Promise.all(
    sources.map(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      // The mean colours are taken here, since the browser's own scaling samples only some of the pixels.
      const means = [];
      for (let y = 0; y + 12 < image.height; y += 12) {
        const { data } = pen.getImageData(0, y, 2400, 12);
        const row = new Array(200 * 4).fill(0);
        data.forEach((value, index) => (row[Math.floor((index % 9600) / 48) * 4 + (index % 4)] += value / 144));
        means.push(...row);
      }
      return means;
    }),
  );
  return a.filter((value, index) => Math.abs(value - b[index]) > 40).length / a.length;
}

for (const [link, words] of [
  [FAILED_RUN, "fits nowhere"],
  ["beside=compare&step=20", "Least loaded"],
  ["beside=offline&step=9", "Offline"],
]) {
  test(`#${link} is saved in light colours, as a PNG and as an SVG that rsvg draws alike`, async (t) => {
    const page = await share(t, `#${link}`, { context: { colorScheme: "dark" } });
    await click(page, "This picture");
    const svg = String((await saved(page, "SVG")).buffer);
    assert.doesNotMatch(svg, /class=|[ <]style|var\(|color\(|rgba|textLength|font-weight="\d|<script/);
    assert.match(svg, new RegExp(`>${words}`));
    assert.match(svg, /fill="rgb\(22, 24, 29\)"[^>]*>weight/);

    const { buffer } = await saved(page, "PNG");
    const pictures = [buffer, execFileSync("rsvg-convert", ["--width", "2400"], { input: svg, maxBuffer: 2 ** 26 })];
    const sources = pictures.map((png) => `data:image/png;base64,${png.toString("base64")}`);
    const part = await page.evaluate(difference, sources);
    assert.ok(part < 0.001, `${part} of the picture differs`);
  });
}

test("a figure is saved as the reader has left it, at the width of a slide even from a dark phone", async (t) => {
  const { page } = await visit(t, "#lesson=second-phase", { context: sized(360, 740, { colorScheme: "dark" }) });
  const figure = page.locator("[data-figure=line-up]");
  await click(figure, "Step forward");
  await figure.evaluate((figure) => figure.scrollIntoView({ block: "center" }));
  const [sentence, place] = [await figure.locator(".reason").innerText(), await scrolled(page)];
  await click(page, "Share");
  const { name, buffer } = await saved(page, "PDF");
  const [sheet] = pagesOf(buffer);
  assert.equal(name, "binstretch-figure-line-up.pdf");
  assert.ok(sheet.text.includes(sentence.replace(/\s+/g, " ")), sheet.text);
  assert.equal(row(sheet, "bin").length, 10);
  assert.match(String((await saved(page, "SVG")).buffer), /fill="rgb\(22, 24, 29\)"/);
  assert.equal(await scrolled(page), place);
});

test("all figures of the article are saved, each with its picture", async (t) => {
  const { page } = await visit(t, "#lesson=sum");
  await page.locator(".in-view .picture").waitFor();
  await click(page, "Share");
  await page.getByRole("combobox", { name: "Figure" }).selectOption("All figures");
  const pages = await savedPages(page);
  assert.equal(pages.length, await page.locator("figure[data-figure]:has(.frame, svg):not(.in-view > *)").count());
  assert.ok(pages.length > 30 && pages.every(({ words }) => words.length > 8), `${pages.map(({ words }) => words.length)}`);
});
