// Seeded instances that fill their bins to the brim, for the tests and the benchmark of `checkGuarantee`.

import assert from "node:assert/strict";

/** @typedef {{ bins: number, capacity: number, items: number[] }} Instance */

/**
 * @param {Instance} instance
 * @param {number[]} packing
 */
export function assertPacks({ bins, capacity, items }, packing) {
  assert.equal(packing.length, items.length);
  const loads = Array(bins).fill(0);
  packing.forEach((bin, item) => (loads[bin] += items[item]));
  assert.equal(Object.keys(loads).length, bins);
  assert.ok(loads.every((load) => load <= capacity));
}

/** @param {number} seed */
export function wholeNumbers(seed) {
  let state = seed;
  /** @type {(low: number, high: number) => number} */
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return Math.floor(low + ((high - low) * state) / 2147483647);
  };
}

/**
 * Three items to a bin, all between a quarter and a half of it.
 * @param {number} bins
 * @param {number} capacity
 * @returns {Instance}
 */
export function triplets(bins, capacity, seed = 1) {
  const between = wholeNumbers(seed);
  const items = Array.from({ length: bins }).flatMap(() => {
    const first = between(capacity * 0.38, capacity / 2);
    const second = between(capacity / 4, (capacity - first) / 2);
    return [first, second, capacity - first - second];
  });
  return { bins, capacity, items };
}

/**
 * Each bin is cut at four random points.
 * @param {number} bins
 * @param {number} capacity
 * @returns {Instance}
 */
export function cut(bins, capacity, seed = 1) {
  const between = wholeNumbers(seed);
  const items = Array.from({ length: bins }).flatMap(() => {
    const points = new Set([capacity]);
    while (points.size < 5) points.add(between(1, capacity));
    return [...points].sort((a, b) => a - b).map((point, place, all) => point - (all[place - 1] ?? 0));
  });
  return { bins, capacity, items };
}
