// "Write your own" in Play: a rule is written, judged, improved and shared.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { openShare, shared } from "./course.js";
import { assertLoads, button, openLink } from "./explore.js";
import { DIST, eventually, newPage, visit } from "./harness.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/rules/${name}`, import.meta.url), "utf8");
const context = { reducedMotion: "reduce" };

const editor = (page) => page.getByRole("textbox", { name: "Your rule, in Rhai" });
const run = (page) => button(page, "Find the worst case").click();
const linkTo = (level, rule) => `tab=play&level=${level}&rule=${encodeURIComponent(rule)}`;
const ruleWith = (body) => `fn place(size, loads, capacity) {\n${body}\n}`;

/** The user's worst load, the known rule's, and the floor. */
const assertScores = (page, scores) =>
  eventually(async () => assert.equal((await page.locator(".scores dd").allInnerTexts()).join(" "), scores), 120_000);
const hasFetchedScript = (page) =>
  page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("script_bg")));

test("a rule is written, improved and shared, under a strict policy, and the link runs only after a click", async (t) => {
  const headers = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const { page } = await visit(t, "#tab=play", { context, headers });
  await button(page, "Write your own").click();
  await assertScores(page, "? 16 16");
  await run(page);
  await assertScores(page, "18 16 16");
  await page.getByText("Sending 6, 6, 12 forces").waitFor();
  await page.getByText("These numbers hold for 2 bins of 12 and whole sizes.").waitFor();
  await assertLoads(page, [18, 6]);
  await page.locator(".beside .picture").waitFor();
  await button(page, "Previous item").click();
  await assertLoads(page, [6, 6]);

  await button(page, "3 bins of 14").click();
  const improved = `// "a" + b & <c> 100%\n${fixture("low-or-full.rhai")}`;
  await editor(page).fill(improved);
  await editor(page).press("Control+Enter");
  await assertScores(page, "19 19 19");
  await page.getByText("No algorithm does better.").waitFor();

  await openShare(page);
  const link = await shared(page, "Link");
  const other = (await newPage(t, context)).page;
  await other.goto(link);
  await assertScores(other, "? 19 19");
  assert.equal(await editor(other).inputValue(), improved);
  assert.equal(await hasFetchedScript(other), false);
  await run(other);
  await assertScores(other, "19 19 19");

  const items = (await other.locator(".outcome").innerText()).match(/Sending (.*) forces/)[1].split(", ");
  await button(other, "Open in Explore").click();
  await eventually(() => assert.match(other.url(), new RegExp(`n=${items.length}&.*bins=3&capacity=14&`)));
  await other.goBack();
  await assertScores(other, "19 19 19");
});

test("every level gives the worst loads of a separate implementation", async (t) => {
  const { levels, loads } = JSON.parse(fixture("worst-loads.json"));
  const { page } = await visit(t, "#level=2,12", { context });
  for (const [place, level] of levels.entries()) {
    for (const [name, expected] of Object.entries(loads)) {
      await openLink(page, linkTo(level, fixture(`${name}.rhai`)));
      await eventually(async () => assert.equal(await editor(page).inputValue(), fixture(`${name}.rhai`)));
      await run(page);
      await page.getByText(`a load of ${expected[place]}.`).waitFor({ timeout: 120_000 });
    }
  }
});

test("a bad script gets a message with its line, and the page goes on", async (t) => {
  const { page } = await visit(t, "#level=2,12", { context });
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
    await editor(page).fill(ruleWith(body));
    await run(page);
    await page.getByRole("alert").getByText(message).waitFor();
  }
  await editor(page).fill(ruleWith("0"));
  await run(page);
  await assertScores(page, "24 16 16");
});

test("a slow search shows its progress, and can be stopped", async (t) => {
  const slow = fixture("emptiest.rhai").replace("let best", "for turn in 0..4000 {}\nlet best");
  const { page } = await visit(t, `#${linkTo("4,12", slow)}`, { context });
  await run(page);
  await eventually(
    async () => assert.ok((await page.getByRole("progressbar").evaluate((bar) => bar.value)) > 0),
    60_000,
  );
  await button(page, "Stop").click();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await button(page, "2 bins of 12").click();
  await run(page);
  await assertScores(page, "18 16 16");
});

test("another starter takes the last rule's error away, and ends its search", async (t) => {
  const { page } = await visit(t, `#${linkTo("4,12", ruleWith("let = 1;"))}`, { context });
  await run(page);
  await page.getByRole("alert").waitFor();
  await button(page, "First Fit").click();
  await page.getByRole("alert").waitFor({ state: "detached" });
  await editor(page).fill(fixture("emptiest.rhai").replace("let best", "for turn in 0..4000 {}\nlet best"));
  await run(page);
  await page.getByRole("progressbar").waitFor();
  await button(page, "Best Fit").click();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await page.getByText("Your rule has not run yet.").waitFor();
});

test("a long rule scrolls within its editor, and on a phone the result and an error come into view", async (t) => {
  const isInView = (part) => part.evaluate((element) => element.getBoundingClientRect().bottom <= innerHeight);
  const long = `${"// a line\n".repeat(60)}${ruleWith("0")}`;
  const { page } = await visit(t, `#${linkTo("2,12", long)}`, { context });
  assert.ok(await isInView(button(page, "Find the worst case")));
  await page.setViewportSize({ width: 360, height: 740 });
  await run(page);
  await eventually(async () => assert.ok(await isInView(page.getByText("The worst load is"))), 60_000);
  await editor(page).fill(`${long} }`);
  await run(page);
  await eventually(async () => assert.ok(await isInView(page.getByRole("alert"))));
});

test("a draft outlives a reload, a starter and a link, however long it is", async (t) => {
  const { page } = await visit(t, "#level=3,12", { context });
  const draft = `\n// ${"long ".repeat(1700)}\nfn place(\n\n`;
  const assertDraft = () => eventually(async () => assert.equal(await editor(page).inputValue(), draft));
  await editor(page).fill(draft);
  await page.reload();
  await assertDraft();
  await button(page, "Best Fit").click();
  await openLink(page, new URLSearchParams({ level: "2,12", rule: ruleWith("size % 1 + 0") }).toString());
  await eventually(async () => assert.equal(await editor(page).inputValue(), ruleWith("size % 1 + 0")));
  await page.reload();
  await button(page, "Your earlier rule 1").click();
  await assertDraft();

  await openLink(page, "level=30,100");
  await page.getByText("too large to search").waitFor();
  await assertDraft();
});

test("a rule runs in the offline file, and in the element", async (t) => {
  const { page } = await newPage(t, context);
  await page.goto(`${pathToFileURL(`${DIST}/binstretch-offline.html`)}#level=2,12`);
  await run(page);
  await assertScores(page, "18 16 16");

  const body = `<script type="module" src="embed.js"></script><bin-stretch level="2,12" rule="${ruleWith("0 + 0")}"></bin-stretch>`;
  const embedded = (await visit(t, "own.html", { context, routes: { "own.html": body } })).page;
  await run(embedded);
  await assertScores(embedded, "24 16 16");
});
