// "Write your own" in Play: a rule is written, judged, improved and shared.

import assert from "node:assert/strict";
import { test } from "node:test";

import { shared } from "./course.js";
import { assertAlert, assertLoads, assertRule, assertScores, button, click, editor, fetchedBy, openLink } from "./explore.js";
import { NO_WORKERS, OFFLINE_FILE, STILL, STRICT_POLICY, becomes, eventually, fixture, newPage, visit } from "./harness.js";

const rule = (name) => fixture(`rules/${name}.rhai`);
const linkTo = (level, source) => `tab=play&level=${level}&rule=${encodeURIComponent(source)}`;
const ruleWith = (body) => `fn place(size, loads, capacity) {\n${body}\n}`;
const SLOW_RULE = rule("emptiest").replace("let best", "for turn in 0..4000 {}\nlet best");

/** Looks for the worst case of this source, or of the rule that is in the editor. */
async function run(page, source) {
  if (source) await editor(page).fill(source);
  await click(page, "Find the worst case");
}

test("a rule is written, improved and shared, under a strict policy, and the link runs only after a click", async (t) => {
  const { page } = await visit(t, "#tab=play", { context: STILL, headers: STRICT_POLICY });
  await click(page, "Write your own");
  await assertScores(page, "? 16 16");
  await run(page);
  await assertScores(page, "18 16 16");
  await page.getByText("Sending 6, 6, 12 forces").waitFor();
  await page.getByText("These numbers hold for 2 bins of 12 and whole sizes.").waitFor();
  await assertLoads(page, [18, 6]);
  await page.locator(".beside .picture").waitFor();
  await click(page, "Previous item");
  await assertLoads(page, [6, 6]);

  await click(page, "3 bins of 14");
  const improved = `// "a" + b & <c> 100%\n${rule("low-or-full")}`;
  await editor(page).fill(improved);
  await editor(page).press("Control+Enter");
  await assertScores(page, "19 19 19");
  await page.getByText("No algorithm does better.").waitFor();

  await click(page, "Share");
  const link = await shared(page, "Link");
  const other = (await newPage(t, STILL)).page;
  await other.goto(link);
  await assertScores(other, "? 19 19");
  assert.equal(await editor(other).inputValue(), improved);
  assert.doesNotMatch((await fetchedBy(other)).join(), /script_bg/);
  await run(other);
  await assertScores(other, "19 19 19");

  const items = (await other.locator(".outcome").innerText()).match(/Sending (.*) forces/)[1].split(", ");
  await click(other, "Open in Explore");
  await becomes(() => other.url(), new RegExp(`n=${items.length}&.*bins=3&capacity=14&`));
  await other.goBack();
  await assertScores(other, "19 19 19");
});

test("every level gives the worst loads of a separate implementation", async (t) => {
  const { levels, loads } = JSON.parse(fixture("rules/worst-loads.json"));
  const { page } = await visit(t, "#level=2,12", { context: STILL });
  for (const [place, level] of levels.entries()) {
    for (const [name, expected] of Object.entries(loads)) {
      await openLink(page, linkTo(level, rule(name)));
      await assertRule(page, rule(name));
      await run(page);
      await page.getByText(`a load of ${expected[place]}.`).waitFor({ timeout: 120_000 });
    }
  }
});

test("a bad script gets a message with its line, and the page goes on", async (t) => {
  const { page } = await visit(t, "#level=2,12", { context: STILL });
  const deepest = `${"1 + (".repeat(16)}place(size, loads, capacity)${")".repeat(16)}`;
  for (const [body, message] of [
    ["let = 1;", /^Line 2: Expecting/],
    ["\nloop {}", /^Line 3: The rule took over .* The size was 1 and the loads were \[0, 0\]\.$/],
    ["let a = [0];\nloop { a += a; }", /^Line 3: An array/],
    ["let a = [];\nloop { a = [a]; }", /^Line 3: An array/],
    [deepest, /^Line 2: Functions called each other/],
    ["if size < 5 { 0 }\nelse { 2 }", /^Line 3: The rule returned 2, .* The size was 5 /],
    ['throw "<b>bold</b>"', /<b>bold<\/b>/],
  ]) {
    await run(page, ruleWith(body));
    await assertAlert(page, message);
  }
  await run(page, ruleWith("0"));
  await assertScores(page, "24 16 16");
});

test("a slow search shows its progress, and can be stopped", async (t) => {
  const { page } = await visit(t, `#${linkTo("4,12", SLOW_RULE)}`, { context: STILL });
  await run(page);
  await becomes(() => page.getByRole("progressbar").evaluate((bar) => bar.value > 0), true, 60_000);
  await click(page, "Stop");
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await click(page, "2 bins of 12");
  await run(page);
  await assertScores(page, "18 16 16");
});

