// A rule and the place in the article are still there after the browser's tab was closed.

import assert from "node:assert/strict";
import { test } from "node:test";

import { button, linkOf, tab, topOf } from "./explore.js";
import { eventually, visit } from "./harness.js";

const context = { reducedMotion: "reduce" };
const editor = (page) => page.getByRole("textbox", { name: "Your rule, in Rhai" });
const assertRule = (page, rule) => eventually(async () => assert.equal(await editor(page).inputValue(), rule));

async function newTab(page, address) {
  const other = await page.context().newPage();
  await other.goto(address);
  return other;
}

async function closeAndOpen(page, address) {
  await page.close();
  return newTab(page, address);
}

for (const exercise of ["#level=3,12", "#level=3,12&rule=fn%20place(size,%20loads,%20capacity)%20%7B%7D"]) {
  test(`a rule comes back with its exercise ${exercise}`, async (t) => {
    const { page, url } = await visit(t, exercise, { context });
    await editor(page).fill("// my rule");
    await assertRule(await closeAndOpen(page, url + exercise), "// my rule");
  });
}

test("two tabs keep their own rules", async (t) => {
  const { page, url } = await visit(t, "#level=3,12", { context });
  await editor(page).fill("// first");
  const other = await newTab(page, `${url}#level=3,12`);
  await assertRule(other, "// first");
  await editor(other).fill("// in the second tab");
  await page.waitForFunction(() => localStorage["binstretch-rules"].includes("second"));
  await editor(page).fill("// in the first tab");
  await other.close();
  const later = await closeAndOpen(page, `${url}#level=3,12`);
  await assertRule(later, "// in the first tab");
  await button(later, "Your earlier rule 1").click();
  await assertRule(later, "// in the second tab");
});

test("a course page keeps the rules of its frame and of its element", async (t) => {
  const body = `<script type="module" src="embed.js"></script><bin-stretch level="2,12"></bin-stretch>
    <iframe src="index.html#embed=1&level=3,12" width="700" height="700"></iframe>`;
  const { page, url } = await visit(t, "own.html", { context, routes: { "own.html": body } });
  await editor(page).fill("// in the element");
  await editor(page.frameLocator("iframe")).fill("// in the frame");
  const later = await closeAndOpen(page, `${url}own.html`);
  await assertRule(later, "// in the element");
  await assertRule(later.frameLocator("iframe"), "// in the frame");
});

test("the page says so where the storage is forbidden or full", async (t) => {
  const routes = { "own.html": '<iframe sandbox="allow-scripts" src="index.html#embed=1&level=3,12"></iframe>' };
  const headers = { "Access-Control-Allow-Origin": "*" };
  const { page, url } = await visit(t, "own.html", { context, routes, headers });
  await page.frameLocator("iframe").getByText("does not let this page keep your rule").waitFor();

  await page.goto(`${url}#level=3,12`);
  await editor(page).fill("// kept");
  assert.equal(await page.getByText("does not let this page keep").count(), 0);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await editor(page).fill("// not kept");
  await page.getByText("does not let this page keep your rule").waitFor();
});

test("the address follows the reader, and the place is there in a new tab", async (t) => {
  const { page, url } = await visit(t, "#tab=learn", { context });
  await eventually(async () => {
    await page.mouse.wheel(0, (await topOf(page, "ratio")) + 200);
    assert.equal(linkOf(page).lesson, "ratio");
    assert.match(await page.evaluate(() => localStorage["binstretch-place"]), /ratio,(199|200|201)$/);
  });
  const later = await closeAndOpen(page, url);
  await tab(later, "Learn").click();
  await eventually(async () => assert.ok(Math.abs((await topOf(later, "ratio")) + 200) < 3));
});

test("a place that is far down a section which has become shorter still opens that section", async (t) => {
  const { page, url } = await visit(t, "#bins=4", { context });
  await page.evaluate(() => (localStorage["binstretch-place"] = "v=1&place=sum,9000"));
  const later = await closeAndOpen(page, url);
  await tab(later, "Learn").click();
  await later.locator(".in-view [data-figure=by-weight]").or(later.locator(".in-view [data-figure=dots]")).waitFor();
  await later.getByRole("navigation", { name: "Contents" }).getByText("Add it up").waitFor();
});

test("progress that a later release has saved is left as it is", async (t) => {
  const { page } = await visit(t, "#puzzle=first-fit", { context });
  await page.evaluate(() => (localStorage["binstretch-finished"] = "v=2&done=all"));
  await page.getByRole("textbox", { name: "Other size" }).fill("2.5x4, 9.5x4");
  await page.keyboard.press("Enter");
  await page.getByRole("img", { name: "solved" }).waitFor();
  assert.equal(await page.evaluate(() => localStorage["binstretch-finished"]), "v=2&done=all");
});
