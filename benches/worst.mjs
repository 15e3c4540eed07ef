// How long the page takes from the click to a rule's worst case, on the largest level. It uses the site in dist/.

import { readFileSync } from "node:fs";

import { serve } from "../tests/browser/server.js";
import { launchBrowser } from "./browser.mjs";

const RULES = ["emptiest", "within-four-thirds", "within-three-halves", "low-or-full"];

const site = await serve("dist");
const browser = await launchBrowser();
console.log("\nIn the page, on four bins of 12, each in a new tab:\n");
console.log("| rule | seconds (aim: ≤ 10) |\n| --- | --- |");
for (const name of RULES) {
  const rule = readFileSync(`tests/fixtures/rules/${name}.rhai`, "utf8");
  const page = await browser.newPage();
  await page.goto(`${site.url}#level=4,12&rule=${encodeURIComponent(rule)}`);
  await page.getByRole("button", { name: "Find the worst case" }).click();
  const start = performance.now();
  await page.getByText("a load of").waitFor({ timeout: 120_000 });
  console.log(`| ${name} | ${((performance.now() - start) / 1000).toFixed(1)} |`);
  await page.close();
}
await browser.close();
site.close();
