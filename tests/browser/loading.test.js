import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { test } from "node:test";

import { assertAlert, assertScores, assertShows, click, clickSize, fetchedBy, verdict } from "./explore.js";
import { DIST, visit } from "./harness.js";

const LINK = "#bins=4&items=6x2,12x3";
const INSTANCE = { bins: 4, items: "6x2,12x3" };

test("the page states the problem, and that it is loading, until the wasm arrives", async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { page } = await visit(t, LINK, { routes: { "page_bg.wasm": () => held } });
  const status = page.getByRole("status").filter({ hasText: "Loading" });
  await status.waitFor();
  const headline = await page.getByRole("heading").innerText();
  release();
  await assertShows(page, INSTANCE);
  assert.equal(await status.count(), 0);
  assert.equal(await page.getByRole("heading", { level: 1 }).innerText(), headline);
});

const FAULTS = [
  ["the wasm is missing", { routes: { "page_bg.wasm": () => ({ status: 404 }) } }, /page_bg\.wasm.*404/],
  ["the wasm is damaged", { routes: { "page_bg.wasm": "<html>" } }, /WebAssembly/],
  ["a script is missing", { routes: { "engine.js": () => ({ status: 404 }) } }, /incomplete/],
  ["a policy forbids wasm", { headers: { "Content-Security-Policy": "script-src 'self'" } }, /must allow 'wasm-unsafe-eval'/],
];

for (const [name, host, message] of FAULTS) {
  test(`the page says so when ${name}`, async (t) => {
    const { page } = await visit(t, LINK, { ...host, expected: /./ });
    const alert = await page.getByRole("alert").innerText();
    assert.match(alert, /could not start/);
    assert.match(alert, message);
  });
}

const HOSTS = [
  ["sends wasm with the wrong MIME type", { types: { ".wasm": "text/plain" } }],
  ["compresses its files", { gzip: true }],
];

for (const [name, host] of HOSTS) {
  test(`the page runs on a host that ${name}`, async (t) => {
    await assertShows((await visit(t, LINK, host)).page, INSTANCE);
  });
}

test("no file of the first picture waits for another", async (t) => {
  const { page } = await visit(t, LINK);
  await assertShows(page, INSTANCE);
  const fetched = await fetchedBy(page);
  const named = await page.locator("link, script").evaluateAll((tags) => tags.map((tag) => tag.href ?? tag.src));
  const unnamed = fetched.filter((file) => !named.includes(file) && !/work/.test(file));
  assert.deepEqual(unnamed, []);
  assert.equal(fetched.filter((file) => file.includes("page_bg.wasm")).length, 1);
});

/** A route that gives this reply to its first requests, and then lets the file through. */
const failing = (times, reply) => () => (times-- > 0 ? reply : undefined);

test("a download that fails once is tried again", async (t) => {
  const routes = { "page_bg.wasm": failing(1, { status: 503 }), "work_bg.wasm": failing(1, { status: 503 }) };
  const { page } = await visit(t, "#game=3,14,19", { routes, expected: /503/ });
  await page.getByText("Click a bin for it.").waitFor();
  assert.equal(page.workers().length, 1);
});

test("a level's figures come by themselves once the worker's module loads", async (t) => {
  const routes = { "work_bg.wasm": failing(4, { body: "<html>", headers: { "Cache-Control": "max-age=600" } }) };
  const { page } = await visit(t, "#level=3,12", { routes, expected: /./ });
  await assertScores(page, /^\? \d+ \d+$/);
});

test("the site's list of files holds all that the page needs", async (t) => {
  const { page } = await visit(t);
  const files = await page.evaluate(async () => {
    const { siteFiles } = await import(new URL(document.querySelector("[data-engine]").dataset.engine, location.href));
    return Object.entries(await siteFiles()).map(([path, bytes]) => [path, bytes.length]);
  });
  const inRelease = readdirSync(DIST, { recursive: true }).filter((path) => /^release-.*\.(js|css|wasm|txt)$/.test(path));
  const wanted = ["index.html", "boot.js", "icon.svg", "LICENSE-MIT", ...inRelease];
  assert.deepEqual(files.sort(), wanted.map((path) => [path, statSync(`${DIST}/${path}`).size]).sort());
});

test("after the worker's script has failed to load, a later request gets a worker", async (t) => {
  let status = 503;
  const { page } = await visit(t, "#bins=450&items=7x450,5x450", { routes: { "worker.js": () => status && { status } }, expected: /./ });
  await verdict(page, "yes");
  status = undefined;
  const worker = page.waitForEvent("worker");
  await clickSize(page, 1);
  await click(page, "Undo");
  await worker;
  await verdict(page, "yes");
});

test("an old browser is told what the page and the element need", async (t) => {
  const init = () => (CSS.supports = (condition) => !condition.includes(":has"));
  for (const path of ["", "course.html"]) {
    await assertAlert((await visit(t, path, { init })).page, "This browser is too old");
  }
});
