// A new release reaches a browser that has part of the old release in its cache.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { serve } from "../../scripts/lib/server.mjs";
import { addVersions } from "../../scripts/lib/versions.mjs";
import { assertLoads, openLink } from "./explore.js";
import { DIST, newPage } from "./harness.js";

/** Writes a release whose scripts and WebAssembly fit each other, and fit none of those in dist/. */
function writeOldRelease(folder) {
  cpSync(DIST, folder, { recursive: true });
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => /\.(js|wasm)$/.test(name))) {
    const path = join(folder, name);
    writeFileSync(path, readFileSync(path, "latin1").replaceAll("__wbg_", "__old_"), "latin1");
  }
  addVersions(folder);
}

/** Serves the old release, and lets the browser keep the files that `isCached` matches. `publish` replaces it. */
async function host(t, isCached) {
  const folder = mkdtempSync(join(tmpdir(), "release-"));
  writeOldRelease(folder);
  const cached = readdirSync(folder, { recursive: true }).filter((name) => isCached.test(name));
  const reply = (name) => () => ({ body: readFileSync(join(folder, name)), headers: { "Cache-Control": "max-age=600" } });
  const site = await serve(folder, { routes: Object.fromEntries(cached.map((name) => [name, reply(name)])) });
  t.after(() => (site.close(), rmSync(folder, { recursive: true })));

  // The harness watches requests, and Playwright then turns the cache off.
  const { page, errors } = await newPage(t);
  await page.context().unrouteAll();
  return { page, errors, url: site.url, publish: () => cpSync(DIST, folder, { recursive: true }) };
}

for (const [name, isCached, mustRecover] of [
  ["its WebAssembly", /\.wasm$/, false],
  ["its scripts", /^(shell.|page).*js$/, false],
  ["its entry points and scripts", /\.(html|js)$/, true],
]) {
  test(`the page and the element start when the old release has left ${name} in the cache`, async (t) => {
    const { page, errors, url, publish } = await host(t, isCached);
    const visitBoth = async () => {
      await page.goto(`${url}course.html`);
      await page.locator("bin-stretch [data-bin]").first().waitFor();
      await page.frameLocator("iframe").locator("[data-bin]").first().waitFor();
      await page.goto(`${url}#bins=2&items=7`);
      await assertLoads(page, [7, 0]);
    };
    await visitBoth();
    publish();
    await visitBoth();
    const reloads = page.evaluate(() => performance.getEntriesByType("navigation")[0].type === "reload");
    assert.equal(await reloads, mustRecover);
    if (mustRecover) errors.splice(0);
  });
}

test("a page that stays open gets a worker from the new release", async (t) => {
  const { page, errors, url, publish } = await host(t, /worker\.js$|^work\.js$/);
  await page.goto(`${url}#game=3,14,19`);
  await page.getByText("Click a bin for it.").waitFor();
  await page.goto("about:blank");
  await page.goto(`${url}#bins=2&items=7`);
  await assertLoads(page, [7, 0]);
  publish();
  await openLink(page, "game=3,14,19");
  await page.getByText("Click a bin for it.").waitFor();
  errors.splice(0);
});
