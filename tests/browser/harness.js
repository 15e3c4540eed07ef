// Chromium and a server for the release site. A test file shares one browser; each test has its own server and profile.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

import { findChromium } from "../../scripts/lib/chromium.mjs";
import { serve } from "./server.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
export const OFFLINE_FILE = pathToFileURL(join(DIST, "binstretch-offline.html")).href;

// Headers for `visit`.
export const CORS = { "Access-Control-Allow-Origin": "*" };
export const STRICT_POLICY = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
export const NO_WORKERS = { "Content-Security-Policy": "worker-src 'none'" };

// Contexts for `visit`.
export const STILL = { reducedMotion: "reduce" };
export const sized = (width, height, more) => ({ viewport: { width, height }, ...more });

export const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8");

/** By whether they draw scrollbars, which Playwright otherwise hides. */
const browsers = {};
after(() => Promise.all(Object.values(browsers).map(async (browser) => (await browser).close())));

const cleanUps = new WeakMap();

/** Like `t.after`, which skips the later hooks once one throws, and so would leave a server running for ever. */
export function atEnd(t, cleanUp) {
  if (!cleanUps.has(t)) {
    cleanUps.set(t, []);
    t.after(async () => {
      const results = await Promise.allSettled(cleanUps.get(t).map(async (run) => run()));
      for (const { status, reason } of results) if (status === "rejected") throw reason;
    });
  }
  cleanUps.get(t).push(cleanUp);
}

export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "binstretch-"));
  atEnd(t, () => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

/**
 * Serves dist/ from a subfolder until the test ends, and gives `{ url, origin }`.
 * The options are `routes`, `headers` and `types`: see server.js.
 */
export async function serveSite(t, options = {}) {
  const site = await serve(DIST, { base: "/course/week-3/", ...options });
  atEnd(t, site.close);
  return site;
}

/**
 * A blank page in a new profile, with Playwright's context options, and `scrollbars` for real ones.
 * `errors` collects console errors, uncaught exceptions and requests to other hosts, which are stopped.
 * The test fails if it leaves any there that the pattern `expected` does not match.
 */
export async function newPage(t, { scrollbars = false, expected, ...options } = {}) {
  const browser = await (browsers[scrollbars] ??= chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
    ignoreDefaultArgs: scrollbars ? ["--hide-scrollbars"] : [],
  }));
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  context.setDefaultTimeout(20_000);
  const errors = [];
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  context.on("weberror", (event) => errors.push(String(event.error())));
  const isForeign = ({ protocol, hostname }) => protocol.startsWith("http") && hostname !== "127.0.0.1";
  await context.route(isForeign, (route) => {
    errors.push(`A request to another host: ${route.request().url()}`);
    return route.abort();
  });
  atEnd(t, async () => {
    const unexpected = errors.filter((error) => !expected?.test(error));
    await context.close();
    assert.deepEqual(unexpected, []);
  });
  return { page: await context.newPage(), errors };
}

/**
 * Opens `path` of the site, such as `#bins=4&items=6x2`, and gives `{ page, errors, url }`.
 * `context` and `expected` go to `newPage`, `init` runs before the page's scripts, and the rest goes to `serveSite`.
 */
export async function visit(t, path = "", { context, expected, init, ...server } = {}) {
  const { page, errors } = await newPage(t, { ...context, expected });
  const { url } = await serveSite(t, server);
  if (init) await page.addInitScript(init);
  await page.goto(new URL(path, url).href);
  return { page, errors, url };
}

/** Visits `path`, and gives the page once it has drawn a picture. */
export async function visitPicture(t, path, context) {
  const { page } = await visit(t, path, { context });
  await page.locator(".picture").first().waitFor();
  return page;
}

/** Opens an address in another tab of the same profile. */
export async function newTab(page, address) {
  const other = await page.context().newPage();
  await other.goto(address);
  return other;
}

/** Repeats a function that asserts until it passes: the page draws, and writes its address, a moment after an event. */
export async function eventually(check, timeoutMs = 10_000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** Waits until `read` gives the expected value, or a text that the expected pattern matches. */
export function becomes(read, expected, timeoutMs) {
  const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
  return eventually(async () => compare(await read(), expected), timeoutMs);
}
