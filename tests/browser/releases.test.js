// A new release is published while the old one is open, or is partly in the browser's cache.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { test } from "node:test";

import { assertLoads, openLink } from "./explore.js";
import { DIST, atEnd, newPage } from "./harness.js";
import { serve } from "./server.js";

const NEW = readdirSync(DIST).find((name) => name.startsWith("release-"));
const OLD = "release-0000000000";

/**
 * Writes a release that differs from dist/ in two ways. Its scripts fit only its own WebAssembly, and its page and its
 * worker begin with another message.
 */
function writeOldRelease(folder) {
  cpSync(DIST, folder, { recursive: true, filter: (path) => !basename(path).startsWith("binstretch") });
  renameSync(join(folder, NEW), join(folder, OLD));
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => /\.(html|js|wasm)$/.test(name))) {
    const text = readFileSync(join(folder, name), "latin1");
    const old = text.replaceAll(NEW, OLD).replaceAll("__wbg_", "__old_").replaceAll('"loaded"', '"opened"');
    writeFileSync(join(folder, name), old, "latin1");
  }
}

/** Serves the old release, and lets the browser keep the files that `isCached` matches. */
async function host(t, isCached = /^$/) {
  const folder = mkdtempSync(join(tmpdir(), "site-"));
  writeOldRelease(folder);
  const cached = readdirSync(folder, { recursive: true }).filter((name) => isCached.test(name));
  const headers = { "Cache-Control": "max-age=600" };
  const reply = (name) => () => ({ body: readFileSync(join(folder, name)), headers });
  const site = await serve(folder, { routes: Object.fromEntries(cached.map((name) => [name, reply(name)])) });
  atEnd(t, () => (site.close(), rmSync(folder, { recursive: true })));

  // The harness watches requests, and Playwright then turns the cache off.
  const { page, errors } = await newPage(t);
  await page.context().unrouteAll();
  const copyOver = () => cpSync(DIST, folder, { recursive: true, filter: (path) => !basename(path).startsWith("binstretch") });
  const removeOld = () => rmSync(join(folder, OLD), { recursive: true });
  return { page, errors, url: site.url, copyOver, removeOld };
}

async function assertCourseRuns(page) {
  await assertLoads(page.locator("bin-stretch"), [6, 6, 0, 0]);
  await assertLoads(page.frameLocator("iframe"), [5, 5, 5, 5, 5, 0, 0, 0]);
}

test("a page that stays open keeps its own worker when a release is copied over it", async (t) => {
  const { page, url, copyOver } = await host(t);
  await page.goto(`${url}#bins=2&items=7`);
  await assertLoads(page, [7, 0]);
  copyOver();
  await openLink(page, "game=3,14,19");
  await page.getByText("Click a bin for it.").waitFor();
  assert.deepEqual(page.workers().map((worker) => worker.url()), [`${url}${OLD}/worker.js`]);
});

test("a page whose release is gone takes no worker from the new one, and asks for a reload", async (t) => {
  const { page, errors, url, copyOver, removeOld } = await host(t);
  await page.goto(`${url}#bins=2&items=7`);
  await assertLoads(page, [7, 0]);
  copyOver();
  removeOld();
  await openLink(page, "game=3,14,19");
  await page.getByText("has been updated").waitFor();
  assert.equal(page.workers().length, 0);
  await page.reload();
  await page.getByText("Click a bin for it.").waitFor();
  assert.ok(errors.splice(0).every((error) => error.includes("404")));
});

for (const [what, isCached] of [["its WebAssembly", /\.wasm$/], ["its scripts", /^release.*\.js$/]]) {
  test(`the frame and the element start when the old release has left ${what} in the cache`, async (t) => {
    const { page, url, copyOver, removeOld } = await host(t, isCached);
    await page.goto(`${url}course.html`);
    await assertCourseRuns(page);
    copyOver();
    removeOld();
    await page.reload();
    await assertCourseRuns(page);
  });
}

test("if the cached entry points name a release that is gone, one reload mends the frame and the element", async (t) => {
  const { page, errors, url, copyOver, removeOld } = await host(t, /^(index\.html|boot\.js|embed\.js)$/);
  await page.goto(`${url}course.html`);
  await assertCourseRuns(page);
  copyOver();
  removeOld();
  await page.reload({ waitUntil: "networkidle" });
  for (const copy of [page.locator("bin-stretch"), page.frameLocator("iframe")]) {
    await copy.getByRole("alert").getByText("Reload the page").waitFor();
  }
  await page.reload();
  await assertCourseRuns(page);
  errors.splice(0);
});
