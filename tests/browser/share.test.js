import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { htmlOf, paste, share, shared } from "./course.js";
import { assertAlert, assertKey, assertLoads, button, choose, click, linkOf, saved, scrolled, tab } from "./explore.js";
import { OFFLINE_FILE, eventually, newPage, temporaryFolder, visit } from "./harness.js";
import { pagesOf } from "./pdf.js";

const LINK = "#bins=4&items=6x2,12x3&step=3";
const LOADS = [18, 6, 0, 0];
const NOTE = `"><img src=x> [a](#b) & 100% of 1+1, v=2?`;

test("the link and both snippets open this step, with the note as text and in the chosen colours", async (t) => {
  const page = await share(t, LINK, { context: { permissions: ["clipboard-read", "clipboard-write"] } });
  await click(page, "Embed in a course page", "Read-only", "Dark");
  await page.getByRole("textbox", { name: "Note" }).fill(NOTE);
  const snippets = (await shared(page, "As an iframe")) + (await shared(page, "As an element"));
  await click(page, "Copy link");
  await page.getByText("Copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  async function assertOpens(copy) {
    await assertLoads(copy, LOADS);
    assert.equal(await copy.locator(".dark > .note").textContent(), `Note in this link ${NOTE}`);
  }
  await paste(page, snippets);
  for (const copy of [page.frameLocator("iframe"), page.locator("bin-stretch")]) {
    await assertOpens(copy);
    assert.equal(await copy.locator("[data-ruler]").count(), 0);
  }
  await page.goto(link);
  await assertOpens(page);
});

