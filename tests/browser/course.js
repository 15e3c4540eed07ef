// A lecturer's side of the tests: pages that embed the demo, and what Share offers for them.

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

/** The text under a label of the open Share dialog. */
export const shared = (page, label) =>
  eventually(async () => {
    const text = await page.getByRole("textbox", { name: label }).inputValue();
    if (!text) throw new Error(`${label} is empty`);
    return text;
  });

export const openShare = (page) => button(page, "Share").click();

/** Presses a key, and waits until what it did has been drawn. `scope` is a page or a frame. */
export async function press(page, key, scope = page) {
  await page.keyboard.press(key);
  await scope.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
