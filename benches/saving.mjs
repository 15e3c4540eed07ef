// How long Share takes to save 10 and 100 steps of one run, in headless Chromium.

import { serve } from "../tests/browser/server.js";
import { launchBrowser } from "./browser.mjs";

const ROUNDS = 3;

const site = await serve("dist");
const browser = await launchBrowser();
const page = await browser.newPage();
// Both ranges are at the end of the run, where the pages are about equally full.
await page.goto(`${site.url}#bins=12&items=0.35x400`);
await page.getByRole("button", { name: "Share" }).click();

/**
 * The milliseconds from the click until the file is there.
 * @param {string} button
 * @param {number} steps
 */
async function time(button, steps) {
  await page.getByRole("textbox", { name: "From step" }).fill(String(401 - steps));
  const start = performance.now();
  await page.getByRole("button", { name: button, exact: true }).click();
  await page.waitForEvent("download", { timeout: 600_000 });
  return performance.now() - start;
}

console.log("| file | 10 steps, s | 100 steps, s | ratio |\n| --- | --- | --- | --- |");
for (const button of ["PDF", "SVG and PNG (zip)"]) {
  // The first time, the code for saving is loaded.
  await time(button, 1);
  let [few, many] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    few = Math.min(few, await time(button, 10));
    many = Math.min(many, await time(button, 100));
  }
  console.log(`| ${button} | ${(few / 1000).toFixed(2)} | ${(many / 1000).toFixed(2)} | ${(many / few).toFixed(1)} |`);
}
await browser.close();
site.close();
