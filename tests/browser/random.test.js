import assert from "node:assert/strict";
import { test } from "node:test";

import { pack, packWith } from "../api/library.mjs";
import { eventually, visit } from "./harness.js";

const ACTIONS = 1000;
const KEYS_TO_REACH = ["puzzle", "game", "rule", "beside", "show", "predict", "step", "capacity", "present"];

/** Runs in the page: does the thing that `draws`, three numbers in [0, 1), choose among those on offer. */
function act([kind, which, amount]) {
  const one = (list, draw = which) => list[Math.floor(draw * list.length)];
  const scope = document.querySelector("dialog[open]") ?? document;
  const all = (selector) => [...scope.querySelectorAll(selector)].filter((control) => !control.closest(".learn"));
  const find = (selector) => one(all(selector));
  const fire = (target, Type, name, options) => target?.dispatchEvent(new Type(name, { bubbles: true, ...options }));
  const type = (input, value) => fire(input && Object.assign(input, { value }), Event, "input");

  if (kind < 0.3 && find("[data-ruler]")) {
    const { left, width } = find("[data-ruler]").getBoundingClientRect();
    fire(find("[data-ruler]"), MouseEvent, "click", { clientX: left + amount * width });
  } else if (kind < 0.36) {
    fire(find("[data-bin]"), MouseEvent, "click");
  } else if (kind < 0.44) {
    const key = one(["ArrowLeft", "ArrowRight", "Home", "End", " ", "z", "y"]);
    fire(document.body, KeyboardEvent, "keydown", { key, ctrlKey: key === "z" || key === "y" });
  } else if (kind < 0.5) {
    const slider = find("input[type=range]");
    type(slider, Math.round(amount * slider?.max));
  } else if (kind < 0.58) {
    const field = find("input[type=text]");
    type(field, one(["3", "5", "14", "20", "4.5x3", "1/3", "0", "", "<b>", "1e99"], amount));
    return field && Promise.resolve().then(() => fire(field, KeyboardEvent, "keydown", { key: "Enter" }));
  } else if (kind < 0.72) {
    // An open menu is used before anything else, as a person would use it.
    (find(".menu-entries button") ?? find(".top nav button, .menu button, .sheet > header button"))?.click();
  } else {
    // Saving and copying leave the page, and have tests of their own.
    one(all("button:not([data-ruler] *)").filter(({ textContent }) => !/^(Copy|Save|Download)|\)$/.test(textContent))).click();
  }
}

/** Runs in the page, so that the address and the picture are of the same moment. */
function look() {
  const bins = [...document.querySelectorAll("[data-bin]")].map(({ dataset }) => ({ ...dataset }));
  return { link: Object.fromEntries(new URLSearchParams(location.hash.slice(1))), bins };
}

function assertPictureMatches({ link, bins }) {
  assert.equal(bins.length > 0, link.tab !== "learn");
  // The worst case of a rule is not part of the address.
  if (link.tab === "learn" || link.level) return;
  if (link.game) {
    const moves = (link.moves?.split(",") ?? []).map((move) => move.split(":").map(Number));
    const loadOf = (bin) => moves.reduce((sum, [size, to]) => (to === Number(bin) + 1 ? sum + size : sum), 0);
    for (const { bin, load } of bins) assert.equal(Number(load), loadOf(bin));
    return;
  }
  const runs = (link.items?.split(",") ?? []).map((entry) => entry.split("x"));
  const items = runs.flatMap(([size, count]) => Array(Number(count ?? 1)).fill(size)).slice(0, link.step);
  const instance = { bins: Number(link.bins), capacity: link.capacity, items };
  const { loads, weights, values } = link.puzzle ? packWith(link.puzzle, instance) : pack(instance);
  for (const { bin, load, w, v } of bins) {
    assert.equal(Number(load), loads[bin]);
    if (weights) assert.deepEqual([w, v].map(Number), [weights[bin], values[bin]]);
  }
}

/** Runs in the page, which spaces out its writes to the address by this clock. A fast one lets it write after every action. */
function hurryClock() {
  const now = performance.now.bind(performance);
  let ahead = 0;
  const write = history.replaceState.bind(history);
  history.replaceState = (...state) => write(...state, (ahead += 400));
  performance.now = () => now() + ahead;
}

test(`after each of ${ACTIONS} random actions, the picture is the packing of the address`, async (t) => {
  const { page } = await visit(t, "#tab=explore", { init: hurryClock });
  await page.locator("[data-bin]").first().waitFor();

  let seed = 1;
  const draw = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const reached = new Set();
  const missing = () => KEYS_TO_REACH.filter((key) => !reached.has(key));
  // Which controls are on offer depends a little on timing, so the walk goes on until it has been everywhere.
  for (let action = 0; action < ACTIONS || missing().length > 0; action++) {
    assert.ok(action < 10 * ACTIONS, `never reached: ${missing()}`);
    await page.evaluate(act, [draw(), draw(), draw()]);
    await eventually(async () => {
      const seen = await page.evaluate(look);
      assertPictureMatches(seen);
      for (const key of Object.keys(seen.link)) reached.add(key);
    });
  }
});