test("the offline file saves a PDF, and offers only a frame, which works beside it on a disk", async (t) => {
  const folder = temporaryFolder(t);
  copyFileSync(new URL(OFFLINE_FILE), join(folder, "demo.html"));
  const { page } = await newPage(t, { offline: true });
  await page.goto(pathToFileURL(join(folder, "demo.html")) + LINK);
  await click(page, "Share");
  const frame = await shared(page, "As an iframe");
  assert.match(frame, /src="demo\.html#/);
  assert.equal(await page.getByText("As an element").count(), 0);
  await click(page, "Other files");
  await button(page, "Steps (CSV)").waitFor();
  assert.equal(await page.getByText("for use offline").count(), 0);
  await click(page, "Save for slides and notes");
  assert.equal(pagesOf((await saved(page, "PDF")).buffer).length, 5);
  writeFileSync(join(folder, "deck.html"), htmlOf(frame));
  await page.goto(pathToFileURL(join(folder, "deck.html")).href);
  await assertLoads(page.frameLocator("iframe"), LOADS);
});

test("a denied clipboard leaves the link selected, and says so", async (t) => {
  const page = await share(t, LINK, { headers: { "Permissions-Policy": "clipboard-write=()" }, expected: /permissions policy/i });
  await click(page, "Copy link");
  await assertAlert(page, "does not let this page copy");
  assert.equal(await page.evaluate(() => String(getSelection())), await shared(page, "Link to this step"));
});

test("300 quick steps work while replaceState throws, and the address catches up", async (t) => {
  const { page } = await visit(t, "#bins=150&items=6x300&step=0");
  await page.getByText("0 of 300").waitFor();
  await assertKey(page, "n", "300");
  await page.evaluate(async () => {
    history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
    const key = { key: "ArrowRight", bubbles: true };
    // The end of the first phase takes a press of its own.
    for (let count = 0; count < 300; count++) await document.body.dispatchEvent(new KeyboardEvent("keydown", key));
  });
  await page.getByText("299 of 300").waitFor();
  await page.evaluate(() => delete history.replaceState);
  await assertKey(page, "step", "299");
});

test("a long link comes with the instance file, which opens unchanged", async (t) => {
  const items = Array.from({ length: 400 }, (_, index) => `${index + 1}/401`);
  const page = await share(t, `#bins=20&capacity=22/2&items=${items}`);
  const file = await saved(page, "Save the instance file");
  await click(page, "Close", "Clear");
  await choose(page, "Open a file…");
  await page.locator("input[type=file]").setInputFiles({ ...file, mimeType: "application/json" });
  await click(page, "Pack these items");
  await assertKey(page, "items", items.join());
  assert.deepEqual([linkOf(page).bins, linkOf(page).capacity], ["20", "11"]);
});

test("the steps and the offline page can be downloaded", async (t) => {
  const page = await share(t, LINK);
  await click(page, "Other files");
  const steps = await saved(page, "Steps (CSV)");
  assert.equal(String(steps.buffer).trim().split("\n").length, 6);
  const offline = await saved(page, page.getByRole("link", { name: "for use offline" }));
  assert.deepEqual([offline.name, offline.buffer.includes("page_bg.wasm")], ["binstretch-offline.html", true]);
});

test("the steps of a puzzle are those of its algorithm", async (t) => {
  const page = await share(t, "#puzzle=first-fit&bins=4&items=2.5x4,9.5x4");
  await click(page, "Other files");
  const { name, buffer } = await saved(page, "Steps (CSV)");
  const rows = String(buffer).trim().split("\r\n").map((row) => row.split(","));
  assert.match(name, /^binstretch-first-fit-4-bins-\w{4}-steps\.csv$/);
  assert.deepEqual(rows.map((row) => row[3]), ["bin", "1", "1", "1", "1", "2", "3", "4", ""]);
  assert.deepEqual([rows[4][4], rows[8][2]], ["10", "failed"]);
});

test("Share keeps its options for other items, and a note only for the items that it was typed for", async (t) => {
  const { page } = await visit(t, LINK);
  const note = page.getByRole("textbox", { name: "Note" });
  await click(page, "Share");
  await note.fill("Which bin is next?");
  await click(page, "Embed in a course page", "Dark", "Read-only", "budgets", "Close", "Step back", "Share");
  assert.equal(await note.inputValue(), "Which bin is next?");
  await click(page, "Close", "Examples");
  await page.locator("dialog .entry").first().click();
  await click(page, "Share");
  const element = await shared(page, "As an element");
  assert.match(element, /panels="why,proof,budgets" readonly="1" theme="dark"/);
  assert.doesNotMatch(element, /note=/);
});

test("a long rule gets a warning, and its element is one line that opens the rule whole", async (t) => {
  const rule = `fn place(size, loads) {\n\n  // \`a\` [b](c) ${"$ | ".repeat(300)}\n  0\n}`;
  const page = await share(t, `#level=3,12&rule=${encodeURIComponent(rule)}&end`);
  await page.getByText("may be cut short").waitFor();
  const element = await shared(page, "As an element");
  assert.equal(element.split("\n").length, 2);
  await paste(page, element);
  assert.equal(await page.locator("bin-stretch textarea").inputValue(), rule);
});

test("the link for LaTeX is the link, with TeX's signs escaped", async (t) => {
  const page = await share(t, `${LINK}&note=50%25`);
  const [, address] = (await shared(page, "For LaTeX")).match(/^\\href\{(.*)\}\{Open the demo\}$/);
  assert.doesNotMatch(address, /[^\\][#&%]/);
  assert.equal(address.replaceAll("\\", ""), await shared(page, "Link to this step"));
});

test("no part of Share has more than 23 controls in view", async (t) => {
  const page = await share(t, "#bins=2&items=12x3");
  for (const part of ["Save for slides and notes", "Embed in a course page", "Other files"]) {
    await click(page, part);
    await page.getByRole("button", { name: part, expanded: true }).waitFor();
    const controls = await page.locator("dialog :is(a, button, input, select, textarea)").count();
    assert.ok(controls > 10 && controls <= 23, `${part} has ${controls}`);
  }
});

test("a note stays in sight in the article, outlasts the dialog, and is put aside in another tab", async (t) => {
  const { page } = await visit(t, "#lesson=sum&note=Read%20this");
  await eventually(async () => {
    const { y } = await page.locator(".note").boundingBox();
    assert.ok((await scrolled(page)) > 1000 && y > 0 && y < 768);
  });
  await click(page, "Share");
  const field = page.locator("dialog .field input").first();
  await field.fill("Read that");
  await page.keyboard.press("Escape");
  await click(page, "Share");
  assert.equal(await field.inputValue(), "Read that");
  await page.keyboard.press("Escape");
  await tab(page, "Explore").click();
  await page.locator(".note").waitFor({ state: "detached" });
  await tab(page, "Learn").click();
  await page.locator(".note").getByText("Read this").waitFor();
});
