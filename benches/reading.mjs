// How many frames the article of dist/ drops while it is scrolled from top to bottom, in headless Chromium.
// An argument names another folder, so that two builds can be compared.

import { serve } from "../tests/browser/server.js";
import { launchBrowser } from "./browser.mjs";

/** This is about as fast as a flick of a mouse wheel, and passes several steps of the proof in a second. */
const PIXELS_PER_SECOND = 1200;

/**
 * Runs in the page. It scrolls at an even speed, and counts the frames that were not drawn.
 * @param {number} speed
 */
async function countDroppedFrames(speed) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const pixels = document.documentElement.scrollHeight - innerHeight;
  const start = await nextFrame();
  let [now, drawn] = [start, 0];
  for (; now - start < (pixels / speed) * 1000; drawn++) {
    scrollTo(0, ((now - start) * speed) / 1000);
    now = await nextFrame();
  }
  const due = Math.round(((now - start) * 60) / 1000);
  return { pixels, due, dropped: due - drawn, nodes: document.querySelectorAll("*").length };
}

const site = await serve(process.argv[2] ?? "dist");
const browser = await launchBrowser();

console.log("| window | pixels scrolled | frames due | frames dropped | DOM nodes |\n| --- | --- | --- | --- | --- |");
for (const [width, height] of [[1366, 768], [360, 740]]) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.goto(`${site.url}#tab=learn`);
  await page.locator("[data-figure=tree] .picture").waitFor();
  const { pixels, due, dropped, nodes } = await page.evaluate(countDroppedFrames, PIXELS_PER_SECOND);
  console.log(`| ${width}×${height} | ${pixels} | ${due} | ${dropped} | ${nodes} |`);
  await page.close();
}
await browser.close();
site.close();
