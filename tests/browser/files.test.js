import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { assertShows, button, choose as fromMenu, linkOf } from "./explore.js";
import { eventually, visit } from "./harness.js";

const menu = (page, name) => page.getByRole("combobox", { name, exact: true });
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const assertRead = (page, items) => page.locator("strong").getByText(items, { exact: true }).waitFor();

/** The button is disabled while a newer reading is on its way. */
const packThem = (page) => page.getByRole("button", { name: "Pack these items", disabled: false }).click();

const point = (page) => page.getByRole("button", { name: "Select numbers in the text" }).click();
const number = (page, name) => page.getByRole("button", { name, exact: true });

async function choose(page, name, content) {
  if (!(await page.getByRole("dialog").isVisible())) await fromMenu(page, "Open a file…");
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

test("in a table the user clicks the sizes and the counts, leaves out a row, and keeps what was typed", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7");
  await choose(page, "gaps.csv", fixture("misread/gaps.csv"));
  await page.getByText("Which of these is meant?").waitFor();
  assert.equal(await button(page, "Pack these items").count(), 0);
  await button(page, "Hours").click();
  await assertRead(page, "5 items: 4.5, 7, 2.5, 10, 3.5");
  await page.getByRole("dialog").getByRole("textbox", { name: "Capacity" }).fill("20");
  await page.getByRole("cell", { name: "12", exact: true }).click();
  await page.getByLabel("Week holds the counts").check();
  await page.getByLabel("Use row 6").uncheck();
  await assertRead(page, "6 items: 12, 3, 8, 8, 4, 4");
  await page.getByText("sizes=Cost;counts=Week;skip=6").waitFor();
  await packThem(page);
  await assertShows(page, { bins: 2, capacity: 20, items: [12, 3, 8, 8, 4, 4] });
  await button(page, "Undo").click();
  await assertShows(page, { bins: 2, items: [7] });
});

test("a question about a list offers its likely answers", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "jobs.txt", "2\n3\n9\n5\n7\n");
  await page.getByRole("button", { name: "from line 3, after the bins" }).click();
  await assertRead(page, "3 items: 9, 5, 7");
  await packThem(page);
  await assertShows(page, { bins: 2, items: [9, 5, 7] });
});

test("on a phone, taps give numbers their roles, and no correction undoes another", async (t) => {
  const { page } = await visit(t, "#bins=2", { context: { viewport: { width: 360, height: 720 }, hasTouch: true } });
  await choose(page, "odd.txt", "Lot 1987: 7 trucks of 21 t.\nLoads 9 and 5, not 99, then 14.\nBest known: 2");
  await point(page);
  await number(page, "9, a size").waitFor();
  // The worker may answer just as a finger comes down, so no answer may move a number.
  const places = () => page.locator("mark").evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));
  const before = await places();
  for (const name of ["9, a size", "14, a size", "Capacity", "21, not used", "Bins", "7, not used"]) await number(page, name).tap();
  await number(page, "7, the bins").waitFor();
  await page.getByRole("alert").getByText("“99”").waitFor();
  assert.deepEqual(await places(), before);
  for (const name of ["Leave out", "99, a size"]) await number(page, name).tap();
  await assertRead(page, "3 items: 9, 5, 14");
  assert.ok(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth));
  await packThem(page);
  await assertShows(page, { bins: 7, capacity: 21, items: [9, 5, 14] });
});

test("clicks that come faster than the worker answers all count", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "gaps.csv", fixture("misread/gaps.csv"));
  await button(page, "Hours").evaluate((hours) => {
    const rows = hours.closest("table").querySelectorAll("tbody input");
    for (const control of [hours, rows[1], rows[2], rows[3], rows[2]]) control.click();
  });
  await assertRead(page, "3 items: 7, 10, 3.5");
});

test("a part of the text is selected by dragging, or by keyboard", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "cuts.txt", "Order 88 (v. 3): 5 by 2, 7 by 1, 4 by 3; paid 120");
  await point(page);
  const [from, to] = [await number(page, "5, a size").boundingBox(), await number(page, "1, a size").boundingBox()];
  await page.mouse.move(from.x + 1, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width - 3, to.y + to.height / 2, { steps: 4 });
  await page.mouse.up();
  await menu(page, "The items come").selectOption("as pairs: size, count");
  await assertRead(page, "3 items: 5, 5, 7");

  await number(page, "Last number").press("Enter");
  await number(page, "88, not used").focus();
  for (const key of ["End", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await assertRead(page, "6 items: 5, 5, 7, 4, 4, 4");
});

