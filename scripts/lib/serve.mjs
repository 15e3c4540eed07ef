// Serves the folder that is its argument, and prints the address. `scripts/serve` may still be adding files.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { serve } from "./server.mjs";

const folder = process.argv[2];
const port = process.env.PORT;

const LATE_FILES = ["work_bg.wasm", "script_bg.wasm", "workbook_bg.wasm", "binstretch-offline.html"];

/** @param {string} name */
async function waitUntilBuilt(name) {
  while (!existsSync(join(folder, name)) && existsSync(join(folder, "unfinished"))) await sleep(200);
  return undefined;
}

const routes = Object.fromEntries(LATE_FILES.map((name) => [name, () => waitUntilBuilt(name)]));

try {
  const { url } = await (port
    ? serve(folder, { routes, port: Number(port) })
    : serve(folder, { routes, port: 8080 }).catch(() => serve(folder, { routes })));
  console.log(`The demo is at ${url} (Ctrl+C stops it)`);
  console.log("On a first run, games, files and your own rules need a few minutes more to be built.");
} catch (error) {
  console.error(`error: Cannot serve on port ${port ?? 8080}. ${error}`);
  process.exitCode = 1;
}
