import assert from "node:assert/strict";
import { copyFile, mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const built = (name) => new URL(`../../dist/${name}`, import.meta.url);
const INSTANCE = { bins: 2, items: [7, 8] };

/** A module that has not been loaded yet, in a folder of its own and without its wasm. */
async function freshCopy(t) {
  const folder = await mkdtemp(join(tmpdir(), "bin stretch #"));
  t.after(() => rm(folder, { recursive: true }));
  const copy = (name) => copyFile(built(name), join(folder, name));
  await Promise.all(["binstretch.js", "package.json"].map(copy));
  const api = await import(pathToFileURL(join(folder, "binstretch.js")));
  return { api, addWasm: () => copy("binstretch_bg.wasm") };
}

test("a call before init has finished says so", async (t) => {
  const { api, addWasm } = await freshCopy(t);
  await addWasm();
  assert.throws(() => api.pack(INSTANCE), /await init\(\) before calling pack/);
  const loads = [api.default(), api.default()];
  assert.throws(() => api.pack(INSTANCE), /await init\(\)/);
  await Promise.all(loads);
  await api.default();
  assert.deepEqual(api.pack(INSTANCE).loads, [15, 0]);
});

test("a missing wasm file is named, and init can be tried again", async (t) => {
  const { api, addWasm } = await freshCopy(t);
  await assert.rejects(api.default(), /Could not load .*binstretch_bg\.wasm/);
  await addWasm();
  await api.default();
  assert.deepEqual(api.pack(INSTANCE).loads, [15, 0]);
});

test("the declarations and the module have the same functions", async () => {
  const declarations = await readFile(built("binstretch.d.ts"), "utf8");
  const declared = [...declarations.matchAll(/^export (default )?function (\w+)/gm)];
  const names = declared.map(([, isDefault, name]) => (isDefault ? "default" : name));
  assert.deepEqual(Object.keys(await import(built("binstretch.js"))), [...new Set(names)].sort());
});

const SOURCES = {
  "a URL": (url) => url,
  "an address": (url) => url.href,
  bytes: (url) => readFile(url),
  "a compiled module": async (url) => WebAssembly.compile(await readFile(url)),
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`init takes ${name}`, async (t) => {
    const { api } = await freshCopy(t);
    await api.default(await sourceOf(built("binstretch_bg.wasm")));
    assert.deepEqual(api.pack(INSTANCE).loads, [15, 0]);
  });
}
