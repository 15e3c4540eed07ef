// Acting on the Explore page and reading it, by roles, labels and the documented `data-` attributes.

import assert from "node:assert/strict";

import init, { pack } from "../../dist/binstretch.js";
import { eventually } from "./harness.js";

await init();

/** The tab named Play comes before the button named Play. */
export const button = (page, name) => page.getByRole("button", { name, exact: true }).last();
export const tab = (page, name) => page.getByRole("navigation", { name: "Tabs" }).getByRole("button", { name });
export const verdict = (page, name) => page.locator(`[data-verdict=${name}]`).first().waitFor();
export const clickBin = (page, bin) => page.locator(`[data-bin="${bin}"]`).click();

/** The loads of the drawn bins, in order of number. `scope` is a page, a frame or an element. */
export const loadsOf = (scope) =>
  scope.locator("[data-bin]").evaluateAll((bins) => bins.map((bin) => Number(bin.dataset.load)));
export const assertLoads = (scope, loads) => eventually(async () => assert.deepEqual(await loadsOf(scope), loads));

/** The keys and values of a link, without those that only show where it starts and ends. */
export function keysOf(link) {
  const keys = [...new URLSearchParams(link.replace(/^[^#]*#/, ""))];
  return Object.fromEntries(keys.filter(([key]) => key !== "start" && key !== "end"));
}

/** The keys and values of the link in the address. */
export const linkOf = (page) => keysOf(new URL(page.url()).hash);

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
export async function choose(page, name) {
  await button(page, "More").click();
  await button(page, name).click();
}

/** Switches a layer of the Show menu. */
export async function toggleLayer(page, name) {
  await button(page, "Show").click();
  await button(page, name).click();
}

/** The bins that words or the pointer have lit up, and those that the proof has not dimmed. */
const binsWith = (page, filter) =>
  page.locator(`[data-bin]${filter}`).evaluateAll((bins) => bins.map((bin) => Number(bin.dataset.bin)));
export const assertLit = (page, bins) => eventually(async () => assert.deepEqual(await binsWith(page, ".lit"), bins));
export const assertInFocus = (page, bins) =>
  eventually(async () => assert.deepEqual(await binsWith(page, ":not(.dimmed)"), bins));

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
  await eventually(async () => assert.deepEqual(await drawn(page), expected));
  return packing;
}

/** Waits until nothing moves. */
export const settled = (page) => page.waitForFunction(() => document.getAnimations().length === 0);

/** How far a section of the article begins below its resting place, which is under whatever stays in the window. */
export const topOf = (page, section) =>
  page
    .locator(`[data-section=${section}]`)
    .evaluate((element) => element.getBoundingClientRect().top - parseInt(getComputedStyle(element).scrollMarginTop));