test("another starter takes the last rule's error away, and ends its search", async (t) => {
  const { page } = await visit(t, `#${linkTo("4,12", ruleWith("let = 1;"))}`, { context: STILL });
  await run(page);
  await page.getByRole("alert").waitFor();
  await click(page, "First Fit");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await run(page, SLOW_RULE);
  await page.getByRole("progressbar").waitFor();
  await click(page, "Best Fit");
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await page.getByText("Your rule has not run yet.").waitFor();
});

test("a long rule scrolls within its editor, and on a phone the result and an error come into view", async (t) => {
  const isInView = (part) => part.evaluate((element) => element.getBoundingClientRect().bottom <= innerHeight);
  const long = `${"// a line\n".repeat(60)}${ruleWith("0")}`;
  const { page } = await visit(t, `#${linkTo("2,12", long)}`, { context: STILL });
  assert.ok(await isInView(button(page, "Find the worst case")));
  await page.setViewportSize({ width: 360, height: 740 });
  await run(page);
  await eventually(async () => assert.ok(await isInView(page.getByText("The worst load is"))), 60_000);
  await run(page, `${long} }`);
  await eventually(async () => assert.ok(await isInView(page.getByRole("alert"))));
});

test("a draft outlives a reload, a starter and a link, however long it is", async (t) => {
  const { page } = await visit(t, "#level=3,12", { context: STILL });
  const draft = `\n// ${"long ".repeat(1700)}\nfn place(\n\n`;
  await editor(page).fill(draft);
  await page.reload();
  await assertRule(page, draft);
  await click(page, "Best Fit");
  await openLink(page, new URLSearchParams({ level: "2,12", rule: ruleWith("size % 1 + 0") }).toString());
  await assertRule(page, ruleWith("size % 1 + 0"));
  await page.reload();
  await click(page, "Your earlier rule 1");
  await assertRule(page, draft);

  await openLink(page, "level=30,100");
  await page.getByText("too large to search").waitFor();
  await assertRule(page, draft);
});

test("a rule runs in the offline file, and in the element", async (t) => {
  const { page } = await newPage(t, STILL);
  await page.goto(`${OFFLINE_FILE}#level=2,12`);
  await run(page);
  await assertScores(page, "18 16 16");

  const body = `<script type="module" src="embed.js"></script><bin-stretch level="2,12" rule="${ruleWith("0 + 0")}"></bin-stretch>`;
  const embedded = (await visit(t, "own.html", { context: STILL, routes: { "own.html": body } })).page;
  await run(embedded);
  await assertScores(embedded, "24 16 16");
});

// A rule can harm only itself: its worker has a deadline and a cap on memory.

test("a rule that takes too much ends in an error that names the limit, and the next rule runs", async (t) => {
  const { page } = await visit(t, "#level=3,12");
  // On a slow machine, the deadline comes before the memory is full.
  for (const [name, limit] of [["grows", "past 1000 entries"], ["leaks", /limit of (512 MB of memory|10 seconds)/]]) {
    await run(page, fixture(`bad-rules/${name}.rhai`));
    await assertAlert(page, limit, 120_000);
    await run(page, "fn place(size, loads, capacity) { 0 }");
    await assertScores(page, /^36 /);
  }
});

test("a long chain of conditions and a long sum are within the limits", async (t) => {
  const { page } = await visit(t, "#level=2,12");
  const chain = Array.from({ length: 60 }, (_, step) => `if size == ${100 + step} { 1 } else `).join("");
  await run(page, `fn place(size, loads, capacity) { ${chain} { ${"0 * size + ".repeat(60)} 0 } }`);
  await assertScores(page, /^24 /);
});

test("a worker that hangs in a rule is ended at the deadline", async (t) => {
  const hangs = `postMessage("loaded");
    onmessage = () => {
      postMessage("ready");
      onmessage = () => { console.log("hanging"); for (;;); };
    };`;
  let isHanging = false;
  const { page } = await visit(t, "#level=2,12", { routes: { "worker.js": () => (isHanging ? { body: hangs } : undefined) } });
  await assertScores(page, "? 16 16");
  isHanging = true;
  await page.clock.install();
  const [worker] = await Promise.all([
    page.waitForEvent("worker"),
    page.waitForEvent("console", (message) => message.text() === "hanging"),
    run(page, rule("emptiest")),
  ]);
  await Promise.all([worker.waitForEvent("close"), page.clock.runFor(10_000)]);
  await assertAlert(page, "limit of 10 seconds", 120_000);
});

test("where no worker may start, a rule is not run on the page's own thread", async (t) => {
  const { page } = await visit(t, "#level=2,12", { headers: NO_WORKERS, expected: /worker-src/ });
  await run(page, rule("emptiest"));
  await assertAlert(page, "does not allow the worker", 120_000);
});
