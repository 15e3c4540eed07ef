// A strict Content Security Policy. Whatever it blocks is an error in the console, and fails the test.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FAILED_RUN, share, shared } from "./course.js";
import { assertAlert, assertLoads, assertShows, click, clickSize, openLink, saved, verdict } from "./explore.js";
import { STRICT_POLICY, becomes, eventually, visit } from "./harness.js";

async function assertBinsStandApart(scope) {
  const lefts = () => scope.locator("[data-bin]").evaluateAll((bins) => bins.map((bin) => Math.round(bin.getBoundingClientRect().x / 10)));
  await becomes(async () => new Set(await lefts()).size, 4);
}

test("every tab and dialog of the page works under it", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2", { headers: STRICT_POLICY });
  await clickSize(page, 12);
  await assertShows(page, { bins: 4, items: "6x2,12" });
  await assertBinsStandApart(page);
  await verdict(page, "yes");

  await click(page, "Share", "This picture");
  for (const format of ["SVG", "PDF"]) await saved(page, format);
  await shared(page, "As an iframe");
  await click(page, "Other files");
  await saved(page, "Steps (CSV)");
  await click(page, "Close");
  for (const [link, part] of [[`present=1&${FAILED_RUN}`, "[data-exit]"], ["game=3,14,19", "[data-bin] [role=button]"], ["tab=learn", ".learn .picture"]]) {
    await openLink(page, link);
    await page.locator(part).first().waitFor();
    if (link.startsWith("game")) await eventually(() => assert.ok(page.workers().length > 0));
  }
});

test("the frame and the element work under it", async (t) => {
  const { page } = await visit(t, "course.html", { headers: STRICT_POLICY });
  const element = page.locator("bin-stretch");
  await click(element, "Step forward");
  await assertLoads(element, [18, 6, 0, 0]);
  await assertBinsStandApart(element);
  await assertLoads(page.frameLocator("iframe"), [5, 5, 5, 5, 5, 0, 0, 0]);
});

test("only the PNG needs more, and says what", async (t) => {
  const page = await share(t, "", { headers: STRICT_POLICY, expected: /img-src/ });
  await click(page, "SVG and PNG (zip)");
  await assertAlert(page, "img-src data:");
});
