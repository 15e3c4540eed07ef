// A rule and the place in the article are still there after the browser's tab was closed.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertRule, assertTop, click, editor, enter, linkOf, tab, topOf } from "./explore.js";
import { CORS, STILL, eventually, newTab, visit } from "./harness.js";

async function closeAndOpen(page, address) {
  await page.close();
  return newTab(page, address);
}

test("two tabs keep their own rules", async (t) => {
  const { page, url } = await visit(t, "#level=3,12", { context: STILL });
  await editor(page).fill("// first");
  const other = await newTab(page, `${url}#level=3,12`);
  await assertRule(other, "// first");
  await editor(other).fill("// in the second tab");
  await page.waitForFunction(() => localStorage["binstretch-rules"].includes("second"));
  await editor(page).fill("// in the first tab");
  await other.close();
  const later = await closeAndOpen(page, `${url}#level=3,12`);
  await assertRule(later, "// in the first tab");
  await click(later, "Your earlier rule 1");
  await assertRule(later, "// in the second tab");
});

test("a course page keeps the rules of its frame and of its element", async (t) => {
  const body = `<script type="module" src="embed.js"></script><bin-stretch level="2,12"></bin-stretch>
    <iframe src="index.html#embed=1&level=3,12" width="700" height="700"></iframe>`;
  const { page, url } = await visit(t, "own.html", { context: STILL, routes: { "own.html": body } });
  await editor(page).fill("// in the element");
  await editor(page.frameLocator("iframe")).fill("// in the frame");
  const later = await closeAndOpen(page, `${url}own.html`);
  await assertRule(later, "// in the element");
  await assertRule(later.frameLocator("iframe"), "// in the frame");
});

test("the page says so where the storage is forbidden or full", async (t) => {
  const routes = { "own.html": '<iframe sandbox="allow-scripts" src="index.html#embed=1&level=3,12"></iframe>' };
  const { page, url } = await visit(t, "own.html", { context: STILL, routes, headers: CORS });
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
  const { page, url } = await visit(t, "#tab=learn", { context: STILL });
  await eventually(async () => {
    await page.mouse.wheel(0, (await topOf(page, "ratio")) + 200);
    assert.equal(linkOf(page).lesson, "ratio");
    assert.match(await page.evaluate(() => localStorage["binstretch-place"]), /ratio,(199|200|201)$/);
  });
  const later = await closeAndOpen(page, url);
  await tab(later, "Learn").click();
  await assertTop(later, "ratio", -200);
});

test("a place that is far down a section which has become shorter still opens that section", async (t) => {
  const { page, url } = await visit(t, "#bins=4", { context: STILL });
  await page.evaluate(() => (localStorage["binstretch-place"] = "v=1&place=sum,9000"));
  const later = await closeAndOpen(page, url);
  await tab(later, "Learn").click();
  await later.locator(".in-view [data-figure=by-weight]").or(later.locator(".in-view [data-figure=dots]")).waitFor();
  await later.getByRole("navigation", { name: "Contents" }).getByText("Add it up").waitFor();
});

test("progress that a later release has saved is left as it is", async (t) => {
  const { page } = await visit(t, "#puzzle=first-fit", { context: STILL });
  await page.evaluate(() => (localStorage["binstretch-finished"] = "v=2&done=all"));
  await enter(page, "Other size", "2.5x4, 9.5x4");
  await page.getByRole("img", { name: "solved" }).waitFor();
  assert.equal(await page.evaluate(() => localStorage["binstretch-finished"]), "v=2&done=all");
});
