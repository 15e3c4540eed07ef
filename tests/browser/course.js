// A lecturer's side of the tests: pages that embed the demo, and what Share offers for them.

import { click } from "./explore.js";
import { CORS, becomes, serveSite, visit } from "./harness.js";

/** A run whose proof has eight stages. */
export const FAILED_RUN = "bins=23&items=4.01x18,7x29";

export const htmlOf = (body) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;

/** Opens a course page on one origin, whose HTML `write` makes from the address of the demo on another. */
export async function course(t, write, { headers = CORS, routes, ...options } = {}) {
  const { url } = await serveSite(t, { headers });
  return visit(t, "/lecture.html", { ...options, routes: { ...routes, "/lecture.html": htmlOf(write(url)) } });
}

/** Visits a link, and gives the page with the Share dialog open. */
export async function share(t, link, options) {
  const { page } = await visit(t, link, options);
  await click(page, "Share");
  return page;
}

/** The text under a label of the open Share dialog. */
export async function shared(page, label) {
  if (label.startsWith("As an")) await click(page, "Embed in a course page");
  const text = () => page.getByRole("textbox", { name: label }).inputValue();
  await becomes(text, /./);
  return text();
}

/** Goes to a page of the same host that holds these snippets. */
export async function paste(page, snippets) {
  await page.route("**/pasted.html", (route) => route.fulfill({ contentType: "text/html", body: htmlOf(snippets) }));
  await page.goto(new URL("/pasted.html", page.url()).href);
}
