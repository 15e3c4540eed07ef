// A new release is published while the old one is open, or is partly in the browser's cache.

import assert from "node:assert/strict";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";

import { assertAlert, assertLoads, openLink } from "./explore.js";
import { DIST, atEnd, newPage, temporaryFolder } from "./harness.js";
import { serve } from "./server.js";

const NEW = readdirSync(DIST).find((name) => name.startsWith("release-"));
const OLD = "release-0000000000";

const copyRelease = (folder) => cpSync(DIST, folder, { recursive: true, filter: (path) => !basename(path).startsWith("binstretch") });

/**
 * Writes a release that differs from dist/ in two ways. Its scripts fit only its own WebAssembly, and its page and its
 * worker begin with another message.
 */
function writeOldRelease(folder) {
  copyRelease(folder);
  renameSync(join(folder, NEW), join(folder, OLD));
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => /\.(html|js|wasm)$/.test(name))) {
    const text = readFileSync(join(folder, name), "latin1");
    const old = text.replaceAll(NEW, OLD).replaceAll("__wbg_", "__old_").replaceAll('"loaded"', '"opened"');
    writeFileSync(join(folder, name), old, "latin1");
  }
}

/** Opens `path` of the old release, and lets the browser keep the files that `isCached` matches. */
async function visitOld(t, path, { isCached = /^$/, expected } = {}) {
  const folder = temporaryFolder(t);
  writeOldRelease(folder);
  const cached = readdirSync(folder, { recursive: true }).filter((name) => isCached.test(name));
  const headers = { "Cache-Control": "max-age=600" };
  const reply = (name) => () => ({ body: readFileSync(join(folder, name)), headers });
  const site = await serve(folder, { routes: Object.fromEntries(cached.map((name) => [name, reply(name)])) });
  atEnd(t, site.close);

  // The harness watches requests, and Playwright then turns the cache off.
  const { page } = await newPage(t, { expected });
  await page.context().unrouteAll();
  await page.goto(site.url + path);
  return { page, folder, url: site.url };
}

function replaceRelease(folder) {
  copyRelease(folder);
  rmSync(join(folder, OLD), { recursive: true });
}

async function assertCourseRuns(page) {
  await assertLoads(page.locator("bin-stretch"), [6, 6, 0, 0]);
  await assertLoads(page.frameLocator("iframe"), [5, 5, 5, 5, 5, 0, 0, 0]);
}

test("a page that stays open keeps its own worker when a release is copied over it", async (t) => {
  const { page, folder, url } = await visitOld(t, "#bins=2&items=7");
  await assertLoads(page, [7, 0]);
  copyRelease(folder);
  await openLink(page, "game=3,14,19");
  await page.getByText("Click a bin for it.").waitFor();
  assert.deepEqual(page.workers().map((worker) => worker.url()), [`${url}${OLD}/worker.js`]);
});

test("a page whose release is gone takes no worker from the new one, and asks for a reload", async (t) => {
  const { page, folder } = await visitOld(t, "#bins=2&items=7", { expected: /404/ });
  await assertLoads(page, [7, 0]);
  replaceRelease(folder);
  await openLink(page, "game=3,14,19");
  await page.getByText("has been updated").waitFor();
  assert.equal(page.workers().length, 0);
  await page.reload();
  await page.getByText("Click a bin for it.").waitFor();
});

for (const [what, isCached] of [["its WebAssembly", /\.wasm$/], ["its scripts", /^release.*\.js$/]]) {
  test(`the frame and the element start when the old release has left ${what} in the cache`, async (t) => {
    const { page, folder } = await visitOld(t, "course.html", { isCached });
    await assertCourseRuns(page);
    replaceRelease(folder);
    await page.reload();
    await assertCourseRuns(page);
  });
}

test("if the cached entry points name a release that is gone, one reload mends the frame and the element", async (t) => {
  const { page, folder } = await visitOld(t, "course.html", { isCached: /^(index\.html|boot\.js|embed\.js)$/, expected: /./ });
  await assertCourseRuns(page);
  replaceRelease(folder);
  await page.reload({ waitUntil: "networkidle" });
  for (const copy of [page.locator("bin-stretch"), page.frameLocator("iframe")]) {
    await assertAlert(copy, "Reload the page");
  }
  await page.reload();
  await assertCourseRuns(page);
});
