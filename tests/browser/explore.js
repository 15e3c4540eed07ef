// Acting on the page and reading it, by roles, labels and the documented `data-` attributes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { pack } from "../api/library.mjs";
import { becomes, eventually } from "./harness.js";

/** The tab named Play comes before the button named Play. */
export const button = (page, name) => page.getByRole("button", { name, exact: true }).last();
export const tab = (page, name) => page.getByRole("navigation", { name: "Tabs" }).getByRole("button", { name });
export const verdict = (page, name) => page.locator(`[data-verdict=${name}]`).first().waitFor();
export const clickBin = (page, bin) => page.locator(`[data-bin="${bin}"]`).click();
export const assertAlert = (scope, text, timeout) => scope.getByRole("alert").getByText(text).waitFor({ timeout });
export const assertCount = (parts, count) => becomes(() => parts.count(), count);
export const scrolled = (page) => page.evaluate(() => scrollY);

/** Clicks the buttons of these names, one after the other. */
export async function click(scope, ...names) {
  for (const name of names) await button(scope, name).click();
}

/** Waits until what has happened so far is drawn. */
export const nextFrame = (scope) =>
  scope.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Presses a key, and waits until what it did has been drawn. `scope` is a page or a frame. */
export async function press(page, key, scope = page) {
  await page.keyboard.press(key);
  await nextFrame(scope);
}

/** Clicks a control, or the button of this name, and gives the name and the bytes of the file that it saves. */
export async function saved(page, target) {
  const control = typeof target === "string" ? button(page, target) : target;
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), control.click()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export const openFile = (page, name, contents) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(contents) });

/** The addresses of the files that the page has fetched. */
export const fetchedBy = (page) => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));

/** The loads of the drawn bins, in order of number. `scope` is a page, a frame or an element. */
export const loadsOf = (scope) =>
  scope.locator("[data-bin]").evaluateAll((bins) => bins.map((bin) => Number(bin.dataset.load)));
export const assertLoads = (scope, loads) => becomes(() => loadsOf(scope), loads);

/** The keys and values of a link, without those that only show where it starts and ends. */
export function keysOf(link) {
  const keys = [...new URLSearchParams(link.replace(/^[^#]*#/, ""))];
  return Object.fromEntries(keys.filter(([key]) => key !== "start" && key !== "end"));
}

/** The keys and values of the link in the address. */
export const linkOf = (page) => keysOf(new URL(page.url()).hash);
export const assertKey = (page, key, value) => becomes(() => linkOf(page)[key], value);

/** Edits the address. `page.goto` could mistake the page's own writing of the address for its arrival. */
export const openLink = (page, fragment) => page.evaluate((hash) => (location.hash = hash), fragment);

/** The bar of this size on the shelf. */
export const onShelf = (page, size) => page.locator("[data-ruler]").getByRole("button", { name: `Send ${size},` });
export const clickSize = (page, size) => onShelf(page, size).click();

/** Types into a field, and presses Enter. */
export async function enter(page, label, text) {
  const field = page.getByRole("textbox", { name: label, exact: true });
  await field.fill(text);
  await field.press("Enter");
}

/** Chooses an entry of the More menu. */
export const choose = (page, name) => click(page, "More", name);

export const editor = (scope) => scope.getByRole("textbox", { name: "Your rule, in Rhai" });
export const assertRule = (scope, source) => becomes(() => editor(scope).inputValue(), source);

/** The worst load of the user's rule, that of the known rule, and the floor. */
export const assertScores = (page, scores) =>
  becomes(async () => (await page.locator(".scores dd").allInnerTexts()).join(" "), scores, 120_000);

/** The bins that words or the pointer have lit up, and those that the proof has not dimmed. */
const binsWith = (page, filter) =>
  page.locator(`[data-bin]${filter}`).evaluateAll((bins) => bins.map((bin) => Number(bin.dataset.bin)));
export const assertLit = (page, bins) => becomes(() => binsWith(page, ".lit"), bins);
export const assertInFocus = (page, bins) => becomes(() => binsWith(page, ":not(.dimmed)"), bins);

/** The drawn bins in order of number, and the blocks with the sums they show and the bins that stand over them. */
export function drawn(page) {
  return page.evaluate(() => {
    const all = (name) =>
      [...document.querySelectorAll(`[data-${name}]`)].sort((a, b) => a.dataset[name] - b.dataset[name]);
    const middle = (element) => {
      const { left, right } = element.getBoundingClientRect();
      return (left + right) / 2;
    };
    const fromLeft = all("bin").sort((a, b) => middle(a) - middle(b));
    const blocks = all("block").map((block) => {
      const { left, right } = block.getBoundingClientRect();
      const over = fromLeft.filter((bin) => middle(bin) > left && middle(bin) < right);
      const sum = (letter) => Number(block.textContent.replaceAll("−", "-").match(`${letter} ≈?([-+.\\d]+)`)?.[1]);
      const bins = over.map((bin) => Number(bin.dataset.bin));
      return { block: Number(block.dataset.block), bins, w: sum("w"), v: sum("v") };
    });
    const bins = all("bin").map(({ dataset: { bin, load, w, v } }) => [bin, load, w, v].map(Number));
    return { bins, blocks };
  });
}

/**
 * Waits until the page shows what `pack` gives for the instance, and returns that.
 * The instance must be small enough for all of its bins and sums to be drawn in full.
 */
export async function assertShows(page, instance) {
  const packing = pack(instance);
  const { loads, weights, values } = packing;
  const total = (numbers, bins, unit = 1) =>
    Number(bins.reduce((sum, bin) => sum + numbers[bin] * unit, 0).toPrecision(4));
  // `pack` and the hooks give weights on the scale of 12, and the page writes them in the user's units.
  const twelfth = (instance.capacity ?? 12) / 12;
  const expected = {
    bins: loads.map((load, bin) => [bin, load, weights[bin], values[bin]]),
    blocks: packing.blocks.map((bins, block) => ({
      block,
      bins,
      w: total(weights, bins, twelfth),
      v: total(values, bins),
    })),
  };
  await becomes(() => drawn(page), expected);
  return packing;
}

/** Waits until nothing moves. */
export const settled = (page) => page.waitForFunction(() => document.getAnimations().length === 0);

/** How far a section of the article begins below its resting place, which is under whatever stays in the window. */
export const topOf = (page, section) =>
  page
    .locator(`[data-section=${section}]`)
    .evaluate((element) => element.getBoundingClientRect().top - parseInt(getComputedStyle(element).scrollMarginTop));
export const assertTop = (page, section, top) =>
  eventually(async () => assert.ok(Math.abs((await topOf(page, section)) - top) < 3));
