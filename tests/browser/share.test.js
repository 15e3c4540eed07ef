import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { FAILED_RUN, htmlOf, openShare, shared } from "./course.js";
import { assertLoads, button, linkOf } from "./explore.js";
import { DIST, atEnd, eventually, newPage, visit } from "./harness.js";

const LINK = "#bins=4&items=6x2,12x3&step=3";
const LOADS = [18, 6, 0, 0];
const NOTE = `"><img src=x> [a](#b) & 100% of 1+1, v=2?`;

async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

test("the link and both snippets open this step, with the note as text and in the chosen colours", async (t) => {
  const routes = { "/pasted.html": () => ({ body: html }) };
  const { page, origin } = await visit(t, LINK, { routes, context: { permissions: ["clipboard-read", "clipboard-write"] } });
  await openShare(page);
  await button(page, "Read-only").click();
  await button(page, "Dark").click();
  await page.getByRole("textbox", { name: "Note" }).fill(NOTE);
  const snippets = (await shared(page, "As an iframe")) + (await shared(page, "As an element"));
  const html = htmlOf(snippets);
  await button(page, "Copy link").click();
  await page.getByText("Copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  async function assertOpens(copy) {
    await assertLoads(copy, LOADS);
    assert.equal(await copy.locator(".dark > .note").textContent(), `Note in this link ${NOTE}`);
  }
  await page.goto(`${origin}/pasted.html`);
  for (const copy of [page.frameLocator("iframe"), page.locator("bin-stretch")]) {
    await assertOpens(copy);
    assert.equal(await copy.locator("[data-ruler]").count(), 0);
  }
  await page.goto(link);
  await assertOpens(page);
});

test("the offline file offers only a frame, which works beside it on a disk", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "binstretch-"));
  atEnd(t, () => rmSync(folder, { recursive: true }));
  copyFileSync(join(DIST, "binstretch-offline.html"), join(folder, "demo.html"));
  const { page } = await newPage(t, { offline: true });
  await page.goto(pathToFileURL(join(folder, "demo.html")) + LINK);
  await openShare(page);
  const frame = await shared(page, "As an iframe");
  assert.match(frame, /src="demo\.html#/);
  assert.equal(await page.getByText(/As an element|for use offline/).count(), 0);
  writeFileSync(join(folder, "deck.html"), htmlOf(frame));
  await page.goto(pathToFileURL(join(folder, "deck.html")).href);
  await assertLoads(page.frameLocator("iframe"), LOADS);
});

test("a denied clipboard leaves the link selected, and says so", async (t) => {
  const { page, errors } = await visit(t, LINK, { headers: { "Permissions-Policy": "clipboard-write=()" } });
  await openShare(page);
  await button(page, "Copy link").click();
  await page.getByRole("alert").getByText("does not let this page copy").waitFor();
  assert.equal(await page.evaluate(() => String(getSelection())), await shared(page, "Link to this step"));
  assert.ok(errors.splice(0).every((error) => /permissions policy/i.test(error)));
});

test("300 quick steps work while replaceState throws, and the address catches up", async (t) => {
  const { page } = await visit(t, "#bins=150&items=6x300&step=0");
  await page.getByText("0 of 300").waitFor();
  await eventually(() => assert.equal(linkOf(page).n, "300"));
  await page.evaluate(async () => {
    history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
    const key = { key: "ArrowRight", bubbles: true };
    // The end of the first phase takes a press of its own.
    for (let press = 0; press < 300; press++) await document.body.dispatchEvent(new KeyboardEvent("keydown", key));
  });
  await page.getByText("299 of 300").waitFor();
  await page.evaluate(() => delete history.replaceState);
  await eventually(() => assert.equal(linkOf(page).step, "299"));
});

test("a long link comes with the instance file, which opens unchanged", async (t) => {
  const items = Array.from({ length: 400 }, (_, index) => `${index + 1}/401`);
  const { page } = await visit(t, `#bins=20&capacity=22/2&items=${items}`);
  await openShare(page);
  const file = await saved(page, button(page, "Save the instance file"));
  await button(page, "Close").click();
  await button(page, "Clear").click();
  await button(page, "More").click();
  await button(page, "Open a file…").click();
  await page.locator("input[type=file]").setInputFiles({ ...file, mimeType: "application/json" });
  await button(page, "Pack these items").click();
  await eventually(() => assert.equal(linkOf(page).items, items.join()));
  assert.deepEqual([linkOf(page).bins, linkOf(page).capacity], ["20", "11"]);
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

for (const [link, words] of [[FAILED_RUN, "fits nowhere"], ["beside=compare&step=20", "Least loaded"]]) {
  test(`#${link} is saved in light colours, as a PNG and as an SVG that rsvg draws alike`, async (t) => {
    const { page } = await visit(t, `#${link}`, { context: { colorScheme: "dark" } });
    await openShare(page);
    const svg = String((await saved(page, button(page, "Picture (SVG)"))).buffer);
    assert.doesNotMatch(svg, /class=|[ <]style|var\(|color\(|textLength|font-weight="\d|<script/);
    assert.doesNotMatch(svg, / opacity="0"/, "a part is invisible");
    const viewer = (await newPage(t)).page;
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    assert.equal(await viewer.getByText(words).count(), 1);
    assert.equal(await viewer.getByText("weight w", { exact: true }).getAttribute("fill"), "rgb(22, 24, 29)");

    const { buffer } = await saved(page, button(page, "Picture (PNG)"));
    assert.deepEqual([buffer.toString("latin1", 1, 4), buffer.readUInt32BE(16)], ["PNG", 2400]);
    const pictures = [buffer, execFileSync("rsvg-convert", ["--width", "2400"], { input: svg, maxBuffer: 2 ** 26 })];
    const share = await page.evaluate(difference, pictures.map((png) => `data:image/png;base64,${png.toString("base64")}`));
    assert.ok(share < 0.001, `${share} of the picture differs`);
  });
}

test("the steps and the offline page can be downloaded", async (t) => {
  const { page } = await visit(t, LINK);
  await openShare(page);
  const steps = await saved(page, button(page, "Steps (CSV)"));
  assert.equal(String(steps.buffer).trim().split("\n").length, 6);
  const offline = await saved(page, page.getByRole("link", { name: "for use offline" }));
  assert.ok(offline.name === "binstretch-offline.html" && offline.buffer.includes('id="page"'));
});

test("a note stays in sight in the article, outlasts the dialog, and goes with its items", async (t) => {
  const { page } = await visit(t, "#lesson=sum&note=Read+this");
  await eventually(async () => {
    const { y } = await page.locator(".note").boundingBox();
    assert.ok((await page.evaluate(() => scrollY)) > 1000 && y > 0 && y < 768);
  });
  await openShare(page);
  const field = page.locator("dialog .field input").first();
  await field.fill("Read that");
  await page.keyboard.press("Escape");
  await openShare(page);
  assert.equal(await field.inputValue(), "Read that");
  await page.keyboard.press("Escape");
  await button(page, "Examples").click();
  await page.locator("dialog .entry").first().click();
  await page.locator(".note").waitFor({ state: "detached" });
});

test("a link that is cut inside its note says so", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2&note=A+rather+long+note");
  await eventually(() => assert.match(page.url(), /n=2&note=/));
  await page.goto(page.url().replace(/long.*/, ""));
  await page.getByRole("alert").getByText("cut short").waitFor();
});
