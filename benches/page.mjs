// How long the page of dist/ takes to answer, and whether its memory stays flat, in headless Chromium.
// An argument names another folder, so that two builds can be compared.

import { serve } from "../tests/browser/server.js";
import { launchBrowser } from "./browser.mjs";

/** @typedef {"nothing" | "add" | "scrub"} Deed */

/**
 * Runs in the page. Each deed is done at the start of a frame, and timed until that frame has been
 * painted. The pauses between deeds are 0.1 to 1.3 s, so that some meet the writing of the address, or the worker.
 * @param {{ deed: Deed, rounds: number }} task
 */
async function time({ deed, rounds }) {
  const shelf = /** @type {HTMLElement} */ (document.querySelector("[data-ruler]"));
  const slider = /** @type {HTMLInputElement} */ (document.querySelector(".timeline input"));
  const { left, width } = shelf.getBoundingClientRect();
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const share = (round * 0.618034 + 0.3) % 1;
    await new Promise((resolve) => setTimeout(resolve, 100 + ((round * 467) % 1200)));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (deed === "add") shelf.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: left + share * width }));
    if (deed === "scrub") {
      slider.valueAsNumber = Math.round(share * Number(slider.max));
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const { port1, port2 } = new MessageChannel();
    port1.postMessage(0);
    await new Promise((resolve) => (port2.onmessage = resolve));
    times.push(performance.now() - start);
    if (deed === "add") shelf.dispatchEvent(new KeyboardEvent("keydown", { key: "z", ctrlKey: true, bubbles: true }));
  }
  return { times: times.sort((a, b) => a - b), nodes: document.querySelectorAll("*").length };
}

/**
 * Runs in the page. It sends items, each after the motion of the last, and counts the frames that were not drawn.
 * @param {number[]} sizes
 */
async function countDroppedFrames(sizes) {
  const shelf = /** @type {HTMLElement} */ (document.querySelector("[data-ruler]"));
  const { left, width } = shelf.getBoundingClientRect();
  const nextFrame = () => new Promise(requestAnimationFrame);
  const start = await nextFrame();
  let [now, drawn] = [start, 0];
  for (const size of sizes) {
    shelf.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: left + ((size - 0.2) / 12) * width }));
    for (const end = now + 2500; now < end; drawn++) now = await nextFrame();
  }
  const due = Math.round(((now - start) * 60) / 1000);
  return { due, dropped: due - drawn };
}

/**
 * Runs in the page, and gives the size of the WebAssembly memory afterwards.
 * @param {number} rounds
 */
async function addAndUndo(rounds) {
  const shelf = /** @type {HTMLElement} */ (document.querySelector("[data-ruler]"));
  for (let round = 0; round < rounds; round++) {
    shelf.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: 30 + ((round * 37) % 800) }));
    await Promise.resolve();
    shelf.dispatchEvent(new KeyboardEvent("keydown", { key: "z", ctrlKey: true, bubbles: true }));
    await (round % 50 ? Promise.resolve() : new Promise(requestAnimationFrame));
  }
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const script = /** @type {HTMLLinkElement} */ (document.querySelector("link[href*='/page-'][href$='.js']"));
  const { default: init } = await import(script.href);
  return /** @type {number} */ ((await init()).memory.buffer.byteLength);
}

/**
 * A link with sizes in hundredths, which fill about nine tenths of the offline bins.
 * @param {number} bins
 * @param {number} count
 */
function link(bins, count) {
  let seed = 1;
  const draw = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // The mean of a number in [0, 1] to the power p is 1 / (p + 1).
  const items = Array.from({ length: count }, () => Math.ceil(1200 * draw() ** (count / bins / 0.9 - 1)) / 100);
  return `#bins=${bins}&items=${items}`;
}

const site = await serve(process.argv[2] ?? "dist");
const browser = await launchBrowser();

/** @param {string} fragment */
async function open(fragment) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(site.url + fragment);
  await page.locator("[data-verdict]:not([data-verdict=pending])").waitFor();
  return page;
}

console.log("| bins | items | deed | median ms | 95th percentile ms | slowest ms | × a frame of 16 ms | DOM nodes |");
console.log("| --- | --- | --- | --- | --- | --- | --- | --- |");
for (const [bins, count] of [[64, 300], [20_000, 99_999]]) {
  const page = await open(link(bins, count));
  for (const deed of /** @type {Deed[]} */ (["nothing", "add", "scrub"])) {
    const { times, nodes } = await page.evaluate(time, { deed, rounds: deed === "nothing" ? 20 : 100 });
    const marks = [0.5, 0.95, 1].map((share) => times[Math.ceil(share * times.length) - 1]);
    const share = (marks[1] / 16).toFixed(2);
    const cells = [bins, count, deed, ...marks.map((mark) => mark.toFixed(1)), share, nodes];
    console.log(`| ${cells.join(" | ")} |`);
  }
  await page.close();
}

console.log("\n| motion | frames due | frames dropped |\n| --- | --- | --- |");
for (const [bins, items] of /** @type {const} */ ([[14, "7,8,3.5,6.5,4.5x4,2.5,4.5"], [64, "5x44"]])) {
  const page = await open(`#bins=${bins}&items=${items}`);
  const { due, dropped } = await page.evaluate(countDroppedFrames, [5, 5, 5, 5, 7, 10, 7, 8, 10, 7]);
  console.log(`| ten items into ${bins} bins, across the end of the first phase | ${due} | ${dropped} |`);
  await page.close();
}

console.log("\n| add-and-undo steps | WebAssembly memory KB | JavaScript heap KB | DOM nodes |\n| --- | --- | --- | --- |");
const page = await open("");
const tools = await page.context().newCDPSession(page);
let steps = 0;
for (const rounds of [1000, 4000, 5000]) {
  const wasm = await page.evaluate(addAndUndo, rounds);
  await tools.send("HeapProfiler.collectGarbage");
  const [{ usedSize }, { nodes }] = [await tools.send("Runtime.getHeapUsage"), await tools.send("Memory.getDOMCounters")];
  console.log(`| ${(steps += rounds)} | ${Math.round(wasm / 1000)} | ${Math.round(usedSize / 1000)} | ${nodes} |`);
}
await browser.close();
site.close();
