// What a first visit downloads from dist/, and how long it waits on a slow line. It fails past a limit of size.

import { readFileSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";

import { serve } from "../tests/browser/server.js";
import { launchBrowser } from "./browser.mjs";

const LINE = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const VISITS = 7;

/** Runs in the page before its own scripts, and notes when the frame with the first bins has been drawn. */
function watchForPicture() {
  const drawn = new Promise((resolve) => {
    const look = () => (document.querySelector("[data-bin]") ? setTimeout(resolve) : requestAnimationFrame(look));
    look();
  });
  Object.assign(window, { pictureTime: drawn.then(() => performance.now()) });
}

/** Runs in the page. */
async function readTimes() {
  /** @type {number} */
  const picture = await Reflect.get(window, "pictureTime");
  const fetched = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType("resource"));
  const files = fetched.filter(({ responseEnd }) => responseEnd < picture).map(({ name }) => new URL(name).pathname);
  const headline = performance.getEntriesByName("first-contentful-paint")[0].startTime;
  return { headline, picture, files: ["index.html", ...files] };
}

const site = await serve("dist", { gzip: true });
const browser = await launchBrowser();
const visits = [];
for (let visit = 0; visit < VISITS; visit++) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", LINE);
  await page.addInitScript(watchForPicture);
  await page.goto(site.url);
  visits.push(await page.evaluate(readTimes));
  await page.close();
}
await browser.close();
site.close();

/** @param {string[]} files */
const gzipped = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);

const { headline, picture, files } = visits.sort((a, b) => a.picture - b.picture)[(VISITS - 1) / 2];
const later = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter(
  (name) => /^release-.*\.(wasm|js)$/.test(name) && !files.includes(`/${name}`),
);

/** @type {[name: string, files: string[], limitKb?: number][]} */
const DOWNLOADS = [
  [`the first load, in ${files.length} requests`, files, 550],
  ["of which WebAssembly", files.filter((name) => name.endsWith(".wasm"))],
  ...later.map((name) => /** @type {[string, string[]]} */ ([`${basename(name)}, when it is needed`, [name]])),
  ["binstretch.js with its WebAssembly", ["binstretch.js", "binstretch_bg.wasm"], 450],
  ["binstretch-offline.html", ["binstretch-offline.html"]],
];

console.log("| download | KB, gzipped | limit |\n| --- | --- | --- |");
for (const [name, files, limit] of DOWNLOADS) {
  const size = gzipped(files) / 1000;
  console.log(`| ${name} | ${size.toFixed(1)} | ${limit ?? ""} |`);
  if (limit && size > limit) process.exitCode = 1;
}

const bytes = (1000 * gzipped(files)) / LINE.downloadThroughput;
console.log(`\nAt 1.6 Mbit/s and 150 ms, the median of ${VISITS} first visits:\n`);
console.log("| headline ms | first picture ms | its bytes alone ms | ratio | aim |\n| --- | --- | --- | --- | --- |");
console.log(`| ${[headline, picture, bytes].map(Math.round).join(" | ")} | ${(picture / bytes).toFixed(2)} | 1.35 |`);
