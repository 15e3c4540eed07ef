// The npm tarball in a fresh Vite project without any configuration: in development, and built.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";

import { serve } from "../browser/server.js";
import { assertLoads, verdict } from "../browser/explore.js";
import { atEnd, eventually, newPage, temporaryFolder } from "../browser/harness.js";

const FILES = {
  "package.json": '{ "type": "module" }',
  "index.html": `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>
    <output></output>
    <bin-stretch id="few" bins="4" items="6x2,12x3" step="3"></bin-stretch>
    <bin-stretch id="many" bins="450" items="7x450,5x450" panels="budgets"></bin-stretch>`,
  "main.js": `import init, { pack } from "binstretch";
    import "binstretch/element";
    document.querySelector("#few").addEventListener("step", ({ detail }) => (window.link = detail.link));
    init().then(() => (document.querySelector("output").value = pack({ bins: 4, items: "6x2,12x3" }).loads));`,
};
const COMPLAINT = /warn|error|\(!\)|exist|externalized/i;

function freshProject(t) {
  const folder = temporaryFolder(t);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const tarball = resolve("packages", readdirSync("packages").find((name) => name.endsWith(".tgz")));
  execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", tarball], { cwd: folder });
  return folder;
}

async function assertRuns(t, url) {
  const { page } = await newPage(t);
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.goto(url);
  await page.locator("output", { hasText: "18,18,12,0" }).waitFor();
  await assertLoads(page.locator("#few"), [18, 6, 0, 0]);
  await verdict(page.locator("#many"), "yes");
  assert.ok(page.workers().length > 0);
  await page.goto(await page.evaluate(() => window.link));
  await assertLoads(page, [18, 6, 0, 0]);
  await page.close();
  assert.deepEqual(warnings, []);
}

for (const [version, name] of [[7, "vite7"], [8, "vite"]]) {
  const vite = resolve(`node_modules/${name}/bin/vite.js`);
  const env = { ...process.env, NO_COLOR: "1" };

  test(`Vite ${version} serves the library and the element`, async (t) => {
    const server = spawn(process.execPath, [vite, "--host", "127.0.0.1", "--port", "0"], { cwd: freshProject(t), env });
    const closed = once(server, "close");
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
    try {
      await assertRuns(t, await eventually(() => output.match(/http:\/\/127\.0\.0\.1:\d+\//)[0], 60_000));
    } finally {
      server.kill();
      await closed;
    }
    assert.doesNotMatch(output, COMPLAINT);
  });

  test(`Vite ${version} builds the library and the element`, async (t) => {
    const cwd = freshProject(t);
    const { status, stdout, stderr } = spawnSync(process.execPath, [vite, "build"], { cwd, env, encoding: "utf8" });
    assert.deepEqual([status, stderr], [0, ""]);
    assert.doesNotMatch(stdout, COMPLAINT);
    const site = await serve(join(cwd, "dist"));
    atEnd(t, site.close);
    await assertRuns(t, site.url);
  });
}
