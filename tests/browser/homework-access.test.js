// Every screen of the homework passes axe-core, and fits a small phone.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { button } from "./explore.js";
import { eventually, visit } from "./harness.js";
import { LAPTOP, handIn, headline, pickBins, signIn } from "./homework.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];

async function check(page, screen) {
  await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), TAGS);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), [], screen);
  const spills = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  await eventually(async () => assert.equal(await page.locator("html, dialog").evaluateAll(spills), 0, screen));
}

for (const colorScheme of ["light", "dark"]) {
  test(`the homework's screens are accessible on a phone of 320 px, ${colorScheme}`, async (t) => {
    const context = { ...LAPTOP, colorScheme, viewport: { width: 320, height: 740 } };
    const { page } = await visit(t, "#homework=set", { context });
    await button(page, "One more: Line up and weigh").click();
    await button(page, "One more: Write a rule for two bins").click();
    await check(page, "set");

    await signIn(page, await page.getByLabel("Link", { exact: true }).inputValue(), "Ada");
    await pickBins(page, [1]);
    for (const number of [1, 2, 3, 4, 5]) {
      await headline(page, `Question ${number}`);
      await page.locator(".picture, .editor").waitFor();
      await check(page, `question ${number}`);
      await button(page, "Next").click();
    }
    const link = await handIn(page);
    await check(page, "hand in");

    await page.goto(new URL("#homework=mark", link).href);
    await page.locator("input[type=file]").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(`Ada\t${link}`) });
    await button(page, "Ada").waitFor();
    await check(page, "gradebook");
    await button(page, "Ada").click();
    await page.locator("dialog .picture").first().waitFor();
    await check(page, "answers and solutions");

    await page.goto(new URL("#homework=practice&kind=proof", link).href);
    await button(page, "Check").click();
    await button(page, "Solution").click();
    await check(page, "practice");
  });
}
