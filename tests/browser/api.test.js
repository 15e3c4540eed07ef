import assert from "node:assert/strict";
import { test } from "node:test";

import { htmlOf } from "./course.js";
import { visit } from "./harness.js";

const routes = { "/elsewhere.html": htmlOf("<title>A course page</title>") };

async function packIn(site) {
  const { default: init, pack } = await import(`${site}binstretch.js`);
  await init();
  return pack({ bins: 4, items: "6x2,12x3" }).loads;
}

for (const type of ["application/wasm", "text/plain"]) {
  test(`binstretch.js works from another folder, with wasm served as ${type}`, async (t) => {
    const { page, url } = await visit(t, "/elsewhere.html", { routes, types: { ".wasm": type } });
    assert.deepEqual(await page.evaluate(packIn, url), [18, 18, 12, 0]);
  });
}

test("binstretch.js works in a worker", async (t) => {
  const script = `(${packIn})(new URL(".", location)).then(postMessage, (error) => postMessage(String(error)))`;
  const { page, url } = await visit(t, "/elsewhere.html", { routes: { ...routes, "worker-test.js": script } });
  const ask = (site) =>
    new Promise((resolve) => {
      new Worker(`${site}worker-test.js`, { type: "module" }).onmessage = ({ data }) => resolve(data);
    });
  assert.deepEqual(await page.evaluate(ask, url), [18, 18, 12, 0]);
});

test("init names a wasm file that the host lacks", async (t) => {
  const missing = { ...routes, "binstretch_bg.wasm": () => ({ status: 404 }) };
  const { page, url } = await visit(t, "/elsewhere.html", { routes: missing, expected: /404/ });
  await assert.rejects(page.evaluate(packIn, url), /Could not load .*binstretch_bg\.wasm.*404/);
});
