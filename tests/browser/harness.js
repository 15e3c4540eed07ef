// Chromium and a server for the release site. A test file shares one browser; each test has its own server and profile.

import assert from "node:assert/strict";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

import { findChromium } from "../../scripts/lib/chromium.mjs";
import { serve } from "./server.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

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
 * The test fails if it leaves any there: one that expects some takes them out with `errors.splice(0)`.
 */
export async function newPage(t, { scrollbars = false, ...options } = {}) {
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
    const unexpected = [...errors];
    await context.close();
    assert.deepEqual(unexpected, []);
  });
  return { page: await context.newPage(), errors };
}

/**
 * Opens `path` of the site, such as `#bins=4&items=6x2`, and gives `{ page, errors, url, origin }`.
 * `context` goes to `newPage`, and the other options go to `serveSite`.
 */
export async function visit(t, path = "", { context, ...server } = {}) {
  const { page, errors } = await newPage(t, context);
  const { url, origin } = await serveSite(t, server);
  await page.goto(new URL(path, url).href);
  return { page, errors, url, origin };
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