test("a long file is pointed at page by page", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "long.txt", `${"5 and ".repeat(3000)}7, so OPT is 1251`);
  await point(page);
  for (const name of ["End", "Last number", "7, a size"]) await number(page, name).click();
  await page.locator("strong").getByText(/^3,?001 items/).waitFor();
});

test("the code for workbooks is fetched only when one is opened", async (t) => {
  const { page } = await visit(t, "#bins=2");
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await choose(page, "plain.txt", "4.5\n7\n");
  await assertRead(page, "2 items: 4.5, 7");
  const early = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.ok(![...early, ...fetched].some((url) => url.includes("workbook")));
  for (const [name, sheet, items] of [
    ["parts.xlsx", "Parts", "4 items: 4.5, 4.5, 7, 0.3"],
    ["parts.xls", "Parts", "4 items: 4.5, 4.5, 7, 0.3"],
    ["parts.ods", "Jobs", "2 items: 370, 105"],
  ]) {
    await choose(page, name, fixture(`workbooks/${name}`));
    await page.getByText("Which of these is meant?").waitFor();
    await page.getByRole("button", { name: `on the sheet “${sheet}”` }).click();
    await assertRead(page, items);
  }
  await menu(page, "Sheet").selectOption("Parts");
  await button(page, "Length").click();
  await assertRead(page, "4 items: 4.5, 4.5, 7, 0.3");
  assert.equal(fetched.filter((url) => url.includes("workbook_bg.wasm")).length, 1);
});

test("a reader that does not load says so, and is tried again", async (t) => {
  let status = 404;
  const { page, errors } = await visit(t, "#bins=2", { routes: { "work_bg.wasm": () => status && { status } } });
  await choose(page, "plain.txt", "4.5\n7\n");
  await page.getByRole("alert").getByText("could not be loaded").waitFor();
  status = errors.length = 0;
  await choose(page, "plain.txt", "4.5\n7\n");
  await assertRead(page, "2 items: 4.5, 7");
});

test("a file can be dropped, and cells can be pasted, anywhere on the page", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await button(page, "More").evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["3\n100\n60\n50\n40\n"], "bpplib.txt"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await packThem(page);
  await assertShows(page, { bins: 2, capacity: 100, items: [60, 50, 40] });

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "size\tcount\r\n4.5\t2\r\n7\t1\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await packThem(page);
  await eventually(() => assert.equal(linkOf(page).items, "4.5x2,7"));
});

test("sizes can be typed into the dialog key by key", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await fromMenu(page, "Open a file…");
  await page.getByLabel("Or paste sizes").click();
  await page.keyboard.type("4.5");
  await assertRead(page, "1 item: 4.5");
  await page.keyboard.type(" 7");
  await assertRead(page, "2 items: 4.5, 7");
});

test("a file that cannot be used is told why, and nothing is lost", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7");
  const refusals = [
    ["damaged.xlsx", "PK\x03\x04\x14\x00\x06\x00[Content_Types].xml xl/workbook.xml", "CSV"],
    ["typo.txt", "4\n5\n6.o\n7\n", "6.o"],
    ["large.txt", "1\n".repeat(17 * 2 ** 20), "32 MB"],
  ];
  for (const [name, content, cause] of refusals) {
    await choose(page, name, content);
    await page.getByRole("alert").getByText(cause).waitFor();
  }
  await page.keyboard.press("Escape");
  await assertShows(page, { bins: 2, items: [7] });
});

test("markup in a file's name or its cells stays text", async (t) => {
  const { page } = await visit(t);
  const markup = "<img src=x onerror=alert(1)>";
  await choose(page, `${markup}.csv`, `${markup},size\n${markup},4\n</table>,5\n`);
  await page.getByRole("heading", { name: `How ${markup}.csv was read` }).waitFor();
  await page.getByRole("cell", { name: "</table>" }).waitFor();
  await point(page);
  await page.locator("pre").getByText("</table>").waitFor();
  assert.equal(await page.locator("img").count(), 0);
});
