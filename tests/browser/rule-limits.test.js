// A rule can harm only itself: its worker has a deadline and a cap on memory.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { button } from "./explore.js";
import { eventually, visit } from "./harness.js";

const fixture = (path) => readFileSync(new URL(`../fixtures/${path}.rhai`, import.meta.url), "utf8");

async function run(page, source) {
  await page.getByRole("textbox", { name: "Your rule, in Rhai" }).fill(source);
  await button(page, "Find the worst case").click();
}

const alertWith = (page, text) => page.getByRole("alert").getByText(text).waitFor({ timeout: 120_000 });
const scores = async (page) => (await page.locator(".scores dd").allInnerTexts()).join(" ");

test("a rule that takes too much ends in an error that names the limit, and the next rule runs", async (t) => {
  const { page } = await visit(t, "#level=3,12");
  // On a slow machine, the deadline comes before the memory is full.
  for (const [name, limit] of [["grows", "past 1000 entries"], ["leaks", /limit of (512 MB of memory|10 seconds)/]]) {
    await run(page, fixture(`bad-rules/${name}`));
    await alertWith(page, limit);
    await run(page, "fn place(size, loads, capacity) { 0 }");
    await eventually(async () => assert.match(await scores(page), /^36 /), 60_000);
  }
});

test("a long chain of conditions and a long sum are within the limits", async (t) => {
  const { page } = await visit(t, "#level=2,12");
  const chain = Array.from({ length: 60 }, (_, step) => `if size == ${100 + step} { 1 } else `).join("");
  await run(page, `fn place(size, loads, capacity) { ${chain} { ${"0 * size + ".repeat(60)} 0 } }`);
  await eventually(async () => assert.match(await scores(page), /^24 /), 60_000);
});

test("a worker that hangs in a rule is ended at the deadline", async (t) => {
  const hangs = `postMessage("loaded");
    onmessage = () => {
      postMessage("ready");
      onmessage = () => { console.log("hanging"); for (;;); };
    };`;
  let isHanging = false;
  const { page } = await visit(t, "#level=2,12", { routes: { "worker.js": () => (isHanging ? { body: hangs } : undefined) } });
  await eventually(async () => assert.equal(await scores(page), "? 16 16"), 60_000);
  isHanging = true;
  await page.clock.install();
  const [worker] = await Promise.all([
    page.waitForEvent("worker"),
    page.waitForEvent("console", (message) => message.text() === "hanging"),
    run(page, fixture("rules/emptiest")),
  ]);
  await Promise.all([worker.waitForEvent("close"), page.clock.runFor(10_000)]);
  await alertWith(page, "limit of 10 seconds");
});

test("where no worker may start, a rule is not run on the page's own thread", async (t) => {
  const { page, errors } = await visit(t, "#level=2,12", { headers: { "Content-Security-Policy": "worker-src 'none'" } });
  await run(page, fixture("rules/emptiest"));
  await alertWith(page, "does not allow the worker");
  assert.ok(errors.splice(0).every((error) => error.includes("worker-src")));
});
