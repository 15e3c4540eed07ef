// A lecturer's side of the tests: pages that embed the demo, and what Share offers for them.

import { readFileSync } from "node:fs";

import { button } from "./explore.js";
import { eventually, serveSite, visit } from "./harness.js";

export const CORS = { "Access-Control-Allow-Origin": "*" };
/** A run whose proof has eight stages. */
export const FAILED_RUN = "bins=23&items=4.01x18,7x29";

export const htmlOf = (body) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;

/** Opens a course page on one origin, whose HTML `write` makes from the address of the demo on another. */
export async function course(t, write, { headers = CORS, context, routes } = {}) {
  const { url } = await serveSite(t, { headers });
  return visit(t, "/lecture.html", { context, routes: { ...routes, "/lecture.html": htmlOf(write(url)) } });
}

/** Unfolds the part of the open Share dialog that has the snippets. */
export const openEmbedding = (page) => button(page, "Embed in a course page").click();

/** The text under a label of the open Share dialog. */
export async function shared(page, label) {
  if (label.startsWith("As an")) await openEmbedding(page);
  return eventually(async () => {
    const text = await page.getByRole("textbox", { name: label }).inputValue();
    if (!text) throw new Error(`${label} is empty`);
    return text;
  });
}

/** Clicks a control, and gives the name and the bytes of the file that it saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), control.click()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export const openShare = (page) => button(page, "Share").click();

/** Presses a key, and waits until what it did has been drawn. `scope` is a page or a frame. */
export async function press(page, key, scope = page) {
  await page.keyboard.press(key);
  await scope.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
