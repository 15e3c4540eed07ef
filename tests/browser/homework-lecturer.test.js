// The lecturer's side of the homework: from setting it to the gradebook, and printing.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { strToU8, zipSync } from "fflate";

import { button, tab } from "./explore.js";
import { eventually, newPage, visit } from "./harness.js";
import { LAPTOP, PHONE, answerAll, binstretch, download, handIn, headline, questionsOf, signIn, temporaryFolder } from "./homework.js";

const headers = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };

const csvOf = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join(",")).join("\r\n");
const openFile = (page, name, contents) => page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(contents) });
const pointsOf = (page, name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name }) }).locator(".points").allInnerTexts();
const assertPoints = (page, name, points) => eventually(async () => assert.equal((await pointsOf(page, name)).join(" "), points), 60_000);

async function homeworkOf(t, context, link, student, questions) {
  const { page } = await newPage(t, context);
  await signIn(page, link, student);
  await answerAll(page, questions);
  return handIn(page);
}

test("an assignment is set, answered by two students, and marked as the command marks it", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: LAPTOP, headers });
  await button(page, "More").click();
  await page.getByRole("link", { name: "Set homework" }).click();
  await button(page, "One more: Line up and weigh").click();
  await button(page, "One more: Write a rule for two bins").click();
  await page.getByLabel("Seed").fill("Week 3 & 4");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();

  // Jiří, on a phone, traces only half of the items, and copies Ada's items for First Fit.
  const ada = questionsOf(link, "Ada Lovelace");
  const jiri = questionsOf(link, "Jiří Dvořák");
  jiri[0].solution.length = 6;
  jiri[3] = ada[3];
  const adasLink = await homeworkOf(t, LAPTOP, link, "Ada Lovelace", ada);
  const form = csvOf([
    ["Timestamp", "Name", "Your link", "Comment"],
    ["2027/01/04 10:00", "Ada Lovelace", adasLink, "=1+1"],
    ["2027/01/04 10:05", "Jiří Dvořák", `Here it is: ${await homeworkOf(t, PHONE, link, "Jiří Dvořák", jiri)}`, "two\nlines"],
    ["2027/01/04 10:07", "Cut Short", adasLink.slice(0, -20), ""],
    ["2027/01/04 10:09", "No Link", "", ""],
  ]);

  await page.reload();
  await tab(page, "Mark").click();
  await openFile(page, "form.csv", form);
  await assertPoints(page, "Ada Lovelace", "12 12 12 12 12 60");
  await assertPoints(page, "Jiří Dvořák", "6 12 12 0 12 42");
  await assertPoints(page, "Cut Short", "– – – – – –");
  await assertPoints(page, "No Link", "– – – – – –");
  await page.getByText("The same rule is in the row of “Ada Lovelace”").waitFor();

  const file = join(temporaryFolder(t), "form.csv");
  writeFileSync(file, form);
  assert.equal(String(await download(page, "Download gradebook")), binstretch("mark", link, file));

  await button(page, "Jiří Dvořák").click();
  const trace = page.getByRole("dialog").locator(".reviewed").first();
  await trace.getByText("6 of 12 points").waitFor();
  await eventually(async () => assert.equal(await trace.locator(".picture").count(), 2));
});

test("the marking of rules can be stopped, and a bad rule harms only its own row", async (t) => {
  const { page, url } = await visit(t, "", { context: LAPTOP });
  const link = `${url}#homework=rule-two-bins&seed=rules`;
  const [good] = questionsOf(link, "anyone");
  const rows = [["Name", "Link"]];
  for (const [name, solution] of [["Endless", "fn place(size, loads, capacity) { loop {} }"], ["Good", good.solution]]) {
    rows.push([name, await homeworkOf(t, LAPTOP, link, name, [{ kind: "rule", solution }])]);
  }

  // The rules cannot run until the test lets their module through.
  let letThrough;
  const isLetThrough = new Promise((resolve) => (letThrough = resolve));
  await page.context().route("**/script_bg*", (route) => isLetThrough.then(() => route.continue()));
  await page.goto(`${url}#homework=mark`);
  await openFile(page, "rules.csv", csvOf(rows));
  await button(page, "Mark that one").click();
  await page.getByText("0 of 2 different rules have run.").waitFor();
  await button(page, "Stop").click();
  await assertPoints(page, "Good", "– –");
  assert.match(String(await download(page, "Download gradebook")), /Good,,,Question 1 has no mark/);

  letThrough();
  await button(page, "Go on").click();
  await assertPoints(page, "Good", "12 12");
  await assertPoints(page, "Endless", "0 0");
});

/** The least that makes an .xlsx file with these rows of text. */
function workbookOf(rows) {
  const cell = (text) => `<c t="inlineStr"><is><t>${text.replaceAll("&", "&amp;")}</t></is></c>`;
  const relation = (type, target) =>
    `<Relationships><Relationship Id="one" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  return zipSync({
    "_rels/.rels": strToU8(relation("officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="Class" sheetId="1" r:id="one"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8(relation("worksheet", "worksheets/sheet1.xml")),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`),
  });
}

test("a workbook is marked too, and a damaged file gets an error", async (t) => {
  const { page, url } = await visit(t, "#homework=mark", { context: LAPTOP });
  await openFile(page, "broken.xlsx", "PK\x03\x04 and nothing more");
  await page.getByRole("alert").waitFor();
  const link = `${url}#homework=break&seed=1`;
  const adasLink = await homeworkOf(t, LAPTOP, link, "Ada", questionsOf(link, "Ada"));
  await openFile(page, "class.xlsx", workbookOf([["Name", "Link"], ["Ada", adasLink]]));
  await button(page, "Mark that one").click();
  await assertPoints(page, "Ada", "12 12");
});

test("each worksheet is different, begins on a page of its own, and has its solution", async (t) => {
  const { page } = await visit(t, "#homework=set", { context: LAPTOP });
  await button(page, "One fewer: Run the proof").click();
  await button(page, "One fewer: Break First Fit").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await tab(page, "Print").click();
  await headline(page, "Print");
  await page.getByLabel("to sheet").fill("3");
  const sheets = page.locator(".worksheet");
  await eventually(async () => assert.equal(await sheets.count(), 3));
  for (const number of [1, 2, 3]) {
    const [{ items }] = questionsOf(link, `Sheet ${number}`);
    assert.deepEqual(await sheets.nth(number - 1).locator(".item-strip b").allInnerTexts(), items);
  }
  assert.equal(await page.locator(".worked").count(), 0);
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 3);

  await button(page, "Solutions").click();
  await eventually(async () => assert.equal(await sheets.locator(".worked li").count(), 3 * 12));
});
