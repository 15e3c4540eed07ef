// Apart from the other browser tests, because this compiles the page.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { serve } from "../server.js";
import { assertLoads, assertShows, clickSize } from "../explore.js";
import { atEnd, DIST, newPage } from "../harness.js";

const SCRIPT = fileURLToPath(new URL("../../../scripts/serve", import.meta.url));

/** Runs the script on a free port until the test ends, and gives the address that it prints. */
async function start(t) {
  const spare = await serve(DIST);
  spare.close();
  // In a process group of its own, so that the script's children stop with it.
  const child = spawn(SCRIPT, { detached: true, env: { ...process.env, PORT: new URL(spare.url).port } });
  const closed = once(child, "close");
  atEnd(t, () => {
    if (child.exitCode === null) process.kill(-child.pid);
    return closed;
  });
  return new Promise((resolve, reject) => {
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const address = output.match(/http:\/\/127\.0\.0\.1:[1-9]\d*\//);
        if (address) resolve(address[0]);
      });
    }
    closed.then(() => reject(new Error(`scripts/serve ended:\n${output}`)), reject);
  });
}

test("scripts/serve gives the whole site", { timeout: 30 * 60_000 }, async (t) => {
  const url = await start(t);
  const { page } = await newPage(t);
  await page.goto(`${url}#bins=4&items=6x2`);
  await clickSize(page, 10);
  await assertShows(page, { bins: 4, items: "6x2,10" });

  for (const file of ["index.html", "binstretch-offline.html"]) {
    await page.goto(`${url}${file}#game=3,14,19`);
    await page.getByText("Click a bin for it.").waitFor();
    assert.equal(page.workers().length, 1);
  }

  await page.goto(`${url}course.html`);
  await assertLoads(page.locator("bin-stretch"), [6, 6, 0, 0]);
  const loads = await page.evaluate(async () => {
    const { default: init, pack } = await import("./binstretch.js");
    await init();
    return pack({ bins: 4, items: "6x2,12x3" }).loads;
  });
  assert.deepEqual(loads, [18, 18, 12, 0]);
});
