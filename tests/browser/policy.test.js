// A strict Content Security Policy. Whatever it blocks is an error in the console, and fails the test.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FAILED_RUN, openShare, saved, shared } from "./course.js";
import { assertLoads, assertShows, button, clickSize, openLink, verdict } from "./explore.js";
import { eventually, visit } from "./harness.js";

const headers = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };

async function assertBinsStandApart(scope) {
  const lefts = () => scope.locator("[data-bin]").evaluateAll((bins) => bins.map((bin) => Math.round(bin.getBoundingClientRect().x / 10)));
  await eventually(async () => assert.equal(new Set(await lefts()).size, 4));
}

test("every tab and dialog of the page works under it", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2", { headers });
  await clickSize(page, 12);
  await assertShows(page, { bins: 4, items: "6x2,12" });
  await assertBinsStandApart(page);
  await verdict(page, "yes");

  await openShare(page);
  await button(page, "This picture").click();
  for (const format of ["SVG", "PDF"]) await saved(page, button(page, format));
  await shared(page, "As an iframe");
  await button(page, "Other files").click();
  await saved(page, button(page, "Steps (CSV)"));
  await button(page, "Close").click();
  for (const [link, part] of [[`present=1&${FAILED_RUN}`, "[data-exit]"], ["game=3,14,19", "[data-bin] [role=button]"], ["tab=learn", ".learn .picture"]]) {
    await openLink(page, link);
    await page.locator(part).first().waitFor();
    if (link.startsWith("game")) await eventually(() => assert.ok(page.workers().length > 0));
  }
});

test("the frame and the element work under it", async (t) => {
  const { page } = await visit(t, "course.html", { headers });
  const element = page.locator("bin-stretch");
  await button(element, "Step forward").click();
  await assertLoads(element, [18, 6, 0, 0]);
  await assertBinsStandApart(element);
  await assertLoads(page.frameLocator("iframe"), [5, 5, 5, 5, 5, 0, 0, 0]);
});

test("only the PNG needs more, and says what", async (t) => {
  const { page, errors } = await visit(t, "", { headers });
  await openShare(page);
  await button(page, "SVG and PNG (zip)").click();
  await page.getByRole("alert").getByText("img-src data:").waitFor();
  assert.ok(errors.splice(0).every((error) => error.includes("img-src")));
});
