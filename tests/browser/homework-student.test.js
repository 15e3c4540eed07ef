// The student's side of the homework: practice, and answers that are never lost.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAlert, assertCount, click, fetchedBy } from "./explore.js";
import { CORS, STILL, becomes, newPage, newTab, serveSite, visit } from "./harness.js";
import { handIn, headline, pickBins, signIn } from "./homework.js";

const ASSIGNMENT = "#homework=trace,break&seed=week%203";
const chosenBins = async (page) => (await page.locator(".item-strip small").allInnerTexts()).filter(Boolean).join(", ");
const assertChosen = (page, bins) => becomes(() => chosenBins(page), bins);

test("practice is reached from Play, explains a wrong bin, and has ever new questions", async (t) => {
  const { page } = await visit(t, "#tab=play", { context: STILL });
  await page.getByRole("link", { name: "Practice" }).waitFor();
  assert.deepEqual((await fetchedBy(page)).filter((name) => name.includes("homework")), []);

  await page.getByRole("link", { name: "Practice" }).click();
  await headline(page, "Practice: Trace the algorithm");
  await click(page, "Solution");
  const steps = page.locator(".worked li");
  await assertCount(steps, 12);
  const bins = (await steps.allInnerTexts()).map((step) => Number(step.match(/: bin (\d), which/)[1]) - 1);
  const last = bins.pop();

  // The question outlives a reload, even before it has an answer.
  await page.reload();
  await pickBins(page, [...bins, (last + 1) % 6]);
  await page.locator(".feedback.wrong").getByText(`: bin ${last + 1}, which`).waitFor();
  await page.reload();
  await assertChosen(page, bins.map((bin) => `bin ${bin + 1}`).join(", "));
  await pickBins(page, [last]);
  await page.getByText("That is right.").waitFor();

  const items = () => page.locator(".item-strip b").allInnerTexts();
  const before = await items();
  await click(page, "New question");
  await assertChosen(page, "");
  assert.notDeepEqual(await items(), before);
});

test("practice gives a reason for a wrong answer of every other kind", async (t) => {
  const { page } = await visit(t, "#homework=practice", { context: STILL });
  for (const title of ["Line up and weigh", "Run the proof", "Break First Fit", "Break a what-if", "Write a rule for two bins"]) {
    await click(page, title);
    await headline(page, title);
    await click(page, "Check");
    await page.locator(".feedback.wrong li").first().waitFor();
  }
  await page.getByText("The items 6, 6, 12 force a load of 18").waitFor();
});

test("answers outlive the tab, two tabs share them, and an older link does not replace them unasked", async (t) => {
  const { page, url } = await visit(t, "", { context: STILL });
  await signIn(page, url + ASSIGNMENT, "Ada Lovelace");
  await pickBins(page, [4]);
  assert.equal(await page.locator(".feedback").count(), 0);
  const olderLink = await handIn(page);
  await becomes(() => page.url(), olderLink);
  await click(page, "1");
  await pickBins(page, [2]);
  await page.close();

  const [first, second] = [await newTab(page, url + ASSIGNMENT), await page.context().newPage()];
  await click(first, "Go on as Ada Lovelace");
  await assertChosen(first, "bin 5, bin 3");
  await signIn(second, url + ASSIGNMENT, " ada  LOVELACE");
  await pickBins(second, [0]);
  await assertChosen(first, "bin 5, bin 3, bin 1");

  const third = await newTab(page, olderLink);
  await click(third, "Go on with the browser’s answers");
  await third.getByRole("button", { name: "bin 3", exact: false }).first().click();
  await pickBins(third, [5]);
  await assertChosen(third, "bin 5, bin 6, bin 1");
  await third.reload();
  await assertChosen(third, "bin 5, bin 6, bin 1");
});

test("answers that this release has stored open in every later one", async (t) => {
  const { page, url } = await visit(t, "", { context: STILL });
  const key = 'binstretch-homework ["trace,break","week 3","ada"]';
  await page.evaluate((key) => localStorage.setItem(key, "4.2//da1ab573"), key);
  await signIn(page, url + ASSIGNMENT, "Ada");
  await assertChosen(page, "bin 5, bin 3");
});

test("a frame that can keep nothing says so, and its link brings the answers back", async (t) => {
  const { page } = await newPage(t, STILL);
  const { url } = await serveSite(t, { headers: CORS });
  await page.setContent(`<iframe sandbox="allow-scripts" width="700" height="740" src="${url}${ASSIGNMENT}&student=Ada"></iframe>`);
  const frame = page.frameLocator("iframe");
  await assertAlert(frame, "closing the tab loses your answers");
  await pickBins(frame, [1, 1]);
  await page.goto(await handIn(frame));
  await assertChosen(page, "bin 2, bin 2");
  await signIn(page, url + ASSIGNMENT, "Ada");
  await assertChosen(page, "bin 2, bin 2");
});

test("a link still opens after a mail program has encoded it", async (t) => {
  const { page, url } = await visit(t, "", { context: STILL });
  const fragment = "v=1&homework=trace&seed=1&student=Ada";
  for (const changed of [fragment.replaceAll("&", "&amp;"), encodeURIComponent(encodeURIComponent(fragment))]) {
    await page.goto("about:blank");
    await page.goto(`${url}#${changed}`);
    await headline(page, "Question 1 of 1");
  }
});

test("a link that was cut or mistyped says so, and a refused answer changes nothing", async (t) => {
  const { page, url } = await visit(t, "", { context: STILL });
  await signIn(page, url + ASSIGNMENT, "Ada");
  await click(page, "2");
  await page.getByLabel("Next items").fill("2, 13");
  await click(page, "Send");
  await assertAlert(page, "13");
  const link = await handIn(page);
  assert.equal(await page.getByText("no answer").count(), 2);

  for (const [broken, cause] of [[link.slice(0, -9), /cut/], [`${url}#homework=tarce&seed=1`, /tarce/]]) {
    await page.goto(broken);
    await assertAlert(page, cause);
  }
});
