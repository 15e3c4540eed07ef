// The library as it is in dist/, ready for use, and what its tests share.

import assert from "node:assert/strict";
import { test } from "node:test";

import init from "../../dist/binstretch.js";

export * from "../../dist/binstretch.js";

await init();

/** Tests that `call` refuses each list of arguments with its message, and that the module then still works. */
export function testRefusals(call, refusals, assertUsable) {
  for (const [values, message] of refusals) {
    test(`${call.name} refuses with ${message}`, () => {
      assert.throws(() => call(...values), { name: "Error", message });
      assertUsable();
    });
  }
}
