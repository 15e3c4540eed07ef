// The lecturer's side of the homework: from setting it to the gradebook, and printing.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { strToU8, zipSync } from "fflate";

import { assertCount, click, openFile, saved, tab } from "./explore.js";
import { STILL, STRICT_POLICY, becomes, newPage, sized, temporaryFolder, visit } from "./harness.js";
import { answerAll, assignmentLink, binstretch, handIn, headline, questionsOf, signIn } from "./homework.js";

const PHONE = sized(360, 740, { ...STILL, hasTouch: true, isMobile: true });

const csvOf = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join(",")).join("\r\n");
const gradebook = async (page) => String((await saved(page, "Download gradebook")).buffer);
const pointsOf = (page, name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name }) }).locator(".points").allInnerTexts();
const assertPoints = (page, name, points) => becomes(async () => (await pointsOf(page, name)).join(" "), points, 60_000);

async function homeworkOf(t, context, link, student, questions) {
  const { page } = await newPage(t, context);
  await signIn(page, link, student);
  await answerAll(page, questions);
  return handIn(page);
}

test("an assignment is set, answered by two students, and marked as the command marks it", async (t) => {
  const { page } = await visit(t, "#bins=4", { context: STILL, headers: STRICT_POLICY });
  await click(page, "More");
  await page.getByRole("link", { name: "Set homework" }).click();
  await click(page, "One more: Line up and weigh", "One more: Write a rule for two bins");
  await page.getByLabel("Seed").fill("Week 3 & 4");
  const link = await assignmentLink(page);

  // Jiří, on a phone, traces only half of the items, and copies Ada's items for First Fit.
  const ada = questionsOf(link, "Ada Lovelace");
  const jiri = questionsOf(link, "Jiří Dvořák");
  jiri[0].solution.length = 6;
  jiri[3] = ada[3];
  const adasLink = await homeworkOf(t, STILL, link, "Ada Lovelace", ada);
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
  assert.equal(await gradebook(page), binstretch("mark", link, file));

  await click(page, "Jiří Dvořák");
  const trace = page.getByRole("dialog").locator(".reviewed").first();
  await trace.getByText("6 of 12 points").waitFor();
  await assertCount(trace.locator(".picture"), 2);
});

test("the marking of rules can be stopped, and a bad rule harms only its own row", async (t) => {
  const { page, url } = await visit(t, "", { context: STILL });
  const link = `${url}#homework=rule-two-bins&seed=rules`;
  const [good] = questionsOf(link, "anyone");
  const rows = [["Name", "Link"]];
  for (const [name, solution] of [["Endless", "fn place(size, loads, capacity) { loop {} }"], ["Good", good.solution]]) {
    rows.push([name, await homeworkOf(t, STILL, link, name, [{ kind: "rule", solution }])]);
  }

  // The rules cannot run until the test lets their module through.
  let letThrough;
  const isLetThrough = new Promise((resolve) => (letThrough = resolve));
  await page.context().route("**/script_bg*", (route) => isLetThrough.then(() => route.continue()));
  await page.goto(`${url}#homework=mark`);
  await openFile(page, "rules.csv", csvOf(rows));
  await click(page, "Mark that one");
  await page.getByText("0 of 2 different rules have run.").waitFor();
  await click(page, "Stop");
  await assertPoints(page, "Good", "– –");
  assert.match(await gradebook(page), /Good,,,Question 1 has no mark/);

  letThrough();
  await click(page, "Go on");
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
  const { page, url } = await visit(t, "#homework=mark", { context: STILL });
  await openFile(page, "broken.xlsx", "PK\x03\x04 and nothing more");
  await page.getByRole("alert").waitFor();
  const link = `${url}#homework=break&seed=1`;
  const adasLink = await homeworkOf(t, STILL, link, "Ada", questionsOf(link, "Ada"));
  await openFile(page, "class.xlsx", workbookOf([["Name", "Link"], ["Ada", adasLink]]));
  await click(page, "Mark that one");
  await assertPoints(page, "Ada", "12 12");
});

test("each worksheet is different, begins on a page of its own, and has its solution", async (t) => {
  const { page } = await visit(t, "#homework=set", { context: STILL });
  await click(page, "One fewer: Run the proof", "One fewer: Break First Fit");
  const link = await assignmentLink(page);
  await tab(page, "Print").click();
  await headline(page, "Print");
  await page.getByLabel("to sheet").fill("3");
  const sheets = page.locator(".worksheet");
  await assertCount(sheets, 3);
  for (const number of [1, 2, 3]) {
    const [{ items }] = questionsOf(link, `Sheet ${number}`);
    assert.deepEqual(await sheets.nth(number - 1).locator(".item-strip b").allInnerTexts(), items);
  }
  assert.equal(await page.locator(".worked").count(), 0);
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 3);

  await click(page, "Solutions");
  await assertCount(sheets.locator(".worked li"), 3 * 12);
});
