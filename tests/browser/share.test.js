import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { htmlOf, openEmbedding, openShare, saved, shared } from "./course.js";
import { assertLoads, button, linkOf, tab } from "./explore.js";
import { DIST, atEnd, eventually, newPage, visit } from "./harness.js";
import { pagesOf } from "./pdf.js";

const LINK = "#bins=4&items=6x2,12x3&step=3";
const LOADS = [18, 6, 0, 0];
const NOTE = `"><img src=x> [a](#b) & 100% of 1+1, v=2?`;

test("the link and both snippets open this step, with the note as text and in the chosen colours", async (t) => {
  const routes = { "/pasted.html": () => ({ body: html }) };
  const { page, origin } = await visit(t, LINK, { routes, context: { permissions: ["clipboard-read", "clipboard-write"] } });
  await openShare(page);
  await openEmbedding(page);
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

test("the offline file saves a PDF, and offers only a frame, which works beside it on a disk", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "binstretch-"));
  atEnd(t, () => rmSync(folder, { recursive: true }));
  copyFileSync(join(DIST, "binstretch-offline.html"), join(folder, "demo.html"));
  const { page } = await newPage(t, { offline: true });
  await page.goto(pathToFileURL(join(folder, "demo.html")) + LINK);
  await openShare(page);
  const frame = await shared(page, "As an iframe");
  assert.match(frame, /src="demo\.html#/);
  assert.equal(await page.getByText("As an element").count(), 0);
  await button(page, "Other files").click();
  await button(page, "Steps (CSV)").waitFor();
  assert.equal(await page.getByText("for use offline").count(), 0);
  await button(page, "Save for slides and notes").click();
  assert.equal(pagesOf((await saved(page, button(page, "PDF"))).buffer).length, 5);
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

test("the steps and the offline page can be downloaded", async (t) => {
  const { page } = await visit(t, LINK);
  await openShare(page);
  await button(page, "Other files").click();
  const steps = await saved(page, button(page, "Steps (CSV)"));
  assert.equal(String(steps.buffer).trim().split("\n").length, 6);
  const offline = await saved(page, page.getByRole("link", { name: "for use offline" }));
  assert.deepEqual([offline.name, offline.buffer.includes("page_bg.wasm")], ["binstretch-offline.html", true]);
});

test("the steps of a puzzle are those of its algorithm", async (t) => {
  const { page } = await visit(t, "#puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
  await openShare(page);
  await button(page, "Other files").click();
  const { name, buffer } = await saved(page, button(page, "Steps (CSV)"));
  const rows = String(buffer).trim().split("\r\n").map((row) => row.split(","));
  assert.match(name, /^binstretch-first-fit-4-bins-\w{4}-steps\.csv$/);
  assert.deepEqual(rows.map((row) => row[3]), ["bin", "1", "1", "1", "1", "2", "3", "4", ""]);
  assert.deepEqual([rows[4][4], rows[8][2]], ["10", "failed"]);
});

test("Share keeps its options for other items, and a note only for the items that it was typed for", async (t) => {
  const { page } = await visit(t, LINK);
  const note = page.getByRole("textbox", { name: "Note" });
  await openShare(page);
  await note.fill("Which bin is next?");
  await openEmbedding(page);
  for (const option of ["Dark", "Read-only", "budgets"]) await button(page, option).click();
  await button(page, "Close").click();
  await button(page, "Step back").click();
  await openShare(page);
  assert.equal(await note.inputValue(), "Which bin is next?");
  await button(page, "Close").click();
  await button(page, "Examples").click();
  await page.locator("dialog .entry").first().click();
  await openShare(page);
  const element = await shared(page, "As an element");
  assert.match(element, /panels="why,proof,budgets" readonly="1" theme="dark"/);
  assert.doesNotMatch(element, /note=/);
});

test("a long rule gets a warning, and its element is one line that opens the rule whole", async (t) => {
  const rule = `fn place(size, loads) {\n\n  // \`a\` [b](c) ${"$ | ".repeat(300)}\n  0\n}`;
  const routes = { "/pasted.html": () => ({ body: htmlOf(element) }) };
  const { page, origin } = await visit(t, `#level=3,12&rule=${encodeURIComponent(rule)}&end`, { routes });
  await openShare(page);
  await page.getByText("may be cut short").waitFor();
  const element = await shared(page, "As an element");
  assert.equal(element.split("\n").length, 2);
  await page.goto(`${origin}/pasted.html`);
  assert.equal(await page.locator("bin-stretch textarea").inputValue(), rule);
});

test("the link for LaTeX is the link, with TeX's signs escaped", async (t) => {
  const { page } = await visit(t, `${LINK}&note=50%25`);
  await openShare(page);
  const [, address] = (await shared(page, "For LaTeX")).match(/^\\href\{(.*)\}\{Open the demo\}$/);
  assert.doesNotMatch(address, /[^\\][#&%]/);
  assert.equal(address.replaceAll("\\", ""), await shared(page, "Link to this step"));
});

test("no part of Share has more than 23 controls in view", async (t) => {
  const { page } = await visit(t, "#bins=2&items=12x3");
  await openShare(page);
  for (const part of ["Save for slides and notes", "Embed in a course page", "Other files"]) {
    await button(page, part).click();
    await page.getByRole("button", { name: part, expanded: true }).waitFor();
    const controls = await page.locator("dialog :is(a, button, input, select, textarea)").count();
    assert.ok(controls > 10 && controls <= 23, `${part} has ${controls}`);
  }
});

test("a note stays in sight in the article, outlasts the dialog, and is put aside in another tab", async (t) => {
  const { page } = await visit(t, "#lesson=sum&note=Read%20this");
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
  await tab(page, "Explore").click();
  await page.locator(".note").waitFor({ state: "detached" });
  await tab(page, "Learn").click();
  await page.locator(".note").getByText("Read this").waitFor();
});

test("a link that is cut inside its note says so", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2&note=A+rather+long+note");
  await eventually(() => assert.match(page.url(), /n=2&note=/));
  await page.goto(page.url().replace(/long.*/, ""));
  await page.getByRole("alert").getByText("cut short").waitFor();
});
