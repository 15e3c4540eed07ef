import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { test } from "node:test";

import { assertShows, button, clickSize, verdict } from "./explore.js";
import { DIST, eventually, newPage, serveSite, visit } from "./harness.js";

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
    const { page, errors } = await visit(t, LINK, host);
    const alert = await page.getByRole("alert").innerText();
    assert.match(alert, /could not start/);
    assert.match(alert, message);
    errors.splice(0);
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
  const { page } = await newPage(t);
  const { url } = await serveSite(t);
  await page.goto(url + LINK);
  await assertShows(page, INSTANCE);
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const named = await page.locator("link, script").evaluateAll((tags) => tags.map((tag) => tag.href ?? tag.src));
  const unnamed = fetched.filter((file) => !named.includes(file) && !/work/.test(file));
  assert.deepEqual(unnamed, []);
  assert.equal(fetched.filter((file) => file.includes("page_bg.wasm")).length, 1);
});

test("where no worker may start, the page searches by itself", async (t) => {
  const { page, errors } = await visit(t, "#game=3,14,19", { headers: { "Content-Security-Policy": "worker-src 'none'" } });
  await page.getByText("Click a bin for it.").waitFor();
  assert.equal(page.workers().length, 0);
  assert.ok(errors.splice(0).every((error) => error.includes("worker-src")));
});

test("a download that fails once is tried again", async (t) => {
  const once = () => {
    let hasFailed = false;
    return () => (hasFailed ? undefined : ((hasFailed = true), { status: 503 }));
  };
  const { page, errors } = await visit(t, "#game=3,14,19", { routes: { "page_bg.wasm": once(), "work_bg.wasm": once() } });
  await page.getByText("Click a bin for it.").waitFor();
  assert.equal(page.workers().length, 1);
  errors.splice(0);
});

test("a level's figures come by themselves once the worker's module loads", async (t) => {
  let failures = 0;
  const routes = { "work_bg.wasm": () => (++failures <= 4 ? { body: "<html>", headers: { "Cache-Control": "max-age=600" } } : undefined) };
  const { page, errors } = await visit(t, "#level=3,12", { routes });
  await eventually(async () => assert.match((await page.locator(".scores dd").allInnerTexts()).join(" "), /^\? \d+ \d+$/), 60_000);
  errors.splice(0);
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
  const { page, errors } = await visit(t, "#bins=450&items=7x450,5x450", { routes: { "worker.js": () => status && { status } } });
  await verdict(page, "yes");
  status = undefined;
  const worker = page.waitForEvent("worker");
  await clickSize(page, 1);
  await button(page, "Undo").click();
  await worker;
  await verdict(page, "yes");
  errors.splice(0);
});

test("an old browser is told what the page and the element need", async (t) => {
  const [{ page }, { url }] = [await newPage(t), await serveSite(t)];
  await page.addInitScript(() => (CSS.supports = (condition) => !condition.includes(":has")));
  for (const path of ["", "course.html"]) {
    await page.goto(url + path);
    await page.getByRole("alert").getByText("This browser is too old").waitFor();
  }
});
